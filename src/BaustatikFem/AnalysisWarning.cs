namespace BaustatikFem;

/// <summary>Something that whoever relies on a result must know.</summary>
/// <param name="Code">The kind of warning, one of <see cref="WarningCodes"/>.</param>
/// <param name="Message">What was found and where, in English. The wording may change.</param>
public sealed record AnalysisWarning(string Code, string Message)
{
    /// <summary>What it is about.</summary>
    public Subject Subject { get; init; } = Subject.None;

    /// <summary>Whether code and message are equal. The message names the subject, so that is not compared.</summary>
    public bool Equals(AnalysisWarning? other) => other is not null && (Code, Message) == (other.Code, other.Message);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Code, Message);

    /// <summary>The code and the message.</summary>
    public override string ToString() => $"{Code}: {Message}";
}
