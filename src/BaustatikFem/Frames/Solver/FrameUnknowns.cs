using BaustatikFem.Sparse;

namespace BaustatikFem;

/// <summary>
/// The unknowns of a mesh, and how nodes, elements and springs depend on them. Degrees do not matter here.
/// </summary>
internal sealed class FrameUnknowns
{
    private readonly UnknownTable table = new();
    private readonly List<(LinearForm Stretch, double Stiffness)> springs = [];
    private readonly int?[] supports;
    private readonly Lazy<SymbolicFactor> symbolic;

    public FrameUnknowns(FrameModel model, MechanismCheck mobility, BeamElement[][] elementsByBar)
    {
        var builder = new StationBuilder(model, table);
        Stations = [.. elementsByBar.Select(builder.Along)];

        // Where two things hold the same movement, the first takes the force: a support before a restraint.
        supports = HoldSupports(model, builder.Nodes);
        springs.AddRange(
            builder.Warping.Where(pair => pair.Key.Spring > 0).Select(pair => (pair.Value, pair.Key.Spring)));
        foreach (var bar in model.Bars)
            HoldRestraints(bar, elementsByBar[bar.Index]);
        LinearForm FormOf(UnrestrainedRotation turn) =>
            turn.Bar is { } bar ? Stations[bar.Index][0].Freedoms[3] : builder.Nodes[turn.Node][3 + turn.Axis];
        int?[] idle = [.. mobility.UnrestrainedRotations.Select(turn => table.Constrain(FormOf(turn)))];

        table.Close();
        UnrestrainedRotationUnknowns = [.. idle.Select(NumberOf)];
        Nodes = [.. builder.Nodes.SelectMany(node => node).Select(table.Numbered)];
        Elements = [.. Stations.SelectMany(stations => stations.Zip(stations.Skip(1), Between))];
        Springs = [.. springs.Select(spring => new SystemPart(Connect([spring.Stretch]), 1, [spring.Stiffness], null))];
        symbolic = new(Analyse);
    }

    public int FreeCount => table.FreeCount;

    /// <summary>Free and held.</summary>
    public int Count => table.Count;

    /// <summary>By member.</summary>
    public Station[][] Stations { get; }

    /// <summary>Six to a node.</summary>
    public LinearForm[] Nodes { get; }

    public Connection[] Elements { get; }

    public SystemPart[] Springs { get; }

    /// <summary>The held unknown of each of the frame's idle turns.</summary>
    public int?[] UnrestrainedRotationUnknowns { get; }

    /// <summary>What restraints and the plane ask of the supports' movements: each must be zero.</summary>
    public IEnumerable<LinearForm> Implied => table.Implied.Select(table.Numbered);

    public SymbolicFactor Symbolic => symbolic.Value;

    /// <summary>The held unknown of a fixed freedom; there are six to a node.</summary>
    public int? SupportUnknown(int nodeFreedom) => NumberOf(supports[nodeFreedom]);

    /// <summary>The station nearest to x.</summary>
    public Station StationAt(Bar bar, double x)
    {
        var stations = Stations[bar.Index];
        int after = Array.FindIndex(stations, station => station.X >= x);
        return stations[after > 0 && x - stations[after - 1].X < stations[after].X - x ? after - 1 : after];
    }

    public int? NumberOf(int? held) => held is { } unknown ? table.NumberOf(unknown) : null;

    public LinearForm Numbered(LinearForm combination) => table.Numbered(combination);

    public Connection Connect(LinearForm[] coordinates) => new(Array.ConvertAll(coordinates, Numbered), FreeCount);

    private Connection Between(Station start, Station end)
    {
        LinearForm[] coordinates = [.. start.Freedoms, .. end.Freedoms];
        var rigid = start.CarriedBy(end.X - start.X);
        for (int i = 0; i < 6; i++)
            coordinates[7 + i] -= rigid[i];
        return Connect(coordinates);
    }

    private SymbolicFactor Analyse()
    {
        var hinges = Stations.SelectMany(stations => stations).Where(station => station.Hinge.Length > 0);
        var joints = hinges.Select(station => Connect(station.JointCoordinates));
        return Connection.Analyse([.. Elements, .. Springs.Select(part => part.Connection), .. joints], FreeCount);
    }

    private int?[] HoldSupports(FrameModel model, LinearForm[][] nodes)
    {
        var held = new int?[6 * nodes.Length];
        for (int i = 0; i < held.Length; i++)
        {
            var (support, freedom) = (model.Supports[i / 6], i % 6);
            if (support?.Fixed.Has(freedom) == true)
                held[i] = table.Constrain(nodes[i / 6][freedom]);
            else if (support?.Spring(freedom) > 0)
                springs.Add((nodes[i / 6][freedom], support.Spring(freedom)));
            if (model.PlaneHolds(freedom))
                table.Constrain(nodes[i / 6][freedom]);
        }

        return held;
    }

    private void HoldRestraints(Bar bar, BeamElement[] elements)
    {
        var stations = Stations[bar.Index];
        foreach (var hold in bar.Restraints.Where(hold => hold.IsPoint))
        {
            var station = StationAt(bar, hold.From);
            if (hold.Stiffness is { } stiffness)
                springs.Add((station.Along(hold), stiffness));
            station.Restraints.Add((hold, hold.Stiffness is null ? table.Constrain(station.Along(hold)) : null));
        }

        for (int i = 0; i < elements.Length; i++)
        {
            foreach (var hold in elements[i].LineSupport.Rigid)
            {
                foreach (var station in stations.AsSpan(i, 2))
                {
                    if (table.Constrain(station.Along(hold)) is { } unknown)
                        station.Restraints.Add((hold, unknown));
                    table.Constrain(LinearForm.Dot(hold.Normal, station.Freedoms.AsSpan(4)));
                }
            }
        }
    }
}
