namespace BaustatikFem;

/// <summary>The largest forces in one or several members, all as magnitudes.</summary>
internal readonly record struct PeakForces(double Compression, double MomentY, double MomentZ)
{
    public bool IsBent => MomentY > 0 || MomentZ > 0;

    public static PeakForces Of(IEnumerable<PeakForces> parts) => parts.Aggregate((a, b) => new(
        Math.Max(a.Compression, b.Compression), Math.Max(a.MomentY, b.MomentY), Math.Max(a.MomentZ, b.MomentZ)));

    /// <summary>NEd, or MEd for lateral-torsional buckling. Zero where that type of buckling has no cause.</summary>
    public double ActionFor(BucklingType type, SteelSection section)
    {
        if (type != BucklingType.LateralTorsional)
            return Compression;
        return section.CanBuckleLaterally ? MomentAbout(section.Major) : 0;
    }

    /// <summary>Exact about y and z; about other axes, an upper bound.</summary>
    public double MomentAbout(SectionAxis axis) =>
        MomentY * Math.Abs(axis.Direction.Y) + MomentZ * Math.Abs(axis.Direction.Z);
}

/// <summary>A member with its forces, from which round-off has been removed.</summary>
internal sealed class LoadedMember
{
    private readonly double roundOff;

    public LoadedMember(MemberResult result, MemberState firstOrder, double forceRoundOff)
    {
        (Result, roundOff, Section) = (result, forceRoundOff, new(result.Member.Section));
        PeakForces PeakOf(Func<Func<SectionForces, double>, MemberExtreme> largest) => new(
            WithoutRoundOff(largest(forces => -forces.NormalForce).Value),
            WithoutRoundOff(largest(forces => Math.Abs(forces.MomentY)).Value, Length),
            WithoutRoundOff(largest(forces => Math.Abs(forces.MomentZ)).Value, Length));
        (Peak, FirstOrder) = (PeakOf(result.Largest), PeakOf(firstOrder.Largest));
        Bar = firstOrder.Bar;
        double mean = firstOrder.Elements.Sum(state => state.NormalForceAt(0.5) * state.Element.Length) / Length;
        MeanNormalForce = Math.Abs(mean) > roundOff ? mean : 0;
    }

    public MemberResult Result { get; }

    public Bar Bar { get; }

    /// <summary>Of first order; tension is positive.</summary>
    public double MeanNormalForce { get; }

    public string Name => Result.Member.Name;

    public double Length => Result.Length;

    public SteelSection Section { get; }

    /// <summary>The design forces: those of second order, if the load case asks for it.</summary>
    public PeakForces Peak { get; }

    /// <summary>The forces that buckling factors refer to, even in a load case of second order.</summary>
    public PeakForces FirstOrder { get; }

    /// <summary>
    /// The maximum of a force along the member, and at least zero. For a moment, <paramref name="arm"/> is the length
    /// that turns the round-off of forces into that of moments.
    /// </summary>
    public double Largest(Func<SectionForces, double> quantity, double arm = 1) =>
        WithoutRoundOff(Result.Largest(quantity).Value, arm);

    /// <summary>The place at which a function of N, V and M, each as a magnitude, is largest.</summary>
    public (double X, SectionForces Forces) GoverningSection(Func<SectionForces, double> ratio)
    {
        // Where forces jump, the place alone would not tell on which side of the jump the maximum is.
        (double Value, SectionForces Forces) worst = (double.NegativeInfinity, default);
        var place = Result.Largest(found =>
        {
            var forces = Magnitudes(found);
            double value = ratio(forces);
            worst = value > worst.Value ? (value, forces) : worst;
            return value;
        });
        return (place.X, worst.Forces);
    }

    /// <summary>A direction in the section, in global axes.</summary>
    public VectorXYZ Global(PointYZ direction) => Result.Axes.ToGlobal(new(0, direction.Y, direction.Z));

    private double WithoutRoundOff(double value, double arm = 1) => value > roundOff * arm ? value : 0;

    private SectionForces Magnitudes(SectionForces forces) => new()
    {
        NormalForce = WithoutRoundOff(Math.Abs(forces.NormalForce)),
        ShearY = WithoutRoundOff(Math.Abs(forces.ShearY)),
        ShearZ = WithoutRoundOff(Math.Abs(forces.ShearZ)),
        MomentY = WithoutRoundOff(Math.Abs(forces.MomentY), Length),
        MomentZ = WithoutRoundOff(Math.Abs(forces.MomentZ), Length),
    };
}
