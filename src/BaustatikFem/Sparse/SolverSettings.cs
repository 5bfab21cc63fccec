using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace BaustatikFem.Sparse;

internal enum SimdLevel
{
    Portable,
    Vector256,
    Vector512,
}

/// <summary>How a factorization uses the machine.</summary>
internal sealed record SolverSettings
{
    public static SolverSettings Default { get; } = new();

    /// <summary>
    /// The number of threads to divide the work for. How many of them run at once is up to <see cref="Parallelism"/>.
    /// Results are the same, bit for bit, for any number.
    /// </summary>
    public int Threads { get => field > 0 ? field : Parallelism.Threads; init; }

    public SimdLevel Simd { get; init; } =
        Vector512.IsHardwareAccelerated && Avx512F.IsSupported ? SimdLevel.Vector512
        : Fma.IsSupported ? SimdLevel.Vector256
        : SimdLevel.Portable;

    /// <summary>Work of fewer processor cycles, about a millisecond, does not repay waking other threads.</summary>
    public double ParallelCost { get; init; } = 4e6;
}
