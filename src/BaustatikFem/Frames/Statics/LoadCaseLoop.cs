namespace BaustatikFem;

/// <summary>
/// Solves the load cases of a frame in their order. A case that needs first order only is too little work to share
/// among threads, so several of them run side by side, on the factorization of the case before them.
/// </summary>
internal static class LoadCaseLoop
{
    // After this many, one case runs alone again. If the loads have changed the mesh, the next ones then share its
    // factorization. The number is fixed, so that no result depends on the number of threads.
    private const int MostSideBySide = 24;

    /// <summary>The result of each case.</summary>
    /// <param name="runs">One for each case.</param>
    /// <param name="solver">The solver for the cases that run alone.</param>
    /// <param name="isFirstOrderOnly">Whether a case, by its number, may run beside others.</param>
    /// <param name="solve">Solves a case, by its number.</param>
    public static IReadOnlyList<FrameResult> Run(
        AnalysisRun[] runs,
        FirstOrderSolver solver,
        Func<int, bool> isFirstOrderOnly,
        Func<int, FirstOrderSolver, AnalysisRun, FrameResult> solve)
    {
        List<FrameResult> results = new(runs.Length);
        while (results.Count < runs.Length)
        {
            results.Add(solve(results.Count, solver, runs[results.Count]));
            int first = results.Count;
            AnalysisRun[] beside =
            [
                .. Enumerable.Range(first, runs.Length - first).Take(MostSideBySide).TakeWhile(isFirstOrderOnly)
                    .Select(i => runs[i] with { HeldReports = [] }),
            ];
            results.AddRange(Parallelism.Map(beside.Length, i =>
            {
                using var own = solver.Fork();
                return solve(first + i, own, beside[i]);
            }));
            foreach (var run in beside)
                run.ReleaseReports();
        }

        return [.. results];
    }
}
