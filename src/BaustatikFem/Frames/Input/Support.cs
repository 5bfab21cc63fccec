namespace BaustatikFem;

/// <summary>What ties a node to the ground, in global axes unless it has <see cref="Axes"/>.</summary>
/// <param name="Node">The name of the node.</param>
/// <param name="Fixed">What is held rigidly.</param>
public sealed record Support(string Node, Freedoms Fixed = Freedoms.None)
{
    /// <summary>The axes of a skew support. All its directions refer to them, but its reaction is global.</summary>
    public SupportAxes? Axes { get; init; }

    /// <summary>Springs along X, Y and Z, in N/mm.</summary>
    public VectorXYZ Springs { get; init; }

    /// <summary>Springs about X, Y and Z, in N·mm/rad.</summary>
    public VectorXYZ RotationalSprings { get; init; }

    /// <summary>Those fixed directions in which the reaction cannot be negative. The node lifts off instead.</summary>
    public Freedoms PushOnly { get; init; }

    /// <summary>A spring against warping: bimoment per rate of twist, in N·mm³.</summary>
    public double WarpingSpring { get; init; }

    internal double Spring(int freedom) =>
        (FreedomNumbers.IsTranslation(freedom) ? Springs : RotationalSprings)[FreedomNumbers.AxisOf(freedom)];
}
