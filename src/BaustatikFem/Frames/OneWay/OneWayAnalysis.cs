namespace BaustatikFem;

/// <summary>
/// Analyses a frame with one-way members or supports. Each load case first finds its own state, which is then analysed
/// as a linear frame. So buckling and member checks refer to that state too.
/// </summary>
internal static class OneWayAnalysis
{
    /// <summary>The loads have been checked against the model.</summary>
    public static FrameResult Solve(FrameModel model, LoadCase loadCase, CaseLoads loads, AnalysisRun run)
    {
        var search = new ActiveSet(model, Contact.Find(model), loads, run);
        var equilibrium = search.Settle(state => FirstOrder(state.Frame(), state.Carrying(loadCase), run));
        FrameResult? result = null;
        if (loadCase.SecondOrder)
        {
            // Vertical loads alone can leave all braces slack and the frame unstable, although its sway tightens them.
            if (SwayForces(loadCase, equilibrium) is [_, ..] forces)
            {
                var swayed = loadCase with { Loads = [.. loadCase.Loads, .. forces] };
                search.Settle(state => FirstOrder(state.Frame(), state.Carrying(swayed), run));
            }

            equilibrium = search.Settle(state => (result = InSecondOrder(state, loadCase, run)).State);
        }

        result = search.State.Describe(result ?? Analyse(search.State, loadCase, run), loadCase);
        if (search.Idle(equilibrium) is [_, ..] idle && (search.State.Open.Count > 0 || loadCase.BucklingModes > 0))
            result.Warnings = [.. result.Warnings, OfIdle(idle, run)];
        if (result.Buckling is [var lowest, ..])
            result.Warnings = [.. result.Warnings, .. SlackBracing.Warnings(result, lowest)];
        return result;
    }

    public static StaticState FirstOrder(Frame frame, LoadCase loadCase, AnalysisRun run)
    {
        var model = new FrameModel(frame);
        using var solver = new FirstOrderSolver(model, new MechanismCheck(model, run.Token));
        return solver.Solve(new(model, loadCase), run, warnings: []);
    }

    /// <summary>The pairs of forces N·φ with which the first-order axial forces act on the inclined members.</summary>
    private static NodeLoad[] SwayForces(LoadCase loadCase, StaticState firstOrder) =>
    [
        .. from sway in loadCase.Imperfections.OfType<SwayImperfection>()
           from member in firstOrder.Members
           let bar = member.Bar
           let force = member.ForcesAt(bar.Length / 2).NormalForce * bar.Axes.X.Z
               * new VectorXYZ(sway.AlongX, sway.AlongY, 0)
           from load in (NodeLoad[])[new(bar.Member.From, force), new(bar.Member.To, -force)]
           select load,
    ];

    /// <summary>Adds the state to a refusal, since it may well be the cause.</summary>
    private static FrameResult InSecondOrder(ContactState state, LoadCase loadCase, AnalysisRun run)
    {
        try
        {
            return Analyse(state, loadCase, run);
        }
        catch (NoSolutionException refusal) when (state.Open.Count > 0)
        {
            throw new NoSolutionException(
                $"{refusal.Message} Slack or lifted in that state: {Contact.List(state.Open)}. If a small sway would "
                + "tighten a brace among them, give a sway imperfection in that direction.",
                refusal)
            {
                Subject = refusal.Subject,
            };
        }
    }

    /// <summary>
    /// A tie can be compressed in a trial state, or in the first-order forces of the state that second order has found.
    /// It would buckle at once, which says nothing about the frame. So such a tie is kept straight.
    /// </summary>
    private static FrameResult Analyse(ContactState state, LoadCase loadCase, AnalysisRun run)
    {
        FrameResult With(IEnumerable<Bar> straight)
        {
            var linear = state with { KeptStraight = [.. straight] };
            return FrameAnalysis.Run(linear.Frame(), [linear.Carrying(loadCase)], run.Options, run.Token)[0];
        }

        Bar[] ties = [.. state.Model.Bars.Where(bar => bar.Member.Only == AxialForceKind.Tension).Except(state.Slack)];
        Bar[] Compressed(StaticState forces) =>
            [.. ties.Where(bar => new MemberContact(bar).ForceIn(forces) < -forces.ForceNoise)];
        FrameResult result;
        try
        {
            result = With([]);
        }
        catch (NoSolutionException) when (loadCase.SecondOrder && ties.Length > 0)
        {
            result = With(ties);
            return With(Compressed(result.FirstOrder).Union(Compressed(result.State)));
        }

        return Compressed(result.FirstOrder) is [_, ..] compressed ? With(compressed) : result;
    }

    private static AnalysisWarning OfIdle(Contact[] idle, AnalysisRun run) => new(
        WarningCodes.Assumed,
        $"{run.Label}: no force acts in {Contact.List(idle)}, which could as well be slack or lifted. They were taken "
        + "as acting. The forces do not depend on that, but the frame may have play, and its buckling factors and "
        + "frequencies may be lower. Add a small lateral load that decides the state.")
    {
        Subject = idle[0].Subject with { LoadCase = run.LoadCase },
    };
}
