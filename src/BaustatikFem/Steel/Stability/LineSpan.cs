namespace BaustatikFem;

/// <summary>
/// A part of a line between points that hold it in one direction, or up to an end that is free to move.
/// </summary>
internal readonly record struct LineSpan(double From, double To, bool Sways)
{
    /// <summary>A buckling length within this share of the span is the span, typed to three digits.</summary>
    public const double Rounding = 0.01;

    public double Length => To - From;

    /// <summary>True where supports or rigid restraints hold both ends.</summary>
    public bool HasRigidEnds { get; init; }

    /// <summary>Only a span that sways has a buckling length above its own.</summary>
    public bool IsShorterThan(double bucklingLength) => bucklingLength > (1 + Rounding) * Length;
}
