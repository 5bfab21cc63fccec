namespace BaustatikFem;

/// <summary>The extremes of one member over all combinations of an envelope.</summary>
public sealed class MemberEnvelope
{
    private readonly EnvelopeSearch search;
    private readonly GoverningChecks.Entry? governing;

    internal MemberEnvelope(
        string name, EnvelopeSearch search, Extremes<SectionForces> forces, GoverningChecks.Entry? governing)
    {
        (this.search, this.governing) = (search, governing);
        Geometry = search.Cases.First.Members[name];
        Forces = forces;
    }

    /// <summary>The member.</summary>
    public Member Member => Geometry.Member;

    /// <summary>The extremes of the internal forces anywhere along it, in member axes.</summary>
    public Extremes<SectionForces> Forces { get; }

    /// <summary>The extremes of the displacement of its centroid anywhere along it, in global axes.</summary>
    public Extremes<VectorXYZ> Translations { get; internal init; } = null!;

    /// <summary>
    /// The check with the largest utilisation. If the member is not covered in any one combination, it is that check,
    /// which has no utilisation. Null if the member is not checked.
    /// </summary>
    public MemberCheck? Check => governing?.Check;

    /// <summary>The combination to which <see cref="Check"/> belongs.</summary>
    public LoadCombination? CheckedCombination => governing?.Combination;

    /// <summary>
    /// The largest utilisation among the combinations in which the member is covered. Above 1 it shows that a member
    /// fails even though another combination is not covered.
    /// </summary>
    public double? LargestCoveredUtilisation => governing?.LargestCovered;

    /// <summary>The member in any one load case, for its length and its axes.</summary>
    internal MemberResult Geometry { get; }

    /// <summary>Any one of the solved load cases, for the description of the frame.</summary>
    internal FrameResult Source => search.Cases.First;

    /// <summary>The bounds of each force for a diagram: at 17 places or more, and on both sides of each jump.</summary>
    public IReadOnlyList<(double X, SectionForces Max, SectionForces Min)> Diagram() => search.Diagram(Member.Name);
}
