namespace BaustatikFem.IO;

/// <summary>
/// The curve of a SPLINE entity: by its control points where it has them, or else through its fit points.
/// </summary>
internal static class DxfSpline
{
    /// <summary>
    /// Knots and control points are often written with six decimals, so they agree only to this share.
    /// </summary>
    private const double WrittenPrecision = 1e-6;

    /// <summary>The round-off of a computed point, as a share of its distance from the origin.</summary>
    private const double RoundOff = 1e-14;

    /// <summary>True where the file leaves the curve's shape partly to the program that reads it.</summary>
    public static bool IsUnderdetermined(DxfRecord entity) =>
        entity.Type == "SPLINE" && !(entity.Has(DxfCode.Point) && entity.Has(DxfCode.Knot));

    public static NurbsCurve Read(DxfRecord entity, Func<VectorXYZ, PointYZ> place)
    {
        bool isClosed = (entity.Flags & (DxfCode.ClosedFlag | DxfCode.PeriodicFlag)) != 0;
        PointYZ[] controls = [.. entity.Points(DxfCode.Point).Select(place)];
        entity.RequireCount(DxfCode.ControlCount, controls.Length, "control points");
        if (controls.Length > 0)
            return RequireUnbroken(ByControls(entity, controls, isClosed));

        var fit = entity.Points(DxfCode.FitPoint);
        entity.RequireCount(DxfCode.FitCount, fit.Length, "fit points");
        VectorXYZ? Tangent(int code) => entity.PointOrOrigin(code) is { Length: > 0 } tangent ? tangent.Unit : null;
        return FitSpline.Through(fit, isClosed, Tangent(DxfCode.StartTangent), Tangent(DxfCode.EndTangent), place);
    }

    private static NurbsCurve ByControls(DxfRecord entity, PointYZ[] controls, bool isClosed)
    {
        int degree = (int)Require.Between(entity.Number(DxfCode.Degree), 1, NurbsCurve.MaxDegree, "The degree");
        double[] weights = entity.Has(DxfCode.Weight) ? entity.Numbers(DxfCode.Weight) : [.. controls.Select(_ => 1.0)];
        double[] knots = entity.Numbers(DxfCode.Knot);
        if (isClosed && weights.Length == controls.Length
            && (knots.Length == 0 || (knots.Length == controls.Length + 1 && IsUniform(knots))))
        {
            // A periodic curve without the control points that repeat its start.
            T[] Wrapped<T>(T[] items) =>
                [.. Enumerable.Range(0, items.Length + degree).Select(i => items[i % items.Length])];
            return new(
                degree,
                Wrapped(controls),
                Wrapped(weights),
                [.. Enumerable.Range(0, controls.Length + 2 * degree + 1).Select(i => (double)i)]);
        }

        if (knots.Length == 0)
            knots = [.. Enumerable.Range(-degree, controls.Length + degree + 1)
                .Select(i => (double)Math.Max(0, Math.Min(i, controls.Length - degree)))];
        else if (knots.Length == controls.Length + degree - 1)
            knots = [knots[0], .. knots, knots[^1]]; // The outermost knots have no effect, and some programs omit them.
        return new(degree, controls, weights, knots);
    }

    private static bool IsUniform(double[] knots) =>
        knots.Zip(knots.Skip(1), (before, after) => after - before)
            .All(step => Math.Abs(step / (knots[1] - knots[0]) - 1) < WrittenPrecision);

    /// <summary>A knot that repeats too often lets the curve jump.</summary>
    private static NurbsCurve RequireUnbroken(NurbsCurve curve)
    {
        double size = curve.Bounds.Size;
        foreach (var (before, after) in curve.Spans.Zip(curve.Spans.Skip(1)))
        {
            var end = curve.At(before, 1).Point;
            if (!((curve.At(after, 0).Point - end).Length <= WrittenPrecision * size + RoundOff * end.Length))
                throw new InvalidInputException($"It jumps at {end}, where a knot repeats too often. Draw it again.");
        }

        return curve;
    }
}
