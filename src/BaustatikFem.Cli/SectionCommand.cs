using System.CommandLine;
using BaustatikFem.IO;
using static BaustatikFem.IO.ModelDraft;

namespace BaustatikFem.Cli;

/// <summary>Analyses one section, with one set of forces.</summary>
internal sealed class SectionCommand : ModelCommand
{
    private const string ForcesName = "load";

    private readonly Argument<string> section = new("section") { Description = SectionInput.Description };
    private readonly Option<string>[] forces =
    [
        TextOption("--N", "force", "Normal force; tension is positive."),
        TextOption("--Vy", "force", "Shear force along y."),
        TextOption("--Vz", "force", "Shear force along z."),
        TextOption("--T", "moment", "Torque about the shear centre."),
        TextOption("--My", "moment", "Moment about y; positive for tension at +z."),
        TextOption("--Mz", "moment", "Moment about z; positive for tension at -y."),
        TextOption("--Tw", "moment", "The share of the torque that warping carries."),
        TextOption("--B", "bimoment", "Bimoment."),
        TextOption("--ey", "length", "Eccentricity of N along y."),
        TextOption("--ez", "length", "Eccentricity of N along z."),
    ];

    private readonly Option<string[]> points = ListOption(
        "--point", "name=y,z", "A point at which to give the stresses. Repeat for more.");
    private readonly Option<string[]> cuts = ListOption(
        "--cut", "name=y,z,y,z", "A cut across which to give the mean shear stress.");
    private readonly Option<string[]> meshes = ListOption(
        "--mesh", "file", "Write the mesh: .msh for Gmsh, or .vtu with the fields for ParaView.");
    private readonly SectionInput input;

    public SectionCommand()
        : base("section", "Properties and stresses of one section.")
    {
        Add(section);
        foreach (var option in (Option[])[.. forces, points, cuts])
            Add(option);
        input = new(this);
        Add(meshes);
        AddOutputOptions();
    }

    public override IEnumerable<string> Examples =>
    [
        "section \"IPE 300\"",
        "section \"HEA 200\" --material S355 --My 80kNm --Vz 120kN --point web=0,0",
        "section \"T height=200 width=150 webThickness=8 flangeThickness=12\" --json",
    ];

    protected override Model Read(ParseResult parsed, CancellationToken cancellation)
    {
        var draft = input.WithSection(input.Draft(parsed), parsed, parsed.GetRequiredValue(section));
        foreach (var force in forces)
            draft.Set(
                ["sections", SectionName, "forces", ForcesName, force.Name[2..]], parsed.GetValue(force), force.Name);
        foreach (var (name, point) in Coordinates(parsed, points, 2))
            draft.Set(["sections", SectionName, "points", name], Texts(point, points.Name));
        foreach (var (name, ends) in Coordinates(parsed, cuts, 4))
            draft.Set(["sections", SectionName, "cuts", name], List([Texts(ends[..2]), Texts(ends[2..])], cuts.Name));
        return draft.Read(cancellation);
    }

    protected override IEnumerable<Action<OutputBatch, ModelResult>> Files(
        ParseResult parsed, Model model, CancellationToken cancellation) =>
        (parsed.GetValue(meshes) ?? []).Select(name => MeshOutput(name, model, cancellation));

    private Action<OutputBatch, ModelResult> MeshOutput(string name, Model model, CancellationToken cancellation)
    {
        OutputPath.RequireName(meshes.Name, name);
        var format = OutputFormat.EndingOf(name) switch
        {
            ".msh" => OutputFormat.Gmsh,
            ".vtu" => OutputFormat.Vtu,
            _ => throw new InvalidInputException($"{meshes.Name}: The name '{name}' must end in .msh or .vtu."),
        };
        OutputFile file = new(meshes.Name, name, format, model.InputFiles);
        return (batch, result) => batch.Write(file, stream =>
        {
            using StreamWriter writer = new(stream, leaveOpen: true);
            var solved = result.Sections[SectionName];
            if (format == OutputFormat.Gmsh)
                MeshFile.WriteGmsh(writer, solved.Analysis!);
            else
                MeshFile.WriteVtu(writer, solved.Analysis!, solved.Stresses, cancellation);
        });
    }

    /// <summary>Commas separate the coordinates, or semicolons where the numbers have decimal commas.</summary>
    private IEnumerable<(string Name, string[] Values)> Coordinates(
        ParseResult parsed, Option<string[]> option, int count)
    {
        foreach (var (name, text) in (parsed.GetValue(option) ?? []).Select(SectionInput.Named))
        {
            if (Array.TrueForAll(forces, force => parsed.GetValue(force) is null))
                throw new InvalidInputException(
                    $"{option.Name} asks for stresses, but no force is given. Add one, such as --My 10kNm.");
            string[] values = text.Split(text.Contains(';') ? ';' : ',');
            yield return values.Length == count
                ? (name, values)
                : throw new InvalidInputException($"{option.Name}: '{text}' is not of the form {option.HelpName}.");
        }
    }
}
