using System.Numerics;

namespace BaustatikFem.IO;

/// <summary>The units, digits and size of figures that suit one section.</summary>
internal sealed class SectionScales(HtmlPage page, SectionProperties section)
{
    private static readonly Vector2 HalfWidth = new(200, 225), FullWidth = new(470, 290);

    public EngineeringUnits Engineering { get; } = EngineeringUnits.ForSection(page.Units, section);

    public DisplayUnit Length => Engineering.Of(PhysicalDimension.Length);

    public DisplayUnit Stress => Engineering.Of(PhysicalDimension.Stress);

    /// <summary>Walls that would be hair-thin at half the width of the page get all of it.</summary>
    public bool IsIntricate => Geometry.MeanWall * SectionSketch.ScaleFor(Geometry, HalfWidth) < 5.2;

    private SectionGeometry Geometry => ((SectionResult)section).Geometry;

    public SectionSketch NewSketch() => new(Geometry, page.View, IsIntricate ? FullWidth : HalfWidth);

    /// <summary>What a caption must add where a coloured figure is not to scale.</summary>
    public RichText Remark(SectionSketch sketch) =>
        sketch.Widening > 0.5 ? page.Words.Say("; walls drawn thicker") : "";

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
