namespace BaustatikFem.IO;

/// <summary>The hand calculation as JSON.</summary>
internal static class ComparisonJson
{
    /// <summary>The rows under the key <c>hand</c>, with their values in the model's units.</summary>
    public static void Write(ResultJsonWriter json, IEnumerable<ComparisonRow>? rows) =>
        json.Objects("hand", rows, row => Write(json, row));

    /// <summary>A section's rows, and its midline model under the key <c>midline</c>.</summary>
    public static void WriteSection(ResultJsonWriter json, ModelComparison? hand, string section)
    {
        Write(json, hand?.Sections[section]);
        json.Object("midline", hand?.Midlines[section], midline =>
        {
            json.Number("cells", midline.CellCount);
            json.Objects("plates", midline.Plates, plate => WritePlate(json, plate.From, plate.To, plate.Thickness));
            json.Objects("walls", midline.Walls, wall =>
            {
                WritePlate(json, wall.From, wall.To, wall.Thickness);
                json.Number("bulge", wall.Bulge);
                json.Number("radius", wall.Radius, PhysicalDimension.Length);
            });
        });
    }

    private static void WritePlate(ResultJsonWriter json, PointYZ from, PointYZ to, double thickness)
    {
        json.Point("from", from);
        json.Point("to", to);
        json.Number("thickness", thickness, PhysicalDimension.Length);
    }

    private static void Write(ResultJsonWriter json, ComparisonRow row)
    {
        json.Text("quantity", row.Quantity);
        json.Text("symbol", row.Symbol);
        json.Text("forces", row.Forces);
        json.Text("method", row.Method);
        json.Number("hand", row.Hand?.Value, row.Dimension);
        json.Number("finiteElements", row.FiniteElements, row.Dimension);
        json.Number("deviation", row.Deviation);
        json.Text("remark", row.Remark);
        WriteSteps(json, row.Hand?.Steps ?? []);
    }

    /// <summary>Steps stay in N and mm, like the numbers in their formulas, and name their unit.</summary>
    public static void WriteSteps(ResultJsonWriter json, IEnumerable<CalculationStep> steps) =>
        json.Objects("steps", steps, step =>
        {
            json.Text("title", step.Title);
            json.Text("symbol", step.Symbol);
            json.Text("formula", step.Formula);
            json.Text("substitution", step.Substitution);
            json.Number("value", step.Value);
            json.Text("unit", step.Dimension.ToString());
            json.Text("clause", step.Clause);
        });
}
