using System.Runtime.Intrinsics;
using BaustatikFem.Meshing;
using BaustatikFem.Sparse;
using BaustatikFem.Sparse.Eigen;

namespace BaustatikFem;

/// <summary>
/// The modes of a section under one set of forces, on one mesh. Solutions of the full equations at a few wave numbers
/// fill a reduced basis, and every factor comes from that. It is an upper bound; a factorisation gives a lower one.
/// </summary>
internal sealed class PrismSolver
{
    /// <summary>Modes are sought up to this compressive strain, far beyond any that has a meaning.</summary>
    private const double LargestStrain = 10;

    /// <summary>The reduced basis improves on the shapes that it is given, so they need not be accurate.</summary>
    private const double ShapeTolerance = 0.03;

    /// <summary>Inverse iteration is shifted to this share of the reduced factor.</summary>
    private const double ShiftShare = 0.8;

    /// <summary>Each step of inverse iteration gains about a factor of five on the lowest mode.</summary>
    private const int InverseIterations = 3;

    /// <summary>One or two rounds are usual to confirm a factor. This only makes sure that they end.</summary>
    private const int MostRounds = 4;

    /// <summary>Bounds the time of one reduced solution to a few milliseconds.</summary>
    private const int MostReducedUnknowns = 480;

    /// <summary>The stabiliser is raised by this factor while a matrix is not definite, up to the limit.</summary>
    private const int StabiliserGrowth = 30, MostStabiliser = 1_000_000;

    private readonly SymmetricMatrix geometric;
    private readonly CancellationToken cancellation;

    public PrismSolver(PrismSection section, SectionMesh mesh, SectionForces forces, CancellationToken cancellation)
    {
        (Mesh, this.cancellation) = (mesh, cancellation);
        Shortening = section.LargestShortening(forces);
        Equations = new(section, new(mesh, isCubic: true), cancellation);
        geometric = Equations.Geometric(forces);
        Basis = new(Equations, geometric);
    }

    public SectionMesh Mesh { get; }

    public PrismEquations Equations { get; }

    public ReducedBasis Basis { get; }

    /// <summary>The largest compressive strain under the forces.</summary>
    public double Shortening { get; }

    private double Ceiling => LargestStrain / Shortening;

    private bool IsBasisFull => Basis.Prism.Size >= MostReducedUnknowns;

    /// <summary>Runs a factorisation with ever larger multiples of the stabiliser until it succeeds.</summary>
    /// <exception cref="NoSolutionException">It never does.</exception>
    public static T Stabilised<T>(Func<int, T> factorise)
    {
        for (int times = 1; times < MostStabiliser; times *= StabiliserGrowth)
        {
            try
            {
                return factorise(times);
            }
            catch (PivotException)
            {
                // Round-off has made the stiffness of a beam's motion negative. The next pass adds more to it.
            }
        }

        throw new NoSolutionException(
            "The equations of local buckling are too ill-conditioned to solve. Look for extremely thin parts.");
    }

    /// <summary>Turns a half-wavelength in mm into the wave number in the mesh's units, and the reverse.</summary>
    public double Reciprocal(double value) => Math.PI * Mesh.Frame.Unit / value;

    public List<ReducedMode> Modes(double k, int count)
    {
        cancellation.ThrowIfCancellationRequested();
        return Basis.Prism.Modes(k, Basis.Geometric, count, Ceiling);
    }

    public ReducedMode? Lowest(double k) => Modes(k, 1).FirstOrDefault();

    /// <summary>Adds the lowest modes of the full equations at a wave number to the basis.</summary>
    public void Sample(double k, int count = Block.Width)
    {
        if (IsBasisFull)
            return;
        var solution = Stabilised(times =>
            new GeneralizedEigenproblem(Equations.Symbolic, Equations.Stiffness(k, stabilise: times), geometric)
                .Lowest(count, Ceiling, ShapeTolerance, cancellation));
        Basis.Add(solution.Modes.Select(mode => mode.Vector));
    }

    /// <summary>
    /// Improves the basis until no factor of the full equations lies more than a share below the reduced one. That is
    /// so if K − (1 − share)·λ·G is positive definite. Returns false if it could not be reached.
    /// </summary>
    public bool Confirm(double k, double share)
    {
        for (int round = 0; round < MostRounds; round++)
        {
            var modes = Modes(k, Block.Width);
            using (var bound = TryFactorise(k, (1 - share) * (modes.FirstOrDefault()?.Factor ?? Ceiling)))
            {
                if (bound is not null)
                    return true;
            }

            if (round > 1 || !Iterate(k, modes))
                Sample(k);
        }

        return false;
    }

    /// <summary>
    /// Improves the basis by shifted inverse iteration on its modes. Returns false if it lacks a much lower mode.
    /// </summary>
    public bool Iterate(double k, List<ReducedMode> modes)
    {
        using var shifted = modes.Count == 0 || IsBasisFull ? null : TryFactorise(k, ShiftShare * modes[0].Factor);
        if (shifted is null)
            return false;
        int size = Equations.Space.Size;
        Vector256<double>[] block = new Vector256<double>[size], loads = new Vector256<double>[size];
        for (int lane = 0; lane < modes.Count; lane++)
            Block.SetLane(block, lane, Basis.Expand(modes[lane].Vector));
        for (int step = 0; step < InverseIterations; step++)
        {
            geometric.Multiply(block, loads);
            shifted.Solve(loads, block);
        }

        Basis.Add(Enumerable.Range(0, modes.Count).Select(lane => Block.GetLane(block, lane)));
        return true;
    }

    private CholeskyFactor? TryFactorise(double k, double factor)
    {
        try
        {
            var matrix = Equations.Stiffness(k, factor, geometric);
            return CholeskyFactor.Factorize(Equations.Symbolic, matrix, cancellation);
        }
        catch (PivotException)
        {
            return null;
        }
    }
}
