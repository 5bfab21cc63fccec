namespace BaustatikFem;

/// <summary>
/// Finds the profile that has the outline of a section. The outline is turned upright in each possible way and measured
/// as each kind of profile. A profile with those dimensions counts only if its outline lies on the section's.
/// </summary>
/// <remarks>
/// An outline tells this much of the fabrication. An open section with a root radius is rolled, and one with bends of
/// its own thickness is cold formed. A rectangular hollow section is hot finished or cold formed if its corner radii
/// are those of EN 10210-2 or EN 10219-2. It cannot tell how a tube was made, nor whether sharp corners mean a welded
/// section or a drawing that leaves the radii out. A profile that was only moved keeps the fabrication that it had.
/// </remarks>
internal static class ProfileRecognition
{
    /// <summary>The longest edge may be the sloping face of a flange, so a few more are tried.</summary>
    private const int EdgesTried = 3;

    /// <summary>Null if the section is none of the kinds of profile, or has several materials or parts.</summary>
    public static RecognisedProfile? Of(Section section) =>
        section.Parts is [{ Original: Profile { Dimensions: not null } original } part]
            ? new(original, PlacementOf(part))
            : Of(section.Geometry);

    /// <summary>Maps the coordinates of a part's original to those of the section.</summary>
    public static Placement PlacementOf(SectionPart part)
    {
        var turn = Placement.Rotation(part.Degrees);
        return new(
            part.Mirroring == Mirroring.Y ? -turn.AxisY : turn.AxisY,
            part.Mirroring == Mirroring.Z ? -turn.AxisZ : turn.AxisZ,
            part.Shift);
    }

    /// <summary>The same from the outline alone.</summary>
    public static RecognisedProfile? Of(SectionGeometry geometry)
    {
        if (geometry.PartCount != 1 || geometry.Materials.Count > 1)
            return null;
        var loops = geometry.Boundary.FreeLoops()
            .Select(loop => loop.Select(edge => geometry.Boundary.Edges[edge].Shape).ToArray())
            .OrderByDescending(loop => loop.Max(edge => edge.Bounds.Max.Y))
            .ToArray();
        if (loops.Length > 2)
            return null;

        double tolerance = DrawingTolerance.Of(geometry);

        // A tube comes first, because it is also a box that consists of its corners alone.
        if (Round(geometry, loops, tolerance) is { } round)
            return round;
        UprightOutline[] positions = [.. Axes(loops[0], tolerance).Select(axes => new UprightOutline(
            loops, axes with { Shift = geometry.Boundary.Origin }, tolerance))];
        return FromCatalogue(positions)
            ?? positions.SelectMany(outline => ProfileMeasurement.Of(outline).Select(shape => Fit(outline, shape)))
                .FirstOrDefault(found => found is not null);
    }

    private static RecognisedProfile? FromCatalogue(UprightOutline[] positions) => positions
        .Select(outline => Catalogue.OfSize(outline.Height, outline.Width, 2 * outline.Tolerance)
            .Select(outline.Compare).Where(match => match is not null).MinBy(match => match!.Value.Deviation)?.Found)
        .FirstOrDefault(found => found is not null);

    private static RecognisedProfile? Round(SectionGeometry geometry, Edge[][] loops, double tolerance)
    {
        double degrees = double.RadiansToDegrees(geometry.PrincipalAxes.NearestRotation);
        var (major, minor, angle) = geometry.PrincipalAxes;
        double aspect = Math.Sqrt(Math.Abs(degrees - angle) < 45 ? major / minor : minor / major);
        UprightOutline Turned(double by) => new(
            loops, Placement.Rotation(by) with { Shift = geometry.Boundary.Origin }, tolerance, geometry.LocalCentroid);
        var (asDrawn, principal) = (Turned(0), Turned(degrees));
        return Fit(asDrawn, ProfileMeasurement.Circular(asDrawn))
            ?? (loops.Length == 1 ? Fit(principal, ProfileMeasurement.Elliptic(principal, aspect)) : null);
    }

    /// <summary>Round dimensions are preferred, unless the measured ones fit clearly better.</summary>
    private static RecognisedProfile? Fit(UprightOutline outline, MeasuredShape shape)
    {
        var measured = outline.Compare(shape.Rounded(0).ToProfile());
        var nominal = outline.Compare(shape.Rounded(outline.Tolerance / 2).ToProfile());
        return (measured is null || nominal?.Deviation <= 2 * measured.Value.Deviation ? nominal : measured)?.Found;
    }

    /// <summary>
    /// The axes that lie along and across the long edges. Those without mirroring come first, and then the least turn.
    /// </summary>
    private static IEnumerable<Placement> Axes(Edge[] loop, double tolerance)
    {
        Edge[] lines = [.. loop.Where(edge => !edge.IsArc).OrderByDescending(edge => edge.Chord)];
        List<PointYZ> directions = [];
        foreach (var line in lines.Take(EdgesTried))
        {
            if (!directions.Exists(known => (AlongAxis(line, known) - line.Chord * known).Length <= tolerance))
                directions.Add(MeanDirection(lines, line.Direction, tolerance));
        }

        var turns = directions.SelectMany(d => new[] { d, d.Left, -d, -d.Left }).OrderByDescending(d => d.Y).ToArray();
        return turns.Select(y => new Placement(y, y.Left, default))
            .Concat(turns.Select(y => new Placement(y, -y.Left, default)));
    }

    /// <summary>The least-squares direction of all edges that run along or across a direction.</summary>
    private static PointYZ MeanDirection(Edge[] lines, PointYZ direction, double tolerance) => lines
        .Select(line => AlongAxis(line, direction))
        .Where(vector => Math.Abs(vector.Cross(direction)) <= tolerance)
        .Aggregate(default(PointYZ), (sum, vector) => sum + vector.Length * vector).Unit;

    /// <summary>An edge as a vector, turned by right angles to come nearest to a direction.</summary>
    private static PointYZ AlongAxis(Edge line, PointYZ direction)
    {
        var vector = line.End - line.Start;
        if (Math.Abs(vector.Cross(direction)) > Math.Abs(vector.Dot(direction)))
            vector = vector.Left;
        return vector.Dot(direction) < 0 ? -vector : vector;
    }
}
