using static BaustatikFem.CheckedMembers;

namespace BaustatikFem;

/// <summary>What must hold for any member, tried on seeded random ones.</summary>
public class CheckInvariantTests
{
    private static readonly string[] Profiles = ["IPE 300", "IPE 400", "HEA 200", "HEB 200", "RHS 200x100x6.3"];

    // Slender, unsymmetric and skew sections, which take the rules for class 4 and the general method.
    private static readonly SectionResult[] Others =
    [
        Named("IPE 600"), Named("UPE 200"), Named("L 200x100x10"), Named("L 100x12"), Named("RHS 300x100x5"),
        Profile.Tee(200, 160, 8, 14).Analyse(), Profile.ISection(700, 300, 5, 10).Analyse(),
        Profile.ISection(500, 250, 6, 14, bottomWidth: 160).Analyse(),
    ];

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

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_slight_load_or_torque_changes_the_utilisation_of_any_section_slightly(int seed)
    {
        var (frame, loads, section) = RandomOther(seed);
        var before = frame.Check(loads);

        // About 0.001·fy in an open section, which is above the limit for leaving torsion out.
        double torque = Math.Min(0.02 * section.TorsionConstant, 3e4);
        Load[][] additions =
        [
            [Push(1)], [Push(-1)], EndMoments(100), EndMoments(-100), EndMoments(0, 1, 100), [Down(1e-5)],
            [new PointLoad("m", 700, default, (torque, 0, 0))],
        ];
        Assert.All(additions, added =>
        {
            // A wall that had no stress at all gets its class from the slightest compression.
            var after = frame.Check([.. loads, .. added]);
            double rise = after.SectionClass == before.SectionClass ? 0.01 : double.PositiveInfinity;
            Assert.InRange(after.Utilisation!.Value - before.Utilisation!.Value, -1e-3, rise);
        });
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_growing_torque_never_lowers_a_utilisation(int seed)
    {
        var (frame, loads, section) = RandomOther(seed);
        double unit = 135 * section.TorsionConstant / Math.Sqrt(section.Area);
        double[] shares = [0, 1e-3, 1e-2, 0.1, 0.5];
        double[] found = Array.ConvertAll(
            shares, share => frame.Check([.. loads, new PointLoad("m", 700, default, (share * unit, 0, 0))])
                .Utilisation!.Value);
        Assert.All(found.Zip(found.Skip(1)), pair => Assert.True(pair.Second > pair.First - 2e-3));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void No_section_of_class_3_or_4_passes_beyond_first_yield(int seed)
    {
        var (frame, loads, section) = RandomOther(seed);

        // The code ignores the warping stresses of hollow sections, so those get no torque here.
        bool isHollow = section.Section.ToString()!.StartsWith("RHS", StringComparison.Ordinal);
        double torque = isHollow ? 0 : 10 * section.TorsionConstant / Math.Sqrt(section.Area);
        var result = frame.Analyse(new LoadCase("c", [.. loads, new PointLoad("m", 700, default, (torque, 0, 0))]));
        var (member, check) = (result.Members["m"], MemberCheck.Of(result, DesignCode.Eurocode3)["m"]);
        double stress = Math.Max(member.MaxNormalStress!.Value.Value, -member.MinNormalStress!.Value.Value);

        // No shape factor of these sections is above 2.
        Assert.True(check.Utilisation > (check.SectionClass >= 3 ? 0.97 : 0.5) * stress / 235);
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

    /// <summary>
    /// One of the <see cref="Others"/> on forks, under N, My and Mz of which at least one is not zero.
    /// </summary>
    private static (Frame Frame, Load[] Loads, SectionResult Section) RandomOther(int seed)
    {
        var (random, section) = (new Random(seed), Others[seed % Others.Length]);
        int acting = random.Next(1, 8);
        double Stress(int force) => (acting & force) == 0 ? 0 : 10 + 25 * random.NextDouble();
        double sense = random.Next(2) == 0 ? 1 : -1;
        Load[] loads =
        [
            Push(Stress(1) * section.Area),
            .. EndMoments(
                sense * Stress(2) * section.Geometry.ElasticModulusY, 2 * random.NextDouble() - 1,
                Stress(4) * section.Geometry.ElasticModulusZ),
        ];
        return (Span(section, 1500 + 1500 * random.NextDouble()), loads, section);
    }

    /// <summary>5 m on forks, as the members "m" and "n" that meet at the node "C".</summary>
    private static Frame Divided(SectionProperties section, VectorXYZ middle) => new(
        [new("A", default), new("C", middle), new("B", (5000, 0, 0))],
        [new("m", "A", "C", section, Steel.S235), new("n", "C", "B", section, Steel.S235)],
        [new("A", Fork | Freedoms.Ux), new("B", Fork)]);
}
