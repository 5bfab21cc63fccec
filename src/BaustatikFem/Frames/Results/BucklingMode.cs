namespace BaustatikFem;

/// <summary>How a frame or a member buckles.</summary>
public enum BucklingKind
{
    /// <summary>It bends.</summary>
    Flexural,

    /// <summary>It twists.</summary>
    Torsional,

    /// <summary>Axial forces make it bend and twist.</summary>
    FlexuralTorsional,

    /// <summary>Bending moments make it move sideways and twist.</summary>
    LateralTorsional,
}

/// <summary>A critical load factor and its shape, which is scaled to a largest displacement of about 1 mm.</summary>
public sealed class BucklingMode
{
    private readonly Lazy<ModeSummary> summary;

    internal BucklingMode(Func<ModeSummary> summarise) => summary = new(summarise);

    /// <summary>The number of the mode; the lowest is 1.</summary>
    public int Number { get; internal init; }

    /// <summary>The factor on all loads of the case at which the frame buckles.</summary>
    public double Factor { get; internal init; }

    /// <summary>The estimated relative error of <see cref="Factor"/>, for the section values as they are.</summary>
    public double Error { get; internal init; }

    /// <summary>The kind of the mode as a whole.</summary>
    public BucklingKind Kind => summary.Value.Kind;

    /// <summary>The shape by node, in global axes.</summary>
    public IReadOnlyDictionary<string, Displacement> Displacements => summary.Value.Displacements;

    /// <summary>Each member's part in the mode.</summary>
    public IReadOnlyDictionary<string, MemberBuckling> Members => summary.Value.Members;

    /// <summary>Scaled as <see cref="Displacements"/> are.</summary>
    internal Deformation Shape => summary.Value.Shape;

    /// <summary>Whether the factor depends on a member's torsional stiffness.</summary>
    internal bool Twists(Bar bar) => summary.Value.Twists(bar);
}
