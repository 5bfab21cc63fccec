using Corner = (BaustatikFem.PointYZ Point, double Radius);

namespace BaustatikFem;

/// <summary>
/// The corners of each kind of profile, with their radii. The middle of the height lies at z = 0. The web's midline
/// lies at y = 0, or the middle of the width for a box.
/// </summary>
internal static class ProfileOutlines
{
    /// <summary>The outer loop, and the hole of a box.</summary>
    public static Corner[][] Of(ProfileKind kind, ProfileDimensions d) => kind switch
    {
        ProfileKind.Rectangle => [Rectangle(d.Width, d.Height, 0)],
        ProfileKind.Box =>
        [
            Rectangle(d.Width, d.Height, d.OuterRadius),
            Rectangle(d.Width - 2 * d.WebThickness, d.Height - 2 * d.FlangeThickness, d.RootRadius),
        ],
        ProfileKind.ISection =>
            [WithMirrorY([.. MirroredZ(BottomFlange(d)), .. Flange(d, d.Width / 2)])],
        ProfileKind.Tee => [WithMirrorY([Sharp(d.WebThickness / 2, -d.Height / 2), .. Flange(d, d.Width / 2)])],
        ProfileKind.Channel or ProfileKind.LippedChannel => [[.. MirroredZ(UpperHalf(d)), .. UpperHalf(d)]],
        ProfileKind.Zed or ProfileKind.LippedZed => [WithHalfTurn(UpperHalf(d))],
        ProfileKind.Angle => [Angle(d)],
        ProfileKind.Cruciform => [WithMirrorY([.. MirroredZ(CrossQuarter(d)), .. CrossQuarter(d)])],
        _ => throw new ArgumentOutOfRangeException(nameof(kind)),
    };

    private static Corner[] Rectangle(double width, double height, double radius) =>
        WithHalfTurn([((width / 2, -height / 2), radius), ((width / 2, height / 2), radius)]);

    /// <summary>The top flange on the side of +y: root, toe and upper corner of the tip.</summary>
    private static Corner[] Flange(ProfileDimensions d, double tip)
    {
        double root = d.WebThickness / 2, underside = d.Height / 2 - d.FlangeThickness;
        return
        [
            ((root, underside - d.TaperAt(tip - root)), d.RootRadius),
            ((tip, underside - d.TaperAt(0)), d.ToeRadius),
            Sharp(tip, d.Height / 2),
        ];
    }

    private static Corner[] BottomFlange(ProfileDimensions d) =>
        Flange(d with { FlangeThickness = d.BottomFlangeThickness }, d.BottomWidth / 2);

    /// <summary>The top flange of a channel or Z with its lip, from the root around to the back of the web.</summary>
    private static Corner[] UpperHalf(ProfileDimensions d)
    {
        double t = d.WebThickness, top = d.Height / 2, tip = d.Width - t / 2;
        Corner back = ((-t / 2, top), d.OuterRadius);
        if (d.Lip == 0)
            return [.. Flange(d, tip), back];
        return
        [
            ((t / 2, top - t), d.RootRadius), ((tip - t, top - t), d.RootRadius),
            Sharp(tip - t, top - d.Lip), Sharp(tip, top - d.Lip), ((tip, top), d.OuterRadius), back,
        ];
    }

    private static Corner[] Angle(ProfileDimensions d)
    {
        double t = d.WebThickness, toe = d.ToeRadius, face = t / 2, top = d.Height / 2, tip = d.Width - face;

        // A toe radius r that exceeds the thickness, as in L 45x45x3, meets the outer face at a slant. The tip is then
        // drawn along the arc's tangent there, whose slope is (r − t) / √(t·(2r − t)), so that the arc fits.
        double tipSetback = toe > t ? t * (toe - t) / Math.Sqrt(t * (2 * toe - t)) : 0;
        return
        [
            Sharp(-face, -top), Sharp(tip, -top), ((tip - tipSetback, t - top), toe),
            ((face, t - top), d.RootRadius), ((face, top - tipSetback), toe), Sharp(-face, top),
        ];
    }

    private static Corner[] CrossQuarter(ProfileDimensions d) =>
    [
        Sharp(d.Width / 2, d.FlangeThickness / 2),
        ((d.WebThickness / 2, d.FlangeThickness / 2), d.RootRadius),
        Sharp(d.WebThickness / 2, d.Height / 2),
    ];

    private static Corner Sharp(double y, double z) => ((y, z), 0);

    /// <summary>The image under z → −z, in the order that keeps the loop's direction.</summary>
    private static Corner[] MirroredZ(Corner[] corners) =>
        [.. Enumerable.Reverse(corners).Select(c => (c.Point with { Z = -c.Point.Z }, c.Radius))];

    /// <summary>Completes a half by its image under y → −y.</summary>
    private static Corner[] WithMirrorY(Corner[] half) =>
        [.. half, .. MirroredZ(half).Select(c => (-c.Point, c.Radius))];

    /// <summary>Completes a half by its image under a turn of 180° about the origin.</summary>
    private static Corner[] WithHalfTurn(Corner[] half) => [.. half, .. half.Select(c => (-c.Point, c.Radius))];
}
