namespace BaustatikFem;

/// <summary>A function of the strain that is a + b·ε between break points, and may jump at them.</summary>
/// <param name="Breaks">The break points, ascending.</param>
/// <param name="Lines">a and b below each break point, and last above them all.</param>
internal sealed record LinearPieces(double[] Breaks, (double Intercept, double Slope)[] Lines)
{
    public static LinearPieces Of(MaterialLaw law) => Of(law, piece =>
    {
        // Taken from the end nearer to the origin, the pieces at the origin pass through it exactly.
        int near = piece < law.Strains.Length && law.Strains[piece] <= 0 ? piece : piece - 1;
        return (law.Stresses[near] - law.SlopeOf(piece) * law.Strains[near], law.SlopeOf(piece));
    });

    /// <summary>Another function on the pieces of a law.</summary>
    public static LinearPieces Of(MaterialLaw law, Func<int, (double Intercept, double Slope)> line) =>
        new(law.Strains.ToArray(), [.. Enumerable.Range(0, law.Strains.Length + 1).Select(line)]);

    /// <summary>The rigid-plastic stress blocks, from the sizes of the two strengths.</summary>
    public static LinearPieces Blocks(double compression, double tension) =>
        new([0], [(-compression, 0), (tension, 0)]);

    /// <summary>The number of break points at or below a strain.</summary>
    public int PieceAt(double strain)
    {
        int low = 0, high = Breaks.Length;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = Breaks[middle] <= strain ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
