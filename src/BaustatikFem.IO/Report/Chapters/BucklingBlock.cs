using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>The buckling modes of a load case, and the members' critical values.</summary>
internal sealed class BucklingBlock(HtmlPage page, FrameResult result, string subject)
{
    /// <summary>The most modes that get a figure, which fill about one page.</summary>
    private const int MostDrawn = 6;

    private readonly EngineeringUnits units = EngineeringUnits.ForFrame(page.Units);

    private Wording Words => page.Words;

    private DisplayUnit Force => units.Of(PhysicalDimension.Force);

    private DisplayUnit Length => units.Of(PhysicalDimension.Length);

    public static RichText NameOf(Wording words, BucklingKind kind, string? axis) =>
        kind == BucklingKind.Flexural && axis is not null
            ? words.Say("flexural buckling about {0}", RichText.Symbol(axis))
            : words.Say(NameOf(kind));

    /// <param name="isLoaded">False for a column under a unit load, whose load factors mean nothing.</param>
    public void Write(bool isLoaded)
    {
        if (result.Buckling.Count == 0)
        {
            page.Paragraph(Words.Say("Nothing can buckle under these loads."));
            return;
        }

        var modes =
            new ValueTable<BucklingMode>(page, Words.Say("Mode"), result.Buckling, mode => Invariant($"{mode.Number}"))
            .Text(Words.Say("kind"), KindOf);
        var values = BucklingValues.OfMode.Meaningful(isLoaded);
        modes.Results(values.Where(value => !value.IsAmongLastColumns), units);
        if (result.Members.Count == 1)
            modes.Results(BucklingValues.OfMember, mode => MemberInMode.Single(result, mode), units);
        modes.Results(values.Where(value => value.IsAmongLastColumns), units).Write(Words.Say("Buckling modes"));
        if (result.Members.Count > 1)
            WriteMembers();
        page.Figures(subject, result.Buckling.Take(MostDrawn).Select(mode => Draw(mode, showsFactor: isLoaded)));
    }

    public Figure Draw(BucklingMode mode, bool showsFactor)
    {
        ShapeFigure shape = new(
            result, (member, x) => mode.Members[member.Member.Name].LocalDisplacementAt(x), page.Viewport);
        var points = mode.Members.Where(_ => result.Members.Count <= FrameSketch.MostLabelled)
            .SelectMany(member => member.Value.InflectionPoints.Select(x => (Member: result.Members[member.Key], X: x)))
            .ToList();
        var canvas = shape.Draw(figure =>
        {
            foreach (var (member, x) in points)
                figure.Mark(member, x, Words.Equation("x", x, Length), isOptional: result.Members.Count > 1);
        });
        if (points.Count > 0)
            canvas?.Key(Words.Say("inflection point"), at => canvas.Dot(at, Pen.White));
        var value = showsFactor
            ? Words.Equation("α_cr", mode.Factor, DisplayUnit.None)
            : Words.Equation("N_cr", SingleMemberIn(mode).CriticalForce, Force);
        return new(Invariant($"mode {mode.Number}"),
            Words.Say("Mode {0}: {1}, {2}", mode.Number, KindOf(mode), value), canvas);
    }

    private static MemberBuckling SingleMemberIn(BucklingMode mode) => mode.Members.Values.Single();

    public RichText KindOf(BucklingMode mode)
    {
        bool hasOneAxis = result.Members.Count == 1 && mode.Kind == BucklingKind.Flexural;
        string? axis = hasOneAxis ? SingleMemberIn(mode).BucklingAxis : null;
        return NameOf(Words, mode.Kind, axis == MemberBuckling.SkewAxis ? null : axis);
    }

    private static Phrase NameOf(BucklingKind kind) => kind switch
    {
        BucklingKind.Flexural => "flexural buckling",
        BucklingKind.Torsional => "torsional buckling",
        BucklingKind.FlexuralTorsional => "flexural-torsional buckling",
        _ => (Phrase)"lateral-torsional buckling",
    };

    private void WriteMembers()
    {
        var critical = result.Members.Values.Where(MemberValues.HasCriticalValues);
        new ValueTable<MemberResult>(page, Words.Say("Member"), critical, member => member.Member.Name,
            member => member.AxialBuckling?.CriticalForce ?? 0)
            .Results(MemberValues.Critical, units)
            .Write(Words.Say("Critical values of the members"));
    }
}
