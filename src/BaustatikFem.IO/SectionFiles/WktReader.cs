using System.Text.RegularExpressions;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>
/// Well-known text: polygons one after another, also within the quoted cells that GIS programs export.
/// </summary>
internal static partial class WktReader
{
    /// <summary>
    /// A collection of multipolygons needs four levels. The limit protects the recursive parser's stack.
    /// </summary>
    private const int MaxDepth = 16;

    public static bool HoldsGeometry(string text) => GeometryStart().IsMatch(text);

    public static ImportedSection Read(string text, Import import)
    {
        import.ChooseUnit(null, "");
        Outline.RequireFewVertices(Math.Max(text.AsSpan().Count(','), text.AsSpan().Count('(')));
        text = Comment().Replace(text, "").Replace('\u00A0', ' ').Replace('−', '-');
        List<Geometry> geometries = [];
        int end = 0;
        for (var start = GeometryStart().Match(text); start.Success; start = GeometryStart().Match(text, end))
        {
            RequireNoCoordinates(text, end, start.Index);
            end = EndOfBrackets(text, start.Index);
            geometries.Add(Parse(text, start.Index, end));
        }

        RequireNoCoordinates(text, end, text.Length);
        return import.Finish(WithoutSlivers(PolygonSections.Regions(geometries), import));
    }

    /// <summary>Repairs rings that cross themselves within the joining distance, as in a drawing.</summary>
    private static List<Region> WithoutSlivers(List<Region> regions, Import import)
    {
        var bounds = regions.Aggregate(Box.Empty, (box, region) => box.With(region.Outline.Bounds));
        var tolerance = DrawingTolerances.For(bounds, import);
        List<Outline> Parts(Outline ring)
        {
            ClosedLoop loop = new(Stroke.Through(ring.ToArcs(0), isClosed: true), null, tolerance, import);
            var parts = new SelfCrossings(tolerance, import).Repaired(loop);
            return parts.Contains(loop) ? [ring] : parts.ConvertAll(part => part.ToOutline());
        }

        return [.. regions.SelectMany(region =>
        {
            var (shell, holes) = (Parts(region.Outline), region.Holes.SelectMany(Parts).ToList());
            if (shell.Count == 1 && holes.Count == region.Holes.Count)
                return [new Region(shell[0], holes)];

            // A ring has fallen into several loops, which are nested anew.
            return new LoopNesting(tolerance, import).Regions(shell.Concat(holes).Select(loop =>
                new ClosedLoop(Stroke.Through(loop.ToArcs(0), isClosed: true), null, tolerance, import)));
        })];
    }

    private static Geometry Parse(string text, int start, int end)
    {
        string geometry = text[start..end];
        if (CurvedType().Match(geometry) is { Success: true } curved)
            throw Refusal(
                text,
                start,
                $"{curved.Value} is not read. Export the section as a POLYGON, or as DXF to keep its arcs.");

        // The parser takes # and quotes for the start of comments and strings, and fails on letters outside ASCII.
        if (ForeignCharacter().Match(geometry) is { Success: true } foreign)
            throw Refusal(
                text, start + foreign.Index, $"{Import.Quoted(foreign.Value)} is not allowed in WKT. Remove it.");
        try
        {
            return new WKTReader().Read(geometry);
        }
        catch (Exception failure)
            when (failure is ParseException or ArgumentException or FormatException or OverflowException or IOException)
        {
            throw Refusal(text, start, $"The geometry is not valid WKT ({Excerpt.Of(failure.Message, 120)}). "
                + "Write it as POLYGON ((0 0, 7.5 0, 0 4, 0 0)): "
                + "with decimal points, and each ring's first point again at its end.");
        }
    }

    /// <summary>
    /// Brackets outside every geometry are the remains of a damaged one, such as a hole after a stray bracket.
    /// </summary>
    private static void RequireNoCoordinates(string text, int start, int end)
    {
        if (StrayCoordinates().Match(text, start, end - start) is { Success: true } stray)
            throw Refusal(
                text,
                stray.Index,
                $"{Import.Quoted(text[stray.Index..end])} belongs to no POLYGON. Check its keyword and brackets.");
    }

    private static int EndOfBrackets(string text, int start)
    {
        for (int at = start, depth = 0; at < text.Length; at++)
        {
            if (text[at] == '(' && ++depth > MaxDepth)
                throw Refusal(
                    text, at, Invariant($"Brackets are nested more than {MaxDepth} deep. Give one MULTIPOLYGON."));
            if (text[at] == ')' && --depth == 0)
                return at + 1;
        }

        throw Refusal(text, start, "A bracket is never closed. The file may be cut off.");
    }

    private static InvalidInputException Refusal(string text, int at, string cause) =>
        new(Invariant($"Line {text.AsSpan(0, at).Count('\n') + 1}: {cause}"));

    [GeneratedRegex(
        @"\b((MULTI|CURVE)?POLYGON|GEOMETRYCOLLECTION|MULTISURFACE|(MULTI)?LINESTRING|LINEARRING)"
        + @"(?>\s*)(ZM|Z|M)?(?>\s*)\("
        + @"(?=(?>\s*)([-+.0-9(]|[A-Z]{5,20}(?>\s*)(ZM|Z|M)?(?>\s*)(\(|EMPTY)|EMPTY))",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex GeometryStart();

    [GeneratedRegex(
        "CURVEPOLYGON|MULTISURFACE|CIRCULARSTRING|COMPOUNDCURVE",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex CurvedType();

    [GeneratedRegex(@"\((?>\s*)(\(|[-+.0-9]+\s+[-+.0-9])|[0-9](?>\s*)\)(?>\s*)\)")]
    private static partial Regex StrayCoordinates();

    [GeneratedRegex(@"[^-+.,()0-9A-Za-z \t\r\n]")]
    private static partial Regex ForeignCharacter();

    [GeneratedRegex(@"^[ \t]*(#|//|--)[^\r\n]*", RegexOptions.Multiline)]
    private static partial Regex Comment();
}
