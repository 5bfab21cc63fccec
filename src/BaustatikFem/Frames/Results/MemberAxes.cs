namespace BaustatikFem;

/// <summary>The right-handed axes of a member, as global unit vectors.</summary>
/// <param name="X">From the start to the end.</param>
/// <param name="Y">The section's y.</param>
/// <param name="Z">The section's z.</param>
public readonly record struct MemberAxes(VectorXYZ X, VectorXYZ Y, VectorXYZ Z)
{
    // A member that leans by no more than 1:100 is vertical, so that an inclined column keeps the axes of a plumb one.
    // The last factor includes a slope of exactly 1:100 in spite of round-off.
    private const double VerticalSlope = 0.01 * (1 + 1e-12);

    // A z direction must differ from the member's axis by more than this angle, in radians.
    private const double LeastAngle = 1e-6;

    internal VectorXYZ this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    /// <summary>The components along these axes of a global vector.</summary>
    public VectorXYZ ToLocal(VectorXYZ vector) => new(X.Dot(vector), Y.Dot(vector), Z.Dot(vector));

    /// <summary>The global components of a vector given along these axes.</summary>
    public VectorXYZ ToGlobal(VectorXYZ vector) => vector.X * X + vector.Y * Y + vector.Z * Z;

    internal Displacement InGlobalAxes(Displacement local) =>
        new(ToGlobal(local.Translation), ToGlobal(local.Rotation));

    internal static MemberAxes Of(Member member, VectorXYZ span)
    {
        var x = span.Unit.WithoutRoundOff();
        Subject subject = new() { Member = member.Name };
        var y = UnrolledY(member, x, subject);
        var z = x.Cross(y);
        double roll = Require.Finite(member.Roll, $"Member '{member.Name}': the roll", subject);
        var (sin, cos) = double.SinCosPi(roll / 180);
        return new(x, (cos * y + sin * z).WithoutRoundOff(), (cos * z - sin * y).WithoutRoundOff());
    }

    private static VectorXYZ UnrolledY(Member member, VectorXYZ x, Subject subject)
    {
        if (member.ZDirection is { } wanted)
        {
            var y = wanted.RequireFinite($"Member '{member.Name}': the z direction", subject).Cross(x);
            return y.Length > LeastAngle * wanted.Length
                ? y.Unit
                : throw new InvalidInputException(
                    $"Member '{member.Name}': the z direction {wanted} is zero or runs along the member. "
                    + "Give a direction across it.")
                {
                    Subject = subject,
                };
        }

        VectorXYZ globalY = VectorXYZ.Axis(1), globalZ = VectorXYZ.Axis(2);
        bool isVertical = double.Hypot(x.X, x.Y) <= VerticalSlope * Math.Abs(x.Z);
        return (isVertical ? globalY - x.Y * x : globalZ.Cross(x)).Unit;
    }
}
