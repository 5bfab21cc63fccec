namespace BaustatikFem;

/// <summary>
/// The hand formulas that suit a kind of section. This base serves an outline of which nothing else is known.
/// </summary>
internal class SectionFormulas(SectionResult result)
{
    /// <summary>Points closer than this share of the section's size count as the same: the default tolerance.</summary>
    protected const double SamePoint = 1e-4;

    protected static readonly Phrase ThinWalledTheory = "thin-walled theory";
    protected static readonly Phrase BredtsFormula = "Bredt";

    protected SectionResult Result => result;

    protected double Size => (result.Geometry.Max - result.Geometry.Min).Length;

    /// <summary>Why thin-walled theory has nothing to work on.</summary>
    protected virtual Phrase NoMidline => MidlineModel.Of(result.Section) switch
    {
        null => WallSearch.Of(result.Geometry).Refusal ?? WallSearch.NoThinWalls,
        { PartCount: > 1 } => ThinWalledSection.SeparateParts,
        { CellCount: > Cells.Most } => Cells.TooMany,
        _ => "Thin-walled theory is given for sections of one material only. Name cuts to compare shear stresses.",
    };

    public static SectionFormulas For(SectionResult result, CancellationToken cancellation) => result.Section switch
    {
        Profile { Kind: ProfileKind.Tube } tube => new TubeFormulas(result, tube.Dimensions!),
        Profile { Midline: null } solid => new SolidFormulas(result, solid),
        _ when UsableMidline(result, cancellation) is { } midline => new MidlineFormulas(result, midline),
        _ => new SectionFormulas(result),
    };

    /// <summary>The section's midline model, if it has one to which thin-walled theory applies.</summary>
    public static MidlineModel? UsableMidline(SectionResult result, CancellationToken cancellation = default) =>
        !result.HasSeveralMaterials
        && MidlineModel.Of(result.Section, cancellation) is { PartCount: 1, CellCount: <= Cells.Most } midline
            ? midline
            : null;

    public virtual IEnumerable<ComparisonRow> Properties() =>
        [TorsionRow(Attempt.Refused(ThinWalledTheory, NoMidline))];

    /// <summary>The places at which the shear stress is compared besides the user's points.</summary>
    public virtual IEnumerable<(Phrase Quantity, PointYZ Point)> TypicalPoints(SectionForces forces) => [];

    /// <summary>The size of τ at a point.</summary>
    public virtual Attempt ShearAt(PointYZ point, SectionForces forces) => Attempt.Refused(ThinWalledTheory, NoMidline);

    public virtual Attempt NormalAt(PointYZ point, SectionForces forces) => forces.Bimoment == 0
        ? new("Navier", Navier.Stress(result.Geometry, point, forces))
        : Attempt.Refused("Navier", "A bimoment warps the section, and Navier's formula assumes that it stays plane.");

    /// <summary>A shear stress without its sign.</summary>
    public static HandValue Magnitude(HandValue stress) =>
        stress.Value < 0 ? Magnitude(new(stress.Steps), Term.Abs(Term.Of("τ", stress.Value))) : stress;

    protected static HandValue Magnitude(Worksheet sheet, Term stress)
    {
        sheet.Add("Magnitude of the shear stress", "τ", stress, PhysicalDimension.Stress);
        return sheet.Result;
    }

    /// <summary>A point's coordinates to about a thousandth of the section's size.</summary>
    protected PointYZ Rounded(PointYZ point)
    {
        const int Digits = 3, MostDecimals = 15;
        int decimals = Math.Clamp(Digits - (int)Math.Floor(Math.Log10(Size)), 0, MostDecimals);
        return (Math.Round(point.Y, decimals), Math.Round(point.Z, decimals));
    }

    protected ComparisonRow TorsionRow(Attempt hand) =>
        new("Torsion constant", "I_t", PhysicalDimension.SecondMoment, hand, result.TorsionConstant);

    protected ComparisonRow AreaRow(Attempt hand) => new("Area", "A", PhysicalDimension.Area, hand, result.Area);

    protected static ComparisonRow SecondMomentRow(string axis, Attempt hand, double exact) =>
        new(new("Second moment about {0}", axis), "I_" + axis, PhysicalDimension.SecondMoment, hand, exact);
}
