namespace BaustatikFem;

/// <summary>
/// Turns the flat walls of an outline into the internal walls and outstands of the codes. Their rules take a supported
/// edge to stay straight, so they apply only where each such edge is held firmly.
/// </summary>
internal static class OutlineWalls
{
    // A wall holds an edge if it reaches this share of the held wall's width out of its plane. EN 1993-1-3 5.2 asks as
    // much of a lip. A shallower fold or groove moves with the wall.
    private const double LeastDepth = 0.2;

    // Two walls meet if their ends are within this many thicknesses, which is the chord of the widest right-angled
    // bend.
    private const double JointSize = 8;

    // Walls within about 10° of each other lie in one plane.
    private const double InPlane = 0.17;

    public static bool AreAllFlat(SectionWalls walls) => walls.Curved.Count == 0 && walls.Flat.Count > 0
        && walls.Flat.All(wall => wall.AtStart != EdgeSupport.Continued && wall.AtEnd != EdgeSupport.Continued
            && (wall.AtStart, wall.AtEnd) != (EdgeSupport.Free, EdgeSupport.Free));

    public static bool CanDistort(SectionWalls walls) => walls.Flat.Any(wall =>
        IsHeldWeakly(walls, wall, wall.AtStart, wall.Plate.From)
        || IsHeldWeakly(walls, wall, wall.AtEnd, wall.Plate.To));

    /// <summary>The walls, numbered from 1 and measured from the centroid.</summary>
    public static SectionWall[] Of(SectionWalls walls, PointYZ centroid) =>
    [
        .. walls.Flat.Where(wall => wall.FlatWidth > 0).Select((wall, i) =>
        {
            var (from, to) =
                wall.AtStart == EdgeSupport.Free ? (wall.FlatTo, wall.FlatFrom) : (wall.FlatFrom, wall.FlatTo);
            return new SectionWall(
                FormattableString.Invariant($"{i + 1}"), from - centroid, to - centroid, wall.Thickness,
                IsOutstand(wall));
        }),
    ];

    private static bool IsOutstand(FlatWall wall) => wall.AtStart == EdgeSupport.Free || wall.AtEnd == EdgeSupport.Free;

    private static bool IsHeldWeakly(SectionWalls walls, FlatWall wall, EdgeSupport support, PointYZ edge)
    {
        if (support == EdgeSupport.Free)
            return false;

        // The root of an outstand that joins an internal wall is as firm as that wall's edge, which is judged itself.
        var joined = Joined(walls, wall, edge);
        if (IsOutstand(wall))
            return support == EdgeSupport.Lip && joined.All(other => IsOutstand(other.Wall));
        if (support == EdgeSupport.Lip)
            return true;

        // In an open section, a fold between two internal walls is a stiffened flange or a folded web.
        if (support == EdgeSupport.Fold && walls.Midline.CellCount == 0 && joined.Any(other => !IsOutstand(other.Wall)))
            return true;
        var across =
            joined.ToLookup(other => Math.Abs(other.Wall.Plate.Direction.Cross(wall.Plate.Direction)) > InPlane);
        if (across[true].Sum(other => Math.Abs(wall.Plate.Locate(other.FarEnd).Across)) < LeastDepth * wall.FlatWidth)
            return true;

        // Between two panels in one plane, a wall that leads only to free edges is a longitudinal stiffener.
        return across[false].Any(other => !IsOutstand(other.Wall))
            && across[true].All(other => Joined(walls, other.Wall, other.FarEnd).All(next => IsOutstand(next.Wall)));
    }

    /// <summary>The other walls that meet a wall at one of its ends, each with its far end.</summary>
    private static (FlatWall Wall, PointYZ FarEnd)[] Joined(SectionWalls walls, FlatWall wall, PointYZ end)
    {
        var otherEnd = end == wall.Plate.From ? wall.Plate.To : wall.Plate.From;
        return
        [
            .. from other in walls.Flat
               where other != wall
               let ends = new[] { other.Plate.From, other.Plate.To }.OrderBy(point => (point - end).Length).ToArray()
               let gap = (ends[0] - end).Length
               where gap <= JointSize * Math.Max(wall.Thickness, other.Thickness) && gap < (ends[0] - otherEnd).Length
               select (other, ends[1]),
        ];
    }
}
