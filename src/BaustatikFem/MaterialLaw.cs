namespace BaustatikFem;

/// <summary>
/// σ(ε) under a rising load, linear between break points. The origin is always one of them. Beyond the first and the
/// last the stress stays constant, so that an iteration may overshoot; whoever uses the law checks the failure strains.
/// </summary>
internal sealed class MaterialLaw
{
    private readonly double[] strains, stresses;

    // The slope below each break point, and last the one above them all. The first and the last are zero.
    private readonly double[] slopes;

    private MaterialLaw((double Strain, double Stress)[] points, bool failsAtEnds)
    {
        strains = [.. points.Select(point => point.Strain)];
        stresses = [.. points.Select(point => point.Stress)];
        slopes = new double[points.Length + 1];
        for (int i = 1; i < points.Length; i++)
            slopes[i] = (stresses[i] - stresses[i - 1]) / (strains[i] - strains[i - 1]);

        int origin = Array.IndexOf(strains, 0.0);
        (CompressionModulus, TensionModulus) = (slopes[origin], slopes[origin + 1]);
        (CompressiveStrength, TensileStrength) = (Math.Abs(stresses.Min()), stresses.Max());
        CompressiveFailureStrain = failsAtEnds && stresses[0] != 0 ? strains[0] : double.NegativeInfinity;
        TensileFailureStrain = failsAtEnds && stresses[^1] != 0 ? strains[^1] : double.PositiveInfinity;
        Softens = slopes.Any(slope => slope < 0);
    }

    /// <summary>The strains of the break points, ascending.</summary>
    public ReadOnlySpan<double> Strains => strains;

    /// <summary>The stresses at the break points.</summary>
    public ReadOnlySpan<double> Stresses => stresses;

    /// <summary>The slope just below zero strain.</summary>
    public double CompressionModulus { get; }

    /// <summary>The slope just above zero strain.</summary>
    public double TensionModulus { get; }

    /// <summary>The larger of the two slopes at zero strain.</summary>
    public double InitialModulus => Math.Max(CompressionModulus, TensionModulus);

    /// <summary>The size of the largest compression; not negative.</summary>
    public double CompressiveStrength { get; }

    /// <summary>The largest tension; zero for a material that takes none.</summary>
    public double TensileStrength { get; }

    /// <summary>The negative strain below which the material has failed, or −∞.</summary>
    public double CompressiveFailureStrain { get; }

    /// <summary>The strain above which the material has failed, or +∞.</summary>
    public double TensileFailureStrain { get; }

    /// <summary>Whether the stress falls anywhere as the strain grows.</summary>
    public bool Softens { get; }

    /// <summary>Elastic up to ±fy, and then flowing without end.</summary>
    public static MaterialLaw IdeallyPlastic(double youngsModulus, double fy) =>
        new([(-fy / youngsModulus, -fy), (0, 0), (fy / youngsModulus, fy)], failsAtEnds: false);

    /// <summary>The law of a curve's points, which ascend and include the origin.</summary>
    public static MaterialLaw Through((double Strain, double Stress)[] points) => new(points, failsAtEnds: true);

    /// <summary>
    /// σ and the tangent dσ/dε. At a break point the tangent is that of the piece above it, and at zero strain it is
    /// <see cref="InitialModulus"/>.
    /// </summary>
    public (double Stress, double Tangent) At(double strain)
    {
        if (strain == 0)
            return (0, InitialModulus);

        int piece = PieceAt(strain);

        // Measured from the end nearer to the origin, small stresses keep all their digits.
        int from = strain < 0 ? piece : piece - 1;
        return (stresses[from] + slopes[piece] * (strain - strains[from]), slopes[piece]);
    }

    /// <summary>The number of break points at or below a strain, which numbers the pieces from zero.</summary>
    public int PieceAt(double strain)
    {
        int piece = 0;
        while (piece < strains.Length && strains[piece] <= strain)
            piece++;
        return piece;
    }

    /// <summary>The slope of a piece, numbered as by <see cref="PieceAt"/>.</summary>
    public double SlopeOf(int piece) => slopes[piece];
}
