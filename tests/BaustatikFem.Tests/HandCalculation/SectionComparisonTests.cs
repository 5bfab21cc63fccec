namespace BaustatikFem;

// Hand formulas and finite elements share no code, so each checks the other where their theories meet.
public class SectionComparisonTests
{
    private static readonly Dictionary<string, Func<Profile>> ThinShapes = new()
    {
        ["channel"] = () => Profile.Channel(200, 100, 1, 1.5),
        ["lipped Z"] = () => Profile.LippedZed(200, 80, 30, 1),
        ["I"] = () => Profile.ISection(200, 150, 1, 1.5, bottomWidth: 80),
        ["box"] = () => Profile.Box(200, 80, 1, 1.5),
        ["deck"] = () => Profile.FromPlates(
            new((-150, 0), (190, 0), 1), new((-90, 0), (-60, -80), 0.6), new((-60, -80), (60, -80), 0.8),
            new((60, -80), (90, 0), 0.6), new((20, 0), (20, -80), 0.5)),
    };

    private static readonly SectionOptions Coarse = new() { Tolerance = 3e-3, StressTolerance = 0.01 };

    public static TheoryData<string> Names => [.. ThinShapes.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Thin_walls_agree_in_every_row(string name)
    {
        var profile = ThinShapes[name]();
        var first = profile.Midline!.Plates[0];
        var rows = Compare(
            profile.WithPoint("P", first.From + 0.3 * (first.To - first.From)),
            new() { NormalForce = 1e3, MomentY = 2e5, MomentZ = -1e5, ShearY = 400, ShearZ = 900 },
            new() { Torque = 1e4 },
            new() { Bimoment = 1e7, Torque = 1e4, WarpingTorque = 1e4 });
        foreach (var group in rows.Where(row => row.Hand is not null).GroupBy(row => (row.Forces, row.Symbol)))
        {
            // The walls are about 1/100 of the section; warping across their thickness accounts for the rest.
            double scale = group.Max(row => Math.Max(Math.Abs(row.FiniteElements!.Value), 50 * row.Negligible));
            Assert.All(group, row => Close.Absolute(row.FiniteElements!.Value, row.Hand!.Value, 0.03 * scale));
        }
        Assert.Contains(rows, row => row is { Quantity: "Larger principal stress at P", Deviation: not null });
    }

    [Theory]
    [InlineData("tube", 1e-3)]
    [InlineData("rectangle", 5e-3)]
    [InlineData("ellipse", 1e-3)]
    public void Torsion_of_round_and_solid_shapes_agrees(string name, double margin)
    {
        var profile = name == "tube"
            ? Profile.Tube(200, 4)
            : name == "ellipse" ? Profile.Ellipse(50, 90) : Profile.Rectangle(90, 40);
        var rows = Compare(profile, new SectionForces { Torque = -1e6 }).Where(row => row.Hand is not null).ToList();
        Assert.Contains(rows, row => row.Symbol == "τ");
        Assert.All(rows, row => Close.Absolute(0, row.Deviation, margin));
    }

    [Fact]
    public void Shear_and_torsion_add_on_one_side_of_a_tube()
    {
        var rows = Compare(Profile.Tube(200, 4), new SectionForces { Torque = 2e6, ShearY = 6e3, ShearZ = -8e3 });
        var stresses = rows.Where(row => row.Symbol == "τ").ToList();
        Assert.True(stresses[0].Hand!.Value > 2 * stresses[1].Hand!.Value);
        Assert.All(stresses, row => Close.Absolute(row.FiniteElements!.Value, row.Hand!.Value, 0.02));
    }

    [Fact]
    public void Jourawski_holds_across_any_cut_of_any_outline()
    {
        var section = new Section(new Outline((0, 0), (90, 10), (70, 80, 0.3), (10, 60)), Outline.Circle((45, 40), 20))
            .WithCut("slant", (-20, 20), (120, 58)).WithCut("one wall", (45, 40), (45, -10));
        var rows = Compare(section, new SectionForces { ShearY = 3e3, ShearZ = 8e3, Torque = 5e4 });
        Close.Absolute(0, rows.Single(row => row.Quantity.EndsWith("slant", StringComparison.Ordinal)).Deviation, 2e-3);
        Assert.Contains("in one piece", rows[^1].Remark);
        Assert.Contains("no midline model", rows[0].Remark);
    }

    [Fact]
    public void A_drawn_box_gets_the_shear_flow_of_its_walls()
    {
        var drawn = new Section(Profile.RectangularHollow(300, 200, 4, coldFormed: true).Rotate(25).Regions);
        var rows = Compare(drawn, new SectionForces { ShearZ = 1e4, Torque = 2e7 });
        var onFlats = rows.Where(row => row is { Symbol: "τ", Remark: null }).ToList();
        Assert.Equal(4, onFlats.Count);
        Assert.All(onFlats, row => Close.Absolute(0, row.Deviation, 0.01));
        Close.Absolute(0, rows.Single(row => row.Symbol == "I_t").Deviation, 0.01);
    }

    [Fact]
    public void Where_a_formula_does_not_apply_the_row_says_why()
    {
        static void Says(string reason, IEnumerable<ComparisonRow> rows) =>
            Assert.Contains(rows, row => row is { Hand: null, Deviation: null } && row.Remark!.Contains(reason));
        Says("needs a closed cell", Compare(Profile.Find("IPE 200")));
        Says("section is solid", Compare(Profile.Circle(50)));
        Says("one line", Compare(Profile.FromPlates(new Plate((0, 0), (60, 80), 4)), new SectionForces { ShearZ = 1 }));
        Says("do not all meet", Compare(Profile.FromPlates(new((0, 0), (90, 0), 4), new((0, 4), (50, 4), 4))));
        Says("does not warp", Compare(Profile.Angle(100, 50, 5), new SectionForces { Bimoment = 1e5 }));

        var corner = Profile.FromPlates(new((0, 50), (0, 0), 4), new((0, 0), (50, 0), 4)).WithPoint("root", (2, 2));
        Assert.Contains(Compare(corner, new SectionForces { Torque = 1e3 }),
            row => row.FiniteElements is null && row.Remark!.Contains("infinite"));
    }

    private static IReadOnlyList<ComparisonRow> Compare(Section section, params SectionForces[] forces) =>
        HandComparison.Of(
            section.Analyse(section is Profile { Midline.Plates.Count: < 20 } ? Coarse : null),
            forces.Select((set, i) => KeyValuePair.Create($"F{i}", set)));
}
