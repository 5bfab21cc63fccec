namespace BaustatikFem;

/// <summary>How far a drawing may depart from the lines and arcs that it stands for.</summary>
internal static class DrawingTolerance
{
    /// <summary>
    /// In mm. Coordinates that are rounded to 0.01 mm move a point by up to 0.007 mm, and a dimension or direction that
    /// is taken from several such points is off by a few times that.
    /// </summary>
    private const double ForRounding = 0.04;

    /// <summary>In a very thin wall, a larger share of the thickness is no longer a matter of rounding.</summary>
    private const double ShareOfWall = 0.05;

    /// <summary>The distance in mm within which a point lies on an edge.</summary>
    public static double Of(SectionGeometry geometry) => Math.Min(ForRounding, ShareOfWall * geometry.MeanWall);
}
