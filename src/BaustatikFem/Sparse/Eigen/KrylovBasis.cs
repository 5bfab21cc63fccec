using System.Buffers;
using System.Runtime.Intrinsics;

namespace BaustatikFem.Sparse.Eigen;

/// <summary>Blocks that are orthonormal in the inner product of A. Lanes past the whole space are zero.</summary>
internal sealed class KrylovBasis(IPencil pencil, int seed) : IDisposable
{
    // Two passes of Gram-Schmidt are usually enough. A vector that is still dependent after four is replaced by a
    // random one, up to three times.
    private const int PassesPerVector = 4, MostPasses = 3 * PassesPerVector;

    // A vector that keeps less of its squared norm has lost two digits by cancellation, and needs another pass.
    private const double ReorthogonaliseBelow = 1e-4;

    // What is left of a squared norm below this share is round-off, and may even be negative.
    private const double RoundOff = 1e-14;

    // A squared norm below this counts as zero, since such shares of it would underflow.
    private const double Underflow = 1e-280;

    // Rows at a time, so that the block being worked on stays in the cache while the basis streams past it.
    private const int Strip = 512;

    // Fewer rows than this are done before another thread has woken up.
    private const int LeastRowsPerSlice = 8 * Strip;

    private readonly List<Vector256<double>[]> blocks = [];
    private readonly Vector256<double>[] weighted = Pool.Rent(pencil.Size);
    private readonly Random random = new(seed);

    /// <summary>Blocks are large and soon done with, so they would cause full garbage collections.</summary>
    public static ArrayPool<Vector256<double>> Pool => ArrayPool<Vector256<double>>.Shared;

    public int Count => blocks.Count;

    public bool SpansAll => Block.Width * Count >= pencil.Size;

    public Vector256<double>[] this[int block] => blocks[block];

    /// <summary>
    /// Adds what is new in a block from the <see cref="Pool"/>, which is kept. A lane with nothing new is filled at
    /// random.
    /// </summary>
    public void Append(Vector256<double>[] block)
    {
        int lanes = Math.Min(Block.Width, pencil.Size - Block.Width * Count);
        blocks.Add(block);
        for (int pass = 0; pass < MostPasses; pass++)
        {
            int dependent = Orthonormalise(block, lanes, out bool isZero);
            if (dependent < 0)
                break;
            if (isZero || (pass + 1) % PassesPerVector == 0)
                FillAtRandom(block, dependent);
        }
    }

    public Vector256<double>[] RandomBlock()
    {
        var block = Pool.Rent(pencil.Size);
        for (int lane = 0; lane < Block.Width; lane++)
            FillAtRandom(block, lane);
        return block;
    }

    /// <summary>Vᵢᵀ·x for the blocks from <paramref name="first"/> on.</summary>
    public BlockMatrix[] Inner(int first, Vector256<double>[] x)
    {
        var sums = new BlockMatrix[Parallelism.SliceCount(pencil.Size, LeastRowsPerSlice)][];
        Parallelism.ForSlices(pencil.Size, LeastRowsPerSlice, (slice, from, to) =>
        {
            var products = sums[slice] = new BlockMatrix[Count - first];
            for (int start = from; start < to; start += Strip)
            {
                var strip = x.AsSpan(start, Math.Min(Strip, to - start));
                for (int i = 0; i < products.Length; i++)
                    products[i] = Block.Inner(blocks[first + i].AsSpan(start, strip.Length), strip, products[i]);
            }
        });
        for (int slice = 1; slice < sums.Length; slice++)
        {
            for (int row = 0; row < Block.Width * sums[0].Length; row++)
                sums[0][row / Block.Width][row % Block.Width] += sums[slice][row / Block.Width][row % Block.Width];
        }

        return sums[0];
    }

    /// <summary>x = (x − Σ Vᵢ·cᵢ)·transform for the blocks from <paramref name="first"/> on.</summary>
    public void Subtract(int first, BlockMatrix[] coefficients, Vector256<double>[] x, BlockMatrix? transform = null) =>
        Parallelism.ForSlices(pencil.Size, LeastRowsPerSlice, (_, from, to) =>
        {
            for (int start = from; start < to; start += Strip)
            {
                var strip = x.AsSpan(start, Math.Min(Strip, to - start));
                for (int i = 0; i < coefficients.Length; i++)
                    Block.SubtractProduct(strip, blocks[first + i].AsSpan(start, strip.Length), coefficients[i]);
                if (transform is { } matrix)
                    Block.Multiply(strip, matrix);
            }
        });

    public void Dispose()
    {
        blocks.ForEach(block => Pool.Return(block));
        blocks.Clear();
        Pool.Return(weighted);
    }

    private void FillAtRandom(Vector256<double>[] block, int lane)
    {
        var entries = Block.Entries(block);
        for (int i = 0; i < pencil.Size; i++)
            entries[Block.Width * i + lane] = (random.NextDouble() - 0.5) / Math.Sqrt(pencil.Diagonal(i));
    }

    /// <summary>
    /// One pass of Gram-Schmidt on the last block. Returns the first vector that needs another pass through
    /// cancellation, or −1.
    /// </summary>
    private int Orthonormalise(Vector256<double>[] block, int lanes, out bool isZero)
    {
        pencil.MultiplyA(block, weighted);
        var products = Inner(0, weighted);
        var (overlaps, gram) = (products[..^1], products[^1]);
        var squaredNorms = Vector256.Create(gram[0][0], gram[1][1], gram[2][2], gram[3][3]);

        // Taking V·C from the block takes Cᵀ·C from its Gram matrix.
        foreach (var overlap in overlaps)
        {
            for (int row = 0; row < Block.Width; row++)
            {
                for (int j = 0; j < Block.Width; j++)
                    gram[j] -= overlap[row][j] * overlap[row];
            }
        }

        // Column j of the transform makes lane j orthonormal to the lanes before it.
        BlockMatrix columns = default, transform = default;
        (int dependent, isZero) = (-1, false);
        for (int j = 0; j < lanes; j++)
        {
            var column = Vector256<double>.Zero.WithElement(j, 1);
            double remaining = gram[j][j];
            for (int i = 0; i < j; i++)
            {
                double along = Vector256.Dot(columns[i], gram[j]);
                column -= along * columns[i];
                remaining -= along * along;
            }

            bool vanishes = !(squaredNorms[j] > Underflow);
            if (dependent < 0 && (vanishes || remaining < ReorthogonaliseBelow * squaredNorms[j]))
                (dependent, isZero) = (j, vanishes);
            double norm = Math.Sqrt(Math.Max(remaining, RoundOff * squaredNorms[j]));
            columns[j] = vanishes ? default : column / norm;
            for (int i = 0; i <= j; i++)
                transform[i] = transform[i].WithElement(j, columns[j][i]);
        }

        Subtract(0, overlaps, block, transform);
        return dependent;
    }
}
