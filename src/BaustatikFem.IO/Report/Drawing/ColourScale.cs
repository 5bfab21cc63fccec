using System.Drawing;
using System.Numerics;

namespace BaustatikFem.IO;

/// <summary>
/// Bands of values and their colours. Lightness falls steadily with the magnitude of a value, so that the order holds
/// in grey and for colour-blind readers; the sign goes from blue to red.
/// </summary>
internal sealed class ColourScale
{
    /// <summary>With more bands, neighbouring colours could not be told apart in the legend.</summary>
    private const int MostBands = 14;

    /// <summary>A field that varies by less than this share is uniform to the four digits that are shown.</summary>
    private const double Uniform = 1e-4;

    private static readonly int[] Magnitudes = [0xfcf6cf, 0xfbd57f, 0xf5a258, 0xdf6a55, 0xac4573, 0x6b3283];
    private static readonly int[] Positive = [0xfbf3ec, 0xf9c9a6, 0xee9264, 0xd0532f, 0x96200f];
    private static readonly int[] Negative = [0xeef4f9, 0xb3d4ea, 0x6badd6, 0x2f7ab8, 0x10457f];

    private readonly bool isSigned;

    /// <summary>Values are in the unit of the legend. A uniform field has one band.</summary>
    public ColourScale(double min, double max, bool isSigned)
    {
        this.isSigned = isSigned;
        bool isUniform = max - min <= Uniform * Math.Max(Math.Abs(min), Math.Abs(max));
        Levels = isUniform ? [max, max] : Ticks.Around(min, max, MostBands);
    }

    /// <summary>The limits of the bands, ascending.</summary>
    public double[] Levels { get; }

    public int BandCount => Levels.Length - 1;

    public string ColourOf(int band)
    {
        double middle = (Levels[band] + Levels[band + 1]) / 2;
        int[] colours = middle < 0 ? Negative : Positive;
        if (BandCount == 1)
            return Blend(isSigned ? colours : Magnitudes, middle == 0 ? 0 : 0.5);
        return isSigned
            ? Blend(colours, Math.Abs(middle) / Math.Max(-Levels[0], Levels[^1]))
            : Blend(Magnitudes, band / (BandCount - 1.0));
    }

    /// <summary>Draws the legend to the right of all that is on the canvas.</summary>
    public void DrawLegend(Canvas canvas, Wording words, RichText symbol, string unit)
    {
        const float Width = 10, Band = 13, Gap = 10, TextGap = 3, HalfTitle = 14;
        canvas.PlaceLabels();
        Vector2 foot = new(canvas.Bounds.Max.X + Gap, canvas.Bounds.Centre.Y + BandCount * Band / 2 + HalfTitle);
        Vector2 At(float level) => foot + level * Band * Pixels.Up;
        for (int band = 0; band < BandCount; band++)
            canvas.Rectangle(new(At(band + 1), At(band) + Width * Pixels.Right), Pen.Solid(ColourOf(band)));
        canvas.Rectangle(new(At(BandCount), foot + Width * Pixels.Right), Pen.Faint);
        if (BandCount == 1)
            canvas.Text(At(0.5f) + (Width + TextGap) * Pixels.Right, words.Number(Levels[0]), Pixels.Right);
        for (int level = 0; level <= BandCount && BandCount > 1; level++)
            canvas.Text(At(level) + (Width + TextGap) * Pixels.Right, words.Exact(Levels[level]), Pixels.Right);
        canvas.Text(At(BandCount) + new Vector2(-1, -8), unit, new(1, -1));
        canvas.Text(At(BandCount) + new Vector2(-1, -9 - Canvas.LineHeight), symbol, new(1, -1));
    }

    private static string Blend(int[] anchors, double share)
    {
        double place = share * (anchors.Length - 1);
        int index = Math.Min((int)place, anchors.Length - 2);
        var (from, to) = (Color.FromArgb(anchors[index]), Color.FromArgb(anchors[index + 1]));
        int Mixed(byte a, byte b) => (int)Math.Round(double.Lerp(a, b, place - index));
        return $"#{Mixed(from.R, to.R):x2}{Mixed(from.G, to.G):x2}{Mixed(from.B, to.B):x2}";
    }
}
