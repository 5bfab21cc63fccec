namespace BaustatikFem.IO;

/// <summary>
/// Reads the texts of a command's options by the rules for the values of a model file. A refusal names the option.
/// </summary>
/// <param name="units">The units of bare numbers.</param>
internal sealed class OptionReader(UnitSystem units = default)
{
    private readonly List<ModelNode> quantityTexts = [];
    private readonly List<AnalysisWarning> nameWarnings = [];

    public UnitSystem Units => units;

    /// <summary>The warnings on all that has been read so far.</summary>
    public IEnumerable<AnalysisWarning> Warnings => [.. nameWarnings, .. AmbiguousNumbers.Among(quantityTexts)];

    /// <summary>Reads a unit of length, a unit of force or both, such as <c>cm,kN</c>.</summary>
    public static UnitSystem ReadUnits(string? text, string option)
    {
        string[] symbols = text?.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries) ?? [];
        return Model.ReadUnits(new OptionReader().Keyed(symbols.Select(symbol =>
            (UnitSymbols.FindForce(symbol) is null ? "length" : "force", symbol, option))));
    }

    public ModelValue Value(string text, string? option) => Wrapped(ModelNode.Of(text, option));

    /// <summary>Texts that belong together, such as the constants of a material, each under its key.</summary>
    public ModelValue Keyed(IEnumerable<(string Key, string Text, string Option)> values)
    {
        var group = ModelNode.EmptyObject();
        foreach (var (key, text, option) in values)
            group.Add(ModelNode.Of(text, option), key);
        return Wrapped(group);
    }

    /// <summary>
    /// Reads a stress-strain curve such as <c>-0.004,-20 0,0</c>. Semicolons stand for the commas where the numbers
    /// have decimal commas.
    /// </summary>
    public StressStrainCurve ReadCurve(string text, string option)
    {
        var points = Words(text).Select(word => word.Split(text.Contains(';') ? ';' : ',') is [var strain, var stress]
            ? (Value(strain, option).Number(), Value(stress, option).Quantity(QuantityKind.Stress))
            : throw Value(text, option).Refusal(
                $"'{Excerpt.Of(word)}' is not of the form strain,stress. Separate the points by spaces.")).ToList();
        return Value(text, option).Guard(() => new StressStrainCurve(points));
    }

    /// <summary>Reads values for a check, such as <c>gammaM1=1.1 curveZ=b</c>.</summary>
    public CheckOptions ReadCheckOptions(string text, DesignCode code) =>
        CheckOptionsFormat.Read(Wrapped(WithPairs(ModelNode.EmptyObject(), Words(text))), code);

    /// <summary>Reads the name of a profile, or a shape such as <c>T height=200 width=150 …</c>.</summary>
    public Profile ReadProfile(string text)
    {
        if (text.Contains('='))
        {
            string[] words = Words(text);
            var shape = ModelNode.EmptyObject().Add(ModelNode.Of(words[0], "The shape"), "type");
            return ShapeFormat.Read(Wrapped(WithPairs(shape, words[1..])));
        }

        var profile = Profile.Find(text);
        if (MillimetreNames.WarningFor(Value(text, option: null), units.Length) is { } warning)
            nameWarnings.Add(warning);
        return profile;
    }

    private static string[] Words(string text) => text.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Adds words such as <c>height=200</c>. A refusal names the word.</summary>
    private static ModelNode WithPairs(ModelNode group, string[] words)
    {
        foreach (string word in words)
        {
            string[] parts = word.Split('=', 2);
            string key = parts[0], text = parts[^1];
            group.Add(bool.TryParse(text, out bool flag) ? ModelNode.Of(flag, word) : ModelNode.Of(text, word), key);
        }

        return group;
    }

    private ModelValue Wrapped(ModelNode node) => new(node, units, quantityTexts);
}
