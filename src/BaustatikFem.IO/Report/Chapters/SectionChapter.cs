using System.Numerics;

namespace BaustatikFem.IO;

/// <summary>One section: how it was given, its figures and values, its stresses and the hand calculation.</summary>
/// <param name="page">The report.</param>
/// <param name="properties">The section.</param>
/// <param name="subject">What the names of its figures start with.</param>
internal sealed class SectionChapter(HtmlPage page, SectionProperties properties, string subject)
{
    /// <summary>The most corners of the outline and of the kern that are listed, in two or three lines.</summary>
    private const int MostVertices = 24, MostKernCorners = 12;

    /// <summary>If I1 and I2 differ by less than this share, Mohr's circle is a point and is not drawn.</summary>
    private const double EqualMoments = 1e-6;

    /// <summary>The room for the outline in pixels: beside a table, on its own, and for very thin walls.</summary>
    private static readonly Vector2 BriefRoom = new(170, 150), UsualRoom = new(440, 240), LargeRoom = new(440, 300);

    private readonly SectionScales scales = new(page, properties);

    private Wording Words => page.Words;

    private SectionResult? Analysis => properties as SectionResult;

    /// <summary>
    /// A brief chapter, for a member's section that has no forces of its own, has one figure and the main values.
    /// </summary>
    public void Write(
        RichText name, IReadOnlyList<SourceFile> files,
        IReadOnlyCollection<KeyValuePair<string, StressSummary>> stresses,
        bool isBrief)
    {
        var title = TitleOf(Words, name);
        page.Chapter(title);
        var sources = files.Select(file =>
            Words.Say("The coordinates in {0} are read in {1}.", file.Name, file.Import.UnitSymbol));
        page.Paragraph([.. Origin(name), .. sources]);
        // The readers' notes on layers and entities exist in English only.
        if (!Words.IsGerman)
            page.Note(string.Join(' ', files.SelectMany(file => file.Import.Notes.Skip(1))));
        if (Analysis is not { } analysis)
        {
            Values(Rows(Outputs.Report));
            return;
        }

        if (isBrief && stresses.Count == 0)
        {
            page.Columns(
                () => page.Figures(subject, Outline(analysis.Section, BriefRoom)),
                () => Values(Rows(Outputs.BriefReport)));
            WritePointsAndErrors(analysis, isBrief);
            return;
        }

        page.Figures(subject, Outline(analysis.Section, scales.NeedsFullWidth ? LargeRoom : UsualRoom));
        var rows = Rows(Outputs.Report);
        int half = (rows.Length + 1) / 2;
        page.Columns(() => Values(rows[..half]), () => Values(rows[half..]));
        WritePointsAndErrors(analysis, isBrief: false);
        page.Figures(subject, [.. MeshAndWarping(analysis), Inertia(), .. Midline(analysis)]);
        RichText Heading(string forces) =>
            stresses.Count == 1 ? Words.Say("Stresses") : Words.Say("Stresses: {0}", forces);
        foreach (var (forces, summary) in stresses)
        {
            page.Heading(Heading(forces));
            new StressBlock(page, analysis, summary, $"{subject} {forces}").Write();
        }

        var named = stresses.Select(set => KeyValuePair.Create(set.Key, set.Value.Forces));
        var further = stresses.SelectMany(set => set.Value.FurtherRows(analysis, set.Key));
        HandChapters.WriteComparison(
            page, title, [.. HandComparison.Of(analysis, named, page.Cancellation), .. further], scales.Engineering,
            Heading);
    }

    /// <summary>Only the numbers, in one column.</summary>
    public void WriteValues()
    {
        page.Table("", "lr", [], Centres());
        Values(Rows(Outputs.Report));
    }

    public static RichText TitleOf(Wording words, RichText name) => RichText.Join(": ", [words.Say("Section"), name]);

    public Figure Outline(Section marks, Vector2 room) => new(
        "outline", Words.Say("The section; dimensions in {0}", scales.Length.Symbol),
        new OutlineFigure(new(Analysis!.Geometry, page.View, room), Words, scales.Length)
            .Draw(properties.ShearCentre, marks));

    public Figure Inertia()
    {
        var (axes, unit) = (properties.PrincipalAxes, scales.Engineering.Of(PhysicalDimension.SecondMoment));
        bool hasCircle = axes.Major - axes.Minor > EqualMoments * axes.Major;
        return new("mohr-inertia", Words.Say("Mohr's circle of the second moments, in {0}", unit.Symbol),
            hasCircle ? new MohrFigures(Words, unit).OfInertia(properties) : null);
    }

    private static RichText SymbolOf(string key) =>
        RichText.Symbol(SectionValue.All.Single(value => value.Key == key).Symbol!);

    private IEnumerable<RichText> Origin(RichText name)
    {
        if (Analysis is null)
            yield return Words.Say("The values are taken as given.");
        if (Analysis?.Section is Profile { IsFoundByName: true, Name: var profile } && profile != name.ToString())
            yield return Words.Say("Profile: {0}.", profile);
        if (Analysis?.Section is Profile { Dimensions: { } d })
        {
            (string Symbol, double Size)[] sizes =
            [
                ("h", d.Height), ("b", d.Width), ("t_w", d.WebThickness), ("t_f", d.FlangeThickness),
                ("r_1", d.RootRadius), ("r_2", d.ToeRadius), ("r_o", d.OuterRadius), ("c", d.Lip),
            ];
            bool isRound = Analysis.Section is Profile { Kind: ProfileKind.Circle or ProfileKind.Tube };
            var given = (isRound ? [("d", d.Height), ("t", d.WebThickness)] : sizes).Where(size => size.Size > 0)
                .Select(size =>
                    RichText.Symbol(size.Symbol) + "\u00A0=\u00A0" + Words.Exact(size.Size / scales.Length.Size));
            yield return Words.Say(
                "Dimensions in {0}: {1}.", scales.Length.Symbol, RichText.Join(Words.Separator, given));
        }

        if (properties.Material?.Name is { } material)
        {
            yield return properties.HasSeveralMaterials
                ? Words.Say("The values are weighted by the moduli, relative to {0}.", material)
                : Words.Say("Material: {0}.", material);
        }
    }

    private RichText[][] Rows(Outputs output) =>
    [
        .. from value in SectionValue.All
           where value.IsShownIn(output)
           let number = value.Read(properties)
           where number is not null && IsRelevant(value, number.Value)
           let unit = value.UnitIn(scales.Engineering)
           select new[]
           {
               Words.Say(value.Meaning), RichText.Symbol(value.Symbol!), Words.Number(number / unit.Size), unit.Symbol,
           },
    ];

    /// <summary>A section without an outline has few other values, so its stiffnesses are always shown.</summary>
    private bool IsRelevant(SectionValue value, double number) => value.Relevance switch
    {
        Relevance.SkewAxes => properties.ProductMoment != 0,
        Relevance.Asymmetry => number != 0,
        Relevance.SeveralMaterials => Analysis is null || properties.HasSeveralMaterials,
        _ => true,
    };

    private void Values(RichText[][] rows) => page.Table("", "lsrs", [], rows);

    private List<RichText[]> Centres()
    {
        List<RichText[]> rows = [[Words.Say("centroid"), scales.Place(properties.Centroid)]];
        if (properties.ShearCentre is { } centre)
            rows.Add([Words.Say("shear centre"), scales.Place(centre)]);
        return rows;
    }

    private void WritePointsAndErrors(SectionResult analysis, bool isBrief)
    {
        var (geometry, unit) = (analysis.Geometry, scales.Engineering.Of(PhysicalDimension.SecondMoment));
        var rows = Centres();
        if (!isBrief && analysis.Section is not Profile && geometry.Boundary.Edges.Length <= MostVertices)
        {
            var corners = Loops.Of([.. geometry.Edges], edge => edge.From, edge => edge.To)
                .SelectMany(loop => loop).Select(edge => edge.Shape.Start).Distinct();
            rows.Add([Words.Say("corners of the outline"), scales.Places(corners)]);
        }

        if (!isBrief && geometry.Kern.Count <= MostKernCorners)
            rows.Add([Words.Say("kern, from the centroid"), scales.Places(geometry.Kern)]);
        RichText Bound(double value) => Words.Typeset(new Digits(6).Of(value / unit.Size));
        var (lower, upper) = analysis.TorsionConstantBounds;
        rows.Add(
            [Words.Say("bounds on $I_t$"), Words.Say("{0} to {1}", Bound(lower), Bound(upper) + Wording.Suffix(unit))]);
        var errors = SectionValue.Errors(analysis.Errors).Where(error => error.Error is not null).Select(error =>
            (error.Key == "shearCentre" ? Words.Say("shear centre") : SymbolOf(error.Key))
            + ":\u00A0" + Words.Error(error.Error!.Value));
        rows.Add([Words.Say("estimated relative errors"), RichText.Join(Words.Separator, errors)]);
        page.Table("", "sl", [], rows);
    }

    /// <summary>A profile's midline follows from its dimensions. One that was found needs to be seen.</summary>
    private IEnumerable<Figure> Midline(SectionResult analysis)
    {
        if (analysis.Section is Profile || SectionFormulas.UsableMidline(analysis, page.Cancellation) is not { } model)
            yield break;
        yield return new(
            "midline", Words.Say("The midline model; thicknesses in {0}", scales.Length.Symbol),
            MidlineFigure.Draw(scales.NewSketch(), model, Words, scales.Length));
    }

    private IEnumerable<Figure> MeshAndWarping(SectionResult analysis)
    {
        var caption = Words.Say("Mesh of {0} six-node triangles", analysis.ElementCount);
        if (analysis.ElementCount > MeshFigures.MostDrawnInFull)
            caption += Words.Say("; shaded where they are too small to draw");
        var sketch = scales.NewSketch();
        if (sketch.Widening > 0)
            caption += Words.Say("; the detail is magnified");
        yield return new("mesh", caption, MeshFigures.Mesh(sketch, analysis));
        if (!(properties.WarpingConstant > 0))
            yield break;
        sketch = scales.NewSketch();
        yield return new("warping", Words.Say("Warping function $ω$ about the shear centre") + scales.Remark(sketch),
            MeshFigures.Warping(sketch, analysis, Words, scales.Engineering.Of(PhysicalDimension.Area)));
    }
}
