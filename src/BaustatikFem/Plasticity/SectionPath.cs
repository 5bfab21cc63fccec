namespace BaustatikFem;

/// <summary>Why a <see cref="SectionPath"/> ends.</summary>
internal enum PathEnd
{
    /// <summary>The factor that was asked for is passed.</summary>
    Reached,

    /// <summary>A material is at its failure strain.</summary>
    FailureStrain,

    /// <summary>The strains are so large, or the load has fallen so far, that nothing more will happen.</summary>
    Exhausted,

    /// <summary>An iteration failed. The path says nothing about the capacity.</summary>
    NotConverged,
}

/// <summary>
/// The states of a section as its deformation grows, each in equilibrium and within the failure strains.
/// </summary>
internal sealed class SectionPath
{
    /// <summary>The growth of the deformation in a step, where the load can only rise.</summary>
    public const double CoarseGrowth = 1.5;

    /// <summary>The same where peaks must not be stepped over, or the path is drawn.</summary>
    public const double FineGrowth = 1.06;

    /// <summary>The elastic core is then so thin that it lowers the load by about the reciprocal squared.</summary>
    private const double LastStrainOverBreak = 1e4;

    /// <summary>Beyond this multiple of the last break point, the path has no more features for fine steps.</summary>
    private const double FeaturelessOverBreak = 30;

    /// <summary>A section that has softened to this share of its largest load has broken.</summary>
    private const double BrokenShare = 1e-3;

    /// <summary>Strains of this share of the first break point are surely proportional to the load.</summary>
    private const double ProbeShare = 1e-6;

    /// <summary>Under held forces, the first step is this share of the first break point.</summary>
    private const double FirstStepShare = 0.02;

    /// <summary>The relative accuracy of the place where a strain or a factor is reached, and of a peak.</summary>
    private const double Tolerance = 1e-10;

    /// <summary>Bisection alone reaches the tolerance in half as many steps.</summary>
    private const int MostSearchSteps = 100;

    /// <summary>How often a step without a solution is halved.</summary>
    private const int MostHalvings = 10;

    private readonly SectionEquilibrium equilibrium;
    private readonly List<Equilibrium> states = [];

    /// <summary>Follows the path to its end, or until the factor passes <paramref name="enough"/>.</summary>
    public SectionPath(SectionEquilibrium equilibrium, double growth, double enough = double.PositiveInfinity)
    {
        this.equilibrium = equilibrium;
        End = Follow(Section.Softens ? FineGrowth : growth, enough);
        if (Section.Softens && !AddPeaks())
            End = PathEnd.NotConverged;
    }

    /// <summary>In the order of their progress. It is empty if the held forces alone are too much.</summary>
    public IReadOnlyList<Equilibrium> States => states;

    public PathEnd End { get; }

    /// <summary>The state with the largest load, and the last of a plateau. Null if the path is incomplete.</summary>
    public Equilibrium? Peak
    {
        get
        {
            if (End is PathEnd.NotConverged or PathEnd.Reached || states.Count == 0)
                return null;
            var highest = states.MaxBy(state => state.Factor)!;
            return IsAbove(highest, states[^1]) ? highest : states[^1];
        }
    }

    private InelasticSection Section => equilibrium.Section;

    /// <summary>The first state that carries a factor; null if the path has none.</summary>
    public Equilibrium? FirstAt(double factor)
    {
        double Excess(Equilibrium state) => state.Factor / factor - 1;
        int above = states.FindIndex(state => Excess(state) >= -Tolerance);
        var found = above > 0 ? Crossing(states[above - 1], states[above], Excess) : null;

        // Round-off may keep the search from its tolerance, but a jump of the path must not pass for a solution.
        return found is not null && Math.Abs(Excess(found)) <= Math.Sqrt(Tolerance) ? found : null;
    }

    private static bool IsAbove(Equilibrium a, Equilibrium b) =>
        a.Factor - b.Factor > 100 * Tolerance * Math.Abs(a.Factor);

    private double FailureExcess(Equilibrium state) => Section.NearestFailure(state.Strains).Ratio - 1;

    private PathEnd Follow(double growth, double enough)
    {
        var last = equilibrium.HoldsForces ? equilibrium.Solve(0, default) : new(0, default, default, 0);
        if (last is null || FirstProgress() is not { } progress)
            return PathEnd.NotConverged;
        if (FailureExcess(last) > 0)
            return PathEnd.FailureStrain;

        states.Add(last);
        for (double highest = 0; progress < LastStrainOverBreak * Section.LargestBreak;)
        {
            var next = Advance(last, progress);
            for (int i = 0; next is null && i < MostHalvings; i++)
                next = Advance(last, progress = (last.Progress + progress) / 2);

            // A halved step that finds a solution is followed by a whole one, so a limit would be crept up to.
            if (next is null || next.Progress < last.Progress * (1 + (growth - 1) / (1 << (MostHalvings - 1))))
                return PathEnd.NotConverged;
            if (FailureExcess(next) >= -Tolerance)
            {
                if (Crossing(last, next, FailureExcess) is not { } failure)
                    return PathEnd.NotConverged;
                states.Add(failure);
                return PathEnd.FailureStrain;
            }

            states.Add(last = next);
            highest = Math.Max(highest, last.Factor);
            if (last.Factor >= enough)
                return PathEnd.Reached;
            if (highest > 0 && last.Factor < BrokenShare * highest)
                break;
            progress *= progress > FeaturelessOverBreak * Section.LargestBreak ? CoarseGrowth : growth;
        }

        return PathEnd.Exhausted;
    }

    /// <summary>Without held forces, all is proportional to the load until a law first breaks.</summary>
    private double? FirstProgress()
    {
        if (equilibrium.HoldsForces)
            return FirstStepShare * Section.LeastBreak;
        if (equilibrium.Solve(ProbeShare * Section.LeastBreak, default) is not { } probe)
            return null;
        double ratio = Section.ProportionalRatio(probe.Strains);
        return ratio > 0 ? Math.Min(probe.Progress / ratio, Section.LargestBreak) : Section.LeastBreak;
    }

    private Equilibrium? Advance(Equilibrium from, double progress) => equilibrium.Solve(
        progress, equilibrium.HoldsForces || from.Progress == 0 ? from.Across : progress / from.Progress * from.Across);

    /// <summary>
    /// The state between two others at which an excess is zero, or the last before it jumps past zero. Regula falsi
    /// alternates with bisection, which bounds the number of steps.
    /// </summary>
    private Equilibrium? Crossing(Equilibrium low, Equilibrium high, Func<Equilibrium, double> excessOf)
    {
        double below = excessOf(low), above = excessOf(high);
        for (int step = 0; step < MostSearchSteps && above > Tolerance; step++)
        {
            double width = high.Progress - low.Progress;
            if (below >= -Tolerance || width <= Tolerance * high.Progress)
                return low;
            double share = step % 3 == 2 ? 0.5 : below / (below - above), progress = low.Progress + share * width;
            var middle = Section.Softens
                ? Advance(low, progress)
                : equilibrium.Solve(progress, low.Across + share * (high.Across - low.Across));
            if (middle is null)
                return null;
            double excess = excessOf(middle);
            if (excess < 0)
                (low, below) = (middle, excess);
            else
                (high, above) = (middle, excess);
        }

        return above <= Tolerance ? high : null;
    }

    /// <summary>Adds the exact top of each hill of the path. False if an iteration failed.</summary>
    private bool AddPeaks()
    {
        for (int i = states.Count - 1; i > 0; i--)
        {
            var after = states[Math.Min(i + 1, states.Count - 1)];
            if (!IsAbove(states[i], states[i - 1]) || IsAbove(after, states[i]))
                continue;
            if (Top(states[i - 1], states[i], after.Progress) is not { } top)
                return false;
            if (IsAbove(top, states[i]))
                states.Insert(top.Progress < states[i].Progress ? i : i + 1, top);
        }

        return true;
    }

    /// <summary>A golden-section search. Each trial is reached from an earlier state, as a rising load would.</summary>
    private Equilibrium? Top(Equilibrium left, Equilibrium best, double right)
    {
        const double GoldenShare = 0.381966;
        for (int step = 0; step < MostSearchSteps && right - left.Progress > Tolerance * right; step++)
        {
            bool goesRight = right - best.Progress > best.Progress - left.Progress;
            double progress = double.Lerp(best.Progress, goesRight ? right : left.Progress, GoldenShare);
            if (Advance(goesRight ? best : left, progress) is not { } trial)
                return null;
            bool isBetter = trial.Factor > best.Factor && FailureExcess(trial) <= Tolerance;
            (left, best, right) = (goesRight, isBetter) switch
            {
                (true, true) => (best, trial, right),
                (true, false) => (left, best, progress),
                (false, true) => (left, trial, best.Progress),
                (false, false) => (trial, best, right),
            };
        }

        return best;
    }
}
