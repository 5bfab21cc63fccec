namespace BaustatikFem;

/// <summary>The part of a taper between two fractions of its length, in one material.</summary>
internal sealed record TaperedSections(Taper Taper, Material Material, bool ShearDeformation) : ISectionDistribution
{
    private double From { get; init; }

    private double Share { get; init; } = 1;

    public bool IsPrismatic => false;

    public SectionStiffness At(double fraction) =>
        new(Taper.Table.PropertiesAt(From + fraction * Share, LeastWarping), Material, ShearDeformation);

    public ISectionDistribution Between(double from, double to) =>
        this with { From = From + from * Share, Share = (to - from) * Share };

    public TaperTerms TermsAt(double fraction, double length) =>
        Taper.Table.TermsAt(From + fraction * Share).Stretched(length / Share);

    /// <summary>
    /// The least Iw / It. A member that warps somewhere must warp everywhere, if only a little, or the warping of one
    /// of its sections would have no stiffness. So the warping length is kept above that which counts as none.
    /// </summary>
    private double LeastWarping { get; } = !Taper.Table.Warps ? 0
        : Math.Pow(2 * SectionStiffness.LeastWarpingLength, 2) * Material.ShearModulus / Material.YoungsModulus
            * new[] { Taper.SectionAt(0), Taper.SectionAt(1) }.Max(end => end.PrincipalAxes.Major / end.Area);
}
