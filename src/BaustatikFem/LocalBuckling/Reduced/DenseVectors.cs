using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace BaustatikFem;

/// <summary>The two SIMD loops that the dense algebra of the prisms is built from.</summary>
internal static class DenseVectors
{
    private const int Width = 4;

    /// <summary>xᵀ·y over the length of x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        ref double a = ref MemoryMarshal.GetReference(x), b = ref MemoryMarshal.GetReference(y[..x.Length]);
        Vector256<double> even = default, odd = default;
        nuint i = 0, length = (nuint)x.Length;
        for (; i + 2 * Width <= length; i += 2 * Width)
        {
            even += Vector256.LoadUnsafe(ref a, i) * Vector256.LoadUnsafe(ref b, i);
            odd += Vector256.LoadUnsafe(ref a, i + Width) * Vector256.LoadUnsafe(ref b, i + Width);
        }

        if (i + Width <= length)
        {
            even += Vector256.LoadUnsafe(ref a, i) * Vector256.LoadUnsafe(ref b, i);
            i += Width;
        }

        double sum = Vector256.Sum(even + odd);
        for (; i < length; i++)
            sum += Unsafe.Add(ref a, i) * Unsafe.Add(ref b, i);
        return sum;
    }

    /// <summary>y += factor·x over the length of x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddMultiple(Span<double> y, double factor, ReadOnlySpan<double> x)
    {
        ref double a = ref MemoryMarshal.GetReference(x), b = ref MemoryMarshal.GetReference(y[..x.Length]);
        nuint i = 0, length = (nuint)x.Length;
        for (; i + Width <= length; i += Width)
            (Vector256.LoadUnsafe(ref b, i) + factor * Vector256.LoadUnsafe(ref a, i)).StoreUnsafe(ref b, i);
        for (; i < length; i++)
            Unsafe.Add(ref b, i) += factor * Unsafe.Add(ref a, i);
    }

    /// <summary>Scales a vector to the length 1, unless it is zero, and returns the length that it had.</summary>
    public static double Normalise(Span<double> x)
    {
        double length = Math.Sqrt(Dot(x, x)), inverse = length > 0 ? 1 / length : 0;
        foreach (ref double entry in x)
            entry *= inverse;
        return length;
    }

    /// <summary>Takes the parts along orthonormal vectors out of x, twice, to remove the round-off too.</summary>
    public static void Orthogonalise(Span<double> x, List<double[]> basis)
    {
        for (int pass = 0; pass < 2; pass++)
        {
            foreach (double[] vector in basis)
                AddMultiple(x, -Dot(vector, x), vector);
        }
    }
}
