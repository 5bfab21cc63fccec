namespace BaustatikFem;

internal sealed record PointAction(double X, SectionLoad Load);

internal sealed record LineAction(double From, double To, SectionLoad AtFrom, SectionLoad AtTo)
{
    public SectionLoad At(double x) => SectionLoad.Between(AtFrom, AtTo, (x - From) / (To - From));
}

/// <summary>The loads of a case, checked and sorted by node and by member.</summary>
internal sealed class CaseLoads
{
    private readonly FrameModel model;
    private readonly string name;
    private readonly List<PointAction>?[] points;
    private readonly List<LineAction>?[] lines;

    public CaseLoads(FrameModel model, LoadCase loadCase)
    {
        (this.model, name) = (model, loadCase.Name);
        Label = $"Load case '{loadCase.Name}'";
        points = new List<PointAction>?[model.Bars.Length];
        lines = new List<LineAction>?[model.Bars.Length];
        OnNodes = new double[6 * model.Positions.Length];
        Imposed = new double[OnNodes.Length];
        foreach (var load in loadCase.Loads)
        {
            switch (load)
            {
                case NodeLoad nodal: Add(nodal); break;
                case ImposedDisplacement imposed: Add(imposed); break;
                case PointLoad point: Add(point); break;
                case LineLoad line: Add(line); break;
                case SelfWeight weight: Add(weight); break;
                default: throw new InvalidInputException($"{Label} has a load that is null. Remove it.");
            }
        }
    }

    public string Label { get; }

    /// <summary>Six values to a node, in global axes.</summary>
    public double[] OnNodes { get; }

    /// <summary>Six values to a node, in global axes.</summary>
    public double[] Imposed { get; }

    /// <summary>
    /// The order of magnitude of the largest load, as a force; 0 where only displacements are imposed.
    /// </summary>
    public double Size { get; private set; }

    /// <summary>The first node or member with a load that the plane of a plane frame takes.</summary>
    public string? OutOfPlane { get; private set; }

    /// <summary>The sum of all forces, in global axes.</summary>
    public VectorXYZ Resultant
    {
        get
        {
            VectorXYZ sum = default;
            for (int first = 0; first < OnNodes.Length; first += 6)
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

    /// <summary>The member load that acts farthest from its centroid, with that distance.</summary>
    public (Bar? Bar, double Distance) FarthestPoint { get; private set; }

    public IReadOnlyList<PointAction> PointsOn(Bar bar) => points[bar.Index] ?? (IReadOnlyList<PointAction>)[];

    public IReadOnlyList<LineAction> LinesOn(Bar bar) => lines[bar.Index] ?? (IReadOnlyList<LineAction>)[];

    private static SectionLoad Acting(Bar bar, VectorXYZ force, PointYZ? at)
    {
        var along = at - bar.Section.Properties.Centroid;
        return SectionLoad.Of(force, along - bar.Section.ShearCentre ?? default, along ?? default);
    }

    private void Add(NodeLoad load)
    {
        int node = model.NodeNames.Find(load.Node, $"{Label}: a load");
        Note($"node '{load.Node}'", load.Force, load.Moment);
        for (int axis = 0; axis < 3; axis++)
        {
            OnNodes[6 * node + axis] += load.Force[axis];
            OnNodes[6 * node + axis + 3] += load.Moment[axis];
        }
    }

    private void Add(ImposedDisplacement load)
    {
        int node = model.NodeNames.Find(load.Node, $"{Label}: an imposed displacement");
        for (int freedom = 0; freedom < 6; freedom++)
        {
            double value = freedom < 3 ? load.Translation[freedom] : load.Rotation[freedom - 3];
            Imposed[6 * node + freedom] += Require.Finite(value, $"{Label}: the displacement of node '{load.Node}'");
            if (value != 0 && model.Supports[node]?.Fixed.Has(freedom) != true)
            {
                throw new InvalidInputException(
                    $"{Label}: node '{load.Node}' is made to {FreedomNumbers.Describe(freedom)}, but no support "
                    + "fixes that. A displacement is imposed through a support: fix that direction.");
            }
        }
    }

    private void Add(PointLoad load)
    {
        var (bar, force, couple) = Local(load, load.Force, load.Moment);
        double x = bar.RequireInside(load.X, $"a point load of case '{name}'");
        (points[bar.Index] ??= []).Add(new(x, Acting(bar, force, load.At) + new SectionLoad(default, couple, default)));
    }

    private void Add(LineLoad load)
    {
        var (bar, first, _) = Local(load, load.Force, default);
        var last = load.EndForce is { } end ? Local(load, end, default).Force : first;
        if (load.Torque != 0)
            Note($"member '{load.Member}'", default, load.Torque * bar.Axes.X);
        var (from, to) = bar.RequireStretch(load.From, load.To, $"a line load of case '{name}'");
        var torque = new SectionLoad(default, (load.Torque, 0, 0), default);
        (lines[bar.Index] ??= []).Add(
            new(from, to, Acting(bar, first, load.At) + torque, Acting(bar, last, load.At) + torque));
    }

    private void Add(SelfWeight load)
    {
        foreach (var bar in model.Bars)
        {
            var section = bar.Section.Properties;
            var (kilogramsPerMetre, centre) = section.CompositeMass
                ?? (!section.HasSeveralMaterials && bar.Material.Density is { } density
                    ? (density * section.Area * 1e-6, section.Centroid)
                    : throw new InvalidInputException(
                        $"{Label}: self-weight needs a density for the material of member '{bar.Member.Name}'. "
                        + "Give one."));
            Add(new LineLoad(bar.Member.Name, load.Factor * kilogramsPerMetre * 1e-6 * load.Gravity) { At = centre });
        }
    }

    private (Bar Bar, VectorXYZ Force, VectorXYZ Couple) Local(MemberLoad load, VectorXYZ force, VectorXYZ couple)
    {
        var bar = model.Bars[model.MemberNames.Find(load.Member, $"{Label}: a load")];
        string target = $"member '{load.Member}'";
        load.At?.RequireFinite($"{Label}: the point of a load on {target}");
        if ((load.At - bar.Section.Properties.Centroid)?.Length is { } distance && distance > FarthestPoint.Distance)
            FarthestPoint = (bar, distance);
        if (load.InMemberAxes)
        {
            Note(target, bar.Axes.ToGlobal(force), bar.Axes.ToGlobal(couple));
            return (bar, force, couple);
        }

        Note(target, force, couple);
        return (bar, bar.Axes.ToLocal(force), bar.Axes.ToLocal(couple));
    }

    private void Note(string target, VectorXYZ force, VectorXYZ couple)
    {
        if (!double.IsFinite(force.Length + couple.Length))
            throw new InvalidInputException($"{Label}: a load on {target} is not a finite number. Correct it.");
        Size = Math.Max(Size, force.Length + couple.Length / model.TypicalLength);
        if (model.PlaneAxis is { } axis
            && (Math.Abs(force[axis]) > 1e-9 * force.Length
                || couple.Cross(VectorXYZ.Axis(axis)).Length > 1e-9 * couple.Length))
        {
            OutOfPlane ??= target;
        }
    }
}
