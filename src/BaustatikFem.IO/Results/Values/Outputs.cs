namespace BaustatikFem.IO;

/// <summary>The outputs in which a result value appears.</summary>
[Flags]
internal enum Outputs
{
    None = 0,

    /// <summary>The JSON results and, for a value of a section, the CSV file.</summary>
    Json = 1,

    /// <summary>The readable text. With <c>--full</c>, a section shows its other values too.</summary>
    Text = 2,

    Report = 4,

    /// <summary>The short list of values that the text gives for the section of a member.</summary>
    BriefText = 8,

    /// <summary>The short list of values that the report gives for the section of a member.</summary>
    BriefReport = 16,

    /// <summary>The readable table of many sections.</summary>
    TableText = 32,

    Usual = Json | Text | Report,
}
