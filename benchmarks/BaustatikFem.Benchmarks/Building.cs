using BaustatikFem.IO;

namespace BaustatikFem.Benchmarks;

/// <summary>
/// The model of a rigid-jointed building on fixed feet, with columns of HEB 300 and beams of IPE 300. Its bays are 6 m
/// wide and its storeys 3.5 m high. Each load case loads a third of the beams, and pushes at one corner of the roof.
/// </summary>
internal sealed record Building(int BaysX, int BaysY, int Storeys)
{
    public static Building Of87Members { get; } = new(3, 2, 3);

    public static Building Of306Members { get; } = new(4, 3, 6);

    public static Building Of1064Members { get; } = new(6, 6, 8);

    public int Cases { get; init; } = 1;

    public int BucklingModes { get; init; }

    public bool HasStresses { get; init; } = true;

    public bool IsChecked { get; init; }

    public Model ToModel()
    {
        ModelBuilder builder = new() { Checks = IsChecked ? new(DesignCode.Eurocode3) : null };
        List<string> beams = [];
        var grid =
            from i in Enumerable.Range(0, BaysX + 1)
            from j in Enumerable.Range(0, BaysY + 1)
            from k in Enumerable.Range(0, Storeys + 1)
            select (i, j, k);
        foreach (var (i, j, k) in grid)
        {
            string node = NodeAt(i, j, k);
            builder.AddNode(new(node, (6000 * i, 6000 * j, 3500 * k)));
            if (k == 0)
            {
                builder.AddSupport(new(node, Freedoms.Translations | Freedoms.Rotations));
                continue;
            }

            builder.AddMember($"z{node}", NodeAt(i, j, k - 1), node, "HEB 300", Steel.S355);
            if (i > 0)
                AddBeam($"x{node}", NodeAt(i - 1, j, k), node);
            if (j > 0)
                AddBeam($"y{node}", NodeAt(i, j - 1, k), node);
        }

        for (int number = 0; number < Cases; number++)
            builder.AddLoadCase(LoadCase(number, beams), new() { ReportsMemberStresses = HasStresses });
        return builder.Build();

        void AddBeam(string name, string from, string to)
        {
            builder.AddMember(name, from, to, "IPE 300", Steel.S355);
            beams.Add(name);
        }
    }

    private static string NodeAt(int i, int j, int k) => $"{i}.{j}.{k}";

    private LoadCase LoadCase(int number, List<string> beams)
    {
        var loaded = beams.Where((_, index) => index % 3 == number % 3);
        Load[] loads =
        [
            .. loaded.Select(beam => new LineLoad(beam, (0, 0, -5 - number % 7))),
            new NodeLoad(NodeAt(0, 0, Storeys), (1000 * (5 + number % 11), 0, 0)),
        ];
        return new($"case {number}", loads) { BucklingModes = BucklingModes };
    }
}
