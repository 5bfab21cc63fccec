using static System.FormattableString;

namespace BaustatikFem;

/// <summary>A combination of an envelope: load cases with their factors.</summary>
public sealed class LoadCombination
{
    /// <summary>The most load cases that a formula names for one factor. More would not be read.</summary>
    private const int MostNamed = 16;

    internal LoadCombination(string name, IEnumerable<(double Factor, string LoadCase)> factors, string? leadingAction)
    {
        Name = name;
        Factors = [.. factors];
        LeadingAction = leadingAction;
    }

    /// <summary>C1, C2 and so on within the envelope of a rule. A listed load case keeps its own name.</summary>
    public string Name { get; }

    /// <summary>The load cases that act, with their factors.</summary>
    public IReadOnlyList<(double Factor, string LoadCase)> Factors { get; }

    /// <summary>The name of the leading action; null if none leads.</summary>
    public string? LeadingAction { get; }

    /// <summary>The imperfections with which it was solved. Those by the code have the sizes that came out.</summary>
    public IReadOnlyList<Imperfection> Imperfections { get; internal set; } = [];

    /// <summary>How its imperfections by the code got their sizes.</summary>
    internal IReadOnlyList<DerivedImperfections> Derivations { get; set; } = [];

    /// <summary>The formula, such as <c>1.35 dead + 1.5 (left + right)</c>. Very long lists are cut short.</summary>
    public override string ToString() => Formula(factor => Invariant($"{factor:G6}"));

    internal string Formula(Func<double, string> number)
    {
        static string Sum(string[] names) =>
            string.Join(" + ", names.Length <= MostNamed ? names : [.. names[..(MostNamed - 1)], "…", names[^1]]);
        static string Grouped(string[] names) => names.Length == 1 ? names[0] : $"({Sum(names)})";

        var terms = Factors.GroupBy(part => part.Factor, part => part.LoadCase)
            .Select(same => same.Key == 1 ? Sum([.. same]) : $"{number(same.Key)} {Grouped([.. same])}");
        return Factors.Count == 0 ? "0" : string.Join(" + ", terms);
    }
}
