namespace BaustatikFem;

/// <summary>The axes of a skew support, as global vectors of any length. Its y makes the three right-handed.</summary>
/// <param name="X">The direction of its x.</param>
/// <param name="Z">The direction that its z is as near to as it can be.</param>
public readonly record struct SupportAxes(VectorXYZ X, VectorXYZ Z)
{
    // The two directions must differ by more than this angle, in radians.
    private const double LeastAngle = 1e-6;

    /// <summary>The three unit vectors.</summary>
    /// <exception cref="InvalidInputException">The two directions span no plane.</exception>
    internal MemberAxes Resolve(string node)
    {
        var y = Z.Cross(X);
        if (!(y.Length > LeastAngle * X.Length * Z.Length && double.IsFinite(y.Length)))
        {
            throw new InvalidInputException(
                $"Node '{node}': the axes of its support, x = {X} and z = {Z}, are parallel, zero or not finite. "
                + "Give two directions at a right angle.")
            {
                Subject = new() { Node = node },
            };
        }

        return new(X.Unit.WithoutRoundOff(), y.Unit.WithoutRoundOff(), X.Cross(y).Unit.WithoutRoundOff());
    }
}
