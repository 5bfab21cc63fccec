namespace BaustatikFem;

/// <summary>
/// The largest forces in one or several members, all as magnitudes. The moments are about the principal axes
/// <see cref="SteelSection.AxisY"/> and <see cref="SteelSection.AxisZ"/>.
/// </summary>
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

    public double MomentAbout(SectionAxis axis) => axis.IsOwnY ? MomentY : MomentZ;
}

/// <summary>A member with its forces, from which round-off has been removed.</summary>
internal sealed class LoadedMember
{
    private readonly double roundOff;

    // Finds the maximum of a function of the forces.
    private readonly Func<Func<SectionForces, double>, MemberExtreme> search;

    public LoadedMember(MemberResult result, MemberState firstOrder, double forceRoundOff, CheckOptions? options = null)
    {
        (Result, roundOff, search) = (result, forceRoundOff, result.Largest);
        Section = new(result.Member.Section, options);
        (Peak, FirstOrder) = (PeakOf(search), PeakOf(firstOrder.Largest));
        Bar = firstOrder.Bar;
        double mean = firstOrder.Elements.Sum(state => state.NormalForceAt(0.5) * state.Element.Length) / Length;
        MeanNormalForce = Math.Abs(mean) > roundOff ? mean : 0;
    }

    /// <summary>One section of a member whose section varies, with the forces that act on it.</summary>
    public LoadedMember(LoadedMember whole, SteelSection section, double x, SectionForces forces)
    {
        (Result, roundOff, Bar, Section, Station) = (whole.Result, whole.roundOff, whole.Bar, section, x);
        search = quantity => new(quantity(forces), x);
        (Peak, FirstOrder, MeanNormalForce) = (PeakOf(search), whole.FirstOrder, whole.MeanNormalForce);
    }

    public MemberResult Result { get; }

    /// <summary>The x of the one section that this stands for; null for a whole member.</summary>
    public double? Station { get; }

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
        WithoutRoundOff(search(quantity).Value, arm);

    /// <summary>The largest moment of one sense about an axis, and at least zero.</summary>
    public double Moment(SectionAxis axis, int sense) =>
        Largest(forces => sense * (axis.IsOwnY ? Section.AxisY : Section.AxisZ).MomentOf(forces), Length);

    /// <summary>
    /// The place at which a function of the forces is largest. It gets them in the section's own axes, and the shear
    /// forces as magnitudes.
    /// </summary>
    public (double X, SectionForces Forces) GoverningSection(Func<SectionForces, double> ratio)
    {
        // Where forces jump, the place alone would not tell on which side of the jump the maximum is.
        (double Value, SectionForces Forces) worst = (double.NegativeInfinity, default);
        var place = search(found =>
        {
            var forces = Cleaned(Section.InOwnAxes(found));
            double value = ratio(forces);
            worst = value > worst.Value ? (value, forces) : worst;
            return value;
        });
        return (place.X, worst.Forces);
    }

    /// <summary>A direction in the section, in global axes.</summary>
    public VectorXYZ Global(PointYZ direction) => Result.Axes.ToGlobal(new(0, direction.Y, direction.Z));

    private double WithoutRoundOff(double value, double arm = 1) => value > roundOff * arm ? value : 0;

    private PeakForces PeakOf(Func<Func<SectionForces, double>, MemberExtreme> largest) => new(
        WithoutRoundOff(largest(forces => -forces.NormalForce).Value),
        WithoutRoundOff(largest(forces => Math.Abs(Section.AxisY.MomentOf(forces))).Value, Length),
        WithoutRoundOff(largest(forces => Math.Abs(Section.AxisZ.MomentOf(forces))).Value, Length));

    private SectionForces Cleaned(SectionForces forces) =>
        Bar.WithoutNoise(forces with { ShearY = Math.Abs(forces.ShearY), ShearZ = Math.Abs(forces.ShearZ) }, roundOff);
}
