using FrequencySearch = BaustatikFem.Sparse.Eigen.EigenvalueSearch<BaustatikFem.ShiftedFrame>;

namespace BaustatikFem;

/// <summary>The lowest modes, each with its frequency in Hz and the estimated relative error of that.</summary>
internal sealed record VibrationSolution(
    VibrationShape[] Shapes, double[] Frequencies, double[] Errors, bool IsComplete);

/// <summary>
/// Finds the lowest eigenvalues ω² of (K + G − ω²·M)·x = 0, estimates the error of each, and refines the mesh until all
/// meet the tolerance. K + G must be positive definite.
/// </summary>
internal sealed class VibrationSolver(MassDistribution masses, GeometricStiffness? preload, int count, AnalysisRun run)
{
    // Nothing is looked for above 1 MHz, where the waves in steel are a few millimetres long.
    private const double Ceiling = (2e6 * Math.PI) * (2e6 * Math.PI);

    // Up to this many elements, generous degrees cost less than further passes.
    private const int SmallMesh = 64;
    private const int StartingDegreeOfSmallMesh = 10, DegreeStepOfSmallMesh = 4, DegreeStepOfLargeMesh = 2;

    // The residual is a tenth of the tolerance, and at most this, so that the mass shares have their digits.
    private const double ToleranceOverResidual = 10, LargestResidual = 1e-5;

    // The mesh may take half of the tolerance. A refinement aims at a third of that, so that it is usually the last.
    private const double MeshShareOfTolerance = 0.5, RefinementGain = 3;

    // No frequency is claimed to be more accurate than this, which is its round-off.
    private const double LeastError = 1e-12;

    public VibrationSolution Solve(FrameMesh mesh)
    {
        if (mesh.Elements.Length <= SmallMesh)
            mesh = mesh.Refined([.. mesh.Elements.Select(_ => StartingDegreeOfSmallMesh)]) ?? mesh;
        double residual = Math.Min(run.Tolerance / ToleranceOverResidual, LargestResidual);
        for (int pass = 1; ; pass++)
        {
            run.Report("vibration", mesh);
            var dynamicMesh = new DynamicMesh(mesh, masses);
            using var search = new FrameEigenproblem(mesh.Unknowns, dynamicMesh.Parts(preload), residual, run)
                .Search(count, Ceiling, shift: 0, elastic: null);
            FrameMesh? Next() => pass < AnalysisRun.MostPasses ? Finer(dynamicMesh, search) : null;

            // The Sturm sequence check waits until the mesh seems fine enough. Modes that it adds may need a finer one.
            var (finer, pairs) = (Next(), search.Pairs);
            bool isComplete = finer is null && search.ConfirmNoneMissed();
            if (search.Pairs != pairs)
                finer = Next();
            if (finer is null)
                return Finish(dynamicMesh, search, isComplete);
            mesh = finer;
        }
    }

    /// <summary>
    /// By mode, each element's share of the frequency's relative error: what its two highest degrees have gained, times
    /// half the degree, which covers even a boundary layer. The error of ω is half that of ω².
    /// </summary>
    private static double[][] ErrorShares(DynamicMesh mesh, FrequencySearch search) =>
        Array.ConvertAll(search.Pairs, pair => ElementLoop.Map(mesh.Types.Length, i =>
        {
            double gained = search.Pencil.EnergyWithout(pair, i, mesh.Types[i].FirstOfTopDegrees);
            return search.Pencil.RelativeChange(pair, mesh.Mesh.Elements[i].Degree / 2.0 * gained) / 2;
        }));

    /// <summary>The next mesh; null if this one is fine enough.</summary>
    private FrameMesh? Finer(DynamicMesh coarse, FrequencySearch search)
    {
        double highest = search.Pairs.Length == count ? search.EigenvalueOf(search.Pairs[^1]) : Ceiling;
        int[] WaveDegrees(FrameMesh mesh) =>
            ElementLoop.Map(mesh.Elements, element => VibrationWaves.Degree(element, masses, preload, highest, count));

        var elements = coarse.Mesh.Elements;
        int[] degrees = WaveDegrees(coarse.Mesh);
        int step = elements.Length > SmallMesh ? DegreeStepOfLargeMesh : DegreeStepOfSmallMesh;
        double goal = MeshShareOfTolerance * run.Tolerance;
        foreach (double[] shares in ErrorShares(coarse, search).Where(shares => shares.Sum() > goal))
        {
            double left = shares.Sum();
            foreach (int i in Enumerable.Range(0, shares.Length).OrderByDescending(i => shares[i]))
            {
                degrees[i] = Math.Max(degrees[i], elements[i].Degree + step);
                if ((left -= shares[i]) <= goal / RefinementGain)
                    break;
            }
        }

        var finer = coarse.Mesh.Refined(degrees);
        while (finer?.Refined(WaveDegrees(finer)) is { } next)
            finer = next;
        return finer;
    }

    private VibrationSolution Finish(DynamicMesh mesh, FrequencySearch search, bool isComplete)
    {
        var pairs = search.Pairs;
        if (pairs.Length == 0 && !isComplete)
            throw SystemSolver.IllConditioned();
        double[] frequencies = Array.ConvertAll(pairs, pair => Math.Sqrt(search.EigenvalueOf(pair)) / Math.Tau);
        double[] errors =
            [.. ErrorShares(mesh, search).Zip(pairs, (shares, pair) => shares.Sum() + pair.Residual / 2 + LeastError)];
        var found = Array.ConvertAll(pairs, pair => search.Pencil.ShapeOf(pair, mesh.Mesh));
        var shapes = Parallelism.Map(found, shape => new VibrationShape(mesh, shape), cancellation: run.Token);
        VibrationShape.AlignRepeated(shapes, frequencies);
        shapes = Parallelism.Map(shapes, shape => shape.Normalised(), cancellation: run.Token);
        return new(shapes, frequencies, errors, isComplete);
    }
}
