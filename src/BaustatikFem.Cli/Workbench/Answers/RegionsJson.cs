using System.Diagnostics;
using System.Text.Json.Nodes;

namespace BaustatikFem.Cli.Workbench;

/// <summary>A section as outlines with their holes, in the form of a model file. These can be edited.</summary>
internal static class RegionsJson
{
    /// <summary>The digits of the section's size that are kept. Round-off would clutter the table.</summary>
    private const int KeptDigits = 11;

    public static JsonArray Of(Section section, CancellationToken cancellation)
    {
        var loops = section.GetOutlines(cancellation);
        var size = section.Geometry.Max - section.Geometry.Min;
        int decimals = Math.Clamp(KeptDigits - (int)Math.Ceiling(Math.Log10(size.Length)), 0, 15);
        JsonArray Loop(SectionOutline loop) => AnswerJson.List(loop.Vertices.Select(vertex => new JsonArray(
            Math.Round(vertex.Y, decimals) + 0, Math.Round(vertex.Z, decimals) + 0,
            Math.Round(vertex.Bulge, KeptDigits + 1) + 0)));

        SectionOutline[] outlines = [.. loops.Where(loop => !loop.IsHole)];
        var holes = loops.Where(loop => loop.IsHole).ToLookup(OwnerAmong(outlines));
        return AnswerJson.List(outlines.Select(outline => new JsonObject
        {
            ["outline"] = Loop(outline),
            ["holes"] = AnswerJson.List(holes[outline].Select(Loop)),
        }));
    }

    /// <summary>A hole belongs to the smallest outline that encloses it. Islands lie within it.</summary>
    private static Func<SectionOutline, SectionOutline> OwnerAmong(SectionOutline[] outlines)
    {
        if (outlines is [var only])
            return _ => only;
        static SectionGeometry Filled(SectionOutline loop) => new Section(new Outline(loop.Vertices)).Geometry;
        var filled = outlines.ToDictionary(outline => outline, Filled);
        return hole =>
        {
            var inside = Filled(hole);
            var around = outlines.Where(outline => filled[outline].Area > inside.Area
                && hole.Vertices.All(vertex => filled[outline].Contains(vertex.Point)));
            return around.MinBy(outline => filled[outline].Area)
                ?? throw new UnreachableException("A hole lies in no outline.");
        };
    }
}
