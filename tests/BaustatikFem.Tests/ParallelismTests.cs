using System.Globalization;

namespace BaustatikFem;

/// <summary>The limit holds for the whole process, so these tests run while no others do.</summary>
[CollectionDefinition(nameof(ParallelismTests), DisableParallelization = true)]
[Collection(nameof(ParallelismTests))]
public sealed class ParallelismTests : IDisposable
{
    private readonly int limitBefore = Parallelism.MaxThreads;

    public void Dispose() => Parallelism.MaxThreads = limitBefore;

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Nested_loops_do_every_item_once_and_stay_within_the_limit(int limit)
    {
        Parallelism.MaxThreads = limit;
        var visits = new int[5 * 7 * 9];
        var atWorkDuring = new int[visits.Length];
        int atWork = 0;
        Parallelism.For(5, i => Parallelism.For(7, j => Parallelism.For(9, k =>
        {
            int item = (i * 7 + j) * 9 + k;
            atWorkDuring[item] = Interlocked.Increment(ref atWork);
            Thread.Sleep(item % 3 == 0 ? 1 : 0);
            Interlocked.Increment(ref visits[item]);
            Interlocked.Decrement(ref atWork);
        })));
        Assert.All(visits, count => Assert.Equal(1, count));
        Assert.InRange(atWorkDuring.Max(), 1, limit);
    }

    [Fact]
    public void A_limit_of_one_keeps_the_work_on_the_calling_thread()
    {
        Parallelism.MaxThreads = 1;
        int[] threads = Parallelism.Map(1000, _ => Environment.CurrentManagedThreadId);
        Assert.Equal([Environment.CurrentManagedThreadId], threads.Distinct());
    }

    [Fact]
    public void Helpers_join_every_loop_and_work_in_the_culture_of_the_caller()
    {
        CultureInfo.CurrentCulture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        for (int repeat = 0; repeat < 50; repeat++)
        {
            // Each item waits for all the others, so the loop ends only if every thread comes.
            int threads = Math.Min(Parallelism.Threads, 3);
            using Barrier meeting = new(threads);
            var cultures = Parallelism.Map(
                threads, _ => meeting.SignalAndWait(TimeSpan.FromMinutes(1)) ? CultureInfo.CurrentCulture : null);
            Assert.All(cultures, culture => Assert.Same(CultureInfo.CurrentCulture, culture));
        }
    }

    [Fact]
    public void The_caller_gets_the_exception_of_the_first_item_that_fails()
    {
        var failure = Assert.Throws<NoSolutionException>(() => Parallelism.For(4, i => Parallelism.For(500, j =>
        {
            if (i == 0 && j < 17)
                Thread.Sleep(1);
            else
                throw new NoSolutionException($"{i}, {j}");
        })));
        Assert.Equal("0, 17", failure.Message);
    }

    [Fact]
    public void A_cancelled_loop_stops()
    {
        using CancellationTokenSource source = new();
        int started = 0;
        void Cancel(int item)
        {
            Interlocked.Increment(ref started);
            source.Cancel();
        }

        Assert.Throws<OperationCanceledException>(() => Parallelism.For(10_000, Cancel, cancellation: source.Token));
        Assert.InRange(started, 1, Parallelism.Threads);
    }

    [Fact]
    public void Section_values_do_not_depend_on_the_limit()
    {
        (double, double?, double?) ValuesWith(int limit)
        {
            Parallelism.MaxThreads = limit;
            var result = Profile.Find("IPE 300").Analyse(new() { ElementSize = 1.5 });
            return (result.TorsionConstant, result.WarpingConstant, result.ShearAreaZ);
        }

        Assert.Equal(ValuesWith(1), ValuesWith(8));
    }

    [Fact]
    public void A_limit_below_one_is_refused() =>
        Assert.Throws<InvalidInputException>(() => Parallelism.MaxThreads = 0);
}
