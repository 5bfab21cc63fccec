namespace BaustatikFem;

/// <summary>How far a load path is followed, and how closely.</summary>
/// <param name="Tolerance">The relative error asked of the result.</param>
/// <param name="Target">The load factor to stop at; null to go on to the limit.</param>
/// <param name="PlasticStep">The share by which the displacements may grow in a step, once a fibre has yielded.</param>
internal sealed record PathSettings(double Tolerance, double? Target, double? PlasticStep)
{
    /// <summary>
    /// Past the bifurcation of a frame that yields, the buckled branch is stable at first (Shanley), and round-off can
    /// lead the path onto it. True where the path ends at such a bifurcation all the same: in a frame without
    /// imperfections, or where a coarser mesh has ended at one.
    /// </summary>
    public bool ExpectsBifurcation { get; init; }

    /// <summary>
    /// True where a coarser mesh has ended in membrane action, so that all meshes end by the same rule.
    /// </summary>
    public bool ExpectsMembraneAction { get; init; }
}

/// <summary>
/// Follows the load path of one mesh from the unloaded frame by arc length. Every state's negative pivots are counted,
/// so no bifurcation is passed unseen. A step that passes a limit is halved until that limit is known closely enough,
/// and the path ends at the last stable state before it.
/// </summary>
internal sealed class PathFollower
{
    private const int MostTrials = 1000;

    // The shares of the tolerance that the iteration and the search for a limit may use up.
    private const double IterationShare = 0.01, LimitShare = 0.05;

    // On the way to a given load, a bifurcation is searched for this closely. A path with the least imperfection turns
    // off before it, and is then followed.
    private const double LimitBeforeTarget = 1e-7;

    // The first step goes to this strain in first order, which is half the yield strain of mild steel.
    private const double FirstStrain = 5e-4;

    // A material without tension cracks under the least load, so no prediction from the start is good. A step of this
    // share of the first is taken as it comes.
    private const double BlindStep = 1e-3;

    // A step that took at most so many iterations is followed by a longer one.
    private const int QuickIterations = 6;

    // Below the first step's load, a cracked frame whose predictions miss by no more than this is still linear.
    private const double StraightMiss = 0.05;

    // A stable and an unstable state under one load lie at a bifurcation if they differ by less than this share.
    private const double SameBranch = 0.05;

    // The iteration is given up when steps have shrunk to this share of the path so far.
    private const double ShortestStep = 1e-9;

    // An element's theory is for moderate rotations. It is divided before its ends differ by this angle.
    private const double LargestAngle = 1;

    // No structural material stays linear to this strain, and the section would not keep its shape.
    private const double LargestStrain = 0.25;

    // The rotation vector is singular at a full turn in space.
    private const double LargestTurn = 1.9 * Math.PI;

    private readonly RodMesh mesh;
    private readonly PathSettings settings;
    private readonly Action<double> report;
    private readonly PathMetric metric;
    private readonly Corrector corrector;
    private readonly double firstFactor;
    private readonly List<PathState> states = [];

    // In a plastic frame the displacement that does work grows up to the limit, whichever mechanism forms. Where it
    // snaps back at the limit, the normal plane takes over.
    private bool controlsWork;

    public PathFollower(RodMesh mesh, PathSettings settings, Action<double> report, CancellationToken token)
    {
        (this.mesh, this.settings, this.report) = (mesh, settings, report);

        // Loads that strain nothing, such as a settlement that only tilts the frame, are tried in one step.
        double strain = mesh.Frame.StrainPerFactor > 0 ? mesh.Frame.StrainPerFactor : FirstStrain;
        (metric, firstFactor) = (new(mesh, strain), FirstStrain / strain);
        controlsWork = settings.PlasticStep is not null;
        corrector = new(new(mesh), IterationShare * settings.Tolerance, token)
        {
            SearchesLines = controlsWork,
            Membranes = controlsWork ? new(mesh) : null,
        };
    }

    private PathState Last => states[^1];

    private double FirstStep => firstFactor * metric.FlexibilityOf(states[0]);

    private double LimitPrecision => settings.Target is null ? LimitShare * settings.Tolerance : LimitBeforeTarget;

    public LoadPath Follow()
    {
        var none = new double[mesh.FreeCount];
        states.Add(corrector.Solve(none, 0, none, 1) ?? throw SystemSolver.IllConditioned());
        if (Last.NegativePivots > 0)
            return new(mesh, states, LoadPathEnd.Lost);
        double step = FirstStep;

        // The arc length within which a limit is known to lie, or 0.
        double bracket = 0;
        LoadPath? mechanism = null;
        PathState? unstable = null;
        LoadPath WithoutLimit(LoadPathEnd end) => mechanism ?? new(mesh, states, end);
        for (int trial = 0; trial < MostTrials && !IsTooShort(step); trial++)
        {
            double remaining = settings.Target - Last.Factor ?? double.PositiveInfinity;
            double factorStep = Math.Min(step / metric.FlexibilityOf(Last), remaining);
            bool aimsAtTarget = factorStep == remaining;
            step = factorStep * metric.FlexibilityOf(Last);
            var next = Advance(factorStep, aimsAtTarget);
            double miss = next is null ? double.PositiveInfinity : Miss(factorStep, next);
            if (next is null || !(miss <= 1) || next.Factor > settings.Target)
            {
                controlsWork ^= settings.PlasticStep is not null && next is null;
                step /= 2;
                continue;
            }

            if (LimitBefore(next) is { } limit)
            {
                unstable = limit == LoadPathEnd.Bifurcation && settings.ExpectsBifurcation ? next : unstable;
                double uncertainty = Math.Max(factorStep, next.Factor - Last.Factor) / Last.Factor;
                var kind = limit == LoadPathEnd.Maximum && IsNear(unstable, next) ? LoadPathEnd.Bifurcation : limit;
                if (uncertainty <= LimitPrecision)
                    return new(mesh, UpToHighest(), kind, uncertainty);
                (bracket, step) = (step, step / 2);
                continue;
            }

            if (unstable is not null && next.Factor >= (1 - LimitPrecision) * unstable.Factor)
            {
                if (IsNear(unstable, next))
                    return new(mesh, states, LoadPathEnd.Bifurcation, Math.Abs(unstable.Factor / Last.Factor - 1));
                unstable = null;
            }

            if (TooCoarse(next) is [_, ..] coarse)
                return new(mesh, states, LoadPathEnd.TooCoarse) { TooCoarse = coarse };
            Accept(next);
            if (OutOfRange() is { } end)
                return WithoutLimit(end);
            if (aimsAtTarget)
                return new(mesh, states, LoadPathEnd.Target);

            if (settings.Target is null && Mechanism(ref mechanism) is { } found)
                return found;
            bracket = bracket > step * (1 + ShortestStep) ? bracket - step : 0;
            step = NextStep(step, bracket, miss);
        }

        return WithoutLimit(LoadPathEnd.Lost);
    }

    /// <summary>
    /// The path up to a mechanism that ends it. A material with a failure strain may harden after one has formed, so
    /// its path goes on, and the mechanism is only noted.
    /// </summary>
    private LoadPath? Mechanism(ref LoadPath? noted)
    {
        noted ??= settings.ExpectsMembraneAction
            ? null
            : Flattening.Mechanism(mesh, states, metric, settings.Tolerance);
        return noted is not null && !Last.CanHarden
            ? noted
            : Flattening.MembraneAction(mesh, states, corrector.Membranes?.Parts ?? [], settings.Tolerance);
    }

    private bool IsNear(PathState? unstable, PathState state) =>
        unstable is not null && metric.Distance(state, unstable) <= SameBranch * metric.SizeOf(state);

    private bool IsTooShort(double step) =>
        !(step > ShortestStep * Math.Max(metric.SizeOf(Last), ShortestStep * FirstStep));

    private List<PathState> UpToHighest() => states[..(states.IndexOf(states.MaxBy(state => state.Factor)!) + 1)];

    /// <summary>Predicts along the tangent, and corrects. At the target the load factor is held.</summary>
    private PathState? Advance(double factorStep, bool isAtTarget)
    {
        double[] predicted = [.. Last.Unknowns];
        VectorMath.Add(predicted, factorStep, Last.Rate);
        if (isAtTarget)
            return corrector.Solve(predicted, settings.Target!.Value, new double[predicted.Length], 1, isResult: true);
        var (normal, ofFactor) =
            controlsWork && VectorMath.Dot(Last.Load, Last.Rate) > 0 ? (Last.Load, 0) : metric.NormalTo(Last);
        return corrector.Solve(predicted, Last.Factor + factorStep, normal, ofFactor);
    }

    /// <summary>
    /// Above 1 where a step was too long. An elastic step must stay near its prediction, or it may have jumped to
    /// another branch. A plastic path has corners, so there only the length of the step is bounded.
    /// </summary>
    private double Miss(double factorStep, PathState next)
    {
        double miss = metric.Miss(Last, factorStep, next);
        if (!next.HasYielded)
            return miss;
        if (states.Count == 1)
            return Math.Min(miss, factorStep / (BlindStep * firstFactor));

        // A step may come out this many times as long as planned.
        const double Allowance = 2;
        double excess = metric.Distance(Last, next) / (Allowance * settings.PlasticStep!.Value * metric.SizeOf(Last));
        return Last.Factor < firstFactor / 2 ? Math.Min(miss, excess) : excess;
    }

    /// <summary>The limit that lies between the last state and the next; null if there is none.</summary>
    private LoadPathEnd? LimitBefore(PathState next)
    {
        double noise = 2 * IterationShare * settings.Tolerance;
        bool hasFallen = next.Factor < (1 - noise) * states.Max(state => state.Factor);
        return next.Failure > 1 ? LoadPathEnd.FailureStrain
            : hasFallen ? LoadPathEnd.Maximum
            : next.NegativePivots == 0 ? null
            : !metric.Rises(Last, next) ? LoadPathEnd.Maximum
            : Flattening.IsComplete(states, next, metric) ? LoadPathEnd.Mechanism
            : LoadPathEnd.Bifurcation;
    }

    private RodElement[] TooCoarse(PathState next) =>
    [
        .. mesh.Elements.Where((element, i) =>
            element.Last.Angle > LargestAngle && !PathState.Yields(next.Sections[i])),
    ];

    private void Accept(PathState next)
    {
        states.Add(next);
        foreach (var element in mesh.Elements)
            element.Commit();
        report(next.Factor);
    }

    /// <summary>Judges the state that was accepted last, at which the elements are still evaluated.</summary>
    private LoadPathEnd? OutOfRange()
    {
        foreach (var (element, sections) in mesh.Elements.Zip(Last.Sections))
        {
            // The strain at a hinge grows as the mesh is refined, so there the hinge's rotation counts.
            var shape = element.Last;
            if (Math.Abs(shape.ChordStrain) > LargestStrain || shape.Angle > LargestAngle
                || (!PathState.Yields(sections) && element.LargestStrain > LargestStrain))
            {
                return LoadPathEnd.LargeStrain;
            }

            if (mesh.Frame.Model.PlaneAxis is null && shape.LargestTurn > LargestTurn)
                return LoadPathEnd.FullTurn;
        }

        return null;
    }

    private double NextStep(double step, double bracket, double miss)
    {
        if (bracket > 0)
        {
            bool isNarrow = bracket / metric.FlexibilityOf(Last) <= LimitPrecision * Last.Factor;
            return Math.Min(step, isNarrow ? bracket : bracket / 2);
        }

        // A miss grows with the step, so one of a half or less leaves room for twice the step.
        double growth = Last.Iterations > QuickIterations ? 1 : Math.Clamp(1 / miss / 1.2, 1, 2);
        bool isPlastic = Last.HasYielded && (Last.Factor >= firstFactor / 2 || miss > StraightMiss);
        return Math.Min(growth * step, (isPlastic ? settings.PlasticStep!.Value : 1) * metric.SizeOf(Last));
    }
}
