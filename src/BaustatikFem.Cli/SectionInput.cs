using System.CommandLine;
using BaustatikFem.IO;
using static BaustatikFem.Cli.Verb;
using static BaustatikFem.IO.ModelDraft;

namespace BaustatikFem.Cli;

/// <summary>
/// The options that say how to take a section without a model file: material, units, layers and accuracy.
/// </summary>
internal sealed class SectionInput
{
    public const string Description =
        "A profile such as \"IPE 300\", a drawing, point list or mesh, or a shape such as \"circle diameter=40\".";

    private const string OwnMaterial = "material";

    private readonly Option<string> material = TextOption(
        "--material", "name", "S235, S275, S355, S420 or S460, also as in S355J2+N. For another, give --E.");
    private readonly Option<string>[] constants =
    [
        TextOption("--E", "stress", "Young's modulus, for a material of your own."),
        TextOption("--G", "stress", "Its shear modulus."),
        TextOption("--nu", "number", "Its Poisson's ratio."),
        TextOption("--fy", "stress", "Its yield strength."),
        TextOption("--density", "kg/m3", "Its density."),
    ];

    private readonly Option<string> units = TextOption(
        "--units", "length,force", "The units of bare numbers, JSON and CSV; mm,N unless given.");
    private readonly Option<string> fileUnit = TextOption(
        "--file-unit", "unit", "The file's unit, whatever it states: mm, cm, m, in or ft.");
    private readonly Option<string[]> layers = ListOption(
        "--layer", "name", "A layer to read, with its steel as in plate=S355. Repeat for more.");
    private readonly Option<string> joinDistance = TextOption(
        "--join-distance", "length", "Join loose ends in a drawing that are this close.");
    private readonly Option<bool> remesh = FlagOption("--remesh", "Take only the outline of a mesh file.");
    private readonly Option<string> tolerance = TextOption(
        "--tolerance", "number", "The relative error asked for; 1e-4 unless given.");
    private readonly Option<string> elementSize = TextOption(
        "--element-size", "length", "One mesh of this size, in place of adaptive refinement.");

    public SectionInput(Command command)
    {
        Option[] forFiles = [fileUnit, layers, joinDistance, remesh];
        foreach (var option in (Option[])[material, .. constants, units, tolerance, elementSize, .. forFiles])
            command.Add(option);
    }

    /// <summary>Splits <c>name=value</c>; a value without a name stands for itself.</summary>
    public static (string Name, string Value) Named(string text) =>
        text.LastIndexOf('=') is > 0 and var sign ? (text[..sign], text[(sign + 1)..]) : (text, text);

    /// <summary>A model with all that the options say, but no outline yet.</summary>
    public ModelDraft Draft(ParseResult parsed, string? defaultMaterial = null)
    {
        ModelDraft draft = new();
        foreach (string unit in parsed.GetValue(units)?.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries) ?? [])
            draft.Set(["units", UnitSymbols.FindForce(unit) is null ? "length" : "force"], unit, units.Name);
        draft.Set(["tolerance"], parsed.GetValue(tolerance), tolerance.Name);
        draft.Set(["sections", SectionName, "elementSize"], parsed.GetValue(elementSize), elementSize.Name);
        string? chosen = DefineMaterial(draft, parsed) ?? parsed.GetValue(material) ?? defaultMaterial;
        draft.Set(["sections", SectionName, "material"], chosen, material.Name);
        return draft;
    }

    /// <summary>
    /// Adds the outline. Options for files are passed over for other input only where <paramref name="isOneOfMany"/>.
    /// </summary>
    public ModelDraft WithSection(ModelDraft draft, ParseResult parsed, string input, bool isOneOfMany = false)
    {
        draft.SetSection(input);
        if (isOneOfMany && !IsFileName(input))
            return draft;
        draft.Set(["sections", SectionName, "fileUnit"], parsed.GetValue(fileUnit), fileUnit.Name);
        draft.Set(["sections", SectionName, "joinDistance"], parsed.GetValue(joinDistance), joinDistance.Name);
        if (parsed.GetValue(remesh))
            draft.Set(["sections", SectionName, "remesh"], Flag(true, remesh.Name));
        if (parsed.GetValue(layers) is not { Length: > 0 } chosen)
            return draft;
        draft.Set(["sections", SectionName, "layers"], Texts(chosen.Select(layer => Named(layer).Name), layers.Name));
        foreach (var (name, steel) in chosen.Where(layer => layer.Contains('=')).Select(Named))
            draft.Set(["sections", SectionName, "layerMaterials", name], steel, layers.Name);
        return draft;
    }

    private string? DefineMaterial(ModelDraft draft, ParseResult parsed)
    {
        if (Array.Find(constants, constant => parsed.GetValue(constant) is not null) is not { } first)
            return null;
        if (parsed.GetValue(material) is not null)
            throw new InvalidInputException(
                $"{material.Name} and {first.Name} exclude each other. Give a name or the constants.");
        if (first != constants[0])
            throw new InvalidInputException(
                $"{first.Name} belongs to a material of your own, which also needs {constants[0].Name}.");
        foreach (var constant in constants)
            draft.Set(["materials", OwnMaterial, constant.Name[2..]], parsed.GetValue(constant), constant.Name);
        return OwnMaterial;
    }
}
