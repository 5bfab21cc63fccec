namespace BaustatikFem;

/// <summary>
/// Runs work on beam elements or members through <see cref="Parallelism"/>, if there is enough of it.
/// </summary>
internal static class ElementLoop
{
    /// <summary>An element takes a few microseconds, so fewer than this do not repay waking a thread.</summary>
    public const int LeastPerThread = 128;

    public static TResult[] Map<T, TResult>(T[] items, Func<T, TResult> map) =>
        Parallelism.Map(items, map, LeastPerThread);

    public static TResult[] Map<TResult>(int count, Func<int, TResult> map) =>
        Parallelism.Map(count, map, LeastPerThread);
}
