namespace BaustatikFem;

/// <summary>
/// All combinations of some actions by a rule. Their number grows exponentially with the load cases, but the one that
/// governs a linear effect is found in one pass: each load case acts where it adds to the effect, and the action leads
/// that gains most by leading.
/// </summary>
internal sealed class RuleCombinations : ICombinationSet
{
    private readonly CombinationFormula[] formulas;
    private readonly int[] permanent;
    private readonly (LoadAction Action, int[] Cases)[] variable;

    public RuleCombinations(LoadEnvelope envelope, IReadOnlyList<LoadAction> actions)
    {
        formulas = CombinationFormula.Of(envelope);
        LoadCases = [.. actions.OrderBy(action => !action.IsPermanent).SelectMany(action => action.LoadCases)];
        if (LoadCases.Length == 0)
            throw envelope.Refusal("no load case belongs to an action. Give each load case its action.");
        Dictionary<string, int> indices = [];
        foreach (string name in LoadCases)
        {
            if (!indices.TryAdd(name, indices.Count))
                throw envelope.Refusal($"the actions name the load case '{name}' twice. Give it one action.");
        }

        int[] CasesOf(LoadAction action) => [.. action.LoadCases.Select(name => indices[name])];
        permanent = [.. actions.Where(action => action.IsPermanent).SelectMany(CasesOf)];
        variable = [.. actions.Where(action => !action.IsPermanent).Select(action => (action, CasesOf(action)))];
    }

    /// <summary>The names of the load cases, in the order of the factors.</summary>
    public string[] LoadCases { get; }

    public double Largest(ReadOnlySpan<double> effects, int sign) => Worst(effects, sign).Value;

    public FactorSet Governing(ReadOnlySpan<double> effects, int sign)
    {
        var (_, formula, leading) = Worst(effects, sign);
        double[] factors = new double[LoadCases.Length];
        foreach (int i in permanent)
            factors[i] = sign * effects[i] >= 0 ? formula.Unfavourable : formula.Favourable;
        foreach (var (action, cases) in variable)
        {
            double adverse = AdverseEffect(action, cases, effects, sign);
            foreach (int i in cases)
            {
                if (sign * effects[i] <= 0 || (action.IsExclusive && sign * effects[i] < adverse))
                    continue;
                factors[i] = FactorOn(action, formula, leading);
                if (action.IsExclusive)
                    break;
            }
        }

        return new(factors, leading?.Name);
    }

    /// <summary>Every combination once. They are made as they are asked for, since there may be too many.</summary>
    public IEnumerable<FactorSet> All() => formulas.SelectMany(formula =>
    {
        var leaders = variable.Select(entry => entry.Action).Where(action => formula.Leading?.Invoke(action) > 0);
        return leaders.Prepend(null).SelectMany(leading => LedBy(leading, formula));
    }).Distinct();

    private static double FactorOn(LoadAction action, CombinationFormula formula, LoadAction? leading) =>
        ReferenceEquals(action, leading) ? formula.Leading!(action) : formula.Accompanying(action);

    /// <summary>The most that an action can add to an effect, with the factor 1.</summary>
    private static double AdverseEffect(LoadAction action, int[] cases, ReadOnlySpan<double> effects, int sign)
    {
        double adverse = 0;
        foreach (int i in cases)
        {
            if (sign * effects[i] is > 0 and var effect)
                adverse = action.IsExclusive ? Math.Max(adverse, effect) : adverse + effect;
        }

        return adverse;
    }

    private (double Value, CombinationFormula Formula, LoadAction? Leading) Worst(
        ReadOnlySpan<double> effects, int sign)
    {
        (double Value, CombinationFormula, LoadAction?) worst = (double.NegativeInfinity, formulas[0], null);
        foreach (var formula in formulas)
        {
            double sum = 0, gain = 0;
            LoadAction? leading = null;
            foreach (int i in permanent)
                sum += sign * effects[i] * (sign * effects[i] >= 0 ? formula.Unfavourable : formula.Favourable);
            foreach (var (action, cases) in variable)
            {
                double adverse = AdverseEffect(action, cases, effects, sign);
                double accompanying = formula.Accompanying(action) * adverse;
                double asLeader = (formula.Leading?.Invoke(action) ?? 0) * adverse;
                sum += accompanying;
                if (asLeader > 0 && (leading is null || asLeader - accompanying > gain))
                    (leading, gain) = (action, asLeader - accompanying);
            }

            if (sum + gain > worst.Value)
                worst = (sum + gain, formula, leading);
        }

        return worst;
    }

    /// <summary>Where a formula has a leading action, only the permanent loads can act without one.</summary>
    private IEnumerable<FactorSet> LedBy(LoadAction? leading, CombinationFormula formula)
    {
        // Each choice is a list of options, and each option puts a factor on one load case. The choices of the leading
        // action come first and so change fastest, which keeps the runs short in which it is absent.
        List<(int Case, double Factor)[]> choices = [];
        var acting = leading is null && formula.Leading is not null ? [] : variable;
        foreach (var (action, cases) in acting.OrderBy(entry => !ReferenceEquals(entry.Action, leading)))
        {
            double factor = FactorOn(action, formula, leading);
            if (factor == 0 || cases.Length == 0)
                continue;
            if (action.IsExclusive)
                choices.Add([(cases[0], 0), .. cases.Select(i => (i, factor))]);
            else
                choices.AddRange(cases.Select(i => new[] { (i, 0.0), (i, factor) }));
        }

        choices.AddRange(permanent.Select(
            i => new[] { (i, formula.Unfavourable), (i, formula.Favourable) }.Distinct().ToArray()));
        int[]? leadingCases = Array.Find(variable, entry => ReferenceEquals(entry.Action, leading)).Cases;
        return leadingCases is [] ? [] : Product(choices)
            .Where(factors => leadingCases is null || Array.Exists(leadingCases, i => factors[i] != 0))
            .Select(factors => new FactorSet(factors, leading?.Name));
    }

    /// <summary>Every way to take one option of each choice, counted through like the digits of a number.</summary>
    private IEnumerable<double[]> Product(List<(int Case, double Factor)[]> choices)
    {
        int[] taken = new int[choices.Count];
        while (true)
        {
            double[] factors = new double[LoadCases.Length];
            for (int i = 0; i < taken.Length; i++)
                factors[choices[i][taken[i]].Case] = choices[i][taken[i]].Factor;
            yield return factors;

            int digit = 0;
            while (digit < taken.Length && ++taken[digit] == choices[digit].Length)
                taken[digit++] = 0;
            if (digit == taken.Length)
                yield break;
        }
    }
}
