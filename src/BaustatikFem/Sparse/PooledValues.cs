using System.Buffers;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace BaustatikFem.Sparse;

/// <summary>Doubles at a fixed address with arbitrary contents, aligned to a cache line.</summary>
internal sealed unsafe class PooledValues : IDisposable
{
    private const int CacheLine = 64, Slack = CacheLine / sizeof(double);

    // The pool rounds up to a power of two and keeps what it gets back. Above 128 MB, memory comes from the system and
    // returns there at once.
    private const int LargestPooled = (1 << 24) - Slack;

    private readonly double[]? array;
    private GCHandle pin;
    private int isReleased;

    public PooledValues(long count)
    {
        if (count > LargestPooled)
        {
            Start = (double*)NativeMemory.AlignedAlloc(checked((nuint)count * sizeof(double)), CacheLine);
            return;
        }

        array = ArrayPool<double>.Shared.Rent((int)count + Slack);
        pin = GCHandle.Alloc(array, GCHandleType.Pinned);
        Start = (double*)((pin.AddrOfPinnedObject() + CacheLine - 1) & -CacheLine);
    }

    ~PooledValues() => Release();

    public double* Start { get; }

    /// <summary>The first values, four to a vector.</summary>
    public Span<Vector256<double>> AsVectors(int count) => new(Start, count);

    public void Dispose()
    {
        if (Release() && array is not null)
            ArrayPool<double>.Shared.Return(array);
        GC.SuppressFinalize(this);
    }

    private bool Release()
    {
        if (Interlocked.Exchange(ref isReleased, 1) != 0)
            return false;
        if (pin.IsAllocated)
            pin.Free();
        else
            NativeMemory.AlignedFree(Start);
        return true;
    }
}
