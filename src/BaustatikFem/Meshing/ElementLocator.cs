namespace BaustatikFem.Meshing;

/// <summary>Finds the elements of a mesh at a place, given in the mesh's coordinates.</summary>
internal sealed class ElementLocator(SectionMesh mesh)
{
    /// <summary>The search for a point's element starts at the round-off of coordinates, and widens in steps.</summary>
    private const double FirstSearchRadius = 1e-12, SearchGrowth = 100;

    private readonly BoxTree tree =
        new([.. Enumerable.Range(0, mesh.ElementCount).Select(element => new CurvedTriangle(mesh, element).Bounds)]);

    /// <summary>The elements whose bounds meet a box.</summary>
    public List<int> Near(in Box window) => tree.Find(window, []);

    /// <summary>
    /// The element of a material that holds a point, or else the nearest of those around it. For
    /// <see cref="BoundaryEdge.Void"/>, any material will do.
    /// </summary>
    public (int Element, PointYZ NaturalCoordinates) Locate(PointYZ point, int material)
    {
        (int Element, PointYZ NaturalCoordinates, double Distance) best = (-1, default, double.PositiveInfinity);
        List<int> near = [];
        double radius = FirstSearchRadius;
        while (best.Distance > radius)
        {
            foreach (int element in tree.Find(Box.Around(point, radius), near))
            {
                // A radius of 1 is about the size of the section. From there on, any material will do.
                if (material != BoundaryEdge.Void && mesh.Facts[element].Material != material && radius < 1)
                    continue;
                CurvedTriangle triangle = new(mesh, element);
                var natural = triangle.NaturalCoordinatesOf(point);
                double distance = (triangle.At(natural) - point).Length;
                if (distance < best.Distance)
                    best = (element, natural, distance);
            }

            radius = best.Element < 0 ? SearchGrowth * radius : best.Distance;
        }

        return (best.Element, best.NaturalCoordinates);
    }
}
