namespace BaustatikFem;

/// <summary>The expected midlines are those from which the outlines were drawn, or closed forms.</summary>
public class WallSearchTests
{
    private static readonly Dictionary<string, Plate[]> PlateModels = new()
    {
        ["hat"] = Chain(2, (-70, 0), (-40, 0), (-40, 80), (40, 80), (40, 0), (70, 0)),
        ["sheeting"] = Chain(1, (0, 0), (40, 0), (70, 50), (130, 50), (160, 0), (240, 0), (270, 50), (300, 50)),
        ["sigma"] = Chain(
            2, (60, 80), (60, 100), (0, 100), (0, 50), (20, 35), (20, -35), (0, -50), (0, -100), (60, -100), (60, -80)),
        ["triangle"] = Chain(4, (0, 0), (200, 0), (60, 120), (0, 0)),
        ["vee"] = Chain(3, (-40, 120), (0, 0), (40, 120)),
        ["deck"] =
        [
            new((-400, 0), (400, 0), 12), .. Chain(8, (-250, 0), (-150, -200), (150, -200), (250, 0)),
            new((0, 0), (0, -200), 6),
        ],
        ["truss"] =
        [
            .. Chain(3, (0, 0), (300, 0), (300, 50), (0, 50), (0, 0)),
            .. Chain(2, (0, 0), (75, 50), (150, 0), (225, 50), (300, 0)),
        ],
        ["grid"] =
        [
            .. Chain(5, (0, 0), (200, 0), (200, 160), (0, 160), (0, 0)),
            new((70, 0), (70, 160), 3), new((0, 60), (200, 60), 4),
        ],
        ["narrow"] =
        [
            new((0, 0), (0, 200), 4), new((14, 0), (14, 200), 4), new((0, 0), (14, 0), 12),
            new((0, 200), (14, 200), 12),
        ],
        ["staggered"] = [new((-100, 0), (100, 0), 8), new((-3, 0), (-3, 90), 6), new((3, 0), (3, -70), 6)],
    };

    public static TheoryData<string> Models => [.. PlateModels.Keys];

    [Theory]
    [MemberData(nameof(Models))]
    public void The_plates_of_an_outline_are_found_again(string name)
    {
        var given = Profile.FromPlates(PlateModels[name]);
        Random random = new(3);
        for (int trial = 0; trial < 6; trial++)
        {
            var drawn = Drawings.Anywhere(given, random);
            bool isRounded = trial >= 4;
            if (isRounded)
                drawn = Drawings.InChords(Drawings.United(drawn), 10);
            AssertSame(given.Midline!, MidlineModel.Of(drawn), isRounded ? 0.02 : 1e-5);
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(10)]
    public void Every_profile_has_its_walls(double chordDegrees)
    {
        Random random = new(7);
        List<string> faults = [];
        foreach (var profile in Drawings.CatalogueAndShapes.Where(profile => profile.Midline is not null))
        {
            var drawn = Drawings.Anywhere(profile, random);
            var walls = SectionWalls.Of((chordDegrees > 0 ? Drawings.InChords(drawn, chordDegrees) : drawn).Geometry);
            double[] thicknesses = [.. profile.Midline!.Plates.Select(plate => plate.Thickness).Order()];
            bool isOpen = profile.Midline.CellCount == 0;

            // A sloping flange has its nominal thickness near the middle of its flat part only.
            double tolerance = profile.Dimensions!.FlangeSlope > 0 ? 0.08 * thicknesses[^1] : 0.02;
            bool isRight = walls?.Midline.CellCount == profile.Midline.CellCount && (!isOpen
                || (walls.Flat.Count == thicknesses.Length && walls.Flat.Select(wall => wall.Thickness).Order()
                    .Zip(thicknesses, (found, given) => Math.Abs(found - given)).Max() <= tolerance));
            if (!isRight)
                faults.Add($"{profile.Name}: {string.Join(' ', walls?.Flat.Select(wall => wall.Thickness) ?? [])}");
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    // EN 1993-1-1 Table 5.2: c = h − 2·tf − 2·r for the web, and (b − tw) / 2 − r for the flanges.
    [Fact]
    public void A_rolled_I_has_the_flat_widths_of_the_code()
    {
        var walls = WallsOf(Profile.Find("IPE 300"));
        Assert.Equal(["56.45 Free Junction", "248.6 Junction Junction"], walls.Distinct());
        Assert.Equal(5, walls.Length);
    }

    [Fact]
    public void A_lip_is_told_from_a_flange()
    {
        Assert.Equal(
            ["15 Free Fold", "65 Lip Fold", "190 Fold Fold"],
            WallsOf(Profile.LippedChannel(200, 75, 20, 2, 3)).Distinct());
        Assert.Equal(["43 Free Fold", "106 Fold Fold"], WallsOf(Profile.ColdFormedChannel(120, 50, 3, 4)).Distinct());
    }

    [Fact]
    public void A_stiffener_and_a_shallow_kink_are_no_supports()
    {
        Plate[] box = Chain(4, (0, 0), (200, 0), (200, 100), (0, 100), (0, 0));
        Assert.Contains("96 Lip Fold", WallsOf(Profile.FromPlates([.. box, new((100, 0), (100, 30), 4)])));
        var roof = Profile.FromPlates(Chain(4, (0, 0), (200, 0), (200, 100), (100, 110), (0, 100), (0, 0)));
        Assert.Equal(2, WallsOf(roof).Count(wall => wall.EndsWith("Continued Fold", StringComparison.Ordinal)));
    }

    // It = 2·π·r³·t
    [Fact]
    public void A_tube_has_curved_walls()
    {
        var walls = SectionWalls.Of(Profile.Tube(204, 4).Geometry)!;
        Assert.Empty(walls.Flat);
        Assert.All(walls.Curved, wall => Assert.Equal(100, wall.Radius!.Value, 1e-6));
        Assert.Equal(1, Bredt.TorsionConstant(walls.Midline).Value / (2 * Math.PI * 1e6 * 4), 5e-4);
    }

    // The shear centre of a half circle lies 4·r / π from its centre.
    [Fact]
    public void A_half_tube_has_its_shear_centre()
    {
        Section half = new(new Outline((0, -101, 1), (0, 101), (0, 99, -1), (0, -99)));
        Assert.Equal(400 / Math.PI, new ThinWalledSection(MidlineModel.Of(half)!).ShearCentre.Value.Y, 0.05);
    }

    // EN 10210-2: the midline has the mean corner radius, and It = 4·A²·t / u without the term of the open section.
    [Fact]
    public void A_hot_finished_corner_has_the_mean_radius()
    {
        var midline = MidlineModel.Of(new Section(Profile.RectangularHollow(200, 100, 8).Regions))!;
        double area = 192 * 92 - (4 - Math.PI) * 100, perimeter = 2 * (192 + 92) - (8 - 2 * Math.PI) * 10;
        Assert.Equal(1, Bredt.TorsionConstant(midline).Value / (4 * area * area * 8 / perimeter), 1e-3);
    }

    // Bredt's formula is exact in the limit of thin walls, so the finite elements are an independent check.
    [Fact]
    public void Elliptic_and_eccentric_tubes_agree_with_the_finite_elements()
    {
        Section[] tubes =
        [
            new(Outline.Ellipse(default, 300, 160), Outline.Ellipse(default, 294, 154)),
            new(Outline.Circle(default, 200), Outline.Circle((1.5, 1), 192)),
        ];
        foreach (var tube in tubes)
            Assert.Equal(1, Bredt.TorsionConstant(MidlineModel.Of(tube)!).Value / tube.Analyse().TorsionConstant, 0.01);
    }

    // The midline of a bend has the radius r + t / 2.
    [Theory]
    [InlineData(5)]
    [InlineData(23)]
    public void Bends_that_are_drawn_as_chords_are_arcs(double chordDegrees)
    {
        var channel = Drawings.Anywhere(Profile.LippedChannel(110, 110, 35, 6, 6), new(4));
        var drawn = Drawings.InChords(channel, chordDegrees);
        var walls = SectionWalls.Of(drawn.Geometry)!;
        Assert.Equal((5, 4), (walls.Flat.Count, walls.Bends.Count));
        Assert.All(walls.Bends, bend => Assert.Equal(9, bend.Radius!.Value, 0.1));
    }

    // The flush outer faces put the midlines of the cantilevers 3 mm above that of the box's flange.
    [Fact]
    public void Walls_with_a_flush_face_keep_their_own_midlines()
    {
        Section deck = new(
            new Outline((-300, 0), (-300, -4), (-100, -4), (-100, -150), (100, -150), (100, -4), (300, -4), (300, 0)),
            new Outline((-94, -10), (94, -10), (94, -144), (-94, -144)));
        Plate[] expected =
        [
            new((-300, -2), (-97, -2), 4), new((97, -2), (300, -2), 4), new((-97, -5), (97, -5), 10),
            .. Chain(6, (-97, -2), (-97, -147), (97, -147), (97, -2)),
        ];
        AssertSame(new(expected), MidlineModel.Of(Drawings.Anywhere(deck, new(5))), 1e-5);
    }

    [Fact]
    public void A_moved_profile_keeps_its_midline()
    {
        var angle = Profile.Find("L 100x10");
        var moved = MidlineModel.Of(angle.MirrorY().Rotate(90).Move(10, 20))!;
        Assert.Equal(angle.Midline!.Nodes.Select(node => new PointYZ(10 - node.Z, 20 - node.Y)), moved.Nodes);
    }

    [Fact]
    public void A_ragged_outline_of_thousands_of_edges_has_no_walls()
    {
        Random random = new(2);
        var points = Enumerable.Range(0, 3900)
            .Select(i => (100 + random.NextDouble()) * PointYZ.Polar(Math.Tau * i / 3900));
        Assert.Null(MidlineModel.Of(new Section(new Outline(points.Select(point => new Vertex(point.Y, point.Z))))));
    }

    [Fact]
    public void A_narrow_slit_stays_open()
    {
        var slit = Profile.FromPlates(Chain(4, (0, 0.05), (0, 50), (100, 50), (100, -50), (0, -50), (0, -0.05)));
        Assert.Equal(0, MidlineModel.Of(Drawings.United(slit))!.CellCount);
    }

    [Fact]
    public void Solids_have_no_walls()
    {
        Section[] solids =
        [
            new(new Outline((0, 0), (100, 0), (120, 80), (10, 90))), new(new Outline((0, 0), (100, 0), (30, 70))),
            new(Profile.Rectangle(100, 100).Regions), new(Profile.Rectangle(100, 40).Regions),
            new(Outline.Circle(default, 50)), new(Outline.Ellipse(default, 90, 40)),
            new(Profile.Rectangle(100, 100).Regions[0].Outline, Outline.Circle(default, 20)),
            Section.Combine(Profile.Rectangle(100, 100), Profile.Rectangle(4, 200)),
        ];
        Assert.All(solids, solid => Assert.Null(MidlineModel.Of(solid)));
    }

    [Fact]
    public void Nearly_degenerate_outlines_give_a_sound_model_or_none()
    {
        Random random = new(11);
        Section[] seeds = [.. Drawings.Shapes, .. PlateModels.Values.Select(plates => Profile.FromPlates(plates))];
        int found = 0;
        for (int trial = 0; trial < 600; trial++)
        {
            SectionGeometry geometry;
            try
            {
                geometry = Drawings.Damaged(seeds[trial % seeds.Length], random).Geometry;
            }
            catch (InvalidInputException)
            {
                continue;
            }

            if (SectionWalls.Of(geometry) is not { Midline: var midline })
                continue;
            found++;
            Assert.All(midline.Plates, plate => Assert.True(plate.Length > 0 && plate.Thickness > 0));
            Assert.InRange(midline.CellCount, 0, geometry.Boundary.FreeLoops().Count - 1);
            Assert.Equal(1, midline.Plates.Sum(plate => plate.Length * plate.Thickness) / geometry.Area, 0.15);
            if (midline.PartCount == 1 && new ThinWalledSection(midline) is { IsFlat: false } thin)
                Assert.True(double.IsFinite(thin.TorsionConstant.Value + thin.WarpingConstant.Value));
            if (ProfileRecognition.Of(geometry) is { } recognised)
                Assert.Equal(1, recognised.Profile.Geometry.Area / geometry.Area, 0.05);
        }

        Assert.InRange(found, 200, 600);
    }

    private static Plate[] Chain(double thickness, params PointYZ[] points) =>
        [.. points.Zip(points.Skip(1), (from, to) => new Plate(from, to, thickness))];

    private static string[] WallsOf(Section section) =>
    [
        .. SectionWalls.Of(Drawings.Anywhere(section, new(1)).Geometry)!.Flat.OrderBy(wall => wall.FlatWidth)
            .Select(wall => FormattableString.Invariant(
                $"{wall.FlatWidth:0.##} {string.Join(' ', new[] { wall.AtStart, wall.AtEnd }.Order())}")),
    ];

    private static void AssertSame(MidlineModel given, MidlineModel? found, double tolerance)
    {
        Assert.NotNull(found);
        Assert.Equal(given.CellCount, found.CellCount);
        ThinWalledSection expected = new(given), actual = new(found);
        Assert.Equal(1, actual.Area.Value / expected.Area.Value, tolerance);
        Assert.Equal(1, actual.TorsionConstant.Value / expected.TorsionConstant.Value, tolerance);
        Assert.Equal(expected.ShearCentreOffset.Value.Length, actual.ShearCentreOffset.Value.Length, 50 * tolerance);
        if (expected.Warps)
            Assert.Equal(1, actual.WarpingConstant.Value / expected.WarpingConstant.Value, 5 * tolerance);
    }
}
