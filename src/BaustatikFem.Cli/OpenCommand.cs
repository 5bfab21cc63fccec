using System.CommandLine;
using System.Runtime.CompilerServices;
using BaustatikFem.Cli.Workbench;

namespace BaustatikFem.Cli;

/// <summary>Serves the workbench until it is interrupted.</summary>
internal sealed class OpenCommand : Verb
{
    private readonly Argument<string?> input = new("input")
    {
        Arity = ArgumentArity.ZeroOrOne,
        Description = "A profile or shape, a drawing or point list, or a model file, which the page then follows.",
    };

    private readonly Option<bool> noBrowser = FlagOption("--no-browser", "Only print the address of the page.");

    public OpenCommand()
        : base("open", "Open the workbench in a browser: draw a section and watch the results follow.")
    {
        Add(input);
        Add(noBrowser);
    }

    public override IEnumerable<string> Examples =>
        ["open \"UPE 200\"", "open examples/extrusion.dxf", "open examples/portal-frame.json --no-browser"];

    public override ExitCode Execute(ParseResult parsed, Terminal terminal, CancellationToken cancellation)
    {
        Session session = new(parsed.GetValue(input));
        WebFramework.Attach();
        Serve(session, opensBrowser: !parsed.GetValue(noBrowser), terminal, cancellation);
        return ExitCode.Done;
    }

    /// <summary>Not inlined, since it cannot be compiled before ASP.NET Core is attached.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Serve(Session session, bool opensBrowser, Terminal terminal, CancellationToken cancellation)
    {
        using WorkbenchServer server = new(session);
        terminal.Print(writer => writer.WriteLine($"The workbench is at {server.Address}\nPress Ctrl-C to end it."));
        if (opensBrowser && !DefaultBrowser.TryOpen(server.AddressForOneVisit))
            terminal.Error("No browser could be started. Open the address in yours.");
        cancellation.WaitHandle.WaitOne();
    }
}
