using static BaustatikFem.FreedomNumbers;

namespace BaustatikFem;

/// <summary>A concentrated load at a distance X from a member's start.</summary>
internal sealed record PointAction(double X, SectionLoad Load);

/// <summary>A load per length that varies linearly between two distances from a member's start.</summary>
internal sealed record LineAction(double From, double To, SectionLoad AtFrom, SectionLoad AtTo)
{
    public SectionLoad At(double x) => SectionLoad.Between(AtFrom, AtTo, (x - From) / (To - From));
}

/// <summary>
/// The loads of one case, checked and sorted by node and by member. Loads on members are converted to member axes, and
/// moved from their point of application to the centroid and the shear centre.
/// </summary>
internal sealed class CaseLoads : ILoadVisitor
{
    // A component below this share of a load is the round-off of a change of axes.
    private const double RoundOff = 1e-9;

    private const double SquareMetresPerSquareMillimetre = 1e-6;

    // A mass in kg/m times an acceleration in mm/s² gives this many N/mm.
    private const double WeightInNewtonsPerMillimetre = 1e-6;

    // An imposed displacement may miss the fixed directions of a skew support by this share, as a rounded one does.
    private const double SkewTolerance = 1e-3;

    // Along a taper, a line load is linear within each of so many pieces. They keep its resultant and its moment.
    private const int PiecesOnTaper = 8;

    private readonly FrameModel model;
    private readonly List<PointAction>?[] points;
    private readonly List<LineAction>?[] lines;
    private ThermalStrain?[]? thermal;

    public CaseLoads(FrameModel model, LoadCase loadCase)
    {
        this.model = model;
        Label = $"Load case '{loadCase.Name}'";
        Subject = new() { LoadCase = loadCase.Name };
        points = new List<PointAction>?[model.Bars.Length];
        lines = new List<LineAction>?[model.Bars.Length];
        OnNodes = new double[PerNode * model.Positions.Length];
        Imposed = new double[OnNodes.Length];
        foreach (var load in loadCase.Loads)
        {
            if (load is null)
                throw new InvalidInputException($"{Label} has a load that is null. Remove it.") { Subject = Subject };
            load.Accept(this);
        }
    }

    /// <summary>How messages about this load case begin.</summary>
    public string Label { get; }

    public Subject Subject { get; }

    /// <summary>The forces and moments on the nodes: six values for each node, in global axes.</summary>
    public double[] OnNodes { get; }

    /// <summary>The imposed displacements: six values for each node, in the axes of its support.</summary>
    public double[] Imposed { get; }

    /// <summary>
    /// The order of magnitude of the largest load, as a force; 0 where only displacements are imposed.
    /// </summary>
    public double Size { get; private set; }

    /// <summary>The first node or member with a load that acts out of the plane of a plane frame.</summary>
    public Subject? OutOfPlane { get; private set; }

    /// <summary>The sum of all forces, in global axes.</summary>
    public VectorXYZ Resultant
    {
        get
        {
            VectorXYZ sum = default;
            for (int first = 0; first < OnNodes.Length; first += PerNode)
                sum += (OnNodes[first], OnNodes[first + 1], OnNodes[first + 2]);
            foreach (var bar in model.Bars)
            {
                foreach (var point in PointsOn(bar))
                    sum += bar.Axes.ToGlobal(point.Load.Force);
                foreach (var line in LinesOn(bar))
                    sum += (line.To - line.From) / 2 * bar.Axes.ToGlobal(line.AtFrom.Force + line.AtTo.Force);
            }

            return sum;
        }
    }

    /// <summary>The member on which a load acts farthest from the centroid, with that distance.</summary>
    public (Bar? Bar, double Distance) FarthestPoint { get; private set; }

    /// <summary>How messages name the node or the member that a load acts on.</summary>
    public static string Describe(Subject target) =>
        target.Member is { } member ? $"member '{member}'" : $"node '{target.Node}'";

    /// <summary>This load case together with one member.</summary>
    public Subject About(Bar bar) => Subject with { Member = bar.Member.Name };

    public IReadOnlyList<PointAction> PointsOn(Bar bar) => points[bar.Index] ?? (IReadOnlyList<PointAction>)[];

    public IReadOnlyList<LineAction> LinesOn(Bar bar) => lines[bar.Index] ?? (IReadOnlyList<LineAction>)[];

    /// <summary>Null where the member's temperature does not change.</summary>
    public ThermalStrain? ThermalStrainOf(Bar bar) => thermal?[bar.Index];

    void ILoadVisitor.Visit(TemperatureLoad load)
    {
        var bar = model.Bars[model.MemberNames.Find(load.Member, $"{Label}: a temperature", Subject)];
        thermal ??= new ThermalStrain?[model.Bars.Length];
        var strain = thermal[bar.Index] = ThermalStrain.Of(load, bar, thermal[bar.Index], this);
        Size = Math.Max(Size, strain.ForceIn(bar));
    }

    void ILoadVisitor.Visit(NodeLoad load)
    {
        int node = model.NodeNames.Find(load.Node, $"{Label}: a load", Subject);
        Inspect(Subject with { Node = load.Node }, load.Force, load.Moment);
        for (int axis = 0; axis < 3; axis++)
        {
            OnNodes[PerNode * node + axis] += load.Force[axis];
            OnNodes[PerNode * node + FirstRotation + axis] += load.Moment[axis];
        }
    }

    void ILoadVisitor.Visit(ImposedDisplacement load)
    {
        int node = model.NodeNames.Find(load.Node, $"{Label}: an imposed displacement", Subject);
        var target = Subject with { Node = load.Node };
        for (int freedom = 0; freedom < PerNode; freedom++)
        {
            var vector = IsTranslation(freedom) ? load.Translation : load.Rotation;
            double value = vector[AxisOf(freedom)];
            Require.Finite(value, $"{Label}: the displacement of node '{load.Node}'", target);
            if (model.SkewAxes[node] is { } axes)
            {
                Imposed[PerNode * node + freedom] += AlongSkewAxis(vector, axes, node, freedom, target);
                continue;
            }

            Imposed[PerNode * node + freedom] += value;
            if (value != 0 && model.Supports[node]?.Fixed.Has(freedom) != true)
            {
                throw new InvalidInputException(
                    $"{Label}: node '{load.Node}' is made to {FreedomNumbers.Describe(freedom)}, but no support fixes "
                    + "that direction. A displacement is imposed through a support, so fix the direction there.")
                {
                    Subject = target,
                };
            }
        }
    }

    void ILoadVisitor.Visit(PointLoad load)
    {
        var (bar, target) = FindMember(load);
        var (force, couple) = InMemberAxes(load, bar, target, load.Force, load.Moment);
        double x = bar.RequireInside(load.X, $"a point load of case '{Subject.LoadCase}'", target);
        var sum = Acting(bar.SectionAt(x), force, load.At) + new SectionLoad(default, couple, default);
        (points[bar.Index] ??= []).Add(new(x, sum));
    }

    void ILoadVisitor.Visit(LineLoad load) => Add(load);

    void ILoadVisitor.Visit(SelfWeight load)
    {
        foreach (var bar in model.Bars)
        {
            var (kilogramsPerMetre, centre) = MassOf(bar);
            var weight = load.Factor * kilogramsPerMetre * WeightInNewtonsPerMillimetre * load.Gravity;
            if (bar.Taper is null)
            {
                Add(new LineLoad(bar.Member.Name, weight) { At = centre });
                continue;
            }

            Inspect(About(bar), weight, default);
            var perStiffness = 1 / bar.Section.EA * bar.Axes.ToLocal(weight);
            SectionLoad WeightOf(SectionStiffness section) => Acting(section, section.EA * perStiffness, centre);
            AddAlongTaper(bar, 0, bar.Length, x => WeightOf(bar.SectionAt(x)));
        }
    }

    /// <summary>The component of an imposed displacement along an axis of a skew support.</summary>
    private double AlongSkewAxis(VectorXYZ vector, MemberAxes axes, int node, int freedom, Subject target)
    {
        var axis = axes[AxisOf(freedom)];
        if (model.Supports[node]!.Fixed.Has(freedom))
            return axis.Dot(vector);
        if (!(Math.Abs(axis.Dot(vector)) > SkewTolerance * vector.Length))
            return 0;
        string preposition = IsTranslation(freedom) ? "along" : "about";
        throw new InvalidInputException(
            $"{Label}: the displacement of node '{target.Node}' has a part {preposition} "
            + $"{axis}, which its skew support does not fix. An imposed displacement is in global axes, so give the "
            + "global components of a movement in the fixed directions.")
        {
            Subject = target,
        };
    }

    /// <summary>Adds a load that is not linear, as straight lines through its values at Gauss's two points.</summary>
    private void AddAlongTaper(Bar bar, double from, double to, Func<double, SectionLoad> loadAt)
    {
        double gauss = (1 - 1 / Math.Sqrt(3)) / 2, beyond = gauss / (1 - 2 * gauss);
        int pieces = (int)Math.Ceiling(PiecesOnTaper * (to - from) / bar.Length);
        for (int i = 0; i < pieces; i++)
        {
            double start = double.Lerp(from, to, (double)i / pieces), end = double.Lerp(from, to, (i + 1.0) / pieces);
            SectionLoad first = loadAt(double.Lerp(start, end, gauss)), last = loadAt(double.Lerp(end, start, gauss));
            (lines[bar.Index] ??= []).Add(
                new(start, end, SectionLoad.Between(first, last, -beyond), SectionLoad.Between(last, first, -beyond)));
        }
    }

    /// <summary>A force at a point of the section. Without a point, it causes neither torque nor moments.</summary>
    private static SectionLoad Acting(SectionStiffness section, VectorXYZ force, PointYZ? at)
    {
        if (at is not { } point)
            return SectionLoad.Of(force, default, default);
        var fromCentroid = point - section.Properties.Centroid;
        return SectionLoad.Of(force, fromCentroid - section.ShearCentre, fromCentroid);
    }

    private void Add(LineLoad load)
    {
        var (bar, target) = FindMember(load);
        var first = InMemberAxes(load, bar, target, load.Force, default).Force;
        var last = load.EndForce is { } end ? InMemberAxes(load, bar, target, end, default).Force : first;
        if (load.Torque != 0)
            Inspect(target, default, load.Torque * bar.Axes.X);
        var (from, to) = bar.RequireStretch(load.From, load.To, $"a line load of case '{Subject.LoadCase}'", target);
        var torque = new SectionLoad(default, (load.Torque, 0, 0), default);
        if (load.EndAt is { } endAt && (load.At is null || !double.IsFinite(endAt.Length)))
        {
            throw new InvalidInputException(
                $"{Label}: the point at the end of a load on member '{load.Member}' must be finite, and needs a point "
                + "at its start.")
            {
                Subject = target,
            };
        }

        if (load.At is { } at && (bar.Taper is not null || load.EndAt is not null))
        {
            // The point moves along a straight line, but section coordinates follow the centroid.
            PointYZ Origin(double x) => bar.Taper?.Table.CentroidOffsetAt(x / bar.Length) ?? default;
            PointYZ atStart = at + Origin(from), atEnd = (load.EndAt ?? at) + Origin(to);
            AddAlongTaper(bar, from, to, x =>
            {
                double t = (x - from) / (to - from);
                var point = Taper.Between(atStart, atEnd, t) - Origin(x);
                return Acting(bar.SectionAt(x), (1 - t) * first + t * last, point) + torque;
            });
            return;
        }

        var atFrom = Acting(bar.SectionAt(from), first, load.At) + torque;
        var atTo = Acting(bar.SectionAt(to), last, load.At) + torque;
        (lines[bar.Index] ??= []).Add(new(from, to, atFrom, atTo));
    }

    private (double KilogramsPerMetre, PointYZ Centre) MassOf(Bar bar)
    {
        var section = bar.Section.Properties;
        if (section.CompositeMass is { } composite)
            return composite;
        if (!section.HasSeveralMaterials && bar.Material.Density is { } density)
            return (density * section.Area * SquareMetresPerSquareMillimetre, section.Centroid);
        throw new InvalidInputException(
            $"{Label}: self-weight needs a density for the material of member '{bar.Member.Name}'. Give one.")
        {
            Subject = About(bar) with { Material = section.HasSeveralMaterials ? null : bar.Material.Name },
        };
    }

    /// <summary>Finds the member of a load, and checks the point of the section at which the load acts.</summary>
    private (Bar Bar, Subject Target) FindMember(MemberLoad load)
    {
        var bar = model.Bars[model.MemberNames.Find(load.Member, $"{Label}: a load", Subject)];
        var target = About(bar);
        if (load.At is { } at)
        {
            Require.Finite(at.Y, $"{Label}: the y of the point of a load on member '{load.Member}'", target);
            Require.Finite(at.Z, $"{Label}: the z of the point of a load on member '{load.Member}'", target);
            double distance = (at - bar.Section.Properties.Centroid).Length;
            if (distance > FarthestPoint.Distance)
                FarthestPoint = (bar, distance);
        }

        return (bar, target);
    }

    private (VectorXYZ Force, VectorXYZ Couple) InMemberAxes(
        MemberLoad load, Bar bar, Subject target, VectorXYZ force, VectorXYZ couple)
    {
        if (load.InMemberAxes)
        {
            Inspect(target, bar.Axes.ToGlobal(force), bar.Axes.ToGlobal(couple));
            return (force, couple);
        }

        Inspect(target, force, couple);
        return (bar.Axes.ToLocal(force), bar.Axes.ToLocal(couple));
    }

    /// <summary>Checks a load in global axes, and updates <see cref="Size"/> and <see cref="OutOfPlane"/>.</summary>
    private void Inspect(Subject target, VectorXYZ force, VectorXYZ couple)
    {
        if (!double.IsFinite(force.Length + couple.Length))
        {
            throw new InvalidInputException(
                $"{Label}: a load on {Describe(target)} is not a finite number. Correct it.")
            {
                Subject = target,
            };
        }

        Size = Math.Max(Size, force.Length + couple.Length / model.TypicalLength);
        if (model.PlaneAxis is not { } normal)
            return;
        bool forceLeavesPlane = Math.Abs(force[normal]) > RoundOff * force.Length;
        bool coupleLeavesPlane = couple.Cross(VectorXYZ.Axis(normal)).Length > RoundOff * couple.Length;
        if (forceLeavesPlane || coupleLeavesPlane)
            OutOfPlane ??= target;
    }
}
