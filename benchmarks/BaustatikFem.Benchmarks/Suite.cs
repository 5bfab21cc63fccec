using BaustatikFem.IO;
using BaustatikFem.Sparse;
using static System.FormattableString;

namespace BaustatikFem.Benchmarks;

/// <summary>The workloads, in an order that times each close to the rival that it is compared with.</summary>
internal sealed class Suite(bool isShort)
{
    public const string TwoThreads = "ours, 2 threads", OneThread = "ours, 1 thread";
    public const string OurFactor = "ordering + factorization";
    public const string CholmodBest = "CHOLMOD", CSparse = "CSparse", MathNet = "MathNet assembly";
    public const string Meshing = "meshing", Assembly = "assembly", Properties = "all properties";
    public const string Buckling = "buckling", Signature = "signature curve", LippedChannel = "lipped channel";
    public const string Ipe300 = "IPE 300 to tolerance", Frame = "frame";

    private (string Name, LinearSystem System)? latest;

    public bool IsShort { get; } = isShort;

    /// <summary>Sizes, residuals and the rivals' settings.</summary>
    public List<string> Notes { get; } = [Cholmod.IsInstalled
        ? $"CHOLMOD runs on OpenBLAS's {Cholmod.BlasKernels} kernels."
        : "CHOLMOD 3 with OpenBLAS is not installed, so no ratio to it is given. On Debian 12: "
            + "apt-get install libsuitesparse-dev libopenblas0-pthread"];

    public static string NameOf(string subject, string work) => $"{subject}: {work}";

    public IEnumerable<Workload> Workloads()
    {
        MeshCase thin = MeshCase.Thin, small = MeshCase.Square20k;
        MeshCase square = MeshCase.Square200k, huge = MeshCase.Square1M;
        return
        [
            new(NameOf(thin.Name, Ipe300), () => () => Profile.Find("IPE 300").Analyse()),
            new(NameOf(LippedChannel, Signature), () => With(
                Profile.LippedChannel(228.6, 63.5, 19.6, 1.5, 4.76).WithMaterial(Steel.S355).Analyse(),
                section => SignatureCurve.Of(section, new() { NormalForce = -1000 }))),
            new(VogelPortal.Name, () => () => VogelPortal.Solve()),
            .. Solvers(thin.Name, thin.CreateSystem),
            new(NameOf("tube.msh", "read and solve"), () => With(
                Path.Combine(AppContext.BaseDirectory, "meshes", "tube.msh"),
                path => SectionFile.Read(path).Section.Analyse())),
            .. Solvers(small.Name, small.CreateSystem),
            new(NameOf(square.Name, Meshing), () => () => square.Mesh()),
            new(NameOf(square.Name, Assembly), () => With(square.Mesh(), MeshCase.IntegrateElements)),
            .. Solvers(square.Name, square.CreateSystem),
            Analysis(square),
            .. Steps(square),
            .. Solvers(Frame, FrameSystem),
            new(NameOf(Frame, Buckling), PrepareBuckling),
            .. FrameBenchmarks.Workloads,
            new(NameOf(square.Name, MathNet), () => MathNetAssembly.Prepare(square.Mesh()), IsLong: true),
            new(NameOf(square.Name, CSparse), () => PrepareCSparse(square), IsLong: true),
            .. Solvers(huge.Name, huge.CreateSystem, isLong: true),
            .. SectionBenchmarks.Workloads,
        ];
    }

    private static Action With<T>(T input, Action<T> work) => () => work(input);

    private static LinearSystem FrameSystem()
    {
        var matrix = new SpaceFrame().Stiffness();
        return new LinearSystem(matrix, () => Ordering.MinimumDegree(matrix.Pattern));
    }

    private Action PrepareBuckling()
    {
        var frame = new SpaceFrame();
        var factors = frame.Buckle().Select(mode => Invariant($"{mode.Factor:G6}"));
        Notes.Add($"{Frame}, factors: {string.Join(", ", factors)}");
        return () => frame.Buckle();
    }

    private Workload Analysis(MeshCase mesh) => new(NameOf(mesh.Name, Properties), () =>
    {
        var result = mesh.Analyse();
        Notes.Add(Invariant($"{mesh.Name}, {result.ElementCount:N0} elements: It = {result.TorsionConstant:G10} mm⁴"));
        return () => mesh.Analyse();
    });

    private IEnumerable<Workload> Solvers(string name, Func<LinearSystem> create, bool isLong = false)
    {
        yield return new(NameOf(name, TwoThreads), () => PrepareOurs(name, SystemOf(name, create), 2), isLong);
        if (Cholmod.IsInstalled)
            yield return new(NameOf(name, CholmodBest), () => PrepareCholmod(name, create, isLong), isLong);
        yield return new(NameOf(name, OneThread), () => PrepareOurs(name, SystemOf(name, create), 1), isLong);
    }

    private IEnumerable<Workload> Steps(MeshCase mesh)
    {
        return
        [
            Step(OurFactor, system => () => CholeskyFactor.Factorize(system.Analyse(), system.Matrix).Dispose()),
            Step("ordering + analysis", system => () => system.Analyse()),
            Step("factorization",
                system => With(system.Analyse(), s => CholeskyFactor.Factorize(s, system.Matrix).Dispose())),
            Step("3 solves", system => With(
                (Factor: CholeskyFactor.Factorize(system.Analyse(), system.Matrix), X: new double[system.Loads.Length]),
                input => system.Solve(input.Factor, input.X))),
        ];

        Workload Step(string name, Func<LinearSystem, Action> prepare) =>
            new(NameOf(mesh.Name, name), () => prepare(SystemOf(mesh.Name, mesh.CreateSystem)));
    }

    private LinearSystem SystemOf(string name, Func<LinearSystem> create)
    {
        if (latest?.Name != name)
            latest = (name, create());
        return latest.Value.System;
    }

    private Action PrepareOurs(string name, LinearSystem system, int threads)
    {
        var x = new double[system.Loads.Length];
        system.Solve(threads, x);
        Note(name, Invariant($"ours on {threads} thread(s)"), system, x, system.Analyse().NonZeroCount);
        return () => system.Solve(threads, x);
    }

    private Action PrepareCholmod(string name, Func<LinearSystem> create, bool isLong)
    {
        var system = SystemOf(name, create);
        var (cholmod, x) = (new Cholmod(system), new double[system.Loads.Length]);
        var settings = CholmodSettings.Fastest(cholmod, x, triesAllOrderings: !(IsShort && isLong));
        cholmod.Solve(settings, x);
        Note(name, $"CHOLMOD ({settings})", system, x, cholmod.NonZeroCount);
        return () => cholmod.Solve(settings, x);
    }

    private Action PrepareCSparse(MeshCase mesh)
    {
        var system = SystemOf(mesh.Name, mesh.CreateSystem);
        var solver = new CSparseSolver(system);
        var (x, nonZeros) = solver.Solve();
        Note(mesh.Name, CSparse, system, x, nonZeros);
        return () => solver.Factorize();
    }

    private void Note(string name, string solver, LinearSystem system, double[] x, long nonZeros)
    {
        double residual = system.CheckResidual(solver, x);
        Notes.Add(Invariant(
            $"{name}, {system.Size:N0} unknowns, {solver}: {nonZeros:N0} entries in L, residual {residual:0.0e0}"));
    }
}
