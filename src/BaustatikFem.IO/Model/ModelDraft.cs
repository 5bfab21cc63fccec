namespace BaustatikFem.IO;

/// <summary>Other names for two constants of <see cref="CommandNames"/>, which results and reports use.</summary>
internal static class ModelDraft
{
    public const string SectionName = CommandNames.Section, MemberName = CommandNames.Member;
}
