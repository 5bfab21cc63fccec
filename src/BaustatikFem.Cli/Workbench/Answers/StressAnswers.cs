using System.Text.Json.Nodes;
using BaustatikFem.IO;
using static BaustatikFem.Cli.Workbench.AnswerJson;

namespace BaustatikFem.Cli.Workbench;

/// <summary>The part "Stresses": a section under the one set of forces of its model.</summary>
internal sealed class StressAnswers
{
    private readonly Question question;
    private readonly SectionResult section;
    private readonly StressSummary stresses;
    private readonly HtmlPage page;
    private readonly SectionScales scales;

    public StressAnswers(Question question, ModelSectionResult result)
    {
        (this.question, section, page) = (question, result.Analysis!, question.NewPage());
        stresses = result.Summaries.Values.FirstOrDefault() ?? throw Question.Lacks("forces");
        scales = new(page, section);
        page.Warnings.AddRange([.. question.Model.Warnings, .. result.Warnings]);
    }

    private Wording Words => page.Words;

    private SectionForces Forces => stresses.Forces;

    private StressBlock Block => new(page, section, stresses, "stresses");

    /// <summary>The picture of one field, what the page needs to draw on it, and the values beside it.</summary>
    public JsonObject Picture()
    {
        string[] fields = [.. Fields()];
        string field = fields.Contains(question.Text("field")) ? question.Text("field")! : fields[0];
        var (caption, sketch) = Draw(field);
        StressTables tables = new(page, section, stresses);
        tables.Write();
        var cuts = tables.CompareCuts();
        var axis = Forces.Bimoment == 0 ? section.Geometry.NeutralAxis(Forces) : null;
        return new()
        {
            ["html"] = WithWarnings(page),
            ["fields"] = Texts(fields),
            ["field"] = field,
            ["picture"] = AnswerJson.Picture(new(field, caption, sketch.Canvas)),
            ["scale"] = sketch.Scale,
            ["middle"] = Point(SectionSketch.MiddleOf(section.Geometry)),
            ["centroid"] = Point(section.Centroid),
            ["loadPoint"] = stresses.Eccentricity is { } offset ? Point(section.Centroid + offset) : null,
            ["neutralAxis"] = axis is var (through, along) ? new JsonArray(Point(through), Point(along)) : null,
            ["cuts"] = cuts,
        };
    }

    /// <summary>The report's figures of these stresses, and their hand calculation.</summary>
    public JsonObject Details()
    {
        page.Chapter(Words.Say("Stresses"));
        Block.Write();
        ComparisonRow[] rows =
        [
            .. HandComparison.Of(section, [new("", Forces)], question.Cancellation),
            .. stresses.FurtherRows(section, ""),
        ];
        HandChapters.WriteComparison(page, Words.Say("Section"), rows, scales.Engineering, _ => Words.Say("Stresses"));
        HandChapters.WriteSteps(page);
        return new() { ["html"] = page.Body };
    }

    /// <summary>
    /// The stresses under the pointer, or only whether a line from there meets the section. There is no point if not.
    /// </summary>
    public JsonObject AtPoint()
    {
        var (y, z) = question.Pair("at") ?? throw Question.Lacks("a point");
        if (question.Pair("to") is var (endY, endZ))
        {
            // The library refuses a cut that misses.
            stresses.Field.MeanShearAcross(new((y, z), (endY, endZ)));
            return new() { ["at"] = Point((y, z)) };
        }

        if (InMaterial((y, z), question.Number("reach") ?? 0) is not { } point)
            return new() { ["at"] = null };
        var stress = StressSummary.StressAt(stresses.Field, point, question.Cancellation);
        double largest = stresses.Field.MaxVonMises.Value;
        RichText[] Row(NumberValue<PointStress> value) =>
            [RichText.Symbol(value.Symbol!), Words.Quantity(value.Read(stress), scales.Stress, largest)];
        List<RichText[]> rows = [.. StressValues.AtPoint.Where(value => !value.Dimension.IsAngle).Select(Row)];
        if (question.Text("field") == "warping")
        {
            var unit = scales.Engineering.Of(PhysicalDimension.Area);
            rows = [[RichText.Symbol("ω"), Words.Quantity(section.WarpingAt(point, question.Cancellation), unit)]];
        }

        page.Table(scales.Place(point), "sr", [], rows);
        return new() { ["at"] = Point(point), ["html"] = page.Body };
    }

    /// <summary>
    /// A corner or an edge attracts the pointer, since the stresses are largest there and thin walls are hard to hit.
    /// </summary>
    private PointYZ? InMaterial(PointYZ pointer, double reach)
    {
        var geometry = section.Geometry;
        PointYZ? Nearest(IEnumerable<PointYZ> points) => points.Where(point => (point - pointer).Length <= reach)
            .OrderBy(point => (point - pointer).Length).Cast<PointYZ?>().FirstOrDefault();

        var edges = geometry.Edges.Select(edge => edge.Shape);
        return Nearest(edges.Select(edge => edge.Start))
            ?? (geometry.Contains(pointer) ? pointer : Nearest(edges.Select(edge => edge.Nearest(pointer))));
    }

    /// <summary>The fields that are not zero throughout.</summary>
    private IEnumerable<string> Fields()
    {
        if (Block.HasNormalStress)
            yield return "sigma";
        if (Block.HasShear)
            yield return "tau";
        if (Block.HasNormalStress || Block.HasShear)
            yield return "von-mises";
        if (section.WarpingConstant > 0)
            yield return "warping";
        yield return "mesh";
    }

    private (RichText Caption, SectionSketch Sketch) Draw(string field)
    {
        SectionSketch NewSketch() => new(section.Geometry, page.View, question.Room);
        if (field == "mesh")
        {
            var mesh = NewSketch();
            MeshFigures.Mesh(mesh, section);
            return (Words.Say("Mesh of {0} six-node triangles", section.ElementCount), mesh);
        }

        if (field == "warping")
        {
            var warping = NewSketch();
            MeshFigures.Warping(warping, section, Words, scales.Engineering.Of(PhysicalDimension.Area));
            return (Words.Say("Warping function $ω$ about the shear centre") + scales.Remark(warping), warping);
        }

        StressFigures figures = new(section, stresses, NewSketch, Words, scales.Stress);
        var (caption, sketch) = field switch
        {
            "sigma" => (Words.Say("Normal stress $σ_x$"), figures.Normal()),
            "tau" => (
                Words.Say("Shear stress $τ$ and its direction"),
                figures.Shear(new(section, Forces, question.Cancellation))),
            _ => (Words.Say("Von Mises stress $σ_v$"), figures.VonMises()),
        };
        return (caption + scales.Remark(sketch), sketch);
    }
}
