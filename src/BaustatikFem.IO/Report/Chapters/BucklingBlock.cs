using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>The buckling modes of a load case, and the members' critical values.</summary>
internal sealed class BucklingBlock(HtmlPage page, FrameResult result, string subject)
{
    private const int MostDrawn = 6;

    private readonly EngineeringUnits units = EngineeringUnits.ForFrame(page.Units);

    private Wording Words => page.Words;

    private DisplayUnit Force => units.Of(PhysicalDimension.Force);

    private DisplayUnit Length => units.Of(PhysicalDimension.Length);

    private DisplayUnit Moment => units.Of(PhysicalDimension.Moment);

    public static RichText NameOf(Wording words, BucklingKind kind, string? axis) =>
        kind == BucklingKind.Flexural && axis is not null
            ? words.Say("flexural buckling about {0}", RichText.Symbol(axis))
            : words.Say(NameOf(kind));

    public void Write(bool showsFactors)
    {
        if (result.Buckling.Count == 0)
        {
            page.Paragraph(Words.Say("Nothing can buckle under these loads."));
            return;
        }

        var modes =
            new ValueTable<BucklingMode>(page, Words.Say("Mode"), result.Buckling, mode => Invariant($"{mode.Number}"))
            .Text(Words.Say("kind"), KindOf);
        if (showsFactors)
            modes.Text(RichText.Symbol("α_cr"), mode => Words.Number(mode.Factor), 'r');
        if (result.Members.Count == 1)
        {
            modes.Result("N_cr", Force, mode => Only(mode).CriticalForce)
                .Result("L_cr", Length, mode => Only(mode).BucklingLength)
                .Text(Words.Say("about"), mode => AxisOf(Only(mode)))
                .Result("M_cr", Moment, mode => Only(mode).CriticalMoment);
        }

        modes.Text(Words.Say("error"), mode => Words.Error(mode.Error), 'r').Write(Words.Say("Buckling modes"));
        if (result.Members.Count > 1)
            WriteMembers();
        page.Figures(subject, result.Buckling.Take(MostDrawn).Select(mode => Draw(mode, showsFactors)));
    }

    public Figure Draw(BucklingMode mode, bool showsFactor)
    {
        ShapeFigure shape = new(result, (member, x) => mode.Members[member.Member.Name].LocalDisplacementAt(x));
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
            : Words.Equation("N_cr", Only(mode).CriticalForce, Force);
        return new(Invariant($"mode {mode.Number}"),
            Words.Say("Mode {0}: {1}, {2}", mode.Number, KindOf(mode), value), canvas);
    }

    private static MemberBuckling Only(BucklingMode mode) => mode.Members.Values.Single();

    private RichText KindOf(BucklingMode mode)
    {
        string? axis = result.Members.Count == 1 && mode.Kind == BucklingKind.Flexural ? Only(mode).BucklingAxis : null;
        return NameOf(Words, mode.Kind, axis == MemberBuckling.SkewAxis ? null : axis);
    }

    /// <summary>The axis that a buckling length refers to.</summary>
    private RichText AxisOf(MemberBuckling? member) => member?.BucklingAxis switch
    {
        null => "",
        MemberBuckling.SkewAxis => Words.Say("a skew axis"),
        var axis => RichText.Symbol(axis),
    };

    private static Phrase NameOf(BucklingKind kind) => kind switch
    {
        BucklingKind.Flexural => "flexural buckling",
        BucklingKind.Torsional => "torsional buckling",
        BucklingKind.FlexuralTorsional => "flexural-torsional buckling",
        _ => (Phrase)"lateral-torsional buckling",
    };

    private void WriteMembers()
    {
        static RichText Number(MemberBuckling? mode) => mode is null ? "" : Invariant($"{mode.Mode}");
        var critical = result.Members.Values.Where(
            member => (member.AxialBuckling ?? member.LateralTorsionalBuckling) is not null);
        new ValueTable<MemberResult>(page, Words.Say("Member"), critical, member => member.Member.Name,
            member => member.AxialBuckling?.CriticalForce ?? 0)
            .Result("N_cr", Force, member => member.AxialBuckling?.CriticalForce)
            .Result("L_cr", Length, member => member.AxialBuckling?.BucklingLength)
            .Text(Words.Say("about"), member => AxisOf(member.AxialBuckling))
            .Text(Words.Say("in mode"), member => Number(member.AxialBuckling), 'r')
            .Result("M_cr", Moment, member => member.LateralTorsionalBuckling?.CriticalMoment)
            .Text(Words.Say("in mode"), member => Number(member.LateralTorsionalBuckling), 'r')
            .Write(Words.Say("Critical values of the members"));
    }
}
