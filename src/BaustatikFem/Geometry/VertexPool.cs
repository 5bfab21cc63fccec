namespace BaustatikFem;

/// <summary>
/// Numbers points so that a point within <paramref name="snap"/> of an earlier one gets that one's number.
/// </summary>
internal sealed class VertexPool(double snap)
{
    /// <summary>
    /// The side of a cell of the hash grid, in snap distances. Most searches then look into one cell only.
    /// </summary>
    private const double CellSize = 64;

    /// <summary>
    /// Shifts the grid by an arbitrary share of a cell, so that round coordinates lie on no cell border.
    /// </summary>
    private const double GridShift = 0.37;

    /// <summary>A large odd number, which spreads the cells over the keys.</summary>
    private const long HashFactor = 0x5851F42D4C957F2D;

    private readonly Dictionary<long, int> lastInCell = [];
    private readonly List<int> earlierInCell = [];

    public List<PointYZ> Points { get; } = [];

    public int Add(PointYZ point)
    {
        for (long y = Cell(point.Y - snap); y <= Cell(point.Y + snap); y++)
        {
            for (long z = Cell(point.Z - snap); z <= Cell(point.Z + snap); z++)
            {
                for (int i = Last(Key(y, z)); i >= 0; i = earlierInCell[i])
                {
                    if ((Points[i] - point).Length <= snap)
                        return i;
                }
            }
        }

        long key = Key(Cell(point.Y), Cell(point.Z));
        earlierInCell.Add(Last(key));
        lastInCell[key] = Points.Count;
        Points.Add(point);
        return Points.Count - 1;
    }

    // If two cells share a key, their points share a list. That costs time, but does no harm.
    private static long Key(long y, long z) => unchecked(y * HashFactor + z);

    private long Cell(double coordinate) => (long)Math.Floor(coordinate / (CellSize * snap) + GridShift);

    private int Last(long key) => lastInCell.TryGetValue(key, out int index) ? index : -1;
}
