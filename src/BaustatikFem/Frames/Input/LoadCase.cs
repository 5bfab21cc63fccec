namespace BaustatikFem;

/// <summary>Loads that act together, and what to find out about them.</summary>
public sealed record LoadCase
{
    /// <summary>Creates a load case for a first-order analysis without buckling.</summary>
    public LoadCase(string name, params IEnumerable<Load> loads)
    {
        Name = name;
        Loads = [.. loads];
    }

    /// <summary>The name in messages.</summary>
    public string Name { get; init; }

    /// <summary>The loads.</summary>
    public IReadOnlyList<Load> Loads { get; init => field = [.. value]; }

    /// <summary>How many of the lowest buckling modes to find, up to 200.</summary>
    public int BucklingModes { get; init; }

    /// <summary>True for equilibrium in the deformed shape. <see cref="LargeRotations"/> imply it.</summary>
    public bool SecondOrder { get => field || LargeRotations; init; }

    /// <summary>True for third-order theory, in which displacements and rotations may be of any size.</summary>
    public bool LargeRotations { get; init; }

    /// <summary>Asks for <see cref="FrameResult.Ultimate"/>. The other results stay those of the load itself.</summary>
    public UltimateAnalysis? Ultimate { get; init; }

    /// <summary>Imperfections, which add up. They act in <see cref="SecondOrder"/> and in the ultimate load.</summary>
    public IReadOnlyList<Imperfection> Imperfections { get; init => field = [.. value]; } = [];

    /// <summary>The order of the theory: 1, 2 or 3.</summary>
    internal int Order => LargeRotations ? 3 : SecondOrder ? 2 : 1;

    internal bool IsNonlinear => LargeRotations || Ultimate is not null;

    internal bool TakesImperfections => SecondOrder || Ultimate is not null;

    /// <summary>True in an envelope that also solves the same loads with the opposite sway.</summary>
    internal bool HasOppositeSway { get; init; }

    /// <summary>
    /// The factored loads of several cases as one case, so that buckling and second order see them together.
    /// Only the loads are taken over.
    /// </summary>
    /// <exception cref="InvalidInputException">A factor is not finite.</exception>
    public static LoadCase Combine(string name, params IEnumerable<(double Factor, LoadCase Case)> parts) =>
        new(name, parts.SelectMany(part =>
        {
            Require.Finite(
                part.Factor, $"Combination '{name}': the factor of '{part.Case.Name}'", new() { LoadCase = name });
            return part.Case.Loads.Select(load => load.Times(part.Factor));
        }));
}
