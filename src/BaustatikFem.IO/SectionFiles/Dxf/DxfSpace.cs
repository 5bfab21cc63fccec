namespace BaustatikFem.IO;

/// <summary>A coordinate system within another: the map p ↦ p.X·X + p.Y·Y + p.Z·Z + Origin.</summary>
internal readonly record struct DxfSpace(VectorXYZ X, VectorXYZ Y, VectorXYZ Z, VectorXYZ Origin)
{
    /// <summary>The limit that the arbitrary axis algorithm of the DXF reference prescribes.</summary>
    private const double NearZ = 1.0 / 64;

    public static DxfSpace World { get; } = new((1, 0, 0), (0, 1, 0), (0, 0, 1), default);

    /// <summary>The map of the plane Z = 0, seen from above.</summary>
    public Placement Plan => new((X.X, X.Y), (Y.X, Y.Y), (Origin.X, Origin.Y));

    /// <summary>An entity's own system, by the arbitrary axis algorithm of the DXF reference.</summary>
    public static DxfSpace WithNormal(VectorXYZ normal)
    {
        bool isNearZ = Math.Abs(normal.X) < NearZ && Math.Abs(normal.Y) < NearZ;
        var x = VectorXYZ.Axis(isNearZ ? 1 : 2).Cross(normal).Unit;
        return new(x, normal.Cross(x), normal, default);
    }

    public VectorXYZ Apply(VectorXYZ point) => ApplyToVector(point) + Origin;

    public VectorXYZ ApplyToVector(VectorXYZ vector) => vector.X * X + vector.Y * Y + vector.Z * Z;

    /// <summary>Converts a system that is given in this one's coordinates to the outer coordinates.</summary>
    public DxfSpace Compose(DxfSpace inner) =>
        new(ApplyToVector(inner.X), ApplyToVector(inner.Y), ApplyToVector(inner.Z), Apply(inner.Origin));

    public DxfSpace MovedTo(VectorXYZ point) => this with { Origin = Apply(point) };

    public DxfSpace Scaled(double x, double y, double z) => new(x * X, y * Y, z * Z, Origin);

    public DxfSpace Rotated(double degrees)
    {
        var (sin, cos) = double.SinCosPi(degrees / 180);
        return this with { X = cos * X + sin * Y, Y = cos * Y - sin * X };
    }
}
