namespace BaustatikFem;

/// <summary>
/// A finite rotation, as the unit quaternion (cos ½α, sin ½α·n) of the angle α about the axis n. Its components are
/// <see cref="Active"/>.
/// </summary>
internal readonly struct ActiveRotation(Active scalar, ActiveVector vector)
{
    // Below this square of the argument, the closed forms lose digits in their derivatives. The series are exact there.
    private const double SmallSquare = 0.01;

    public readonly Active Scalar = scalar;
    public readonly ActiveVector Vector = vector;

    public ActiveRotation Inverse => new(Scalar, -1.0 * Vector);

    private static ReadOnlySpan<double> CosineSeries =>
        [1, -1.0 / 2, 1.0 / 24, -1.0 / 720, 1.0 / 40320, -1.0 / 3628800, 1.0 / 479001600];

    private static ReadOnlySpan<double> SincSeries =>
        [1, -1.0 / 6, 1.0 / 120, -1.0 / 5040, 1.0 / 362880, -1.0 / 39916800, 1.0 / 6227020800];

    private static ReadOnlySpan<double> ArctangentSeries =>
        [1, -1.0 / 3, 1.0 / 5, -1.0 / 7, 1.0 / 9, -1.0 / 11, 1.0 / 13, -1.0 / 15, 1.0 / 17, -1.0 / 19];

    /// <summary>First b, and then a.</summary>
    public static ActiveRotation operator *(in ActiveRotation a, in ActiveRotation b) => new(
        a.Scalar * b.Scalar - a.Vector.Dot(b.Vector),
        a.Scalar * b.Vector + b.Scalar * a.Vector + a.Vector.Cross(b.Vector));

    /// <summary>The rotation with the rotation vector α·n.</summary>
    public static ActiveRotation Of(in ActiveVector rotationVector)
    {
        var half = 0.5 * rotationVector;
        var square = half.Dot(half);
        if (square.Value < SmallSquare)
            return new(square.Series(CosineSeries), square.Series(SincSeries) * half);
        var angle = square.Sqrt();
        var (sin, cos) = Math.SinCos(angle.Value);
        return new(angle.Map(cos, -sin, -cos), angle.Map(sin, cos, -sin) * angle.Reciprocal() * half);
    }

    /// <summary>The rotation half-way between two that differ by less than a full turn.</summary>
    public static ActiveRotation Midway(in ActiveRotation a, in ActiveRotation b)
    {
        var (scalar, vector) = (a.Scalar + b.Scalar, a.Vector + b.Vector);
        var scale = (scalar * scalar + vector.Dot(vector)).Sqrt().Reciprocal();
        return new(scale * scalar, scale * vector);
    }

    /// <summary>α·n, for an angle below half a turn.</summary>
    public ActiveVector RotationVector()
    {
        // The Rodrigues vector has the length tan ½α.
        var rodrigues = Scalar.Reciprocal() * Vector;
        var square = rodrigues.Dot(rodrigues);
        if (square.Value < SmallSquare)
            return 2 * square.Series(ArctangentSeries) * rodrigues;
        var tangent = square.Sqrt();
        double slope = 1 / (1 + square.Value);
        var halfAngle = tangent.Map(Math.Atan(tangent.Value), slope, -2 * tangent.Value * slope * slope);
        return 2 * halfAngle * tangent.Reciprocal() * rodrigues;
    }

    /// <summary>
    /// R·a − a: how far the rotation moves the tip of a vector. A small rotation keeps all its digits.
    /// </summary>
    public ActiveVector Movement(in ActiveVector a)
    {
        var across = 2.0 * Vector.Cross(a);
        return Scalar * across + Vector.Cross(across);
    }

    public ActiveVector Rotate(in ActiveVector a) => a + Movement(a);
}
