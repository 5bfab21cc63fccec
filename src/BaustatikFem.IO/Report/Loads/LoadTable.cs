using System.Diagnostics;

namespace BaustatikFem.IO;

/// <summary>
/// The loads and imperfections of a load case, as the program understood them. Each <see cref="LoadDescription"/>
/// builds its cells from the parts that are offered here.
/// </summary>
internal sealed class LoadTable(HtmlPage page, FrameResult result)
{
    /// <summary>The most nodes or members that a row names. The others are counted.</summary>
    private const int MostNamed = 40;

    /// <summary>Rounding to this scale leaves one decimal in the denominator of a sway such as 1/200.</summary>
    private const double SwayScale = 1e4;

    public EngineeringUnits Units { get; } = EngineeringUnits.ForFrame(page.Units);

    public Wording Words => page.Words;

    private DisplayUnit Length => Units.Of(PhysicalDimension.Length);

    /// <summary>Loads that differ only in what they act on share a row.</summary>
    public void Write()
    {
        RichText Magnitude(LoadDescription load) => RichText.Join(Words.Separator, load.Magnitudes(this));
        RichText Place(LoadDescription load) => RichText.Join(Words.Separator, load.Places(this));
        string Key(LoadDescription load) => $"{Magnitude(load)}|{Place(load)}";
        var rows = result.LoadCase.Loads.GroupBy(load => Key(LoadDescription.Of(load)), (_, same) => same.ToArray());
        new ValueTable<Load[]>(page, Words.Say("acts on"), rows, Targets)
            .Text(Words.Say("magnitude"), loads => Magnitude(LoadDescription.Of(loads[0])))
            .Text(Words.Say("position"), loads => Place(LoadDescription.Of(loads[0])))
            .Write(Words.Say("Loads, in global axes unless stated otherwise"));
    }

    /// <summary>A sentence on an imperfection. A test fails if a kind of imperfection has no line here.</summary>
    public RichText Describe(Imperfection imperfection) => imperfection switch
    {
        SwayImperfection sway => Words.Say(
            "Sway imperfection: {0}.",
            RichText.Join(Words.Separator, [Inclination("φ_X", sway.AlongX), Inclination("φ_Y", sway.AlongY)])),
        BowImperfection bow => Words.Say(
            "Bow of the member “{0}”: {1}.",
            bow.Member,
            RichText.Join(Words.Separator, Components("e_0,", (0, bow.AlongY, bow.AlongZ), Units.SmallLength))),
        ModeImperfection mode => Words.Say(
            "Imperfection in the shape of mode {0}, with $e_0$ = {1}.",
            mode.Mode,
            Words.Given(mode.Amplitude, Units.SmallLength)),
        CodeImperfection => Words.Say("Imperfections by EN 1993-1-1, 5.3.2."),
        _ => throw new UnreachableException($"{imperfection.GetType().Name} has no description."),
    };

    /// <summary>A place along a member.</summary>
    public RichText At(double x) => RichText.Symbol("x") + " = " + Words.Given(x, Length);

    /// <summary>A part of a member. Without <paramref name="to"/>, it reaches to the member's end.</summary>
    public RichText Between(string member, double from, double? to) => RichText.Symbol("x") + " = "
        + Words.Say("{0} to {1}", Words.Given(from, Length), Words.Given(to ?? result.Members[member].Length, Length));

    /// <summary>The point of the section at which a load acts, and its axes, where these are not the default.</summary>
    public IEnumerable<RichText> InSection(MemberLoad load)
    {
        var unit = Units.SmallLength;
        RichText Point(PointYZ point) => Words.Say("{0}", point / unit.Size) + Wording.Suffix(unit);
        if (load.At is { } at)
        {
            var place = load is LineLoad { EndAt: { } end }
                ? Words.Say("{0} to {1}", Point(at), Point(end))
                : Point(at);
            yield return Words.Say("at {0} of the section", place);
        }

        if (load.InMemberAxes)
            yield return Words.Say("in member axes");
    }

    public IEnumerable<RichText> ForceAndCouple(VectorXYZ force, VectorXYZ moment) =>
        Components("F_", force, Units.Of(PhysicalDimension.Force))
            .Concat(Components("M_", moment, Units.Of(PhysicalDimension.Moment)));

    /// <summary>An equation for each component that is not zero. Its axis is added to the symbol.</summary>
    public IEnumerable<RichText> Components(string symbol, VectorXYZ vector, DisplayUnit unit) =>
        from axis in Enumerable.Range(0, 3)
        where vector[axis] != 0
        select RichText.Symbol(symbol + "xyz"[axis]) + "\u00A0=\u00A0" + Words.Given(vector[axis], unit);

    private RichText Targets(Load[] loads)
    {
        var first = loads.Take(MostNamed);
        var named = loads.Length > 1 && Array.TrueForAll(loads, load => load is MemberLoad)
            ? Words.Say("members: {0}", string.Join(", ", first.Cast<MemberLoad>().Select(load => load.Member)))
            : RichText.Join(", ", first.Select(load => LoadDescription.Of(load).Target(Words)));
        return loads.Length > MostNamed ? named + Words.Say(", and {0} more", loads.Length - MostNamed) : named;
    }

    /// <summary>An angle as a fraction such as 1/200; nothing if it is zero.</summary>
    private RichText Inclination(string symbol, double angle) => angle == 0
        ? ""
        : RichText.Symbol(symbol) + (angle < 0 ? " = −1/" : " = 1/") + Words.Exact(1 / Math.Abs(angle), SwayScale);
}
