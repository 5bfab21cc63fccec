namespace BaustatikFem.Sparse;

/// <summary>The arguments of <see cref="Parallelism.ForSlices"/>.</summary>
internal readonly struct Slices(int length, int leastPerSlice)
{
    public int Count => Parallelism.SliceCount(length, leastPerSlice);

    public void Run(Action<int, int, int> work) => Parallelism.ForSlices(length, leastPerSlice, work);
}
