using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>Reads a table with one point in each row, as spreadsheets save it and people type it.</summary>
internal sealed class PointListReader(PointTable table, ListUnits units, Import import)
{
    /// <summary>Areas agree to this share although vertices were moved by the joining distance.</summary>
    private const double AreaTolerance = 1e-3;

    public static ImportedSection Read(string text, Import import)
    {
        PointTable table = new(text, import);
        ListUnits units = new(table, import);
        if (table.Remarks.Count > 0)
            import.Note($"Left out as text: {Lines(table.Remarks)}.");
        var groups = PointGroups.Of(table);
        return table.Points.Exists(row => units.Dimension(row, table.Columns.Thickness) > 0)
            ? new MidlineList(table, units, import).Read(groups)
            : new PointListReader(table, units, import).ReadOutlines(groups);
    }

    private static string Lines(IEnumerable<CellRow> rows) =>
        Import.Listed(rows.Select(row => Invariant($"line {row.Line}")));

    private ImportedSection ReadOutlines(List<PointGroup> groups)
    {
        Sketch sketch = new(import);
        var loopsOfGroups = groups.ConvertAll(Loops);
        foreach (var loop in loopsOfGroups.SelectMany(loops => loops))
            sketch.Add(Stroke.Through(loop, isClosed: true));
        var regions = sketch.Regions();
        if (groups.Exists(group => group.IsHole == true))
            RequireHolesAsMarked(groups, loopsOfGroups, regions);
        if (table.Columns.Radius != PointColumns.None)
            import.Note("Each radius rounds the corner at its point.");
        return import.Finish(regions);
    }

    /// <summary>Loops are nested by their position. That must give the holes that the list has marked.</summary>
    private static void RequireHolesAsMarked(
        List<PointGroup> groups, List<List<List<Vertex>>> loopsOfGroups, List<Region> regions)
    {
        double markedArea = 0, smallestLoop = double.PositiveInfinity;
        foreach (var (group, loops) in groups.Zip(loopsOfGroups))
        {
            foreach (double area in loops.Select(loop => SizeCheck.AreaOf(new Outline(loop))))
            {
                markedArea += group.IsHole == true ? -area : area;
                smallestLoop = Math.Min(smallestLoop, area);
            }
        }

        double foundArea = SizeCheck.AreaOf(regions);
        if (Math.Abs(foundArea - markedArea) > Math.Min(smallestLoop, AreaTolerance * foundArea))
        {
            string holes = Lines(groups.Where(group => group.IsHole == true).Select(group => group.Runs[0][0]));
            throw new InvalidInputException(
                $"The holes that the list marks ({holes}) do not match the position of its loops. Each hole must lie "
                + "inside an outline, and no other loop may. Check the marks and the coordinates.");
        }
    }

    private List<List<Vertex>> Loops(PointGroup group)
    {
        Dictionary<PointYZ, (double Radius, CellRow Row)> radii = [];
        foreach (var row in group.Runs.SelectMany(run => run))
        {
            if (units.Dimension(row, table.Columns.Radius) is > 0 and double radius)
                radii[table.PointOf(row)] = (radius, row);
        }

        if (group.Runs is [[var only]] && radii.TryGetValue(table.PointOf(only), out var circle))
            return [Outline.Circle(table.PointOf(only), 2 * circle.Radius).ToArcs(0)];
        var blocks = group.Runs.ConvertAll(run => new PointBlock(run[0].Line, run.ConvertAll(VertexOf)));
        return PointLoops.Find(blocks, import).ConvertAll(loop => Rounded(loop, radii));
    }

    private Vertex VertexOf(CellRow row)
    {
        var (y, z) = table.PointOf(row);
        return new(y, z, table.Numbers.ReadOrZero(row, table.Columns.Bulge));
    }

    private static List<Vertex> Rounded(List<Vertex> loop, Dictionary<PointYZ, (double Radius, CellRow Row)> radii)
    {
        int rounded = loop.FindIndex(vertex => radii.ContainsKey(vertex.Point));
        if (rounded < 0)
            return loop;
        if (loop.Exists(vertex => vertex.Bulge != 0))
            throw radii[loop[rounded].Point].Row.Refusal("A loop cannot have both radii and bulges. Use one of them.");
        var corners = Stroke.Through(loop, isClosed: true).Select(side => side.Start);
        return Outline.Rounded(corners.Select(corner => (corner, radii.GetValueOrDefault(corner).Radius))).ToArcs(0);
    }
}
