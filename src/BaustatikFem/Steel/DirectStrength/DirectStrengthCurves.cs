using static BaustatikFem.Term;

namespace BaustatikFem;

/// <summary>
/// The strength curves of the Direct Strength Method, AISI S100-16, for a column or for a beam. Each turns the yield
/// value and an elastic critical value into a nominal strength, and writes its steps.
/// </summary>
/// <param name="sheet">Where the steps are written.</param>
/// <param name="isBeam">True for moments, and false for a compression.</param>
internal sealed class DirectStrengthCurves(CheckSheet sheet, bool isBeam)
{
    private string Letter => isBeam ? "M" : "P";

    private PhysicalDimension Dimension => isBeam ? PhysicalDimension.Moment : PhysicalDimension.Force;

    /// <summary>A clause of AISI S100. It is the same whichever of the other codes is named.</summary>
    public static Clause Section(string number) => new(number, number);

    /// <summary>Pne or Mne. Without a critical value, the member cannot buckle as a whole.</summary>
    public Term Global(Term yield, Term? critical)
    {
        var clause = Section(isBeam ? "F2.1" : "E2");
        var strength = critical is null ? yield : isBeam ? GlobalOfBeam(yield, critical) : GlobalOfColumn();
        return sheet.Add("Strength in yielding and global buckling", $"{Letter}_ne", strength, clause, Dimension);

        Term GlobalOfColumn()
        {
            var slenderness = sheet.Add("Relative slenderness", "λ_c", Sqrt(yield / critical), clause);
            return slenderness.Value > 1.5
                ? 0.877 * yield / slenderness.Squared()
                : ((Term)0.658).Pow(slenderness.Value * slenderness.Value) * yield;
        }
    }

    /// <summary>Pnl or Mnl, in which local buckling interacts with global buckling.</summary>
    public Term Local(Term global, Term critical) => Reduced(
        "Strength in local buckling", "l", global, critical, (0.776, 0.15, 0.4), Section(isBeam ? "F3.2" : "E3.2"));

    /// <summary>Pnd or Mnd.</summary>
    public Term Distortional(Term yield, Term critical) => Reduced(
        "Strength in distortional buckling", "d", yield, critical, isBeam ? (0.673, 0.22, 0.5) : (0.561, 0.25, 0.6),
        Section(isBeam ? "F4.1" : "E4.1"));

    private static Term GlobalOfBeam(Term yield, Term critical) =>
        critical.Value >= 2.78 * yield.Value ? yield
        : critical.Value <= 0.56 * yield.Value ? critical
        : (Term)10 / 9 * yield * (1 - 10 * yield / (36 * critical));

    /// <summary>Winter's curve: the full strength up to a slenderness, and beyond it (1 − c·r)·r times that.</summary>
    private Term Reduced(
        Phrase title, string index, Term full, Term critical, (double Plateau, double C, double Exponent) curve,
        Clause clause)
    {
        var slenderness = sheet.Add("Relative slenderness", $"λ_{index}", Sqrt(full / critical), clause);
        var ratio = (critical / full).Pow(curve.Exponent);
        var strength = slenderness.Value <= curve.Plateau ? full : (1 - curve.C * ratio) * ratio * full;
        return sheet.Add(title, $"{Letter}_n{index}", strength, clause, Dimension);
    }
}
