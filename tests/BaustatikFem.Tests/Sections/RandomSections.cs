namespace BaustatikFem;

/// <summary>Seeded sections: regular ones, and degenerate ones that are then perturbed very slightly.</summary>
internal sealed class RandomSections(int seed)
{
    private static readonly Material[] Materials = [Steel.S235, new(33_000, poissonRatio: 0.2), new(11_000, 690)];
    private readonly Random random = new(seed);

    /// <summary>A star-shaped outline with some arcs, sometimes with a hole, about 200 mm across.</summary>
    public (Vertex[] Outline, Outline[] Holes) Star()
    {
        int count = random.Next(5, 10);
        Vertex[] outline = [.. Enumerable.Range(0, count).Select(i =>
        {
            var (y, z) = Between(50, 100) * PointYZ.Polar(2 * Math.PI * (i + Between(0, 0.5)) / count);
            return new Vertex(y, z, random.Next(3) == 0 ? Between(-0.1, 0.1) : 0);
        })];
        return (outline, random.Next(2) == 0 ? [Outline.Circle((Between(-5, 5), Between(-5, 5)), Between(5, 25))] : []);
    }

    public Section Sound()
    {
        var (outline, holes) = Star();
        return new Section(new Outline(outline), holes).WithMaterial(Steel.S235);
    }

    public Section NearlyDegenerate()
    {
        double hair = random.Next(3) == 0 ? 0 : Math.Pow(10, Between(-15, -2));
        bool isComposite = random.Next(4) == 0;
        Region NextRegion() => new(
            Loop(hair),
            [.. Enumerable.Range(0, Math.Max(0, random.Next(-2, 3))).Select(_ => Loop(hair))],
            isComposite ? Materials[random.Next(Materials.Length)] : null);
        Section section = new([.. Enumerable.Range(0, random.Next(1, 5)).Select(_ => NextRegion())]);

        if (random.Next(2) == 0)
            section = section.Rotate(Between(0, 360));
        if (random.Next(4) == 0)
            section = section.Move(Math.Pow(10, Between(0, 7)), -Math.Pow(10, Between(0, 7)));
        double scale = random.Next(4) == 0 ? Math.Pow(10, Between(-9, 9)) : 1;
        return section.Placed(Placement.Scaling(scale, scale));
    }

    public double Between(double low, double high) => low + (high - low) * random.NextDouble();

    /// <summary>A loop on a coarse grid, so that it often touches, runs along or is tangent to the others.</summary>
    private Outline Loop(double hair)
    {
        double Off() => random.Next(3) == 0 ? hair * Between(-1, 1) : 0;
        Vertex At(double y, double z, double bulge = 0) => new(y + Off(), z + Off(), bulge == 0 ? 0 : bulge + Off());
        double y = random.Next(5), z = random.Next(5), width = random.Next(1, 5), height = random.Next(1, 5);
        double quarter = Math.Tan(Math.PI / 8);
        return random.Next(9) switch
        {
            0 or 1 => new(At(y, z), At(y + width, z), At(y + width, z + height), At(y, z + height)),
            2 or 3 => Outline.Circle(At(y, z).Point, 2 * Math.Min(width, 3) + Off()),
            4 => new(At(y, z), At(y + width, z - 1), At(y + random.Next(-2, 3), z + height)),
            5 => new(At(y, z), At(y + width, z, random.Next(2) == 0 ? quarter : -quarter), At(y, z + width)),
            6 => new(At(y, z), At(y + width, z), At(y + width, z + Math.Pow(10, Between(-3.5, -1)))),
            7 => new(At(y, z, 1), At(y + width, z, random.Next(-1, 3) / 2.0)),
            _ => new(Star().Outline.Select(vertex => At(y + Math.Round(vertex.Y / 30), z + Math.Round(vertex.Z / 30)))),
        };
    }
}
