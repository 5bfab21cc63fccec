using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace BaustatikFem.Sparse;

/// <summary>One thread's part of a factorization: assembles fronts, eliminates them and checks their pivots.</summary>
internal sealed unsafe class FrontWorker : IDisposable
{
    // How many columns ahead the matrix is fetched, so that it has arrived from memory when it is needed.
    private const int PrefetchDistance = 8;

    private const int DoublesPerCacheLine = 8;

    // A pivot that has fallen to a few roundings of its diagonal entry cannot be told from zero.
    private const double LargestDecay = 1e15;

    private readonly Multifrontal job;
    private readonly Scratch scratch = new();
    private readonly int[] rowOfSlot, targets, stackOf;

    public FrontWorker(Multifrontal job)
    {
        this.job = job;
        rowOfSlot = scratch.Integers(job.Symbolic.SlotCount);
        targets = scratch.Integers(job.Symbolic.Pattern.Size + Supernode.PanelWidth);
        stackOf = scratch.Integers(job.Symbolic.Supernodes.Length);
    }

    public int NegativePivots { get; private set; }

    /// <summary>
    /// Factorizes the supernodes first to last, and leaves the last one's update in <paramref name="lastUpdate"/>. The
    /// other updates lie on two stacks, by the parity of their depth, so a front never covers its children.
    /// </summary>
    public void Factorize(int first, int last, double* lastUpdate)
    {
        var nodes = job.Symbolic.Supernodes;
        var (stackSize, height, valueCount) = PlanMemory(first, last);
        long packedCount = (long)height * FrontElimination.BlockWidth;
        long ownCount = job.Factor == null ? valueCount : 0;
        using var memory = new PooledValues(stackSize + packedCount + height + ownCount);
        double* packed = memory.Start + stackSize, diagonal = packed + packedCount, own = diagonal + height;
        double* lower = memory.Start, upper = packed;
        for (int s = first; s <= last && !job.IsStopped(nodes[s]); s++)
        {
            ref readonly var node = ref nodes[s];
            bool isLower = stackOf[s] == 0;
            double* update = job.Updates[s] = s == last ? lastUpdate : isLower ? lower : upper - node.UpdateCount;
            double* columns = job.Factor == null ? own : job.Factor + node.FirstValue;
            Clear(columns, node.ValueCount);
            Clear(update, node.UpdateCount);

            var front = new Front(columns, update, node.Width, node.Height);
            NumberRows(s);
            if (job.Matrix is SymmetricMatrix matrix)
                AddMatrix(front, matrix, node.FirstSlot, diagonal);
            else
                job.Elements!.AddTo(front, node.FirstSlot, rowOfSlot, diagonal);
            long freed = AddChildren(front, s);
            FrontElimination.Run(job, front, packed);
            CheckPivots(front, node, diagonal);
            lower += isLower ? node.UpdateCount : -freed;
            upper += isLower ? freed : -node.UpdateCount;
        }
    }

    public void Dispose() => scratch.Dispose();

    private static void Clear(double* values, long count) => NativeMemory.Clear(values, (nuint)count * sizeof(double));

    private (long StackSize, int Height, long ValueCount) PlanMemory(int first, int last)
    {
        var nodes = job.Symbolic.Supernodes;
        for (int s = last; s >= first; s--)
            stackOf[s] = nodes[s].Parent > last ? 0 : 1 - stackOf[nodes[s].Parent];

        (long used, long peak, int height, long valueCount) = (0, 0, 0, 0);
        for (int s = first; s <= last; s++)
        {
            (height, valueCount) = (Math.Max(height, nodes[s].Height), Math.Max(valueCount, nodes[s].ValueCount));
            if (s == last)
                break;
            peak = Math.Max(peak, used += nodes[s].UpdateCount);
            for (int child = s - 1; child >= nodes[s].FirstDescendant; child = nodes[child].FirstDescendant - 1)
                used -= nodes[child].UpdateCount;
        }

        return (peak, height, valueCount);
    }

    private void NumberRows(int s)
    {
        ref readonly var node = ref job.Symbolic.Supernodes[s];
        int row = 0;
        for (; row < node.Width; row++)
            rowOfSlot[node.FirstSlot + row] = row;
        foreach (int slot in job.Symbolic.RowsBelow[s])
            rowOfSlot[slot] = row++;
    }

    /// <summary>Copies the matrix's columns into the cleared front, and keeps their diagonal entries.</summary>
    private void AddMatrix(in Front front, SymmetricMatrix matrix, int firstSlot, double* diagonal)
    {
        var rows = job.Symbolic.Pattern.Rows;
        var ahead = job.Symbolic.UnknownAt.AsSpan(firstSlot);
        fixed (int* rowOfSlot = this.rowOfSlot, slotOf = job.Symbolic.SlotOf, unknowns = rows.Items)
        fixed (double* values = matrix.Values)
        {
            for (int j = 0; j < front.Width; j++)
            {
                if (j + PrefetchDistance < ahead.Length && ahead[j + PrefetchDistance] is >= 0 and int next)
                    Prefetch(unknowns + rows.Starts[next], values + rows.Starts[next]);

                double* column = front.Column(j);
                if (ahead[j] < 0)
                {
                    column[j] = 1;
                    continue;
                }

                // Entries above the diagonal land on it, to save a branch; the true one is written last.
                nint first = rows.Starts[ahead[j]], end = rows.Starts[ahead[j] + 1];
                for (nint p = end - 1; p > first; p -= 2)
                {
                    int upper = rowOfSlot[Branchless.Max(slotOf[unknowns[p - 1]], firstSlot + j)];
                    int lower = rowOfSlot[Branchless.Max(slotOf[unknowns[p]], firstSlot + j)];
                    (column[upper], column[lower]) = (values[p - 1], values[p]);
                }

                column[j] = diagonal[j] = values[first];
            }
        }
    }

    /// <summary>The order of elimination jumps about in the matrix.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Prefetch(int* unknowns, double* values)
    {
        if (!Sse.IsSupported)
            return;
        Sse.Prefetch0(unknowns);
        Sse.Prefetch0(values);
        Sse.Prefetch0(values + DoublesPerCacheLine);
    }

    /// <summary>Adds the children's updates, always in the same order, and returns their size.</summary>
    private long AddChildren(in Front front, int s)
    {
        var nodes = job.Symbolic.Supernodes;
        long size = 0;
        fixed (int* targets = this.targets, rowOfSlot = this.rowOfSlot)
        {
            for (int child = s - 1; child >= nodes[s].FirstDescendant; child = nodes[child].FirstDescendant - 1)
            {
                var slots = job.Symbolic.RowsBelow[child];
                for (int i = 0; i < slots.Length; i++)
                    targets[i] = rowOfSlot[slots[i]];

                // The kernel reads a whole panel of four, so up to three more targets must be valid.
                targets[slots.Length] = targets[slots.Length + 1] = targets[slots.Length + 2] = front.Height - 1;
                job.Kernels.ExtendAdd(front, job.Updates[child], targets, slots.Length);
                size += nodes[child].UpdateCount;
            }
        }

        return size;
    }

    private void CheckPivots(in Front front, in Supernode node, double* diagonal)
    {
        bool mustBePositive = job.Factor != null && !job.IsIndefinite;
        for (int j = 0; j < node.Columns; j++)
        {
            double inverse = front.Column(j)[j], decay = Math.Abs(diagonal[j] * inverse);
            bool isUsable = mustBePositive
                ? inverse > 0 && decay < LargestDecay
                : inverse != 0 && double.IsFinite(inverse);
            if (!isUsable)
            {
                job.Fail(node.FirstSlot + j);
                return;
            }

            if (inverse < 0)
                NegativePivots++;
        }
    }
}
