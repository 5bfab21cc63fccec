namespace BaustatikFem;

/// <summary>The lowest modes under one effect of the forces.</summary>
/// <param name="Modes">By ascending factor.</param>
/// <param name="IsComplete">True where the frame has no further modes.</param>
internal sealed record ModeList(ModeParticipation[] Modes, bool IsComplete)
{
    /// <summary>The solution that the modes come from; null where no force could cause any.</summary>
    public BucklingSolution? Solution { get; init; }

    public double LowestFactor => Modes is [var lowest, ..] ? lowest.Factor : double.PositiveInfinity;

    /// <summary>Whether there may be modes below a factor that the list does not hold.</summary>
    public bool MayMissBelow(double factor) => !IsComplete && Modes[^1].Factor < factor;
}

/// <summary>The buckling analyses that the checks of one load case need, each run when it is first asked for.</summary>
/// <remarks>
/// A post, here, is any member that carries a load to a beam by its axial force and rotates with that beam as a rigid
/// body: a stub column on the top flange, a hanger below it, or the strut of an underslung beam.
/// </remarks>
internal sealed class BucklingAnalyses(
    FrameResult result, LoadedMember[] members, MemberLine[] lines, CancellationToken cancellation)
{
    // Time grows with the number of modes. Members that buckle in none of these get the highest factor as a bound.
    private const int MostModes = 16;

    // The eigenvalue solver works on blocks of this many vectors, so that many modes for each member cost little more.
    private const int ModesPerMember = 4;

    // A critical value that is wrong by 1 % changes χ by at most as much.
    private const double LargestError = 0.01;

    // Axial forces whose P-Δ work is below this share of a mode's energy change its factor by less than the tolerance.
    private const double NegligibleChordWork = 1e-4;

    private readonly Dictionary<BucklingEffect, ModeList> lists = [];

    /// <summary>What the analyses so far had to assume.</summary>
    public List<AnalysisWarning> Warnings { get; } = [];

    /// <summary>
    /// The modes for Mcr. They leave out the axial forces, which the interaction formulas deal with. But the axial
    /// force in a post or a hanger is a load on the beam, and gives that load its height. Those forces are kept.
    /// </summary>
    public ModeList LateralTorsional =>
        field ??= HasPosts ? Solve(BucklingEffect.Bending, PostShares) : Under(BucklingEffect.Bending);

    /// <summary>The modes of the axial forces, without what <see cref="LateralTorsional"/> has taken over.</summary>
    public ModeList AxialWithoutPosts =>
        field ??= Solve(BucklingEffect.Axial, Array.ConvertAll(PostShares, share => -share));

    public bool HasPosts => Array.Exists(PostShares, share => share > 0);

    /// <summary>By member, the share of its axial force that counts in <see cref="LateralTorsional"/>.</summary>
    public double[] PostShares => field ??= FindPostShares();

    /// <exception cref="NoSolutionException">The analysis fails, or cannot be trusted.</exception>
    public ModeList Under(BucklingEffect effect)
    {
        if (!lists.TryGetValue(effect, out var list))
            lists[effect] = list = Solve(effect, null);
        return list;
    }

    /// <summary>The lowest factor of the axial forces, lowered by the deflections that come before it.</summary>
    public double LoweredAxialFactor()
    {
        if (Under(BucklingEffect.Axial) is not { Modes.Length: > 0, Solution: { } solution })
            return double.PositiveInfinity;
        var mesh = result.FirstOrder.Mesh;
        SystemSolver? elastic = null;
        try
        {
            SystemSolver Factorize() =>
                elastic = SystemSolver.Create(
                    new CondensedSystem(mesh.Unknowns, mesh.Parts(geometric: _ => null), shift: 0), cancellation);
            return PrebucklingEstimate.LowestFactor(solution, Factorize);
        }
        finally
        {
            elastic?.Dispose();
        }
    }

    private ModeList Solve(BucklingEffect effect, double[]? chordShares)
    {
        int bent = members.Count(
            member => member.FirstOrder.ActionFor(BucklingType.LateralTorsional, member.Section) > 0);
        int compressed = members.Count(member => member.FirstOrder.Compression > 0);

        // A single column needs three modes, for its two axes and its twist. A single beam needs one.
        int count = Math.Min(MostModes, effect switch
        {
            BucklingEffect.All => ModesPerMember * (bent + compressed),
            BucklingEffect.Axial => ModesPerMember * (compressed - 1) + 3,
            BucklingEffect.Bending => ModesPerMember * (bent - 1) + 1,
            _ => ModesPerMember * (compressed - 1) + 1,
        });
        if (count <= 0)
            return new([], IsComplete: true);

        var solution = result.Buckle(effect, count, chordShares, cancellation);
        var modes = solution.Modes(count);
        if (solution.Warnings.Any(warning => warning.Code == WarningCodes.UnconfirmedModes)
            || modes.Any(mode => mode.Error > LargestError))
        {
            throw new NoSolutionException("The buckling factors are not accurate enough for a check.");
        }

        Warnings.AddRange(solution.Warnings);
        if (effect == BucklingEffect.Axial && chordShares is null && modes.Count > 0)
            Warnings.AddRange(SlackBracing.Warnings(result, modes[0]).Except(result.Warnings));
        Warnings.AddRange(MaterialWarnings.OfAssumedShearModulus(result.FirstOrder.Model, modes));
        return new([.. modes.Select(mode => new ModeParticipation(mode, members))], modes.Count < count)
        {
            Solution = solution,
        };
    }

    /// <summary>
    /// A post turns with the beam as a rigid body, so its axial force does more work than it stores as strain. A column
    /// that bends stores more, and so does the beam itself. The share falls from 1 to 0 as that energy grows from half
    /// of the work to all of it, so that nothing jumps.
    /// </summary>
    private double[] FindPostShares()
    {
        var shares = new double[members.Length];
        foreach (var mode in Under(BucklingEffect.Bending).Modes)
        {
            foreach (var line in lines)
            {
                double work = Math.Abs(line.ChordWork(mode));
                double own = line.Members.Select(mode.EnergyOf).Sum(energy => energy.TotalStrain + energy.Lateral.Work);
                if (work <= Math.Max(NegligibleChordWork * mode.TotalStrain, own))
                    continue;

                // Above the critical axial load every column does more work than it stores, so it is judged at that
                // load.
                work *= Math.Min(1, Under(BucklingEffect.Axial).LowestFactor / mode.Factor);
                foreach (int i in line.Members.Select(member => member.Bar.Index))
                    shares[i] = Math.Max(shares[i], Math.Min(1, 2 * (1 - own / work)));
            }
        }

        return shares;
    }
}
