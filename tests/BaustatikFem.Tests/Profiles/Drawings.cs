namespace BaustatikFem;

/// <summary>Profiles as they come from a drawing: bare outlines, anywhere in the plane.</summary>
internal static class Drawings
{
    public static Profile[] Shapes =>
    [
        Profile.Rectangle(120, 40), Profile.Circle(60), Profile.Ellipse(90, 50), Profile.Tube(219.1, 6.3),
        Profile.RectangularHollow(200, 100, 8), Profile.RectangularHollow(40, 20, 5),
        Profile.RectangularHollow(150, 150, 4, coldFormed: true), Profile.RectangularHollow(300, 200, 12.5, true),
        Profile.Box(400, 300, 8, 14), Profile.ISection(600, 300, 6, 12), Profile.ISection(410, 185, 7.5, 12.5, 16),
        Profile.ISection(500, 300, 10, 20, 12, 160, 14), Profile.Tee(120, 140, 8, 12), Profile.Tee(90, 100, 7, 9, 8),
        Profile.Channel(300, 100, 5, 8), Profile.Channel(210, 82, 7, 11, 12, 5), Profile.Zed(160, 70, 8, 11, 10, 4),
        Profile.Zed(200, 80, 6, 6), Profile.Angle(130, 85, 9), Profile.Angle(105, 72, 7, 11, 5.5),
        Profile.Cruciform(200, 160, 10, 14), Profile.Cruciform(200, 200, 12, 12, 9),
        Profile.ColdFormedChannel(120, 50, 3, 4), Profile.LippedChannel(200, 75, 20, 2, 3),
        Profile.LippedChannel(150, 60, 15, 1.5), Profile.LippedChannel(250, 80, 25, 1, 10),
        Profile.LippedZed(180, 65, 20, 2.5, 4), Profile.LippedZed(140, 60, 0, 2, 3),
    ];

    public static IEnumerable<Profile> CatalogueAndShapes => Profile.Names.Select(Profile.Find).Concat(Shapes);

    /// <summary>The bare outline, mirrored or not, turned and moved.</summary>
    public static Section Anywhere(Section section, Random random)
    {
        var mirrored = random.Next(2) == 0 ? section : section.MirrorY();
        return new(mirrored.Rotate(360 * random.NextDouble()).Move(500 * random.NextDouble(), -77.7).Regions);
    }

    /// <summary>With arcs as chords of the given angle at most, and coordinates rounded to 0.01 mm.</summary>
    public static Section InChords(Section section, double degrees) => new(section.Regions.Select(region =>
        new Region(InChords(region.Outline, degrees), region.Holes.Select(hole => InChords(hole, degrees)))));

    /// <summary>One region in place of plates that touch.</summary>
    public static Section United(Section section)
    {
        var boundary = section.Geometry.Boundary;
        Outline[] loops = [.. boundary.FreeLoops()
            .OrderByDescending(loop => loop.Max(edge => boundary.Edges[edge].Shape.Bounds.Max.Y))
            .Select(loop => new Outline(loop.Select(edge => boundary.Edges[edge].Shape.Moved(boundary.Origin))
                .Select(edge => new Vertex(edge.Start.Y, edge.Start.Z, edge.Bulge))))];
        return new(loops[0], loops[1..]);
    }

    /// <summary>With shifted and nearly doubled vertices, needles, and edges that are almost straight.</summary>
    public static Section Damaged(Section section, Random random)
    {
        double Small() => (random.Next(2) - 0.5) * Math.Pow(10, -12 + 13 * random.NextDouble());
        IEnumerable<Vertex> Damage(Vertex v) => random.Next(12) switch
        {
            0 => [v with { Y = v.Y + Small(), Z = v.Z + Small() }],
            1 => [v with { Bulge = 0 }, v with { Y = v.Y + Small(), Z = v.Z + Small() }],
            2 => [v with { Bulge = v.Bulge + Small() / 100 }],
            3 =>
                [new(v.Y, v.Z), new(v.Y + 20 * random.NextDouble(), v.Z + Small()), v with { Z = v.Z + Small() }],
            _ => [v],
        };
        Outline Loop(Outline outline) => new(outline.ToArcs(1e-3).SelectMany(Damage));
        var region = United(section).Regions[0];
        var scale = Placement.Scaling(1, random.Next(8) == 0 ? Math.Pow(10, -4 * random.NextDouble()) : 1);
        return Anywhere(new Section(Loop(region.Outline), region.Holes.Select(Loop)).Placed(scale), random);
    }

    private static Outline InChords(Outline outline, double degrees)
    {
        var vertices = outline.ToArcs(1e-3);
        return new(vertices.SelectMany((vertex, i) =>
        {
            Edge edge = new(vertex.Point, vertices[(i + 1) % vertices.Count].Point, vertex.Bulge);
            int count = Math.Max(1, (int)Math.Ceiling(double.RadiansToDegrees(2 * Math.Abs(edge.HalfAngle)) / degrees));
            return Enumerable.Range(0, count).Select(k => edge.At((double)k / count))
                .Select(point => new Vertex(Math.Round(point.Y, 2), Math.Round(point.Z, 2)));
        }));
    }
}
