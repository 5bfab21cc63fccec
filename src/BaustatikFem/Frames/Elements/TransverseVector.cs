namespace BaustatikFem;

/// <summary>
/// One number for each of the three fields of bending and torsion: the deflections v and w of the shear centre, and
/// the twist θ. It holds these fields, their derivatives, or the forces that do work on them.
/// </summary>
/// <param name="V">The part that belongs to the deflection along y.</param>
/// <param name="W">The part that belongs to the deflection along z.</param>
/// <param name="Theta">The part that belongs to the twist about x.</param>
internal readonly record struct TransverseVector(double V, double W, double Theta)
{
    public static TransverseVector UnitV => new(1, 0, 0);

    public static TransverseVector UnitW => new(0, 1, 0);

    public static TransverseVector UnitTheta => new(0, 0, 1);

    /// <summary>(V, W) as a vector in the plane of the section.</summary>
    public PointYZ Lateral => new(V, W);

    public TransverseVector WithoutTwist => new(V, W, 0);

    public double Length => Math.Sqrt(Dot(this));

    public TransverseVector Unit => new(V / Length, W / Length, Theta / Length);

    public static TransverseVector operator +(TransverseVector a, TransverseVector b) =>
        new(a.V + b.V, a.W + b.W, a.Theta + b.Theta);

    public static TransverseVector operator -(TransverseVector a, TransverseVector b) =>
        new(a.V - b.V, a.W - b.W, a.Theta - b.Theta);

    public static TransverseVector operator -(TransverseVector a) => new(-a.V, -a.W, -a.Theta);

    public static TransverseVector operator *(double factor, TransverseVector a) =>
        new(factor * a.V, factor * a.W, factor * a.Theta);

    public double Dot(TransverseVector other) => V * other.V + W * other.W + Theta * other.Theta;

    /// <summary>The product component by component.</summary>
    public TransverseVector Times(TransverseVector other) => new(V * other.V, W * other.W, Theta * other.Theta);

    /// <inheritdoc cref="VectorXYZ.WithoutRoundOff"/>
    public TransverseVector WithoutRoundOff()
    {
        var (v, w, theta) = new VectorXYZ(V, W, Theta).WithoutRoundOff();
        return new(v, w, theta);
    }
}
