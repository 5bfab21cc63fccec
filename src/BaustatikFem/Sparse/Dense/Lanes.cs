using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace BaustatikFem.Sparse;

/// <summary>
/// Arithmetic on a SIMD vector <typeparamref name="T"/> of doubles. The kernels are written once against this and
/// compiled for each struct. Each also works, slowly, on a processor that lacks its instructions, so all can be tested
/// anywhere. The vectors are not wrapped in the structs, since the compiler would then spill them from the registers.
/// </summary>
internal unsafe interface ILanes<T>
    where T : struct
{
    static abstract int Count { get; }

    static abstract T Load(double* source);

    static abstract T Broadcast(double* source);

    static abstract void Store(double* target, T value);

    static abstract void AddTo(double* target, T value);

    static abstract T Multiply(T a, T b);

    /// <summary>c − a·b, fused where the processor can.</summary>
    static abstract T SubtractProduct(T c, T a, T b);
}

/// <summary>Eight lanes: AVX-512.</summary>
internal readonly unsafe struct Lanes512 : ILanes<Vector512<double>>
{
    public static int Count => 8;

    [MethodImpl(AggressiveInlining)]
    public static Vector512<double> Load(double* source) => Vector512.Load(source);

    [MethodImpl(AggressiveInlining)]
    public static Vector512<double> Broadcast(double* source) => Vector512.Create(*source);

    [MethodImpl(AggressiveInlining)]
    public static void Store(double* target, Vector512<double> value) => value.Store(target);

    [MethodImpl(AggressiveInlining)]
    public static void AddTo(double* target, Vector512<double> value) => (value + Vector512.Load(target)).Store(target);

    [MethodImpl(AggressiveInlining)]
    public static Vector512<double> Multiply(Vector512<double> a, Vector512<double> b) => a * b;

    [MethodImpl(AggressiveInlining)]
    public static Vector512<double> SubtractProduct(Vector512<double> c, Vector512<double> a, Vector512<double> b) =>
        Avx512F.IsSupported ? Avx512F.FusedMultiplyAddNegated(a, b, c) : c - a * b;
}

/// <summary>Four lanes: AVX2 with FMA.</summary>
internal readonly unsafe struct Lanes256 : ILanes<Vector256<double>>
{
    public static int Count => 4;

    [MethodImpl(AggressiveInlining)]
    public static Vector256<double> Load(double* source) => Vector256.Load(source);

    [MethodImpl(AggressiveInlining)]
    public static Vector256<double> Broadcast(double* source) => Vector256.Create(*source);

    [MethodImpl(AggressiveInlining)]
    public static void Store(double* target, Vector256<double> value) => value.Store(target);

    [MethodImpl(AggressiveInlining)]
    public static void AddTo(double* target, Vector256<double> value) => (value + Vector256.Load(target)).Store(target);

    [MethodImpl(AggressiveInlining)]
    public static Vector256<double> Multiply(Vector256<double> a, Vector256<double> b) => a * b;

    [MethodImpl(AggressiveInlining)]
    public static Vector256<double> SubtractProduct(Vector256<double> c, Vector256<double> a, Vector256<double> b) =>
        Fma.IsSupported ? Fma.MultiplyAddNegated(a, b, c) : c - a * b;
}

/// <summary>Four lanes as two 128-bit halves: Arm, older x86, or no SIMD at all.</summary>
internal readonly unsafe struct PortableLanes(Vector128<double> low, Vector128<double> high) : ILanes<PortableLanes>
{
    private readonly Vector128<double> low = low, high = high;

    public static int Count => 4;

    [MethodImpl(AggressiveInlining)]
    public static PortableLanes Load(double* source) => new(Vector128.Load(source), Vector128.Load(source + 2));

    [MethodImpl(AggressiveInlining)]
    public static PortableLanes Broadcast(double* source)
    {
        var half = Vector128.Create(*source);
        return new(half, half);
    }

    [MethodImpl(AggressiveInlining)]
    public static void Store(double* target, PortableLanes value)
    {
        value.low.Store(target);
        value.high.Store(target + 2);
    }

    [MethodImpl(AggressiveInlining)]
    public static void AddTo(double* target, PortableLanes value)
    {
        (value.low + Vector128.Load(target)).Store(target);
        (value.high + Vector128.Load(target + 2)).Store(target + 2);
    }

    [MethodImpl(AggressiveInlining)]
    public static PortableLanes Multiply(PortableLanes a, PortableLanes b) => new(a.low * b.low, a.high * b.high);

    [MethodImpl(AggressiveInlining)]
    public static PortableLanes SubtractProduct(PortableLanes c, PortableLanes a, PortableLanes b) =>
        AdvSimd.Arm64.IsSupported
        ? new(AdvSimd.Arm64.FusedMultiplySubtract(c.low, a.low, b.low),
            AdvSimd.Arm64.FusedMultiplySubtract(c.high, a.high, b.high))
        : new(c.low - a.low * b.low, c.high - a.high * b.high);
}
