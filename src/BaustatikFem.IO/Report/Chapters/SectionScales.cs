using System.Numerics;

namespace BaustatikFem.IO;

/// <summary>The units, digits and size of figures that suit one section.</summary>
internal sealed class SectionScales(HtmlPage page, SectionProperties section)
{
    /// <summary>A wall that is thinner than this many pixels cannot show how a stress varies across it.</summary>
    private const double LeastWall = 5.2;

    /// <summary>Widening by less than half a pixel cannot be seen.</summary>
    private const double VisibleWidening = 0.5;

    /// <summary>The room for a section in pixels, at half and at the full width of the page.</summary>
    private static readonly Vector2 HalfWidth = new(200, 225), FullWidth = new(470, 290);

    public EngineeringUnits Engineering { get; } = EngineeringUnits.ForSection(page.Units, section);

    public DisplayUnit Length => Engineering.Of(PhysicalDimension.Length);

    public DisplayUnit Stress => Engineering.Of(PhysicalDimension.Stress);

    /// <summary>Whether the walls are so thin that the section needs the full width of the page.</summary>
    public bool NeedsFullWidth => Geometry.MeanWall * SectionSketch.ScaleFor(Geometry, HalfWidth) < LeastWall;

    private SectionGeometry Geometry => ((SectionResult)section).Geometry;

    public SectionSketch NewSketch() => new(Geometry, page.View, NeedsFullWidth ? FullWidth : HalfWidth);

    /// <summary>What a caption must add where a coloured figure is not to scale.</summary>
    public RichText Remark(SectionSketch sketch) =>
        sketch.Widening > VisibleWidening ? page.Words.Say("; walls drawn thicker") : "";

    public RichText Place(PointYZ point) => Places([point]);

    public RichText Places(IEnumerable<PointYZ> points)
    {
        double size = SectionValue.SizeOf(section) / Length.Size;
        RichText Pair(PointYZ point) =>
            page.Words.Tuple(
                page.Words.Number(point.Y / Length.Size, size), page.Words.Number(point.Z / Length.Size, size));
        return RichText.Join(" \u2002", points.Select(Pair)) + Wording.Suffix(Length);
    }
}
