namespace BaustatikFem.Cli;

/// <summary>Recognises a lack of memory, in whatever form it arrives.</summary>
internal static class MemoryShortage
{
    /// <summary>The whole line, as bytes in the program's image, so that printing it needs no memory.</summary>
    public static ReadOnlySpan<byte> Message =>
        "baustatik: There is not enough memory. Choose a larger tolerance or element size, or a smaller model.\n"u8;

    /// <summary>
    /// Parallel loops, tasks and type initialisers each wrap the exception in one of their own. In a parallel loop it
    /// may also stand behind the failures that it caused on other threads.
    /// </summary>
    public static bool Caused(Exception? failure)
    {
        if (failure is not AggregateException { InnerExceptions: var several })
            return failure is OutOfMemoryException || (failure is not null && Caused(failure.InnerException));

        // An enumerator would need memory.
        for (int i = 0; i < several.Count; i++)
        {
            if (Caused(several[i]))
                return true;
        }

        return false;
    }
}
