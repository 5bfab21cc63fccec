namespace BaustatikFem;

/// <summary>The input is wrong. The message says where, what is wrong and how to fix it.</summary>
public sealed class InvalidInputException : Exception
{
    /// <summary>Creates the exception.</summary>
    public InvalidInputException(string message, Exception? innerException = null)
        : base(message, innerException)
    {
    }

    /// <summary>What it is about.</summary>
    public Subject Subject { get; init; } = Subject.None;
}
