namespace BaustatikFem.IO;

/// <summary>
/// One load case: loads, diagrams, reactions, displacements, buckling, stresses and the hand calculation.
/// </summary>
internal sealed class LoadCaseChapter
{
    /// <summary>The most members whose named points get pictures and a hand calculation.</summary>
    private const int MostDetailed = 4;

    /// <summary>A force below this share of the load case's forces is round-off, and gets no diagram.</summary>
    private const double ForceRoundOff = 1e-7;

    /// <summary>A displacement below this share of the span is round-off, and gets no label.</summary>
    private const double DisplacementRoundOff = 1e-12;

    /// <summary>Stresses that vary by less than this share are uniform. Their picture would show one colour.</summary>
    private const double UniformStress = 1e-6;

    private readonly HtmlPage page;
    private readonly FrameResult result;
    private readonly IReadOnlyCollection<MemberForces> members;
    private readonly EngineeringUnits units;
    private readonly LoadCaseScales scales;

    public LoadCaseChapter(HtmlPage page, FrameResult result, IReadOnlyCollection<MemberForces> members)
    {
        (this.page, this.result, this.members) = (page, result, members);
        units = EngineeringUnits.ForFrame(page.Units);
        scales = new(result, members);
    }

    /// <summary>True where the load serves only to find the critical ones.</summary>
    public bool IsUnitLoad { get; init; }

    /// <summary>Set for the ultimate load of the command <c>column</c>.</summary>
    public ColumnCapacity? Capacity { get; init; }

    public bool FindsStresses { get; init; }

    /// <summary>Whether the most stressed section gets pictures, as those with named points always do.</summary>
    public bool DrawsPeak { get; init; } = true;

    public IReadOnlyDictionary<string, MemberCheck> Checks { get; init; } = new Dictionary<string, MemberCheck>();

    private Wording Words => page.Words;

    private string Subject => $"case {result.LoadCase.Name}";

    private DisplayUnit Length => units.Of(PhysicalDimension.Length);

    public void Write()
    {
        var title = IsUnitLoad ? Words.Say("Buckling") : Words.Say("Load case: {0}", Words.Named(result.LoadCase.Name));
        page.Chapter(title);
        if (!IsUnitLoad)
            WriteStatics();
        if (result.LoadCase.BucklingModes > 0)
        {
            if (!IsUnitLoad)
                page.Heading(Words.Say("Buckling"));
            new BucklingBlock(page, result, Subject).Write(isLoaded: !IsUnitLoad);
        }

        if (result.Walls.IsCompared || Checks.Count > 0)
            SignatureBlock.WriteMembers(page, result, isLoaded: !IsUnitLoad);
        WriteMemberValues();
        if (!IsUnitLoad && FindsStresses)
            WriteStresses();
        if (result.Ultimate is not null)
            new UltimateBlock(page, result, Subject).Write(Capacity, isLoaded: !IsUnitLoad);
        new CheckBlock(page, Checks, !IsUnitLoad).Write(title, Subject);
        if (members.Count > MostDetailed)
            return;
        var rows = ModelComparison.RowsOf(result, page.Cancellation);
        HandChapters.WriteComparison(page, title, rows, units, EndName);
        page.Figures(Subject, BucklingCurveFigure.OfBow(Words, rows.SelectMany(row => row.Hand?.Steps ?? [])));
    }

    /// <summary>The largest von Mises stress in a load case; null if none of its sections has an outline.</summary>
    public static double? PeakStress(FrameResult result, CancellationToken cancellation) =>
        result.Members.Values.Max(member => member.FindMaxVonMisesStress(cancellation)?.Value);

    /// <summary>The caption of the diagram of a force.</summary>
    public static RichText CaptionOf(Wording words, ForceComponent force, EngineeringUnits units, FrameSlice? slice)
    {
        var (name, unit) = (words.Say(force.Meaning).Capitalised(), units.Of(force.Dimension));
        var caption = words.Say("{0} {1} in {2}", name, RichText.Symbol(force.Symbol!), unit.Symbol);
        return slice is null ? caption : caption + words.Say(
            ", in the plane {0} = {1}, which holds the largest value",
            RichText.Symbol(FrameSketch.AxisNames[slice.Axis]),
            words.Given(slice.Coordinate, units.Of(PhysicalDimension.Length)));
    }

    private static double Peak(MemberResult member) => member.MaxVonMisesStress!.Value.Value;

    /// <summary>The comparison names a member's ends in English.</summary>
    private RichText EndName(string name) => name.EndsWith(", start", StringComparison.Ordinal)
        ? Words.Say("Forces at the start of “{0}”", name[..name.LastIndexOf(',')])
        : Words.Say("Forces at the end of “{0}”", name[..name.LastIndexOf(',')]);

    private double Largest(ForceComponent force) => members.Max(member => member.Largest(force));

    private void WriteStatics()
    {
        LoadTable loads = new(page, result);
        page.Paragraph(
        [
            result.LoadCase.LargeRotations ? Words.Say("Third-order theory, with large rotations.")
            : result.LoadCase.SecondOrder ? Words.Say("Second-order theory.")
            : Words.Say("First-order theory."),
            .. result.LoadCase.Imperfections.Select(loads.Describe),
            UltimateOutput.HasImperfectionsOfItsOwn(result.LoadCase)
                ? Words.Say(UltimateOutput.ImperfectionsOfItsOwn)
                : "",
        ]);
        if (CodeImperfection.StepsOf(result) is { Count: > 0 } steps)
        {
            var title = Words.Named(result.LoadCase.Name) + ". " + Words.Say("Imperfections by EN 1993-1-1, 5.3.2.");
            page.Worksheets.Add(new(title, [.. steps.Select(step => (step.TitlePhrase, step))], units));
        }

        OneWayBlock.Write(page, result);
        loads.Write();
        var present = PresentForces();
        page.Figures(Subject, Figures(present));
        WriteForces(present);
        WriteNodes();
    }

    private IEnumerable<Figure> Figures(ForceComponent[] present)
    {
        yield return Loads();
        foreach (var state in OneWayBlock.Figures(Words, result))
            yield return state;
        foreach (var force in present)
            yield return Diagram(force);
        yield return Deflection();
    }

    /// <summary>The forces that are more than round-off.</summary>
    public ForceComponent[] PresentForces() =>
        [.. ForceComponent.All.Where(force => Largest(force) > ForceRoundOff * scales.OfForces(force.Dimension))];

    public Figure Loads() =>
        new("loads", Words.Say("Loads"), new LoadFigure(result, Words, units, page.Viewport).Draw());

    public Figure Diagram(ForceComponent force)
    {
        ForceDiagram diagram = new(result.Frame, members, force, page.Viewport);
        var caption = CaptionOf(Words, force, units, diagram.Slice);
        return new(force.Key, caption, diagram.Draw(Words, units.Of(force.Dimension)));
    }

    public Figure Deflection()
    {
        var shape = ShapeFigure.OfDeflection(result, page.Viewport);
        var (furthest, at) = result.Members.Values
            .SelectMany(member => new[] { 0, member.MaxDeflection.X, member.Length }.Select(x => (member, x)))
            .MaxBy(place => place.member.DisplacementAt(place.x).Translation.Length);
        double moved = furthest.DisplacementAt(at).Translation.Length;
        return new("deflection",
            shape.IsToScale ? Words.Say("Deflected shape, to scale")
            : shape.ShowsTwist ? Words.Say("Deflected shape and twist, magnified")
            : Words.Say("Deflected shape, magnified"),
            shape.Draw(figure =>
            {
                if (moved > DisplacementRoundOff * scales.Span)
                    figure.Mark(furthest, at, Words.Equation("u", moved, units.SmallLength), isOptional: false);
            }));
    }

    /// <summary>Two rows for each member. The values in a row need not occur at one place.</summary>
    private void WriteForces(ForceComponent[] present)
    {
        double[] largest = Array.ConvertAll(present, Largest);
        var table = new ValueTable<(MemberForces Member, bool IsMax)>(
            page, Words.Say("Member"), members.SelectMany(member => new[] { (member, true), (member, false) }),
            row => row.IsMax ? Words.Named(row.Member.Result.Member.Name) : "",
            row => present.Select((force, i) => row.Member.Largest(force) / largest[i]).DefaultIfEmpty().Max());
        table.Text("", row => row.IsMax ? "max" : "min", 's');
        foreach (var force in present)
        {
            table.Result(
                force, units, row => (row.IsMax ? row.Member.Max(force) : row.Member.Min(force)).Value,
                scales.OfForces(force.Dimension));
        }

        if (present.Length > 0)
            table.Write(Words.Say("Extremes of the internal forces, in member axes"));
    }

    private void WriteNodes()
    {
        ValueTable<KeyValuePair<string, T>> TableOf<T>(IReadOnlyDictionary<string, T> nodes, Func<T, double> size) =>
            new(page, Words.Say("Node"), nodes, node => Words.Named(node.Key), node => size(node.Value));

        var reactions = TableOf(result.Reactions, reaction => reaction.Force.Length)
            .Results(NodeValues.Reactions, node => node.Value, units, scales.OfForces);
        var displacements = TableOf(result.Displacements, displacement => displacement.Translation.Length)
            .Results(NodeValues.Displacements, node => node.Value, units, scales.OfDisplacements);
        Action[] tables =
            [() => reactions.Write(Words.Say("Reactions")), () => displacements.Write(Words.Say("Displacements"))];
        if (reactions.IsSmall && displacements.IsSmall)
            page.Columns(tables);
        else
            Array.ForEach(tables, write => write());
    }

    private void WriteMemberValues() =>
        new ValueTable<MemberResult>(
            page, Words.Say("Member"), result.Members.Values, member => Words.Named(member.Member.Name))
            .Results(MemberValues.General.Meaningful(isLoaded: !IsUnitLoad), units)
            .Write(Words.Say("Values of the members"));

    private void WriteStresses()
    {
        foreach (var member in result.Members.Values)
        {
            foreach (var stress in MemberValues.Stresses)
                stress.Find(member, page.Cancellation);
        }

        MemberResult[] stressed = [.. result.Members.Values.Where(member => member.MaxVonMisesStress?.Value > 0)];
        if (stressed.Length == 0)
            return;
        double size = stressed.Max(Peak);
        page.Heading(Words.Say("Stresses"));
        new ValueTable<MemberResult>(
            page, Words.Say("Member"), stressed, member => Words.Named(member.Member.Name), Peak)
            .Results(MemberValues.Stresses, member => member, units, _ => size, isKept: true)
            .Result("x", Length, member => member.MaxVonMisesStress?.X, scales.Span, isKept: true)
            .Write(Words.Say("Largest stresses, and where along the member $σ_v$ is largest"));
        WriteSections(stressed);
    }

    private void WriteSections(MemberResult[] stressed)
    {
        var peak = stressed.MaxBy(Peak)!;
        double? range = peak.MaxNormalStress?.Value - peak.MinNormalStress?.Value + peak.MaxShearStress?.Value;
        bool isUniform = range < UniformStress * Peak(peak);
        var withPointsOrCuts = stressed.Where(member => MemberSummary.SectionWithPointsOrCuts(member) is not null);
        var drawn = withPointsOrCuts.OrderByDescending(Peak).Take(MostDetailed);
        foreach (var member in drawn.Union(DrawsPeak && !isUniform ? [peak] : []))
        {
            double x = member.MaxVonMisesStress!.Value.X;
            double side = MemberSummary.AroundJump(x)
                .MaxBy(at => member.StressesAt(at, page.Cancellation).MaxVonMises.Value);
            var field = member.StressesAt(side, page.Cancellation);
            var section = (SectionResult)member.SectionAt(side);
            var place = Words.Equation("x", x, Length, scales.Span);
            page.Heading(Words.Say("Member “{0}” at {1}", Words.Named(member.Member.Name), place));
            if (result.LoadCase.SecondOrder)
                page.Note(Words.Say("These shear forces act in the plane of the deformed section."));
            if (member.Given.Taper is not null)
            {
                page.Note(Words.Say(
                    "The member is tapered. These shear forces are without the part that its inclined flanges carry."));
            }

            StressSummary stresses = new(section.Section, field, page.Cancellation);
            new StressBlock(page, section, stresses, $"{Subject} {member.Member.Name}").Write();
        }
    }
}
