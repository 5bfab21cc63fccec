namespace BaustatikFem;

/// <summary>
/// The midline model of each kind of profile, with sharp corners, placed as in <see cref="ProfileOutlines"/>.
/// </summary>
internal static class ProfileMidlines
{
    /// <summary>A polygon of so many sides has the It and Iy of its circle within 0.04 %.</summary>
    private const int TubeSides = 180;

    /// <summary>The plates of the midline model. A solid shape has none.</summary>
    public static Plate[] Of(ProfileKind kind, ProfileDimensions d)
    {
        double tw = d.WebThickness, tf = d.FlangeThickness;
        double top = (d.Height - tf) / 2, bottom = (d.BottomFlangeThickness - d.Height) / 2;

        // The y of the flange tips of an I, of the flange tips of a channel, and of the webs of a box.
        double half = d.Width / 2, tip = d.Width - tw / 2, side = (d.Width - tw) / 2;
        Plate web = new((0, top), (0, bottom), tw), flange = new((-half, top), (half, top), tf);
        return kind switch
        {
            ProfileKind.Tube => Ring(top, tw),
            ProfileKind.Box =>
            [
                new((side, top), (-side, top), tf), new((-side, top), (-side, bottom), tw),
                new((-side, bottom), (side, bottom), tf), new((side, bottom), (side, top), tw),
            ],
            ProfileKind.ISection =>
                [flange, web, new((-d.BottomWidth / 2, bottom), (d.BottomWidth / 2, bottom), d.BottomFlangeThickness)],
            ProfileKind.Tee => [flange, web with { To = (0, -d.Height / 2) }],
            ProfileKind.LippedChannel when d.Lip > 0 => Lipped(d, bottomSide: 1),
            ProfileKind.LippedZed when d.Lip > 0 => Lipped(d, bottomSide: -1),
            ProfileKind.Channel or ProfileKind.LippedChannel =>
                [new((tip, top), web.From, tf), web, new(web.To, (tip, bottom), tf)],
            ProfileKind.Zed or ProfileKind.LippedZed =>
                [new((tip, top), web.From, tf), web, new(web.To, (-tip, bottom), tf)],
            ProfileKind.Angle => [web with { From = (0, d.Height / 2) }, new(web.To, (tip, bottom), tf)],
            ProfileKind.Cruciform => [new((0, d.Height / 2), (0, -d.Height / 2), tw), new((-half, 0), (half, 0), tf)],
            _ => [],
        };
    }

    /// <summary>The bottom flange points toward +y for a side of 1, and toward −y for −1.</summary>
    private static Plate[] Lipped(ProfileDimensions d, int bottomSide)
    {
        double t = d.WebThickness, top = (d.Height - t) / 2, y = d.Width - t, edge = d.Height / 2 - d.Lip;
        return Chain([(y, edge), (y, top), (0, top), (0, -top), (bottomSide * y, -top), (bottomSide * y, -edge)], t);
    }

    private static Plate[] Ring(double radius, double thickness) => Chain(
        [.. Enumerable.Range(0, TubeSides + 1).Select(k => radius * PointYZ.Polar(Math.Tau * k / TubeSides))],
        thickness);

    private static Plate[] Chain(PointYZ[] points, double thickness) =>
        [.. points.Zip(points.Skip(1), (from, to) => new Plate(from, to, thickness))];
}
