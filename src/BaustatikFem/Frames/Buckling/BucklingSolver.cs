using BaustatikFem.Sparse.Eigen;
using static System.FormattableString;

namespace BaustatikFem;

internal sealed record CriticalShape(double Factor, double Error, Deformation Shape);

internal sealed record BucklingSolution(
    GeometricStiffness GeometricStiffness, FrameMesh Mesh, CriticalShape[] Shapes, IReadOnlyList<AnalysisWarning> Warnings)
{
    public IReadOnlyList<BucklingMode> Modes(int count) =>
    [
        .. Shapes.Take(count).Select((critical, i) => new BucklingMode(() => new(critical, i + 1, GeometricStiffness))
        {
            Number = i + 1,
            Factor = critical.Factor,
            Error = critical.Error,
        }),
    ];
}

/// <summary>Finds the lowest buckling factors, and refines the mesh until each meets the tolerance.</summary>
internal sealed class BucklingSolver(GeometricStiffness prestress, int count, double ceiling, AnalysisRun run)
{
    private const int SmallMesh = 64;

    // The last estimate, which both ends the refinement and goes into the result.
    private (EigenPair[]? Pairs, double[] Errors) estimated;

    /// <summary>The factor of K on the first-order mesh, if at hand, saves a factorization.</summary>
    public static BucklingSolution Solve(GeometricStiffness prestress, int count, SystemSolver? elastic, AnalysisRun run) =>
        BucklingBounds.Ceiling(prestress, count) is > 0 and var ceiling
            ? new BucklingSolver(prestress, count, ceiling, run).Refine(elastic)
            : new(prestress, prestress.State.Mesh, [], []);

    private BucklingSolution Refine(SystemSolver? elastic)
    {
        var first = prestress.State.Mesh;
        var (mesh, shift) = first.Elements.Length > SmallMesh
            ? Survey(first, elastic)
            : (first.Refined([.. first.Elements.Select(_ => 10)]) ?? first, 0);
        for (int pass = 1; ; pass++)
        {
            // Small problems cost nothing, and purer modes tell better which members take part.
            double residual = Math.Min(run.Tolerance / 10, mesh.Elements.Length <= 8 ? 1e-8 : 1e-5);
            using var search = Search(mesh, residual, shift, elastic);
            FrameMesh? Next() => pass < AnalysisRun.MostPasses ? Finer(mesh, search) : null;

            // The count that proves the list complete is dear, so it waits until the mesh seems fine enough.
            var (finer, pairs) = (Next(), search.Pairs);
            bool isComplete = finer is null && search.ConfirmNoneMissed();
            finer = search.Pairs == pairs ? finer : Next();
            if (finer is null)
                return Finish(mesh, search, isComplete);
            (mesh, shift) = (finer, search.Pencil.Shift > 0 ? BelowLowest(search) : 0);
        }
    }

    /// <summary>
    /// A rough solution of a large frame, which shows the mesh and the shift that the real one needs.
    /// </summary>
    private (FrameMesh Mesh, double Shift) Survey(FrameMesh mesh, SystemSolver? elastic)
    {
        using var search = Search(mesh, 0.05, 0, elastic);
        return (Finer(mesh, search) ?? mesh, BelowLowest(search));
    }

    private FactorSearch Search(FrameMesh mesh, double residual, double shift, SystemSolver? elastic)
    {
        run.Report("buckling", mesh);
        return new(mesh.Unknowns, prestress.Parts(mesh), new(count, ceiling, residual, shift), elastic, run);
    }

    private static double BelowLowest(FactorSearch search) =>
        search.Pairs is [var lowest, ..] ? 0.94 * search.Pencil.FactorOf(lowest) : 0;

    /// <summary>The next mesh, taken as far as can be foreseen without solving; null if this one will do.</summary>
    private FrameMesh? Finer(FrameMesh coarse, FactorSearch search)
    {
        if (coarse.Refined(Estimate(coarse, search)) is not { } mesh)
            return null;
        while (mesh.Refined(WaveDegrees(mesh, Highest(search))) is { } finer)
            mesh = finer;

        // A factor above the twist limit closes in on it as the element there shrinks.
        double excess = search.Pairs.Length < count ? 0 : 1 - TwistLimits(mesh).Min() / Highest(search);
        for (int halvings = 0; excess > run.Tolerance && halvings < 6; halvings++, excess /= 2)
        {
            double[] limits = TwistLimits(mesh);
            int weakest = Array.IndexOf(limits, limits.Min());
            mesh = mesh.Refined([.. limits.Select((_, i) => i == weakest ? int.MaxValue : 0)]) ?? mesh;
        }

        return mesh;
    }

    private double[] TwistLimits(FrameMesh mesh) =>
        ElementLoop.Map(mesh.Elements, element => BucklingBounds.TwistLimit(prestress.Of(element)));

    private int[] WaveDegrees(FrameMesh mesh, double factor) =>
        ElementLoop.Map(
            mesh.Elements, element => BucklingBounds.Degree(prestress.Of(element), factor, count, run.Tolerance));

    private double Highest(FactorSearch search) =>
        search.Pairs.Length == count ? search.Pencil.FactorOf(search.Pairs[^1]) : ceiling;

    /// <summary>
    /// Estimates the error of each factor, and gives the degrees that would bring it within the tolerance.
    /// </summary>
    private int[] Estimate(FrameMesh mesh, FactorSearch search)
    {
        var elements = mesh.Elements;
        int[] degrees = WaveDegrees(mesh, Highest(search));
        double[] limits = TwistLimits(mesh);
        double twistLimit = limits.Min(), goal = run.Tolerance / 2;
        var errors = new double[search.Pairs.Length];
        for (int mode = 0; mode < errors.Length; mode++)
        {
            var pair = search.Pairs[mode];
            double factor = search.Pencil.FactorOf(pair), excess = 1 - twistLimit / factor;
            double[] shares = ElementLoop.Map(elements.Length, i => ErrorShare(search.Pencil, pair, elements[i], i));
            errors[mode] = Math.Max(shares.Sum(), factor / twistLimit - 1) + pair.Residual + 1e-12;

            var worst = Worst(shares, goal);
            foreach (int i in excess > goal ? worst.Append(Array.IndexOf(limits, twistLimit)) : worst)
                degrees[i] = Math.Max(degrees[i], elements[i].Degree + (elements.Length > SmallMesh ? 2 : 4));
        }

        estimated = (search.Pairs, errors);
        return degrees;
    }

    /// <summary>
    /// What the two top degrees have gained, times half the degree: that covers even a boundary layer, whose error
    /// falls as 1 / p². A warping layer that is too thin for the polynomials to see is reckoned apart.
    /// </summary>
    private double ErrorShare(BucklingEigenproblem pencil, EigenPair pair, BeamElement element, int index)
    {
        var shapes = element.Type.Shapes;
        double energy = shapes.Degree / 2.0 * pencil.EnergyWithout(pair, index, shapes.FirstOfTopDegrees);
        if (shapes.Decay > shapes.Degree * shapes.Degree / 2)
            energy += LayerMisfit(new(element, pencil.CoordinatesOf(pair, index), false), pencil.FactorOf(pair));
        return pencil.RelativeChange(pair, energy);
    }

    /// <summary>
    /// The element's layers have the length that GIt gives them, but the forces change that stiffness by a ratio r.
    /// A layer's energy EIw·θ″²·ℓ then counts (1 + r) / 2 times where √r times would do.
    /// </summary>
    private double LayerMisfit(ElementShape shape, double factor)
    {
        var section = shape.Element.Bar.Section;
        double Misfit(int end)
        {
            double ratio = 1 + factor * prestress.Of(shape.Element).Samples[^(2 - end)].TwistStiffness / section.GIt;
            double curvature = shape.MotionAt(end).Curvature.Theta, excess = Math.Sqrt(Math.Max(ratio, 0)) - 1;
            return section.EIw * curvature * curvature * section.WarpingLength * excess * excess / 2;
        }

        return 2 * (Misfit(0) + Misfit(1));
    }

    /// <summary>If the shares exceed the goal, the largest ones, until what is left is well within it.</summary>
    private static IEnumerable<int> Worst(double[] shares, double goal)
    {
        double left = shares.Sum();
        if (left <= goal)
            yield break;
        foreach (int i in Enumerable.Range(0, shares.Length).OrderByDescending(i => shares[i]))
        {
            yield return i;
            if ((left -= shares[i]) <= goal / 3)
                yield break;
        }
    }

    private BucklingSolution Finish(FrameMesh mesh, FactorSearch search, bool isComplete)
    {
        if (estimated.Pairs != search.Pairs)
            Estimate(mesh, search);
        double[] errors = estimated.Errors;
        CriticalShape[] shapes =
        [
            .. search.Pairs.Select((pair, i) =>
                new CriticalShape(search.Pencil.FactorOf(pair), errors[i], search.Pencil.ShapeOf(pair, mesh))),
        ];
        if (shapes.Length == 0 && !isComplete)
            throw SystemSolver.IllConditioned();
        RepeatedModes.Align(shapes);
        List<AnalysisWarning> warnings = [];
        if (errors.Any(error => error > run.Tolerance))
        {
            warnings.Add(new(
                WarningCodes.ToleranceNotReached,
                Invariant($"{run.Label}: the buckling factors have an estimated error of up to {errors.Max():G2}."))
            {
                Subject = run.Subject,
            });
        }

        if (!isComplete)
        {
            warnings.Add(new(
                WarningCodes.UnconfirmedModes,
                $"{run.Label}: it could not be confirmed that no lower buckling factor was missed. The usual cause is "
                + "round-off, from members that are very short or very stiff.")
            {
                Subject = run.Subject,
            });
        }

        return new(prestress, mesh, shapes, warnings);
    }
}
