using static System.FormattableString;

namespace BaustatikFem;

/// <summary>The residual stress at each point of a section, from its pattern and its recognised profile.</summary>
internal sealed class ResidualStressField
{
    // A rolled I has 0.3·235 N/mm² where h / b is above 1.2, and 0.5·235 N/mm² otherwise, whatever its grade.
    private const double NarrowFlanges = 1.2, OfNarrowFlanges = 0.3 * 235, OfWideFlanges = 0.5 * 235;

    // The compression in the walls over the tension at their edges: 0.25·fy against fy at a weld, and 0.2·fy against
    // 0.5·fy at the corner of a hot-finished hollow section.
    private const double WeldedRatio = 0.25, HollowRatio = 0.4, HollowPeak = 0.5;

    // The tension falls to the compression between these multiples of its mean width: 0.075·b and 0.125·b at a weld.
    private const double EndOfPlateau = 0.75, EndOfSlope = 1.25;

    private readonly ProfileDimensions d;
    private readonly Placement placement;
    private readonly PointYZ origin;
    private readonly double middle, peak;
    private readonly bool isBox, isWelded;

    private ResidualStressField(SectionResult outline, RecognisedProfile found, ResidualStress stress, double fy)
    {
        var geometry = found.Profile.Geometry;
        (d, placement, origin) = (found.Profile.Dimensions!, found.Placement, outline.Centroid);
        middle = (geometry.Min.Z + geometry.Max.Z) / 2;
        (isBox, isWelded) = (found.Profile.Kind == ProfileKind.Box, stress.Pattern == ResidualStressPattern.Welded);
        double ofRolled = d.Height > NarrowFlanges * Math.Max(d.Width, d.BottomWidth) ? OfNarrowFlanges : OfWideFlanges;
        peak = stress.Peak ?? (isWelded ? fy : isBox ? HollowPeak * fy : Math.Min(fy, ofRolled));
    }

    /// <summary>The thickest wall, in mm.</summary>
    public double Thickness => Math.Max(d.WebThickness, Math.Max(d.FlangeThickness, d.BottomFlangeThickness));

    /// <summary>Null where the member's section has no residual stresses.</summary>
    /// <param name="bar">The member.</param>
    /// <param name="outline">Its section or, along a taper, one of them.</param>
    /// <exception cref="InvalidInputException">No pattern fits the section, or its peak is above fy.</exception>
    public static ResidualStressField? Of(Bar bar, SectionResult outline)
    {
        static ResidualStress? Given(SectionProperties? section) => (section as SectionResult)?.Section.ResidualStress;
        if ((Given(bar.Member.Section) ?? Given(bar.Member.EndSection)) is not { } stress)
            return null;
        InvalidInputException Refusal(string cause) => new($"{bar.Label}: {cause}") { Subject = bar.Subject };
        if (bar.Taper is not null && Given(bar.Member.EndSection) is { } other && other != stress)
            throw Refusal("its two sections have different residual stresses. Give both the same, or only one any.");
        var found = outline.HasSeveralMaterials ? null : ProfileRecognition.Of(outline.Section);
        if (found is not { Profile.Kind: ProfileKind.ISection or ProfileKind.Box })
        {
            throw Refusal(
                "residual stresses are known for I-sections and rectangular hollow sections of one material only. "
                + "Leave them out, and allow for them by a larger bow.");
        }

        var law = FibreLaw.Of(bar.Material.Law!);
        double fy = law.LinearRange * law.Modulus;
        ResidualStressField field = new(outline, found, stress, fy);

        // A strength that is found from a strain and a modulus has their round-off.
        const double RoundOff = 1e-9;
        return field.peak <= fy * (1 + RoundOff) && fy > 0
            ? field
            : throw Refusal(
                Invariant($"a residual stress of {field.peak:G4} N/mm² is above the {fy:G4} N/mm² up to which its ")
                + "material is elastic in tension and in compression. Lower it, or check its unit.");
    }

    /// <summary>
    /// The stresses of fibres. Each plate of the pattern is in equilibrium, but fillets and corners are not. So the
    /// larger of tension and compression is scaled down to the other.
    /// </summary>
    public double[] On(Fibre[] fibres)
    {
        double[] stresses = Array.ConvertAll(fibres, fibre => peak * ShapeAt(fibre.Position));
        double Sum(int sign) => stresses.Zip(fibres, (stress, fibre) => Math.Max(0, sign * stress) * fibre.Area).Sum();
        double tension = Sum(1), compression = Sum(-1), least = Math.Min(tension, compression);
        return Array.ConvertAll(stresses, stress =>
            stress == 0 ? 0 : stress * least / (stress > 0 ? tension : compression));
    }

    /// <summary>The stress over the peak.</summary>
    private double ShapeAt(PointYZ fromCentroid)
    {
        var moved = fromCentroid + origin - placement.Shift;
        double y = Math.Abs(moved.Dot(placement.AxisY)), z = moved.Dot(placement.AxisZ) - middle;
        double top = d.Height / 2 - d.FlangeThickness, bottom = d.BottomFlangeThickness - d.Height / 2;
        double alongWeb = Math.Min(top - z, z - bottom) / (top - bottom);
        double halfWidth = (z > 0 ? d.Width : d.BottomWidth) / 2;
        if (isBox)
            return InWall(Math.Max(alongWeb, (halfWidth - d.WebThickness - y) / (2 * (halfWidth - d.WebThickness))));

        // A sloping flange is thicker than tf toward the web.
        bool isInWeb = alongWeb > 0 && y < d.WebThickness / 2 + d.RootRadius;
        return InWall(isInWeb ? alongWeb : y / (2 * halfWidth));
    }

    /// <summary>
    /// The shape at a distance from the nearest weld, corner or junction, as a share of the wall's width.
    /// </summary>
    private double InWall(double distance)
    {
        if (!isWelded && !isBox)
            return Math.Clamp(1 - 4 * distance, -1, 1);
        double ratio = isWelded ? WeldedRatio : HollowRatio, balancingWidth = ratio / (1 + ratio) / 2;
        double fall = (distance / balancingWidth - EndOfPlateau) / (EndOfSlope - EndOfPlateau);
        return double.Lerp(1, -ratio, Math.Clamp(fall, 0, 1));
    }
}
