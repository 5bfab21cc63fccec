using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using BaustatikFem.Sparse;

namespace BaustatikFem;

/// <summary>
/// The element matrix ∫c·∇Ni·∇Nj dA. With ∇N = N,ξ·∇ξ + N,η·∇η it is a sum of three fixed tables, weighted by
/// ∇ξ·∇ξ, ∇ξ·∇η and ∇η·∇η. These are constant in a straight element, so that one term serves for all points.
/// </summary>
internal sealed class Laplacian
{
    /// <summary>Some tens of roundings, added to the diagonal when a factorization has failed.</summary>
    private const double DiagonalBoost = 1e-14;

    private const int Tables = 3, Lanes = 4;

    // Four entries of the first table, the same four of the second and of the third, and then the next four.
    private readonly Vector256<double>[][] atPoints;
    private readonly Vector256<double>[] overElement;

    /// <summary>For a list of entries, each given by its two shape functions.</summary>
    private Laplacian(TriangleBasis[] rule, ReadOnlySpan<int> rows, ReadOnlySpan<int> columns)
    {
        Length = (rows.Length + Lanes - 1) / Lanes * Lanes;
        atPoints = new Vector256<double>[rule.Length][];
        overElement = new Vector256<double>[Tables * Length / Lanes];
        for (int q = 0; q < atPoints.Length; q++)
        {
            var table = MemoryMarshal.Cast<Vector256<double>, double>(
                (atPoints[q] = new Vector256<double>[overElement.Length]).AsSpan());
            for (int entry = 0; entry < rows.Length; entry++)
            {
                PointYZ a = rule[q].Derivatives[rows[entry]], b = rule[q].Derivatives[columns[entry]];
                int at = entry / Lanes * Tables * Lanes + entry % Lanes;
                table[at] = a.Y * b.Y;
                table[at + Lanes] = a.Y * b.Z + a.Z * b.Y;
                table[at + 2 * Lanes] = a.Z * b.Z;
            }

            // Scaled so that the first point's area can stand for the element's.
            double weight = rule[q].Weight / rule[0].Weight;
            for (int i = 0; i < overElement.Length; i++)
                overElement[i] += weight * atPoints[q][i];
        }
    }

    /// <summary>The number of entries, rounded up to whole SIMD vectors.</summary>
    public int Length { get; }

    /// <summary>The matrix of the first shape functions, stored as in <see cref="ElementMatrices"/>.</summary>
    public static Laplacian LowerTriangle(TriangleBasis[] rule, int count)
    {
        int[] rows = new int[ElementMatrices.EntryCount(count)], columns = new int[rows.Length];
        for (int row = 0, entry = 0; row < count; row++)
        {
            for (int column = 0; column <= row; column++, entry++)
                (rows[entry], columns[entry]) = (row, column);
        }

        return new(rule, rows, columns);
    }

    /// <summary>The diagonal entries of the shape functions from <paramref name="first"/> on.</summary>
    public static Laplacian Diagonal(TriangleBasis[] rule, int first, int count)
    {
        int[] functions = [.. Enumerable.Range(first, count)];
        return new(rule, functions, functions);
    }

    public static CholeskyFactor Factorize(
        SymbolicFactor symbolic, ElementMatrices matrix, CancellationToken cancellation)
    {
        for (bool isRetry = false; ; isRetry = true)
        {
            try
            {
                return CholeskyFactor.Factorize(symbolic, matrix, cancellation);
            }
            catch (PivotException) when (!isRetry)
            {
                // Along a long sliver, round-off can add up to more than its stiffness, and make a pivot negative.
                for (int unknown = 0; unknown < matrix.Pattern.Size; unknown++)
                    matrix.AddDiagonal(unknown, DiagonalBoost * matrix.Diagonal[unknown]);
            }
            catch (PivotException exception)
            {
                throw new NoSolutionException(
                    "The section's equations are too ill-conditioned to solve. "
                    + "Remove extremely thin parts, and materials that are far softer than the rest.",
                    exception);
            }
        }
    }

    public void Integrate(ReadOnlySpan<MappedPoint> points, bool isCurved, double coefficient, Span<double> matrix)
    {
        var entries = MemoryMarshal.Cast<double, Vector256<double>>(matrix);
        entries.Clear();
        for (int q = 0; q < (isCurved ? points.Length : 1); q++)
        {
            var table = isCurved ? atPoints[q] : overElement;
            var (_, area, xi, eta) = points[q];
            double weight = coefficient * area;
            double xixi = weight * xi.Dot(xi), xieta = weight * xi.Dot(eta), etaeta = weight * eta.Dot(eta);
            for (int i = 0; i < entries.Length; i++)
                entries[i] += xixi * table[Tables * i] + xieta * table[Tables * i + 1] + etaeta * table[Tables * i + 2];
        }
    }
}
