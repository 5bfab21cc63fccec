using BaustatikFem.IO;

namespace BaustatikFem.Benchmarks;

/// <summary>
/// What users of sections wait for: stresses, large drawings and reports. P is the time of an IPE 300's properties.
/// </summary>
internal static class SectionBenchmarks
{
    /// <summary>Every name starts with this, so that one word chooses them all.</summary>
    private const string Group = "sections, ";

    public const string MemoryOf1000Holes = Group + "1,000 holes: memory";

    private const string Ipe = Group + "IPE 300", Holes100 = Group + "100 holes", Holes1000 = Group + "1,000 holes";
    private const string Properties = ": properties", Stresses = ": stresses", Reporting = ": report";
    private const string Small = Group + "50,000 elements", Large = Group + "500,000 elements";

    private static readonly SectionForces Shear = new() { ShearZ = 1000 };

    public static IEnumerable<Workload> Workloads =>
    [
        new(Ipe + Properties, () => () => Analyse(Profile.Find("IPE 300"))),
        new(Ipe + Stresses, () => () => AnalyseWithStresses(Profile.Find("IPE 300"))),
        new(Ipe + Reporting, () => PrepareReport(Profile.Find("IPE 300"))),
        new(Holes100 + Properties, () => () => Analyse(Perforated(10, 10))),
        new(Holes100 + Stresses, () => () => AnalyseWithStresses(Perforated(10, 10))),
        new(Holes100 + Reporting, () => PrepareReport(Perforated(10, 10))),
        new(Small, () => () => MeshCase.Square100k.Analyse()),
        new(Large, () => () => MeshCase.Square1M.Analyse(), IsLong: true),
        new(Holes1000 + Stresses, () => () => AnalyseWithStresses(Perforated(40, 25)), IsLong: true),
        new(Holes1000 + Reporting, () => PrepareReport(Perforated(40, 25)), IsLong: true),
    ];

    public static IEnumerable<Target> Targets =>
    [
        new("IPE 300 with its largest shear stress", Ipe + Stresses, Ipe + Properties, 4, "P"),
        new("100 holes", Holes100 + Properties, Ipe + Properties, 100, "P"),
        new("100 holes with their largest shear stress", Holes100 + Stresses, Ipe + Properties, 250, "P"),
        new("memory of 1,000 holes, to the tolerance", MemoryOf1000Holes, null, 1000, "MB", "MB"),
        new("time, 500,000 elements against 50,000", Large, Small, 14),
        new("report against analysis with stresses, IPE 300", Ipe + Reporting, Ipe + Stresses, 1.5),
        new("the same for 100 holes", Holes100 + Reporting, Holes100 + Stresses, 1.5),
        new("the same for 1,000 holes", Holes1000 + Reporting, Holes1000 + Stresses, 1.5),
    ];

    public static void Analyse1000Holes() => Analyse(Perforated(40, 25));

    /// <summary>A rectangle with holes of 18 mm on a grid of 30 mm.</summary>
    private static Section Perforated(int columns, int rows) => new(
        new Outline((0, 0), (30 * columns, 0), (30 * columns, 30 * rows), (0, 30 * rows)),
        from column in Enumerable.Range(0, columns)
        from row in Enumerable.Range(0, rows)
        select Outline.Circle((15 + 30 * column, 15 + 30 * row), 18));

    private static SectionResult Analyse(Section section)
    {
        var result = section.Analyse();
        RequireNone(result.Warnings);
        return result;
    }

    private static SectionResult AnalyseWithStresses(Section section)
    {
        var result = Analyse(section);
        var stresses = result.Stresses(Shear);
        RequireNone(stresses.Warnings);
        return stresses.MaxShear.Value > 0 ? result : throw new InvalidOperationException("There is no shear stress.");
    }

    /// <summary>The report alone, of a section whose stresses are already solved for.</summary>
    private static Action PrepareReport(Section section)
    {
        var result = AnalyseWithStresses(section);
        return () => Report.Of(result, [new("shear", Shear)]);
    }

    /// <summary>A time counts only if the tolerance was reached.</summary>
    private static void RequireNone(IReadOnlyList<AnalysisWarning> warnings)
    {
        if (warnings.Count > 0)
            throw new InvalidOperationException(warnings[0].Message);
    }
}
