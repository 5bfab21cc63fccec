namespace BaustatikFem.IO;

public class ModelBuilderTests
{
    private static readonly SectionProperties Bar = new(100, 900, 800, 700) { Material = Steel.S235 };

    [Fact]
    public void A_built_cantilever_deflects_by_the_closed_form()
    {
        var model = Cantilever().AddLoadCase(new("tip", new NodeLoad("B", (0, 0, -10)))).Build();
        var result = Sample.Results(model.ToJson());

        // F·L³ / 3EI
        Close.Relative(-10 * 1e9 / (3 * 210_000 * 900), result.Number("loadCases/tip/displacements/B/uz"), 1e-9);
    }

    [Fact]
    public void Members_with_the_same_section_share_it_under_the_name_of_the_profile()
    {
        var section = Profile.Find("IPE 80").WithMaterial(Steel.S235).Analyse();
        var other = Profile.Find("IPE 80").WithMaterial(Steel.S355).Analyse();
        var model = Cantilever().AddMember(new("a", "A", "B", section)).AddMember(new("b", "A", "B", section))
            .AddMember(new("c", "A", "B", other)).Build();
        Assert.Equal(["section 1", "IPE 80", "IPE 80 (2)"], model.Sections.Keys);
        Assert.Equal(section.TorsionConstant, model.GetFrame().Members[2].Section.TorsionConstant);
    }

    [Fact]
    public void Any_chain_of_moves_keeps_the_geometry()
    {
        Random random = new(1);
        for (int trial = 0; trial < 100; trial++)
        {
            Section section = new(new Region(Outline.Ellipse((90.1, 7.7), 30.3, 10.9)));
            for (int step = 0; step < 6; step++)
            {
                section = random.Next(5) switch
                {
                    0 => section.MirrorY(),
                    1 => section.MirrorZ(),
                    2 => section.Rotate(360 * random.NextDouble()),
                    3 => section.Move(100 * random.NextDouble(), -50),
                    _ => Section.Combine(section, Profile.Find("L 60x40x5")),
                };
            }

            var read = new ModelBuilder().AddSection("s", section).Build().Sections["s"].Section!;
            Assert.Equal(section.Regions.Count, read.Regions.Count);
            Assert.InRange(Corners(section).Zip(Corners(read), (a, b) => (a - b).Length).Max(), 0, 1e-9);
        }

        static IEnumerable<PointYZ> Corners(Section section) =>
            section.Regions.SelectMany(region => region.Outline.Pieces).Select(piece => piece.Start);
    }

    [Fact]
    public void Another_acceleration_goes_into_the_factor_of_self_weight()
    {
        var model = Cantilever().AddLoadCase(new("c", new SelfWeight(2) { Gravity = (0, 4905, 0) })).Build();
        Assert.Equal([new SelfWeight(1) { Gravity = (0, 9810, 0) }], model.LoadCases["c"].LoadCase.Loads);
    }

    [Fact]
    public void A_value_is_written_in_the_units_of_the_model_where_that_is_exact()
    {
        string json = new ModelBuilder { Units = new(LengthUnit.Foot, ForceUnit.Kip) }
            .AddNode(new("A", (304.8, 4000, 0))).Build().ToJson();
        Assert.Contains("""{ "A": [1, "4000 mm", 0] }""", json);
    }

    [Fact]
    public void A_refusal_names_what_is_wrong()
    {
        AssertRefused("members.n.to: There is no node 'C'", b => b.AddMember("n", "A", "C", "IPE 80", Steel.S235));
        AssertRefused("nodes.A: 'A' is given twice", b => b.AddNode(new("A", default)));
        AssertRefused("nodes.C[0]: Expected a length, but found NaN", b => b.AddNode(new("C", (double.NaN, 0, 0))));
        AssertRefused("loadCases.c.loads[0].x: 2000 mm", b => b.AddLoadCase(new("c", new PointLoad("m", 2000))));
        AssertRefused("There is no load case 'dead'", b => b.AddCombination(new("c"), [(1, "dead")]));
        AssertRefused("has loads of its own", b => b.AddCombination(new("c", new SelfWeight()), []));
        AssertRefused("Two different materials are named 'S235'", b => b.AddMaterial(new(1e5, name: "S235")));
        AssertRefused("'n', which is no member", b => b.Checks = new(DesignCode.Sia263) { UncheckedMembers = ["n"] });
        AssertRefused("plane: '7' is unknown", b => b.Plane = (FramePlane)7);
        AssertRefused(
            "sections.s: An outline has a spline or a rotated ellipse",
            b => b.AddSection("s", new Section(Profile.Ellipse(20, 10).Rotate(30).Regions)));
    }

    private static ModelBuilder Cantilever() => new ModelBuilder()
        .AddNode(new("A", (0, 0, 0)))
        .AddNode(new("B", (1000, 0, 0)))
        .AddMember(new("m", "A", "B", Bar))
        .AddSupport(new("A", Freedoms.All));

    private static void AssertRefused(string message, Action<ModelBuilder> change)
    {
        var builder = Cantilever();
        var refusal = Assert.Throws<InvalidInputException>(() =>
        {
            change(builder);
            builder.Build();
        });
        Assert.Contains(message, refusal.Message);
    }
}
