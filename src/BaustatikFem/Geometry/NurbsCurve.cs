using static System.FormattableString;

namespace BaustatikFem;

/// <summary>A rational B-spline. It also holds arcs of ellipses, exactly.</summary>
internal sealed class NurbsCurve
{
    /// <summary>Far above the degrees of real drawings. It bounds the work and the stack space for one point.</summary>
    public const int MaxDegree = 25;

    /// <summary>A whole turn, with room for angles that a file has rounded.</summary>
    private const double MaxSweep = 2.001 * Math.PI;

    /// <summary>Keeps a whole number of quarter turns from getting one more part because of round-off.</summary>
    private const double AngleRoundOff = 1e-9;

    private readonly int degree;
    private readonly PointYZ[] controls;
    private readonly double[] weights;
    private readonly double[] knots;

    /// <summary>
    /// The curve runs from knot number <paramref name="degree"/> to knot number <c>controls.Length</c>.
    /// </summary>
    public NurbsCurve(int degree, PointYZ[] controls, double[] weights, double[] knots)
    {
        if (degree is < 1 or > MaxDegree || controls.Length <= degree)
            throw new InvalidInputException(
                $"A spline needs a degree from 1 to {MaxDegree} and more control points than that.");
        if (weights.Length != controls.Length || knots.Length != controls.Length + degree + 1)
        {
            throw new InvalidInputException(Invariant(
                $"A spline with {controls.Length} control points needs as many weights, and {degree + 1} more knots."));
        }

        for (int i = 0; i < controls.Length; i++)
        {
            controls[i].RequireFinite("A spline's control point");
            Require.Positive(weights[i], "A spline's weight");
        }

        for (int i = 1; i < knots.Length; i++)
            Require.NotNegative(knots[i] - knots[i - 1], "The step between a spline's knots");
        Require.Positive(knots[controls.Length] - knots[degree], "The range of a spline's knots");
        (this.degree, this.controls, this.weights, this.knots) = (degree, controls, weights, knots);
    }

    public PointYZ Start => At(Spans.First(), 0).Point;

    public PointYZ End => At(Spans.Last(), 1).Point;

    /// <summary>A box around the control points, which also encloses the curve.</summary>
    public Box Bounds => controls.Aggregate(Box.Empty, (box, point) => box.With(point));

    /// <summary>The knot spans that have a length. Within each the curve is smooth.</summary>
    public IEnumerable<int> Spans =>
        Enumerable.Range(degree, controls.Length - degree).Where(i => knots[i + 1] > knots[i]);

    public NurbsCurve Reversed => new(
        degree,
        [.. Enumerable.Reverse(controls)],
        [.. Enumerable.Reverse(weights)],
        [.. Enumerable.Reverse(knots).Select(k => -k)]);

    /// <summary>
    /// centre + cos t·first + sin t·second, for t from <paramref name="from"/> over <paramref name="sweep"/> radians.
    /// </summary>
    public static NurbsCurve EllipseArc(PointYZ centre, PointYZ first, PointYZ second, double from, double sweep)
    {
        Require.Between(sweep, -MaxSweep, MaxSweep, "The angle of an elliptic arc");
        int parts = Math.Max(1, (int)Math.Ceiling(Math.Abs(sweep) / (Math.PI / 2) - AngleRoundOff));
        double half = sweep / parts / 2;
        var controls = new PointYZ[2 * parts + 1];
        var weights = new double[controls.Length];
        for (int i = 0; i < controls.Length; i++)
        {
            weights[i] = i % 2 == 0 ? 1 : Math.Cos(half);
            var (sin, cos) = double.SinCosPi((from + i * half) / Math.PI);
            controls[i] = centre + (cos * first + sin * second) / weights[i];
        }

        // 0, 0, 0, 1, 1, 2, 2, …: each part is a rational quadratic Bézier curve.
        double[] knots =
            [.. Enumerable.Range(0, controls.Length + 3).Select(i => (double)Math.Clamp((i - 1) / 2, 0, parts))];
        return new(2, controls, weights, knots);
    }

    public NurbsCurve Placed(Placement placement) => new(degree, [.. controls.Select(placement.Apply)], weights, knots);

    /// <summary>The point at a fraction of a span, and a vector along the tangent, by de Boor's algorithm.</summary>
    public (PointYZ Point, PointYZ Tangent) At(int span, double fraction)
    {
        double u = knots[span] + fraction * (knots[span + 1] - knots[span]);
        Span<PointYZ> point = stackalloc PointYZ[degree + 1];
        Span<double> weight = stackalloc double[degree + 1];
        controls.AsSpan(span - degree, degree + 1).CopyTo(point);
        weights.AsSpan(span - degree, degree + 1).CopyTo(weight);

        PointYZ tangent = default;
        for (int level = 1; level <= degree; level++)
        {
            // The last two points of the scheme span the tangent.
            tangent = point[degree] - point[degree - 1];
            for (int j = degree; j >= level; j--)
            {
                double low = knots[span - degree + j];
                double share = (u - low) / (knots[span + 1 + j - level] - low);
                double blended = (1 - share) * weight[j - 1] + share * weight[j];
                point[j] = point[j - 1] + share * weight[j] / blended * (point[j] - point[j - 1]);
                weight[j] = blended;
            }
        }

        return (point[degree], tangent);
    }
}
