namespace BaustatikFem;

/// <summary>
/// A change of temperature in a whole member, which is linear across its section. The material needs a
/// <see cref="Material.ThermalExpansion"/>.
/// </summary>
/// <param name="Member">The name of the member.</param>
/// <param name="Change">The warming at the centroid, in K.</param>
public sealed record TemperatureLoad(string Member, double Change = 0) : Load
{
    /// <summary>How much warmer it gets along the member's y, in K/mm.</summary>
    public double GradientY { get; init; }

    /// <summary>How much warmer it gets along the member's z, in K/mm.</summary>
    public double GradientZ { get; init; }

    internal override Load Times(double factor) =>
        this with { Change = factor * Change, GradientY = factor * GradientY, GradientZ = factor * GradientZ };

    internal override void Accept(ILoadVisitor visitor) => visitor.Visit(this);
}
