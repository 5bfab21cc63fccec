using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>Reads a list with a column of thicknesses as the midline of a thin-walled section.</summary>
internal sealed class MidlineList(PointTable table, ListUnits units, Import import)
{
    public ImportedSection Read(List<PointGroup> groups)
    {
        var columns = table.Columns;
        bool HasArc(CellRow row) =>
            table.Numbers.ReadOrZero(row, columns.Bulge) != 0 || units.Dimension(row, columns.Radius) > 0;
        if (table.Points.Find(HasArc) is { } curved)
            throw curved.Refusal(
                "A midline with thicknesses cannot have arcs or radii. Give points along the bend, or list the "
                + "outline of the section without thicknesses.");
        if (groups.Find(group => group.IsHole == true) is { } hole)
            throw hole.Runs[0][0].Refusal(
                "A midline with thicknesses cannot have holes. Delete the column of thicknesses if the points are "
                + "outlines.");

        List<List<CellRow>> branches = [.. groups.SelectMany(Branches)];
        List<Plate> plates = [.. branches.SelectMany(branch => Plates(branch, branch != branches[^1]))];
        return import.Finish(Profile.FromPlates(plates), $"a midline of {Import.Counted(plates.Count, "plate")}");
    }

    /// <summary>An empty row starts a new branch, unless that would leave a point on its own.</summary>
    private static List<List<CellRow>> Branches(PointGroup group)
    {
        List<List<CellRow>> branches = [];
        foreach (var run in group.Runs)
        {
            if (branches.Count > 0 && (run.Count == 1 || branches[^1].Count == 1))
                branches[^1].AddRange(run);
            else
                branches.Add([.. run]);
        }

        return branches;
    }

    /// <summary>
    /// A thickness belongs to the plate that starts at its point. If the first row has none and the last row has one,
    /// it belongs to the plate that ends there, as in EN 1993-1-3, Annex C. An empty cell repeats the thickness before
    /// it, and 0 means no plate.
    /// </summary>
    private List<Plate> Plates(List<CellRow> run, bool isFollowed)
    {
        if (run.Count < 2)
            throw run[0].Refusal("A midline needs two points at least. Complete or delete it.");
        PointYZ[] points = [.. run.Select(row => import.Unit.Millimetres * table.PointOf(row))];
        double?[] given =
            [.. run.Select(row => import.Unit.Millimetres * units.Dimension(row, table.Columns.Thickness))];
        bool standsAtEnd = given[0] is null or 0 && given[^1] > 0;

        // A thickness in the last row may mean one more plate, or that each belongs to the plate before it.
        bool varies = given.OfType<double>().Distinct().Count() > 1;
        bool couldGoOn = points[0] != points[^1] && (isFollowed || points.Length > 3);
        if (!standsAtEnd && given[^1] > 0 && (varies || couldGoOn))
            ReportUnusedThickness(run[^1]);

        List<Plate> plates = [];
        double? thickness = null;
        for (int i = 0; i + 1 < points.Length; i++)
        {
            int row = standsAtEnd ? i + 1 : i;
            thickness = given[row] ?? thickness ?? throw run[row].Refusal("The thickness is missing. Give one.");
            if (thickness > 0 && points[i] != points[i + 1])
                plates.Add(new(points[i], points[i + 1], thickness.Value));
        }

        return plates;
    }

    private void ReportUnusedThickness(CellRow last) => import.Assumed(
        "Each thickness is taken for the plate that starts at its point, so the last one of a branch is not used",
        Invariant($"line {last.Line}"),
        "Leave it empty if that is right. To close a cell, repeat its first point. "
        + "If each thickness belongs to the plate that ends at its point, leave the first one empty.");
}
