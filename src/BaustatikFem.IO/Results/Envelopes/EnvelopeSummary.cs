using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>One extreme of an envelope, as a row of a table.</summary>
/// <param name="Owner">The member or the node.</param>
/// <param name="Component">What is extreme.</param>
/// <param name="IsMax">True for the maximum, false for the minimum.</param>
/// <param name="Extreme">The value with its combination.</param>
internal sealed record ExtremeRow<T>(string Owner, NumberValue<T> Component, bool IsMax, GoverningValue<T> Extreme)
{
    public string Bound => IsMax ? "max" : "min";
}

/// <summary>What the text and the report both say about an envelope.</summary>
internal sealed class EnvelopeSummary
{
    /// <summary>The share of its scale below which a component is round-off, and gets no rows.</summary>
    private const double RoundOff = 1e-7;

    /// <summary>A member that is not covered ranks after those that fail, and before those that pass.</summary>
    private const double RankOfNotCovered = 1 + 1e-12;

    private readonly double span, force, translation;

    public EnvelopeSummary(EnvelopeResult result, bool isOverview)
    {
        (Result, IsOverview) = (result, isOverview);
        span = result.Members.Values.Max(member => member.Geometry.Length);
        force = result.Members.Values.Max(member => ForceComponent.All.Max(
            component => Largest(member.Forces, component) / Math.Pow(span, component.Dimension.LengthPower)));
        translation = result.Displacements.Values.Max(node => NodeValues.Displacements.Max(
            component => Largest(node, component) * Math.Pow(span, 1 - component.Dimension.LengthPower)));
        Checked = [.. result.Members.Values.Where(member => member.Check is not null).OrderByDescending(Rank)];
    }

    /// <summary>The displacement of a member's centroid, in global axes.</summary>
    public static IEnumerable<NumberValue<VectorXYZ>> TranslationComponents() =>
        NodeValues.Displacements.Take(3).Select(value => new NumberValue<VectorXYZ>(
            value.Key, value.Symbol, value.Dimension, value.Meaning, moved => value.Read(new(moved, default)))
        {
            Unit = value.Unit,
        });

    public EnvelopeResult Result { get; }

    /// <summary>True for the envelope of all load cases, which the model has not asked for.</summary>
    public bool IsOverview { get; }

    /// <summary>True for the rules under which the displacements matter most, and so come first.</summary>
    public bool IsForServiceability => Result.Envelope.Rule is not (null or CombinationRule.Ultimate);

    /// <summary>Whether load cases or combinations were left out, of which one could be worse.</summary>
    public bool IsIncomplete => Result.Warnings.Any(warning => warning.Code == WarningCodes.IncompleteEnvelope);

    /// <summary>The members that are checked, with the most critical first.</summary>
    public IReadOnlyList<MemberEnvelope> Checked { get; }

    /// <summary>The combination whose imperfections by the code are shown step by step: the one that governs.</summary>
    public LoadCombination? DerivedInSteps => Result.Envelope.Rule is null
        ? null
        : Checked.Select(member => member.CheckedCombination!).Concat(Result.Combinations)
            .FirstOrDefault(combination => CodeImperfection.StepsOf(combination.Derivations).Length > 0);

    public static double Rank(MemberEnvelope member) =>
        member.Check!.Utilisation ?? Math.Max(RankOfNotCovered, member.LargestCoveredUtilisation ?? 0);

    public static GoverningValue<T> Bound<T>(Extremes<T> extremes, NumberValue<T> component, bool isMax) => isMax
        ? extremes.Max(item => component.Read(item)!.Value)
        : extremes.Min(item => component.Read(item)!.Value);

    public static double Largest<T>(Extremes<T> extremes, NumberValue<T> component) => Math.Max(
        Math.Abs(Bound(extremes, component, isMax: true).Value), Math.Abs(Bound(extremes, component, false).Value));

    /// <summary>All rows by member or node; or, if they are too many, those with the extremes of the frame.</summary>
    public static List<ExtremeRow<T>> Shown<T>(List<ExtremeRow<T>> rows, int most) => rows.Count <= most
        ? [.. rows.GroupBy(row => row.Owner).SelectMany(same => same)]
        :
        [
            .. rows.GroupBy(row => (row.Component.Key, row.IsMax))
                .Select(same => same.MaxBy(row => row.IsMax ? row.Extreme.Value : -row.Extreme.Value)!),
        ];

    /// <summary>The sides to which a combination is inclined, such as "+X 1/283".</summary>
    public static IEnumerable<string> SwayOf(LoadCombination combination) =>
        from sway in combination.Imperfections.OfType<SwayImperfection>()
        from along in new[] { (Axis: "X", Angle: sway.AlongX), (Axis: "Y", Angle: sway.AlongY) }
        where along.Angle != 0
        select Invariant($"{(along.Angle > 0 ? "+" : "-")}{along.Axis} (1/{1 / Math.Abs(along.Angle):F0})");

    /// <summary>e0 of the mode by the code; negative against the loads.</summary>
    public static double? AmplitudeOf(LoadCombination combination) => combination.Derivations
        .SelectMany(rule => rule.Imperfections).OfType<ModeImperfection>().FirstOrDefault()?.Amplitude;

    public double ScaleOfForces(PhysicalDimension dimension) => force * Math.Pow(span, dimension.LengthPower);

    public double ScaleOfDisplacements(PhysicalDimension dimension) =>
        translation * Math.Pow(span, dimension.LengthPower - 1);

    public List<ExtremeRow<SectionForces>> Forces() => Rows(
        Result.Members.Select(member => (member.Key, member.Value.Forces)), ForceComponent.All, ScaleOfForces);

    public List<ExtremeRow<Reaction>> Reactions() =>
        Rows(Result.Reactions.Select(node => (node.Key, node.Value)), NodeValues.Reactions, ScaleOfForces);

    public List<ExtremeRow<Displacement>> Displacements() => Rows(
        Result.Displacements.Select(node => (node.Key, node.Value)), NodeValues.Displacements, ScaleOfDisplacements);

    public List<ExtremeRow<VectorXYZ>> Translations() => IsOverview ? [] : Rows(
        Result.Members.Select(member => (member.Key, member.Value.Translations)),
        [.. TranslationComponents()], ScaleOfDisplacements);

    /// <summary>The rule with its factors, and how the values and the checks were found.</summary>
    public IEnumerable<Phrase> Description()
    {
        var envelope = Result.Envelope;
        int count = Result.SolvedCombinations;
        if (envelope.Rule is null)
        {
            yield return new("The extremes of {0} load cases and combinations, each taken as it stands.", count);
            yield break;
        }

        yield return RuleOf(envelope);
        if (envelope.Xi is { } xi)
            yield return new("The worse of (6.10a) and (6.10b) is taken, with ξ = {0}.", xi);
        yield return envelope.SecondOrder ? "Second-order theory." : (Phrase)"First-order theory.";
        if (envelope.Imperfections.OfType<CodeImperfection>().Any())
            yield return "The imperfections are derived for each combination by EN 1993-1-1, 5.3.2.";
        if (envelope.Imperfections.Any(given => given is SwayImperfection or CodeImperfection { Bow: null }))
            yield return "Each combination is solved with the sway imperfection to both sides.";
        if (Result.Method == EnvelopeMethod.Superposition)
            yield return "Forces and displacements come from superposition, which covers every combination.";
        if (Result.Method == EnvelopeMethod.AllCombinations && !envelope.SecondOrder)
        {
            yield return new(
                "One-way members and supports rule out superposition, so all {0} combinations were solved.", count);
        }
        else if (Result.Method == EnvelopeMethod.AllCombinations)
            yield return new("Superposition does not hold, so all {0} combinations were solved.", count);
        else if (Result.CheckMethod == EnvelopeMethod.AllCombinations)
            yield return new("The members were checked in all {0} combinations.", count);
        else if (count > 0)
        {
            yield return new(
                "Not all combinations were solved, but only the {0} that govern in a linear analysis.", count);
        }
    }

    private static Phrase RuleOf(LoadEnvelope envelope)
    {
        var (upper, lower, variable) = CombinationFormula.PartialFactors(envelope);
        string code = envelope.Code == CombinationCode.Sia260 ? "SIA 260" : "EN 1990";
        return envelope.Rule switch
        {
            CombinationRule.Ultimate when envelope.Code == CombinationCode.Sia260 => new(
                "Ultimate limit state by SIA 260: {0} or {1} times each permanent load case, {2} times the leading "
                + "action, and ψ0 times the others.",
                upper, lower, variable),
            CombinationRule.Ultimate => new(
                "Ultimate limit state by EN 1990: {0} or {1} times each permanent load case, {2} times the leading "
                + "action, and {2}·ψ0 times the others.",
                upper, lower, variable),
            CombinationRule.Characteristic => new(
                "Characteristic combinations by {0}: the permanent loads, the leading action, and ψ0 times the others.",
                code),
            CombinationRule.Frequent => new(
                "Frequent combinations by {0}: the permanent loads, ψ1 times the leading action, and ψ2 times the "
                + "others.",
                code),
            _ => new("Quasi-permanent combinations by {0}: the permanent loads, and ψ2 times each action.", code),
        };
    }

    /// <summary>The maximum and the minimum of each component that is more than round-off.</summary>
    private static List<ExtremeRow<T>> Rows<T>(
        IEnumerable<(string Name, Extremes<T> Extremes)> owners,
        IReadOnlyList<NumberValue<T>> components,
        Func<PhysicalDimension, double> scaleOf) =>
    [
        .. from component in components
           from owner in owners
           where Largest(owner.Extremes, component) > RoundOff * scaleOf(component.Dimension)
           from isMax in (bool[])[true, false]
           select new ExtremeRow<T>(owner.Name, component, isMax, Bound(owner.Extremes, component, isMax)),
    ];
}
