namespace BaustatikFem;

/// <summary>An action on a frame. Forces keep their direction as the frame deforms.</summary>
public abstract record Load
{
    private protected Load()
    {
    }

    internal abstract Load Times(double factor);

    internal abstract void Accept(ILoadVisitor visitor);
}

/// <summary>A force and a couple at a node, in global axes.</summary>
/// <param name="Node">The name of the node.</param>
/// <param name="Force">In N.</param>
/// <param name="Moment">In N·mm.</param>
public sealed record NodeLoad(string Node, VectorXYZ Force = default, VectorXYZ Moment = default) : Load
{
    internal override Load Times(double factor) => this with { Force = factor * Force, Moment = factor * Moment };

    internal override void Accept(ILoadVisitor visitor) => visitor.Visit(this);
}

/// <summary>A load on a member.</summary>
public abstract record MemberLoad : Load
{
    private protected MemberLoad(string member) => Member = member;

    /// <summary>The name of the member.</summary>
    public string Member { get; init; }

    /// <summary>
    /// The point where the force acts, in section coordinates; its height counts in buckling. Unless given, the part
    /// across the member passes through the shear centre and the part along it through the centroid.
    /// </summary>
    public PointYZ? At { get; init; }

    /// <summary>True where the components are in member axes, not in global axes.</summary>
    public bool InMemberAxes { get; init; }
}

/// <summary>A force and a couple at one point of a member.</summary>
/// <param name="Member">The name of the member.</param>
/// <param name="X">The distance from the member's start, in mm.</param>
/// <param name="Force">In N.</param>
/// <param name="Moment">In N·mm.</param>
public sealed record PointLoad(string Member, double X, VectorXYZ Force = default, VectorXYZ Moment = default)
    : MemberLoad(Member)
{
    internal override Load Times(double factor) => this with { Force = factor * Force, Moment = factor * Moment };

    internal override void Accept(ILoadVisitor visitor) => visitor.Visit(this);
}

/// <summary>A uniform or linearly varying load on a member or a part of it, per length of member.</summary>
/// <param name="Member">The name of the member.</param>
/// <param name="Force">In N/mm, at <see cref="From"/>.</param>
public sealed record LineLoad(string Member, VectorXYZ Force = default) : MemberLoad(Member)
{
    /// <summary>In N/mm, at <see cref="To"/>; the same as <see cref="Force"/> unless given.</summary>
    public VectorXYZ? EndForce { get; init; }

    /// <summary>
    /// The point where the force acts at <see cref="To"/>, as on the flange of a tapered member. It moves there
    /// linearly from <see cref="MemberLoad.At"/>, and is the same as that unless given.
    /// </summary>
    public PointYZ? EndAt { get; init; }

    /// <summary>A uniform torque about the member's x, in N·mm/mm.</summary>
    public double Torque { get; init; }

    /// <summary>Where it begins, in mm from the member's start.</summary>
    public double From { get; init; }

    /// <summary>Where it ends, in mm from the member's start; the member's end unless given.</summary>
    public double? To { get; init; }

    internal override Load Times(double factor) =>
        this with { Force = factor * Force, EndForce = factor * EndForce, Torque = factor * Torque };

    internal override void Accept(ILoadVisitor visitor) => visitor.Visit(this);
}

/// <summary>The weight of all members, at their centres of mass. Every material needs a density.</summary>
/// <param name="Factor">A multiple of the weight.</param>
public sealed record SelfWeight(double Factor = 1) : Load
{
    /// <summary>The acceleration in global axes, in mm/s²; 9810 along −Z unless given.</summary>
    public VectorXYZ Gravity { get; init; } = new(0, 0, -EarthGravity.MillimetresPerSecondSquared);

    internal override Load Times(double factor) => this with { Factor = factor * Factor };

    internal override void Accept(ILoadVisitor visitor) => visitor.Visit(this);
}

/// <summary>A movement of a support, in global axes and only in directions that the support fixes.</summary>
/// <param name="Node">The name of the node.</param>
/// <param name="Translation">In mm.</param>
/// <param name="Rotation">In radians, as the rotations of results are.</param>
public sealed record ImposedDisplacement(string Node, VectorXYZ Translation = default, VectorXYZ Rotation = default)
    : Load
{
    internal override Load Times(double factor) =>
        this with { Translation = factor * Translation, Rotation = factor * Rotation };

    internal override void Accept(ILoadVisitor visitor) => visitor.Visit(this);
}
