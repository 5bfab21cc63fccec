using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using BaustatikFem.Sparse;

namespace BaustatikFem;

/// <summary>
/// The transformation e = T·x from the unknowns x of the frame to the coordinates e of an element, a spring or a joint.
/// Gathering multiplies by T, and scattering by Tᵀ. The free unknowns are numbered first. The held ones follow, and
/// take no part in the assembled matrix or in blocks of vectors.
/// </summary>
internal sealed class Connection
{
    // An element's matrix on up to this many unknowns is built on the stack, where it takes 8 kB.
    private const int MostOnStack = 32;

    private readonly Entry[] entries;

    public Connection(LinearForm[] coordinates, int freeCount)
    {
        Coordinates = coordinates;
        List<int> unknowns = new(coordinates.Length);
        List<Entry> entries = new(2 * coordinates.Length);
        for (int coordinate = 0; coordinate < coordinates.Length; coordinate++)
        {
            foreach (var (unknown, coefficient) in coordinates[coordinate].Terms)
            {
                if (unknown >= freeCount)
                    break;
                if (!unknowns.Contains(unknown))
                    unknowns.Add(unknown);
                entries.Add(new((short)coordinate, (short)unknowns.IndexOf(unknown), unknown, coefficient));
            }
        }

        (Unknowns, this.entries) = ([.. unknowns], [.. entries]);
    }

    public LinearForm[] Coordinates { get; }

    public int Count => Coordinates.Length;

    /// <summary>The free unknowns that the coordinates depend on.</summary>
    public int[] Unknowns { get; }

    /// <summary>The sparsity pattern of the matrix that these connections assemble, ordered for elimination.</summary>
    public static SymbolicFactor Analyse(IReadOnlyList<Connection> connections, int size)
    {
        int width = connections.Select(connection => connection.Unknowns.Length).Append(1).Max();
        var padded = new int[width * connections.Count];
        Array.Fill(padded, -1);
        for (int i = 0; i < connections.Count; i++)
            connections[i].Unknowns.CopyTo(padded, i * width);
        var pattern = SparsePattern.FromElements(size, padded, width);
        return SymbolicFactor.Analyse(pattern, Ordering.MinimumDegree(pattern));
    }

    /// <summary>Adds Tᵀ·K·T.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Assemble(ReadOnlySpan<double> local, SymmetricMatrix matrix)
    {
        int n = Unknowns.Length;
        Span<double> full = n <= MostOnStack ? stackalloc double[n * n] : new double[n * n];
        full.Clear();
        foreach (var row in entries)
        {
            var source = local.Slice(row.Coordinate * Count, Count);
            var target = full.Slice(row.Position * n, n);
            foreach (var column in entries)
                target[column.Position] += row.Coefficient * column.Coefficient * source[column.Coordinate];
        }

        matrix.Add(Unknowns, full);
    }

    /// <summary>e = T·x for a block of four vectors of the free unknowns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Gather(Vector256<double>[] x, Span<Vector256<double>> local)
    {
        local[..Count].Clear();
        foreach (var entry in entries)
            local[entry.Coordinate] += entry.Coefficient * x[entry.Unknown];
    }

    /// <summary>Adds Tᵀ·f for a block of four vectors of the free unknowns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Scatter(ReadOnlySpan<Vector256<double>> local, Vector256<double>[] sum)
    {
        foreach (var entry in entries)
            sum[entry.Unknown] += entry.Coefficient * local[entry.Coordinate];
    }

    /// <summary>e = T·x with the held unknowns at zero.</summary>
    public void GatherFree(double[] x, Span<double> local)
    {
        local[..Count].Clear();
        foreach (var entry in entries)
            local[entry.Coordinate] += entry.Coefficient * x[entry.Unknown];
    }

    /// <summary>Adds a multiple of Tᵀ·f for the free unknowns.</summary>
    public void ScatterFree(double factor, ReadOnlySpan<double> local, double[] sum)
    {
        foreach (var entry in entries)
            sum[entry.Unknown] += factor * entry.Coefficient * local[entry.Coordinate];
    }

    /// <summary>e = T·x for all unknowns, free and held.</summary>
    public void Gather(ReadOnlySpan<double> unknowns, Span<double> local)
    {
        for (int i = 0; i < Count; i++)
            local[i] = Coordinates[i].ValueAt(unknowns);
    }

    /// <summary>Adds Tᵀ·f for all unknowns, free and held.</summary>
    public void Scatter(ReadOnlySpan<double> local, Span<double> sum)
    {
        for (int i = 0; i < Count; i++)
            Coordinates[i].AddForce(local[i], sum);
    }

    /// <summary>A non-zero entry of T. The position is that of its unknown in <see cref="Unknowns"/>.</summary>
    private readonly record struct Entry(short Coordinate, short Position, int Unknown, double Coefficient);
}
