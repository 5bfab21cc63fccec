using System.CommandLine;
using BaustatikFem.IO;

namespace BaustatikFem.Cli;

/// <summary>Analyses one section, with one set of forces.</summary>
internal sealed class SectionCommand : ModelCommand
{
    /// <summary>1 kN, so that the factors of a signature curve read as critical loads in kN.</summary>
    private const double DefaultCompression = 1000;

    private readonly Argument<string> section = new("section") { Description = SectionInput.Description };
    private readonly Option<string>[] forces =
    [
        TextOption("--N", "force", "Normal force; tension is positive."),
        TextOption("--Vy", "force", "Shear force along y."),
        TextOption("--Vz", "force", "Shear force along z."),
        TextOption("--T", "moment", "Torque about the shear centre."),
        TextOption("--My", "moment", "Moment about y; positive for tension at +z."),
        TextOption("--Mz", "moment", "Moment about z; positive for tension at -y."),
        TextOption("--Tw", "moment", "Warping torque: the part of the torque that warping carries."),
        TextOption("--B", "bimoment", "Bimoment."),
        TextOption("--ey", "length", "Eccentricity of N along y."),
        TextOption("--ez", "length", "Eccentricity of N along z."),
    ];

    private readonly Option<string[]> points = ListOption(
        "--point", "name=y,z", "A point at which to give the stresses. Repeat the option for more points.");
    private readonly Option<string[]> cuts = ListOption(
        "--cut", "name=y,z,y,z", "A cut across which to give the mean shear stress.");
    private readonly Option<string[]> meshes = ListOption(
        "--mesh", "file", "Write the mesh: .msh for Gmsh, or .vtu with the fields for ParaView.");
    private readonly Option<bool> signature = new("--signature")
    {
        Description = "Find the local and distortional buckling loads. Without forces, for a compression of 1 kN.",
    };
    private readonly Option<string[]> halfWavelengths = ListOption(
        "--half-wavelength", "length", "Give the signature curve at this length. Repeat the option for more.");
    private readonly Option<bool> diagrams = FlagOption(
        "--diagrams", "Give the interaction diagrams and the moment against the curvature.");
    private readonly DiagramFile diagramFile;
    private readonly SectionInput input;

    public SectionCommand()
        : base("section", "Compute the properties and stresses of one section.")
    {
        Add(section);
        foreach (var option in (Option[])[.. forces, points, cuts, signature, halfWavelengths, diagrams])
            Add(option);
        input = new(this, takesCurve: true);
        Add(meshes);
        diagramFile = new(this);
        AddOutputOptions();
    }

    public override IEnumerable<string> Examples =>
    [
        "section \"IPE 300\"",
        "section \"HEA 200\" --material S355 --My 80kNm --Vz 120kN --point web=0,0",
        "section \"T height=200 width=150 webThickness=8 flangeThickness=12\" --json",
        "section \"SHS 200x4\" --material S355 --My 50kNm --signature",
        "section \"HEA 200\" --material S355 --N -300kN --My 40kNm --diagrams",
    ];

    protected override Model Read(ParseResult parsed, CancellationToken cancellation)
    {
        string[] lengths = parsed.GetValue(halfWavelengths) ?? [];
        bool hasSignature = parsed.GetValue(signature) || lengths.Length > 0;
        var (builder, options, outline, accuracy) = input.Read(
            parsed, parsed.GetRequiredValue(section), cancellation, defaultMaterial: hasSignature ? Steel.S235 : null);
        foreach (var (name, at) in NamedPoints(parsed, options, points, pointCount: 1))
            outline = options.Value(name, points.Name).Guard(() => outline.WithPoint(name, at[0]));
        foreach (var (name, ends) in NamedPoints(parsed, options, cuts, pointCount: 2))
            outline = options.Value(name, cuts.Name).Guard(() => outline.WithCut(name, ends[0], ends[1]));

        Dictionary<string, SectionForces> sets = [];
        if (HasForces(parsed))
            sets[CommandNames.Forces] = SectionForcesFormat.Read(options.Keyed(parsed, forces));
        else if (hasSignature)
            sets[CommandNames.Forces] = new() { NormalForce = -DefaultCompression };
        else if (parsed.GetValue(diagrams) || diagramFile.IsAskedFor(parsed))
            sets[CommandNames.Forces] = default;
        builder.AddSection(CommandNames.Section, outline, accuracy, sets);
        if (parsed.GetValue(diagrams))
        {
            if (!SectionForcesFormat.HasStrength(outline))
                throw new InvalidInputException($"{diagrams.Name} needs a strength. Add --material, --fy or --curve.");
            builder.AddDiagrams(CommandNames.Section, CommandNames.Forces);
        }

        if (hasSignature)
        {
            var listed = Array.ConvertAll(
                lengths, length => options.Value(length, halfWavelengths.Name).Positive(QuantityKind.Length));
            builder.AddSignature(
                CommandNames.Section, CommandNames.Forces, new() { HalfWavelengths = listed is [] ? null : listed });
        }

        return builder.Build();
    }

    protected override IEnumerable<Action<OutputBatch, ModelResult>> Files(
        ParseResult parsed, Model model, CancellationToken cancellation) =>
        (parsed.GetValue(meshes) ?? []).Select(name => MeshOutput(name, model, cancellation))
            .Concat(diagramFile.Prepare(parsed, model, cancellation));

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
            var solved = result.Sections[CommandNames.Section];
            if (format == OutputFormat.Gmsh)
                MeshFile.WriteGmsh(writer, solved.Analysis!);
            else
                MeshFile.WriteVtuWithModes(writer, solved.Analysis!, solved.Signatures, solved.Stresses, cancellation);
        });
    }

    private bool HasForces(ParseResult parsed) => Array.Exists(forces, force => parsed.GetValue(force) is not null);

    /// <summary>Commas separate the coordinates, or semicolons do where the numbers have decimal commas.</summary>
    private IEnumerable<(string Name, PointYZ[] Points)> NamedPoints(
        ParseResult parsed, OptionReader options, Option<string[]> option, int pointCount)
    {
        foreach (var (name, text) in (parsed.GetValue(option) ?? []).Select(SectionInput.SplitName))
        {
            if (!HasForces(parsed))
                throw new InvalidInputException(
                    $"{option.Name} asks for stresses, but no force is given. Add one, such as --My 10kNm.");
            string[] coordinates = text.Split(text.Contains(';') ? ';' : ',');
            if (coordinates.Length != 2 * pointCount || string.IsNullOrWhiteSpace(name))
                throw new InvalidInputException($"{option.Name}: '{text}' is not of the form {option.HelpName}.");
            var lengths = coordinates.Select(coordinate => options.Value(coordinate, option.Name).Length());
            yield return (name, [.. lengths.Chunk(2).Select(pair => new PointYZ(pair[0], pair[1]))]);
        }
    }
}
