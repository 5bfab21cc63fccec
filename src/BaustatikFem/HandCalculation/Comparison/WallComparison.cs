namespace BaustatikFem;

/// <summary>Sets the plate formula for each compressed wall, or the cylinder's, beside the local factor.</summary>
internal sealed class WallComparison(SectionResult section, SignatureCurve curve, string? forcesName)
{
    /// <summary>Two plates that meet at less than about 20° do not hold each other's edge.</summary>
    private const double LeastFoldSine = 0.35;

    /// <summary>A compression below this share of the largest stress in a wall is round-off.</summary>
    private const double RoundOff = 1e-9;

    private static readonly Phrase PlateFormula = "Plate buckling", CylinderFormula = "Cylinder buckling";

    private static readonly Phrase AnyWall = "Local buckling factor";

    public static IEnumerable<ComparisonRow> RowsOf(SectionResult section, SignatureCurve? curve, string? forcesName) =>
        curve is null ? [] : new WallComparison(section, curve, forcesName).Rows();

    private IEnumerable<ComparisonRow> Rows()
    {
        if (curve.WholeCurve.Count == 0)
            return [];
        if (section.HasSeveralMaterials || curve.Forces.Bimoment != 0)
            return [Refused(AnyWall, "The formula is applied to one material, and without a bimoment.")];
        return section.Section switch
        {
            Profile { Kind: ProfileKind.Tube, Dimensions: { } tube } => [OfTube(tube)],
            _ when MidlineModel.Of(section.Section) is { } midline => Enumerable.Range(0, midline.Plates.Count)
                .Select(plate => OfWall(midline, plate)).OfType<ComparisonRow>(),
            _ => [Refused(AnyWall, "The formula needs the walls of the section, which are not known.")],
        };
    }

    private double CompressionAt(PointYZ point) =>
        -section.Geometry.ReferenceStress(point - section.Geometry.Boundary.Origin, curve.Forces);

    private ComparisonRow OfTube(ProfileDimensions tube)
    {
        double radius = (tube.Height - tube.WebThickness) / 2;
        double compression =
            CompressionAt(section.Centroid) + radius * section.Geometry.BendingSlope(curve.Forces).Length;
        if (!(compression > 0))
            return Refused(AnyWall, "The midline of the wall is not compressed.");
        var critical = PlateBuckling.CriticalStressOfCylinder(section.Material!, radius, tube.WebThickness);
        Phrase remark = "A real tube buckles far below this, since it is very sensitive to imperfections.";
        return Row(AnyWall, new(CylinderFormula, Factor(critical, compression), remark));
    }

    /// <summary>Null for a wall that is not compressed.</summary>
    private ComparisonRow? OfWall(MidlineModel midline, int index)
    {
        var (plate, (start, end)) = (midline.Plates[index], midline.Ends[index]);
        double atStart = CompressionAt(plate.From), atEnd = CompressionAt(plate.To);
        double larger = Math.Max(atStart, atEnd), psi = Math.Min(atStart, atEnd) / larger;
        if (!(larger > RoundOff * Math.Abs(atStart - atEnd)))
            return null;

        Phrase name = new("Buckling factor of the wall from {0} to {1} mm", Rounded(plate.From), Rounded(plate.To));
        bool IsFree(int node) => midline.Spokes[node].Length == 1;
        bool IsHeld(int node) => midline.Spokes[node].Any(
            spoke => Math.Abs(midline.DirectionOf(spoke).Cross(plate.Direction)) > LeastFoldSine);
        if (!(IsHeld(start) && (IsHeld(end) || IsFree(end))) && !(IsHeld(end) && IsFree(start)))
            return Refused(name, "The formula needs a wall whose edges are held by folds, or one of them free.");

        double k = IsFree(start) || IsFree(end)
            ? PlateBuckling.OutstandCoefficient(psi, peaksAtFreeEdge: IsFree(atStart > atEnd ? start : end))
            : PlateBuckling.InternalCoefficient(psi);
        var critical = PlateBuckling.CriticalStress(section.Material!, plate.Length, plate.Thickness, k);
        Phrase remark = "The formula takes each wall alone, hinged at its folds. In the section they buckle together.";
        return Row(name, new(PlateFormula, Factor(critical, larger), remark));
    }

    private static PointYZ Rounded(PointYZ point) => new(Math.Round(point.Y, 1), Math.Round(point.Z, 1));

    private static HandValue Factor(HandValue criticalStress, double compression)
    {
        var sheet = new Worksheet();
        var critical = sheet.Include(criticalStress);
        sheet.Add("Critical load factor", "α_cr", critical / Term.Of("σ_c", compression), default);
        return sheet.Result;
    }

    private ComparisonRow Refused(Phrase quantity, Phrase reason) =>
        Row(quantity, Attempt.Refused(PlateFormula, reason));

    private ComparisonRow Row(Phrase quantity, Attempt hand) =>
        new(quantity, "α_cr", default, hand, curve.Local?.Factor) { Forces = forcesName };
}
