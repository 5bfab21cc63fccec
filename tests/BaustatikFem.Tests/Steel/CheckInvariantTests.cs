using static BaustatikFem.CheckedMembers;

namespace BaustatikFem;

/// <summary>What must hold for any member, tried on seeded random ones.</summary>
public class CheckInvariantTests
{
    private static readonly string[] Profiles = ["IPE 300", "IPE 400", "HEA 200", "HEB 200", "RHS 200x100x6.3"];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 40)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_negligible_load_never_lowers_a_utilisation_by_a_jump(int seed)
    {
        var random = new Random(seed);
        var (section, length) = (Named(Profiles[seed % Profiles.Length]), 1000 + 4000 * random.NextDouble());
        double Share() => random.Next(3) == 0 ? 0 : 0.1 + 0.4 * random.NextDouble();
        double n = Share() * 235 * section.Area, my = Share() * 235 * section.Geometry.ElasticModulusY;
        double mz = Share() * 235 * section.Geometry.ElasticModulusZ, psi = 2 * random.NextDouble() - 1;
        Load[] loads = [Push(n), .. EndMoments(my, psi, mz)];
        var frame = Span(section, length);
        double before = frame.Check(loads).Utilisation!.Value;

        Load[][] additions = [[Push(1)], [Push(-1)], EndMoments(1e3), EndMoments(0, 1, 1e3), [Down(1e-4)]];
        Assert.All(additions, added => Assert.False(frame.Check([.. loads, .. added]).Utilisation < before - 1e-3));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_negligible_move_of_a_node_changes_a_utilisation_negligibly(int seed)
    {
        var random = new Random(seed);
        var section = Named(Profiles[seed % Profiles.Length]);
        double place = 1000 + 3000 * random.NextDouble(), psi = 2 * random.NextDouble() - 1;
        Load[] loads =
            [Push(30 * section.Area * random.NextDouble()), .. EndMoments(60 * section.Geometry.ElasticModulusY, psi)];
        double Largest(VectorXYZ shift) => MemberCheck.Of(
            Divided(section, new VectorXYZ(place, 0, 0) + shift).Analyse(new LoadCase("c", loads)),
            DesignCode.Eurocode3,
            new() { NegligibleTorsion = 0.05 }).Values.Min(check => check.Utilisation!.Value);

        Close.Relative(Largest(default), Largest((random.NextDouble(), 0, 4 * random.NextDouble() - 2)), 0.02);
    }

    // A force on a rigid arm is the force at the arm's end. Below the beam, the arm is a hanger.
    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_load_through_a_post_is_a_load_at_its_height(int seed)
    {
        var random = new Random(seed);
        var section = Named(Profiles[seed % 2]);
        double place = 1000 + 3000 * random.NextDouble();
        double height = (seed % 4 < 3 ? 1 : -1) * (100 + 200 * random.NextDouble());
        var direct = Divided(section, (place, 0, 0));
        var posted = direct with
        {
            Nodes = [.. direct.Nodes, new("T", (place, 0, height))],
            Members = [.. direct.Members, new("post", "C", "T", Named("SHS 200x10"), Steel.S235)],
        };
        VectorXYZ force = (0, 0, -3e4 - 5e4 * random.NextDouble());
        var push = Push(seed % 3 * 5e4);
        var expected = direct.CheckAll(push, new PointLoad("m", place, force) { At = (0, height) })["m"];
        var found = posted.CheckAll(push, new NodeLoad("T", force))["m"];

        Close.Relative(
            expected.Of(BucklingKind.LateralTorsional).CriticalValue,
            found.Of(BucklingKind.LateralTorsional).CriticalValue,
            2e-3);

        // Under compression, a part of the post's effect stays in Ncr,T as well, which is on the safe side.
        double ratio = found.Utilisation!.Value / expected.Utilisation!.Value;
        Assert.InRange(ratio, 0.998, seed % 3 == 0 ? 1.002 : 1.05);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void No_member_passes_above_the_critical_load_of_its_frame(int seed)
    {
        var random = new Random(seed);
        Member Random(string name, string from, string to) =>
            new(name, from, to, Named(Profiles[random.Next(2, 5)]), Steel.S355);
        double height = 6000 + 6000 * random.NextDouble();
        var feet = seed % 2 == 0 ? Freedoms.All : Freedoms.Translations | Freedoms.Rx | Freedoms.Rz;
        var frame = new Frame(
            [new("A", default), new("B", (0, 0, height)), new("C", (9000, 0, height)), new("D", (9000, 0, 0))],
            [Random("left", "A", "B"), Random("beam", "B", "C"), Random("right", "D", "C")],
            [new("A", feet), new("D", feet), new("B", (Freedoms)random.Next(4)), new("C", Freedoms.Uy)])
        {
            Plane = seed % 3 == 0 ? FramePlane.XZ : null,
        };
        var unit = new LoadCase(
            "unit", new NodeLoad("B", (0, 0, -1e4)), new NodeLoad("C", (0, 0, -1e4 * random.NextDouble())),
            new LineLoad("beam", (0, 0, -0.2 * random.NextDouble())));
        double critical = frame.Analyse(unit with { BucklingModes = 1 }).Buckling[0].Factor;

        var result = frame.Analyse(LoadCase.Combine("c", (1.02 * critical, unit)));
        var checks = MemberCheck.Of(result, DesignCode.Eurocode3, new() { IsHeldOutOfPlane = true });
        Assert.All(checks.Values, check => Assert.False(check.Passes));
    }

    /// <summary>5 m on forks, as the members "m" and "n" that meet at the node "C".</summary>
    private static Frame Divided(SectionProperties section, VectorXYZ middle) => new(
        [new("A", default), new("C", middle), new("B", (5000, 0, 0))],
        [new("m", "A", "C", section, Steel.S235), new("n", "C", "B", section, Steel.S235)],
        [new("A", Fork | Freedoms.Ux), new("B", Fork)]);
}
