namespace BaustatikFem.IO;

/// <summary>What a column of a point list holds.</summary>
internal enum ColumnRole
{
    Unknown,
    X,
    Y,
    Z,
    Bulge,

    /// <summary>The radius that rounds the corner.</summary>
    Radius,

    /// <summary>The thickness of a wall. The points are then its midline.</summary>
    Thickness,

    /// <summary>The name or number of the point's loop.</summary>
    Loop,

    /// <summary>Whether the point belongs to an outline or to a hole.</summary>
    Hole,
    Unit,

    /// <summary>The name or number of the point, or a remark.</summary>
    Label,
}
