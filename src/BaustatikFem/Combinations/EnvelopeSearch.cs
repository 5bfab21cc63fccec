namespace BaustatikFem;

/// <summary>Finds the extremes of results over a set of combinations.</summary>
/// <param name="cases">The solved load cases.</param>
/// <param name="set">The combinations, as factors on those load cases.</param>
/// <param name="name">Gives the combination that a set of factors stands for.</param>
internal sealed class EnvelopeSearch(SolvedCases cases, ICombinationSet set, Func<FactorSet, LoadCombination> name)
{
    public SolvedCases Cases => cases;

    /// <summary>The search among load cases of which one acts at a time.</summary>
    public static EnvelopeSearch Among(SolvedCases cases, IReadOnlyList<LoadCombination> combinations) =>
        new(cases, new Alternatives(), chosen => combinations[Array.IndexOf(chosen.Factors, 1.0)]);

    public Extremes<Reaction> Reaction(string node) => AtNode(Components.OfReaction, cases.ReactionAt(node));

    public Extremes<Displacement> Displacement(string node) =>
        AtNode(Components.OfDisplacement, cases.DisplacementAt(node));

    /// <summary>
    /// Searches a member at once, which may be done in parallel. The function that is returned names the combinations,
    /// and is to be called in the order of the members, so that the names do not depend on the threads.
    /// </summary>
    public Func<Extremes<SectionForces>> Forces(string member) =>
        Along(member, Components.OfForces, cases.ForcesIn(member));

    /// <inheritdoc cref="Forces"/>
    public Func<Extremes<VectorXYZ>> Translations(string member) =>
        Along(member, Components.OfTranslation, cases.TranslationsOf(member));

    public IReadOnlyList<(double X, SectionForces Max, SectionForces Min)> Diagram(string member)
    {
        var components = Components.OfForces;
        SectionForces Bound(Effects effects, int sign) => components.Create(
            [.. Enumerable.Range(0, components.Count).Select(k => sign * set.Largest(effects[k], sign) + 0)]);
        var samples = cases.SamplingOf(member).Sample(cases.ForcesIn(member)).SelectMany(part => part.Values);
        return [.. samples.Select(effects => (effects.X!.Value, Bound(effects, 1), Bound(effects, -1)))];
    }

    private Extremes<T> AtNode<T>(Components<T> components, Effects effects) => Find(components, (_, _) => effects)();

    private Func<Extremes<T>> Along<T>(string member, Components<T> components, Func<double, double, Effects> effectsAt)
    {
        var sampling = cases.SamplingOf(member);
        var parts = sampling.Sample(effectsAt);
        return Find(components, (k, sign) => sampling.Peak(parts, effects => set.Largest(effects[k], sign)));
    }

    private Func<Extremes<T>> Find<T>(Components<T> components, Func<int, int, Effects> peakOf)
    {
        var found = new (double Value, double? X, FactorSet Factors, T Concurrent)[2 * components.Count];
        for (int i = 0; i < found.Length; i++)
        {
            var (component, sign) = (i / 2, i % 2 == 0 ? 1 : -1);
            var effects = peakOf(component, sign);
            var factors = set.Governing(effects[component], sign);
            found[i] = (factors.Apply(effects[component]), effects.X, factors, effects.In(factors, components));
        }

        return () => new(components, Array.ConvertAll(
            found, peak => new GoverningValue<T>(peak.Value, peak.X, name(peak.Factors), peak.Concurrent)));
    }
}
