namespace BaustatikFem;

/// <summary>Thin-walled theory on the midline circle of a round tube.</summary>
internal sealed class TubeFormulas(SectionResult result, ProfileDimensions tube) : SectionFormulas(result)
{
    /// <summary>A point within this share of the thickness from the midline needs no remark.</summary>
    private const double NearMidline = 0.1;

    private readonly Term r = Term.Of("r", (tube.Height - tube.WebThickness) / 2), t = Term.Of("t", tube.WebThickness);

    public override IEnumerable<ComparisonRow> Properties()
    {
        var sheet = new Worksheet();
        sheet.Add("Area", "A", 2 * Term.Pi * r * t, PhysicalDimension.Area);
        yield return AreaRow(new(ThinWalledTheory, sheet.Result));
        sheet.Add(new("Second moment about {0}", "y"), "I_y", Term.Pi * r.Pow(3) * t, PhysicalDimension.SecondMoment);
        yield return SecondMomentRow("y", new(ThinWalledTheory, sheet.Result), Result.SecondMomentY);
        yield return TorsionRow(new(BredtsFormula, Bredt.TorsionConstant(tube.Height, t.Value)));
    }

    /// <summary>
    /// On the neutral axis, where the stresses of shear and torsion add on one side and oppose on the other.
    /// </summary>
    public override IEnumerable<(Phrase Quantity, PointYZ Point)> TypicalPoints(SectionForces forces)
    {
        var shear = new PointYZ(forces.ShearY, forces.ShearZ);
        var point = -r.Value * (shear == default ? new PointYZ(0, 1) : shear.Unit).Left;
        PointYZ[] places = shear == default || forces.Torque == 0 ? [point] : [point, -point];
        return places.Select(place => (new Phrase("Shear stress at {0} mm", Rounded(place)), place));
    }

    public override Attempt ShearAt(PointYZ point, SectionForces forces)
    {
        if (forces.WarpingTorque != 0)
            return Attempt.Refused(ThinWalledTheory, ThinWalledSection.NoWarping);
        var sheet = new Worksheet();
        var sum = forces.Torque == 0 ? null : sheet.Include(Bredt.ShearStress(tube.Height, t.Value, forces.Torque));
        if (forces is not { ShearY: 0, ShearZ: 0 })
        {
            var onMidline = r.Value * point.Unit;
            var moment = Term.Of("V_z", forces.ShearZ) * Term.Of("y", onMidline.Y) -
                Term.Of("V_y", forces.ShearY) * Term.Of("z", onMidline.Z);
            var shear = moment / (Term.Pi * r.Squared() * t);
            sum = AreaTerms.Plus(
                sum, sheet.Add("Shear stress from shear force", "τ_V", shear, PhysicalDimension.Stress));
        }
        var hand = new Attempt(ThinWalledTheory, Magnitude(sheet, Term.Abs(sum ?? 0)));
        bool isOffMidline = Math.Abs(point.Length - r.Value) > NearMidline * t.Value;
        return isOffMidline ? hand with { Remark = Bredt.MidWall } : hand;
    }
}
