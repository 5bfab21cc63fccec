namespace BaustatikFem;

/// <summary>An extreme stress of a member.</summary>
/// <param name="Value">In N/mm².</param>
/// <param name="X">Its section, in mm from the member's start. Where forces jump, it may be on either side.</param>
/// <param name="Location">Its point in section coordinates.</param>
public readonly record struct MemberStress(double Value, double X, PointYZ Location);

public sealed partial class MemberResult
{
    /// <summary>
    /// True where the section is a <see cref="SectionResult"/>. Table values give no stresses, and neither does the
    /// state at a plastic ultimate load.
    /// </summary>
    public bool HasStresses => Member.Section is SectionResult && givesStresses;

    /// <summary>The largest σ anywhere in the member. Null without <see cref="HasStresses"/>.</summary>
    public MemberStress? MaxNormalStress => FindMaxNormalStress(CancellationToken.None);

    /// <summary>The smallest σ anywhere in the member. Null without <see cref="HasStresses"/>.</summary>
    public MemberStress? MinNormalStress => FindMinNormalStress(CancellationToken.None);

    /// <summary>The largest τ anywhere in the member. Null without <see cref="HasStresses"/>.</summary>
    public MemberStress? MaxShearStress => FindMaxShearStress(CancellationToken.None);

    /// <summary>The largest von Mises stress anywhere in the member. Null without <see cref="HasStresses"/>.</summary>
    public MemberStress? MaxVonMisesStress => FindMaxVonMisesStress(CancellationToken.None);

    private MemberStresses? Stresses => HasStresses ? field ??= new(new(Given, state.Pieces), forceNoise) : null;

    /// <summary><see cref="MaxNormalStress"/>, by a search that can be cancelled.</summary>
    /// <exception cref="OperationCanceledException">The search was cancelled. A later call starts it again.</exception>
    public MemberStress? FindMaxNormalStress(CancellationToken cancellationToken) =>
        Stresses?.MaxNormal(cancellationToken);

    /// <summary><see cref="MinNormalStress"/>, by a search that can be cancelled.</summary>
    /// <exception cref="OperationCanceledException">The search was cancelled. A later call starts it again.</exception>
    public MemberStress? FindMinNormalStress(CancellationToken cancellationToken) =>
        Stresses?.MinNormal(cancellationToken);

    /// <summary><see cref="MaxShearStress"/>, by a search that can be cancelled.</summary>
    /// <exception cref="OperationCanceledException">The search was cancelled. A later call starts it again.</exception>
    public MemberStress? FindMaxShearStress(CancellationToken cancellationToken) =>
        Stresses?.MaxShear(cancellationToken);

    /// <summary><see cref="MaxVonMisesStress"/>, by a search that can be cancelled.</summary>
    /// <exception cref="OperationCanceledException">The search was cancelled. A later call starts it again.</exception>
    public MemberStress? FindMaxVonMisesStress(CancellationToken cancellationToken) =>
        Stresses?.MaxVonMises(cancellationToken);

    /// <summary>
    /// The stresses at a distance x from the start; where forces jump, just after x. In second order they come from
    /// the shear forces across the deformed section.
    /// </summary>
    /// <exception cref="InvalidInputException">x is outside the member, or its section gives no stresses.</exception>
    public StressField StressesAt(double x, CancellationToken cancellationToken = default) =>
        Stresses?.At(x, cancellationToken)
        ?? throw new InvalidInputException(
            state.Bar.Label + (givesStresses
                ? " has a section of table values, which gives no stresses. Give it an analysed section."
                : " gives no stresses at a plastic ultimate load, since they do not follow from its forces."))
        {
            Subject = state.Bar.Subject,
        };
}
