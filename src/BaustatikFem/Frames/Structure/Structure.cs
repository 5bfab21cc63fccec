namespace BaustatikFem;

/// <summary>A connected part of a frame: members that are joined to each other, directly or through others.</summary>
internal sealed class Structure
{
    private Structure(FrameModel model, Bar[] bars)
    {
        Bars = bars;
        var nodes = bars.SelectMany(bar => (int[])[bar.Nodes.Start, bar.Nodes.End]);
        VectorXYZ[] positions = [.. nodes.Select(node => model.Positions[node])];
        double Width(int axis) => positions.Max(point => point[axis]) - positions.Min(point => point[axis]);
        Extent = new VectorXYZ(Width(0), Width(1), Width(2)).Length;
        Deepest = bars.DistinctBy(bar => bar.Section).MaxBy(bar => bar.Section.Depth)!;
    }

    public Bar[] Bars { get; }

    /// <summary>The diagonal of the box around the nodes.</summary>
    public double Extent { get; }

    /// <summary>A member with the deepest section.</summary>
    public Bar Deepest { get; }

    /// <summary>Beam theory then has no meaning. The usual cause is a length in metres that was read as mm.</summary>
    public bool IsShorterThanDeep => Extent < Deepest.Section.Depth;

    public static Structure[] Find(FrameModel model)
    {
        var joined = new DisjointSets(model.Positions.Length);
        foreach (var bar in model.Bars)
            joined.Join(bar.Nodes.Start, bar.Nodes.End);
        var groups = model.Bars.GroupBy(bar => joined.Find(bar.Nodes.Start));
        return [.. groups.Select(bars => new Structure(model, [.. bars]))];
    }
}
