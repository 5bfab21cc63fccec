using NetTopologySuite.Geometries;

namespace BaustatikFem.IO;

/// <summary>Sections from NetTopologySuite geometries.</summary>
public static class PolygonSections
{
    /// <summary>Z may vary by this share of the size, as it does in coordinates with six decimals.</summary>
    private const double FlatnessTolerance = 1e-6;

    /// <summary>
    /// A section of a polygon, a multipolygon or a collection of polygons. X becomes y, and Y becomes z.
    /// </summary>
    /// <exception cref="InvalidInputException">
    /// There is no polygon, there are points or lines, or the polygons do not lie in one plane of constant Z.
    /// </exception>
    public static Section ToSection(this Geometry geometry, LengthUnit unit = LengthUnit.Millimetre)
    {
        ArgumentNullException.ThrowIfNull(geometry);
        return new Section(Regions([geometry])).Placed(Placement.Scaling(unit.Millimetres(), unit.Millimetres()));
    }

    internal static List<Region> Regions(IEnumerable<Geometry> geometries)
    {
        List<Polygon> polygons = [];
        Stack<Geometry> open = new(geometries.Reverse());
        while (open.TryPop(out var geometry))
        {
            if (geometry is GeometryCollection collection)
                Array.ForEach([.. Enumerable.Reverse(collection.Geometries)], open.Push);
            else if (!geometry.IsEmpty)
                polygons.Add(geometry as Polygon
                    ?? throw new InvalidInputException($"A {geometry.GeometryType} has no area. Give polygons only."));
        }

        if (polygons.Count == 0)
            throw new InvalidInputException("There is no polygon, or only an empty one.");
        Outline.RequireFewVertices(polygons.Sum(polygon => polygon.NumPoints - polygon.NumInteriorRings - 1));
        RequireFlat([.. polygons.SelectMany(polygon => polygon.Coordinates)]);
        return polygons.ConvertAll(polygon =>
            new Region(OutlineOf(polygon.Shell), polygon.Holes.Where(hole => !hole.IsEmpty).Select(OutlineOf)));
    }

    private static Outline OutlineOf(LinearRing ring) =>
        new(ring.Coordinates.SkipLast(1).Select(point => new Vertex(point.X, point.Y)));

    private static void RequireFlat(Coordinate[] points)
    {
        double[] heights = [.. points.Select(point => point.Z).Where(z => !double.IsNaN(z))];
        double size = points.Aggregate(Box.Empty, (box, point) => box.With((point.X, point.Y))).Size;
        if (heights.Length > 0 && !(heights.Max() - heights.Min() <= FlatnessTolerance * size))
            throw new InvalidInputException("The Z coordinates differ. Give the section in the plane of X and Y.");
    }
}
