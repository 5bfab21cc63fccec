using static BaustatikFem.TestFrames;

namespace BaustatikFem;

public class TaperTests
{
    private const double L = 6000;

    private static readonly SectionResult Thin = Profile.Circle(60).Analyse(), Thick = Profile.Circle(120).Analyse();
    private static readonly SectionResult Deep = Unequal(0).Analyse(), Shallow = Unequal(1).Analyse();

    private static readonly Load[] SpatialLoads =
    [
        new NodeLoad("B", (-20e3, 300, -5e3), (1e5, 0, 0)), new SelfWeight(),
        new LineLoad("m", (0, 0.1, -1)) { At = (20, 50) },
    ];

    /// <summary>Dinnik: a pinned cone buckles at π²·E·√(I0·I1) / L².</summary>
    [Theory]
    [InlineData(120)]
    [InlineData(600)]
    public void A_cone_has_Dinniks_load(double diameter)
    {
        var end = Profile.Circle(diameter).Analyse();
        var member = Tapered(Forked(Thin, L), end).Buckled(1, Push()).Members["m"].AxialBuckling!;

        Close.Relative(Euler(Math.Sqrt(Thin.SecondMomentY * end.SecondMomentY), L), member.CriticalForce, 1e-5);
        Close.Relative(L * 60 / diameter, member.BucklingLength, 1e-5);
    }

    /// <summary>A truncated cone: its weight by its volume, and its elongation F·x / (E·√(A0·Ax)).</summary>
    [Fact]
    public void A_cone_weighs_and_stretches_as_its_closed_forms_say()
    {
        var frame = Tapered(Cantilever(Thick, L), Thin);
        double volume = L / 3 * (Thin.Area + Thick.Area + Math.Sqrt(Thin.Area * Thick.Area));
        double atThird = Math.PI * 100 * 100 / 4;
        var pulled = frame.Under(Push(-1e5), new TemperatureLoad("m", 10)).Members["m"];

        Close.Relative(volume * 7850e-9 * 9.81, frame.Under(new SelfWeight()).Reactions["A"].Force.Z, 1e-8);
        Close.Relative(
            1e5 * L / 3 / (E * Math.Sqrt(Thick.Area * atThird)) + 12e-5 * L / 3,
            pulled.DisplacementAt(L / 3).Translation.X, 1e-8);

        // ∫q·(L − x) / EA dx, with the diameter d0·(1 − x / 2L).
        Close.Relative(
            L * L / (E * Thick.Area) * (4 * Math.Log(2) - 2),
            frame.Under(new LineLoad("m", (1, 0, 0))).Displacements["B"].Translation.X, 1e-8);
    }

    [Theory]
    [InlineData(1, 1, 0)]
    [InlineData(-1, -1, 0)]
    [InlineData(1, 0, 0)]
    [InlineData(-1, 0.5, 0)]
    [InlineData(0, 0, -1)]
    [InlineData(0, 0, 1)]
    public void Unequal_flanges_buckle_as_two_beams_do(double atStart, double atEnd, double q)
    {
        double Moment(double x) => -1e6 * double.Lerp(atStart, atEnd, x / L) + q * x * (L - x) / 2;
        double factor = Tapered(Forked(Deep, L), Shallow).Factor(
            new NodeLoad("A", Moment: (0, 1e6 * atStart, 0)), new NodeLoad("B", Moment: (0, -1e6 * atEnd, 0)),
            new LineLoad("m", (0, 0, q)) { At = (0, Deep.Geometry.Max.Z), EndAt = (0, Shallow.Geometry.Max.Z) });

        // The reference leaves out the warping within the thickness of the plates, some thousandths of Iw.
        Close.Relative(TaperedBeamRitz.Factor(Unequal, L, Moment, q), factor, 3e-3);
    }

    [Fact]
    public void Flanges_that_change_their_width_buckle_as_two_beams_do()
    {
        static Profile At(double t) => Profile.ISection(400 + 300 * t, 250 - 100 * t, 6, 12, bottomWidth: 120 + 80 * t);
        double factor = Tapered(Forked(At(0).Analyse(), L), At(1).Analyse()).Factor(Sagging());

        Close.Relative(TaperedBeamRitz.Factor(At, L, _ => -1), factor, 3e-3);
    }

    /// <summary>In a wedge σ = 6F·x / (b·h²) peaks where h has doubled, and τ = 1.5·(V − M·h′/h) / A.</summary>
    [Fact]
    public void The_largest_stress_of_a_wedge_lies_within_it()
    {
        var frame = Tapered(Cantilever(Profile.Rectangle(400, 20).Analyse(), L), Profile.Rectangle(100, 20).Analyse());
        var member = frame.Under(new NodeLoad("B", (0, 0, -1e3))).Members["m"];

        Close.Relative(6 * 1e3 * 2000 / (20 * 200 * 200.0), member.MaxNormalStress!.Value.Value, 1e-3);
        Close.Absolute(4000, member.MaxNormalStress.Value.X, 150);
        Close.Relative(1.5 * 1e3 / 4 / 8000, member.StressesAt(0).MaxShear.Value, 5e-3);
        Close.Relative(250, ((Profile)((SectionResult)member.SectionAt(L / 2)).Section).Dimensions!.Height, 1e-12);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-4)]
    public void A_taper_between_equal_sections_is_the_prismatic_member(double difference)
    {
        var prismatic = Cantilever(Profile.Channel(300, 100, 8, 12).Analyse(), L / 3);
        var tapered = Tapered(prismatic, Profile.Channel(300 + difference, 100, 8, 12).Analyse());

        // Each analysis of a section has an error of its own, of up to 10⁻⁴.
        AssertAlike(prismatic, tapered, SpatialLoads, 3e-4);
    }

    [Theory]
    [InlineData("I")]
    [InlineData("channel")]
    [InlineData("tee")]
    [InlineData("angle")]
    [InlineData("box")]
    [InlineData("tube")]
    [InlineData("ellipse")]
    [InlineData("cross")]
    [InlineData("rolled")]
    [InlineData("lipped Z")]
    public void A_taper_may_be_reversed_or_divided(string kind)
    {
        SectionResult At(double h) => (kind switch
        {
            "I" => Profile.ISection(h, 220, 8, 16, bottomWidth: 140),
            "channel" => Profile.Channel(h, 60 + h / 4, 10, 16),
            "tee" => Profile.Tee(h, 200, 14, 20),
            "angle" => Profile.Angle(h, 250, 24),
            "tube" => Profile.Tube(h, 8),
            "ellipse" => Profile.Ellipse(h, 600 - h),
            "cross" => Profile.Cruciform(h, 200, 20, 20),
            "rolled" => h > 300 ? Profile.ISection(h, 150, 8, 12) : Profile.Find("IPE 240"),
            "lipped Z" => Profile.LippedZed(h, 120, 30, 8, 8),
            _ => Profile.Box(h, 150, 8, 10),
        }).Analyse();
        SectionResult start = At(400), end = At(200);
        var frame = Tapered(Cantilever(start, L / 3), end) with { ShearDeformation = kind is "tee" or "channel" };
        Load[] loads = [SpatialLoads[0], new SelfWeight()];

        // A restraint without stiffness only divides the member into more elements.
        var divided = frame.Changing("m", member => member with
        {
            Restraints = [new PointRestraint(RestraintDirection.Y, 700) { Stiffness = 0 }],
        });
        AssertAlike(frame, divided, loads, 2e-4);
        if (kind is "channel" or "angle" or "lipped Z")
            return;

        // Reversing turns y into −y, which leaves only the symmetric sections as they are.
        var reversed = frame.Changing(
            "m", member => member with { From = "B", To = "A", Section = end, EndSection = start });
        AssertAlike(frame, reversed, loads, 3e-4);
    }

    /// <summary>Statics: a force through the centroid at the tip has the torque V·zs about each shear centre.</summary>
    [Fact]
    public void The_torque_follows_the_shear_centre()
    {
        var result = Tapered(Cantilever(Deep, L), Shallow).Under(new NodeLoad("B", (0, 1e3, 0)));
        var member = result.Members["m"];
        var middle = (SectionResult)member.SectionAt(L / 2);
        double fromAxis = middle.ShearCentre!.Value.Z - middle.Geometry.Max.Z
            + (Deep.Geometry.Max.Z + Shallow.Geometry.Max.Z) / 2;

        Close.Absolute(0, result.Reactions["A"].Moment.X, 1e-3);
        Close.Relative(1e3 * fromAxis, member.ForcesAt(L / 2).Torque, 5e-4);
        Close.Relative(1e3 * Shallow.ShearCentre!.Value.Z, member.End.Torque, 1e-6);
    }

    [Fact]
    public void A_rigid_rotation_strains_no_taper()
    {
        var result = Tapered(Cantilever(Deep, L), Shallow).Under(new ImposedDisplacement("A", default, (0.01, 0, 0)));

        Close.Relative(0.01, result.Displacements["B"].Rotation.X, 1e-9);
        Close.Absolute(0, result.Displacements["B"].Translation.Length, 1e-8);
    }

    [Fact]
    public void What_is_no_taper_or_is_not_covered_is_refused()
    {
        Refused<InvalidInputException>(() => Tapered(Forked(Thin, L), Deep).Under(), "'m'", "two kinds");
        Refused<InvalidInputException>(() => Tapered(Forked(Ipe300, L), Hea200).Under(), "'m'", "no dimensions");
        Refused<InvalidInputException>(
            () => Tapered(Forked(Deep, L, new LineRestraint(RestraintDirection.Y)), Shallow).Under(), "at points");
        Assert.Contains(
            Tapered(Forked(Deep, 1000), Shallow).Under().Warnings, warning => warning.Message.Contains("steeply"));
        Assert.Null(HandComparison.Of(Tapered(Forked(Deep, L), Shallow).Buckled(1, Sagging())).Single().Hand);
    }

    private static Profile Unequal(double t) =>
        Profile.ISection(800 - 500 * t, 260, 6, 16, bottomWidth: 150, bottomFlangeThickness: 10);

    private static Frame Tapered(Frame frame, SectionProperties end) =>
        frame.Changing("m", member => member with { EndSection = end });

    private static void AssertAlike(Frame first, Frame second, Load[] loads, double tolerance)
    {
        FrameResult Solve(Frame frame) =>
            frame.Analyse(new LoadCase("c", loads) { SecondOrder = true, BucklingModes = 1 });
        FrameResult a = Solve(first), b = Solve(second);
        var (translation, rotation) = a.Displacements["B"];

        Close.Relative(a.Buckling[0].Factor, b.Buckling[0].Factor, tolerance);
        Same(translation, b.Displacements["B"].Translation, tolerance * translation.Length);
        Same(rotation, b.Displacements["B"].Rotation, tolerance * rotation.Length);
        Assert.DoesNotContain(b.Warnings, warning => warning.Code == WarningCodes.ToleranceNotReached);
    }
}
