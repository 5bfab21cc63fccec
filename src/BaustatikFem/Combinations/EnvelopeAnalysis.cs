using static System.FormattableString;

namespace BaustatikFem;

/// <summary>Decides what has to be solved for an envelope, solves it, and gathers the extremes.</summary>
internal sealed class EnvelopeAnalysis(
    Frame frame, LoadEnvelope envelope, FrameOptions options, CancellationToken cancellation)
{
    /// <summary>So many combinations are solved one after another, and share a factorization.</summary>
    private const int CombinationsPerTask = 4;

    /// <summary>The checks of so many combinations are held at once, before all but the governing ones go.</summary>
    private const int CombinationsPerRound = 64;

    private readonly List<LoadCombination> combinations = [];
    private readonly Dictionary<FactorSet, LoadCombination> byFactors = [];
    private readonly GoverningChecks checks = new();
    private readonly EnvelopeWarnings warnings = new(envelope);
    private Dictionary<string, LoadCase> loadCases = [];
    private EnvelopeMethod method = EnvelopeMethod.AllCombinations, choice = EnvelopeMethod.AllCombinations;
    private int solvedCount;

    public Func<FrameResult, IReadOnlyDictionary<string, MemberCheck>?>? Check { get; init; }

    /// <summary>Load cases of this frame that are solved already, by name.</summary>
    public IReadOnlyDictionary<string, FrameResult> Known { get; init; } = new Dictionary<string, FrameResult>();

    /// <summary>
    /// For a list whose extremes are known load case by load case: the indices of those that can govern the forces of
    /// a member. Only these are then searched, and the members get no translations.
    /// </summary>
    public Func<string, int[]>? Shortlist { get; init; }

    private bool IsChecked =>
        Check is not null && envelope is { IsChecked: true, Rule: null or CombinationRule.Ultimate };

    public EnvelopeResult Run(LoadCase[] cases, LoadAction[] actions)
    {
        envelope.RequireValid();
        if (cases.GroupBy(loadCase => loadCase.Name).FirstOrDefault(same => same.Count() > 1) is { } repeated)
            throw envelope.Refusal($"two load cases are named '{repeated.Key}'. Rename one.");
        loadCases = cases.ToDictionary(loadCase => loadCase.Name);
        foreach (var result in Known.Values)
            warnings.PassOver(result);
        try
        {
            return envelope.Rule is null ? OfList() : OfRule(new(envelope, actions));
        }
        catch (NoSolutionException fault)
        {
            throw new NoSolutionException($"{envelope.Label}: {fault.Message}", fault) { Subject = fault.Subject };
        }
    }

    private LoadCase Named(string name) => loadCases.GetValueOrDefault(name)
        ?? throw envelope.Refusal($"there is no load case '{name}'. Add it, or correct the name.");

    private EnvelopeResult OfList()
    {
        LoadCase[] listed = [.. envelope.LoadCases.Distinct().Select(Named)];
        combinations.AddRange(listed.Select(loadCase =>
            new LoadCombination(loadCase.Name, [(1, loadCase.Name)], null) { Imperfections = loadCase.Imperfections }));
        return Gather(EnvelopeSearch.Among(SolveAndCheck(listed), combinations), rule: null);
    }

    private EnvelopeResult OfRule(RuleCombinations rule)
    {
        LoadCase[] parts = Array.ConvertAll(rule.LoadCases, Named);
        warnings.AddLoadCases(parts, [.. loadCases.Keys.Except(rule.LoadCases)]);
        warnings.AddOneSidedImperfections();
        bool hasOneWayParts = Contact.AnyIn(frame), addsUp = !hasOneWayParts && !envelope.SecondOrder;
        Lazy<SolvedCases> linear = new(() => SolveLinear(parts, hasOneWayParts));
        if (!addsUp || IsChecked)
        {
            var solved = SolveAndCheck(Choose(rule, linear, addsUp));
            if (!addsUp)
            {
                method = choice;
                return Gather(EnvelopeSearch.Among(solved, combinations), rule);
            }
        }

        method = EnvelopeMethod.Superposition;
        return Gather(
            new(linear.Value, rule, factors => byFactors.GetValueOrDefault(factors) ?? Add(rule, factors, [])), rule);
    }

    private SolvedCases SolveLinear(LoadCase[] parts, bool hasOneWayParts)
    {
        bool IsKnown(LoadCase part) => !hasOneWayParts && !part.SecondOrder && Known.ContainsKey(part.Name);
        LoadCase[] missing =
            [.. parts.Where(part => !IsKnown(part)).Select(part => new LoadCase(part.Name, part.Loads))];
        var solved = (missing.Length == 0 ? [] : ActingBothWays().Analyse(missing, options, cancellation))
            .ToDictionary(result => result.LoadCase.Name);
        foreach (var result in hasOneWayParts ? [] : solved.Values.Where(own => !Known.ContainsKey(own.LoadCase.Name)))
            warnings.AddAnalysis(result);
        return new([.. parts.Select(part => solved.GetValueOrDefault(part.Name) ?? Known[part.Name])]);
    }

    private Frame ActingBothWays() => frame with
    {
        Members = [.. frame.Members.Select(member => member with { Only = null })],
        Supports = [.. frame.Supports.Select(support => support with { PushOnly = Freedoms.None })],
    };

    /// <summary>All combinations if they are within the limit, or else those that can govern.</summary>
    private LoadCase[] Choose(RuleCombinations rule, Lazy<SolvedCases> linear, bool addsUp)
    {
        int limit = envelope.MaxCombinations;
        var sides = SwayDirections.Of(envelope.Imperfections);
        List<(FactorSet Factors, Imperfection[] Imperfections)> UpToLimit(IEnumerable<FactorSet> sets) =>
            [.. sets.SelectMany(_ => sides, (set, imperfections) => (set, imperfections)).Take(limit + 1)];

        var chosen = UpToLimit(rule.All());
        if (chosen.Count > limit)
        {
            choice = EnvelopeMethod.SelectedCombinations;
            chosen = UpToLimit(new CombinationSelection(rule, linear.Value, limit).Select(!addsUp, cancellation));
            if (chosen.Count > limit)
            {
                throw envelope.Refusal(
                    Invariant($"more than {limit} combinations can govern, and each would have to be solved, since ")
                    + (addsUp ? "member checks" : "results in second order or with one-way parts")
                    + " do not add up. Join load cases that act together, make an action exclusive, list the "
                    + "combinations yourself, or raise 'maxCombinations'.");
            }

            warnings.AddSelection(chosen.Count, concernsChecksOnly: addsUp);
        }

        return [.. chosen.Select(entry => LoadCaseOf(Add(rule, entry.Factors, entry.Imperfections)))];
    }

    private LoadCombination Add(RuleCombinations rule, FactorSet set, Imperfection[] imperfections)
    {
        var acting = set.Factors.Zip(rule.LoadCases).Where(part => part.First != 0);
        combinations.Add(new(Invariant($"C{combinations.Count + 1}"), acting, set.LeadingAction)
        {
            Imperfections = imperfections,
        });
        return byFactors[set] = combinations[^1];
    }

    /// <summary>It is named by its formula, which is what a message about it must tell.</summary>
    private LoadCase LoadCaseOf(LoadCombination combination)
    {
        var parts = combination.Factors.Select(part => (part.Factor, loadCases[part.LoadCase]));
        var loadCase = LoadCase.Combine(combination.ToString(), parts);
        return loadCase.Loads.Count == 0 ? loadCase : loadCase with
        {
            SecondOrder = envelope.SecondOrder,
            Imperfections = combination.Imperfections,
            HasOppositeSway = !envelope.Imperfections.OfType<ModeImperfection>().Any(),
        };
    }

    /// <param name="cases">A load case for each of the combinations so far.</param>
    private SolvedCases SolveAndCheck(LoadCase[] cases)
    {
        bool IsKnown(LoadCase loadCase) => envelope.Rule is null && Known.ContainsKey(loadCase.Name);
        (FrameResult Result, IReadOnlyDictionary<string, MemberCheck>? Checks)[] Solve(LoadCase[] some)
        {
            var solved = Array.TrueForAll(some, IsKnown)
                ? [.. some.Select(loadCase => Known[loadCase.Name])]
                : frame.Analyse(some, options, cancellation);
            return [.. solved.Select(result => (result, IsChecked ? Check!(result) : null))];
        }

        List<FrameResult> results = [];

        // With one-way parts each combination has its own stiffness, and single ones share out more evenly.
        int perTask = Contact.AnyIn(frame) ? 1 : CombinationsPerTask;
        foreach (var round in cases.Chunk(perTask).Chunk(CombinationsPerRound / perTask))
        {
            var tasks = Parallelism.Map(round, Solve, cancellation: cancellation);
            foreach (var (result, found) in tasks.SelectMany(task => task))
            {
                var combination = combinations[results.Count];
                if (result.Derivations.Count > 0)
                {
                    combination.Imperfections = result.LoadCase.Imperfections;
                    combination.Derivations = result.Derivations;
                }

                checks.Add(combination, result, found);
                if (!IsKnown(result.LoadCase))
                    warnings.AddAnalysis(result);
                results.Add(result);
            }
        }

        solvedCount = results.Count;
        return new(results);
    }

    private EnvelopeResult Gather(EnvelopeSearch search, RuleCombinations? rule)
    {
        var first = search.Cases.First;
        string[] names = [.. first.Members.Keys];
        var found = Parallelism.Map(
            names,
            name =>
            {
                var own = Shortlist?.Invoke(name) is { } indices
                    ? EnvelopeSearch.Among(search.Cases.Only(indices), Array.ConvertAll(indices, i => combinations[i]))
                    : search;
                return (Forces: own.Forces(name), Translations: own == search ? own.Translations(name) : null);
            },
            cancellation: cancellation);
        var members = names.Zip(found).ToDictionary(
            entry => entry.First,
            entry => new MemberEnvelope(entry.First, search, entry.Second.Forces(), checks[entry.First])
            {
                Translations = entry.Second.Translations?.Invoke()!,
            });
        var reactions = first.Reactions.Keys.ToDictionary(node => node, search.Reaction);
        var displacements = first.Displacements.Keys.ToDictionary(node => node, search.Displacement);
        if (rule is not null && solvedCount == 0)
            VerifyTheory(members.Values);
        warnings.AddChecks(checks, names, solvedCount);
        return new(frame, envelope)
        {
            Method = method,
            CheckMethod = checks.Combinations > 0 ? choice : null,
            SolvedCombinations = solvedCount,
            Combinations = [.. combinations],
            Members = members.AsReadOnly(),
            Reactions = reactions.AsReadOnly(),
            Displacements = displacements.AsReadOnly(),
            Warnings = warnings.All,
        };
    }

    /// <summary>
    /// Load cases that are each within the theory may add up to one that is not. So the combination with the largest
    /// displacement along each axis is solved, for its warnings alone.
    /// </summary>
    private void VerifyTheory(IReadOnlyCollection<MemberEnvelope> members)
    {
        var furthest = Enumerable.Range(0, Components.OfTranslation.Count)
            .Select(axis => members.SelectMany(member => member.Translations.All.Skip(2 * axis).Take(2))
                .MaxBy(extreme => Math.Abs(extreme.Value))!)
            .Where(extreme => extreme.Value != 0).Select(extreme => extreme.Combination).Distinct();
        foreach (var result in frame.Analyse(furthest.Select(LoadCaseOf), options, cancellation))
            warnings.AddAnalysis(result, result.LoadSizeWarnings);
    }
}
