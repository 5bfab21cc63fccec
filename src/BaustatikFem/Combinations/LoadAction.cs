namespace BaustatikFem;

/// <summary>
/// An action in the sense of EN 1990 and SIA 260, such as snow: load cases with characteristic values that share their
/// combination factors.
/// </summary>
public sealed record LoadAction
{
    internal const string PermanentName = "permanent";

    /// <summary>Creates a variable action. Its load cases act in any selection, which gives pattern loading.</summary>
    /// <param name="name">The name in results and messages.</param>
    /// <param name="psi0">ψ0, for the combination value.</param>
    /// <param name="psi1">ψ1, for the frequent value.</param>
    /// <param name="psi2">ψ2, for the quasi-permanent value.</param>
    /// <param name="loadCases">The names of its load cases.</param>
    /// <exception cref="InvalidInputException">A ψ lies outside 0 to 1, or ψ2 exceeds ψ1.</exception>
    public LoadAction(string name, double psi0, double psi1, double psi2, params IEnumerable<string> loadCases)
    {
        ArgumentNullException.ThrowIfNull(name);
        Name = name;
        Psi0 = Require.Between(psi0, 0, 1, $"Action '{name}': ψ0");
        Psi1 = Require.Between(psi1, 0, 1, $"Action '{name}': ψ1");
        Psi2 = Require.Between(psi2, 0, 1, $"Action '{name}': ψ2");
        if (psi2 > psi1)
        {
            throw new InvalidInputException(
                $"Action '{name}': ψ2 exceeds ψ1, but a quasi-permanent value cannot exceed the frequent one. "
                + "Give the factors in the order ψ0, ψ1, ψ2.");
        }

        LoadCases = [.. loadCases];
    }

    /// <summary>The name in results and messages.</summary>
    public string Name { get; }

    /// <summary>ψ0, for the combination value.</summary>
    public double Psi0 { get; }

    /// <summary>ψ1, for the frequent value.</summary>
    public double Psi1 { get; }

    /// <summary>ψ2, for the quasi-permanent value.</summary>
    public double Psi2 { get; }

    /// <summary>The names of its load cases.</summary>
    public IReadOnlyList<string> LoadCases { get; init => field = [.. value]; }

    /// <summary>True where the load cases of a variable action act one at a time, as wind directions do.</summary>
    public bool IsExclusive { get; init; }

    /// <summary>True for the action that <see cref="Permanent"/> creates.</summary>
    public bool IsPermanent { get; private init; }

    /// <summary>The load cases that always act. Each is taken as favourable or unfavourable on its own.</summary>
    public static LoadAction Permanent(params IEnumerable<string> loadCases) =>
        new(PermanentName, 1, 1, 1, loadCases) { IsPermanent = true };
}
