namespace BaustatikFem;

/// <summary>What the check of one member has found so far: steps, ratios, and what it does not cover.</summary>
internal sealed class CheckSheet(DesignCode code)
{
    private readonly Worksheet sheet = new();

    public DesignCode Code => code;

    public IReadOnlyList<CalculationStep> Steps => sheet.Steps;

    public List<CalculationStep> Ratios { get; } = [];

    public List<BucklingResistance> Buckling { get; } = [];

    public List<Phrase> Gaps { get; } = [];

    public List<AnalysisWarning> Warnings { get; } = [];

    public Term Add(Phrase title, string symbol, Term formula, Clause clause, PhysicalDimension dimension = default) =>
        sheet.Add(title, symbol, formula, dimension, clause.In(code));

    public Term Given(
        Phrase title, string symbol, double value, Clause clause, PhysicalDimension dimension = default) =>
        sheet.Given(title, symbol, value, dimension, clause.In(code));

    /// <summary>A verification, which holds up to 1.</summary>
    public Term Verify(Phrase title, Term ratio, Clause clause)
    {
        var value = Add(title, "η", ratio, clause);
        Ratios.Add(sheet.Steps[^1]);
        return value;
    }

    /// <summary>Notes what is not covered, which denies the member a utilisation. Returns the missing value.</summary>
    public Term? Refuse(Phrase reason)
    {
        if (!Gaps.Exists(gap => gap.ToString() == reason.ToString()))
            Gaps.Add(reason);
        return null;
    }

    /// <summary>Notes what the check takes for granted.</summary>
    public void Assume(string message) => Warnings.Add(new(WarningCodes.CheckAssumption, message));
}
