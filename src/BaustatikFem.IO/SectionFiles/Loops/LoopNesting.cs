namespace BaustatikFem.IO;

/// <summary>
/// Turns closed loops into regions. A loop that lies in its own material is a hole; any other loop is filled with its
/// material. Loops that cross are not nested; the section unites them and gives a warning.
/// </summary>
internal sealed class LoopNesting(DrawingTolerances tolerance, Import import)
{
    public const int MaxLoops = 20_000, MaxDepth = 100;

    /// <summary>So many look-ups in a set cost about as much as one comparison of edges.</summary>
    private const int LookUpsPerStep = 8;

    private readonly LayerChoice choice = new(import.Options);

    public List<Region> Regions(IEnumerable<ClosedLoop> loops)
    {
        NestedLoop[] nestedLoops = [.. loops.OrderByDescending(loop => loop.Area).Select(loop => new NestedLoop(loop))];
        BoxTree tree = new([.. nestedLoops.Select(nested => nested.Loop.Bounds.Grown(tolerance.Contact))]);
        for (int i = 0; i < nestedLoops.Length; i++)
        {
            var near = tree.Find(Box.Around(nestedLoops[i].Loop.Bounds.Centre), []);
            import.CountWork(near.Count);
            var larger = near.Where(j => j < i).Order().Select(j => nestedLoops[j]);
            FindEnclosingLoops(nestedLoops[i], [.. larger.Where(other => !other.IsDuplicate)]);
        }

        foreach (var nested in nestedLoops.Where(nested => !nested.IsDuplicate))
            Fill(nested);
        ReportMergedLayers(nestedLoops.Select(nested => nested.Filling).OfType<ClosedLoop>());
        return [.. nestedLoops.Where(nested => nested.Filling is not null).Select(nested =>
            new Region(nested.Outline, nested.Children.Select(child => child.Outline), nested.Filling!.Material))];
    }

    /// <summary>Finds the loops around a loop among the larger ones, which come largest first.</summary>
    private void FindEnclosingLoops(NestedLoop nested, NestedLoop[] larger)
    {
        if (larger.Length > MaxDepth)
        {
            throw new InvalidInputException(
                $"The loop at {import.Where(nested.Loop.Start)} lies within or across more than 100 others. "
                + "Choose the section's layers.");
        }

        foreach (var other in larger)
        {
            var relation = nested.Loop.RelationTo(other.Loop, tolerance);
            if (relation == LoopRelation.Same)
            {
                nested.IsDuplicate = true;
                other.Copies.Add(nested.Loop);
                return;
            }

            if (relation != LoopRelation.Beside)
                nested.Around.Add((other, relation));
        }

        import.CountWork(nested.Around.Count * nested.Around.Count / LookUpsPerStep);

        // The parents are those loops around it that enclose no other loop around it.
        var farther = nested.Around.SelectMany(outer => outer.Loop.Around).Select(outer => outer.Loop).ToHashSet();
        foreach (var (parent, _) in nested.Around.Where(outer => !farther.Contains(outer.Loop)))
            parent.Children.Add(nested);
    }

    private void Fill(NestedLoop nested)
    {
        var (parent, relation) = nested.Around.LastOrDefault();
        var surrounding = parent?.Filling;
        ClosedLoop[] drawn = [nested.Loop, .. nested.Copies];
        ClosedLoop[] fillings = [.. drawn
            .Where(loop => surrounding is null || loop.Material != surrounding.Material)
            .DistinctBy(loop => loop.Material)];
        if (fillings.Length > 1)
        {
            throw new InvalidInputException(
                $"The loop at {import.Where(nested.Loop.Start)} is drawn on the layers "
                + $"{Import.Quoted(fillings[0].Layer)} and "
                + $"{Import.Quoted(fillings[1].Layer)}, whose materials differ. Keep it on one.");
        }

        nested.Filling = fillings.FirstOrDefault();
        if (nested.Filling is { Material: null } withoutMaterial && surrounding is not null)
        {
            throw new InvalidInputException(
                $"The loop at {import.Where(withoutMaterial.Start)} lies within the material of layer "
                + $"{Import.Quoted(surrounding.Layer)}, but its own "
                + $"layer {Import.Quoted(withoutMaterial.Layer)} has none. Give that layer a material: "
                + "the same one makes the loop a hole.");
        }

        if (drawn.DistinctBy(loop => loop.Material).Count() < drawn.Length)
            import.Repaired("Loops that are drawn twice count once", $"at {import.Where(nested.Loop.Start)}");
        if (nested.Filling is null)
            ReportDoubtfulHole(nested.Loop, surrounding!, relation);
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

    private sealed class NestedLoop(ClosedLoop loop)
    {
        private Outline? outline;

        public ClosedLoop Loop => loop;

        public Outline Outline => outline ??= loop.ToOutline();

        /// <summary>All loops around this one, the innermost last.</summary>
        public List<(NestedLoop Loop, LoopRelation Relation)> Around { get; } = [];

        public List<NestedLoop> Children { get; } = [];

        public List<ClosedLoop> Copies { get; } = [];

        public bool IsDuplicate { get; set; }

        /// <summary>This loop or the copy whose material fills it; null for a hole.</summary>
        public ClosedLoop? Filling { get; set; }
    }
}
