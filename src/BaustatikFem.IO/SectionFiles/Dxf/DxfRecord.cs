using System.Globalization;
using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>The tags from one group code 0 to the next: an entity, a table entry or the head of a block.</summary>
internal sealed class DxfRecord(DxfTag head)
{
    /// <summary>A shorter normal is zero up to round-off, and has no direction. The Z axis is then taken.</summary>
    private const double ShortestNormal = 1e-12;

    private string? layer;

    public string Type { get; } = head.Value.ToUpperInvariant();

    public List<DxfTag> Tags { get; } = [];

    /// <summary>The vertices of a POLYLINE, or the entities of a BLOCK.</summary>
    public List<DxfRecord> Children { get; } = [];

    public string Where => head.Where;

    public string Layer => layer ??= Name(DxfCode.Layer) ?? "0";

    public int Flags => Integer(DxfCode.Flags);

    /// <summary>The Z axis of the entity's own coordinate system.</summary>
    public VectorXYZ Normal
    {
        get
        {
            const int Code = DxfCode.Normal;
            VectorXYZ given = new(Number(Code, 0), Number(YOf(Code), 0), Number(ZOf(Code), 1));
            return given.Length > ShortestNormal ? given.Unit : (0, 0, 1);
        }
    }

    public static double NumberOf(DxfTag tag) => Parsed(tag) ?? throw new InvalidInputException(
        $"{Import.Quoted(tag.Value)} at {tag.Where} is not a number below 1e15. "
        + "Correct it, or save the drawing again.");

    /// <summary>The first value of a group code, if that is a number. It never throws.</summary>
    public double? NumberIfAny(int code) => Tags.Where(tag => tag.Code == code).Select(Parsed).FirstOrDefault();

    public string? Name(int code) =>
        Find(code) is { Value.Length: > 0 } tag ? LayerChoice.Normalised(DxfTags.Unescape(tag.Value)) : null;

    public double Number(int code, double fallback) => Find(code) is { } tag ? NumberOf(tag) : fallback;

    public double Number(int code) =>
        NumberOf(Find(code)
            ?? throw new InvalidInputException(Invariant($"Group code {code} is missing. Save the drawing again.")));

    public int Integer(int code, int fallback = 0) =>
        (int)Math.Clamp(Number(code, fallback), int.MinValue, int.MaxValue);

    public bool Has(int code) => Tags.Exists(tag => tag.Code == code);

    public VectorXYZ Point(int code) => new(Number(code), Number(YOf(code)), Number(ZOf(code), 0));

    public VectorXYZ PointOrOrigin(int code) => new(Number(code, 0), Number(YOf(code), 0), Number(ZOf(code), 0));

    public double[] Numbers(int code) => [.. Tags.Where(tag => tag.Code == code).Select(NumberOf)];

    public VectorXYZ[] Points(int code)
    {
        double[] x = Numbers(code), y = Numbers(YOf(code)), z = Numbers(ZOf(code));
        return y.Length == x.Length && (z.Length == x.Length || z.Length == 0 || z.All(height => height == 0))
            ? [.. x.Select((_, i) => new VectorXYZ(x[i], y[i], i < z.Length ? z[i] : 0))]
            : throw new InvalidInputException("A point lacks a coordinate. Save the drawing again.");
    }

    /// <summary>
    /// Checks that nothing was lost. A count in the file is never used to allocate memory. A count of 0 means that the
    /// file states none.
    /// </summary>
    public void RequireCount(int code, int found, string what)
    {
        if (Number(code, 0) is var stated and not 0 && stated != found)
            throw new InvalidInputException(
                Invariant($"It states {stated} {what}, but holds {found}. Save the drawing again."));
    }

    private static int YOf(int code) => code + DxfCode.OffsetOfY;

    private static int ZOf(int code) => code + DxfCode.OffsetOfZ;

    /// <summary>Some exporters write the decimal comma of their locale.</summary>
    private static double? Parsed(DxfTag tag) =>
        double.TryParse(tag.Value.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            && Math.Abs(value) < Import.MaxCoordinate
            ? value
            : null;

    private DxfTag? Find(int code)
    {
        DxfTag? found = null;
        foreach (var tag in Tags)
        {
            if (tag.Code != code)
                continue;
            if (found?.Value is { } earlier && earlier != tag.Value)
                throw new InvalidInputException(
                    Invariant($"Group code {code} comes a second time at {tag.Where}. Save the drawing again."));
            found = tag;
        }

        return found;
    }
}
