namespace BaustatikFem.IO;

/// <summary>The frame with each member in the colour of its governing utilisation.</summary>
internal static class UtilisationFigure
{
    /// <summary>In a large frame, only so many of the most critical members are labelled.</summary>
    private const int MostLabelledIfLarge = 8;

    /// <summary>Above this utilisation, a member has little reserve and is drawn to stand out.</summary>
    private const double High = 0.8;

    public static Canvas Draw(EnvelopeSummary summary, Wording words) =>
        Draw(summary.Result.Frame, ValuesOf(summary), words, viewport: null);

    public static IEnumerable<(Member, double?)> ValuesOf(EnvelopeSummary summary) =>
        summary.Checked.Select(member => (member.Member, member.Check!.Utilisation));

    /// <summary>A member without a utilisation is one that the check does not cover.</summary>
    public static Canvas Draw(
        Frame frame, IEnumerable<(Member Member, double? Utilisation)> values, Wording words, Viewport? viewport)
    {
        var ranked = values.OrderByDescending(item => item.Utilisation).ToList();
        FrameSketch sketch = new(frame, Projection.For(frame, []), viewport: viewport);
        sketch.DrawSystem(Pen.Faint, showsSupports: !sketch.IsLarge);
        (RichText Meaning, Pen Pen, Func<double?, bool> Holds)[] bands =
        [
            (words.Say("up to {0}", High), new(Pen.Green, 1.1f), value => value <= High),
            (words.Say("{0} to {1}", High, 1), new(Pen.Blue, 2), value => value is > High and <= 1),
            (words.Say("not covered"), new(Pen.Red, 1.4f, Pen.Dashed), value => value is null),
            (words.Say("FAILS"), new(Pen.Red, 2.8f), value => value > 1),
        ];
        foreach (var (meaning, pen, holds) in bands)
        {
            Member[] members = [.. ranked.Where(item => holds(item.Utilisation)).Select(item => item.Member)];
            if (members.Length == 0)
                continue;
            SvgPath lines = new();
            foreach (var member in members)
                lines.Add([sketch.At(member.From), sketch.At(member.To)]);
            sketch.Canvas.Draw(lines, pen);
            sketch.Canvas.Key(meaning, pen);
        }

        var covered = ranked.FindAll(member => member.Utilisation is not null);
        foreach (var member in sketch.IsLarge ? covered.Take(MostLabelledIfLarge) : covered)
        {
            var along = (sketch.At(member.Member.To) - sketch.At(member.Member.From)).Unit();
            sketch.Canvas.Label(
                sketch.At(member.Member, sketch.LengthOf(member.Member) / 2),
                words.Typeset(NumberFormats.Utilisation(member.Utilisation!.Value)),
                new(along.Y, -along.X), Pen.Ink, isOptional: member != covered[0]);
        }

        return sketch.WithAxes();
    }
}
