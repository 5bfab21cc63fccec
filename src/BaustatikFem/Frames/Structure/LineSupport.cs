namespace BaustatikFem;

/// <summary>The foundations and rigid line restraints of one stretch of a member. Triples are (v, w, θ).</summary>
internal sealed class LineSupport
{
    // Measuring θ by the movement that it causes at this radius makes the three components comparable.
    private readonly TransverseVector scale = new(1, 1, 1);
    private readonly List<TransverseVector> orthonormal = [];

    public LineSupport(SectionStiffness section, BarRestraint[] holds)
    {
        scale = new(1, 1, 1 / section.MinorRadius);
        Springs = [.. holds.Where(hold => hold.Stiffness > 0)];
        Rigid = [.. holds.Where(hold => hold.Stiffness is null && TryExtend(hold.Normal.Times(scale), 1e-9))];
        foreach (var axis in None.Free)
            TryExtend(axis, 0.3);
        Free = [.. orthonormal.Skip(Rigid.Length).Select(direction => direction.Times(scale))];
    }

    private LineSupport()
    {
    }

    public static LineSupport None { get; } = new();

    public BarRestraint[] Springs { get; } = [];

    /// <summary>The rigid restraints, without those that others imply.</summary>
    public BarRestraint[] Rigid { get; } = [];

    /// <summary>A basis of the movements that the rigid restraints leave.</summary>
    public TransverseVector[] Free { get; } = [TransverseVector.UnitV, TransverseVector.UnitW, TransverseVector.UnitTheta];

    public bool Twists => Free.Any(direction => direction.Theta != 0);

    /// <summary>True where the section can twist only about a point off the shear centre, and so has to bend.</summary>
    public bool TiesTwist => Twists && Rigid.Any(hold => hold.Normal.Theta != 0);

    /// <summary>True where no rigid restraint mixes v, w and θ.</summary>
    public bool IsAligned => Free.All(d => Math.Sign(d.V * d.V) + Math.Sign(d.W * d.W) + Math.Sign(d.Theta * d.Theta) == 1);

    /// <summary>The part of a triple of forces that the rigid restraints can take.</summary>
    public TransverseVector HeldPart(TransverseVector forces)
    {
        Span<double> shares = stackalloc double[3];
        return forces - Share(forces, shares);
    }

    /// <summary>Shares forces out among the rigid restraints, and returns what is left.</summary>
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
