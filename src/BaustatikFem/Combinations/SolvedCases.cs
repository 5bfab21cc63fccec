namespace BaustatikFem;

/// <summary>Solved load cases of one frame, whose results are read side by side.</summary>
internal sealed class SolvedCases
{
    private readonly double[] forceScales, displacementScales;
    private readonly double typicalLength;

    public SolvedCases(IReadOnlyList<FrameResult> results)
    {
        Results = results;
        typicalLength = results[0].FirstOrder.Model.TypicalLength;
        forceScales = [.. results.Select(result => result.FirstOrder.ForceScale)];
        displacementScales = [.. results.Select(result => result.Displacements.Values
            .Max(node => node.Translation.Length + node.Rotation.Length * typicalLength))];
    }

    private SolvedCases(SolvedCases all, int[] indices)
    {
        Results = Array.ConvertAll(indices, i => all.Results[i]);
        typicalLength = all.typicalLength;
        forceScales = Array.ConvertAll(indices, i => all.forceScales[i]);
        displacementScales = Array.ConvertAll(indices, i => all.displacementScales[i]);
    }

    public IReadOnlyList<FrameResult> Results { get; }

    public FrameResult First => Results[0];

    public SolvedCases Only(int[] indices) => new(this, indices);

    public Effects ReactionAt(string node) =>
        Effects.Of(Components.OfReaction, forceScales, typicalLength, i => Results[i].Reactions[node]);

    public Effects DisplacementAt(string node) =>
        Effects.Of(Components.OfDisplacement, displacementScales, typicalLength, i => Results[i].Displacements[node]);

    /// <summary>A function of the place at which to evaluate, and of the place to report.</summary>
    public Func<double, double, Effects> ForcesIn(string member) =>
        Along(member, Components.OfForces, forceScales, (result, x) => result.ForcesAt(x));

    /// <inheritdoc cref="ForcesIn"/>
    public Func<double, double, Effects> TranslationsOf(string member) => Along(
        member, Components.OfTranslation, displacementScales, (result, x) => result.DisplacementAt(x).Translation);

    public MemberSampling SamplingOf(string member) => new(
        Results.Select(result => result.State.Members[result.State.Model.MemberNames.IndexOf(member)]),
        First.Members[member].Length);

    private Func<double, double, Effects> Along<T>(
        string member, Components<T> components, double[] scales, Func<MemberResult, double, T> resultAt)
    {
        MemberResult[] members = [.. Results.Select(result => result.Members[member])];
        return (x, reported) => Effects.Of(components, scales, typicalLength, i => resultAt(members[i], x), reported);
    }
}
