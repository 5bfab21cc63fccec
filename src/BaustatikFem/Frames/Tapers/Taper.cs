using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace BaustatikFem;

/// <summary>
/// The sections between two profiles of one kind, whose dimensions all vary linearly. A place is given as a fraction of
/// the length, from 0 at the start to 1 at the end.
/// </summary>
internal sealed class Taper
{
    // Beyond this ratio of a dimension at the two ends, a member all but ends in a point.
    private const double LargestRatio = 100;

    // Each analysed section keeps its meshes. This many serve the search for a member's stresses in all load cases.
    private const int MostKept = 128;

    // Analysing the sections takes most of the time, so members and frames with the same two sections share a taper.
    private static readonly ConditionalWeakTable<SectionResult, ConditionalWeakTable<SectionResult, Taper>> Known = [];

    private readonly SectionResult start, end;
    private readonly Profile first, last;
    private readonly ConcurrentDictionary<double, SectionResult> analysed = [];

    private Taper(SectionResult start, SectionResult end) =>
        (this.start, this.end, first, last) = (start, end, (Profile)start.Section, (Profile)end.Section);

    /// <summary>The ratio of end to start of the dimension that changes most.</summary>
    public double Ratio => Sizes(first.Dimensions!).Zip(Sizes(last.Dimensions!))
        .Where(size => size.First > 0).Select(size => size.Second / size.First)
        .MaxBy(ratio => Math.Abs(Math.Log(ratio)));

    /// <summary>How far the face that is most inclined moves outward or inward from end to end.</summary>
    public double LargestRise
    {
        get
        {
            var (low, high) = (end.Geometry.Min - start.Geometry.Min, end.Geometry.Max - start.Geometry.Max);
            return new[] { low.Y, low.Z, high.Y, high.Z }.Max(Math.Abs);
        }
    }

    /// <summary>The section values as smooth functions of the place.</summary>
    public TaperTable Table => field ??= new(this);

    /// <summary>The taper of a member; null if it has no end section, or one with the same dimensions.</summary>
    /// <exception cref="InvalidInputException">No taper leads from its section to its end section.</exception>
    public static Taper? Of(Member member)
    {
        if (member.EndSection is null || member.EndSection == member.Section)
            return null;
        InvalidInputException Refusal(string cause) =>
            new($"Member '{member.Name}' is tapered, but {cause}") { Subject = new() { Member = member.Name } };
        if (member.Section is not SectionResult { Section: Profile { Dimensions: { } from } first } start
            || member.EndSection is not SectionResult { Section: Profile { Dimensions: { } to } last } end)
        {
            throw Refusal(
                "one of its sections has no dimensions that could vary. Give it two shapes or catalogue profiles, "
                + "not table values, plates or outlines. To turn them, roll the member.");
        }

        if (first.Kind != last.Kind || from.Lip > 0 != to.Lip > 0)
            throw Refusal($"its sections {first.Name} and {last.Name} are of two kinds. Give it two of one kind.");
        if (member.Material is null && end.Material is not null && end.Material != start.Material)
            throw Refusal("its two sections have different materials. Give the member one material.");
        if (from == to)
            return null;
        var taper = Known.GetOrCreateValue(start).GetValue(end, _ => new(start, end));
        return taper.Ratio is >= 1 / LargestRatio and <= LargestRatio
            ? taper
            : throw Refusal($"a dimension changes by a factor of over {LargestRatio}. Check the units of both.");
    }

    /// <summary>The analysed section at a place. Its <see cref="SectionResult.Section"/> is a profile.</summary>
    public SectionResult SectionAt(double fraction, CancellationToken token = default)
    {
        if (fraction is <= 0 or >= 1)
            return fraction <= 0 ? start : end;
        if (analysed.TryGetValue(fraction, out var known))
            return known;
        if (analysed.Count >= MostKept)
            analysed.Clear();
        return analysed.GetOrAdd(fraction, ProfileAt(fraction).Analyse(cancellationToken: token));
    }

    /// <summary>
    /// How far the centroid of a section lies from the straight line between those of the two ends. The edges of the
    /// member are straight, so with unequal flanges the line of centroids is slightly curved.
    /// </summary>
    public PointYZ CentroidOffset(SectionResult section, double fraction) =>
        Between(Middle(first), Middle(last), fraction) - Middle(section.Section);

    /// <summary>
    /// What the section coordinates of a point on a straight edge differ by from those interpolated between the ends.
    /// They start at the centroid, so this is the opposite of its offset. It is zero for sections that form no taper.
    /// </summary>
    public static PointYZ CentroidShift(Section start, Section end, double fraction) =>
        start is Profile { Dimensions: not null } first && end is Profile { Dimensions: not null } last
            && first.Kind == last.Kind && fraction is > 0 and < 1
            ? Middle(ShapeBetween(first, last, fraction)) - Between(Middle(first), Middle(last), fraction)
            : default;

    /// <inheritdoc cref="InclinedWalls.Strain"/>
    public (PointYZ Bending, double Warping) StrainOfTwist(double fraction) =>
        first.Midline is { CellCount: 0 } open ? InclinedWalls.Strain(open, last.Midline!, fraction) : default;

    /// <summary>(b′ / b, h′ / h) per unit of the fraction, where h lies between the middles of the flanges.</summary>
    public PointYZ GrowthAt(double fraction)
    {
        static PointYZ Size(ProfileDimensions d) =>
            new(Math.Max(d.Width, d.BottomWidth), d.Height - (d.FlangeThickness + d.BottomFlangeThickness) / 2);
        PointYZ from = Size(first.Dimensions!), to = Size(last.Dimensions!), size = Between(from, to, fraction);
        return new((to.Y - from.Y) / size.Y, (to.Z - from.Z) / size.Z);
    }

    public static PointYZ Between(PointYZ from, PointYZ to, double fraction) => from + fraction * (to - from);

    private static double[] Sizes(ProfileDimensions d) =>
        [d.Height, d.Width, d.WebThickness, d.FlangeThickness, d.BottomWidth, d.BottomFlangeThickness];

    private static PointYZ Middle(Section section) => (section.Geometry.Min + section.Geometry.Max) / 2;

    private static Profile ShapeBetween(Profile first, Profile last, double fraction)
    {
        double At(Func<ProfileDimensions, double> size) =>
            size(first.Dimensions!) + fraction * (size(last.Dimensions!) - size(first.Dimensions!));
        ProfileDimensions dimensions =
            new(At(d => d.Height), At(d => d.Width), At(d => d.WebThickness), At(d => d.FlangeThickness))
            {
                BottomWidth = At(d => d.BottomWidth),
                BottomFlangeThickness = At(d => d.BottomFlangeThickness),
                RootRadius = At(d => d.RootRadius),
                ToeRadius = At(d => d.ToeRadius),
                OuterRadius = At(d => d.OuterRadius),
                Lip = At(d => d.Lip),
                FlangeSlope = At(d => d.FlangeSlope),
                FlangeThicknessPosition = At(d => d.FlangeThicknessPosition),
            };

        // An open section whose ends were made in different ways can only have been welded.
        var fabrication = first.Fabrication == last.Fabrication ? first.Fabrication
            : first.Midline?.CellCount == 0 ? Fabrication.Welded
            : Fabrication.Unknown;
        return Profile.Create($"{first.Name} to {last.Name}", first.Kind, dimensions, fabrication);
    }

    /// <summary>The profile at a place, with the named points and cuts that both ends have.</summary>
    private Section ProfileAt(double fraction)
    {
        Section profile = ShapeBetween(first, last, fraction);
        if (first.Material is { } material)
            profile = profile.WithMaterial(material);
        if (first.Points.Count + first.Cuts.Count == 0)
            return profile;

        var shift = CentroidShift(first, last, fraction);
        PointYZ Moved(PointYZ from, PointYZ to) => Between(from, to, fraction) + shift;
        foreach (var (name, point) in first.Points.Where(point => last.Points.ContainsKey(point.Key)))
            profile = profile.WithPoint(name, Moved(point, last.Points[name]));
        foreach (var (name, cut) in first.Cuts.Where(cut => last.Cuts.ContainsKey(cut.Key)))
            profile = profile.WithCut(name, Moved(cut.From, last.Cuts[name].From), Moved(cut.To, last.Cuts[name].To));
        return profile;
    }
}
