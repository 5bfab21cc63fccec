using System.CommandLine;
using BaustatikFem.IO;

namespace BaustatikFem.Cli;

/// <summary>The options that choose between JSON and readable text on standard output.</summary>
internal sealed class PrintOptions
{
    /// <summary>One digit tells too little, and a double holds no more than 15 for certain.</summary>
    private const int MinDigits = 2, MaxDigits = 15;

    private readonly Option<bool> json = Verb.FlagOption("--json", "Print JSON, at full precision.");
    private readonly Option<bool> full = Verb.FlagOption("--full", "Print every value and every row.");
    private readonly Option<string> digits = Verb.TextOption(
        "--digits", "n", "The number of significant digits in the text output. The default is 4.");

    public PrintOptions(Command command)
    {
        command.Add(json);
        command.Add(full);
        command.Add(digits);
    }

    public bool WantsJson(ParseResult parsed) => parsed.GetValue(json);

    public bool WantsAll(ParseResult parsed) => parsed.GetValue(full);

    public TextPage NewPage(ParseResult parsed) => new()
    {
        IsFull = WantsAll(parsed),
        Digits = parsed.GetValue(digits) is { } count
            ? new(new OptionReader().Value(count, digits.Name).Integer(MinDigits, MaxDigits))
            : Digits.Default,
    };
}
