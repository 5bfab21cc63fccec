using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>Finds sections that are so large or so small that the file's unit is probably wrong.</summary>
internal static class SizeCheck
{
    /// <summary>In mm: from a thin wire to the deck of a wide bridge.</summary>
    private const double LeastSize = 2, GreatestSize = 30_000;

    /// <summary>In mm. A bridge deck is wide, but few sections measure more than 5 m in both directions.</summary>
    private const double GreatestShorterSide = 5_000;

    /// <summary>In mm²: half the area of an angle 10 × 10 × 1, and the area of a large box girder.</summary>
    private const double LeastArea = 10, GreatestArea = 15e6;

    /// <summary>Curves may be followed roughly, to this share of the size, since only the magnitude matters.</summary>
    private const double CurveDeviation = 1e-4;

    /// <summary>The dimensions of the section if they are unusual; otherwise null.</summary>
    public static string? UnusualDimensions(Section section)
    {
        var bounds = section.Regions.Aggregate(Box.Empty, (box, region) => box.With(region.Outline.Bounds));
        var sides = bounds.Max - bounds.Min;
        string dimensions = Invariant($"{sides.Y:G5} × {sides.Z:G5} mm");
        if (bounds.Size is < LeastSize or > GreatestSize || Math.Min(sides.Y, sides.Z) > GreatestShorterSide)
            return dimensions;
        double area = AreaOf(section.Regions);
        return area is < LeastArea or > GreatestArea
            ? Invariant($"{dimensions}, with an area of {area:G3} mm²")
            : null;
    }

    /// <summary>The area of the outlines less that of their holes. Overlaps count twice.</summary>
    public static double AreaOf(IEnumerable<Region> regions) =>
        regions.Sum(region => AreaOf(region.Outline) - region.Holes.Sum(AreaOf));

    public static double AreaOf(Outline loop) => Math.Abs(ClosedLoop.SignedArea(EdgesOf(loop)));

    public static Edge[] EdgesOf(Outline loop) =>
        [.. Stroke.Through(loop.ToArcs(CurveDeviation * loop.Bounds.Size), isClosed: true)
            .SelectMany(side => side.ToEdges(0))];
}
