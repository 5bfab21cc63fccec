namespace BaustatikFem.IO;

/// <summary>The report on several load cases of a frame that comes from no model.</summary>
public sealed class FrameReportTests
{
    private static readonly SectionResult Section = Profile.Find("HEA 200").Analyse();
    private static readonly Frame Frame = Column.FixedPinned(Section, Steel.S235, length: 4000).Frame;

    [Fact]
    public void Each_load_case_has_its_chapter_and_its_own_verdict()
    {
        // The squash load A·fy is 1265 kN, so the second case must fail. The first uses under a tenth of it.
        var report = Report.Of([Solved("light", 100e3), Solved("heavy", 1300e3)], Eurocode);
        string top = report.Html[..report.Html.IndexOf("<nav>", StringComparison.Ordinal)];
        Assert.Matches("Load case: light[^\n]*The check is satisfied", top);
        Assert.Matches("Load case: heavy[^\n]*Members that fail: 1 of 1", top);
        Assert.Equal(
            ["system", "case-light-loads", "case-heavy-loads"],
            report.Figures.Keys.Where(name => name == "system" || name.EndsWith("loads", StringComparison.Ordinal)));
    }

    [Fact]
    public void The_warnings_of_a_check_reach_the_report()
    {
        // A tube that buckles as a shell is beyond the member check.
        var frame = Column.FixedPinned(Profile.Find("CHS 508x5").Analyse(), Steel.S235, length: 4000).Frame;
        var result = frame.Analyse(new LoadCase("twist", new PointLoad("column", 2000, (-1e4, 1e3, 1e3), (1e6, 0, 0))));
        var check = Eurocode(result)["column"];
        string[] messages = [.. check.NotCovered, .. check.Warnings.Select(warning => warning.Message)];
        string html = Report.Of([result], Eurocode).Html;
        Assert.NotEmpty(messages);
        Assert.All(messages, message => Assert.Contains(
            $"Load case 'twist': member 'column': {RichText.Escape(message)}", html, StringComparison.Ordinal));
    }

    [Fact]
    public void One_load_case_without_checks_gives_the_report_of_that_load_case()
    {
        var result = Solved("only", 100e3);
        Assert.Equal(Report.Of(result).Html, Report.Of([result]).Html);
    }

    [Fact]
    public void Results_that_do_not_belong_together_are_refused()
    {
        static string Refusal(Action write) => Assert.Throws<InvalidInputException>(write).Message;
        var first = Solved("first", 1e3);
        var other = Column.FixedPinned(Section, Steel.S235, length: 3000).Frame
            .Analyse(new LoadCase("other", new NodeLoad("head", (-1e3, 0, 0))));
        Dictionary<string, MemberCheck> strange = new() { ["strut"] = Eurocode(first)["column"] };

        Assert.Contains("at least one load case", Refusal(() => Report.Of(Array.Empty<FrameResult>())));
        Assert.Contains("another frame", Refusal(() => Report.Of([first, other])));
        Assert.Contains("named 'first'", Refusal(() => Report.Of([first, Solved("first", 2e3)])));
        Assert.Contains("'strut'", Refusal(() => Report.Of([first], _ => strange)));
    }

    [Fact]
    public void It_can_be_cancelled() => Assert.ThrowsAny<OperationCanceledException>(
        () => Report.Of([Solved("c", 1e3)], cancellationToken: new(canceled: true)));

    private static FrameResult Solved(string name, double compression) =>
        Frame.Analyse(new LoadCase(name, new NodeLoad("head", (-compression, 0, 0))));

    private static IReadOnlyDictionary<string, MemberCheck> Eurocode(FrameResult result) =>
        MemberCheck.Of(result, DesignCode.Eurocode3);
}
