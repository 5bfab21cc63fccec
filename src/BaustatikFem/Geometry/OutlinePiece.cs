namespace BaustatikFem;

/// <summary>The part of an outline from <paramref name="Start"/> to the start of the next piece.</summary>
/// <param name="Start">Where it starts.</param>
/// <param name="Bulge">tan(angle / 4) of a circular arc; 0 for a line.</param>
/// <param name="Curve">A free curve in place of the line or arc. Its ends are moved onto the pieces' starts.</param>
internal readonly record struct OutlinePiece(PointYZ Start, double Bulge = 0, NurbsCurve? Curve = null)
{
    /// <summary>An arc with a smaller bulge is straight up to round-off, and stays so under any map.</summary>
    private const double StraightBulge = 1e-9;

    /// <summary>
    /// This piece, which ends at <paramref name="end"/>, under any affine map. An arc may become elliptic.
    /// </summary>
    public OutlinePiece Placed(Placement placement, PointYZ end)
    {
        var curve = Curve;
        if (curve is null && Math.Abs(Bulge) > StraightBulge && Start != end && !placement.KeepsCircles)
        {
            Edge arc = new(Start, end, Bulge);
            var radius = -arc.TangentAt(0).Left / arc.Curvature;
            curve = NurbsCurve.EllipseArc(Start - radius, radius, radius.Left, 0, 2 * arc.HalfAngle);
        }

        return new(placement.Apply(Start), placement.Mirrors ? -Bulge : Bulge, curve?.Placed(placement));
    }
}
