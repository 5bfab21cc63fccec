namespace BaustatikFem.Benchmarks;

/// <summary>Vogel's calibration frame (Stahlbau, 1985), from its profiles to its ultimate load.</summary>
internal static class VogelPortal
{
    public const string Name = "Vogel's portal: ultimate load";

    public static UltimateLoad Solve()
    {
        static SectionResult Rolled(string name) =>
            Profile.Find(name).WithResidualStress(new(ResidualStressPattern.Rolled)).Analyse();
        var steel = Material.Isotropic(205_000, 0.3, 235);
        SectionResult column = Rolled("HEB 300"), girder = Rolled("HEA 340");
        Member[] members =
        [
            new("AB", "A", "B", column, steel), new("BC", "B", "C", girder, steel), new("DC", "D", "C", column, steel),
        ];
        Frame portal = new(
            [new("A", default), new("B", (0, 0, 5000)), new("C", (4000, 0, 5000)), new("D", (4000, 0, 0))],
            members,
            [new("A", Freedoms.All), new("D", Freedoms.All)])
        {
            Plane = FramePlane.XZ,
        };
        LoadCase loads = new("c", new NodeLoad("B", (35e3, 0, -2.8e6)), new NodeLoad("C", (0, 0, -2.8e6)))
        {
            Ultimate = UltimateAnalysis.Plastic,
            Imperfections = [new SwayImperfection(1 / 400.0)],
        };
        return portal.Analyse(loads).Ultimate!;
    }
}
