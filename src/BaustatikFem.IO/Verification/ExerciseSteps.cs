namespace BaustatikFem.IO;

/// <summary>Ways to take a figure out of a hand calculation, or to carry it one step further.</summary>
internal static class ExerciseSteps
{
    public static (string, double) Kilonewton => ("kN", 1e3);

    public static (string, double) KilonewtonMetre => ("kNm", 1e6);

    public static (string, double) Millimetre => ("mm", 1);

    /// <summary>A length in mm that another finite-element program has found, beside ours.</summary>
    public static VerificationRow FromOtherProgram(Phrase quantity, string figure, double computed) =>
        new(quantity, figure, null, computed)
        {
            Unit = Millimetre,
            Source = FigureSource.OtherProgram,
            Reason = "The reference comes from another finite-element program, with 60 000 six-node triangles.",
        };

    /// <summary>The calculation as far as the step with this symbol.</summary>
    public static HandValue UpTo(this HandValue value, string symbol) =>
        new([.. value.Steps.Take(value.Steps.ToList().FindIndex(step => step.Symbol == symbol) + 1)]);

    /// <summary>The calculation with one more step, whose formula takes the result so far.</summary>
    public static HandValue Then(
        this HandValue value, Phrase title, string symbol, Func<Term, Term> formula, PhysicalDimension dimension)
    {
        var sheet = new Worksheet();
        sheet.Add(title, symbol, formula(sheet.Include(value)), dimension);
        return sheet.Result;
    }

    /// <summary>A calculation of a single step.</summary>
    public static HandValue Formula(Phrase title, string symbol, Term formula, PhysicalDimension dimension) =>
        new([new(title, symbol, formula, formula.Value, dimension)]);
}
