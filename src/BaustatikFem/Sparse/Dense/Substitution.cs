using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace BaustatikFem.Sparse;

/// <summary>
/// Forward and back substitution for four right-hand sides, which lie side by side in each slot and so fill one vector.
/// A slot is thus 4 numbers, and the slots of a panel are 16. A panel of L has the height h and four columns, which
/// start at panel, c1, c2 and c3. x0 to x3 are the unknowns of those columns.
/// </summary>
internal static unsafe class Substitution<TLanes, T>
    where TLanes : struct, ILanes<T>
    where T : struct
{
    /// <summary>
    /// A panel is read as four short streams, which the processor does not foresee. So the factor is fetched in one
    /// stream, this many values beyond the next panel.
    /// </summary>
    private const int PrefetchDistance = 256;

    /// <summary>Solves for groups of four that follow each other, while a supernode is still in the cache.</summary>
    public static void Solve(SymbolicFactor symbolic, double* factor, double* x, int groups)
    {
        var (nodes, starts, length) = (symbolic.Supernodes, symbolic.RowsBelow.Starts, 4L * symbolic.SlotCount);
        fixed (int* rows = symbolic.RowsBelow.Items)
        {
            for (int s = 0; s < nodes.Length; s++)
            {
                for (int group = 0; group < groups; group++)
                    Forward(nodes[s], factor, rows + starts[s], x + group * length);
            }

            for (int s = nodes.Length - 1; s >= 0; s--)
            {
                for (int group = 0; group < groups; group++)
                    Backward(nodes[s], factor, rows + starts[s], x + group * length);
            }
        }
    }

    /// <summary>
    /// Solves for one group, with a thread for each of the <see cref="TreeHalves"/>. Going forward, both add to the
    /// top's slots, so the second works on a copy. The order of the sums is the same with one thread.
    /// </summary>
    public static void SolveInHalves(SymbolicFactor symbolic, double* factor, double* x)
    {
        var (first, second, top) = symbolic.Halves;
        using var copy = new PooledValues(4L * symbolic.SlotCount);
        Span<double> Slots(double* values, int s) =>
            new(values + 4L * symbolic.Supernodes[s].FirstSlot, 4 * symbolic.Supernodes[s].Width);

        Parallelism.For(2, half =>
        {
            if (half == 0)
            {
                Forward(symbolic, first, factor, x);
                return;
            }

            Array.ForEach(top, s => Slots(copy.Start, s).Clear());
            Array.ForEach(second, s => Slots(x, s).CopyTo(Slots(copy.Start, s)));
            Forward(symbolic, second, factor, copy.Start);
            Array.ForEach(second, s => Slots(copy.Start, s).CopyTo(Slots(x, s)));
        });
        foreach (int s in top)
        {
            Span<double> sum = Slots(x, s), added = Slots(copy.Start, s);
            for (int i = 0; i < sum.Length; i++)
                sum[i] += added[i];
        }

        Forward(symbolic, top, factor, x);
        Backward(symbolic, top, factor, x);
        Parallelism.For(2, half => Backward(symbolic, half == 0 ? first : second, factor, x));
    }

    private static void Forward(SymbolicFactor symbolic, int[] supernodes, double* factor, double* x)
    {
        fixed (int* rows = symbolic.RowsBelow.Items)
        {
            foreach (int s in supernodes)
                Forward(symbolic.Supernodes[s], factor, rows + symbolic.RowsBelow.Starts[s], x);
        }
    }

    private static void Backward(SymbolicFactor symbolic, int[] supernodes, double* factor, double* x)
    {
        fixed (int* rows = symbolic.RowsBelow.Items)
        {
            for (int i = supernodes.Length - 1; i >= 0; i--)
            {
                int s = supernodes[i];
                Backward(symbolic.Supernodes[s], factor, rows + symbolic.RowsBelow.Starts[s], x);
            }
        }
    }

    /// <summary>x ← D⁻¹·L⁻¹·x for the supernode's columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Forward(in Supernode node, double* factor, int* rows, double* x)
    {
        double* panel = factor + node.FirstValue, own = x + 4 * (nint)node.FirstSlot, ownEnd = own + 4 * node.Width;
        for (nint h = node.Height; own < ownEnd; own += 16, panel += 4 * h, h -= 4)
        {
            double* c1 = panel + h, c2 = c1 + h, c3 = c2 + h;
            T x0 = TLanes.Load(own);
            T x1 = Minus(TLanes.Load(own + 4), panel + 1, x0);
            T x2 = Minus(Minus(TLanes.Load(own + 8), panel + 2, x0), c1 + 2, x1);
            T x3 = Minus(Minus(Minus(TLanes.Load(own + 12), panel + 3, x0), c1 + 3, x1), c2 + 3, x2);
            TLanes.Store(own, TLanes.Multiply(x0, TLanes.Broadcast(panel)));
            TLanes.Store(own + 4, TLanes.Multiply(x1, TLanes.Broadcast(c1 + 1)));
            TLanes.Store(own + 8, TLanes.Multiply(x2, TLanes.Broadcast(c2 + 2)));
            TLanes.Store(own + 12, TLanes.Multiply(x3, TLanes.Broadcast(c3 + 3)));

            double* ahead = panel + 4 * h + PrefetchDistance;
            nint i = 4;
            for (double* y = own + 16; y < ownEnd; y += 4, i++)
            {
                Prefetch(ahead + 4 * i);
                SubtractRow(y, panel + i, h, x0, x1, x2, x3);
            }

            for (int* row = rows, end = rows + node.RowsBelow; row < end; row++, i++)
            {
                Prefetch(ahead + 4 * i);
                SubtractRow(x + 4 * (nint)(*row), panel + i, h, x0, x1, x2, x3);
            }
        }
    }

    /// <summary>x ← L⁻ᵀ·x for the supernode's columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Backward(in Supernode node, double* factor, int* rows, double* x)
    {
        double* panel = factor + node.FirstValue + node.ValueCount;
        double* first = x + 4 * (nint)node.FirstSlot, ownEnd = first + 4 * node.Width;
        nint h = node.Height - node.Width + 4;
        for (double* own = ownEnd - 16; own >= first; own -= 16, h += 4)
        {
            panel -= 4 * h;
            double* ahead = panel - 4 * h - PrefetchDistance;
            double* c1 = panel + h, c2 = c1 + h, c3 = c2 + h;
            T x0 = TLanes.Load(own), x1 = TLanes.Load(own + 4), x2 = TLanes.Load(own + 8), x3 = TLanes.Load(own + 12);
            nint i = (nint)(ownEnd - own) / 4 + node.RowsBelow - 1;
            for (int* row = rows + node.RowsBelow; row > rows; i--)
            {
                Prefetch(ahead + 4 * i);
                T y = TLanes.Load(x + 4 * (nint)(*--row));
                (x0, x1) = (Minus(x0, panel + i, y), Minus(x1, c1 + i, y));
                (x2, x3) = (Minus(x2, c2 + i, y), Minus(x3, c3 + i, y));
            }

            for (; i >= 4; i--)
            {
                Prefetch(ahead + 4 * i);
                T y = TLanes.Load(own + 4 * i);
                (x0, x1) = (Minus(x0, panel + i, y), Minus(x1, c1 + i, y));
                (x2, x3) = (Minus(x2, c2 + i, y), Minus(x3, c3 + i, y));
            }

            x2 = Minus(x2, c2 + 3, x3);
            x1 = Minus(Minus(x1, c1 + 3, x3), c1 + 2, x2);
            TLanes.Store(own, Minus(Minus(Minus(x0, panel + 3, x3), panel + 2, x2), panel + 1, x1));
            TLanes.Store(own + 4, x1);
            TLanes.Store(own + 8, x2);
            TLanes.Store(own + 12, x3);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SubtractRow(double* y, double* l, nint h, T x0, T x1, T x2, T x3) =>
        TLanes.Store(y, Minus(Minus(Minus(Minus(TLanes.Load(y), l, x0), l + h, x1), l + 2 * h, x2), l + 3 * h, x3));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Prefetch(double* values)
    {
        if (Sse.IsSupported)
            Sse.Prefetch0(values);
    }

    /// <summary>y − l·x</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Minus(T y, double* l, T x) => TLanes.SubtractProduct(y, TLanes.Broadcast(l), x);
}
