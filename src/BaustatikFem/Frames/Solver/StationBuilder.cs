using static BaustatikFem.FreedomNumbers;

namespace BaustatikFem;

/// <summary>Gives unknowns to the nodes, and to the stations of each member.</summary>
internal sealed class StationBuilder
{
    // Next to an element this much shorter than the member's longest, a station's unknowns are its movement relative to
    // its neighbour. The short element's huge stiffness then acts on those alone, and spoils no others.
    private const double Short = 0.01;

    // Each relative station depends on all before it, so after this many an absolute one keeps the matrix sparse.
    private const int LongestChain = 8;

    private readonly FrameModel model;
    private readonly UnknownTable table;

    public StationBuilder(FrameModel model, UnknownTable table)
    {
        (this.model, this.table) = (model, table);
        Nodes = new LinearForm[model.Positions.Length][];
        for (int node = 0; node < Nodes.Length; node++)
        {
            Nodes[node] = [.. Enumerable.Range(0, PerNode).Select(AddUnknown)];
            foreach (var (bar, end) in model.EndsAt[node])
            {
                if (model.PlaneAxis is null && model.Warping.At(bar, end) is { } group && !Warping.ContainsKey(group))
                    Warping[group] = group.IsHeld ? default : AddWarping();
            }
        }
    }

    /// <summary>Six freedoms for each node, in global axes.</summary>
    public LinearForm[][] Nodes { get; }

    public Dictionary<WarpingGroup, LinearForm> Warping { get; } = [];

    /// <summary>The springs between the ends of members and their nodes.</summary>
    public List<(LinearForm Stretch, double Stiffness)> EndSprings { get; } = [];

    /// <summary>The stations of one member. They are built from both ends toward its longest element.</summary>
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

    /// <summary>A translation of 1 goes with a rotation of 1 / L and a rate of twist of 1 / L².</summary>
    private LinearForm AddUnknown(int freedom) => table.Add(IsTranslation(freedom) ? 1 : 1 / model.TypicalLength);

    private LinearForm AddWarping() => table.Add(1 / (model.TypicalLength * model.TypicalLength));

    private Station Inside(BeamElement[] elements, int index, Station? neighbour, double longest)
    {
        double x = elements[index].Start;
        bool relative = neighbour is not null && Math.Abs(x - neighbour.X) < Short * longest;
        var freedoms = relative ? neighbour!.CarriedBy(x - neighbour.X) : new LinearForm[EndCoordinate.PerEnd];
        for (int i = 0; i < PerNode; i++)
            freedoms[i] += AddUnknown(i);
        if (elements[index - 1].Type.Shapes.Warps || elements[index].Type.Shapes.Warps)
            freedoms[EndCoordinate.Warping] = AddWarping();
        return new(x, freedoms);
    }

    private Station AtEnd(BeamElement element, int end)
    {
        var bar = element.Bar;
        var releases = bar.ReleasesAt(end);

        // The freedoms of the node in member axes, and those of the end, which differ where it is released.
        LinearForm[] node = new LinearForm[PerNode], own = new LinearForm[PerNode];
        for (int i = 0; i < PerNode; i++)
        {
            var global = Nodes[bar.NodeAt(end)].AsSpan(IsTranslation(i) ? 0 : FirstRotation);
            node[i] = LinearForm.Dot(bar.Axes[AxisOf(i)], global);
            if (bar.HasArms && IsTranslation(i))
            {
                // The tip of an arm a moves by u + φ × a.
                var lever = bar.ArmAt(end).Cross(bar.Axes[i]);
                node[i] += LinearForm.Dot(lever, Nodes[bar.NodeAt(end)].AsSpan(FirstRotation));
            }

            own[i] = releases.Has(i) ? AddUnknown(i) : node[i];
            if (bar.SpringsAt(end).Of(i) is > 0 and var stiffness)
            {
                // The unknown is the spring's stretch, so that even a very stiff one costs no digits.
                EndSprings.Add((AddUnknown(i), stiffness));
                own[i] += EndSprings[^1].Stretch;
            }
        }

        var section = element.SectionAt(end);
        LinearForm warping = default;
        if (model.Warping.At(bar, end) is { } group)
            warping = Warping.GetValueOrDefault(group);
        else if (element.Type.Shapes.Warps)
            warping = AddWarping();

        // The node lies at the centroid, but v and w are those of the shear centre.
        var (ux, uy, uz, rx, ry, rz) = (own[0], own[1], own[2], own[3], own[4], own[5]);
        var (ys, zs) = section.ShearCentre;
        return new(end * bar.Length, [ux, uy.Plus(-zs, rx), uz.Plus(ys, rx), rx, rz, -1 * ry, warping])
        {
            Hinge = bar.HasHingeAt(end) ? [.. node[FirstRotation..], ux - node[0], uy - node[1], uz - node[2]] : [],
        };
    }
}
