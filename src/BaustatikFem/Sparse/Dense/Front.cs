using System.Runtime.CompilerServices;

namespace BaustatikFem.Sparse;

/// <summary>
/// The lower triangle of a dense front, as panels of four columns. The panel that starts at column j holds rows j and
/// below, column after column. The first <see cref="Width"/> columns lie in the factor itself and the others form the
/// update matrix, so nothing is copied when the front is done.
/// </summary>
internal readonly unsafe struct Front(double* pivotColumns, double* update, int width, int height)
{
    private readonly double* pivotColumns = pivotColumns;
    private readonly double* updateOrigin = update - PanelOffset(height, width);

    public int Width { get; } = width;

    public int Height { get; } = height;

    /// <summary>
    /// The entries before the panel that starts at <paramref name="column"/>: 4·height + 4·(height − 4) + and so on.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long PanelOffset(int height, int column) => (long)column * (height + 2 - (column >> 1));

    /// <summary>Where row 0 of a column would be. Only the rows from its panel's first on exist.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double* Column(int column)
    {
        int panel = column & ~3;
        double* origin = column < Width ? pivotColumns : updateOrigin;
        return origin + PanelOffset(Height, panel) + (column & 3) * (Height - panel) - panel;
    }
}
