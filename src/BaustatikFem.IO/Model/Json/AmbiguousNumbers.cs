using System.Text.Json;
using System.Text.RegularExpressions;
using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>
/// Finds numbers that may have been written the German way: with a point between thousands, or with a decimal comma.
/// </summary>
internal static partial class AmbiguousNumbers
{
    /// <summary>
    /// "210.000 MPa" is always doubtful; "1.250 kN" is in a model that elsewhere has a decimal comma.
    /// </summary>
    public static IEnumerable<AnalysisWarning> Among(List<ModelNode> texts)
    {
        if (texts.Count == 0)
            return [];
        bool hasDecimalComma = texts.Exists(node => DecimalComma().IsMatch(node.Text));
        return
            from node in texts.Distinct()
            let number = ThreeDecimals().Match(node.Text)
            where number.Success && (hasDecimalComma || number.Value.EndsWith("000", StringComparison.Ordinal))
            select new AnalysisWarning(
                WarningCodes.AmbiguousNumber,
                $"{node.Place}: The point in '{Excerpt.Of(node.Text)}' is taken to mark decimals. "
                + $"If it separates thousands, write {number.Value.Replace(".", "")}.");
    }

    /// <summary>
    /// In JSON, a decimal comma turns [100,12.5] into the three whole numbers [100,12,5], and the third is read as a
    /// bulge. Of whole numbers, only ±1 (a half circle) is a usual bulge, and 0 in an outline that has arcs or gives
    /// every vertex a bulge.
    /// </summary>
    public static IEnumerable<AnalysisWarning> AmongVertices(List<ModelNode> vertices)
    {
        bool zeroIsUsual = vertices.TrueForAll(vertex => vertex.Children.Count == 3)
            || vertices.Exists(vertex => vertex.Children is [_, _, { Number: not 0 } or { Text: not "" }]);
        foreach (var vertex in vertices)
        {
            if (vertex.Children is not [var y, var z, { Kind: JsonValueKind.Number, Number: var bulge } third]
                || !double.IsInteger(bulge) || Math.Abs(bulge) == 1 || (bulge == 0 && zeroIsUsual))
                continue;
            List<string> readings = [];
            if (CouldBeOneNumber(z, third) && bulge != 0)
                readings.Add(Invariant($"[{Written(y)}, {z.Number}.{bulge}]"));
            if (CouldBeOneNumber(y, z) && z.Number != 0)
                readings.Add(Invariant($"[{y.Number}.{z.Number}, {bulge}]"));
            if (readings.Count == 0)
                continue;
            double degrees = double.RadiansToDegrees(4 * Math.Atan(Math.Abs(bulge)));
            string edge = bulge == 0 ? "a straight edge" : Invariant($"an arc of {degrees:F0}°");
            yield return new(
                WarningCodes.AmbiguousNumber,
                Invariant($"{vertex.Place}: The third number, {bulge}, is taken as a bulge, which gives {edge}. ")
                + $"If one of the commas marks decimals, write {string.Join(" or ", readings)}.");
        }
    }

    private static bool CouldBeOneNumber(ModelNode whole, ModelNode decimals) =>
        whole.Kind == JsonValueKind.Number && double.IsInteger(whole.Number)
        && decimals.Kind == JsonValueKind.Number && double.IsInteger(decimals.Number) && decimals.Number >= 0;

    private static string Written(ModelNode value) =>
        value.Kind == JsonValueKind.Number ? Invariant($"{value.Number}") : $"\"{Excerpt.Of(value.Text)}\"";

    [GeneratedRegex(@"[0-9],[0-9]+(?![0-9.,])")]
    private static partial Regex DecimalComma();

    [GeneratedRegex(@"(?<=^[\s+\-−–]*)[1-9][0-9]{0,2}\.[0-9]{3}(?![0-9.,eE])")]
    private static partial Regex ThreeDecimals();
}
