namespace BaustatikFem.IO;

/// <summary>Which one-way members and supports act in a load case, in words and as a figure.</summary>
internal static class OneWayBlock
{
    public static void Write(HtmlPage page, FrameResult result)
    {
        if (!Contact.AnyIn(result.Frame))
            return;
        var words = page.Words;
        page.Paragraph(
            OneWayOutput.Slack(result) is { } slack ? words.Say("Slack members: {0}.", slack)
            : OneWayOutput.HasMembers(result.Frame) ? words.Say("No member is slack.") : "",
            OneWayOutput.Lifted(result) is { } lifted ? words.Say("Lifted supports: {0}.", lifted)
            : OneWayOutput.HasSupports(result.Frame) ? words.Say("No support has lifted.") : "",
            words.Say("All results in this chapter refer to that state."));
    }

    /// <summary>No figure where everything acts.</summary>
    public static IEnumerable<Figure> Figures(Wording words, FrameResult result)
    {
        if (result.SlackMembers.Count + result.LiftedSupports.Count == 0)
            yield break;
        var frame = result.Frame;
        FrameSketch sketch = new(frame, Projection.For(frame, []));
        SvgPath acting = new(), slack = new();
        foreach (var member in frame.Members)
            (result.Members[member.Name].IsSlack ? slack : acting).Add([sketch.At(member.From), sketch.At(member.To)]);
        sketch.Canvas.Draw(acting, new(Pen.Ink, sketch.IsLarge ? 0.7f : 1.8f));
        sketch.Canvas.Draw(slack, new(Pen.Red, 1, "4 3"));
        new SupportSymbols(sketch).Draw();
        foreach (string node in result.LiftedSupports.Keys)
        {
            sketch.Canvas.Dot(sketch.At(node), Pen.Red);
            sketch.Canvas.Label(sketch.At(node), words.Say("lifted"), Pixels.Up, Pen.Red, isOptional: sketch.IsLarge);
        }

        yield return new("state", words.Say("Slack members (dashed) and lifted supports"), sketch.WithAxes());
    }

    public static RichText Describe(Wording words, AxialForceKind? only) => only switch
    {
        AxialForceKind.Tension => words.Say("tension only"),
        AxialForceKind.Compression => words.Say("compression only"),
        _ => "",
    };
}
