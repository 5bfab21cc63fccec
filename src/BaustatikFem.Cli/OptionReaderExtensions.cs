using System.CommandLine;
using BaustatikFem.IO;

namespace BaustatikFem.Cli;

/// <summary>Hands parsed options to an <see cref="OptionReader"/>.</summary>
internal static class OptionReaderExtensions
{
    /// <summary>The value of an option; null if the option is not given.</summary>
    public static ModelValue? Value(this OptionReader reader, ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option) is { } text ? reader.Value(text, option.Name) : null;

    /// <summary>Those of the options that are given, each under its name without the dashes.</summary>
    public static ModelValue Keyed(this OptionReader reader, ParseResult parsed, Option<string>[] options) =>
        reader.Keyed(
            from option in options
            let text = parsed.GetValue(option)
            where text is not null
            select (option.Name.TrimStart('-'), text, option.Name));
}
