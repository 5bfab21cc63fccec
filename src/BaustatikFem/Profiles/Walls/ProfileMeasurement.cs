namespace BaustatikFem;

/// <summary>
/// Takes the dimensions that an upright outline would have as each kind of profile. Whether it is of that kind shows
/// only when the outlines are compared.
/// </summary>
internal static class ProfileMeasurement
{
    /// <summary>The inner face of a flange slopes by 12° at most. That of an American S or C slopes by 9.5°.</summary>
    private const double SlopeCosine = 0.978;

    private static readonly PointYZ Right = (1, 0), Up = (0, 1);

    /// <summary>The kinds with straight walls.</summary>
    public static IEnumerable<MeasuredShape> Of(UprightOutline outline)
    {
        double h = outline.Height, b = outline.Width;
        if (outline.Loops is [_, var hole])
        {
            yield return Hollow(outline, UprightOutline.BoundsOf(hole));
            yield break;
        }

        yield return new(ProfileKind.Rectangle, new(h, b, 0, 0));
        if (outline.InnermostFace(Right) is not { } web || outline.InnermostFace(Up) is not { } floor)
            yield break;

        double t = web.Y + b / 2;
        yield return new(ProfileKind.Angle, new(h, b, t, t)
        {
            RootRadius = outline.RadiusAt((web.Y, floor.Z), Right, Up, isReentrant: true),
            ToeRadius = outline.RadiusAt((b / 2, floor.Z), -Right, -Up, isReentrant: false),
        });
        yield return OneSided(outline, ProfileKind.Channel, web, t, b);

        double HalfWidth(int side) =>
            outline.Samples.Where(s => side * (s.Point.Z - web.Z) >= 0).Select(s => s.Point.Y).DefaultIfEmpty().Max();
        var top = Flange(outline, web, 2 * web.Y, 2 * HalfWidth(1), HalfWidth(1));
        yield return new(ProfileKind.Tee, top);
        yield return new(ProfileKind.ISection, top);
        yield return new(
            ProfileKind.ISection,
            top with { BottomWidth = 2 * HalfWidth(-1), BottomFlangeThickness = floor.Z + h / 2 });
        yield return new(ProfileKind.Cruciform, new(h, b, 2 * web.Y, 2 * floor.Z)
        {
            RootRadius = outline.RadiusAt((web.Y, floor.Z), Right, Up, isReentrant: true),
        });
        if (outline.InnermostFace(Right, beyond: 0) is { } middleWeb)
            yield return OneSided(outline, ProfileKind.Zed, middleWeb, 2 * middleWeb.Y, b / 2 + middleWeb.Y);
    }

    /// <summary>A circle or a tube about the origin.</summary>
    public static MeasuredShape Circular(UprightOutline outline)
    {
        double[] radii = Array.ConvertAll(
            outline.Loops, loop => loop.SelectMany(UprightOutline.SamplesOf).Average(sample => sample.Point.Length));
        double diameter = 2 * radii[0], t = radii[0] - radii[^1];
        return new(radii.Length == 1 ? ProfileKind.Circle : ProfileKind.Tube, new(diameter, diameter, t, t));
    }

    /// <summary>An ellipse about the origin with a given ratio of height to width.</summary>
    public static MeasuredShape Elliptic(UprightOutline outline, double aspect)
    {
        double width = 2 * outline.Samples.Average(sample => double.Hypot(sample.Point.Y, sample.Point.Z / aspect));
        return new(ProfileKind.Ellipse, new(aspect * width, width, 0, 0));
    }

    private static MeasuredShape Hollow(UprightOutline outline, Box hole)
    {
        var (corner, inner) = (new PointYZ(outline.Width, outline.Height) / 2, hole.Max - hole.Min);
        return new(
            ProfileKind.Box,
            new(outline.Height, outline.Width, corner.Y - inner.Y / 2, corner.Z - inner.Z / 2)
            {
                RootRadius = outline.RadiusAt(hole.Max, -Right, -Up, isReentrant: true),
                OuterRadius = outline.RadiusAt(corner, -Right, -Up, isReentrant: false),
            });
    }

    /// <summary>A channel or a Z. It is a folded one if it has a lip or a rounded back.</summary>
    private static MeasuredShape OneSided(UprightOutline outline, ProfileKind kind, PointYZ web, double t, double width)
    {
        double top = outline.Height / 2, tip = outline.Width / 2;
        var d = Flange(outline, web, t, width, tip);
        double back = outline.RadiusAt((web.Y - t, top), Right, -Up, isReentrant: false);
        double lip = top - outline.Samples.Where(s => s.Point.Z > 0 && s.Point.Y >= tip - t / 2)
            .Select(s => s.Point.Z).DefaultIfEmpty(top).Min();
        bool isUniform = d.FlangeSlope == 0 && Math.Abs(d.FlangeThickness - t) <= outline.Tolerance;
        bool hasLip = lip > t + 2 * outline.Tolerance;
        if (!isUniform || (!hasLip && back == 0))
            return new(kind, d);
        return new(
            kind == ProfileKind.Channel ? ProfileKind.LippedChannel : ProfileKind.LippedZed,
            new(d.Height, width, t, t) { RootRadius = d.RootRadius, OuterRadius = back, Lip = hasLip ? lip : 0 });
    }

    /// <summary>The top flange between the web's face and the tip. A sloping one is measured halfway.</summary>
    private static ProfileDimensions Flange(UprightOutline outline, PointYZ web, double tw, double width, double tip)
    {
        var (underside, slope) = (outline.InnermostFace(-Up) ?? default, 0.0);
        if (underside.Z < web.Z
            && outline.Facing(-Up, SlopeCosine).Where(face => face.Middle.Y > web.Y && face.Middle.Z > web.Z)
                .OrderByDescending(face => face.Chord).ToArray() is [var sloping, ..])
        {
            (underside, slope) = (sloping.Middle, sloping.Direction.Z / sloping.Direction.Y);
        }

        PointYZ At(double y) => (y, underside.Z + slope * (y - underside.Y));
        return new(outline.Height, width, tw, outline.Height / 2 - At((web.Y + tip) / 2).Z)
        {
            RootRadius = outline.RadiusAt(At(web.Y), (1, slope), -Up, isReentrant: true),
            ToeRadius = outline.RadiusAt(At(tip), (-1, -slope), Up, isReentrant: false),
            FlangeSlope = slope,
            FlangeThicknessPosition = slope == 0 ? 0 : (tip - web.Y) / 2,
        };
    }
}
