namespace BaustatikFem;

/// <summary>A vector in space whose components are <see cref="Active"/>.</summary>
internal readonly struct ActiveVector(Active x, Active y, Active z)
{
    public readonly Active X = x, Y = y, Z = z;

    public VectorXYZ Value => new(X.Value, Y.Value, Z.Value);

    public static implicit operator ActiveVector(VectorXYZ constant) => new(constant.X, constant.Y, constant.Z);

    public static ActiveVector operator +(in ActiveVector a, in ActiveVector b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static ActiveVector operator -(in ActiveVector a, in ActiveVector b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static ActiveVector operator *(in Active factor, in ActiveVector a) =>
        new(factor * a.X, factor * a.Y, factor * a.Z);

    public static ActiveVector Of(ReadOnlySpan<Active> components) => new(components[0], components[1], components[2]);

    public Active Dot(in ActiveVector other) => X * other.X + Y * other.Y + Z * other.Z;

    public ActiveVector Cross(in ActiveVector other) =>
        new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);
}
