namespace BaustatikFem;

/// <summary>Dimensions that were taken from an outline. They need not give a profile.</summary>
internal sealed record MeasuredShape(ProfileKind Kind, ProfileDimensions Size)
{
    /// <summary>So many decimals of a millimetre are kept, which removes the round-off of turning.</summary>
    private const int Decimals = 7;

    /// <summary>A radius is taken from the distance r·(√2 − 1) to the corner, which magnifies its error.</summary>
    private const double RadiusMagnification = 3;

    /// <summary>Radii that agree with a standard's within this share of the thickness are those radii.</summary>
    private const double RadiusAgreement = 0.02;

    /// <summary>Each dimension with the fewest decimals that change it by no more than a given length.</summary>
    public MeasuredShape Rounded(double change)
    {
        double Length(double value) => Shortest(value, change);
        double Radius(double value) => Shortest(value, RadiusMagnification * change);
        var d = Size;
        return this with
        {
            Size = new(Length(d.Height), Length(d.Width), Length(d.WebThickness), Length(d.FlangeThickness))
            {
                BottomWidth = Length(d.BottomWidth),
                BottomFlangeThickness = Length(d.BottomFlangeThickness),
                RootRadius = Radius(d.RootRadius),
                ToeRadius = Radius(d.ToeRadius),
                OuterRadius = Radius(d.OuterRadius),
                Lip = Length(d.Lip),
                FlangeSlope = d.FlangeSlope,
                FlangeThicknessPosition = d.FlangeThicknessPosition,
            },
        };
    }

    /// <summary>Null if there is no such profile.</summary>
    public Profile? ToProfile()
    {
        var d = Size;
        bool isSolid = Kind is ProfileKind.Rectangle or ProfileKind.Circle or ProfileKind.Ellipse;
        bool hasTwoFlanges = Kind is not (ProfileKind.Tee or ProfileKind.Angle or ProfileKind.Cruciform);
        bool hasWalls = d.WebThickness > 0 && d.WebThickness < Math.Min(d.Width, d.BottomWidth)
            && d.FlangeThickness > 0 && d.BottomFlangeThickness > 0
            && d.FlangeThickness + (hasTwoFlanges ? d.BottomFlangeThickness : 0) < d.Height;
        if (!(d.Height > 0 && d.Width > 0 && (isSolid || hasWalls)) || !RadiiCanFit())
            return null;
        try
        {
            var fabrication = FabricationByRadii();
            return Profile.Create(Name(fabrication), Kind, d, fabrication);
        }
        catch (InvalidInputException)
        {
            // The radii do not fit on the edges.
            return null;
        }
    }

    private static double Shortest(double value, double change) => Enumerable.Range(0, Decimals)
        .Select(decimals => Math.Round(value, decimals))
        .FirstOrDefault(rounded => Math.Abs(rounded - value) <= change, Math.Round(value, Decimals));

    /// <summary>A quick test that spares most of the wrong kinds the cost of an exception.</summary>
    private bool RadiiCanFit() => Size.ToeRadius <= 2 * Size.FlangeThickness
        && Math.Max(Size.RootRadius, Size.OuterRadius) <= Math.Min(Size.Height, Size.Width);

    private Fabrication FabricationByRadii() => Kind switch
    {
        ProfileKind.Box when HasStandardRadii(coldFormed: false) => Fabrication.HotFinished,
        ProfileKind.Box when HasStandardRadii(coldFormed: true) => Fabrication.ColdFormed,
        ProfileKind.Box => Fabrication.Unknown,
        ProfileKind.LippedChannel or ProfileKind.LippedZed =>
            Size.OuterRadius > 0 ? Fabrication.ColdFormed : Fabrication.Unknown,
        _ => Size.RootRadius > 0 ? Fabrication.Rolled : Fabrication.Unknown,
    };

    private bool HasStandardRadii(bool coldFormed)
    {
        double t = Size.WebThickness;
        var (outer, inner) = Profile.CornerRadii(t, coldFormed);
        double[] differences = [Size.FlangeThickness - t, Size.OuterRadius - outer, Size.RootRadius - inner];
        return differences.All(difference => Math.Abs(difference) <= RadiusAgreement * t);
    }

    private string Name(Fabrication fabrication)
    {
        var (h, b, tw, tf) = (Size.Height, Size.Width, Size.WebThickness, Size.FlangeThickness);
        string folded = Kind == ProfileKind.LippedZed ? "Z" : "C";
        ProfileName name = Kind switch
        {
            ProfileKind.Rectangle or ProfileKind.Ellipse => new(Kind.ToString(), [b, h]),
            ProfileKind.Circle => new("Circle", [h]),
            ProfileKind.Tube => new("CHS", [h, tw]),
            ProfileKind.Box when fabrication != Fabrication.Unknown => new(h == b ? "SHS" : "RHS", [h, b, tw]),
            ProfileKind.Angle => new("Angle", [h, b, tw]),
            ProfileKind.LippedChannel or ProfileKind.LippedZed => Size.Lip > 0
                ? new($"Lipped {folded}", [h, b, Size.Lip, tw])
                : new($"Cold-formed {folded}", [h, b, tw]),
            ProfileKind.ISection => new("I", [h, b, tw, tf]),
            ProfileKind.Tee => new("T", [h, b, tw, tf]),
            ProfileKind.Zed => new("Z", [h, b, tw, tf]),
            _ => new(Kind.ToString(), [h, b, tw, tf]),
        };
        return Kind == ProfileKind.Box && fabrication == Fabrication.ColdFormed ? $"{name} cold formed" : $"{name}";
    }
}
