namespace BaustatikFem.IO;

/// <summary>Reads and writes the key <c>vibration</c>.</summary>
internal static class VibrationFormat
{
    public const string Key = "vibration";

    public static VibrationCase? Read(
        ModelValue model, ModelFrame frame, IReadOnlyDictionary<string, ModelLoadCase> cases)
    {
        if (model[Key]?.WithKeys("modes", "massFrom", "preload", "masses") is not { } entry)
            return null;
        if (frame.Members.Count == 0)
            throw entry.Refusal("The model has no members that could vibrate. Add a frame, or remove this key.");
        (double, LoadCase) Part(ModelValue factor) =>
            (factor.NotNegative(QuantityKind.Number), factor.Lookup(factor.Key, cases, "load case").LoadCase);
        double Mass(ModelValue mass)
        {
            mass.Lookup(mass.Key, frame.Nodes, "node");
            return mass.NotNegative(QuantityKind.Mass);
        }

        return new()
        {
            Modes = entry["modes"]?.Integer(1, FrameAnalysis.MostModes) ?? new VibrationCase().Modes,
            MassFrom = entry["massFrom"]?.Entries().ConvertAll(Part) ?? [],
            Preload = entry["preload"]?.Reference(cases, "load case").Value.LoadCase,
            Masses = entry["masses"]?.Named(Mass) ?? [],
        };
    }

    public static void Write(ObjectWriter model, VibrationCase? vibration)
    {
        if (vibration is null)
            return;
        model.Object(Key, entry =>
        {
            entry.Number("modes", vibration.Modes);
            entry.Object("massFrom", factors =>
            {
                foreach (var (factor, loadCase) in vibration.MassFrom)
                    factors.Number(loadCase.Name, factor);
            });
            entry.Text("preload", vibration.Preload?.Name);
            entry.Object("masses", masses =>
            {
                foreach (var (node, kilograms) in vibration.Masses)
                    masses.Quantity(node, kilograms, QuantityKind.Mass);
            });
        });
    }
}
