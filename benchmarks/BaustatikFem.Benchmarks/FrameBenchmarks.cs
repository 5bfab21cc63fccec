using BaustatikFem.IO;

namespace BaustatikFem.Benchmarks;

/// <summary>What users of frame models wait for: stresses, checks and many load cases.</summary>
internal static class FrameBenchmarks
{
    private const int ManyCases = 500;

    private const string WithStresses = "87 members: stresses", WithoutStresses = "87 members: no stresses";
    private const string Checked = "1,064 members: checked", Buckled = "1,064 members: 5 modes";
    private const string OneCaseModel = "306 members: model of 1 case";
    private const string OneCase = "306 members: 1 case", AllCases = "306 members: 500 cases";
    private const string FurtherCase = "306 members: each further case";

    public static IEnumerable<Workload> Workloads =>
    [
        OfModel(WithoutStresses, Building.Of87Members with { Cases = 5, HasStresses = false }),
        OfModel(WithStresses, Building.Of87Members with { Cases = 5 }),
        OfModel(OneCaseModel, Building.Of306Members),
        OfFrame(OneCase, Building.Of306Members),
        OfFrame(AllCases, Building.Of306Members with { Cases = ManyCases }) with { IsLong = true },
        OfModel(Buckled, Building.Of1064Members with { BucklingModes = 5 }),
        OfModel(Checked, Building.Of1064Members with { IsChecked = true }) with { IsLong = true },
    ];

    public static IEnumerable<Target> Targets =>
    [
        new("87 members with stresses, against without", WithStresses, WithoutStresses, 3),
        new("1,064 members checked, against five modes", Checked, Buckled, 3),
        new("each further load case, against the model of one", FurtherCase, OneCaseModel, 0.1),
        new("the same against the frame analysis of one", FurtherCase, OneCase, 0.1),
    ];

    /// <summary>Adds the time that follows from two measured ones.</summary>
    public static void AddFurtherCase(Dictionary<string, double> figures)
    {
        if (figures.TryGetValue(OneCase, out double one) && figures.TryGetValue(AllCases, out double all))
            figures[FurtherCase] = (all - one) / (ManyCases - 1);
    }

    /// <summary>Everything that the model asks for, its sections included, without any output.</summary>
    private static Workload OfModel(string name, Building building) => new(name, () =>
    {
        var model = building.ToModel();
        model.Analyse();
        return () => model.Analyse();
    });

    /// <summary>The analysis of the frame alone, without its sections and the extremes along its members.</summary>
    private static Workload OfFrame(string name, Building building) => new(name, () =>
    {
        var model = building.ToModel();
        var (frame, cases) = (model.GetFrame(), model.LoadCases.Values.Select(item => item.LoadCase).ToArray());
        frame.Analyse(cases);
        return () => frame.Analyse(cases);
    });
}
