using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>
/// Walks through the model space of a drawing and its blocks, and reads, skips or refuses each entity.
/// </summary>
internal sealed class DxfReader
{
    /// <summary>Heights may differ by this share of the drawing's size, like the default joining distance.</summary>
    private const double FlatnessTolerance = 1e-4;

    private readonly DxfDocument document;
    private readonly Import import;
    private readonly LayerChoice choice;
    private readonly DxfVisibility visibility;
    private readonly Sketch sketch;
    private readonly DxfSheet sheet;
    private readonly HashSet<string> layersWithGeometry = new(LayerChoice.Names), layersRead = new(LayerChoice.Names);
    private readonly Dictionary<string, int> skipped = [];
    private (double Rise, string Entity) steepest = (0, "");
    private (double Lowest, double Highest) heights = (double.PositiveInfinity, double.NegativeInfinity);

    private DxfReader(DxfDocument document, Import import)
    {
        (this.document, this.import, choice, sketch) = (document, import, new(import.Options), new(import));
        (visibility, sheet) = (new(document, choice), new(import));
    }

    public static ImportedSection Read(IEnumerable<DxfTag> tags, Import import)
    {
        DxfDocument document = new(tags, import);
        DxfUnits.Choose(document, import);
        var regions = new DxfReader(document, import).Regions();
        DxfUnits.ReportDoubts(document, regions, import);
        return import.Finish(regions);
    }

    /// <summary>The layers that hold geometry, hidden or not.</summary>
    public static string[] LayersOf(IEnumerable<DxfTag> tags, CancellationToken cancellation)
    {
        // No layer can have this name. So no entity is read, and none can be refused.
        Import import = new(new() { Layers = ["\n*\n*"] }, cancellation);
        DxfReader reader = new(new(tags, import), import);
        reader.VisitModelSpace();
        return [.. reader.layersWithGeometry.Order(LayerChoice.Names)];
    }

    private static bool IsAnnotation(DxfRecord entity) =>
        entity.Type is "TEXT" or "MTEXT" or "RTEXT" or "ARCALIGNEDTEXT" or "ATTRIB" or "ATTDEF"
        or "DIMENSION" or "ARC_DIMENSION" or "LARGE_RADIAL_DIMENSION"
        or "LEADER" or "MLEADER" or "MULTILEADER" or "TOLERANCE" or "ACAD_TABLE"
        or "HATCH" or "POINT" or "XLINE" or "RAY" or "VIEWPORT" or "IMAGE" or "WIPEOUT" or "OLEFRAME"
        or "OLE2FRAME" or "LIGHT" or "PDFUNDERLAY" or "DWFUNDERLAY" or "DGNUNDERLAY"

        // Old versions keep hatching, dimensions and tables in nameless blocks.
        || (entity.Type == "INSERT" && entity.Name(DxfCode.Name) is ['*', 'X' or 'D' or 'T', >= '0' and <= '9', ..]);

    private static bool IsBody(DxfRecord entity) => entity.Type.EndsWith("SURFACE", StringComparison.Ordinal)
        || entity.Type is "REGION" or "BODY" or "3DSOLID" or "3DFACE" or "MESH" or "POLYLINE" or "MLINE"
            or "MPOLYGON" or "HELIX" or "VERTEX";

    private static bool IsUnboundReference(DxfRecord block) =>
        (block.Flags & DxfCode.ExternalReferenceFlag) != 0 && block.Children.Count == 0;

    private void VisitModelSpace()
    {
        DxfBlockLimits limits = new(document);
        foreach (var entity in document.Entities)
        {
            if (entity.Integer(DxfCode.PaperSpace) == 1)
            {
                CountSkipped("entities in paper space");
                continue;
            }

            limits.Count(entity);
            Visit(entity, new(DxfSpace.World));
        }
    }

    private List<Region> Regions()
    {
        VisitModelSpace();
        choice.RequirePresent(layersWithGeometry, "layer");
        string leftOut = Import.Listed(skipped.Select(kind => Invariant($"{kind.Key} ({kind.Value})")));
        if (sketch.IsEmpty)
        {
            throw new InvalidInputException(
                "The drawing holds no outline. Draw it with lines, arcs, polylines or splines in model space."
                + (skipped.Count > 0 ? $" Left out: {leftOut}." : ""));
        }

        RequireFlat();
        import.Note($"Layers read: {Import.Listed(layersRead.Select(Import.Quoted))}.");
        if (skipped.Count > 0)
            import.Note($"Left out: {leftOut}.");
        try
        {
            var regions = sketch.Regions();
            sheet.Report(regions);
            return regions;
        }
        catch (InvalidInputException refusal) when (skipped.Count > 0)
        {
            // What was left out may be just what would have closed the outline.
            throw new InvalidInputException($"{refusal.Message} Left out: {leftOut}.", refusal);
        }
    }

    private void Visit(DxfRecord entity, DxfContext outer)
    {
        import.CountWork(1 + entity.Tags.Count + entity.Children.Count);
        if (entity.Type == "SEQEND")
            return;
        sheet.AddLabel(entity, outer.Space);
        if (IsAnnotation(entity))
            CountSkipped(entity.Type == "INSERT" ? "blocks of hatching or dimensions" : entity.Type);
        else if (entity.Integer(DxfCode.Invisible) == 1)
            CountSkipped("invisible entities");
        else if (entity.Type == "INSERT")
            Insert(entity, visibility.Within(outer, entity));
        else
            ReadOrSkip(entity, visibility.Within(outer, entity));
    }

    private void ReadOrSkip(DxfRecord entity, DxfContext context)
    {
        layersWithGeometry.Add(context.Layer);
        if (IsLeftOutWithLayer(context))
            return;
        if (visibility.IsDashed(context))
        {
            CountSkipped($"dashed lines on layer {Import.Quoted(context.Layer)}");
            if (entity.Type != "LINE")
                import.LeftOut(
                    "Dashed curves are taken as centre lines or hidden edges",
                    Describe(entity, context),
                    "Make them continuous if they bound the section.");
        }
        else if (DxfCurve.Reads(entity))
        {
            AddCurve(entity, context);
        }
        else if (IsBody(entity))
        {
            throw new InvalidInputException(
                $"The {Describe(entity, context)} is geometry that cannot be read. "
                + "Explode it into lines and arcs, or choose other layers.");
        }
        else
        {
            CountSkipped(Excerpt.Of(entity.Type));
            NoteFilledTriangle(entity, context);
            import.LeftOut(
                "Entities that may hold geometry cannot be read",
                Describe(entity, context),
                "Explode or redraw them if they are part of the section.");
        }
    }

    /// <summary>An exploded dimension has a SOLID with three different corners for each arrowhead.</summary>
    private void NoteFilledTriangle(DxfRecord entity, DxfContext context)
    {
        if (entity.Type != "SOLID")
            return;
        HashSet<PointYZ> corners = [];
        for (int code = DxfCode.Point; code <= DxfCode.FourthPoint; code++)
        {
            if (entity.NumberIfAny(code) is { } x && entity.NumberIfAny(code + DxfCode.OffsetOfY) is { } y)
                corners.Add(context.Space.Plan.Apply((x, y)));
        }

        if (corners.Count == 3)
            sketch.AddFilledTriangle([.. corners]);
    }

    private bool IsLeftOutWithLayer(DxfContext context)
    {
        if (!choice.Includes(context.Layer))
        {
            CountSkipped($"entities on layer {Import.Quoted(context.Layer)}");
            return true;
        }

        if (visibility.HiddenLayer(context) is not { } hidden)
            return false;
        CountSkipped($"entities on the hidden layer {Import.Quoted(hidden)}");
        import.LeftOut(
            "Geometry on layers that are frozen or switched off is left out",
            Import.Quoted(hidden),
            "Choose the layers to read it.");
        return true;
    }

    private void AddCurve(DxfRecord entity, DxfContext context)
    {
        DxfCurve curve;
        try
        {
            curve = new(entity, context.Space);
        }
        catch (InvalidInputException fault)
        {
            throw new InvalidInputException($"The {Describe(entity, context)} cannot be read. {fault.Message}", fault);
        }

        if (curve.HasWidth)
            import.LeftOut(
                "The width of a polyline is left out, and its middle line taken as the edge",
                Describe(entity, context),
                "Draw both faces of a wall.");
        if (DxfSpline.IsUnderdetermined(entity))
            import.Assumed(
                "A spline without control points or knots is completed, and may differ from the drawn one",
                Describe(entity, context),
                "Save it with both.");
        if (curve.Highest - curve.Lowest > steepest.Rise)
            steepest = (curve.Highest - curve.Lowest, Describe(entity, context));
        heights = (Math.Min(heights.Lowest, curve.Lowest), Math.Max(heights.Highest, curve.Highest));
        layersRead.Add(context.Layer);
        sketch.Add(
            curve.Strokes.ConvertAll(stroke => stroke with { Layer = context.Layer }),
            choice.MaterialOf(context.Layer));
    }

    private void Insert(DxfRecord insert, DxfContext context)
    {
        string name = insert.Name(DxfCode.Name) ?? "";
        if (!document.Blocks.TryGetValue(name, out var block) || IsUnboundReference(block))
        {
            if (IsLeftOutWithLayer(context))
                return;
            throw new InvalidInputException(
                $"The {Describe(insert, context)} needs the block {Import.Quoted(name)}, which is not in the file. "
                + "Bind external references before saving.");
        }

        if (document.ClipsBlocks)
            import.Assumed(
                "The drawing clips blocks, but they are read whole",
                Import.Quoted(name),
                "Explode and trim a clipped block.");

        foreach (var space in Copies(insert, block, context.Space))
            block.Children.ForEach(entity => Visit(entity, context with { Space = space }));
    }

    /// <summary>
    /// The coordinate system of each copy. The rows and columns of an array turn with the block, but do not scale with
    /// it.
    /// </summary>
    private static IEnumerable<DxfSpace> Copies(DxfRecord insert, DxfRecord block, DxfSpace outer)
    {
        var (columns, rows) = DxfBlockLimits.ArrayOf(insert);
        double x = insert.Number(DxfCode.ScaleX, 1), y = insert.Number(DxfCode.ScaleY, 1);
        double z = insert.Number(DxfCode.ScaleZ, 1);
        if (x == 0 || y == 0)
            throw new InvalidInputException($"The INSERT at {insert.Where} has a scale of 0. Correct or delete it.");
        double across = insert.Number(DxfCode.ColumnSpacing, 0), up = insert.Number(DxfCode.RowSpacing, 0);
        var basePoint = block.PointOrOrigin(DxfCode.Point);
        var grid = outer.Compose(DxfSpace.WithNormal(insert.Normal)).MovedTo(insert.PointOrOrigin(DxfCode.Point))
            .Rotated(insert.Number(DxfCode.Rotation, 0));
        return Enumerable.Range(0, columns * rows).Select(copy =>
            grid.MovedTo((copy % columns * across, copy / columns * up, 0)).Scaled(x, y, z).MovedTo(-basePoint));
    }

    private void RequireFlat()
    {
        double limit = FlatnessTolerance * sketch.Bounds.Size;
        if (steepest.Rise > limit)
        {
            throw new InvalidInputException(
                $"The {steepest.Entity} rises by {import.Length(steepest.Rise)} in Z. "
                + "Turn the section into the plane of X and Y, or flatten the drawing.");
        }

        if (heights.Highest - heights.Lowest > limit)
            import.Assumed(
                "Lines at different heights are read as seen from above",
                $"Z from {import.Length(heights.Lowest)} to {import.Length(heights.Highest)}");
    }

    private void CountSkipped(string kind) => skipped[kind] = skipped.GetValueOrDefault(kind) + 1;

    private static string Describe(DxfRecord entity, DxfContext context) =>
        $"{Excerpt.Of(entity.Type)} at {entity.Where} (layer {Import.Quoted(context.Layer)})";
}
