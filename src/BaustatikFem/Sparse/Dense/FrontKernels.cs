using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace BaustatikFem.Sparse;

/// <summary>
/// The dense steps of A = L·D·Lᵀ on one front. They work on a block of pivot columns and a range of rows, all
/// multiples of four. An entry's arithmetic does not depend on how the rows are divided, nor therefore on threads.
/// </summary>
internal abstract unsafe class FrontKernels
{
    public static FrontKernels For(SimdLevel level) => level switch
    {
        SimdLevel.Vector512 => new FrontKernels<Lanes512, Vector512<double>, Lanes256, Vector256<double>>(),
        SimdLevel.Vector256 => new FrontKernels<Lanes256, Vector256<double>, Lanes256, Vector256<double>>(),
        _ => new FrontKernels<PortableLanes, PortableLanes, PortableLanes, PortableLanes>(),
    };

    /// <summary>
    /// Turns rows of the block into L, with 1/D on the diagonal, and leaves L·D in <paramref name="packed"/>, in
    /// strips of four rows. The block's own rows must come first.
    /// </summary>
    public abstract void Eliminate(in Front front, int block, int blockEnd, int row, int rowEnd, double* packed);

    /// <summary>Subtracts L·D·Lᵀ of the block from these rows of all later columns.</summary>
    public abstract void Update(in Front front, int block, int blockEnd, int row, int rowEnd, double* packed);

    /// <summary>
    /// Adds a child's update matrix, whose row i is the front's row targets[i]. The targets are padded to a multiple
    /// of four with the front's last row.
    /// </summary>
    public abstract void ExtendAdd(in Front front, double* update, int* targets, int rows);
}

internal sealed unsafe class FrontKernels<TWideLanes, TWide, TLanes, T> : FrontKernels
    where TWideLanes : struct, ILanes<TWide>
    where TWide : struct
    where TLanes : struct, ILanes<T>
    where T : struct
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Eliminate(in Front front, int block, int blockEnd, int row, int rowEnd, double* packed)
    {
        nint depth = blockEnd - block;
        double* a = front.Column(block);
        for (int j = block; j < blockEnd; j += 4)
        {
            double* panel = front.Column(j);
            int first = Math.Max(row, j), stride = front.Height - j;
            if (j > block)
            {
                UpdateKernel<TWideLanes, TWide>.Run(
                    rowEnd - first, j - block, a + first, front.Height - block, packed + (j - block) * depth,
                    panel + first, stride);
            }

            if (first == j)
            {
                FactorDiagonal(panel + j, stride);
                first += 4;
            }

            double* strip = packed + (first - block) * depth + 4 * (j - block);
            DivideRows(panel + j, stride, panel + first, rowEnd - first, strip, 4 * depth);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Update(in Front front, int block, int blockEnd, int row, int rowEnd, double* packed)
    {
        int depth = blockEnd - block;
        double* a = front.Column(block);
        for (int j = blockEnd; j < rowEnd; j += 4)
        {
            int first = Math.Max(row, j);
            UpdateKernel<TWideLanes, TWide>.Run(
                rowEnd - first, depth, a + first, front.Height - block, packed + (nint)(j - block) * depth,
                front.Column(j) + first, front.Height - j);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void ExtendAdd(in Front front, double* update, int* targets, int rows)
    {
        nint stride = Supernode.Pad(rows);
        for (int j = 0; j < rows; j += 4, update += 4 * stride, stride -= 4)
        {
            // The columns u0 to u3 of the update go to the columns c0 to c3 of the front: first their triangle.
            nint t0 = targets[j], t1 = targets[j + 1], t2 = targets[j + 2], t3 = targets[j + 3];
            double* c0 = front.Column((int)t0), c1 = front.Column((int)t1);
            double* c2 = front.Column((int)t2), c3 = front.Column((int)t3);
            double* u0 = update, u1 = u0 + stride, u2 = u1 + stride, u3 = u2 + stride;
            c0[t0] += u0[0];
            c0[t1] += u0[1];
            c0[t2] += u0[2];
            c0[t3] += u0[3];
            c1[t1] += u1[1];
            c1[t2] += u1[2];
            c1[t3] += u1[3];
            c2[t2] += u2[2];
            c2[t3] += u2[3];
            c3[t3] += u3[3];
            AddRows(c0, c1, c2, c3, update + 4, stride, targets + j + 4, targets + rows);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddRows(
        double* c0, double* c1, double* c2, double* c3, double* u, nint stride, int* target, int* end)
    {
        while (target < end)
        {
            nint t = *target;

            // Four consecutive target rows take one vector for each column.
            if (target + 3 < end && target[3] == t + 3)
            {
                TLanes.AddTo(c0 + t, TLanes.Load(u));
                TLanes.AddTo(c1 + t, TLanes.Load(u + stride));
                TLanes.AddTo(c2 + t, TLanes.Load(u + 2 * stride));
                TLanes.AddTo(c3 + t, TLanes.Load(u + 3 * stride));
                target += 4;
                u += 4;
                continue;
            }

            c0[t] += u[0];
            c1[t] += u[stride];
            c2[t] += u[2 * stride];
            c3[t] += u[3 * stride];
            target++;
            u++;
        }
    }

    /// <summary>L·D·Lᵀ of the 4 × 4 block at the top of a panel, with the columns c0 to c3 and W = L·D.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void FactorDiagonal(double* c0, int stride)
    {
        double* c1 = c0 + stride, c2 = c1 + stride, c3 = c2 + stride;
        double w10 = c0[1], w20 = c0[2], w30 = c0[3];
        double inverse = c0[0] = 1 / c0[0];
        double l10 = c0[1] = w10 * inverse, l20 = c0[2] = w20 * inverse, l30 = c0[3] = w30 * inverse;

        double w21 = c1[2] - l20 * w10, w31 = c1[3] - l30 * w10;
        inverse = c1[1] = 1 / (c1[1] - l10 * w10);
        double l21 = c1[2] = w21 * inverse, l31 = c1[3] = w31 * inverse;

        double w32 = c2[3] - l30 * w20 - l31 * w21;
        inverse = c2[2] = 1 / (c2[2] - l20 * w20 - l21 * w21);
        double l32 = c2[3] = w32 * inverse;

        c3[3] = 1 / (c3[3] - l30 * w30 - l31 * w31 - l32 * w32);
    }

    /// <summary>W = C·L⁻ᵀ goes to the packed strips, and W·D⁻¹ replaces C.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void DivideRows(double* diagonal, nint stride, double* c, int rows, double* strip, nint stripStride)
    {
        double* d1 = diagonal + stride, d2 = d1 + stride;
        T l10 = TLanes.Broadcast(diagonal + 1), l20 = TLanes.Broadcast(diagonal + 2);
        T l30 = TLanes.Broadcast(diagonal + 3);
        T l21 = TLanes.Broadcast(d1 + 2), l31 = TLanes.Broadcast(d1 + 3), l32 = TLanes.Broadcast(d2 + 3);
        T i0 = TLanes.Broadcast(diagonal), i1 = TLanes.Broadcast(d1 + 1);
        T i2 = TLanes.Broadcast(d2 + 2), i3 = TLanes.Broadcast(d2 + stride + 3);
        for (double* end = c + rows; c < end; c += 4, strip += stripStride)
        {
            T w0 = TLanes.Load(c);
            T w1 = TLanes.SubtractProduct(TLanes.Load(c + stride), w0, l10);
            T w2 = TLanes.SubtractProduct(TLanes.SubtractProduct(TLanes.Load(c + 2 * stride), w0, l20), w1, l21);
            T w3 = TLanes.SubtractProduct(TLanes.SubtractProduct(TLanes.Load(c + 3 * stride), w0, l30), w1, l31);
            w3 = TLanes.SubtractProduct(w3, w2, l32);
            TLanes.Store(strip, w0);
            TLanes.Store(strip + 4, w1);
            TLanes.Store(strip + 8, w2);
            TLanes.Store(strip + 12, w3);
            TLanes.Store(c, TLanes.Multiply(w0, i0));
            TLanes.Store(c + stride, TLanes.Multiply(w1, i1));
            TLanes.Store(c + 2 * stride, TLanes.Multiply(w2, i2));
            TLanes.Store(c + 3 * stride, TLanes.Multiply(w3, i3));
        }
    }
}
