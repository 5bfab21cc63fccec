using BaustatikFem.Sparse.Eigen;
using static System.FormattableString;
using FactorSearch = BaustatikFem.Sparse.Eigen.EigenvalueSearch<BaustatikFem.ShiftedFrame>;

namespace BaustatikFem;

/// <summary>A buckling factor, its estimated relative error, and its mode as the solver found it.</summary>
internal sealed record CriticalShape(double Factor, double Error, Deformation Shape);

/// <summary>The lowest modes under a geometric stiffness, on the mesh that they needed.</summary>
internal sealed record BucklingSolution(
    GeometricStiffness GeometricStiffness,
    FrameMesh Mesh,
    CriticalShape[] Shapes,
    IReadOnlyList<AnalysisWarning> Warnings)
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

/// <summary>
/// Linear buckling analysis: finds the lowest positive factors λ of (K + λ·G)·x = 0, estimates the error of each, and
/// refines the mesh until all meet the tolerance.
/// </summary>
internal sealed class BucklingSolver(GeometricStiffness geometric, int count, double ceiling, AnalysisRun run)
{
    // Up to this many elements a solution takes so little time that generous degrees cost less than further passes.
    // Such a mesh starts at a degree that resolves the first few modes of a member, and rises in larger steps.
    private const int SmallMesh = 64;
    private const int StartingDegreeOfSmallMesh = 10, DegreeStepOfSmallMesh = 4, DegreeStepOfLargeMesh = 2;

    // The residual is a tenth of the tolerance, and at most this, so that the modes show which members take part.
    private const double ToleranceOverResidual = 10, LargestResidual = 1e-5;

    // Up to this many elements, a smaller residual costs no noticeable time.
    private const int TinyMesh = 8;
    private const double ResidualOfTinyMesh = 1e-8;

    // The rough first solution of a large frame only has to give the factors to this relative error.
    private const double SurveyResidual = 0.05;

    // The next shift is this share of the lowest factor. It must stay below the factor of the finer mesh, so it allows
    // for the 5 % of the rough solution and 1 % for the refinement. A shift that is too high is found out and dropped.
    private const double ShiftShare = 0.94;

    // Between two solutions, the element that sets the twist limit is refined at most this often.
    private const int MostStepsAtTwistLimit = 6;

    // The mesh may take half of the tolerance. A refinement aims at a third of that, so that it is usually the last.
    private const double MeshShareOfTolerance = 0.5, RefinementGain = 3;

    // Two more degrees divide an element's error by about this much. In a large mesh, an element takes as many such
    // steps at once as bring its own error to a tenth of the goal, since a further pass costs far more than they do.
    private const double GainOfDegreeStep = 30, GoalOverElementError = 10;

    // No factor is claimed to be more accurate than this, which is its round-off.
    private const double LeastError = 1e-12;

    // The last estimate, which both ends the refinement and goes into the result.
    private (EigenPair[]? Pairs, double[] Errors) estimated;

    /// <summary>The solver for K on the first-order mesh, if at hand, saves a factorization.</summary>
    public static BucklingSolution Solve(
        GeometricStiffness geometric, int count, SystemSolver? elastic, AnalysisRun run)
    {
        double ceiling = BucklingBounds.Ceiling(geometric, count);
        return ceiling > 0
            ? new BucklingSolver(geometric, count, ceiling, run).Refine(elastic)
            : new(geometric, geometric.State.Mesh, Shapes: [], Warnings: []);
    }

    private BucklingSolution Refine(SystemSolver? elastic)
    {
        var first = geometric.State.Mesh;
        var (mesh, shift) = first.Elements.Length > SmallMesh
            ? SolveRoughly(first, elastic)
            : (first.Refined([.. first.Elements.Select(_ => StartingDegreeOfSmallMesh)]) ?? first, 0);
        for (int pass = 1; ; pass++)
        {
            double largestResidual = mesh.Elements.Length <= TinyMesh ? ResidualOfTinyMesh : LargestResidual;
            double residual = Math.Min(run.Tolerance / ToleranceOverResidual, largestResidual);
            using var search = Search(mesh, residual, shift, elastic);
            FrameMesh? Next() => pass < AnalysisRun.MostPasses ? Finer(mesh, search) : null;

            // The Sturm sequence check costs a factorization, so it waits until the mesh seems fine enough.
            var (finer, pairs) = (Next(), search.Pairs);
            bool isComplete = finer is null && search.ConfirmNoneMissed();

            // Modes that the check has added may need a finer mesh after all.
            if (search.Pairs != pairs)
                finer = Next();
            if (finer is null)
                return Finish(mesh, search, isComplete);
            (mesh, shift) = (finer, search.Pencil.Shift > 0 ? BelowLowest(search) : 0);
        }
    }

    /// <summary>
    /// A rough solution of a large frame, which shows the mesh and the shift that the real one needs.
    /// </summary>
    private (FrameMesh Mesh, double Shift) SolveRoughly(FrameMesh mesh, SystemSolver? elastic)
    {
        using var search = Search(mesh, SurveyResidual, shift: 0, elastic);
        return (Finer(mesh, search) ?? mesh, BelowLowest(search));
    }

    private FactorSearch Search(FrameMesh mesh, double residual, double shift, SystemSolver? elastic)
    {
        run.Report("buckling", mesh);
        var problem = new FrameEigenproblem(mesh.Unknowns, geometric.Parts(mesh), residual, run);
        return problem.Search(count, ceiling, shift, elastic);
    }

    private static double BelowLowest(FactorSearch search) =>
        search.Pairs is [var lowest, ..] ? ShiftShare * search.EigenvalueOf(lowest) : 0;

    /// <summary>
    /// The next mesh, refined as far as can be foreseen without solving; null if this one is fine enough.
    /// </summary>
    private FrameMesh? Finer(FrameMesh coarse, FactorSearch search)
    {
        if (coarse.Refined(Estimate(coarse, search)) is not { } mesh)
            return null;
        while (mesh.Refined(WaveDegrees(mesh, Highest(search))) is { } finer)
            mesh = finer;

        // A factor above the twist limit approaches it as the element there shrinks, by about half with each step.
        double excess = search.Pairs.Length < count ? 0 : 1 - TwistLimits(mesh).Min() / Highest(search);
        for (int step = 0; excess > run.Tolerance && step < MostStepsAtTwistLimit; step++, excess /= 2)
        {
            double[] limits = TwistLimits(mesh);
            int weakest = Array.IndexOf(limits, limits.Min());
            mesh = mesh.Refined([.. limits.Select((_, i) => i == weakest ? int.MaxValue : 0)]) ?? mesh;
        }

        return mesh;
    }

    private double[] TwistLimits(FrameMesh mesh) =>
        ElementLoop.Map(mesh.Elements, element => BucklingBounds.TwistLimit(geometric.Of(element)));

    private int[] WaveDegrees(FrameMesh mesh, double factor) =>
        ElementLoop.Map(
            mesh.Elements, element => BucklingBounds.Degree(geometric.Of(element), factor, count, run.Tolerance));

    /// <summary>The highest factor that is asked for, or the ceiling if fewer were found.</summary>
    private double Highest(FactorSearch search) =>
        search.Pairs.Length == count ? search.EigenvalueOf(search.Pairs[^1]) : ceiling;

    /// <summary>
    /// Estimates the error of each factor, and gives the degrees that would bring it within the tolerance.
    /// </summary>
    private int[] Estimate(FrameMesh mesh, FactorSearch search)
    {
        var elements = mesh.Elements;
        int[] degrees = WaveDegrees(mesh, Highest(search));
        double[] limits = TwistLimits(mesh);
        double twistLimit = limits.Min(), goal = MeshShareOfTolerance * run.Tolerance;
        int DegreeStep(double share) =>
            elements.Length > SmallMesh ? DegreeStepOfLargeMesh * StepsFor(share, goal) : DegreeStepOfSmallMesh;
        var errors = new double[search.Pairs.Length];
        for (int mode = 0; mode < errors.Length; mode++)
        {
            var pair = search.Pairs[mode];
            double factor = search.EigenvalueOf(pair), excess = 1 - twistLimit / factor;
            double[] shares = ElementLoop.Map(elements.Length, i => ErrorShare(search.Pencil, pair, elements[i], i));
            errors[mode] = Math.Max(shares.Sum(), factor / twistLimit - 1) + pair.Residual + LeastError;

            var worst = Worst(shares, goal);
            foreach (int i in excess > goal ? worst.Append(Array.IndexOf(limits, twistLimit)) : worst)
                degrees[i] = Math.Max(degrees[i], elements[i].Degree + DegreeStep(shares[i]));
        }

        estimated = (search.Pairs, errors);
        return degrees;
    }

    private static int StepsFor(double share, double goal) => (int)Math.Clamp(
        Math.Ceiling(Math.Log(GoalOverElementError * share / goal, GainOfDegreeStep)), 1, ShapeFunctions.HighestDegree);

    /// <summary>
    /// One element's share of a factor's relative error: what its two highest degrees have gained, times half the
    /// degree p. That covers even a boundary layer, whose error falls only as 1 / p². A warping layer that is too thin
    /// for the polynomials is estimated separately.
    /// </summary>
    private double ErrorShare(ShiftedFrame pencil, EigenPair pair, BeamElement element, int index)
    {
        var shapes = element.Type.Shapes;
        double energy = shapes.Degree / 2.0 * pencil.EnergyWithout(pair, index, shapes.FirstOfTopDegrees);

        // Polynomials of degree p resolve a layer down to a width of about h / p².
        if (shapes.Decay > shapes.Degree * shapes.Degree / 2)
            energy += LayerMisfit(new(element, pencil.CoordinatesOf(pair, index), false), pencil.FactorOf(pair));
        return pencil.RelativeChange(pair, energy);
    }

    /// <summary>
    /// The energy by which the element's boundary layers are too stiff. Their length follows from GIt, but the forces
    /// change the torsional stiffness by a ratio r. A layer's energy EIw·θ″²·ℓ then grows by (1 + r) / 2, where that of
    /// a layer of the right length would grow by √r.
    /// </summary>
    private double LayerMisfit(ElementShape shape, double factor)
    {
        double Misfit(int end)
        {
            var section = shape.Element.SectionAt(end);
            double ratio = 1 + factor * geometric.Of(shape.Element).AtEnd(end).TwistStiffness / section.GIt;
            double curvature = shape.MotionAt(end).Curvature.Theta, excess = Math.Sqrt(Math.Max(ratio, 0)) - 1;
            return section.EIw * curvature * curvature * section.WarpingLength * excess * excess / 2;
        }

        // The estimate is doubled, so that it errs on the high side.
        return 2 * (Misfit(0) + Misfit(1));
    }

    /// <summary>
    /// If the errors add up to more than the goal, the elements with the largest ones, until the rest is well within
    /// it.
    /// </summary>
    private static IEnumerable<int> Worst(double[] shares, double goal)
    {
        double left = shares.Sum();
        if (left <= goal)
            yield break;
        foreach (int i in Enumerable.Range(0, shares.Length).OrderByDescending(i => shares[i]))
        {
            yield return i;
            if ((left -= shares[i]) <= goal / RefinementGain)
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
                new CriticalShape(search.EigenvalueOf(pair), errors[i], search.Pencil.ShapeOf(pair, mesh))),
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

        return new(geometric, mesh, shapes, warnings);
    }
}
