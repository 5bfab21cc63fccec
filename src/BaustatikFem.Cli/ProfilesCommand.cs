using System.CommandLine;
using BaustatikFem.IO;

namespace BaustatikFem.Cli;

/// <summary>Lists the catalogue.</summary>
internal sealed class ProfilesCommand : Verb
{
    private readonly Argument<string?> family = new("family")
    {
        Arity = ArgumentArity.ZeroOrOne,
        Description = "List this family only, with one name on each line.",
    };

    private readonly Option<bool> json = FlagOption("--json", "Print JSON.");

    public ProfilesCommand()
        : base("profiles", "List the profiles of the catalogue.")
    {
        Add(family);
        Add(json);
    }

    public override IEnumerable<string> Examples => ["profiles", "profiles HEA"];

    public override ExitCode Execute(ParseResult parsed, Terminal terminal, CancellationToken cancellation)
    {
        string? wanted = parsed.GetValue(family);
        var names = wanted is null ? Profile.Names : ProfileFamilies.Find(wanted) ?? throw new InvalidInputException(
            $"There is no family '{wanted}'. "
            + NearestName.Hint(wanted, ProfileFamilies.All.Select(group => group.Key), "families"));
        if (parsed.GetValue(json))
        {
            using ResultJsonWriter writer = new(terminal.Output, default);
            writer.Object(null, () => writer.List("profiles", names, name => writer.Text(null, name)));
        }
        else if (wanted is not null)
        {
            terminal.Print(writer => writer.WriteLine(string.Join(writer.NewLine, names)));
        }
        else
        {
            terminal.Print(Catalogue());
        }

        return ExitCode.Done;
    }

    private static TextPage Catalogue()
    {
        TextPage page = new();
        foreach (var group in ProfileFamilies.All)
        {
            page.Heading(group.Key);
            page.Paragraph(string.Join(" ", group.Select(name => name[(group.Key.Length + 1)..])));
        }

        page.Heading("Of any dimensions, in mm");
        page.Line("CHS 219.1x6.3, RHS 200x100x8, SHS 100x5 cold formed; also as ROR and RRW");
        page.Line("FLA 100x10, RND 30, VKT 30: flat, round and square bars");
        page.Line("U 100x50x3 cold formed: a channel without lips");
        return page;
    }
}
