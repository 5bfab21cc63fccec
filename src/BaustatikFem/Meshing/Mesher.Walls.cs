using static BaustatikFem.Meshing.Triangulation;

namespace BaustatikFem.Meshing;

/// <summary>
/// The rules for a mesh of long triangles, one through the thickness of a wall. Small angles are allowed, since only
/// large ones spoil the interpolation (Babuška and Aziz). They are avoided by giving each vertex on one face of a wall
/// a partner on the other. An area limit then applies to the equilateral triangle on a triangle's longest side.
/// </summary>
internal sealed partial class Mesher
{
    /// <summary>
    /// cos 140°. A vertex may lie about one thickness beside its partner, as it does at a sharp corner.
    /// </summary>
    private const double LargestAngleCosine = -0.766;

    /// <summary>Lets a side pass that has its limiting length but for round-off or the thickness of a wall.</summary>
    private const double LengthAllowance = 1.2;

    /// <summary>
    /// If set, the triangles may be long. Each straight edge is divided into this many parts, but into none that is
    /// shorter than needed to reach the given length, in the mesh's units.
    /// </summary>
    public (int Parts, double Length)? WallDivision { get; init; }

    /// <summary>The area of the equilateral triangle on a triangle's longest side.</summary>
    public double AreaOnLongestSide(int triangle) => Math.Sqrt(3) / 4 * Math.Max(
        mesh.Along(3 * triangle).LengthSquared,
        Math.Max(mesh.Along(3 * triangle + 1).LengthSquared, mesh.Along(3 * triangle + 2).LengthSquared));

    private bool IsPoorAlongWall(int triangle, double areaLimit) =>
        AreaOnLongestSide(triangle) > areaLimit
        || (HasBoundarySide(mesh.Sides.AsSpan(3 * triangle, 3))
            && (WallSideToSplit(triangle).Side != None || SideTooCurved(triangle) != None));

    /// <summary>
    /// True for a flat triangle with its longest side in the material, as one of three neighbours on a convex arc.
    /// Splitting that arc would only make flatter ones.
    /// </summary>
    private bool NeedsInnerVertex(int triangle)
    {
        for (int side = 3 * triangle; WallDivision is not null && side < 3 * triangle + 3; side++)
        {
            if (mesh.Sides[side].Edge == None && FacesLargeAngle(side))
                return true;
        }

        return false;
    }

    private bool FacesLargeAngle(int side)
    {
        PointYZ toStart = mesh.Along(Previous(side)), toEnd = -mesh.Along(Next(side));
        return toStart.Dot(toEnd) < LargestAngleCosine * toStart.Length * toEnd.Length;
    }

    private bool SplitWallSide(int triangle) =>
        WallSideToSplit(triangle) is (not None and var side, var at) && Split(side, blocked: 0, at);

    /// <summary>
    /// A side of the boundary that faces too large an angle, with the parameter of the point opposite that corner; or
    /// else one that is too long.
    /// </summary>
    private (int Side, double? At) WallSideToSplit(int triangle)
    {
        int tooLong = None;
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++)
        {
            var (from, _, edge) = mesh.Sides[side];
            if (edge == None || LengthOf(side) < SliverLength)
                continue;
            var shape = boundary.Edges[edge].Shape;
            if (FacesLargeAngle(side))
            {
                double start = boundary.ParameterOf(edge, from);
                double end = boundary.ParameterOf(edge, mesh.Sides[Next(side)].Vertex);
                double foot = shape.ParameterOf(mesh.StartOf(Previous(side)));
                return (side, (foot - start) * (end - foot) > 0 ? foot : null);
            }

            var (parts, length) = WallDivision!.Value;
            if (!shape.IsArc && LengthOf(side) > LengthAllowance * Math.Max(shape.Chord / parts, length))
                tooLong = side;
        }

        return (tooLong, null);
    }
}
