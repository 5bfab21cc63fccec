using System.Runtime.Intrinsics;
using static System.FormattableString;

namespace BaustatikFem.Sparse;

/// <summary>The factor of a symmetric matrix, positive definite as a rule, in the root-free form L·D·Lᵀ.</summary>
internal sealed unsafe class CholeskyFactor : IDisposable
{
    /// <summary>This many right-hand sides fill one SIMD vector, and are solved as a group.</summary>
    private const int GroupSize = 4;

    /// <summary>Asking how much memory there is takes time, so only factors of over a gigabyte do.</summary>
    private const double Gigabyte = 1e9;

    /// <summary>Forward and back substitution together take about this many processor cycles for each value.</summary>
    private const double SolveCostPerValue = 4;

    private readonly SymbolicFactor symbolic;
    private readonly SolverSettings settings;
    private readonly PooledValues values;
    private bool isDisposed;

    private CholeskyFactor(SymbolicFactor symbolic, SolverSettings settings, PooledValues values)
    {
        (this.symbolic, this.settings, this.values) = (symbolic, settings, values);
    }

    public int Size => symbolic.Pattern.Size;

    /// <summary>By Sylvester's law of inertia, the number of negative eigenvalues.</summary>
    public int NegativePivots { get; private init; }

    /// <exception cref="PivotException">A pivot is not above 10⁻¹⁵ times its diagonal entry.</exception>
    public static CholeskyFactor Factorize(
        SymbolicFactor symbolic, ISymmetricMatrix matrix, CancellationToken token = default) =>
        Factorize(symbolic, matrix, SolverSettings.Default, token);

    public static CholeskyFactor Factorize(
        SymbolicFactor symbolic, ISymmetricMatrix matrix, SolverSettings settings, CancellationToken token = default) =>
        Factorize(symbolic, matrix, settings, isIndefinite: false, token);

    /// <summary>For a matrix that may have a few negative eigenvalues. There is no pivoting.</summary>
    /// <exception cref="PivotException">A pivot is exactly zero or not finite.</exception>
    public static CholeskyFactor FactorizeIndefinite(
        SymbolicFactor symbolic, ISymmetricMatrix matrix, CancellationToken token) =>
        Factorize(symbolic, matrix, SolverSettings.Default, isIndefinite: true, token);

    private static CholeskyFactor Factorize(
        SymbolicFactor symbolic, ISymmetricMatrix matrix, SolverSettings settings, bool isIndefinite,
        CancellationToken token)
    {
        // The system grants more memory than it has, and ends the process when that is used. So this checks first.
        double bytes = (double)sizeof(double) * symbolic.ValueCount;
        if (bytes > Gigabyte && bytes > GC.GetGCMemoryInfo().TotalAvailableMemoryBytes)
            throw new NoSolutionException(Invariant(
                $"The equations need {bytes / Gigabyte:F1} GB, which is more memory than this machine has."));

        var values = new PooledValues(symbolic.ValueCount);
        try
        {
            Multifrontal job = new(symbolic, matrix, values.Start, settings, token) { IsIndefinite = isIndefinite };
            return new CholeskyFactor(symbolic, settings, values) { NegativePivots = job.Run() };
        }
        catch
        {
            values.Dispose();
            throw;
        }
    }

    /// <summary>
    /// Replaces <paramref name="count"/> right-hand sides, stored one after the other, by their solutions. Four cost
    /// the same as one. Several threads may solve at once.
    /// </summary>
    public void Solve(Span<double> columns, int count = 1)
    {
        ObjectDisposedException.ThrowIf(isDisposed, this);
        ArgumentOutOfRangeException.ThrowIfLessThan(columns.Length, (long)count * Size);
        int groups = (count + GroupSize - 1) / GroupSize, threads = Math.Min(groups, settings.Threads);
        long groupLength = (long)GroupSize * symbolic.SlotCount;
        using var work = new PooledValues(groups * groupLength);
        for (int group = 0; group < groups; group++)
            Interleaving.Pack(Group(columns, group, count), symbolic.SlotOf, Slots(work, group));

        if (threads > 1 && SolveCostPerValue * symbolic.ValueCount > settings.ParallelCost)
            Parallelism.For(threads, t => Substitute(work, t * groups / threads, (t + 1) * groups / threads));
        else
            Substitute(work, 0, groups);

        for (int group = 0; group < groups; group++)
            Interleaving.Unpack(Slots(work, group), symbolic.SlotOf, Group(columns, group, count));
    }

    /// <summary>Solves for four right-hand sides that lie side by side. The two spans may be the same.</summary>
    public void Solve(ReadOnlySpan<Vector256<double>> loads, Span<Vector256<double>> solutions)
    {
        ObjectDisposedException.ThrowIf(isDisposed, this);
        using var work = new PooledValues((long)GroupSize * symbolic.SlotCount);
        var slots = Slots(work, 0);
        var slotOf = symbolic.SlotOf;
        slots.Clear();
        for (int i = 0; i < slotOf.Length; i++)
            slots[slotOf[i]] = loads[i];
        if (SolveCostPerValue * symbolic.ValueCount <= settings.ParallelCost)
            Substitute(work, 0, 1);
        else if (settings.Simd == SimdLevel.Portable)
            Substitution<PortableLanes, PortableLanes>.SolveInHalves(symbolic, values.Start, work.Start);
        else
            Substitution<Lanes256, Vector256<double>>.SolveInHalves(symbolic, values.Start, work.Start);
        GC.KeepAlive(values);
        for (int i = 0; i < slotOf.Length; i++)
            solutions[i] = slots[slotOf[i]];
    }

    public void Dispose()
    {
        isDisposed = true;
        values.Dispose();
    }

    private Span<double> Group(Span<double> columns, int group, int count) =>
        columns.Slice(GroupSize * group * Size, Math.Min(GroupSize, count - GroupSize * group) * Size);

    private Span<Vector256<double>> Slots(PooledValues work, int group) =>
        new(work.Start + (long)GroupSize * group * symbolic.SlotCount, symbolic.SlotCount);

    private void Substitute(PooledValues work, int firstGroup, int endGroup)
    {
        double* x = work.Start + (long)GroupSize * firstGroup * symbolic.SlotCount;
        if (settings.Simd == SimdLevel.Portable)
            Substitution<PortableLanes, PortableLanes>.Solve(symbolic, values.Start, x, endGroup - firstGroup);
        else
            Substitution<Lanes256, Vector256<double>>.Solve(symbolic, values.Start, x, endGroup - firstGroup);
        GC.KeepAlive(values);
    }
}
