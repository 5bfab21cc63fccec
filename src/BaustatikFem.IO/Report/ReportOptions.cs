namespace BaustatikFem.IO;

/// <summary>The language of a report.</summary>
public enum ReportLanguage
{
    /// <summary>English, with a decimal point.</summary>
    English,

    /// <summary>German, with a decimal comma.</summary>
    German,
}

/// <summary>The language, title and view of a report.</summary>
public sealed record ReportOptions
{
    /// <summary>The language of all text, including the text in the figures.</summary>
    public ReportLanguage Language { get; init; }

    /// <summary>The title, in place of the model's.</summary>
    public string? Title { get; init; }

    /// <summary>How pictures show sections, in place of the model's view.</summary>
    public SectionView? View { get; init; }
}
