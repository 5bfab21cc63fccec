namespace BaustatikFem;

/// <summary>Thin-walled theory on a section's midline model.</summary>
internal sealed class MidlineFormulas(SectionResult result, MidlineModel midline) : SectionFormulas(result)
{
    /// <summary>With more walls, a row for each would bury the rest.</summary>
    private const int MostWallsCompared = 16;

    /// <summary>The usual limit of thin-walled theory: a wall is at most a tenth of the section.</summary>
    private const double LeastSlenderness = 10;

    /// <summary>
    /// From this share of the area on, what a model leaves out of an outline changes It by about 1 %.
    /// </summary>
    private const double NoticeableArea = 2e-3;

    private readonly ThinWalledSection thin = new(midline);
    private readonly Dictionary<SectionForces, ShearFlow> flows = [];

    private IReadOnlyList<Plate> Plates => thin.Midline.Plates;

    private Phrase? Simplification
    {
        get
        {
            var extent = Result.Geometry.Max - Result.Geometry.Min;
            double slenderness = Math.Min(extent.Y, extent.Z) / Plates.Max(plate => plate.Thickness);
            var profile = Result.Section.Parts is [var part] ? part.Original as Profile : null;
            if (profile?.Dimensions is { RootRadius: > 0 } or { ToeRadius: > 0 })
                return "The midline model has sharp corners and walls of constant thickness. "
                    + "It leaves out radii and slopes.";
            if (slenderness < LeastSlenderness && !thin.IsFlat)
                return "The walls are not thin: one is thicker than a tenth of the section's width or height.";
            return profile is null && Math.Abs(thin.Area.Value / Result.Area - 1) > NoticeableArea
                ? (Phrase)"The midline model was found in the outline. It leaves out fillets and local thickenings."
                : null;
        }
    }

    public override IEnumerable<ComparisonRow> Properties()
    {
        yield return AreaRow(Theory(thin.Area));
        yield return SecondMomentRow("y", UnlessFlat(() => thin.SecondMomentY), Result.SecondMomentY);
        yield return SecondMomentRow("z", UnlessFlat(() => thin.SecondMomentZ), Result.SecondMomentZ);
        if (thin.Midline.CellCount == 0)
        {
            yield return TorsionRow(Theory(thin.TorsionConstant));
            yield return TorsionRow(Attempt.Refused(BredtsFormula, Bredt.NoCell));
        }
        else
        {
            yield return TorsionRow(new(BredtsFormula, thin.TorsionConstant, Simplification));
        }

        var offset = Result.ShearCentre - Result.Centroid;
        yield return ShearCentreRow("y", UnlessFlat(() => thin.ShearCentreOffset.Y), offset?.Y);
        yield return ShearCentreRow("z", UnlessFlat(() => thin.ShearCentreOffset.Z), offset?.Z);
        var warping = UnlessFlat(() => thin.WarpingConstant);
        if (!thin.IsFlat && !thin.Warps)
            warping =
                warping with { Remark = "The midline does not warp. What remains is warping across the thickness." };
        yield return new("Warping constant", "I_w", PhysicalDimension.WarpingConstant, warping, Result.WarpingConstant);
    }

    /// <summary>The middle of each wall; under torsion, the face of an open plate on which the stresses add.</summary>
    public override IEnumerable<(Phrase Quantity, PointYZ Point)> TypicalPoints(SectionForces forces)
    {
        foreach (int i in thin.Midline.Walls.Count <= MostWallsCompared ? thin.Midline.MiddlePlates : [])
        {
            PointYZ middle = (Plates[i].From + Plates[i].To) / 2;
            var across = Plates[i].Thickness / 2 * Plates[i].Direction.Left;
            bool twists = forces.Torque != forces.WarpingTorque && !thin.Torsion.Cells.IsWall(i);
            PointYZ[] places = twists ? [middle + across, middle - across, middle] : [middle];
            if (places.Where(Result.Geometry.Contains).ToList() is [_, ..] inside)
            {
                var point = inside.MaxBy(place => ShearAt(place, forces).Value?.Value);
                Phrase quantity = new("Shear stress in plate {0}, at {1} mm", i + 1, Rounded(point));
                yield return (quantity, point);
            }
        }
    }

    public override Attempt ShearAt(PointYZ point, SectionForces forces)
    {
        if (thin.IsFlat && forces is not { ShearY: 0, ShearZ: 0, WarpingTorque: 0 })
            return Attempt.Refused(ThinWalledTheory, ThinWalledSection.Flat);
        if (forces.WarpingTorque != 0 && !thin.Warps)
            return Attempt.Refused(ThinWalledTheory, ThinWalledSection.NoWarping);
        if (!flows.TryGetValue(forces, out var flow))
            flows[forces] = flow = thin.ShearFlow(forces);

        var hand = Theory(Magnitude(flow.StressAt(point)));
        var (plate, share) = thin.Nearest(point);
        var wall = thin.Midline.WallOf(plate);
        var onMidline = Plates[plate].From + share * (Plates[plate].To - Plates[plate].From);
        return Math.Min((onMidline - wall.From).Length, (onMidline - wall.To).Length) < wall.Thickness
            ? hand with { Remark = "The point lies at a corner or an end, where the stress does not follow one wall." }
            : hand;
    }

    public override Attempt NormalAt(PointYZ point, SectionForces forces)
    {
        if (forces.Bimoment == 0 || thin.IsFlat)
            return base.NormalAt(point, forces);
        if (!thin.Warps)
            return Attempt.Refused(ThinWalledTheory, ThinWalledSection.NoWarping);
        var (sheet, (plate, share)) = (new Worksheet(), thin.Nearest(point));
        var constant = sheet.Include(thin.WarpingConstant);
        var plane = sheet.Include(Navier.Stress(Result.Geometry, point, forces));

        // Off the midline, a plate's own twist adds −n·r, with r the distance along it from the shear centre.
        var omega = Term.Of("ω", thin.SectorialAt(plate, share)) - Term.Of("n", Plates[plate].Locate(point).Across) *
            Term.Of("r", Plates[plate].Direction.Dot(point - thin.ShearCentre.Value));
        var warping = Term.Of("B", forces.Bimoment) * omega / constant;
        sheet.Add("Normal stress with the bimoment", "σ_x", plane - warping, PhysicalDimension.Stress);
        return Theory(sheet.Result);
    }

    private Attempt Theory(HandValue value) => new(ThinWalledTheory, value, Simplification);

    private Attempt UnlessFlat(Func<HandValue> value) =>
        thin.IsFlat ? Attempt.Refused(ThinWalledTheory, ThinWalledSection.Flat) : Theory(value());

    private ComparisonRow ShearCentreRow(string axis, Attempt hand, double? offset) =>
        new(new("Shear centre from the centroid, along {0}", axis), axis + "_0", PhysicalDimension.Length, hand, offset)
        {
            Negligible = SamePoint * Size,
        };
}
