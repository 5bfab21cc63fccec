namespace BaustatikFem.IO;

/// <summary>The midline model over the outline, with its nodes and the thicknesses of its walls.</summary>
internal static class MidlineFigure
{
    /// <summary>With more walls than this, each thickness is written once, at its longest wall.</summary>
    private const int MostLabelledWalls = 12;

    /// <summary>In pixels. A shorter wall has no room for a label, and the dots at its ends would hide it.</summary>
    private const float ShortestLabelled = 12;

    private const float NodeRadius = 1.6f;

    public static Canvas Draw(SectionSketch sketch, MidlineModel model, Wording words, DisplayUnit length)
    {
        sketch.Fill(words);
        Pen pen = new(Pen.Red, 0.9f);
        var path = model.Plates.Aggregate(
            new SvgPath(), (plates, plate) => plates.Add([sketch.At(plate.From), sketch.At(plate.To)]));
        sketch.Canvas.Draw(path, pen);

        Wall[] walls =
        [
            .. model.Walls.Where(wall => wall.Length * sketch.Scale >= ShortestLabelled)
                .OrderByDescending(wall => wall.Length),
        ];
        foreach (var node in walls.SelectMany(wall => new[] { wall.From, wall.To }).Distinct())
            sketch.Canvas.Dot(sketch.At(node), Pen.Red, NodeRadius);

        HashSet<string> labelled = [];
        foreach (var wall in walls)
        {
            // Three digits are what a drawing gives of a thickness.
            var text = words.Typeset(new Digits(3).Of(wall.Thickness / length.Size));
            if (!labelled.Add(text.ToString()) && walls.Length > MostLabelledWalls)
                continue;
            var middle = sketch.At(wall.Midline.Middle);
            var outward = sketch.Along(wall.Midline.Direction.Left).Toward(middle);
            var onFace = middle + (float)(wall.Thickness / 2 * sketch.Scale) * outward;
            sketch.Canvas.Label(onFace, text, outward, Pen.Red, isOptional: true);
        }

        sketch.DrawDirections();
        sketch.Canvas.Key(words.Say("midline"), pen);
        return sketch.Canvas;
    }
}
