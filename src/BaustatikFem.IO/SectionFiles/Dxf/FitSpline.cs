namespace BaustatikFem.IO;

/// <summary>
/// The cubic spline with continuous curvature through given points, with chord length as its parameter. An end without
/// a tangent has no curvature.
/// </summary>
internal static class FitSpline
{
    /// <summary>Each Gauss–Seidel sweep halves the error at least, and a double has 53 bits.</summary>
    private const int Sweeps = 56;

    /// <summary>The last point repeats the first if it lies within this share of the first chord from it.</summary>
    private const double ClosingTolerance = 1e-9;

    public static NurbsCurve Through(
        VectorXYZ[] given,
        bool isClosed,
        VectorXYZ? startTangent,
        VectorXYZ? endTangent,
        Func<VectorXYZ, PointYZ> place)
    {
        List<VectorXYZ> points = [.. given.Where((point, i) => i == 0 || (point - given[i - 1]).Length > 0)];
        if (points.Count < (isClosed ? 3 : 2))
            throw new InvalidInputException("It has no control points and too few fit points. Draw it again.");
        if (isClosed && (points[^1] - points[0]).Length > ClosingTolerance * (points[1] - points[0]).Length)
            points.Add(points[0]);

        double[] chords = [.. points.Zip(points.Skip(1), (from, to) => (to - from).Length)];
        var slopes = Slopes(points, chords, isClosed, startTangent, endTangent);

        // One Bézier piece for each chord.
        List<VectorXYZ> controls = [points[0]];
        for (int i = 0; i < chords.Length; i++)
            controls.AddRange(
                [points[i] + chords[i] / 3 * slopes[i], points[i + 1] - chords[i] / 3 * slopes[i + 1], points[i + 1]]);
        double[] knots =
            [.. Enumerable.Range(0, controls.Count + 4).Select(i => (double)Math.Clamp((i - 1) / 3, 0, chords.Length))];
        return new(3, [.. controls.Select(place)], [.. controls.Select(_ => 1.0)], knots);
    }

    /// <summary>
    /// Solves b·m₋ + 2(a + b)·m + a·m₊ = 3(b·d₋ + a·d₊) for the derivatives m, where a and b are the chords before and
    /// after a point and d their directions. The diagonal is twice the rest of its row, so each sweep halves the error.
    /// </summary>
    private static VectorXYZ[] Slopes(
        List<VectorXYZ> points, double[] chords, bool isClosed, VectorXYZ? start, VectorXYZ? end)
    {
        int last = chords.Length;
        VectorXYZ[] directions = [.. chords.Select((chord, i) => 1 / chord * (points[i + 1] - points[i]))];
        var slopes = new VectorXYZ[last + 1];
        VectorXYZ Between(int before, int after)
        {
            double share = chords[after] / (chords[before] + chords[after]);
            return 0.5 * (share * (3 * directions[before] - slopes[before])
                + (1 - share) * (3 * directions[after] - slopes[after + 1]));
        }

        for (int sweep = 0; sweep < Sweeps; sweep++)
        {
            slopes[0] = start ?? (isClosed ? Between(last - 1, 0) : 0.5 * (3 * directions[0] - slopes[1]));
            for (int i = 1; i < last; i++)
                slopes[i] = Between(i - 1, i);
            slopes[last] = end ?? (isClosed ? slopes[0] : 0.5 * (3 * directions[last - 1] - slopes[last - 1]));
        }

        return slopes;
    }
}
