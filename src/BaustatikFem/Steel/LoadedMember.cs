namespace BaustatikFem;

/// <summary>The largest forces in one or several members, all as magnitudes.</summary>
internal readonly record struct PeakForces(double Compression, double MomentY, double MomentZ)
{
    public bool IsBent => MomentY > 0 || MomentZ > 0;

    public static PeakForces Of(IEnumerable<PeakForces> parts) => parts.Aggregate((a, b) => new(
        Math.Max(a.Compression, b.Compression), Math.Max(a.MomentY, b.MomentY), Math.Max(a.MomentZ, b.MomentZ)));

    /// <summary>The force that drives a type of buckling.</summary>
    public double Driving(BucklingType type, SteelSection section) =>
        type != BucklingType.LateralTorsional ? Compression : section.CanBuckleLaterally ? MomentAbout(section.Major) : 0;

    /// <summary>Exact about y and z; about other axes, an upper bound.</summary>
    public double MomentAbout(SectionAxis axis) =>
        MomentY * Math.Abs(axis.Direction.Y) + MomentZ * Math.Abs(axis.Direction.Z);
}

/// <summary>A member with its forces, from which round-off has been removed.</summary>
internal sealed class LoadedMember
{
    private readonly double noise;

    public LoadedMember(MemberResult result, MemberState firstOrder, double forceNoise)
    {
        (Result, noise, Section) = (result, forceNoise, new(result.Member.Section));
        PeakForces PeakOf(Func<Func<SectionForces, double>, MemberExtreme> largest) => new(
            Above(largest(forces => -forces.NormalForce).Value),
            Above(largest(forces => Math.Abs(forces.MomentY)).Value, Length),
            Above(largest(forces => Math.Abs(forces.MomentZ)).Value, Length));
        (Peak, FirstOrder) = (PeakOf(result.Largest), PeakOf(firstOrder.Largest));
        Bar = firstOrder.Bar;
        double mean = firstOrder.Elements.Sum(state => state.NormalForceAt(0.5) * state.Element.Length) / Length;
        MeanNormalForce = Math.Abs(mean) > noise ? mean : 0;
    }

    public MemberResult Result { get; }

    public Bar Bar { get; }

    /// <summary>Of first order; tension is positive.</summary>
    public double MeanNormalForce { get; }

    public string Name => Result.Member.Name;

    public double Length => Result.Length;

    public SteelSection Section { get; }

    public PeakForces Peak { get; }

    /// <summary>The forces that buckling factors refer to, even in a load case of second order.</summary>
    public PeakForces FirstOrder { get; }

    /// <summary>The maximum of a force, or with a lever arm for its round-off of a moment; at least zero.</summary>
    public double Largest(Func<SectionForces, double> quantity, double arm = 1) =>
        Above(Result.Largest(quantity).Value, arm);

    /// <summary>The place at which a function of N, V and M, each as a magnitude, is largest.</summary>
    public (double X, SectionForces Forces) Worst(Func<SectionForces, double> ratio)
    {
        // Where forces jump, the place alone would not tell on which side the maximum is.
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

    private double Above(double value, double arm = 1) => value > noise * arm ? value : 0;

    private SectionForces Magnitudes(SectionForces forces) => new()
    {
        NormalForce = Above(Math.Abs(forces.NormalForce)),
        ShearY = Above(Math.Abs(forces.ShearY)),
        ShearZ = Above(Math.Abs(forces.ShearZ)),
        MomentY = Above(Math.Abs(forces.MomentY), Length),
        MomentZ = Above(Math.Abs(forces.MomentZ), Length),
    };
}
