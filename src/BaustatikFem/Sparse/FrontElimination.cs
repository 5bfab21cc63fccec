namespace BaustatikFem.Sparse;

/// <summary>Eliminates a front block by block. The rows of a tall front go in bands, which threads can share.</summary>
internal static unsafe class FrontElimination
{
    /// <summary>The pivot columns of one block, and so the numbers for each row in its packed copy.</summary>
    public const int BlockWidth = 96;

    /// <summary>A front of up to this height fits the cache whole.</summary>
    public const int SmallHeight = 96;

    // A block's columns in one band of rows stay in the cache while the packed rows stream past.
    private const int BandHeight = 48;

    // Within a factorization the other threads are awake already, so this much less work is worth sharing.
    private const double AwakeDiscount = 16;

    public static void Run(Multifrontal job, in Front front, double* packed)
    {
        for (int block = 0; block < front.Width && !job.Token.IsCancellationRequested; block += BlockWidth)
        {
            int blockEnd = Math.Min(block + BlockWidth, front.Width);
            if (front.Height - block <= SmallHeight)
            {
                job.Kernels.Eliminate(front, block, blockEnd, block, front.Height, packed);
                job.Kernels.Update(front, block, blockEnd, blockEnd, front.Height, packed);
            }
            else
                RunInBands(job, front, block, blockEnd, packed);
        }
    }

    private static void RunInBands(Multifrontal job, Front front, int block, int blockEnd, double* packed)
    {
        double rows = front.Height - blockEnd, multiplyAdds = rows * rows / 2 * (blockEnd - block);

        bool isShared = Amalgamation.MultiplyAddCost * multiplyAdds >= job.Settings.ParallelCost / AwakeDiscount;
        int threads = isShared ? 1 + job.IdleThreads : 1;
        job.Kernels.Eliminate(front, block, blockEnd, block, blockEnd, packed);
        ForEachBand(blockEnd, front.Height, threads,
            (row, end) => job.Kernels.Eliminate(front, block, blockEnd, row, end, packed));
        ForEachBand(blockEnd, front.Height, threads,
            (row, end) => job.Kernels.Update(front, block, blockEnd, row, end, packed));
    }

    /// <summary>From the bottom up: the lowest bands are the longest.</summary>
    private static void ForEachBand(int first, int end, int threads, Action<int, int> work)
    {
        int next = end;
        Parallelism.For(threads, _ =>
        {
            while (true)
            {
                int bandStart = Interlocked.Add(ref next, -BandHeight), bandEnd = bandStart + BandHeight;
                if (bandEnd <= first)
                    return;
                work(Math.Max(bandStart, first), bandEnd);
            }
        });
    }
}
