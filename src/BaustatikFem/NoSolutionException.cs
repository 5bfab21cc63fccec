namespace BaustatikFem;

/// <summary>
/// The input is well-formed but has no solution, such as a mechanism or a load above the critical one.
/// </summary>
public sealed class NoSolutionException : Exception
{
    /// <summary>Creates the exception.</summary>
    public NoSolutionException(string message, Exception? innerException = null)
        : base(message, innerException)
    {
    }

    /// <summary>What it is about.</summary>
    public Subject Subject { get; init; } = Subject.None;
}
