using static BaustatikFem.Capacities;

namespace BaustatikFem;

/// <summary>
/// Seeded sections, laws and loads: every search ends with an answer that holds, however the section lies.
/// </summary>
public class CapacitySweepTests
{
    private const int Cases = 100;

    private static readonly Material[] Rising =
    [
        Steel.S235, Bars, Concrete, Masonry,
        WithCurve("hardening", (-0.1, -510), (-0.02, -355), (-0.0017, -355), (0.0017, 355), (0.02, 355), (0.1, 510)),
        WithCurve("timber", (-0.01, -24), (-0.002, -24), (0, 0), (0.003, 36)),
        WithCurve("wire", (0, 0), (0.008, 1500), (0.03, 1700)),
    ];

    private static readonly Material[] Falling =
    [
        WithCurve("cracking", (-0.0035, -17), (-0.002, -30), (-0.001, -24), (0, 0), (0.0001, 2.4), (0.00011, 0)),
        WithCurve("brittle", (-0.006, 0), (-0.002, -20), (0.002, 20), (0.004, 0)),
    ];

    private static readonly string[] Profiles = ["IPE 300", "L 100x50x6", "UPN 200", "CHS 300x2", "SHS 200x4"];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_search_ends_in_equilibrium_within_the_failure_strains(bool softens) => ForEachSeed(Cases, seed =>
    {
        var (section, (n, my, mz)) = Draw(seed, softens);
        var first = section.Under(n, my, mz);
        double factor = Assert.NotNull(first.FailureFactor);
        if (factor == 0)
            return;

        // The limit is the same from just below it and from just above it, and only the first has a state.
        var (below, above) = (Scaled(0.999 * factor), Scaled(1.001 * factor));
        SectionCapacity Scaled(double by) => section.Under(by * n, by * my, by * mz);
        Close.Relative(1 / 0.999, below.FailureFactor, softens ? 1e-4 : 1e-7);
        Assert.Null(above.State);
        Assert.NotNull(below.State);
        AssertBalances(below.State, below.Forces, 1);
        if (first.StateAtFailure is { } atFailure)
            AssertBalances(atFailure, first.Forces, factor);
        if (first.Failure == SectionFailure.FailureStrain && !softens)
            Close.Relative(1, first.Section.NearestFailure(first.StateAtFailure!.Strains).Ratio, 1e-6);
    });

    [Fact]
    public void Turning_mirroring_moving_and_scaling_change_no_factor() => ForEachSeed(Cases, seed =>
    {
        var (section, (n, my, mz)) = Draw(seed, softens: false);
        RandomSections random = new(seed);
        double angle = random.Between(0, 360), scale = Math.Pow(10, random.Between(-3, 3));
        var moved = section.MirrorY().Rotate(angle).Move(1e3, -2e3).Placed(Placement.Scaling(scale, scale));
        var moment = Math.Pow(scale, 3) * new PointYZ(my, -mz).Turned(PointYZ.Polar(double.DegreesToRadians(angle)));
        Close.Relative(
            section.Under(n, my, mz).FailureFactor!.Value,
            moved.Under(scale * scale * n, moment.Y, moment.Z).FailureFactor,
            1e-6);
    });

    [Fact]
    public void The_plastic_factor_is_the_limit_of_the_elastic_plastic_path() => ForEachSeed(Cases, seed =>
    {
        // The one is a kinematic bound from above, and the other a state of equilibrium from below.
        var (section, (n, my, mz)) = Draw(seed, softens: false, [Steel.S235, Bars]);
        var capacity = section.Under(n, my, mz);
        var path = new FailureSearch(capacity.Section, default, StressResultant.Of(capacity.Forces), default)
            .Follow(SectionPath.CoarseGrowth);
        Assert.InRange(path.Peak!.Factor / capacity.PlasticFactor!.Value, 1 - 1e-5, 1 + 1e-9);
    });

    [Fact]
    public void The_integrals_agree_with_a_sum_over_fibres_and_the_tangent_with_differences() => ForEachSeed(6, seed =>
    {
        const int Count = 300;
        var geometry = new RandomSections(seed).Sound().WithMaterial(Rising[seed]).Geometry;
        var section = InelasticSection.Of(geometry)!;
        StrainPlane strains = new(-5e-4, 4e-5 * PointYZ.Polar(seed)), change = new(1e-9, (2e-11, -1e-11));
        var (cell, sum) = ((geometry.Max - geometry.Min) / Count, default(StressResultant));
        for (int i = 0; i < Count * Count; i++)
        {
            var at = geometry.Min + new PointYZ((i / Count + 0.5) * cell.Y, (i % Count + 0.5) * cell.Z);
            if (geometry.Boundary.MaterialAt(at - geometry.Boundary.Origin, 0) == BoundaryEdge.Void)
                continue;
            double force = cell.Y * cell.Z * Rising[seed].Law!.At(strains.At(at - geometry.Centroid)).Stress;
            sum += new StressResultant(force, force * (at - geometry.Centroid));
        }

        var exact = section.Integrate(strains);
        Close.Absolute(sum.NormalForce, exact.Resultant.NormalForce, 2e-4 * section.SquashLoad);
        Close.Absolute(sum.FirstMoment, exact.Resultant.FirstMoment, 2e-4 * 100 * section.SquashLoad);
        var difference = section.Integrate(strains + change).Resultant
            + -1 * section.Integrate(strains + -1 * change).Resultant;
        StrainPlane other = new(1, (0.01, 0.03));
        Close.Relative(difference.WorkOn(other) / 2, exact.Stiffness(other, change), 1e-5);
    });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_diagram_ends_and_is_finite(bool softens) => ForEachSeed(softens ? 2 : 10, seed =>
    {
        var (section, (n, my, mz)) = Draw(seed, softens);
        double share = 0.5 * section.Under(n, my, mz).FailureFactor!.Value;
        var capacity = section.Under(share * n, share * my, share * mz);
        Assert.NotEmpty(capacity.NormalForceInteraction());
        Assert.All(
            capacity.NormalForceInteraction().Concat(capacity.MomentInteraction()),
            at => Assert.True(double.IsFinite(at.NormalForce + at.MomentY + at.MomentZ)));

        // The forces are carried, so the curve must rise past their moment.
        var curve = capacity.MomentCurvature();
        Assert.All(curve, at => Assert.True(double.IsFinite(at.Curvature + at.Moment)));
        Assert.True(curve.Count == 0 || curve.Max(at => at.Moment) >= share * double.Hypot(my, mz));
    });

    [Fact]
    public void A_path_whose_iteration_fails_has_no_peak()
    {
        // No strains balance this N, so every iteration fails.
        var section = InelasticSection.Of(Rectangle(100, 200, Steel.S235).Geometry)!;
        var path = new FailureSearch(section, new(1e7, default), new(0, (0, 1)), default)
            .Follow(SectionPath.CoarseGrowth);
        Assert.Equal((PathEnd.NotConverged, null), (path.End, path.Peak));
    }

    private static void ForEachSeed(int count, Action<int> check) => Assert.All(Enumerable.Range(0, count), check);

    private static void AssertBalances(InelasticState state, SectionForces forces, double factor)
    {
        var (section, load) = (state.Section, factor * StressResultant.Of(forces));
        StrainBasis basis = new(section.Geometry, load);
        var rest = section.Integrate(state.Strains).Resultant + -1 * load;
        Close.Absolute(0, double.Hypot(rest.WorkOn(basis.Along), basis.Across(rest).Length), 1e-6 * basis.Work);
        Assert.InRange(section.NearestFailure(state.Strains).Ratio, 0, 1 + 1e-9);
    }

    /// <summary>A third of the forces are zero, since symmetric cases have the corners and plateaus.</summary>
    private static (Section Section, (double N, double My, double Mz) Forces) Draw(
        int seed, bool softens, Material[]? among = null)
    {
        Random random = new(seed);
        Material Any(Material[] materials) => materials[random.Next(materials.Length)];
        var (main, other) = (Any(softens ? Falling : among ?? Rising), Any(among ?? Rising));
        var star = new RandomSections(seed).Sound().WithMaterial(main);
        var section = random.Next(5) switch
        {
            0 => star,
            1 => Section.Combine(star, new Section(Outline.Circle((40, 20), 30)).WithMaterial(other)),
            2 => ReinforcedBeam(main, other),
            3 => Rectangle(Math.Pow(10, 3 * random.NextDouble()), 200, main),
            _ => Profile.Find(Profiles[random.Next(Profiles.Length)]).WithMaterial(main),
        };
        double Force() =>
            random.Next(3) == 0 ? 0 : (2 * random.NextDouble() - 1) * Math.Pow(10, 2 * random.NextDouble());
        var (n, my, mz) =
            (Force(), Force() * section.Geometry.RadiusOfGyrationY, Force() * section.Geometry.RadiusOfGyrationZ);
        return (section, (n == 0 && my == 0 && mz == 0 ? -1 : n, my, mz));
    }
}
