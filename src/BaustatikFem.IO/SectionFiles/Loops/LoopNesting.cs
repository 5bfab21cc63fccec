namespace BaustatikFem.IO;

/// <summary>
/// Turns closed loops into regions. A loop that lies in its own material is a hole; any other loop is filled with its
/// material. Loops that cross lie beside each other, and the section joins them and says so.
/// </summary>
internal sealed class LoopNesting(Nearness nearness, Import import)
{
    public const int MaxLoops = 20_000, MaxDepth = 100;
    private readonly LayerChoice choice = new(import.Options);

    public List<Region> Regions(IEnumerable<ClosedLoop> loops)
    {
        Nest[] nests = [.. loops.OrderByDescending(loop => loop.Area).Select(loop => new Nest(loop))];
        BoxTree tree = new([.. nests.Select(nest => nest.Loop.Bounds.Grown(nearness.Touch))]);
        for (int i = 0; i < nests.Length; i++)
        {
            var near = tree.Find(Box.Around(nests[i].Loop.Bounds.Centre), []);
            import.Spend(near.Count);
            Place(nests[i], [.. near.Where(j => j < i && !nests[j].IsDouble).Order().Select(j => nests[j])]);
        }

        foreach (var nest in nests.Where(nest => !nest.IsDouble))
            Fill(nest);
        ReportMergedLayers(nests.Select(nest => nest.Filling).OfType<ClosedLoop>());
        return [.. nests.Where(nest => nest.Filling is not null).Select(nest =>
            new Region(nest.Outline, nest.Children.Select(child => child.Outline), nest.Filling!.Material))];
    }

    /// <summary>Finds the loops around a loop among the larger ones, which come largest first.</summary>
    private void Place(Nest nest, Nest[] larger)
    {
        if (larger.Length > MaxDepth)
        {
            throw new InvalidInputException(
                $"The loop at {import.Where(nest.Loop.Start)} lies within or across more than 100 others. "
                + "Choose the section's layers.");
        }

        foreach (var other in larger)
        {
            var relation = nest.Loop.RelationTo(other.Loop, nearness);
            if (relation == LoopRelation.Same)
            {
                nest.IsDouble = true;
                other.Copies.Add(nest.Loop);
                return;
            }

            if (relation != LoopRelation.Beside)
                nest.Around.Add((other, relation));
        }

        import.Spend(nest.Around.Count * nest.Around.Count / 8);
        var farther = nest.Around.SelectMany(outer => outer.Nest.Around).Select(outer => outer.Nest).ToHashSet();
        foreach (var (parent, _) in nest.Around.Where(outer => !farther.Contains(outer.Nest)))
            parent.Children.Add(nest);
    }

    private void Fill(Nest nest)
    {
        var (parent, relation) = nest.Around.LastOrDefault();
        var surrounding = parent?.Filling;
        ClosedLoop[] drawn = [nest.Loop, .. nest.Copies];
        ClosedLoop[] fillings = [.. drawn
            .Where(loop => surrounding is null || loop.Material != surrounding.Material)
            .DistinctBy(loop => loop.Material)];
        if (fillings.Length > 1)
        {
            throw new InvalidInputException(
                $"The loop at {import.Where(nest.Loop.Start)} is drawn on the layers "
                + $"{Import.Quoted(fillings[0].Layer)} and "
                + $"{Import.Quoted(fillings[1].Layer)}, whose materials differ. Keep it on one.");
        }

        nest.Filling = fillings.FirstOrDefault();
        if (nest.Filling is { Material: null } bare && surrounding is not null)
        {
            throw new InvalidInputException(
                $"The loop at {import.Where(bare.Start)} lies within the material of layer "
                + $"{Import.Quoted(surrounding.Layer)}, but its own "
                + $"layer {Import.Quoted(bare.Layer)} has none. Give that layer a material: "
                + "the same one makes the loop a hole.");
        }

        if (drawn.DistinctBy(loop => loop.Material).Count() < drawn.Length)
            import.Repaired("Loops that are drawn twice count once", $"at {import.Where(nest.Loop.Start)}");
        if (nest.Filling is null)
            ReportDoubtfulHole(nest.Loop, surrounding!, relation);
    }

    /// <summary>
    /// Layers usually stand for materials, such as a slab and its insulation, or a frame and its gasket.
    /// </summary>
    private void ReportMergedLayers(IEnumerable<ClosedLoop> outlines)
    {
        string[] layers = [.. outlines.Where(loop => loop.Material is null)
            .Select(loop => loop.Layer).Distinct(LayerChoice.Names)];
        if (layers.Length < 2 || layers.All(choice.IsNamed))
            return;
        foreach (string layer in layers)
        {
            import.Assumed(
                "Outlines on several layers are read as one section of one material",
                Import.Quoted(layer),
                "Choose the layers that carry load, or give each layer its material.");
        }
    }

    private void ReportDoubtfulHole(ClosedLoop hole, ClosedLoop outline, LoopRelation relation)
    {
        if (relation == LoopRelation.InsideAlongEdge)
        {
            import.Assumed(
                "A loop that runs along the inside of its outline is cut out as a notch",
                $"at {import.Where(hole.Start)}",
                "Delete it if it only marks a part.");
        }

        if (choice.IsEmpty && !LayerChoice.Names.Equals(hole.Layer, outline.Layer))
        {
            import.Assumed(
                "Loops are taken as holes in an outline on another layer",
                $"{Import.Quoted(hole.Layer)} in {Import.Quoted(outline.Layer)}",
                "If one is a frame or another material, choose the layers or give them materials.");
        }
    }

    private sealed class Nest(ClosedLoop loop)
    {
        private Outline? outline;

        public ClosedLoop Loop => loop;

        public Outline Outline => outline ??= loop.ToOutline();

        /// <summary>All loops around this one, the innermost last.</summary>
        public List<(Nest Nest, LoopRelation Relation)> Around { get; } = [];

        public List<Nest> Children { get; } = [];

        public List<ClosedLoop> Copies { get; } = [];

        public bool IsDouble { get; set; }

        /// <summary>This loop or the copy whose material fills it; null for a hole.</summary>
        public ClosedLoop? Filling { get; set; }
    }
}
