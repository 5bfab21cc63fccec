namespace BaustatikFem;

// The closed forms are those of Vlasov's theory, for midline dimensions and one thickness unless stated.
public class ThinWalledTests
{
    private const double H = 200, B = 80, T = 4;

    [Fact]
    public void A_channel_has_the_classical_shear_centre_and_constants()
    {
        var s = Thin(new((B, H), (0, H), T), new((0, H), (0, 0), T), new((0, 0), (B, 0), T));
        double e = 3 * B * B / (6 * B + H);
        Close.Absolute((-e, H / 2), s.ShearCentre.Value, 1e-10);
        Close.Relative(T * B * B * B * H * H / 12 * (3 * B + 2 * H) / (6 * B + H), s.WarpingConstant.Value, 1e-12);
        Close.Relative((2 * B + H) * T * T * T / 3, s.TorsionConstant.Value, 1e-12);
        Close.Relative((B - e) * H / 2, s.SectorialCoordinates[0], 1e-12);
        Close.Relative(-e * H / 2, s.SectorialCoordinates[1], 1e-12);
    }

    [Fact]
    public void A_Z_has_the_classical_warping_constant()
    {
        var s = Thin(new((B, H), (0, H), T), new((0, H), (0, 0), T), new((0, 0), (-B, 0), T));
        Close.Absolute((0, H / 2), s.ShearCentre.Value, 1e-10);
        Close.Relative(T * B * B * B * H * H / 12 * (B + 2 * H) / (2 * B + H), s.WarpingConstant.Value, 1e-12);
    }

    [Fact]
    public void Unequal_flanges_share_the_shear_centre_by_their_stiffness()
    {
        var s = Thin(new((-60, H), (60, H), 10), new((0, H), (0, 0), T), new((-30, 0), (30, 0), 8));
        double top = 10 * Math.Pow(120, 3) / 12, bottom = 8 * Math.Pow(60, 3) / 12;
        Close.Absolute((0, H * top / (top + bottom)), s.ShearCentre.Value, 1e-10);
        Close.Relative(H * H * top * bottom / (top + bottom), s.WarpingConstant.Value, 1e-12);
    }

    [Fact]
    public void A_box_has_Bredts_constant_and_the_classical_warping_constant()
    {
        var box = Profile.Box(H + T, B + T, T, T).Midline!;
        Close.Relative(2 * T * B * B * H * H / (B + H), Bredt.TorsionConstant(box).Value, 1e-12);
        Close.Relative(1e6 / (2 * B * H * T), Bredt.ShearStress(box, 2, 1e6).Value, 1e-12);
        double warping = T * B * B * H * H * (H - B) * (H - B) / (24 * (B + H));
        Close.Relative(warping, new ThinWalledSection(box).WarpingConstant.Value, 1e-12);
    }

    [Fact]
    public void Two_cells_share_their_wall()
    {
        // Cells a × a and 2a × a: 4ψ1 − ψ2 = 2at and 6ψ2 − ψ1 = 4at give ψ = (16, 18)·at/23 and It = 104·a³t/23.
        var model = new MidlineModel([.. Loop((0, 0), (300, 0), (300, 100), (0, 100)), new((100, 0), (100, 100), T)]);
        var constant = Bredt.TorsionConstant(model);
        Close.Relative(104e6 * T / 23, constant.Value, 1e-12);
        Close.Relative(-2.0 / 104 * 1e6 / (100 * 100 * T), Bredt.ShearStress(model, 6, 1e6).Value, 1e-12);
        Assert.Contains("ψ_1·(Σ l/t) − ψ_2·l/t = 2·A_0", constant.ToString());
    }

    [Fact]
    public void A_tube_and_its_polygon_have_Bredts_values()
    {
        double exact = Math.Tau * 1e6 * T;
        Close.Relative(exact, Bredt.TorsionConstant(200 + T, T).Value, 1e-12);
        var polygon = new ThinWalledSection(Profile.Tube(200 + T, T).Midline!);
        Close.Relative(exact, polygon.TorsionConstant.Value, 4e-4);
        Close.Relative(exact / 2, polygon.SecondMomentY.Value, 4e-4);
    }

    [Fact]
    public void Flows_of_random_models_balance_at_the_nodes_and_add_up_to_the_forces()
    {
        var random = new Random(7);
        PointYZ Point() => (200 * random.NextDouble(), 200 * random.NextDouble());
        var forces = new SectionForces { ShearY = 300, ShearZ = -700, Torque = 5e4, WarpingTorque = 2e4 };
        for (int run = 0; run < 100; run++)
        {
            List<Plate> plates = [new(Point(), Point(), 1)];
            while (plates.Count < 3 + run % 5)
                plates.Add(new(plates[^1].To, Point(), 0.1 + random.NextDouble()));
            var s = new ThinWalledSection(new(plates));
            var flows = s.ShearFlow(forces).Plates;

            var sum = flows.Aggregate(default(PointYZ), (total, flow) => total + flow.Resultant * flow.Plate.Direction);
            Close.Absolute((300, -700), sum, 1e-5);
            double torque = flows.Select((flow, i) =>
                flow.Resultant * (flow.Plate.From - s.ShearCentre.Value).Cross(flow.Plate.Direction) +
                (s.Torsion.Cells.IsWall(i) ? 0 : 1e4 * flow.Plate.Length * Math.Pow(flow.Plate.Thickness, 3) /
                    s.TorsionConstant.Value)).Sum();
            Close.Relative(5e4, torque, 1e-6);
            Assert.All(s.Midline.Spokes, spokes => Close.Absolute(
                0, spokes.Sum(spoke => spoke.Sign > 0 ? flows[spoke.Plate].AtStart : -flows[spoke.Plate].AtEnd), 1e-6));
        }
    }

    [Fact]
    public void An_open_plate_in_torsion_has_opposite_stresses_on_its_faces()
    {
        var flow = Thin(new Plate((0, 0), (100, 0), T)).ShearFlow(new() { Torque = 1e4 });
        Close.Relative(-3e4 / (100 * T * T), flow.StressAt((50, T / 2)).Value, 1e-12);
        Close.Relative(3e4 / (100 * T * T), flow.StressAt((50, -T / 2)).Value, 1e-12);
    }

    [Fact]
    public void A_formula_that_does_not_apply_says_why()
    {
        var angle = Profile.Angle(100, 60, 6).Midline!;
        Refused("closed cell", () => Bredt.TorsionConstant(angle));
        Refused("does not warp", () => new ThinWalledSection(angle).ShearFlow(new() { WarpingTorque = 1 }));
        Refused("one line", () => Thin(new((0, 0), (30, 40), T), new((30, 40), (60, 80), 1)).ShearCentre);
        Refused("do not all meet", () => Thin(new((0, 0), (90, 0), T), new((0, T), (90, T), T)));
        Refused("at most 200 cells", () => Thin([.. Enumerable.Range(0, 16).SelectMany(
            i => new Plate[] { new((0, 50 * i), (750, 50 * i), T), new((50 * i, 0), (50 * i, 750), T) })]));
        Refused("in one piece", () => Jourawski.MeanShear(
            Profile.Tube(100, 5).Geometry, new((0, 0), (60, 0)), new() { ShearZ = 1 }));
    }

    private static ThinWalledSection Thin(params Plate[] plates) => new(new(plates));

    private static IEnumerable<Plate> Loop(params PointYZ[] corners) =>
        corners.Select((corner, i) => new Plate(corner, corners[(i + 1) % corners.Length], T));

    private static void Refused(string cause, Func<object> call) =>
        Assert.Contains(cause, Assert.Throws<NoSolutionException>(call).Message);
}
