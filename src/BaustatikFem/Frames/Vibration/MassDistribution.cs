namespace BaustatikFem;

/// <summary>A mass at a distance X from a member's start.</summary>
internal sealed record PointMass(double X, SectionMass Mass);

/// <summary>A mass per length that varies linearly between two distances from a member's start.</summary>
internal sealed record LineMass(double From, double To, SectionMass AtFrom, SectionMass AtTo)
{
    public SectionMass At(double x)
    {
        double t = (x - From) / (To - From);
        return new(
            double.Lerp(AtFrom.Mass, AtTo.Mass, t),
            (1 - t) * AtFrom.Across + t * AtTo.Across,
            (1 - t) * AtFrom.Along + t * AtTo.Along);
    }
}

/// <summary>All masses of a frame in tonnes, checked and sorted by node and by member.</summary>
internal sealed class MassDistribution
{
    public const double KilogramsPerTonne = 1000;

    // A vertical component below this share of a force is the round-off of a change of axes.
    private const double RoundOff = 1e-9;

    // Gauss's rule with this many points gives the mass of any taper to more digits than its sections have.
    private static readonly (double At, double Weight)[] AlongMember = GaussRule.OnUnitInterval(8);

    private readonly FrameModel model;
    private readonly bool[] isOnNodes;

    /// <exception cref="InvalidInputException">A density is missing, or a mass is wrong.</exception>
    public MassDistribution(FrameModel model, VibrationCase vibration)
    {
        this.model = model;
        isOnNodes = new bool[model.Bars.Length];
        OnNodes = new double[model.Positions.Length];
        Points = Array.ConvertAll(model.Bars, _ => new List<PointMass>());
        Lines = Array.ConvertAll(model.Bars, _ => new List<LineMass>());
        Array.ForEach(model.Bars, RequireDensity);
        foreach (var (node, kilograms) in vibration.Masses)
        {
            var subject = FrameModel.NodeSubject(node);
            OnNodes[model.NodeNames.Find(node, "Vibration: a mass", subject)] +=
                Require.NotNegative(kilograms, $"Vibration: the mass at node '{node}'", subject) / KilogramsPerTonne;
        }

        foreach (var (factor, loadCase) in vibration.MassFrom)
            Add(factor, loadCase);
        Total = OnNodes.Sum() + model.Bars.SelectMany(Concentrated).Sum(point => point.Mass);
        if (!(Total > 0 && double.IsFinite(Total)))
            throw new InvalidInputException("Vibration: the frame has no mass. Give it a density, or add masses.");
    }

    public double Total { get; }

    /// <summary>By node.</summary>
    public double[] OnNodes { get; }

    /// <summary>By member.</summary>
    public List<PointMass>[] Points { get; }

    /// <summary>By member, without its own mass.</summary>
    public List<LineMass>[] Lines { get; }

    /// <summary>Timoshenko's theory has both shear deformation and rotary inertia.</summary>
    public SectionMass Own(SectionStiffness section) => SectionMass.Of(section, model.Frame.ShearDeformation);

    /// <summary>False for a member whose masses have been handed to its nodes.</summary>
    public bool CarriesItself(Bar bar) => !isOnNodes[bar.Index];

    /// <summary>The added masses per length in an element, within which none begins or ends.</summary>
    public LineMass[] AddedIn(BeamElement element) =>
        [.. Lines[element.Bar.Index].Where(line => line.From < element.XAt(0.5) && element.XAt(0.5) < line.To)];

    /// <summary>Hands all masses of a slack member to its nodes, by the lever rule.</summary>
    public void HandToNodes(Bar bar)
    {
        foreach (var (x, mass) in Concentrated(bar))
        {
            OnNodes[bar.Nodes.Start] += mass * (1 - x / bar.Length);
            OnNodes[bar.Nodes.End] += mass * x / bar.Length;
        }

        Points[bar.Index].Clear();
        Lines[bar.Index].Clear();
        isOnNodes[bar.Index] = true;
    }

    private static void RequireDensity(Bar bar)
    {
        if (SectionMass.IsKnown(bar.Section))
            return;
        throw new InvalidInputException(
            $"Vibration needs a density for the material of member '{bar.Member.Name}'. Give one, or give 0 for a "
            + "member without mass.")
        {
            Subject = bar.Subject with
            {
                Material = bar.Section.Properties.HasSeveralMaterials ? null : bar.Material.Name,
            },
        };
    }

    /// <summary>A mass lies where its weight acts, which is the shear centre unless the load gives a point.</summary>
    private static SectionMass Placed(double mass, SectionStiffness section, PointYZ? at) =>
        at - section.Properties.Centroid is { } arm ? new(mass, arm, arm) : new(mass, section.ShearCentre, default);

    /// <summary>Point masses with the same sum and centre as all masses of a member.</summary>
    private IEnumerable<(double X, double Mass)> Concentrated(Bar bar)
    {
        static IEnumerable<(double, double)> Over(double start, double end, Func<double, SectionMass> massAt) =>
            from point in AlongMember
            let x = double.Lerp(start, end, point.At)
            select (x, point.Weight * (end - start) * massAt(x).Mass);
        return Over(0, bar.Length, x => Own(bar.SectionAt(x)))
            .Concat(Lines[bar.Index].SelectMany(line => Over(line.From, line.To, line.At)))
            .Concat(Points[bar.Index].Select(point => (point.X, point.Mass.Mass)));
    }

    private void Add(double factor, LoadCase loadCase)
    {
        var loads = new CaseLoads(model, loadCase);
        Require.NotNegative(factor, $"Vibration: the factor on the mass from '{loadCase.Name}'", loads.Subject);
        bool hasWeight = loadCase.Loads.Any(load => load is SelfWeight);
        double MassOf(VectorXYZ force, Subject target)
        {
            if (Math.Abs(force.Z) <= RoundOff * force.Length)
                return 0;
            hasWeight = true;
            return force.Z < 0
                ? -factor * force.Z / EarthGravity.MillimetresPerSecondSquared
                : throw new InvalidInputException(
                    $"{loads.Label} is taken as mass, but a load on {CaseLoads.Describe(target)} points upward, which "
                    + "no weight does. Move that load into another load case.")
                {
                    Subject = target,
                };
        }

        foreach (var load in loadCase.Loads.OfType<NodeLoad>())
            OnNodes[model.NodeNames.IndexOf(load.Node)] += MassOf(load.Force, loads.Subject with { Node = load.Node });
        foreach (var load in loadCase.Loads.OfType<MemberLoad>())
        {
            var bar = model.Bars[model.MemberNames.IndexOf(load.Member)];
            double Inside(double x) => Math.Clamp(x, 0, bar.Length);
            SectionMass At(double x, VectorXYZ force, PointYZ? at) => Placed(
                MassOf(load.InMemberAxes ? bar.Axes.ToGlobal(force) : force, loads.About(bar)), bar.SectionAt(x), at);
            if (load is PointLoad point)
                Points[bar.Index].Add(new(Inside(point.X), At(Inside(point.X), point.Force, point.At)));
            if (load is not LineLoad line)
                continue;
            double from = Inside(line.From), to = Inside(line.To ?? bar.Length);
            var atEnd = At(to, line.EndForce ?? line.Force, line.EndAt ?? line.At);
            Lines[bar.Index].Add(new(from, to, At(from, line.Force, line.At), atEnd));
        }

        if (!hasWeight)
        {
            throw new InvalidInputException(
                $"{loads.Label} is taken as mass, but has no force along −Z, the direction of gravity. Give the "
                + "weights in that direction.")
            {
                Subject = loads.Subject,
            };
        }
    }
}
