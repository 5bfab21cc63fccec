namespace BaustatikFem;

/// <summary>The formulas for a solid rectangle, circle or ellipse.</summary>
internal sealed class SolidFormulas(SectionResult result, Profile solid) : SectionFormulas(result)
{
    private static readonly Phrase SaintVenant = "Saint-Venant";

    private readonly Term b = Term.Of("b", solid.Dimensions!.Width), h = Term.Of("h", solid.Dimensions.Height);

    protected override Phrase NoMidline => "Thin-walled theory needs walls, and this section is solid.";

    private bool IsRectangle => solid.Kind == ProfileKind.Rectangle;

    private Term Long => b.Value > h.Value ? b : h;

    private Term Short => b.Value > h.Value ? h : b;

    /// <summary>The middle of a long side, where the torsional shear stress is largest.</summary>
    private PointYZ MiddleOfLongSide => b.Value > h.Value ? (0, h.Value / 2) : (b.Value / 2, 0);

    public override IEnumerable<ComparisonRow> Properties()
    {
        var sheet = new Worksheet();

        // For the rectangle, the usual approximation of Saint-Venant's series, whose first factor is 192/π⁵ ≈ 0.63.
        // The formula for the ellipse is exact.
        var constant = IsRectangle
            ? Long * Short.Pow(3) / 3 * (1 - 0.63 * Short / Long + 0.052 * (Short / Long).Pow(5))
            : Term.Pi * b.Pow(3) * h.Pow(3) / (16 * (b.Squared() + h.Squared()));
        sheet.Add("Torsion constant", "I_t", constant, PhysicalDimension.SecondMoment);
        return [TorsionRow(new(SaintVenant, sheet.Result)), .. base.Properties()];
    }

    public override IEnumerable<(Phrase Quantity, PointYZ Point)> TypicalPoints(SectionForces forces)
    {
        if (forces is not { ShearY: 0, ShearZ: 0 })
            yield return ("Shear stress at the centroid", default);
        if (forces.Torque != 0)
            yield return (new("Shear stress at {0} mm", Rounded(MiddleOfLongSide)), MiddleOfLongSide);
    }

    public override Attempt ShearAt(PointYZ point, SectionForces forces)
    {
        bool shears = forces is not { ShearY: 0, ShearZ: 0 };
        Phrase method = !shears ? SaintVenant : forces.Torque == 0 ? "Jourawski" : "Jourawski and Saint-Venant";
        if (forces.WarpingTorque != 0)
            return Attempt.Refused(ThinWalledTheory, NoMidline);
        var torsion = forces.Torque == 0 ? (null, null) : Torsion(point, Term.Of("T", forces.Torque));
        if (torsion is not var (alongY, alongZ))
            return Attempt.Refused(
                method, "A rectangle's torsional shear stress has a simple formula at mid-side only.");

        // The peak is 3/2 of V/A in a rectangle, and 4/3 of it in an ellipse.
        Term Parabola(string symbol, double force, Term distance, Term depth) =>
            (IsRectangle ? 1.5 : (Term)4 / 3) * Term.Of(symbol, force) / Term.Of("A", Result.Area) *
            (1 - (2 * distance / depth).Squared());
        if (forces.ShearY != 0)
            alongY = AreaTerms.Plus(alongY, Parabola("V_y", forces.ShearY, Term.Of("y", point.Y), b));
        if (forces.ShearZ != 0)
            alongZ = AreaTerms.Plus(alongZ, Parabola("V_z", forces.ShearZ, Term.Of("z", point.Z), h));

        var sheet = new Worksheet();
        var y = sheet.Add(new("Shear stress along {0}", "y"), "τ_y", alongY ?? 0, PhysicalDimension.Stress);
        var z = sheet.Add(new("Shear stress along {0}", "z"), "τ_z", alongZ ?? 0, PhysicalDimension.Stress);
        var hand = new Attempt(method, Magnitude(sheet, Term.Sqrt(y.Squared() + z.Squared())));
        return shears
            ? hand with { Remark = "Jourawski's formula gives the mean over the width, along the force." }
            : hand;
    }

    /// <summary>(τy, τz) of a torque; null where a rectangle has no simple formula.</summary>
    private (Term? Y, Term? Z)? Torsion(PointYZ point, Term torque)
    {
        if (!IsRectangle)
        {
            return (-(32 * torque * Term.Of("z", point.Z) / (Term.Pi * b * h.Pow(3))),
                32 * torque * Term.Of("y", point.Y) / (Term.Pi * b.Pow(3) * h));
        }
        if (point == default)
            return (null, null);
        if (Math.Min((point - MiddleOfLongSide).Length, (point + MiddleOfLongSide).Length) > SamePoint * Size)
            return null;

        // Roark's fit to Saint-Venant's series.
        var ratio = Short / Long;
        var peak = 3 * torque / (Long * Short.Squared()) *
            (1 + 0.6095 * ratio + 0.8865 * ratio.Squared() - 1.8023 * ratio.Pow(3) + 0.91 * ratio.Pow(4));
        return MiddleOfLongSide.Y > 0 ? (null, point.Y > 0 ? peak : -peak) : (point.Z > 0 ? -peak : peak, null);
    }
}
