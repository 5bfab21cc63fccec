using BaustatikFem.Meshing;

namespace BaustatikFem;

/// <summary>The meshes for finite prisms: long triangles along the walls, and small ones at corners and tips.</summary>
internal sealed class PrismMesher
{
    /// <summary>No mesh is refined beyond this. Its quartic equations take about 400 MB.</summary>
    public const int MostElements = 8000;

    /// <summary>
    /// For 0.1 %, cubic elements need eight along a compressed wall, and more along a web in bending, which buckles in
    /// one half only. Edges are halved, so a slender wall gets 16. That is cheaper than a second mesh.
    /// </summary>
    private const int PartsOfWall = 10;

    /// <summary>A narrow wall needs fewer: none need be shorter than this many thicknesses.</summary>
    private const double ShortestPart = 5;

    /// <summary>
    /// The size of the elements at a corner, in wall thicknesses. At the free edge of a plate the twisting moment fades
    /// within about one thickness, and at a sharp inner corner the stress is singular.
    /// </summary>
    private const double SizeAtOuterCorner = 2.5, SizeAtInnerCorner = 0.6;

    /// <summary>A solid section gets at least this many elements across.</summary>
    private const double FewestAcross = 3;

    /// <summary>The parabola through 30° of an arc misses it by less than 1e-4 of the radius.</summary>
    private const double LargestArcAngle = 1.001 * Math.PI / 6;

    /// <summary>An element is divided if its error is above this share of the mean that the tolerance allows.</summary>
    private const double DividedShare = 0.7;

    /// <summary>The area limits that halve an element's length, and that quarter it at a singular corner.</summary>
    private const double Halving = 0.5, Quartering = 1.0 / 16;

    private readonly Mesher mesher;
    private readonly HashSet<int> singularCorners = [];

    /// <exception cref="NoSolutionException">The outline alone needs too many elements.</exception>
    public PrismMesher(SectionGeometry geometry, CancellationToken cancellation)
    {
        var boundary = geometry.Boundary;
        var frame = MeshFrame.Around(boundary, geometry.LocalCentroid);
        double wall = geometry.MeanWall / frame.Unit;
        mesher = new(boundary, frame, LargestArcAngle, cancellation)
        {
            WallDivision = (PartsOfWall, ShortestPart * wall),
        };
        mesher.LimitAllAreas(AreaOfSide(boundary.Bounds.Size / frame.Unit / FewestAcross));
        foreach (var corner in NonSmoothCorner.Of(boundary, MaterialWeights.Of(geometry).Shear))
        {
            if (corner.IsKink || corner.IsCusp)
                continue;
            double size = (corner.IsSingular ? SizeAtInnerCorner : SizeAtOuterCorner) * wall;
            mesher.LimitAreaAt(corner.Vertex, AreaOfSide(size));
            if (corner.IsSingular)
                singularCorners.Add(corner.Vertex);
        }

        if (mesher.Triangles.TriangleCount > MostElements || !mesher.Refine(MostElements))
        {
            throw new NoSolutionException(
                $"The outline needs more than the {MostElements} elements allowed for local buckling. "
                + "Simplify it: draw arcs in place of many short edges, and leave out small details.");
        }

        Mesh = mesher.ToSectionMesh();
    }

    public SectionMesh Mesh { get; private set; }

    /// <summary>
    /// Divides the elements with the largest shares of the error. Returns false, and keeps the mesh, if that is not
    /// possible within the budget.
    /// </summary>
    public bool Refine(double[] errors, double tolerance)
    {
        double threshold = DividedShare * Math.Min(tolerance / errors.Length, errors.Max());
        for (int element = 0; element < errors.Length; element++)
        {
            if (errors[element] < threshold)
                continue;
            int triangle = Mesh.Facts[element].Triangle;
            double area = mesher.AreaOnLongestSide(triangle);
            mesher.LimitArea(triangle, Halving * area);
            foreach (var side in mesher.Triangles.Sides.AsSpan(3 * triangle, 3))
            {
                if (singularCorners.Contains(side.Vertex))
                    mesher.LimitAreaAt(side.Vertex, Quartering * area);
            }
        }

        if (!mesher.Refine(MostElements) || mesher.Triangles.TriangleCount == Mesh.ElementCount)
            return false;
        Mesh = mesher.ToSectionMesh();
        return true;
    }

    private static double AreaOfSide(double side) => Math.Sqrt(3) / 4 * side * side;
}
