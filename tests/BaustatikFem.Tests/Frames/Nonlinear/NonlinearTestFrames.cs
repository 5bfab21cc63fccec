using static BaustatikFem.TestFrames;

namespace BaustatikFem;

/// <summary>Frames and calls that the tests of large rotations and ultimate loads share.</summary>
internal static class NonlinearTestFrames
{
    public static readonly SectionResult Rectangle = Profile.Rectangle(200, 25).Analyse();

    public static readonly SectionResult Shallow = Profile.ISection(300, 200, 8, 14, 0, 120, 10).Analyse();
    public static readonly SectionResult Deep = Profile.ISection(520, 200, 8, 14, 0, 120, 10).Analyse();

    public static SectionResult Rolled(Section section, double? peak = null) =>
        section.WithResidualStress(new(ResidualStressPattern.Rolled, peak)).Analyse();

    public static FrameResult InThirdOrder(this Frame frame, Load[] loads, params Imperfection[] imperfections) =>
        frame.Analyse(new LoadCase("c", loads) { LargeRotations = true, Imperfections = imperfections });

    public static UltimateLoad Limit(
        this Frame frame, UltimateAnalysis analysis, Load[] loads, params Imperfection[] imperfections) =>
        frame.Analyse(new LoadCase("c", loads) { Ultimate = analysis, Imperfections = imperfections }).Ultimate!;

    public static UltimateLoad Collapse(this Frame frame, Load[] loads, params Imperfection[] imperfections) =>
        frame.Limit(UltimateAnalysis.Plastic, loads, imperfections);

    /// <summary>
    /// A chain of three members in space with a taper, arms, springs, releases, a skew support and restraints, under
    /// every kind of load. At the size 1, the loads stress it by some 20 N/mm².
    /// </summary>
    public static (Frame Frame, Load[] Loads) WithEverything(int seed, double size, SectionProperties? section = null)
    {
        var random = new Random(seed);
        double Any() => 2 * random.NextDouble() - 1;
        VectorXYZ Vector(double scale) => scale * new VectorXYZ(Any(), Any(), Any());
        section ??= Skew;
        Node[] nodes =
        [
            new("A", Vector(300)), new("B", Vector(300) + (0, 0, 3000)), new("C", Vector(300) + (3000, 0, 3500)),
            new("D", Vector(300) + (3000, 2500, 1000)),
        ];
        PointYZ top = (20 * Any(), 100);
        Member[] members =
        [
            Bar("post", "A", "B", section) with
            {
                Roll = 180 * Any(),
                EndOffset = Vector(100),
                Restraints =
                [
                    new PointRestraint(RestraintDirection.Y, 900) { At = top },
                    new LineRestraint(RestraintDirection.Z) { From = 1200, To = 2000, Stiffness = 0.5, At = top },
                ],
            },
            Bar("taper", "B", "C", Shallow) with
            {
                EndSection = Deep,
                Roll = 30 * Any(),
                StartSprings = new() { Ry = 5e9, Uy = 2e4 },
                Restraints = [new PointRestraint(RestraintDirection.Twist, 1000) { Stiffness = 1e8 }],
            },
            Bar("strut", "C", "D", section) with
            {
                Roll = 180 * Any(),
                StartReleases = Freedoms.Rz,
                WarpingAtStart = EndWarping.Held,
                Restraints = seed % 2 == 0 ? [new LineRestraint(RestraintDirection.Y) { At = top }] : [],
            },
        ];
        Support[] supports =
        [
            new("A", Freedoms.All),
            new("D", Freedoms.Uz | Freedoms.Rx)
            {
                Axes = new((1, Any(), 0), (0.3 * Any(), 0, 1)),
                Springs = (500, 800, 0),
                RotationalSprings = (0, 1e8, 0),
                WarpingSpring = 1e12,
            },
        ];
        Load[] loads =
        [
            new NodeLoad("C", Vector(500), Vector(2e4)),
            new PointLoad("post", 2200, Vector(500), Vector(2e4)) { At = top },
            new LineLoad("taper", Vector(0.3)) { EndForce = Vector(0.3), At = top, Torque = 10 * Any() },
            new LineLoad("strut", Vector(0.3)) { From = 500, At = top, InMemberAxes = true },
            new SelfWeight(0.5),
            new TemperatureLoad("taper", 10 * Any()) { GradientY = 0.01 * Any(), GradientZ = 0.01 * Any() },
            new ImposedDisplacement("A", Vector(1), Vector(3e-4)),
        ];
        return (
            new(nodes, members, supports) { ShearDeformation = seed % 3 == 0 },
            [.. loads.Select(load => load.Times(size))]);
    }

    /// <summary>
    /// Compares displacements, reactions, forces and restraint forces, each against the largest of its kind.
    /// </summary>
    public static void Alike(FrameResult expected, FrameResult actual, double tolerance)
    {
        void Compare(string what, Func<FrameResult, IEnumerable<VectorXYZ>> values)
        {
            double scale = values(expected).Max(value => value.Length);
            double miss = values(expected).Zip(values(actual), (a, b) => (a - b).Length).Max();
            Assert.True(miss <= tolerance * scale, $"The {what} differ by {miss / scale:G3}.");
        }

        IEnumerable<VectorXYZ> Along(FrameResult result, Func<MemberResult, double, VectorXYZ> value) =>
            from member in result.Members.Values
            from share in new[] { 0, 0.13, 0.47, 0.81, 1 }
            select value(member, share * member.Length);
        Compare("nodes", result => result.Displacements.Values.Select(node => node.Translation));
        Compare("translations", result => Along(result, (member, x) => member.DisplacementAt(x).Translation));
        Compare("rotations", result => Along(result, (member, x) => member.DisplacementAt(x).Rotation));
        Compare("reactions", result => result.Reactions.Values.Select(reaction => reaction.Force));
        Compare("clamping", result => result.Reactions.Values.Select(reaction => reaction.Moment));
        Compare("bimoments", result => result.Reactions.Values.Select(at => new VectorXYZ(at.Bimoment, 0, 0))
            .Concat(Along(result, (member, x) => (member.ForcesAt(x).Bimoment, 0, 0))));
        Compare("forces", result => Along(result, (member, x) =>
            member.ForcesAt(x) is var f ? (f.NormalForce, f.ShearY, f.ShearZ) : default));
        Compare("moments", result => Along(result, (member, x) =>
            member.ForcesAt(x) is var f ? (f.Torque, f.MomentY, f.MomentZ) : default));
        Compare("restraints", result => result.Members.Values.SelectMany(member => member.RestraintForces)
            .Select(force => new VectorXYZ(force ?? 0, 0, 0)).Append(default));
    }
}
