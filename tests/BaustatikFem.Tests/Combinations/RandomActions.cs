using static BaustatikFem.TestFrames;

namespace BaustatikFem;

/// <summary>A seeded frame with actions, and all its combinations, which are listed here by brute force.</summary>
internal sealed class RandomActions
{
    private readonly Random random;

    public RandomActions(int seed, SectionProperties? section = null, bool isPlane = false)
    {
        random = new(seed);
        double span = Between(4000, 7000), height = Between(3000, 4500);
        section ??= seed % 2 == 0 ? Hea200 : Ipe300;
        Frame = new(
            [
                new("A", default), new("B", (0, 0, height)), new("C", (span, 0, height + Between(0, 800))),
                new("D", (span, 0, 0)), new("E", (span + Between(2000, 5000), 0, height)),
            ],
            [
                Bar("left", "A", "B", section), Bar("beam", "B", "C", section), Bar("right", "D", "C", section),
                Bar("side", "C", "E", section),
            ],
            [new("A", Freedoms.All), new("D", Freedoms.All), new("E", Freedoms.Uy | Freedoms.Uz)])
        {
            Plane = isPlane || seed % 3 == 0 ? FramePlane.XZ : null,
        };
        Actions =
        [
            LoadAction.Permanent("g1", "g2"),
            new("imposed", 0.7, 0.5, 0.3, "q1", "q2"),
            new("snow", Between(0, 1), 0.2, 0, "s"),
            new("wind", 0.6, 0.2, 0.1, "w1", "w2") { IsExclusive = true },
        ];
        LoadCases = [.. Actions.SelectMany(action => action.LoadCases).Select(name => new LoadCase(name, Loads()))];
    }

    public Frame Frame { get; }

    public LoadAction[] Actions { get; }

    public LoadCase[] LoadCases { get; }

    /// <summary>Every on-off pattern of the load cases, with every acting action as the leading one.</summary>
    public IEnumerable<LoadCase> AllCombinations(
        double upper, double lower, Func<LoadAction, double> leading, Func<LoadAction, double> accompanying)
    {
        for (int pattern = 0; pattern < 1 << LoadCases.Length; pattern++)
        {
            string[] on = [.. LoadCases.Where((_, i) => (pattern >> i & 1) == 1).Select(loadCase => loadCase.Name)];
            if (Actions.Any(action => action.IsExclusive && action.LoadCases.Count(on.Contains) > 1))
                continue;
            var acting = Actions.Where(action => !action.IsPermanent && action.LoadCases.Any(on.Contains));
            foreach (var leader in acting.DefaultIfEmpty())
            {
                double Factor(string name) => Actions.Single(action => action.LoadCases.Contains(name)) switch
                {
                    { IsPermanent: true } => on.Contains(name) ? upper : lower,
                    _ when !on.Contains(name) => 0,
                    var action => action == leader ? leading(action) : accompanying(action),
                };
                yield return LoadCase.Combine("c", LoadCases.Select(loadCase => (Factor(loadCase.Name), loadCase)));
            }
        }
    }

    public IEnumerable<LoadCase> UltimateByEn() => AllCombinations(1.35, 1, _ => 1.5, action => 1.5 * action.Psi0);

    public LoadCase LoadCaseOf(LoadCombination combination) => LoadCase.Combine(
        "c", combination.Factors.Select(part => (part.Factor, LoadCases.Single(item => item.Name == part.LoadCase))));

    private double Between(double least, double most) => double.Lerp(least, most, random.NextDouble());

    private IEnumerable<Load> Loads()
    {
        string AnyMember() => Frame.Members[random.Next(Frame.Members.Count)].Name;
        double lateral = Frame.Plane is null ? 0.02 : 0;
        VectorXYZ Force(double size) =>
            size * new VectorXYZ(Between(-0.5, 0.5), lateral * Between(-1, 1), Between(-1, 0.5));
        yield return new LineLoad(AnyMember(), Force(6)) { EndForce = Force(6) };
        yield return new LineLoad("beam", Force(4)) { From = Between(0, 900), To = Between(2000, 3900) };
        yield return new PointLoad(AnyMember(), Between(100, 1900), Force(8e3), (0, Between(-3e6, 3e6), 0));
        yield return new NodeLoad("B", (Between(-3e3, 3e3), 0, Between(-60e3, 0)));
    }
}
