using System.Numerics;
using System.Runtime.Intrinsics;
using MathNet.Numerics.Providers.LinearAlgebra;

namespace BaustatikFem.Sparse.Eigen;

/// <summary>μ and x with xᵀ·A·x = 1. An eigenvalue lies within Residual·μ of μ.</summary>
internal sealed record EigenPair(double Value, double[] Vector, double Residual);

/// <summary>The <paramref name="Count"/> largest eigenvalues above a positive <paramref name="Floor"/>.</summary>
internal sealed record EigenRequest(int Count, double Floor, double Tolerance, int MostSteps)
{
    /// <summary>Vectors that are thought to be near the wanted ones.</summary>
    public IReadOnlyList<double[]> Guesses { get; init; } = [];

    /// <summary>Each block of random starting vectors finds four more copies of a repeated eigenvalue.</summary>
    public int RandomBlocks { get; init; } = 1;

    public int Seed { get; init; }
}

/// <summary>Block Lanczos on A⁻¹·B in the inner product of A, with full reorthogonalisation.</summary>
internal sealed class BlockLanczos : IDisposable
{
    /// <summary>
    /// A check for convergence solves the projected problem, whose cost grows with the steps taken, while a step's
    /// grows with the pencil's size. Above this many unknowns for each step squared, every step is checked.
    /// </summary>
    private const long CheapCheckSize = 20;

    /// <summary>Otherwise the steps grow by a tenth between checks, so no more than that is done in vain.</summary>
    private const int CheckIntervalDivisor = 10;

    private readonly IPencil pencil;
    private readonly EigenRequest request;
    private readonly KrylovBasis basis;
    private readonly Vector256<double>[] product;

    // Column j of the band matrix Vᵀ·B·V: its blocks from the diagonal downward.
    private readonly List<BlockMatrix[]> columns = [];
    private readonly int bandwidth;

    private BlockLanczos(IPencil pencil, EigenRequest request)
    {
        (this.pencil, this.request) = (pencil, request);
        basis = new(pencil, request.Seed);
        product = KrylovBasis.Pool.Rent(pencil.Size);
        foreach (var guesses in request.Guesses.Chunk(Block.Width))
        {
            var block = basis.RandomBlock();
            for (int lane = 0; lane < guesses.Length; lane++)
                Block.SetLane(block.AsSpan(0, pencil.Size), lane, guesses[lane]);
            if (!basis.SpansAll)
                basis.Append(block);
        }

        for (int i = 0; i < request.RandomBlocks && !basis.SpansAll; i++)
            basis.Append(basis.RandomBlock());
        bandwidth = basis.Count;
    }

    private bool IsComplete => columns.Count == basis.Count;

    private int StepsBetweenChecks =>
        CheapCheckSize * columns.Count * columns.Count < pencil.Size ? 1 : 1 + columns.Count / CheckIntervalDivisor;

    /// <summary>
    /// The best pairs found, the largest first. They may be fewer than asked for, or short of the tolerance: each
    /// carries its residual, which is computed from the pencil and not taken from the recurrence.
    /// </summary>
    public static EigenPair[] Largest(IPencil pencil, EigenRequest request, CancellationToken token = default)
    {
        if (pencil.Size == 0)
            return [];
        using BlockLanczos lanczos = new(pencil, request);
        return lanczos.Run(token);
    }

    public void Dispose()
    {
        basis.Dispose();
        KrylovBasis.Pool.Return(product);
    }

    private EigenPair[] Run(CancellationToken token)
    {
        // Nothing converges before each starting block has had a step, and there are two vectors for each pair.
        int firstCheck = bandwidth + request.Count / 2 + 2;
        for (int nextCheck = firstCheck; ;)
        {
            while (columns.Count < nextCheck && !IsComplete)
            {
                token.ThrowIfCancellationRequested();
                Step();
            }

            var ritz = RitzPairs();
            double worst = ritz.Select(pair => EstimatedResidual(pair.Weights) / pair.Value).Append(0).Max();
            bool converged = ritz.Count == request.Count && worst <= request.Tolerance;
            if (converged || IsComplete || columns.Count >= request.MostSteps)
                return [.. ritz.Chunk(Block.Width).SelectMany(RitzVectors)];

            // A step seldom gains a whole digit, so there is no need to look before as many as are missing.
            double missingDigits = Math.Log10(Math.Min(worst, 1) / request.Tolerance);
            nextCheck += Math.Max(
                StepsBetweenChecks, (int)Math.Clamp(missingDigits, 0, request.MostSteps - columns.Count));
        }
    }

    private void Step()
    {
        int j = columns.Count, first = Math.Max(0, j - bandwidth);
        pencil.MultiplyB(basis[j], product);
        var known = basis.Inner(first, product);
        if (basis.SpansAll)
        {
            columns.Add(known[(j - first)..]);
            return;
        }

        var next = KrylovBasis.Pool.Rent(pencil.Size);
        product.AsSpan(0, pencil.Size).CopyTo(next);
        pencil.SolveA(next);
        basis.Subtract(first, known, next);
        basis.Append(next);
        columns.Add([.. known[(j - first)..], .. basis.Inner(basis.Count - 1, product)]);
    }

    private double Projected(int row, int column)
    {
        var blocks = columns[column / Block.Width];
        int below = row / Block.Width - column / Block.Width;
        return below < blocks.Length ? blocks[below][row % Block.Width][column % Block.Width] : 0;
    }

    private List<(double Value, double[] Weights)> RitzPairs()
    {
        int n = Block.Width * columns.Count;
        double[] matrix = new double[n * n], vectors = new double[n * n];
        for (int column = 0; column < n; column++)
        {
            for (int row = column; row < n; row++)
                matrix[row * n + column] = matrix[column * n + row] = Projected(row, column);
        }

        var values = new Complex[n];
        ManagedLinearAlgebraProvider.Instance.EigenDecomp(true, n, matrix, vectors, values, new double[n * n]);
        return
        [
            .. Enumerable.Range(0, n).Where(i => values[i].Real > request.Floor)
                .OrderByDescending(i => values[i].Real).Take(request.Count)
                .Select(i => (values[i].Real, vectors[(i * n)..((i + 1) * n)])),
        ];
    }

    /// <summary>
    /// The residual of a Ritz pair by the Lanczos recurrence: the norm of its terms in the blocks not yet multiplied.
    /// </summary>
    private double EstimatedResidual(double[] weights)
    {
        double sum = 0;
        for (int row = weights.Length; row < Block.Width * basis.Count; row++)
        {
            double entry = 0;
            for (int column = 0; column < weights.Length; column++)
                entry += Projected(row, column) * weights[column];
            sum += entry * entry;
        }

        return Math.Sqrt(sum);
    }

    /// <summary>The Ritz vectors x = V·weights of up to four pairs, with the residuals A⁻¹·B·x − μ·x.</summary>
    private EigenPair[] RitzVectors((double Value, double[] Weights)[] ritz)
    {
        var coefficients = new BlockMatrix[columns.Count];
        var values = Vector256<double>.Zero;
        for (int lane = 0; lane < ritz.Length; lane++)
        {
            values = values.WithElement(lane, ritz[lane].Value);
            for (int i = 0; i < ritz[lane].Weights.Length; i++)
            {
                ref var row = ref coefficients[i / Block.Width][i % Block.Width];
                row = row.WithElement(lane, -ritz[lane].Weights[i]);
            }
        }

        int size = pencil.Size;
        Vector256<double>[] x = KrylovBasis.Pool.Rent(size), residual = KrylovBasis.Pool.Rent(size);
        x.AsSpan(0, size).Clear();
        basis.Subtract(0, coefficients, x);
        pencil.MultiplyB(x, residual);
        pencil.SolveA(residual);
        for (int i = 0; i < size; i++)
            residual[i] -= values * x[i];
        pencil.MultiplyA(residual, product);
        var norms = Vector256.Sqrt(Vector256.Abs(Block.Dots(residual.AsSpan(0, size), product)));
        EigenPair[] pairs =
        [
            .. ritz.Select((pair, lane) =>
                new EigenPair(pair.Value, Block.GetLane(x.AsSpan(0, size), lane), norms[lane] / pair.Value)),
        ];
        KrylovBasis.Pool.Return(x);
        KrylovBasis.Pool.Return(residual);
        return pairs;
    }
}
