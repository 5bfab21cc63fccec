using System.CommandLine;
using BaustatikFem.IO;
using static BaustatikFem.Cli.Verb;

namespace BaustatikFem.Cli;

/// <summary>
/// The options that describe a section without a model file: material, units, layers and accuracy.
/// </summary>
internal sealed class SectionInput
{
    public const string Description =
        "A profile such as \"IPE 300\", a drawing, point list or mesh, or a shape such as \"circle diameter=40\".";

    private const string OwnMaterial = "material";

    private readonly Option<string> material = TextOption(
        "--material", "name", "S235, S275, S355, S420 or S460, also written like S355J2+N. Otherwise give --E.");
    private readonly Option<string>[] constants =
    [
        TextOption("--E", "stress", "Young's modulus, for a material of your own."),
        TextOption("--G", "stress", "Its shear modulus."),
        TextOption("--nu", "number", "Its Poisson's ratio."),
        TextOption("--fy", "stress", "Its yield strength."),
        TextOption("--density", "kg/m3", "Its density."),
    ];

    private readonly Option<string> curve = TextOption(
        "--curve", "points", "Its stress against its strain, such as \"-0.004,-20 0,0\" for one without tension.");
    private readonly Option<string> units = TextOption(
        "--units", "length,force", "The units of numbers without a unit, and of JSON and CSV. The default is mm,N.");
    private readonly Option<string> fileUnit = TextOption(
        "--file-unit", "unit", "The unit of the file, even if it states another: mm, cm, m, in or ft.");
    private readonly Option<string[]> layers = ListOption(
        "--layer", "name", "A layer to read, optionally with its steel: plate=S355. Repeat the option for more.");
    private readonly Option<string> joinDistance = TextOption(
        "--join-distance", "length", "Close gaps in a drawing up to this width.");
    private readonly Option<bool> remesh = FlagOption("--remesh", "Take only the outline of a mesh file.");
    private readonly Option<string> tolerance = TextOption(
        "--tolerance", "number", "The largest relative error to accept. The default is 1e-4.");
    private readonly Option<string> elementSize = TextOption(
        "--element-size", "length", "Use one mesh with elements of this size, and do not refine it.");

    public SectionInput(Command command, bool takesCurve = false)
    {
        Option[] ofMaterial = takesCurve ? [material, .. constants, curve] : [material, .. constants];
        foreach (var option in (Option[])[.. ofMaterial, units, tolerance, elementSize, .. OptionsForFiles])
            command.Add(option);
    }

    private Option[] OptionsForFiles => [fileUnit, layers, joinDistance, remesh];

    /// <summary>Splits <c>name=value</c>. A value without a name is its own name.</summary>
    public static (string Name, string Value) SplitName(string text) =>
        text.LastIndexOf('=') is > 0 and var sign ? (text[..sign], text[(sign + 1)..]) : (text, text);

    /// <summary>
    /// Whether a section is given by the name of a file. A profile's name never ends in a point and letters.
    /// </summary>
    public static bool IsFileName(string input)
    {
        string extension = Path.GetExtension(input);
        return File.Exists(input) || (extension.Length > 1 && extension.Skip(1).All(char.IsAsciiLetter));
    }

    /// <summary>Reads a section with these options.</summary>
    /// <param name="parsed">The command's arguments.</param>
    /// <param name="input">The name of a profile or file, or a shape.</param>
    /// <param name="cancellation">Stops the reading of a file.</param>
    /// <param name="defaultMaterial">The material if the options give none.</param>
    /// <param name="isOneOfMany">True where the options for files may be meant for other inputs.</param>
    public Reading Read(
        ParseResult parsed,
        string input,
        CancellationToken cancellation,
        Material? defaultMaterial = null,
        bool isOneOfMany = false)
    {
        OptionReader options = new(OptionReader.ReadUnits(parsed.GetValue(units), units.Name));
        MaterialReader materials = new(ReadOwnMaterial(parsed, options));
        SectionOptions accuracy = new();
        if (options.Value(parsed, tolerance) is { } error)
            accuracy = error.Guard(() => accuracy with { Tolerance = error.Number() });

        if (!IsFileName(input) && !isOneOfMany)
            RefuseOptionsForFiles(parsed, input);
        var section = IsFileName(input)
            ? ReadFile(input, ReadFileOptions(parsed, options, materials), cancellation)
            : options.ReadProfile(input);
        var chosen = materials.Defined.GetValueOrDefault(OwnMaterial)
            ?? materials.Find(options.Value(parsed, material))
            ?? defaultMaterial;
        return new(
            new() { Units = options.Units, Tolerance = accuracy.Tolerance, CommandOptions = options },
            options,
            chosen is null ? section : section.WithMaterial(chosen),
            accuracy with { ElementSize = options.Value(parsed, elementSize)?.Positive(QuantityKind.Length) });
    }

    private static Section ReadFile(string path, SectionFileOptions options, CancellationToken cancellation) =>
        SectionFile.Read(SourceFileReader.WithLocalSeparators(path), options, cancellation).Section;

    /// <summary>The material that is given by its constants, under its name; empty if there is none.</summary>
    private Dictionary<string, Material> ReadOwnMaterial(ParseResult parsed, OptionReader options)
    {
        if (Array.Find([.. constants, curve], constant => parsed.GetValue(constant) is not null) is not { } first)
            return [];
        if (parsed.GetValue(material) is not null)
            throw new InvalidInputException(
                $"{material.Name} and {first.Name} exclude each other. Give a name or the constants.");
        var youngsModulus = constants[0];
        if (first != youngsModulus)
            throw new InvalidInputException(
                $"{first.Name} belongs to a material of your own, which also needs {youngsModulus.Name}.");
        var own = MaterialReader.Read(options.Keyed(parsed, constants), OwnMaterial);
        var points = parsed.GetValue(curve) is { } text ? options.ReadCurve(text, curve.Name) : null;
        return new() { [OwnMaterial] = own with { Curve = points } };
    }

    private SectionFileOptions ReadFileOptions(ParseResult parsed, OptionReader options, MaterialReader materials)
    {
        string[] chosen = parsed.GetValue(layers) ?? [];
        var steels = chosen.Where(layer => layer.Contains('=')).Select(SplitName)
            .Select(layer => (layer.Name, layer.Value, layers.Name));
        return new()
        {
            Unit = options.Value(parsed, fileUnit)?.LengthUnit(),
            DefaultUnit = options.Units.Length,
            Layers = [.. chosen.Select(layer => SplitName(layer).Name)],
            Materials = options.Keyed(steels).Named(name => materials.Find(name)!),
            JoinDistance = options.Value(parsed, joinDistance)?.Positive(QuantityKind.Length),
            Remesh = parsed.GetValue(remesh),
        };
    }

    private void RefuseOptionsForFiles(ParseResult parsed, string input)
    {
        if (Array.Find(OptionsForFiles, option => parsed.GetResult(option) is { Implicit: false }) is { } given
            && (given != remesh || parsed.GetValue(remesh)))
        {
            throw new InvalidInputException(
                $"{given.Name} applies to a section file only, and '{Excerpt.Of(input)}' is not a file. Leave it out.");
        }
    }

    /// <summary>A section as the options describe it.</summary>
    /// <param name="Builder">An empty model with the units and the tolerance.</param>
    /// <param name="Options">Reads further options in these units.</param>
    /// <param name="Section">The outline with its material.</param>
    /// <param name="Accuracy">How accurately the section is to be analysed.</param>
    internal sealed record Reading(
        ModelBuilder Builder, OptionReader Options, Section Section, SectionOptions Accuracy);
}
