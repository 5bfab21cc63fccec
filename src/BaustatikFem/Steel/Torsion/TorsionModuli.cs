using System.Runtime.CompilerServices;

namespace BaustatikFem;

/// <summary>The torques and the bimoment that cause a largest stress of 1 in a section.</summary>
internal static class TorsionModuli
{
    // The members of a frame share a few sections, and a search of a stress field takes longer than a member's check.
    private static readonly ConditionalWeakTable<SectionResult, Peaks> Known = [];

    /// <summary>
    /// Tt/τt and Tw/τw. The second is null where the section does not warp, and for a hollow section, whose warping
    /// EN 1993-1-1 6.2.7(7) allows to ignore.
    /// </summary>
    public static (Term SaintVenant, Term? Warping) Of(SteelSection section, bool isSlight, CancellationToken token)
    {
        var values = section.Properties;
        bool warps = values.WarpingConstant > 0;
        if (section is { IsHollow: true, Size: { } box })
            return (OfHollowSection(section, box), null);
        if (section is { Kind: ProfileKind.ISection or ProfileKind.Channel, Size: { } d } && warps)
        {
            return (
                Term.Of("I_t", values.TorsionConstant) / Term.Of("t", section.Thickness!.Value),
                Term.Of("I_w", values.WarpingConstant!.Value) * Term.Of("t_f", d.FlangeThickness)
                    / Term.Of("S_ω", SectorialMoment(section, d)));
        }

        if (isSlight || values is not SectionResult analysed)
        {
            var bound = Term.Of("W_t,min", TorsionEstimate.TorsionModulus(section));
            return (bound, warps ? bound : null);
        }

        var peaks = Known.GetValue(analysed, _ => new(
            analysed.Stresses(new() { Torque = 1 }, token).MaxShear.Value,
            warps ? analysed.Stresses(new() { Torque = 1, WarpingTorque = 1 }, token).MaxShear.Value : 0));
        return (Term.Of("W_t,FE", 1 / peaks.SaintVenant), warps ? Term.Of("W_w,FE", 1 / peaks.Warping) : null);
    }

    /// <summary>B/σw = Iw/|ω|max.</summary>
    public static Term OfBimoment(SteelSection section) =>
        Term.Of("I_w", section.Properties.WarpingConstant!.Value) / Term.Of("ω_max", LargestWarping(section));

    private static double LargestWarping(SteelSection section) => section.Properties is SectionResult analysed
        ? analysed.NodalWarping.Max(Math.Abs)
        : TorsionEstimate.LargestWarping(section.Properties);

    /// <summary>
    /// Bredt's 2·Am·t. In a thick tube the stress at the outer face is noticeably higher than that mean.
    /// </summary>
    private static Term OfHollowSection(SteelSection section, ProfileDimensions d)
    {
        if (section.Kind == ProfileKind.Tube)
            return 2 * Term.Of("I_t", section.Properties.TorsionConstant) / Term.Of("d", d.Height);
        double corner = (d.OuterRadius + d.RootRadius) / 2;
        double enclosed = (d.Height - d.FlangeThickness) * (d.Width - d.WebThickness) - (4 - Math.PI) * corner * corner;
        return 2 * Term.Of("A_m", enclosed) * Term.Of("t", Math.Min(d.WebThickness, d.FlangeThickness));
    }

    /// <summary>
    /// The largest Sω = ∫ω·t ds, referred to the thickness of the top flange. Along a flange ω falls linearly from the
    /// tip, with the flange's distance from the shear centre as its slope, so Sω peaks where ω is zero.
    /// </summary>
    private static double SectorialMoment(SteelSection section, ProfileDimensions d)
    {
        double lever = (d.Height + section.WebHeight) / 2, t = d.FlangeThickness;
        if (section.Kind == ProfileKind.ISection)
        {
            // The shear centre divides the distance between the flanges inversely to their second moments.
            double top = t * Math.Pow(d.Width, 3), bottom = d.BottomFlangeThickness * Math.Pow(d.BottomWidth, 3);
            return t * lever / (8 * (top + bottom))
                * Math.Max(bottom * d.Width * d.Width, top * d.BottomWidth * d.BottomWidth);
        }

        // In a channel, ω is zero at the distance e of the shear centre from the web. The web has peaks at its ends
        // and at its middle.
        double b = d.Width - d.WebThickness / 2, e = 3 * b * b * t / (6 * b * t + lever * d.WebThickness);
        double atCorner = lever * t * b * (b - 2 * e) / 4, atMiddle = atCorner - e * lever * lever * d.WebThickness / 8;
        return Math.Max(lever * t * (b - e) * (b - e) / 4, Math.Max(atCorner, -atMiddle) * t / d.WebThickness);
    }

    private sealed record Peaks(double SaintVenant, double Warping);
}
