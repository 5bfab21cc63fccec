namespace BaustatikFem;

/// <summary>A frame with the loads and the imperfections of one load case, as every mesh of it needs them.</summary>
internal sealed class NonlinearFrame
{
    // Loads and restraints nearer than this share of the length have one station. The stiffness of a shorter element
    // would cost the others more than ten digits.
    private const double SameStation = 1e-4;

    private readonly InitialShape initial;

    // By member, the places where a load or a restraint acts, begins or ends, from 0 to the length.
    private readonly double[][] breaks;

    public NonlinearFrame(StaticState firstOrder, InitialShape initial)
    {
        (FirstOrder, this.initial) = (firstOrder, initial);
        breaks = Array.ConvertAll(Model.Bars, BreaksOf);
        StrainPerFactor = firstOrder.Members.Max(member => member.Largest(forces =>
            member.Bar.Section.LargestStrain(member.Bar.WithoutNoise(forces, firstOrder.ForceNoise))).Value);
    }

    /// <summary>The linear solution, which has checked the input and gives the scale of the load factor.</summary>
    public StaticState FirstOrder { get; }

    /// <summary>About the largest strain in first order.</summary>
    public double StrainPerFactor { get; }

    /// <summary>True where no imperfection moves any section.</summary>
    public bool IsPerfect =>
        Array.TrueForAll(Model.Bars, bar => initial.DisplacementAt(bar, bar.Length / 3) == default);

    public FrameModel Model => FirstOrder.Model;

    public CaseLoads Loads => FirstOrder.Mesh.Loads;

    public IReadOnlyList<UnrestrainedRotation> UnrestrainedRotations =>
        FirstOrder.Mesh.MechanismCheck.UnrestrainedRotations;

    /// <summary>The coarsest mesh. Every member has a station inside, so that its own buckling moves one.</summary>
    public double[][] FirstPlaces() =>
        Array.ConvertAll(breaks, places => places is [_, var length] ? [0, length / 2, length] : places);

    /// <summary>How far the centroid lies off the member's axis. With unequal flanges, a taper's is curved.</summary>
    public static VectorXYZ CentroidOffsetAt(Bar bar, double x) =>
        bar.Taper?.Table.CentroidOffsetAt(x / bar.Length) is var (y, z) ? (0, y, z) : default(VectorXYZ);

    /// <summary>Where the unloaded section at x lies, from the straight axis and in member axes.</summary>
    public Displacement ImperfectionAt(Bar bar, double x)
    {
        var (translation, rotation) = initial.DisplacementAt(bar, x);
        translation += CentroidOffsetAt(bar, x);
        if (bar.PlaneSupport.Rigid is not [{ Direction: var (y, z) }, ..])
            return new(translation, rotation);
        VectorXYZ normal = new(0, y, z);
        return new(translation - normal.Dot(translation) * normal, normal.Dot(rotation) * normal);
    }

    /// <summary>The rigid arm at the start (0) or the end (1) in the imperfect shape, in member axes.</summary>
    public VectorXYZ ArmAt(Bar bar, int end)
    {
        var arm = bar.ArmAt(end);
        var ofMode = initial.Mode?.OfNode(bar.NodeAt(end)).Rotation.Cross(arm) ?? default;
        return bar.Axes.ToLocal(arm + initial.SwayOver(arm.Z) + ofMode);
    }

    /// <summary>The concentrated loads, with the line loads that are too short for an element among them.</summary>
    public IEnumerable<PointAction> PointLoadsOn(Bar bar) => Loads.PointsOn(bar).Concat(
        from line in Loads.LinesOn(bar)
        where StationNear(bar, line.From) == StationNear(bar, line.To)
        let middle = (line.From + line.To) / 2
        select new PointAction(middle, (line.To - line.From) * line.At(middle)));

    /// <summary>The loads per length at the points of one element. Each load keeps its resultant.</summary>
    public SectionLoad[] LineLoadsAt(Bar bar, double[] places)
    {
        var sums = new SectionLoad[places.Length];
        double middle = (places[0] + places[^1]) / 2;
        foreach (var line in Loads.LinesOn(bar))
        {
            double from = StationNear(bar, line.From), to = StationNear(bar, line.To);
            for (int i = 0; i < places.Length && from < middle && middle < to; i++)
            {
                sums[i] += (line.To - line.From) / (to - from)
                    * SectionLoad.Between(line.AtFrom, line.AtTo, (places[i] - from) / (to - from));
            }
        }

        return sums;
    }

    /// <summary>The line restraints at x, each with its stiffness per length.</summary>
    public (BarRestraint, double)[] FoundationsAt(Bar bar, double x) =>
    [
        .. from restraint in bar.Restraints
           where StationNear(bar, restraint.From) < x && x < StationNear(bar, restraint.To)
           select (restraint, restraint.Stiffness ?? RigidRestraints.AlongLine(bar, restraint)),
    ];

    private double StationNear(Bar bar, double x) => breaks[bar.Index].MinBy(place => Math.Abs(place - x));

    /// <summary>The linear mesh has all these places, and also follows the waves of a foundation.</summary>
    private double[] BreaksOf(Bar bar)
    {
        List<double> places = [0];
        double near = SameStation * bar.Length;
        foreach (var element in FirstOrder.Mesh.Elements[FirstOrder.Mesh.RangeOf(bar)])
        {
            if (element.End - places[^1] > near && bar.Length - element.End > near)
                places.Add(element.End);
        }

        return [.. places, bar.Length];
    }
}
