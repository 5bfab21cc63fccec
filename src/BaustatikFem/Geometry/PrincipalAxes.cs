namespace BaustatikFem;

/// <summary>The principal second moments of area and their direction.</summary>
/// <param name="Major">I1, in mm⁴.</param>
/// <param name="Minor">I2, in mm⁴.</param>
/// <param name="Angle">α: degrees from y toward z to the axis of I1, within (−90, 90]; 0 where I1 = I2.</param>
public readonly record struct PrincipalAxes(double Major, double Minor, double Angle)
{
    /// <summary>In degrees. It keeps round-off from deciding the axis of an equal angle, where α is 45°.</summary>
    private const double AngleRoundOff = 1e-6;

    /// <summary>Radians from y to the principal axis that is nearest to y. At 45° that is the axis of I1.</summary>
    internal double NearestRotation =>
        double.DegreesToRadians(Math.Abs(Angle) <= 45 + AngleRoundOff ? Angle : Angle - Math.CopySign(90, Angle));

    /// <summary>
    /// Differences below <paramref name="roundOff"/>·(Iy + Iz) count as zero, so that they cannot flip α.
    /// </summary>
    internal static PrincipalAxes Of(double iy, double iz, double iyz, double roundOff = 1e-12)
    {
        double negligible = roundOff * (iy + iz);
        double halfDifference = Math.Abs(iy - iz) <= negligible ? 0 : (iy - iz) / 2;
        double product = Math.Abs(iyz) <= negligible ? 0 : iyz;
        double major = (iy + iz) / 2 + double.Hypot(halfDifference, product);
        double angleWithoutProduct = halfDifference < 0 ? 90 : 0;
        double angle =
            product == 0 ? angleWithoutProduct : double.RadiansToDegrees(Math.Atan2(-product, halfDifference) / 2);

        // I1·I2 = Iy·Iz − Iyz² keeps the digits of a small I2.
        double minor = Math.Min(major, iy * (iz / major) - product * (product / major));
        return new(major, minor, angle);
    }
}
