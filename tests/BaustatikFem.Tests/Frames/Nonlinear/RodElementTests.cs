using static BaustatikFem.NonlinearTestFrames;
using static BaustatikFem.TestFrames;

namespace BaustatikFem;

/// <summary>What any nonlinear element must satisfy, on frames that use every feature.</summary>
public class RodElementTests
{
    public static TheoryData<int> Seeds => [0, 1, 2, 3];

    [Theory]
    [InlineData(0, 0.3, false)]
    [InlineData(1, 0.3, false)]
    [InlineData(2, 1e-2, false)]
    [InlineData(3, 5e-4, true)]
    public void The_tangent_matches_finite_differences(int seed, double rotation, bool yields)
    {
        var box = Profile.Box(200, 120, 8, 10).WithResidualStress(new(ResidualStressPattern.Welded, 150)).Analyse();
        var (frame, loads) = WithEverything(seed, 1, yields ? box : null);
        var linear = frame.Analyse(
            new LoadCase("c", loads) { SecondOrder = true, Imperfections = [new BowImperfection("post", 5, 3)] });
        NonlinearFrame nonlinear = new(linear.FirstOrder, linear.Imperfections!);
        RodMesh mesh = new(nonlinear, nonlinear.FirstPlaces(), new(yields ? 24 : null, default));
        TangentSystem system = new(mesh);

        // Each unknown is scaled by its stiffness, so that all of them count alike.
        var random = new Random(seed);
        system.Evaluate(new double[mesh.FreeCount], 0);
        double[] scales =
            [.. Enumerable.Range(0, mesh.FreeCount).Select(i => 1 / Math.Sqrt(system.Stiffness.Diagonal(i)))];
        double[] AnyVector(double size) => [.. scales.Select(scale => size * scale * (2 * random.NextDouble() - 1))];
        double size = rotation * Math.Sqrt(E * Skew.SecondMomentZ / 1000);
        double[] x = AnyVector(yields ? 8 * size : size), direction = AnyVector(1e-6 * size);
        const double Factor = 30, FactorStep = 1e-6;

        system.Evaluate(x, Factor);
        double[] predicted = new double[x.Length];
        system.Stiffness.Multiply(direction, predicted);
        VectorMath.Add(predicted, -FactorStep, system.Load);
        Assert.Equal(yields, mesh.Elements.Any(element => PathState.Yields(element.States())));
        double[] ResidualAt(int side)
        {
            system.Evaluate([.. x.Zip(direction, (value, step) => value + side * step)], Factor + side * FactorStep);
            return [.. system.Residual];
        }

        double[] found = [.. ResidualAt(1).Zip(ResidualAt(-1), (ahead, behind) => (ahead - behind) / 2)];
        double largest = predicted.Zip(scales, (force, scale) => Math.Abs(force * scale)).Max();
        double miss = Enumerable.Range(0, x.Length).Max(i => Math.Abs((predicted[i] - found[i]) * scales[i]));

        // A yielding section's tangent has a millionth of its elastic stiffness added.
        Assert.InRange(miss / largest, 0, yields ? 1e-5 : 1e-7);
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(3.5)]
    [InlineData(5.5)]
    public void A_rigid_motion_of_any_size_strains_nothing(double angle)
    {
        var frame = WithEverything(1, 1).Frame;
        frame = frame with
        {
            Members =
                [.. frame.Members.Select(member => member with { Restraints = [], StartReleases = Freedoms.None })],
            Supports = [frame.Supports[0]],
        };
        VectorXYZ axis = new VectorXYZ(2, -1, 3).Unit, shift = (7000, -300, 1200);

        var result = frame.InThirdOrder(
            [new ImposedDisplacement("A", shift, angle * axis)], new BowImperfection("taper", 8, -5));

        // Rodrigues' formula.
        var arm = frame.Nodes[3].Position - frame.Nodes[0].Position;
        var moved = Math.Sin(angle) * axis.Cross(arm) + (1 - Math.Cos(angle)) * axis.Cross(axis.Cross(arm));
        Same(shift + moved, result.Displacements["D"].Translation, 1e-6);
        Assert.All(result.Members.Values, member =>
            Assert.InRange(member.Given.Section.LargestStrain(member.AbsMax), 0, 1e-11));
        Assert.DoesNotContain(result.Warnings, warning => warning.Code == WarningCodes.ToleranceNotReached);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Small_loads_give_the_results_of_the_linear_solver(int seed)
    {
        var (frame, loads) = WithEverything(seed, 1e-4);
        var prismatic = frame.Changing("taper", taper => taper with { EndSection = null });

        Alike(prismatic.Under(loads), prismatic.InThirdOrder(loads), 3e-4);

        // The taper's line of centroids is curved by a thousandth, on which only this solver lets the forces act.
        Alike(frame.Under(loads), frame.InThirdOrder(loads), 2e-3);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Loads_and_reactions_balance_in_the_deformed_shape(int seed)
    {
        var (frame, _) = WithEverything(seed, 1);
        frame = frame with { Members = [.. frame.Members.Select(member => member with { Restraints = [] })] };
        VectorXYZ force = (-2.5e3, 7e3, 3e3);

        var result = frame.InThirdOrder([new NodeLoad("C", force)]);

        VectorXYZ At(string name) =>
            frame.Nodes.Single(node => node.Name == name).Position + result.Displacements[name].Translation;
        Assert.InRange(result.Displacements.Values.Max(node => node.Rotation.Length), 0.02, 3);
        Same(-force, result.Reactions["A"].Force + result.Reactions["D"].Force, 1e-6 * force.Length);
        Same(
            -At("C").Cross(force),
            result.Reactions.Aggregate(default(VectorXYZ), (sum, at) =>
                sum + at.Value.Moment + At(at.Key).Cross(at.Value.Force)),
            1e-6 * 3000 * force.Length);
    }

    public static TheoryData<string> PerfectFrames =>
    [
        "pinned", "no symmetry", "shear", "own weight", "braced flange", "held flange", "portal on arms",
        "uniform moment", "load on top", "taper",
    ];

    /// <summary>The materials and the major axes are so stiff that nothing deforms much before it buckles.</summary>
    [Theory]
    [MemberData(nameof(PerfectFrames))]
    public void Elastic_bifurcations_match_the_eigenvalue_solver(string name)
    {
        var stiff = new SectionProperties(5381e3, 83.56e10, 6.038e6, 201.2e3) { WarpingConstant = 126e9 };
        var thin = Profile.ISection(1500, 60, 2, 4, 0, 40, 4).Analyse();
        var soft = new SectionProperties(1e6, 9e6, 3e6, 1e7) { ShearAreaY = 10, ShearAreaZ = 10 };
        PointYZ top = (0, 150);
        static Member OnArm(Member post) => post with { EndOffset = (0, 0, -500), EndSprings = new() { Ry = 1e8 } };
        (Frame Frame, Load[] Loads) problem = name switch
        {
            "pinned" => (Forked(Hea200, 20_000), [Push()]),
            "no symmetry" => (Forked(Skew, 12_000), [Push()]),
            "shear" => (Forked(soft, 3000) with { ShearDeformation = true }, [Push()]),
            "own weight" => (Cantilever(Hea200, 20_000), [new LineLoad("m", (-1, 0, 0))]),
            "braced flange" =>
                (Forked(stiff, 6000, new PointRestraint(RestraintDirection.Y, 2000) { At = top }), [Push()]),
            "held flange" => (Forked(stiff, 6000, new LineRestraint(RestraintDirection.Y) { At = top }), [Push()]),
            "portal on arms" => (
                Portal().Changing("left", OnArm).Changing("right", OnArm),
                [new NodeLoad("B", (0, 0, -1)), new NodeLoad("C", (0, 0, -1))]),
            "uniform moment" => (Forked(stiff, 6000), Sagging()),
            "load on top" => (Forked(stiff, 6000), [new LineLoad("m", (0, 0, -1)) { At = top }]),
            _ => (
                Cantilever(thin, 20_000)
                    .Changing("m", m => m with { EndSection = Profile.ISection(900, 60, 2, 4, 0, 40, 4).Analyse() }),
                [new NodeLoad("B", (0, 0, -1))]),
        };

        var limit = problem.Frame.Limit(UltimateAnalysis.Elastic with { Tolerance = 2e-4 }, problem.Loads);

        Assert.Equal(UltimateLimit.Bifurcation, limit.Limit);
        Close.Relative(problem.Frame.Factor(problem.Loads), limit.Factor, 5e-4);
    }
}
