namespace BaustatikFem;

/// <summary>What keeps an edge of a flat wall from moving out of the wall's plane.</summary>
internal enum EdgeSupport
{
    /// <summary>Nothing: the wall ends here.</summary>
    Free,

    /// <summary>
    /// Nothing that can be counted on, though the section goes on: in a wall of another thickness, after a kink of less
    /// than 30°, or in a curved wall that is too wide for a bend.
    /// </summary>
    Continued,

    /// <summary>Only a lip or a flat stiffener, which can move with the wall in distortional buckling.</summary>
    Lip,

    /// <summary>One other wall, after a corner or a bend.</summary>
    Fold,

    /// <summary>A node at which three or more walls meet.</summary>
    Junction,
}

/// <summary>A straight wall as the design codes see it, in section coordinates.</summary>
/// <param name="Plate">The midline from node to node, and the thickness. It stops where a bend starts.</param>
/// <param name="FlatFrom">Where the flat part starts: at a free edge, a fillet, a bend or the face of a wall.</param>
/// <param name="FlatTo">Where the flat part ends.</param>
/// <param name="AtStart">What holds the edge at <paramref name="FlatFrom"/>.</param>
/// <param name="AtEnd">What holds the edge at <paramref name="FlatTo"/>.</param>
internal sealed record FlatWall(Plate Plate, PointYZ FlatFrom, PointYZ FlatTo, EdgeSupport AtStart, EdgeSupport AtEnd)
{
    /// <summary>c.</summary>
    public double FlatWidth => (FlatTo - FlatFrom).Length;

    public double Thickness => Plate.Thickness;
}
