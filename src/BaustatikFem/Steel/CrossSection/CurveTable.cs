using static BaustatikFem.BucklingCurve;

namespace BaustatikFem;

/// <summary>The buckling curve of a section. Null where the code's rule for it is not known.</summary>
internal static class CurveTable
{
    public static BucklingCurve? Flexural(DesignCode code, SteelSection section, Material material, bool aboutY)
    {
        // The curves of these depend on how they were made, which the user must then say.
        if ((section.IsHollow || section.Kind == ProfileKind.ISection) && !section.IsFabricationKnown)
            return null;
        var curves = code == DesignCode.Sia263 ? Sia(section) : Eurocode(section, material == Steel.S460);
        return aboutY ? curves?.Y : curves?.Z;
    }

    /// <summary>
    /// EN 1993-1-1 Tables 6.4 and 6.5; SIA 263 has αD = 0.21 for rolled and 0.49 for welded sections.
    /// </summary>
    public static BucklingCurve? LateralTorsional(DesignCode code, SteelSection section, bool forRolledSections)
    {
        if (code == DesignCode.Sia263)
            return section.Fabrication switch { Fabrication.Rolled => A, Fabrication.Welded => C, _ => null };
        if (section is not { Kind: ProfileKind.ISection, Major.IsOwnY: true, Size: { } d })
            return D;

        // With h/b above 2, the tables give the next lower curve.
        var ofWideSection = section.Fabrication == Fabrication.Welded ? C : forRolledSections ? B : A;
        return d.Height <= 2 * Math.Min(d.Width, d.BottomWidth) ? ofWideSection : ofWideSection + 1;
    }

    /// <summary>EN 1993-1-1 Table 6.2. Thicknesses are in mm.</summary>
    private static (BucklingCurve Y, BucklingCurve Z)? Eurocode(SteelSection section, bool isS460) => section switch
    {
        { Kind: ProfileKind.ISection, Fabrication: Fabrication.Rolled, Size: { } d } =>
            RolledI(d.Height / Math.Max(d.Width, d.BottomWidth), section.Thickness!.Value, isS460),
        { Kind: ProfileKind.ISection } => section.Thickness <= 40 ? (B, C) : (C, D),
        { IsHollow: true, Fabrication: Fabrication.HotFinished } => isS460 ? (A0, A0) : (A, A),
        { IsHollow: true, Fabrication: Fabrication.Welded } or { Kind: ProfileKind.Angle } => (B, B),
        { IsHollow: true } or { IsSolid: true } => (C, C),
        { Kind: ProfileKind.Channel or ProfileKind.Tee } or { Kind: ProfileKind.LippedChannel, Size.Lip: 0 } => (C, C),
        _ => null,
    };

    /// <summary>SIA 263 measures the depth between the middles of the flanges.</summary>
    private static (BucklingCurve Y, BucklingCurve Z)? Sia(SteelSection section) => section switch
    {
        { Fabrication: Fabrication.Welded } => null,
        { Kind: ProfileKind.ISection, Size: { } d } => RolledI(
            (d.Height - d.FlangeThickness) / Math.Max(d.Width, d.BottomWidth), section.Thickness!.Value, isS460: false),
        { IsHollow: true, Fabrication: Fabrication.HotFinished } => (A, A),
        { IsHollow: true } or { IsSolid: true } or { Kind: ProfileKind.Channel } => (C, C),
        _ => null,
    };

    /// <summary>The rows of Table 6.2 for rolled I-sections, by h/b and the thickness of the flange.</summary>
    private static (BucklingCurve Y, BucklingCurve Z) RolledI(double aspect, double thickness, bool isS460) =>
        (aspect, thickness) switch
        {
            ( > 1.2, <= 40) => isS460 ? (A0, A0) : (A, B),
            (_, <= 100) => isS460 ? (A, A) : (B, C),
            _ => isS460 ? (C, C) : (D, D),
        };
}
