namespace BaustatikFem;

/// <summary>An extreme of an envelope, with the combination that gives it.</summary>
/// <typeparam name="T">The kind of result, such as <see cref="SectionForces"/>.</typeparam>
public sealed class GoverningValue<T>
{
    internal GoverningValue(double value, double? x, LoadCombination combination, T concurrent) =>
        (Value, X, Combination, Concurrent) = (value, x, combination, concurrent);

    /// <summary>The extreme.</summary>
    public double Value { get; }

    /// <summary>Where it is, in mm from the member's start; null at a node.</summary>
    public double? X { get; }

    /// <summary>The governing combination. If several give the same value, it is one of them.</summary>
    public LoadCombination Combination { get; }

    /// <summary>All components at that place in that combination.</summary>
    public T Concurrent { get; }
}

/// <summary>The largest and the smallest value of each component of a result, over all combinations.</summary>
/// <typeparam name="T">The kind of result, such as <see cref="SectionForces"/>.</typeparam>
public sealed class Extremes<T>
{
    private readonly Components<T> components;

    internal Extremes(Components<T> components, GoverningValue<T>[] all) => (this.components, All) = (components, all);

    /// <summary>The maximum and then the minimum of each component in turn.</summary>
    internal GoverningValue<T>[] All { get; }

    /// <summary>The maximum of one component, such as <c>forces => forces.MomentY</c>.</summary>
    /// <exception cref="InvalidInputException">The function does anything but read one component.</exception>
    public GoverningValue<T> Max(Func<T, double> component) => All[2 * IndexOf(component)];

    /// <summary>The minimum of one component, such as <c>reaction => reaction.Force.Z</c>.</summary>
    /// <inheritdoc cref="Max" path="/exception"/>
    public GoverningValue<T> Min(Func<T, double> component) => All[2 * IndexOf(component) + 1];

    /// <summary>Tries the function on two results whose components all differ, to see which one it reads.</summary>
    private int IndexOf(Func<T, double> component)
    {
        ArgumentNullException.ThrowIfNull(component);
        double[] probe = [.. Enumerable.Range(0, components.Count).Select(i => Math.Exp(i + 1))];
        int index = Array.IndexOf(probe, component(components.Create(probe)));
        if (index >= 0 && component(components.Create(Array.ConvertAll(probe, value => -value))) == -probe[index])
            return index;
        throw new InvalidInputException(
            "An envelope has the extremes of single components only. Give a function that reads one of them and does "
            + "not change it, such as forces => forces.MomentY.");
    }
}
