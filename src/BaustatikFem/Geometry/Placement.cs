namespace BaustatikFem;

/// <summary>The affine map p ↦ p.Y·AxisY + p.Z·AxisZ + Shift.</summary>
internal readonly record struct Placement(PointYZ AxisY, PointYZ AxisZ, PointYZ Shift)
{
    /// <summary>The relative round-off that a few rotations and scalings in a row leave in the axes.</summary>
    private const double RoundOff = 1e-12;

    public static Placement Identity { get; } = new((1, 0), (0, 1), default);

    public bool Mirrors => AxisY.Cross(AxisZ) < 0;

    /// <summary>True where the map keeps angles, so that circles stay circles.</summary>
    public bool KeepsCircles => ((Mirrors ? -AxisZ : AxisZ) - AxisY.Left).Length <= RoundOff * AxisY.Length;

    public static Placement Rotation(double degrees)
    {
        var (sin, cos) = double.SinCosPi(degrees / 180);
        return new((cos, sin), (-sin, cos), default);
    }

    public static Placement Scaling(double y, double z) => new((y, 0), (0, z), default);

    public static Placement Translation(PointYZ shift) => Identity with { Shift = shift };

    public PointYZ Apply(PointYZ point) => point.Y * AxisY + point.Z * AxisZ + Shift;
}
