namespace BaustatikFem;

/// <summary>The five Gauss-Lobatto points of an element, 0 ≤ t ≤ 1, and the polynomials through values there.</summary>
internal static class Lobatto
{
    public const int Count = 5, Last = Count - 1;

    // A tabulated value below this is an exact zero with round-off. True zeros save work on the tape.
    private const double RoundOff = 1e-14;

    public static double[] Points { get; } = [0, (1 - Math.Sqrt(3.0 / 7)) / 2, 0.5, (1 + Math.Sqrt(3.0 / 7)) / 2, 1];

    public static double[] Weights { get; } = [1.0 / 20, 49.0 / 180, 16.0 / 45, 49.0 / 180, 1.0 / 20];

    /// <summary>Legendre's Pₖ(2t − 1), by k and by point.</summary>
    public static double[][] Legendre { get; } = Table((k, i) => LegendreAt(Points[i])[k]);

    /// <summary>∫Pₖ dt from 0, by k and by point. For k = 4 it is zero at all of them.</summary>
    public static double[][] LegendreIntegrals { get; } =
        Table((k, i) => k == 0 ? Points[i] : ShapeFunctions.Integral(LegendreAt(Points[i]), k) / 2);

    /// <summary>Row i gives the integral from 0 to point i of the polynomial through five values.</summary>
    public static double[][] Integration { get; } =
        Table((i, j) => Enumerable.Range(0, Count).Sum(k => LegendreIntegrals[k][i] * Analysis(k, j)));

    /// <summary>Row i gives the derivative d/dt at point i of the polynomial through five values.</summary>
    public static double[][] Differentiation { get; } = Table((i, j) =>
        i != j ? Legendre[Last][i] / Legendre[Last][j] / (Points[i] - Points[j])
        : i == 0 ? -Count * Last / 2.0
        : i == Last ? Count * Last / 2.0
        : 0);

    /// <summary>The coefficient of Pₖ in the polynomial through five values.</summary>
    public static double Coefficient(int k, ReadOnlySpan<double> values)
    {
        double sum = 0;
        for (int j = 0; j < Count; j++)
            sum += Analysis(k, j) * values[j];
        return sum;
    }

    /// <summary>Writes the share of each point's value in the polynomial at t, by Lagrange's formula.</summary>
    public static void Shares(double t, Span<double> shares)
    {
        for (int j = 0; j < Count; j++)
        {
            shares[j] = 1;
            for (int m = 0; m < Count; m++)
                shares[j] *= m == j ? 1 : (t - Points[m]) / (Points[j] - Points[m]);
        }
    }

    /// <summary>The share of value j in that coefficient. The quadrature gives P₄² the mean 1/4, and not 1/9.</summary>
    public static double Analysis(int k, int j) => (k == Last ? Last : 2 * k + 1) * Weights[j] * Legendre[k][j];

    private static double[] LegendreAt(double t)
    {
        var values = new double[Count + 1];
        ShapeFunctions.Legendre(2 * t - 1, values);
        return values;
    }

    private static double[][] Table(Func<int, int, double> entry) =>
    [
        .. Enumerable.Range(0, Count).Select(row => Enumerable.Range(0, Count)
            .Select(column => entry(row, column) is var value && Math.Abs(value) > RoundOff ? value : 0).ToArray()),
    ];
}
