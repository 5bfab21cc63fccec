using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace BaustatikFem;

/// <summary>
/// The dot product and the scaled sum of short vectors, such as the rows of element matrices. They work on spans, with
/// SIMD and without allocation, because the solver spends much of its time here.
/// </summary>
internal static class VectorMath
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        ReadOnlySpan<Vector<double>> x = MemoryMarshal.Cast<double, Vector<double>>(a);
        var y = MemoryMarshal.Cast<double, Vector<double>>(b)[..x.Length];

        // Two independent sums keep the processor's pipeline full.
        Vector<double> even = default, odd = default;
        for (int i = 1; i < x.Length; i += 2)
            (even, odd) = (even + x[i - 1] * y[i - 1], odd + x[i] * y[i]);
        double sum = Vector.Sum(even + odd);
        for (int i = x.Length / 2 * 2 * Vector<double>.Count; i < a.Length; i++)
            sum += a[i] * b[i];
        return sum;
    }

    /// <summary>target += factor·source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(Span<double> target, double factor, ReadOnlySpan<double> source)
    {
        if (factor == 0)
            return;
        var x = MemoryMarshal.Cast<double, Vector<double>>(source);
        var y = MemoryMarshal.Cast<double, Vector<double>>(target)[..x.Length];
        for (int i = 0; i < x.Length; i++)
            y[i] += factor * x[i];
        for (int i = x.Length * Vector<double>.Count; i < source.Length; i++)
            target[i] += factor * source[i];
    }
}
