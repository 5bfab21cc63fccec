namespace BaustatikFem;

/// <summary>
/// The flat part of a wall, which can buckle as a plate. Its points are measured from the section's centroid.
/// </summary>
/// <param name="Index">The subscript of its symbols, such as w or f1.</param>
/// <param name="From">One edge; the supported one of an outstand.</param>
/// <param name="To">The other edge.</param>
/// <param name="Thickness">t.</param>
/// <param name="IsOutstand">True where the second edge is free. An internal wall is supported at both.</param>
internal sealed record SectionWall(string Index, PointYZ From, PointYZ To, double Thickness, bool IsOutstand)
{
    /// <summary>c.</summary>
    public double Width => (To - From).Length;

    /// <summary>
    /// The width in the plate slenderness. It is c, but for both legs of an angle it is the longer one.
    /// </summary>
    public double BucklingWidth { get => Math.Max(field, Width); init; }

    public PointYZ Direction => (To - From).Unit;

    /// <summary>
    /// The walls of a named profile in its own axes, with the widths c of EN 1993-1-1 Table 5.2. Solid and round
    /// sections have none.
    /// </summary>
    public static IEnumerable<SectionWall> Of(Profile profile, Fabrication fabrication)
    {
        var (d, min, max) = (profile.Dimensions!, profile.Geometry.Min, profile.Geometry.Max);
        double tw = d.WebThickness, tf = d.FlangeThickness, tb = d.BottomFlangeThickness, r = d.RootRadius;
        double top = max.Z - tf / 2, bottom = min.Z + tb / 2, back = min.Y + tw / 2, root = tw / 2 + r;
        SectionWall Web(double y) => new("w", (y, max.Z - tf - r), (y, min.Z + tb + r), tw, IsOutstand: false);
        SectionWall Stem(string index, double from, double to) => new(index, (0, from), (0, to), tw, IsOutstand: true);
        SectionWall Flange(string index, double from, double to, double z, double t) =>
            new(index, (from, z), (to, z), t, IsOutstand: true);
        SectionWall[] Pair(string left, string right, double width, double z, double t) =>
            [Flange(left, -root, -width / 2, z, t), Flange(right, root, width / 2, z, t)];
        return profile.Kind switch
        {
            ProfileKind.ISection =>
                [.. Pair("f1", "f2", d.Width, top, tf), .. Pair("f3", "f4", d.BottomWidth, bottom, tb), Web(0)],
            ProfileKind.Tee => [.. Pair("f1", "f2", d.Width, top, tf), Stem("w", max.Z - tf - r, min.Z)],
            ProfileKind.Cruciform =>
                [.. Pair("f1", "f2", d.Width, 0, tf), Stem("w1", tf / 2 + r, max.Z), Stem("w2", -tf / 2 - r, min.Z)],
            ProfileKind.Channel or ProfileKind.LippedChannel =>
                [Flange("f1", back + root, max.Y, top, tf), Flange("f2", back + root, max.Y, bottom, tf), Web(back)],
            ProfileKind.Zed or ProfileKind.LippedZed =>
                [Flange("f1", root, max.Y, top, tf), Flange("f2", -root, min.Y, bottom, tf), Web(0)],
            ProfileKind.Angle =>
            [
                new("1", (back, min.Z), (back, max.Z), tw, true) { BucklingWidth = d.Width },
                new("2", (min.Y, bottom), (max.Y, bottom), tf, true) { BucklingWidth = d.Height },
            ],
            ProfileKind.Box => OfBox(d, fabrication),
            _ => [],
        };
    }

    /// <summary>A welded box has c = b − 2t, a hollow section c = b − 3t.</summary>
    private static SectionWall[] OfBox(ProfileDimensions d, Fabrication fabrication)
    {
        double corners = fabrication == Fabrication.Welded ? 2 : 3, tw = d.WebThickness, tf = d.FlangeThickness;
        double side = (d.Width - tw) / 2, top = (d.Height - tf) / 2;
        double y = Math.Max(d.Width - corners * tw, 0) / 2, z = Math.Max(d.Height - corners * tf, 0) / 2;
        return
        [
            new("f1", (-y, top), (y, top), tf, false), new("f2", (-y, -top), (y, -top), tf, false),
            new("w1", (-side, z), (-side, -z), tw, false), new("w2", (side, z), (side, -z), tw, false),
        ];
    }
}
