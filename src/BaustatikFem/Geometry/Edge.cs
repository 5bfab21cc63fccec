namespace BaustatikFem;

/// <summary>
/// A straight line or a circular arc, with a parameter from 0 to 1 in proportion to length. No formula uses the centre,
/// so all stay accurate as an arc flattens. An arc that turns left has positive bulge and lies right of its chord.
/// </summary>
internal readonly struct Edge
{
    /// <summary>
    /// An arbitrary parameter that is no simple fraction. A ray from the point there is unlikely to pass through a
    /// vertex of a regular drawing, or to run along a chord.
    /// </summary>
    public const double GenericParameter = 0.4371;

    /// <summary>An arc that turns by less than this angle, in radians, is straight up to round-off.</summary>
    private const double StraightAngle = 1e-9;

    private readonly double sinHalfAngle;

    public Edge(PointYZ start, PointYZ end, double bulge = 0)
    {
        (Start, End, Bulge) = (start, end, bulge);
        Chord = (end - start).Length;
        HalfAngle = bulge == 0 ? 0 : 2 * Math.Atan(bulge);
        sinHalfAngle = 2 * bulge / (1 + bulge * bulge);
    }

    /// <summary>A direction of about 35°, along which drawings rarely have an edge.</summary>
    public static PointYZ GenericRay => new(0.8191, 0.5737);

    public PointYZ Start { get; }

    public PointYZ End { get; }

    public double Bulge { get; }

    public double Chord { get; }

    /// <summary>Half of the angle through which the tangent turns.</summary>
    public double HalfAngle { get; }

    public bool IsArc => Bulge != 0;

    public double Curvature => 2 * sinHalfAngle / Chord;

    public double Length => IsArc ? Chord * HalfAngle / sinHalfAngle : Chord;

    /// <summary>The unit vector along the chord.</summary>
    public PointYZ Direction => (End - Start) / Chord;

    public PointYZ Middle => 0.5 * (Start + End) - (Bulge / 2) * (End - Start).Left;

    public Edge Reversed => new(End, Start, -Bulge);

    public Box Bounds => IsArc
        ? new(new(-Reach((-1, 0)), -Reach((0, -1))), new(Reach((1, 0)), Reach((0, 1))))
        : Box.Around(Start).With(End);

    /// <summary>The arc through three points; straight if the second lies on the chord up to round-off.</summary>
    public static Edge Through(PointYZ start, PointYZ via, PointYZ end)
    {
        double turn = Math.Atan2((via - start).Cross(end - via), (via - start).Dot(end - via));
        return new(start, end, Math.Abs(turn) < StraightAngle ? 0 : Math.Tan(turn / 2));
    }

    public PointYZ At(double t)
    {
        if (t == 1)
            return End;
        if (!IsArc || t == 0)
            return Start + t * (End - Start);
        // The chord to the point is sin(t·φ) / sin φ of the whole chord, and turned from it by (t − 1)·φ.
        var turned = (End - Start).Turned(PointYZ.Polar((t - 1) * HalfAngle));
        return Start + Math.Sin(t * HalfAngle) / sinHalfAngle * turned;
    }

    /// <summary>The unit tangent.</summary>
    public PointYZ TangentAt(double t) => IsArc ? Direction.Turned(PointYZ.Polar((2 * t - 1) * HalfAngle)) : Direction;

    /// <summary>The angle of the corner between this edge and the next, in radians, positive to the left.</summary>
    public double TurnTo(in Edge next)
    {
        var (arriving, leaving) = (TangentAt(1), next.TangentAt(0));
        return Math.Atan2(arriving.Cross(leaving), arriving.Dot(leaving));
    }

    public double BulgeBetween(double from, double to) => IsArc ? Math.Tan(HalfAngle * (to - from) / 2) : 0;

    public Edge Between(double from, double to) => new(At(from), At(to), BulgeBetween(from, to));

    public Edge Moved(PointYZ shift) => new(Start + shift, End + shift, Bulge);

    /// <summary>The parameter of the nearest point on the whole line or circle.</summary>
    public double ParameterOf(PointYZ point)
    {
        var (offset, along) = (point - Middle, Direction);
        if (!IsArc)
            return 0.5 + offset.Dot(along) / Chord;
        double angleFromMiddle = Math.Atan2(Curvature * offset.Dot(along), 1 - Curvature * along.Cross(offset));
        return 0.5 + angleFromMiddle / (2 * HalfAngle);
    }

    /// <summary>
    /// The level-set function F = κ·|p − m|² / 2 − n·(p − m), with the middle m of the edge and its left normal n
    /// there. F is zero on the whole line or circle, and negative on its left.
    /// </summary>
    public double Level(PointYZ point)
    {
        var offset = point - Middle;
        return Curvature * offset.LengthSquared / 2 - Direction.Cross(offset);
    }

    /// <summary>∇F, a unit vector to the right for points on the edge.</summary>
    public PointYZ LevelGradient(PointYZ point) => Curvature * (point - Middle) - Direction.Left;

    /// <summary>The distance from the whole line or circle, positive on the left.</summary>
    public double OffsetOf(PointYZ point)
    {
        double level = Level(point);
        return -2 * level / (1 + Math.Sqrt(Math.Max(0, 1 + 2 * Curvature * level)));
    }

    public PointYZ Nearest(PointYZ point) => At(Math.Clamp(ParameterOf(point), 0, 1));

    public double DistanceTo(PointYZ point) => (point - Nearest(point)).Length;

    /// <summary>The point of the edge that lies farthest in a direction.</summary>
    public PointYZ Farthest(PointYZ direction)
    {
        if (IsArc)
        {
            var outward = -Math.Sign(Bulge) * Direction.Left;
            double angle = Math.Atan2(outward.Cross(direction), outward.Dot(direction));
            if (Math.Abs(angle) < Math.Abs(HalfAngle))
                return At(0.5 + angle / (2 * HalfAngle));
        }

        return Start.Dot(direction) >= End.Dot(direction) ? Start : End;
    }

    /// <summary>The support function: the greatest coordinate of the edge along a direction.</summary>
    public double Reach(PointYZ direction) => Farthest(direction).Dot(direction);

    /// <summary>
    /// This edge's share of the winding number of a closed loop about a point: the signed crossing of its chord with a
    /// ray from the point, and ±1 where the point lies between chord and arc.
    /// </summary>
    public int Winding(PointYZ point, PointYZ ray)
    {
        bool isLeft = (End - Start).Cross(point - Start) >= 0;
        bool startsLeft = ray.Cross(Start - point) > 0, endsLeft = ray.Cross(End - point) > 0;
        bool rayCrossesChord = startsLeft != endsLeft && endsLeft == isLeft;
        int winding = !rayCrossesChord ? 0 : endsLeft ? 1 : -1;
        bool isOnSideOfArc = IsArc && isLeft == (Bulge < 0);
        if (isOnSideOfArc && Level(point) * Bulge < 0)
            winding += Math.Sign(Bulge);
        return winding;
    }
}
