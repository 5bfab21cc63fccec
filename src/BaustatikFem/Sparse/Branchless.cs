using System.Runtime.CompilerServices;

namespace BaustatikFem.Sparse;

/// <summary>
/// Comparisons for inner loops whose outcome is close to random. Inside a loop the compiler turns Math.Min and
/// Math.Max into branches, which the processor then mispredicts. The difference of the arguments must not overflow.
/// </summary>
internal static class Branchless
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Min(int a, int b) => b + ((a - b) & ((a - b) >> 31));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Max(int a, int b) => a - ((a - b) & ((a - b) >> 31));

    /// <summary>1 if a &lt; b, else 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Less(int a, int b) => (a - b) >>> 31;
}
