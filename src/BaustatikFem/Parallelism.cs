using System.Runtime.ExceptionServices;

namespace BaustatikFem;

/// <summary>How many threads the library may use. All of its parallel work goes through this class.</summary>
public static class Parallelism
{
    // The thread that starts a loop always works on it, so a loop ends even if no other thread ever comes. Threads of
    // the pool join as helpers while fewer than MaxThreads − 1 of them are at work in the whole process. A thread that
    // only waits for its helpers lends its place to another, and gets the place of the last helper to finish.

    /// <summary>
    /// Sums over slices must not depend on the machine, so their number is fixed. It is small because each slice needs
    /// a sum of its own, which must be cleared and added.
    /// </summary>
    private const int MostSlices = 4;

    private static readonly object Gate = new();
    private static readonly List<Loop> OpenLoops = [];
    private static int placesTaken;
    private static bool isHelperQueued;

    /// <summary>
    /// The most threads that work on one call at a time, the calling thread included. The default is the number of
    /// processors, and more than that are never used. With 1, all work stays on the calling thread.
    /// </summary>
    /// <remarks>
    /// The limit holds for the whole process: calls that run at the same time share the MaxThreads − 1 extra threads.
    /// Results are the same, bit for bit, for any limit.
    /// </remarks>
    /// <exception cref="InvalidInputException">The value is less than 1.</exception>
    public static int MaxThreads
    {
        get;
        set => field = (int)Require.Positive(value, "The number of threads");
    } = Environment.ProcessorCount;

    /// <summary>The limit in effect.</summary>
    internal static int Threads => Math.Min(MaxThreads, Environment.ProcessorCount);

    /// <summary>
    /// Calls <paramref name="body"/> for 0 to count − 1. If several calls throw, the caller gets the exception of the
    /// lowest index, as from a plain loop. Fewer than twice <paramref name="leastPerThread"/> items are not shared.
    /// </summary>
    internal static void For(
        int count, Action<int> body, int leastPerThread = 1, CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        if (IsWorthSharing(count, leastPerThread))
        {
            Share(new Loop(count, body, cancellation));
            return;
        }

        for (int i = 0; i < count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            body(i);
        }
    }

    /// <summary>The results of <paramref name="map"/> for 0 to count − 1; see <see cref="For"/>.</summary>
    internal static TResult[] Map<TResult>(
        int count, Func<int, TResult> map, int leastPerThread = 1, CancellationToken cancellation = default)
    {
        var results = new TResult[count];
        For(count, i => results[i] = map(i), leastPerThread, cancellation);
        return results;
    }

    /// <summary>The results of <paramref name="map"/> in the order of the items; see <see cref="For"/>.</summary>
    internal static TResult[] Map<TItem, TResult>(
        TItem[] items, Func<TItem, TResult> map, int leastPerThread = 1, CancellationToken cancellation = default)
    {
        var results = new TResult[items.Length];
        For(items.Length, i => results[i] = map(items[i]), leastPerThread, cancellation);
        return results;
    }

    /// <summary>The results of two independent functions.</summary>
    internal static (TFirst, TSecond) Both<TFirst, TSecond>(Func<TFirst> first, Func<TSecond> second)
    {
        (TFirst First, TSecond Second) results = default;
        For(2, i =>
        {
            if (i == 0)
                results.First = first();
            else
                results.Second = second();
        });
        return results;
    }

    /// <summary>
    /// Cuts 0 to length − 1 into slices, and calls <paramref name="body"/> with the number, start and end of each. The
    /// slices do not depend on the number of threads, so neither does the round-off of a sum over them.
    /// </summary>
    internal static void ForSlices(int length, int leastPerSlice, Action<int, int, int> body)
    {
        int count = SliceCount(length, leastPerSlice);
        if (count == 1)
            body(0, 0, length);
        else
            For(count, slice => body(slice, StartOf(slice), StartOf(slice + 1)));

        int StartOf(int slice) => (int)((long)length * slice / count);
    }

    /// <summary>The number of slices that <see cref="ForSlices"/> makes.</summary>
    internal static int SliceCount(int length, int leastPerSlice) => Math.Clamp(length / leastPerSlice, 1, MostSlices);

    private static bool IsWorthSharing(int count, int leastPerThread) => count / 2 >= leastPerThread && Threads > 1;

    private static void Share(Loop loop)
    {
        lock (Gate)
        {
            OpenLoops.Add(loop);
            QueueHelperIfNeeded();
        }

        loop.Work();
        lock (Gate)
        {
            OpenLoops.Remove(loop);
            if (loop.Helpers > 0)
            {
                loop.HelpersFinished = new();
                placesTaken--;
                QueueHelperIfNeeded();
            }
        }

        loop.HelpersFinished?.Task.Wait();
        loop.Failure?.Throw();
    }

    /// <summary>A thread of the pool joins one loop after another while there is a place for it.</summary>
    private static void Help()
    {
        Loop? loop;
        lock (Gate)
        {
            isHelperQueued = false;
            loop = Join();
        }

        while (loop is not null)
        {
            loop.WorkInCallersContext();
            lock (Gate)
            {
                loop.Helpers--;
                if (loop is { Helpers: 0, HelpersFinished: { } waitingCaller })
                    waitingCaller.SetResult();
                else
                    placesTaken--;
                loop = Join();
            }
        }
    }

    private static Loop? Join()
    {
        if (LoopToHelp() is not { } loop)
            return null;
        placesTaken++;
        loop.Helpers++;
        QueueHelperIfNeeded();
        return loop;
    }

    private static void QueueHelperIfNeeded()
    {
        if (isHelperQueued || LoopToHelp() is null)
            return;
        isHelperQueued = true;
        ThreadPool.UnsafeQueueUserWorkItem(static _ => Help(), null);
    }

    /// <summary>The oldest loop with items left, which is the outermost and so has the largest ones.</summary>
    private static Loop? LoopToHelp() =>
        placesTaken < Threads - 1 ? OpenLoops.Find(static loop => loop.HasItemsLeft) : null;

    /// <summary>A running loop. Threads take its items in order, in batches that shrink toward the end.</summary>
    private sealed class Loop(int count, Action<int> body, CancellationToken cancellation)
    {
        /// <summary>
        /// A batch is this fraction of a thread's share of the items left. That makes taking cheap items cheap, and
        /// still lets the threads finish together when the items differ in cost.
        /// </summary>
        private const int BatchesPerThread = 8;

        private readonly ExecutionContext? context = ExecutionContext.Capture();
        private readonly int batches = BatchesPerThread * Threads;
        private int next;

        // A failure moves the end down to its own index. The items before it still run, since they may fail too.
        private volatile int end = count;

        public int Helpers { get; set; }

        /// <summary>Set once the calling thread has nothing left to do but wait.</summary>
        public TaskCompletionSource? HelpersFinished { get; set; }

        public ExceptionDispatchInfo? Failure { get; private set; }

        public bool HasItemsLeft => Volatile.Read(ref next) < end;

        /// <summary>Works with the culture and other ambient values of the thread that started the loop.</summary>
        public void WorkInCallersContext()
        {
            if (context is null)
                Work();
            else
                ExecutionContext.Run(context, static loop => ((Loop)loop!).Work(), this);
        }

        public void Work()
        {
            int item = 0;
            try
            {
                while (HasItemsLeft)
                {
                    int size = Math.Max(1, (end - next) / batches);
                    int batchEnd = Interlocked.Add(ref next, size);
                    for (item = batchEnd - size; item < batchEnd && item < end; item++)
                    {
                        cancellation.ThrowIfCancellationRequested();
                        body(item);
                    }
                }
            }
            catch (Exception exception)
            {
                lock (Gate)
                {
                    if (item < end)
                        (end, Failure) = (item, ExceptionDispatchInfo.Capture(exception));
                }
            }
        }
    }
}
