namespace BaustatikFem;

/// <summary>The nominal dimensions of a profile, in mm. Those that its shape does not have are zero.</summary>
public sealed record ProfileDimensions
{
    internal ProfileDimensions(double height, double width, double webThickness, double flangeThickness)
    {
        (Height, Width, WebThickness, FlangeThickness) = (height, width, webThickness, flangeThickness);
        (BottomWidth, BottomFlangeThickness) = (width, flangeThickness);
    }

    /// <summary>h, the overall size along z. For a round section it is the outer diameter.</summary>
    public double Height { get; }

    /// <summary>b, the size along y of the top flange or the whole shape. For a round section it equals h.</summary>
    public double Width { get; }

    /// <summary>tw, the thickness of the walls along z, or the wall thickness of a tube.</summary>
    public double WebThickness { get; }

    /// <summary>tf, the thickness of the top flange or the walls along y, or the wall thickness of a tube.</summary>
    public double FlangeThickness { get; internal init; }

    /// <summary>The width of the bottom flange. It equals b unless an I has unequal flanges.</summary>
    public double BottomWidth { get; internal init; }

    /// <summary>The thickness of the bottom flange. It equals tf unless an I has unequal flanges.</summary>
    public double BottomFlangeThickness { get; internal init; }

    /// <summary>r1, the radius of the inner corners.</summary>
    public double RootRadius { get; internal init; }

    /// <summary>r2, the radius on the inner side of a flange's tip.</summary>
    public double ToeRadius { get; internal init; }

    /// <summary>The radius of the outer corners of a hollow or cold-formed section.</summary>
    public double OuterRadius { get; internal init; }

    /// <summary>c, the outer length of a lip.</summary>
    public double Lip { get; internal init; }

    /// <summary>The slope of the flanges' inner faces, such as 0.14 for an IPN.</summary>
    public double FlangeSlope { get; internal init; }

    /// <summary>The distance from the tip of a sloping flange at which it has the thickness tf.</summary>
    public double FlangeThicknessPosition { get; internal init; }

    /// <summary>What the slope adds to the flange's thickness at a distance from its tip.</summary>
    internal double TaperAt(double fromTip) => FlangeSlope * (fromTip - FlangeThicknessPosition);
}
