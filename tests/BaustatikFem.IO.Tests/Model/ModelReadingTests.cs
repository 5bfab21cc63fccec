using System.Text;

namespace BaustatikFem.IO;

public class ModelReadingTests
{
    private static readonly Model EveryKey = Model.Load(Sample.EveryKey);

    // The sample of every key as it was in each release. Those files are never edited.
    [Theory]
    [InlineData("1.0.0")]
    [InlineData("1.1.0")]
    public void A_model_of_each_release_opens_whole(string version)
    {
        var released = Model.Load(Path.Combine(Sample.Folder, $"release-{version}.json"));

        Assert.Empty(released.Warnings);
        Assert.Subset(EveryKey.Sections.Keys.ToHashSet(), released.Sections.Keys.ToHashSet());
        Assert.Equal(EveryKey.LoadCases["forces"].LoadCase.Loads, released.LoadCases["forces"].LoadCase.Loads);
    }

    [Fact]
    public void Bare_numbers_are_in_the_units_of_the_model()
    {
        Assert.Equal(new(LengthUnit.Centimetre, ForceUnit.Kilonewton), EveryKey.Units);
        Assert.Equal(("Every key", SectionView.ZDown, 1e-3), (EveryKey.Title, EveryKey.View, EveryKey.Tolerance));
        Assert.Equal(new Material(70_000, 27_000, 0.3, 160, 2700, "alloy"), EveryKey.Materials["alloy"]);
        var table = EveryKey.Sections["table"].Properties!;
        Assert.Equal(
            (5380, 8356e4, 604e4, 20.1e4, 125900e6, 10e4),
            (table.Area, table.SecondMomentY, table.SecondMomentZ, table.TorsionConstant, table.WarpingConstant,
                table.ProductMoment));
        Assert.Equal(
            (2900, 2100, new PointYZ(10, 20), new PointYZ(10, 30), 5, 15),
            (table.ShearAreaY, table.ShearAreaZ, table.Centroid, table.ShearCentre, table.MonosymmetryY,
                table.MonosymmetryZ));
    }

    [Fact]
    public void A_section_has_its_own_accuracy_or_that_of_the_model()
    {
        Assert.Equal(
            new() { Tolerance = 0.01, StressTolerance = 0.05, MaxElements = 5000, ElementSize = 20 },
            EveryKey.Sections["drawn"].Options);
        Assert.Equal(new() { Tolerance = 1e-3, StressTolerance = 0.01, MaxElements = 100_000 },
            EveryKey.Sections["box"].Options);
    }

    [Fact]
    public void An_eccentric_force_adds_its_moments() => Assert.Equal(
        new()
        {
            NormalForce = 1e3,
            ShearY = 2e3,
            ShearZ = 3e3,
            Torque = 4e4,
            MomentY = 5e4 + 1e3 * 30,
            MomentZ = 6e4 - 1e3 * 20,
            WarpingTorque = 1e4,
            Bimoment = 8e5,
        },
        EveryKey.Sections["drawn"].Forces["all"]);

    [Fact]
    public void A_warping_torque_alone_is_the_whole_torque()
    {
        var model = Model.Parse("""
            { "sections": { "s": { "profile": "IPE 300", "forces": { "f": { "Tw": 5 } } } } }
            """);
        Assert.Equal(new() { Torque = 5, WarpingTorque = 5 }, model.Sections["s"].Forces["f"]);
    }

    // A = 2·b·tf + (h − 2·tf)·tw + (4 − π)·r² for the IPE 300, less a slot of 100 mm through its web.
    [Fact]
    public void Holes_are_cut_from_a_profile_before_it_is_placed()
    {
        var geometry = Model.Parse("""
            { "sections": { "s": { "regions": [ { "profile": "IPE 300", "rotate": 90, "move": [500, 0],
                "holes": [ [[-10, -50], [10, -50], [10, 50], [-10, 50]] ] } ] } } }
            """).Sections["s"].Section!.Geometry;
        Close.Relative(2 * 150 * 10.7 + (300 - 2 * 10.7 - 100) * 7.1 + (4 - Math.PI) * 15 * 15, geometry.Area, 1e-12);
        Close.Absolute(new PointYZ(500, 0), geometry.Centroid, 1e-9);
    }

    [Theory]
    [InlineData("S355J2")]
    [InlineData("s 355 jr")]
    [InlineData("S355J2H")]
    public void A_steel_may_carry_its_quality(string name) => Assert.Same(
        Steel.S355,
        Model.Parse($$"""{ "sections": { "s": { "profile": "IPE 300", "material": "{{name}}" } } }""")
            .Sections["s"].Section!.Material);

    [Fact]
    public void Shapes_take_each_dimension_by_its_name()
    {
        (string Name, Profile Expected)[] shapes =
        [
            ("rectangle", Profile.Rectangle(height: 200, width: 100)),
            ("tube", Profile.Tube(100, 10)),
            ("hollow", Profile.RectangularHollow(200, 100, 10)),
            ("box", Profile.Box(200, 100, 10, 20)),
            ("I", Profile.ISection(200, 100, 10, 20, 10, 80, 15)),
            ("T", Profile.Tee(200, 100, 10, 20, 10)),
            ("Z", Profile.Zed(200, 100, 10, 20, 10, 5)),
            ("angle", Profile.Angle(200, 100, 10, 10, 5)),
            ("folded", Profile.ColdFormedChannel(200, 70, 2, 3)),
            ("lipped", Profile.LippedZed(200, 70, 20, 2, 3)),
        ];
        Assert.All(shapes, shape => Assert.Equal(
            shape.Expected.Geometry.PrincipalAxes, EveryKey.Sections[shape.Name].Section!.Geometry.PrincipalAxes));
        Close.Relative(110 * 210 - 90 * 190, EveryKey.Sections["plates"].Section!.Geometry.Area, 1e-12);
    }

    [Fact]
    public void A_file_is_read_with_its_unit_layers_and_materials()
    {
        var geometry = EveryKey.Sections["file"].Section!.Geometry;
        Close.Relative(Math.PI * 127 * 127, geometry.Area, 1e-12);
        Assert.Equal(Steel.S275, geometry.Material);
    }

    [Fact]
    public void A_region_is_mirrored_then_turned_then_moved()
    {
        var model = Model.Parse("""
            { "sections": { "s": { "regions": [
              { "move": [100, 0], "rotate": 90, "mirror": "y", "outline": [[0, 0], [6, 0], [6, 2], [0, 2]] } ] } } }
            """);
        Close.Absolute((99, -3), model.Sections["s"].Section!.Geometry.Centroid, 1e-12);
    }

    [Fact]
    public void Members_and_supports_reach_the_frame()
    {
        var frame = EveryKey.Frame.Build(_ => new(1, 1, 1, 1));
        Member post = frame.Members[0], beam = frame.Members[1];
        Assert.Equal((FramePlane.XZ, true), (frame.Plane, frame.ShearDeformation));
        Assert.Equal(new("3", (4000, 0, 3000)), frame.Nodes[2]);
        Assert.Equal((90, EndWarping.Held, EndWarping.Free), (post.Roll, post.WarpingAtStart, post.WarpingAtEnd));
        Assert.Equal(
            ("3", Freedoms.Rz, Freedoms.Ry | Freedoms.Warping), (beam.To, beam.StartReleases, beam.EndReleases));
        Assert.Equal<Restraint>(
        [
            new PointRestraint(RestraintDirection.Y, 2000) { At = (200, 0) },
            new PointRestraint(RestraintDirection.Twist, 2000) { At = (200, 0), Stiffness = 5e6 },
            new LineRestraint(RestraintDirection.Y) { At = (100, 0), Stiffness = 1, From = 500, To = 1500 },
            new LineRestraint(RestraintDirection.Z) { At = (100, 0), Stiffness = 0.5, From = 500, To = 1500 },
        ], beam.Restraints);
        Assert.Equal(
        [
            new("A", Freedoms.Translations | Freedoms.Rotations),
            new("3") { Springs = (100, 200, 300), RotationalSprings = (4e4, 5e4, 6e4), WarpingSpring = 7e6 },
            new("B", Freedoms.Uy) { PushOnly = Freedoms.Uy },
            new("slope", Freedoms.Uz) { Axes = new((4, 0, 3), (-3, 0, 4)) },
        ], frame.Supports);
    }

    [Fact]
    public void Loads_and_imperfections_reach_the_load_case()
    {
        var loadCase = EveryKey.LoadCases["forces"].LoadCase;
        Assert.Equal<Load>(
        [
            new NodeLoad("B", (1e3, 2e3, 3e3), (4e4, 5e4, 6e4)),
            new ImposedDisplacement("A", (10, 20, 30), (0.001, 0.002, 0.1 * (Math.PI / 180))),
            new PointLoad("beam", 1000, (0, 0, -2e3)) { At = (200, 0), InMemberAxes = true },
            new LineLoad("beam", (1, 2, -3)) { EndForce = (1, 2, -5), Torque = 1e3, From = 1000, To = 3000 },
            new SelfWeight(1.1) { Gravity = (9810, 0, 0) },
        ], loadCase.Loads);
        Assert.Equal<Imperfection>(
            [new ModeImperfection(10), new SwayImperfection(0.005, -0.001), new BowImperfection("post", -10, 5)],
            loadCase.Imperfections);

        var doubled = EveryKey.LoadCases["doubled"].LoadCase;
        Assert.Equal(new NodeLoad("B", (2e3, 4e3, 6e3), (8e4, 1e5, 1.2e5)), doubled.Loads[0]);
        Assert.Equal((2, false), (doubled.BucklingModes, doubled.SecondOrder));
    }

    [Fact]
    public void Members_that_name_one_profile_share_a_section()
    {
        var model = Model.Parse("""
            { "nodes": { "A": [0, 0, 0], "B": [1, 0, 0] },
              "members": { "a": { "from": "A", "to": "B", "section": "hea200", "material": "s 355" },
                           "b": { "from": "A", "to": "B", "section": "HE 200 A", "material": "S235" } } }
            """);
        Assert.Equal(["HEA 200"], model.Sections.Keys);
    }

    [Theory]
    [InlineData("210.000 MPa", "81 GPa", 1)]
    [InlineData("1.250 GPa", "0,5 GPa", 1)]
    [InlineData("1.250 GPa", "0.5 GPa", 0)]
    [InlineData("1.000e5 MPa", "1.000,5 MPa", 0)]
    public void A_point_that_may_set_thousands_apart_is_warned_of(string e, string g, int warnings) => Assert.Equal(
        Enumerable.Repeat("ambiguous-number", warnings),
        Model.Parse($$"""{ "materials": { "m": { "E": "{{e}}", "G": "{{g}}" } } }""").Analyse().Warnings
            .Select(warning => warning.Code));

    [Theory]
    [InlineData("utf-16LE", "\r\n")]
    [InlineData("utf-32BE", "\n")]
    [InlineData("iso-8859-1", "\r")]
    public void A_file_is_read_as_it_was_saved(string encoding, string lineEnd)
    {
        using TempFolder folder = new();
        string text = "{ // Träger\n \"title\": \"Stütze\",\n \"materials\": { \"m\": { \"E\": \"7,5 N/mm²\", }, },\n}";
        File.WriteAllBytes(
            folder.PathOf("m.json"), Encoding.GetEncoding(encoding).GetBytes(text.Replace("\n", lineEnd)));
        var model = Model.Load(folder.PathOf("m.json"));
        Assert.Equal(("Stütze", 7.5), (model.Title, model.Materials["m"].YoungsModulus));
    }
}
