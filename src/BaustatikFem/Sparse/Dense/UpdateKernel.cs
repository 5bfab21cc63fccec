using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace BaustatikFem.Sparse;

/// <summary>
/// C −= A·Bᵀ for one panel C of four columns, where nearly all the arithmetic of a large factorization is done. A is a
/// run of a front's panels. B is packed: four numbers, one for each column of C, for each column of A.
/// </summary>
internal static unsafe class UpdateKernel<TLanes, T>
    where TLanes : struct, ILanes<T>
    where T : struct
{
    /// <summary>A number known to the compiler, which then drops the code for the vectors that a tile lacks.</summary>
    private interface IVectorCount
    {
        static abstract int Value { get; }
    }

    /// <summary>
    /// Updates a multiple of four rows. The strides are those between the columns of C and of A's first panel.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Run(int rows, int depth, double* a, nint aStride, double* b, double* c, nint cStride)
    {
        // Tiles are three vectors high where possible. Four that are left go faster as 2 + 2 than as 3 + 1.
        int lanes = TLanes.Count, row = 0;
        for (; rows - row >= 3 * lanes && rows - row != 4 * lanes; row += 3 * lanes)
            Tile<Three>(depth, a + row, aStride, b, c + row, cStride);
        for (; rows - row >= 2 * lanes; row += 2 * lanes)
            Tile<Two>(depth, a + row, aStride, b, c + row, cStride);
        if (rows - row >= lanes)
        {
            Tile<One>(depth, a + row, aStride, b, c + row, cStride);
            row += lanes;
        }

        if (lanes > 4 && row < rows)
            UpdateKernel<Lanes256, Vector256<double>>.Run(4, depth, a + row, aStride, b, c + row, cStride);
    }

    /// <summary>Twelve sums, three vectors of A and one of B fill the sixteen registers of AVX2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Tile<TVectors>(nint depth, double* a, nint aStride, double* b, double* c, nint cStride)
        where TVectors : struct, IVectorCount
    {
        // cij is the sum for the i-th vector of rows in column j of C.
        T c00 = default, c01 = default, c02 = default, c03 = default;
        T c10 = default, c11 = default, c12 = default, c13 = default;
        T c20 = default, c21 = default, c22 = default, c23 = default;
        if (Sse.IsSupported && TVectors.Value > 2)
        {
            Prefetch(c);
            Prefetch(c + cStride);
            Prefetch(c + 2 * cStride);
            Prefetch(c + 3 * cStride);
        }

        nint done = 0;
        do
        {
            T a0 = TLanes.Load(a);
            T a1 = TVectors.Value > 1 ? TLanes.Load(a + TLanes.Count) : default;
            T a2 = TVectors.Value > 2 ? TLanes.Load(a + 2 * TLanes.Count) : default;

            T factor = TLanes.Broadcast(b);
            c00 = TLanes.SubtractProduct(c00, a0, factor);
            c10 = TVectors.Value > 1 ? TLanes.SubtractProduct(c10, a1, factor) : c10;
            c20 = TVectors.Value > 2 ? TLanes.SubtractProduct(c20, a2, factor) : c20;
            factor = TLanes.Broadcast(b + 1);
            c01 = TLanes.SubtractProduct(c01, a0, factor);
            c11 = TVectors.Value > 1 ? TLanes.SubtractProduct(c11, a1, factor) : c11;
            c21 = TVectors.Value > 2 ? TLanes.SubtractProduct(c21, a2, factor) : c21;
            factor = TLanes.Broadcast(b + 2);
            c02 = TLanes.SubtractProduct(c02, a0, factor);
            c12 = TVectors.Value > 1 ? TLanes.SubtractProduct(c12, a1, factor) : c12;
            c22 = TVectors.Value > 2 ? TLanes.SubtractProduct(c22, a2, factor) : c22;
            factor = TLanes.Broadcast(b + 3);
            c03 = TLanes.SubtractProduct(c03, a0, factor);
            c13 = TVectors.Value > 1 ? TLanes.SubtractProduct(c13, a1, factor) : c13;
            c23 = TVectors.Value > 2 ? TLanes.SubtractProduct(c23, a2, factor) : c23;

            // Each panel of A is four rows shorter than the one before.
            a += aStride - (++done & ~3);
            b += 4;
        }
        while (done < depth);

        AddRows(c, cStride, c00, c01, c02, c03);
        if (TVectors.Value > 1)
            AddRows(c + TLanes.Count, cStride, c10, c11, c12, c13);
        if (TVectors.Value > 2)
            AddRows(c + 2 * TLanes.Count, cStride, c20, c21, c22, c23);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Prefetch(double* column)
    {
        Sse.Prefetch0(column);
        Sse.Prefetch0(column + 8);
        if (TLanes.Count > 4)
            Sse.Prefetch0(column + 16);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddRows(double* c, nint stride, T c0, T c1, T c2, T c3)
    {
        TLanes.AddTo(c, c0);
        TLanes.AddTo(c + stride, c1);
        TLanes.AddTo(c + 2 * stride, c2);
        TLanes.AddTo(c + 3 * stride, c3);
    }

    private struct One : IVectorCount
    {
        public static int Value => 1;
    }

    private struct Two : IVectorCount
    {
        public static int Value => 2;
    }

    private struct Three : IVectorCount
    {
        public static int Value => 3;
    }
}
