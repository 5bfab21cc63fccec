using static System.FormattableString;

namespace BaustatikFem;

/// <summary>
/// Tells whether a wall may buckle before its section is plastic, by the limits of class 2 in EN 1993-1-1 Table 5.2.
/// Their ε is √(235 / fy), here with the ratio of E to that of steel under the root, so that they serve other metals.
/// </summary>
internal static class SlenderWalls
{
    /// <summary>The limits on c/t and d/t, as multiples of ε and of ε².</summary>
    private const double Outstand = 10, Tube = 70;

    /// <summary>
    /// Where no walls are found, a size above this multiple of ε·t may hide an internal wall beyond its limit.
    /// </summary>
    private const double DoubtfulSize = 38;

    /// <summary>
    /// With less tensile strength than this share, a material is concrete or masonry, and has no such walls.
    /// </summary>
    private const double LeastTensionOfMetal = 0.5;

    public static AnalysisWarning? WarningFor(
        InelasticSection section, StrainPlane strains, CancellationToken cancellation)
    {
        var geometry = section.Geometry;
        double least = section.Zones.Where(zone => zone.StrainRange(strains).Least < 0)
            .Select(zone => EpsilonOf(zone.Material)).DefaultIfEmpty(double.PositiveInfinity).Min();
        double slenderness = geometry.Boundary.Bounds.Size / geometry.MeanWall / least;
        if (slenderness == 0 || (slenderness <= Outstand / 2 && section.Zones.Length == 1))
            return null;
        if (SectionWalls.Of(geometry, cancellation) is not { } walls)
        {
            return slenderness <= DoubtfulSize ? null : new(
                WarningCodes.LocalBucklingUnknown,
                "The section is thin, but its walls could not be told apart. They may buckle before the plastic or the "
                + "failure factor is reached. Ask for the signature curve.");
        }

        double Strain(PointYZ point) => strains.At(point - geometry.Centroid);
        double Epsilon(PointYZ point) =>
            geometry.Boundary.MaterialAt(point - geometry.Boundary.Origin, geometry.Margin) is >= 0 and var material
                ? EpsilonOf(geometry.Drawing.Materials[material]!)
                : least;
        var flat =
            from wall in walls.Flat
            let middle = 0.5 * (wall.FlatFrom + wall.FlatTo)
            let limit = LimitOf(wall, Strain(wall.FlatFrom), Strain(wall.FlatTo)) * Epsilon(middle)
            select (Middle: middle, Name: "c/t", Ratio: wall.FlatWidth / wall.Thickness, Limit: limit);
        var curved =
            from wall in walls.Curved
            where Strain(wall.Midline.Farthest(-strains.Uphill)) < 0
            let diameter = 2 / Math.Abs(wall.Midline.Curvature) + wall.Thickness
            let limit = Tube * Math.Pow(Epsilon(wall.Midline.Middle), 2)
            select (wall.Midline.Middle, Name: "d/t", Ratio: diameter / wall.Thickness, Limit: limit);
        var slender = flat.Concat(curved).Where(wall => wall.Ratio > wall.Limit).ToList();
        if (slender.Count == 0)
            return null;

        var worst = slender.MaxBy(wall => wall.Ratio / wall.Limit);
        PointYZ place = new(Math.Round(worst.Middle.Y, 1), Math.Round(worst.Middle.Z, 1));
        return new(
            WarningCodes.LocalBucklingFirst,
            Invariant($"The wall at {place} mm has {worst.Name} = {worst.Ratio:0.0}, above the {worst.Limit:0.0} of ")
            + "class 2. It may buckle before the plastic or the failure factor is reached.");
    }

    private static double EpsilonOf(Material material)
    {
        var (law, steel) = (material.Law!, Steel.S235);
        if (law.CompressiveStrength == 0 || law.TensileStrength < LeastTensionOfMetal * law.CompressiveStrength)
            return double.PositiveInfinity;
        double yieldStrain = (material.YieldStrength ?? law.CompressiveStrength) / material.YoungsModulus;
        return Math.Sqrt(steel.YieldStrength!.Value / steel.YoungsModulus / yieldStrain);
    }

    /// <summary>The limit on c/t over ε, from the compressed share α of the wall.</summary>
    private static double LimitOf(FlatWall wall, double atStart, double atEnd)
    {
        double low = Math.Min(atStart, atEnd), high = Math.Max(atStart, atEnd);
        bool startIsFree = wall.AtStart == EdgeSupport.Free, endIsFree = wall.AtEnd == EdgeSupport.Free;

        // A flat bar has no wall that buckles by itself: it buckles as a member.
        if (low >= 0 || (startIsFree && endIsFree))
            return double.PositiveInfinity;
        double alpha = high <= 0 ? 1 : low / (low - high);
        if (!startIsFree && !endIsFree)
            return alpha > 0.5 ? 456 / (13 * alpha - 1) : 41.5 / alpha;
        bool tipIsCompressed = (startIsFree ? atStart : atEnd) < 0;
        return Outstand / (tipIsCompressed ? alpha : alpha * Math.Sqrt(alpha));
    }
}
