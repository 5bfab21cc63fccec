using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using BaustatikFem.IO;

namespace BaustatikFem.Cli;

/// <summary>Finds the command that the arguments name, runs it, and turns whatever goes wrong into a message.</summary>
internal static class CommandLine
{
    public static int Run(string[] args, Terminal terminal, CancellationToken cancellation)
    {
        try
        {
            return (int)Dispatch(args, terminal, cancellation);
        }
        catch (Exception failure) when (MemoryShortage.Caused(failure))
        {
            terminal.Error(MemoryShortage.Message);
            return (int)ExitCode.Failure;
        }
        catch (Exception failure)
        {
            var (code, message) = Explain(failure);
            terminal.Error(message);
            return (int)code;
        }
    }

    private static ExitCode Dispatch(string[] args, Terminal terminal, CancellationToken cancellation)
    {
        Overview root =
        [
            new OpenCommand(),
            new RunCommand(),
            new SectionCommand(),
            new ColumnCommand(),
            new VerifyCommand(),
            new TableCommand(),
            new ProfilesCommand(),
            new SchemaCommand(),
        ];
        var parsed = root.Parse(args, new() { ResponseFileTokenReplacer = null, EnablePosixBundling = false });
        var command = (Verb)parsed.CommandResult.Command;
        if (parsed.Action is HelpAction help)
        {
            terminal.Print(writer =>
            {
                parsed.InvocationConfiguration.Output = writer;
                help.Invoke(parsed);
                writer.WriteLine("Examples:");
                foreach (string example in command.Examples)
                    writer.WriteLine($"  baustatik {example}");
            });
            return ExitCode.Done;
        }

        if (UsageError(parsed, command) is { } error)
            throw new InvalidInputException(
                $"{error} See 'baustatik {(command == root ? "" : command.Name + " ")}--help'.");
        return command.Execute(parsed, terminal, cancellation);
    }

    private static string? UsageError(ParseResult parsed, Command command)
    {
        // The parser would take a misspelt option for the name of a file or profile, and any option for the value of
        // one that lacks its own.
        var misplaced = parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash)
            .FirstOrDefault(token => token is { Type: TokenType.Argument, Value: ['-', '-', ..] });
        if (misplaced is not null)
        {
            string typed = misplaced.Value.Split('=')[0];
            var before = parsed.Tokens.TakeWhile(token => !ReferenceEquals(token, misplaced)).LastOrDefault();
            bool isOption = typed == "--help" || command.Options.Any(option => option.Name == typed);
            if (isOption && before is { Type: TokenType.Option })
                return $"{before.Value} needs a value, but the option {typed} follows it.";
            var names = command.Options.Select(option => option.Name.TrimStart('-'));
            string? nearest = NearestName.Find(typed["--".Length..], names);
            return $"There is no option {typed}.{(nearest is null ? "" : $" Did you mean --{nearest}?")}";
        }

        if (parsed.UnmatchedTokens is [var word, ..])
        {
            var verbs = command.Subcommands.Select(verb => verb.Name);
            return command is Overview
                ? $"There is no command '{word}'. {NearestName.Hint(word, verbs, "commands")}"
                : $"'{word}' is not expected here. Put a name or value that has spaces in quotes.";
        }

        return parsed.Action is ParseErrorAction ? parsed.Errors[0].Message : null;
    }

    public static (ExitCode Code, string Message) Explain(Exception failure) => failure switch
    {
        InvalidInputException => (ExitCode.WrongInput, failure.Message),
        NoSolutionException => (ExitCode.NoSolution, failure.Message),
        OperationCanceledException => (ExitCode.Interrupted, "Interrupted."),
        AggregateException { InnerException: { } first } => Explain(first),
        IOException => (ExitCode.Failure, $"The output cannot be written: {failure.Message}"),
        _ => (ExitCode.Failure,
            $"This is a fault of {Product.NameAndVersion}, not of your input: "
            + $"{failure.GetType().Name}: {failure.Message}"),
    };
}
