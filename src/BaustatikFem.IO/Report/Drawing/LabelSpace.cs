using System.Numerics;

namespace BaustatikFem.IO;

/// <summary>Finds places for labels: never on another text, and across as few lines as possible.</summary>
internal sealed class LabelSpace
{
    /// <summary>
    /// Lines are recorded in a grid of cells of this many pixels, a quarter of the height of a letter.
    /// </summary>
    private const float Cell = 2.5f;

    /// <summary>The number of directions around a point in which a label is tried.</summary>
    private const int Directions = 16;

    // The cost of a place is its distance from the point in pixels, plus these penalties. They are ordered so that a
    // label turns before it moves away, moves before it covers a line, and crosses other text only as a last resort.
    private const float CostPerTurn = 1.6f, CostPerCoveredCell = 5, CostOfCrossingText = 40;

    /// <summary>Standing on a painted area counts as covering this many cells.</summary>
    private const int CellsForPaint = 3;

    /// <summary>The distances that are tried, in pixels. The steps grow, so that a search ends soon.</summary>
    private static readonly float[] Distances = [4, 8, 14, 22, 34, 50, 70, 95, 125];

    private readonly HashSet<(int, int)> cellsWithLines = [];
    private readonly List<Area> taken = [];

    public void Take(Area area) => taken.Add(area);

    public void AddLine(Vector2 from, Vector2 to)
    {
        int steps = 1 + (int)((to - from).Length() / Cell);
        for (int i = 0; i <= steps; i++)
            cellsWithLines.Add(CellOf(Vector2.Lerp(from, to, (float)i / steps)));
    }

    /// <summary>Where a figure is painted, so that text is hard to read on it.</summary>
    public Func<Vector2, bool> IsPainted { get; set; } = _ => false;

    /// <summary>Whether a text in this place would stand on lines or on paint.</summary>
    public bool IsBusy(Area place) => CoveredCells(place) > 0;

    /// <summary>
    /// The best free place within reach of a point, in a direction if possible; null if there is none.
    /// </summary>
    public Area? Find(Vector2 point, Vector2 size, Vector2 direction, float reach)
    {
        (Area? Place, float Cost) best = (null, float.PositiveInfinity);
        double wanted = Math.Atan2(direction.Y, direction.X);
        foreach (float distance in Distances.TakeWhile(distance => distance <= reach && distance < best.Cost))
        {
            for (int turn = 1 - Directions / 2; turn <= Directions / 2; turn++)
            {
                var outward = Pixels.Polar(wanted + Math.Tau * turn / Directions);
                var side = Vector2.Clamp(2 * outward, -Vector2.One, Vector2.One);
                var place = Area.Around(point + distance * outward + side * size / 2, size);
                float cost = distance + CostPerTurn * Math.Abs(turn);
                if (cost >= best.Cost || taken.Exists(place.Grown(1).Meets))
                    continue;
                cost += CostPerCoveredCell * CoveredCells(place) + (CrossesText(point, place) ? CostOfCrossingText : 0);
                if (cost < best.Cost)
                    best = (place, cost);
            }
        }

        return best.Place;
    }

    private static (int X, int Y) CellOf(Vector2 point) =>
        ((int)Math.Floor(point.X / Cell), (int)Math.Floor(point.Y / Cell));

    /// <summary>Whether the line from a point to its label would strike through something else.</summary>
    private bool CrossesText(Vector2 point, Area place)
    {
        // The start of the line is skipped, because the point itself often has a dot.
        const int Steps = 8, FirstStep = 2;
        const float DotClearance = 8;
        for (int step = FirstStep; step < Steps; step++)
        {
            var at = Vector2.Lerp(point, place.Nearest(point), (float)step / Steps);
            if ((at - point).Length() > DotClearance && taken.Exists(new Area(at, at).Meets))
                return true;
        }

        return false;
    }

    private int CoveredCells(Area place)
    {
        var (min, max) = (CellOf(place.Min + Vector2.One), CellOf(place.Max - Vector2.One));
        int count = IsPainted(place.Centre) ? CellsForPaint : 0;
        for (int x = min.X; x <= max.X; x++)
        {
            for (int y = min.Y; y <= max.Y; y++)
                count += cellsWithLines.Contains((x, y)) ? 1 : 0;
        }

        return count;
    }
}
