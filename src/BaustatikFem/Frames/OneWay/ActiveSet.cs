namespace BaustatikFem;

/// <summary>
/// Finds the slack members and lifted supports of one load case by the primal active-set method. It minimises the
/// potential energy over gaps that are not negative. The energy falls with every step, so no state can come back, and
/// no state on the way is a mechanism.
/// </summary>
internal sealed class ActiveSet(FrameModel model, Contact[] contacts, CaseLoads loads, AnalysisRun run)
{
    // A force or a gap below this share of the largest force or displacement is round-off.
    private const double RoundOff = 1e-9;

    // A gap that changes by less than this, as another one opens by 1, takes no part in that mechanism.
    private const double LeastRate = 1e-6;

    private readonly double[] gaps = new double[contacts.Length];
    private bool[] isOpen = new bool[contacts.Length];

    public ContactState State => StateOf(isOpen);

    /// <summary>Iterates from the present state until all forces and gaps have the right sign.</summary>
    /// <param name="solve">Equilibrium in a state, in first or in second order.</param>
    /// <returns>The equilibrium in the final <see cref="State"/>.</returns>
    /// <exception cref="NoSolutionException">The frame becomes a mechanism, or has no consistent state.</exception>
    public StaticState Settle(Func<ContactState, StaticState> solve)
    {
        List<(bool[] IsOpen, double Violation)> visited = [];
        while (true)
        {
            var state = solve(State);
            if (CloseFirstGaps(state))
                continue;
            double[] forces = [.. contacts.Select((contact, i) => isOpen[i] ? 0 : contact.ForceIn(state))];
            int[] wrong = [.. Indices.Where(i => forces[i] < -NoiseOf(state)).OrderBy(i => forces[i])];
            if (wrong.Length == 0)
                return state;
            if (visited.Exists(earlier => earlier.IsOpen.SequenceEqual(isOpen)))
            {
                // A member that also bends loses more than its axial stiffness, and can be wrong in both states.
                var best = visited.MinBy(earlier => earlier.Violation);
                isOpen = best.Violation <= run.Tolerance ? best.IsOpen : throw Undecided(contacts[wrong[0]]);
                return solve(State);
            }

            visited.Add(([.. isOpen], -forces[wrong[0]] / state.ForceScale));
            if (OpenWhileStable(wrong))
                continue;

            // The bending of rods with rigid ends leaves a trace of compression in a brace that the frame needs.
            if (visited[^1].Violation <= run.Tolerance && MechanismIn(StateOf(Opening([wrong[0]]))) is null)
                return state;
            FollowMechanism(wrong[0]);
        }
    }

    /// <summary>The contacts that are closed but carry nothing, and so could as well be open.</summary>
    public Contact[] Idle(StaticState state) =>
        [.. contacts.Where((contact, i) => !isOpen[i] && contact.ForceIn(state) <= NoiseOf(state))];

    private IEnumerable<int> Indices => Enumerable.Range(0, contacts.Length);

    /// <summary>
    /// A frame that only the bending of its rods holds is as good as a mechanism. So ties count as hinged in that test,
    /// unless the frame needs their rigid ends from the start.
    /// </summary>
    private Bar[] HingedTies
    {
        get
        {
            if (field is not null)
                return field;
            Bar[] ties = [.. contacts.OfType<MemberContact>().Where(each => each.IsTie).Select(each => each.Bar)];
            return field = MechanismIn(new(model, Open: []) { KeptStraight = ties }) is null ? ties : [];
        }
    }

    private static double NoiseOf(StaticState state) => Math.Max(state.ForceNoise, RoundOff * state.ForceScale);

    private ContactState StateOf(bool[] open) => new(model, [.. contacts.Where((_, i) => open[i])]);

    private bool[] Opening(int[] further)
    {
        bool[] open = [.. isOpen];
        Array.ForEach(further, i => open[i] = true);
        return open;
    }

    /// <summary>
    /// Moves the gaps toward those of a solution, as far as none becomes negative. True if that closes any.
    /// </summary>
    private bool CloseFirstGaps(StaticState state)
    {
        double[] target = [.. contacts.Select((contact, i) => isOpen[i] ? contact.GapIn(state, loads) : 0)];
        double noise =
            RoundOff * Enumerable.Range(0, model.Positions.Length).Max(i => state.Shape.OfNode(i).Translation.Length);
        double[] steps =
            [.. Indices.Select(i => target[i] < -noise ? gaps[i] / (gaps[i] - target[i]) : double.MaxValue)];
        double step = Math.Min(steps.Min(), 1);
        foreach (int i in Indices)
        {
            isOpen[i] &= steps[i] > step + RoundOff;
            gaps[i] = isOpen[i] ? Math.Max(0, gaps[i] + step * (target[i] - gaps[i])) : 0;
        }

        return steps.Min() <= 1;
    }

    /// <summary>Opens as many of the contacts as leave no mechanism, the first ones first. False if none.</summary>
    private bool OpenWhileStable(int[] candidates)
    {
        bool[] trial = Opening(candidates);
        if (MechanismIn(StateOf(trial) with { KeptStraight = HingedTies }) is null)
        {
            isOpen = trial;
            return true;
        }

        int half = candidates.Length / 2;
        return half > 0 && OpenWhileStable(candidates[..half]) | OpenWhileStable(candidates[half..]);
    }

    /// <summary>Opens a contact that the frame needs, and lets the frame move until another gap closes.</summary>
    private void FollowMechanism(int opening)
    {
        LoadCase unitGap = new(run.LoadCase, contacts[opening].UnitGap());
        var motion = OneWayAnalysis.FirstOrder(State.Frame(), unitGap, run);
        var atRest = new CaseLoads(model, unitGap with { Loads = [.. unitGap.Loads.OfType<ImposedDisplacement>()] });
        double[] rates = [.. contacts.Select((contact, i) => isOpen[i] ? contact.GapIn(motion, atRest) : 0)];
        (isOpen[opening], rates[opening]) = (true, 1);
        if (Indices.Where(i => rates[i] < -LeastRate).ToArray() is [_, ..] closing)
        {
            int first = closing.MinBy(i => gaps[i] / -rates[i]);
            double step = gaps[first] / -rates[first];
            foreach (int i in Indices)
                gaps[i] = Math.Max(0, gaps[i] + step * rates[i]);
            isOpen[first] = false;
        }

        if (MechanismIn(State) is { } mechanism)
        {
            Contact[] involved = [.. contacts.Where((_, i) => isOpen[i] && rates[i] > LeastRate)];
            throw new NoSolutionException(
                $"{run.Label}: these loads need a force of the wrong sign from {Contact.List(involved)}. A member "
                + $"then goes slack, and a support lifts off. {mechanism.Message}",
                mechanism)
            {
                Subject = contacts[opening].Subject with { LoadCase = run.LoadCase },
            };
        }
    }

    private NoSolutionException? MechanismIn(ContactState state)
    {
        try
        {
            run.Token.ThrowIfCancellationRequested();
            _ = new MechanismCheck(new(state.Frame()), run.Token);
            return null;
        }
        catch (NoSolutionException mechanism)
        {
            return mechanism;
        }
    }

    private NoSolutionException Undecided(Contact contact) => new(
        $"{run.Label}: no state of the one-way members and supports is consistent: {contact.Label} has a force of the "
        + "wrong sign while it acts, and is needed again once it does not. Hinge the ends of one-way members. In "
        + "second order, the frame may also be near its critical load.")
    {
        Subject = contact.Subject with { LoadCase = run.LoadCase },
    };
}
