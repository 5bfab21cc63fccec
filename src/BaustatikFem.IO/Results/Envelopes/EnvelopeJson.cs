namespace BaustatikFem.IO;

/// <summary>The JSON of an envelope.</summary>
internal static class EnvelopeJson
{
    /// <summary>In the order of <see cref="EnvelopeMethod"/>.</summary>
    private static readonly string[] Methods = ["superposition", "all-combinations", "selected-combinations"];

    private static readonly NumberValue<VectorXYZ>[] Translations = [.. EnvelopeSummary.TranslationComponents()];

    public static void Write(ResultJsonWriter json, EnvelopeResult result)
    {
        var envelope = result.Envelope;
        json.Text("rule", envelope.Rule is { } rule ? EnvelopeFormat.Rules[(int)rule] : null);
        json.Text("code", envelope.Code is { } code ? EnvelopeFormat.Codes[(int)code] : null);
        json.Text("method", Methods[(int)result.Method]);
        json.Text("checkMethod", result.CheckMethod is { } method ? Methods[(int)method] : null);
        json.Number("solved", result.SolvedCombinations);
        json.Named("displacements", result.Displacements, node => WriteExtremes(json, node, NodeValues.Displacements));
        json.Named("reactions", result.Reactions, node => WriteExtremes(json, node, NodeValues.Reactions));
        json.Named("members", result.Members, member =>
        {
            WriteExtremes(json, member.Forces, ForceComponent.All);
            json.Object("displacements", () => WriteExtremes(json, member.Translations, Translations));
            json.Object("check", member.Check, check =>
            {
                json.Text("combination", member.CheckedCombination!.Name);
                json.Number("largestCovered", member.LargestCoveredUtilisation);
                FrameJson.WriteCheck(json, check!);
            });
        });
        json.Named("combinations", result.Combinations.ToDictionary(item => item.Name), combination =>
        {
            json.Text("leading", combination.LeadingAction);
            json.Object("factors", () =>
            {
                foreach (var (factor, loadCase) in combination.Factors)
                    json.Number(loadCase, factor);
            });
            var sways = combination.Imperfections.OfType<SwayImperfection>();
            json.Number("swayX", sways.Sum(sway => sway.AlongX));
            json.Number("swayY", sways.Sum(sway => sway.AlongY));
        });
    }

    private static void WriteExtremes<T>(
        ResultJsonWriter json, Extremes<T> extremes, IReadOnlyList<NumberValue<T>> components)
    {
        foreach (bool isMax in (bool[])[true, false])
        {
            string key = isMax ? "max" : "min";
            var found = components.ToDictionary(
                component => component.Key, component => EnvelopeSummary.Bound(extremes, component, isMax));
            json.Object(key, () =>
            {
                foreach (var component in components)
                    json.Number(component.Key, found[component.Key].Value, component.Dimension);
            });
            json.Named(key + "With", found, extreme =>
            {
                json.Text("combination", extreme.Combination.Name);
                if (extreme.X is not null)
                    json.Number("x", extreme.X, PhysicalDimension.Length);
                json.Values<T>(components, extreme.Concurrent);
            });
        }
    }
}
