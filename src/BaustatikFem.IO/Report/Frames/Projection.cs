using System.Numerics;

namespace BaustatikFem.IO;

/// <summary>A parallel projection: the global directions that point right and up on the page.</summary>
internal sealed record Projection(VectorXYZ Right, VectorXYZ Up)
{
    /// <summary>An angle in radians that comes to less than a pixel over the width of the page.</summary>
    private const double UnseenAngle = 1e-3;

    /// <summary>A unit vector is this long on the page when it is about 6° off the line of sight.</summary>
    private const double ShortestSeen = 0.1;

    /// <summary>The elevation XZ, the plan XY and the elevation YZ, in the order of a frame's planes.</summary>
    private static readonly Projection[] Planes =
        [new((1, 0, 0), (0, 0, 1)), new((1, 0, 0), (0, 1, 0)), new((0, 1, 0), (0, 0, 1))];

    /// <summary>
    /// Seen from −Y, 35° toward +X and 28° from above, so that no two axes or diagonals of a grid coincide.
    /// </summary>
    public static Projection Axonometric { get; } = Looking(double.DegreesToRadians(35), double.DegreesToRadians(28));

    public bool IsFlat => Planes.Contains(this);

    public VectorXYZ TowardViewer => Right.Cross(Up);

    /// <summary>
    /// The elevation or plan that shows a frame and some directions in true length, or else the axonometric view.
    /// </summary>
    public static Projection For(Frame frame, IEnumerable<VectorXYZ> directions)
    {
        VectorXYZ[] all =
        [
            .. frame.Nodes.Select(node => node.Position - frame.Nodes[0].Position), .. directions,
            .. frame.Members.SelectMany(member => (VectorXYZ[])[member.StartOffset, member.EndOffset]),
        ];
        return Planes.OrderBy(plane => frame.Plane is { } held && plane != Planes[(int)held])
            .FirstOrDefault(plane => Array.TrueForAll(all, plane.Holds), Axonometric);
    }

    /// <summary>Whether a projected unit vector is so short that it points almost at the viewer.</summary>
    public static bool IsEndOn(Vector2 projected) => projected.Length() < ShortestSeen;

    /// <summary>Whether a direction lies in the plane of the page.</summary>
    public bool Holds(VectorXYZ direction) => Math.Abs(direction.Dot(TowardViewer)) <= UnseenAngle * direction.Length;

    /// <summary>Whether a direction is normal to the page.</summary>
    public bool LooksAlong(VectorXYZ direction) =>
        direction.Cross(TowardViewer).Length <= UnseenAngle * direction.Length;

    public Vector2 Of(VectorXYZ vector) => new((float)vector.Dot(Right), (float)-vector.Dot(Up));

    /// <summary>Seen from −Y, turned toward +X and raised by angles in radians.</summary>
    public static Projection Looking(double azimuth, double elevation) => new(
        (Math.Cos(azimuth), Math.Sin(azimuth), 0),
        (-Math.Sin(elevation) * Math.Sin(azimuth), Math.Sin(elevation) * Math.Cos(azimuth), Math.Cos(elevation)));
}
