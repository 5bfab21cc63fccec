using System.Text;

namespace BaustatikFem.IO;

/// <summary>Slips that a program which embeds the library can make, and what it learns of them.</summary>
public class EmbeddingTests
{
    private static readonly Frame Column = BaustatikFem.Column
        .PinnedPinned(Profile.Find("HEA 200").Analyse(), Steel.S235, 4000).Frame;

    [Fact]
    public void A_section_from_a_stream_is_saved_by_its_outline_and_not_by_its_label()
    {
        using TempFolder folder = new();
        File.WriteAllText(folder.PathOf("plate.csv"), "0;0\n1;0\n1;1\n0;1");
        using MemoryStream points = new(Encoding.UTF8.GetBytes("0;0\n100;0\n100;10\n0;10"));
        var section = SectionFile.Read(points, "plate.csv").Section;

        new ModelBuilder().AddSection("s", section).Build().Save(folder.PathOf("model.json"));
        Close.Relative(1000, Model.Load(folder.PathOf("model.json")).Sections["s"].Section!.Geometry.Area, 1e-12);
    }

    [Fact]
    public void A_frame_keeps_what_the_builder_was_told_before()
    {
        var frame =
            new ModelBuilder { Plane = FramePlane.XZ, ShearDeformation = true }.AddFrame(Column).Build().GetFrame();
        Assert.Equal((FramePlane.XZ, true), (frame.Plane, frame.ShearDeformation));
    }

    [Fact]
    public void A_report_refuses_the_checks_of_another_load_case()
    {
        var results = Column.Analyse([Pushed("light", 1e4), Pushed("heavy", 1e7)]);
        var light = MemberCheck.Of(results[0], DesignCode.Eurocode3);

        var refusal = Assert.Throws<InvalidInputException>(() => Report.Of(results, check: _ => light));
        Assert.Equal("heavy", refusal.Subject.LoadCase);
    }

    [Fact]
    public void A_refusal_of_the_reader_and_a_warning_of_a_check_name_their_subject()
    {
        var refusal =
            Assert.Throws<InvalidInputException>(() => Model.Parse("""{ "materials": { "m": { "E": -1 } } }"""));
        Assert.Equal("material 'm'", refusal.Subject.ToString());

        var result = (Column with { Plane = FramePlane.XZ }).Analyse(Pushed("c", 1e4));
        var warning =
            MemberCheck.Of(result, DesignCode.Eurocode3, new() { IsHeldOutOfPlane = true })["column"].Warnings[0];
        Assert.Equal(new Subject { LoadCase = "c", Member = "column" }, warning.Subject);
        Assert.Equal(new AnalysisWarning(warning.Code, warning.Message), warning);
    }

    private static LoadCase Pushed(string name, double force) => new(name, new NodeLoad("head", (-force, 0, 0)));
}
