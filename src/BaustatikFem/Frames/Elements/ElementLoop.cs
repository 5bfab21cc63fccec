namespace BaustatikFem;

/// <summary><see cref="Parallelism"/> with the grain that suits work on beam elements or members.</summary>
internal static class ElementLoop
{
    /// <summary>An element takes a few microseconds, so fewer than this do not repay waking a thread.</summary>
    public const int LeastPerThread = 128;

    public static TResult[] Map<T, TResult>(T[] items, Func<T, TResult> map) =>
        Parallelism.Map(items, map, LeastPerThread);

    public static TResult[] Map<TResult>(int count, Func<int, TResult> map) =>
        Parallelism.Map(count, map, LeastPerThread);
}
