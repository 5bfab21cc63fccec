namespace BaustatikFem;

/// <summary>Gives unknowns to the nodes, and to the stations of each member.</summary>
internal sealed class StationBuilder
{
    // Next to an element this much shorter than the member's longest, a station's unknowns are its movement relative to
    // its neighbour. The short element's huge stiffness then acts on those alone, and drowns nothing.
    private const double Short = 0.01;
    private const int LongestChain = 8;

    private readonly FrameModel model;
    private readonly UnknownTable table;

    public StationBuilder(FrameModel model, UnknownTable table)
    {
        (this.model, this.table) = (model, table);
        Nodes = new LinearForm[model.Positions.Length][];
        for (int node = 0; node < Nodes.Length; node++)
        {
            Nodes[node] =
                [.. Enumerable.Range(0, 6).Select(freedom => table.Add(freedom < 3 ? 1 : 1 / model.TypicalLength))];
            foreach (var (bar, end) in model.EndsAt[node])
            {
                if (model.PlaneAxis is null && model.Warping.At(bar, end) is { } group && !Warping.ContainsKey(group))
                    Warping[group] = group.IsHeld ? default : AddWarping();
            }
        }
    }

    /// <summary>Six to a node, in global axes.</summary>
    public LinearForm[][] Nodes { get; }

    public Dictionary<WarpingGroup, LinearForm> Warping { get; } = [];

    public Station[] Along(BeamElement[] elements)
    {
        int count = elements.Length, longest = Array.IndexOf(elements, elements.MaxBy(element => element.Length));
        var stations = new Station[count + 1];
        stations[0] = AtEnd(elements[0], 0);
        stations[count] = AtEnd(elements[^1], 1);
        for (int i = 1; i <= longest; i++)
            stations[i] = Inside(elements, i, i % LongestChain == 0 ? null : stations[i - 1], elements[longest].Length);
        for (int i = count - 1; i > longest; i--)
            stations[i] =
                Inside(elements, i, (count - i) % LongestChain == 0 ? null : stations[i + 1], elements[longest].Length);
        return stations;
    }

    private LinearForm AddWarping() => table.Add(1 / (model.TypicalLength * model.TypicalLength));

    private Station Inside(BeamElement[] elements, int index, Station? neighbour, double longest)
    {
        double x = elements[index].Start;
        bool relative = neighbour is not null && Math.Abs(x - neighbour.X) < Short * longest;
        var freedoms = relative ? neighbour!.CarriedBy(x - neighbour.X) : new LinearForm[7];
        for (int i = 0; i < 6; i++)
            freedoms[i] += table.Add(i < 3 ? 1 : 1 / model.TypicalLength);
        if (elements[index - 1].Type.Shapes.Warps || elements[index].Type.Shapes.Warps)
            freedoms[6] = AddWarping();
        return new(x, freedoms);
    }

    private Station AtEnd(BeamElement element, int end)
    {
        var bar = element.Bar;
        var releases = bar.ReleasesAt(end);
        LinearForm[] node = new LinearForm[6], own = new LinearForm[6];
        for (int i = 0; i < 6; i++)
        {
            node[i] = LinearForm.Dot(bar.Axes[i % 3], Nodes[bar.NodeAt(end)].AsSpan(i < 3 ? 0 : 3));
            own[i] = releases.Has(i) ? table.Add(i < 3 ? 1 : 1 / model.TypicalLength) : node[i];
        }

        var warping = bar.Section.EIw > 0 ? Warping.GetValueOrDefault(model.Warping.At(bar, end)!)
            : element.Type.Shapes.Warps ? AddWarping()
            : default;
        var (ys, zs) = bar.Section.ShearCentre;
        LinearForm v = own[1].Plus(-zs, own[3]), w = own[2].Plus(ys, own[3]);
        return new(end * bar.Length, [own[0], v, w, own[3], own[5], -1 * own[4], warping])
        {
            Hinge = releases == Freedoms.None
                ? []
                : [.. node[3..], own[0] - node[0], own[1] - node[1], own[2] - node[2]],
        };
    }
}
