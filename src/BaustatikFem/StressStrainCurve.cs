using static System.FormattableString;

namespace BaustatikFem;

/// <summary>
/// A material's stress against its strain: straight lines between points, with tension positive. Past an end with zero
/// stress the stress stays zero, as in an open joint. Past any other end the material fails. Curves with equal points
/// are equal.
/// </summary>
public sealed class StressStrainCurve : IEquatable<StressStrainCurve>
{
    // No structural material doubles its length. A larger strain was typed in ‰ or %, or swapped with its stress.
    private const double LargestStrain = 1;

    // A line between two points that were typed with four digits misses the origin by this share of their stresses.
    private const double OriginTolerance = 1e-3;

    /// <summary>Creates a curve.</summary>
    /// <param name="points">
    /// Strains as plain numbers, 0.0035 for 3.5 ‰, in ascending order, each with its stress in N/mm².
    /// </param>
    /// <exception cref="InvalidInputException">
    /// The strains do not ascend, a stress has the wrong sign, or the curve does not rise through the origin.
    /// </exception>
    public StressStrainCurve(IEnumerable<(double Strain, double Stress)> points)
    {
        ArgumentNullException.ThrowIfNull(points);
        (double Strain, double Stress)[] given = [.. points];
        if (given.Length < 2)
            throw new InvalidInputException("A stress-strain curve needs at least two points.");
        for (int i = 0; i < given.Length; i++)
            CheckPoint(given, i);

        Points = Array.AsReadOnly(given);
        Law = MaterialLaw.Through(WithOrigin(given));
        if (Law.InitialModulus <= 0)
        {
            throw new InvalidInputException(
                "The stress-strain curve is flat at zero strain. It must rise there, in tension or in compression.");
        }
    }

    /// <summary>The points as given: the strain, and the stress in N/mm².</summary>
    public IReadOnlyList<(double Strain, double Stress)> Points { get; }

    internal MaterialLaw Law { get; }

    /// <summary>Whether the points are equal.</summary>
    public bool Equals(StressStrainCurve? other) =>
        ReferenceEquals(this, other) || (other is not null && Points.SequenceEqual(other.Points));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as StressStrainCurve);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Points.Count, Points[0], Points[^1]);

    private static void CheckPoint((double Strain, double Stress)[] points, int i)
    {
        (double strain, double stress) = points[i];
        string point = Invariant($"Point {i + 1} of the stress-strain curve, [{strain}, {stress}],");
        if (!double.IsFinite(strain) || !double.IsFinite(stress))
            throw new InvalidInputException($"{point} must be two finite numbers.");
        if (Math.Abs(strain) > LargestStrain)
        {
            throw new InvalidInputException(
                $"{point} has a strain above 100 %. Give the strain first, as a plain number: 0.0035 for 3.5 ‰.");
        }

        if (i > 0 && strain <= points[i - 1].Strain)
        {
            throw new InvalidInputException(
                $"{point} must have a larger strain than the point before it. Begin with the largest compression, "
                + "which is negative.");
        }

        if (stress != 0 && Math.Sign(stress) != Math.Sign(strain))
        {
            throw new InvalidInputException(
                $"{point} must have a stress with the sign of its strain. Both are negative in compression.");
        }
    }

    private static (double Strain, double Stress)[] WithOrigin((double Strain, double Stress)[] points)
    {
        if (points.Any(point => point.Strain == 0))
            return points;

        int above = Array.FindIndex(points, point => point.Strain > 0);
        if (above > 0)
        {
            var (from, to) = (points[above - 1], points[above]);
            double rise = to.Stress - from.Stress;
            double stressAtZero = from.Stress - rise * from.Strain / (to.Strain - from.Strain);
            if (Math.Abs(stressAtZero) <= OriginTolerance * rise)
                return [.. points[..above], (0, 0), .. points[above..]];
        }

        throw new InvalidInputException("The stress-strain curve must pass through the origin. Add the point [0, 0].");
    }
}
