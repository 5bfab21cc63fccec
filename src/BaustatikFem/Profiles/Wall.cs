namespace BaustatikFem;

/// <summary>A straight or circular wall of a thin-walled section, from node to node, in mm.</summary>
public sealed class Wall
{
    internal Wall(Edge midline, double thickness) => (Midline, Thickness) = (midline, thickness);

    /// <summary>Where the midline starts.</summary>
    public PointYZ From => Midline.Start;

    /// <summary>Where the midline ends.</summary>
    public PointYZ To => Midline.End;

    /// <summary>tan(angle / 4) of the midline, as in <see cref="Vertex"/>; 0 for a straight wall.</summary>
    public double Bulge => Midline.Bulge;

    /// <summary>The radius of the midline; null for a straight wall.</summary>
    public double? Radius => Midline.IsArc ? 1 / Math.Abs(Midline.Curvature) : null;

    /// <summary>The length along the midline.</summary>
    public double Length => Midline.Length;

    /// <summary>t. A tapered wall has its mean thickness.</summary>
    public double Thickness { get; }

    internal Edge Midline { get; }
}
