using BaustatikFem.Meshing;

namespace BaustatikFem;

/// <summary>A mode of the prisms anywhere in the section, scaled to a largest nodal displacement of 1.</summary>
internal sealed class ModeShape
{
    /// <summary>The search for a point's element starts at this radius, in the mesh's units, and widens.</summary>
    private const double FirstSearchRadius = 1e-6, SearchGrowth = 10;

    private readonly ElementSpace space;
    private readonly double[] unknowns;

    public ModeShape(SectionGeometry geometry, ElementSpace space, double[] unknowns)
    {
        var largest = Enumerable.Range(0, space.Mesh.Nodes.Length)
            .Select(node => new PointYZ(unknowns[3 * node + 1], unknowns[3 * node + 2]))
            .MaxBy(displacement => displacement.LengthSquared);
        double scale = Math.CopySign(largest.Length, largest.Dot(Edge.GenericRay));
        (Geometry, this.space, this.unknowns) = (geometry, space, Array.ConvertAll(unknowns, x => x / scale));
    }

    public SectionGeometry Geometry { get; }

    private SectionMesh Mesh => space.Mesh;

    private BoxTree Elements => field ??=
        new([.. Enumerable.Range(0, Mesh.ElementCount).Select(element => new CurvedTriangle(Mesh, element).Bounds)]);

    /// <exception cref="InvalidInputException">The point lies outside the material.</exception>
    public ModeAmplitude At(PointYZ point)
    {
        Geometry.MaterialAt(point.RequireFinite("The point"));
        return Near(point);
    }

    /// <summary>The mode at the nearest point of the mesh.</summary>
    public ModeAmplitude Near(PointYZ point)
    {
        var inMesh = Mesh.Frame.FromSection(point);
        List<int> near = [];
        for (double radius = FirstSearchRadius; near.Count == 0; radius *= SearchGrowth)
            Elements.Find(Box.Around(inMesh, radius), near);
        var (element, natural, _) = near.Select(candidate =>
        {
            CurvedTriangle triangle = new(Mesh, candidate);
            var coordinates = triangle.NaturalCoordinatesOf(inMesh);
            return (candidate, coordinates, Distance: (triangle.At(coordinates) - inMesh).Length);
        }).MinBy(found => found.Distance);

        double[] values = new TriangleBasis(natural).Values;
        var own = space.UnknownsOf(element);
        (PointYZ InPlane, double Axial) sum = default;
        for (int i = 0; i < own.Length; i++)
        {
            double weight = ElementSpace.Sign(own, i) * values[i];
            sum.Axial += weight * unknowns[3 * own[i]];
            sum.InPlane += weight * new PointYZ(unknowns[3 * own[i] + 1], unknowns[3 * own[i] + 2]);
        }

        return new(sum.InPlane, sum.Axial);
    }
}
