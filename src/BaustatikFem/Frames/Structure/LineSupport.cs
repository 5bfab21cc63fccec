namespace BaustatikFem;

/// <summary>
/// Everything that supports one stretch of a member continuously: elastic foundations and rigid line restraints. The
/// rigid ones split the movements d = (v, w, θ) into held and free ones, and the element has bubble functions for the
/// free ones only.
/// </summary>
internal sealed class LineSupport
{
    // A restraint is implied by the others if its unit vector lies this close to their span, which is round-off.
    private const double Dependent = 1e-9;

    // One of the three axes always lies at least 1 / √3 outside a span that is not complete. Asking for 0.3 skips the
    // axes that would give a poorly conditioned basis, and still finds one.
    private const double WellSeparated = 0.3;

    // Measuring θ by the movement that it causes at this radius makes the three components comparable.
    private readonly TransverseVector scale = new(1, 1, 1);

    // An orthonormal basis of the scaled vectors (v, w, θ): first the held movements, then the free ones.
    private readonly List<TransverseVector> orthonormal = [];

    public LineSupport(SectionStiffness section, BarRestraint[] restraints)
    {
        scale = new(1, 1, 1 / section.MinorRadius);
        Springs = [.. restraints.Where(restraint => restraint.Stiffness > 0)];
        var rigid = restraints.Where(restraint => restraint.Stiffness is null);
        Rigid = [.. rigid.Where(restraint => TryExtend(restraint.Normal.Times(scale), Dependent))];
        foreach (var axis in None.Free)
            TryExtend(axis, WellSeparated);
        Free = [.. orthonormal.Skip(Rigid.Length).Select(direction => direction.Times(scale))];
    }

    private LineSupport()
    {
    }

    public static LineSupport None { get; } = new();

    /// <summary>The elastic foundations.</summary>
    public BarRestraint[] Springs { get; } = [];

    /// <summary>The rigid restraints, without those that others imply.</summary>
    public BarRestraint[] Rigid { get; } = [];

    /// <summary>A basis of the movements that the rigid restraints leave.</summary>
    public TransverseVector[] Free { get; } =
        [TransverseVector.UnitV, TransverseVector.UnitW, TransverseVector.UnitTheta];

    /// <summary>True where the section is free to twist.</summary>
    public bool Twists => Free.Any(direction => direction.Theta != 0);

    /// <summary>True where the section can twist only about a point off the shear centre, and so has to bend.</summary>
    public bool CouplesTwistToBending => Twists && Rigid.Any(restraint => restraint.Normal.Theta != 0);

    /// <summary>True where no rigid restraint mixes v, w and θ.</summary>
    public bool IsAligned => Free.All(d => d is (_, 0, 0) or (0, _, 0) or (0, 0, _));

    /// <summary>The part of the forces (Vy, Vz, T) that the rigid restraints can take.</summary>
    public TransverseVector HeldPart(TransverseVector forces)
    {
        Span<double> shares = stackalloc double[3];
        return forces - Share(forces, shares);
    }

    /// <summary>
    /// Distributes forces among the rigid restraints by back substitution, and returns the remainder.
    /// </summary>
    public TransverseVector Share(TransverseVector forces, Span<double> shares)
    {
        for (int i = Rigid.Length - 1; i >= 0; i--)
        {
            var dual = orthonormal[i].Times(scale);
            shares[i] = forces.Dot(dual) / Rigid[i].Normal.Dot(dual);
            forces -= shares[i] * Rigid[i].Normal;
        }

        return forces;
    }

    /// <summary>One step of Gram-Schmidt. It adds the vector unless its new part is no longer than the least.</summary>
    private bool TryExtend(TransverseVector vector, double least)
    {
        var rest = vector.Unit;
        foreach (var known in orthonormal)
            rest -= rest.Dot(known) * known;
        if (rest.Length <= least)
            return false;
        orthonormal.Add(rest.Unit.WithoutRoundOff());
        return true;
    }
}
