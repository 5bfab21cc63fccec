namespace BaustatikFem;

/// <summary>
/// Springs between the end of a member and its node, in member axes: a semi-rigid joint. A direction without a value is
/// rigid, and one with the value 0 is released.
/// </summary>
public readonly record struct EndSprings
{
    /// <summary>Along x, in N/mm.</summary>
    public double? Ux { get; init; }

    /// <summary>Along y, in N/mm.</summary>
    public double? Uy { get; init; }

    /// <summary>Along z, in N/mm.</summary>
    public double? Uz { get; init; }

    /// <summary>About x, in N·mm/rad.</summary>
    public double? Rx { get; init; }

    /// <summary>About y, in N·mm/rad.</summary>
    public double? Ry { get; init; }

    /// <summary>About z, in N·mm/rad.</summary>
    public double? Rz { get; init; }

    internal double? Of(int freedom) => freedom switch { 0 => Ux, 1 => Uy, 2 => Uz, 3 => Rx, 4 => Ry, _ => Rz };
}
