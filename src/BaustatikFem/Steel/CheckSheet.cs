namespace BaustatikFem;

/// <summary>
/// The calculation sheet of one member. The verifications write their steps and ratios on it, and the reasons why
/// something is not covered. <see cref="MemberCheck"/> is the finished sheet.
/// </summary>
internal sealed class CheckSheet(DesignCode code)
{
    private readonly Worksheet sheet = new();

    public DesignCode Code => code;

    public IReadOnlyList<CalculationStep> Steps => sheet.Steps;

    public List<CalculationStep> Ratios { get; } = [];

    public List<BucklingResistance> Buckling { get; } = [];

    /// <summary>The reasons why the member gets no utilisation.</summary>
    public List<Phrase> Gaps { get; } = [];

    public List<AnalysisWarning> Warnings { get; } = [];

    /// <summary>Writes a step, and returns its result as a symbol for the following steps.</summary>
    public Term Add(Phrase title, string symbol, Term formula, Clause clause, PhysicalDimension dimension = default) =>
        sheet.Add(title, symbol, formula, dimension, clause.In(code));

    /// <summary>Writes a value that is given or taken from a table.</summary>
    public Term Given(
        Phrase title, string symbol, double value, Clause clause, PhysicalDimension dimension = default) =>
        sheet.Given(title, symbol, value, dimension, clause.In(code));

    /// <summary>Writes a verification: an action over its resistance, which must not exceed 1.</summary>
    public Term Verify(Phrase title, Term ratio, Clause clause)
    {
        var value = Add(title, "η", ratio, clause);
        Ratios.Add(sheet.Steps[^1]);
        return value;
    }

    /// <summary>
    /// Notes that something is not covered, so that the member gets no utilisation. Returns null, for the caller to
    /// return in place of the value that it could not find.
    /// </summary>
    public Term? Refuse(Phrase reason)
    {
        if (!Gaps.Exists(gap => gap.ToString() == reason.ToString()))
            Gaps.Add(reason);
        return null;
    }

    /// <summary>Warns of an assumption that the check makes.</summary>
    public void Assume(string message) => Warnings.Add(new(WarningCodes.CheckAssumption, message));
}
