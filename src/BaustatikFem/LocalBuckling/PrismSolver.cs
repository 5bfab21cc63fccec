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

    /// <summary>Inverse iteration is shifted to this share of the reduced factor, unless a mode lies lower.</summary>
    private const double ShiftShare = 0.9;

    /// <summary>A shift that lies above a mode is divided by this, at most so many times.</summary>
    private const double ShiftDivisor = 2, MostDivisions = 40;

    /// <summary>A shift below this share of the lowest factor lets the modes of the reversed forces win.</summary>
    private const double LeastShiftShare = 0.45;

    /// <summary>Each step of inverse iteration gains a factor of five or more on the lowest mode.</summary>
    private const int InverseIterations = 3;

    /// <summary>Of the four vectors of an iteration, this many start from known modes; the rest are random.</summary>
    private const int KnownStarts = 2;

    /// <summary>One or two rounds are usual to confirm a factor. This only makes sure that they end.</summary>
    private const int MostRounds = 6;

    /// <summary>Bounds the time of one reduced solution to a few milliseconds.</summary>
    private const int MostReducedUnknowns = 480;

    /// <summary>Seeded, so that a result can be repeated.</summary>
    private readonly Random random = new(1);

    private readonly SymmetricMatrix geometric;
    private readonly CompactMatrix compactGeometric;
    private readonly Vector256<double>[] block, loads;
    private readonly CancellationToken cancellation;

    public PrismSolver(PrismSection section, SectionMesh mesh, SectionForces forces, CancellationToken cancellation)
    {
        (Mesh, this.cancellation) = (mesh, cancellation);
        Shortening = section.LargestShortening(forces);
        Equations = new(section, new(mesh, degree: 3), cancellation);
        geometric = Equations.Geometric(forces);
        compactGeometric = new(geometric);
        Basis = new(Equations, compactGeometric);
        (block, loads) = (new Vector256<double>[geometric.Size], new Vector256<double>[geometric.Size]);
    }

    public SectionMesh Mesh { get; }

    public PrismEquations Equations { get; }

    public ReducedBasis Basis { get; }

    /// <summary>The largest compressive strain under the forces.</summary>
    public double Shortening { get; }

    private double Ceiling => LargestStrain / Shortening;

    private bool IsBasisFull => Basis.Prism.Size >= MostReducedUnknowns;

    /// <summary>Turns a half-wavelength in mm into the wave number in the mesh's units, and the reverse.</summary>
    public double Reciprocal(double value) => Math.PI * Mesh.Frame.Unit / value;

    public List<ReducedMode> Modes(double k, int count)
    {
        cancellation.ThrowIfCancellationRequested();
        return Basis.Prism.Modes(k, Basis.Geometric, count, Ceiling);
    }

    public ReducedMode? Lowest(double k) => Modes(k, 1).FirstOrDefault();

    /// <summary>Adds the lowest modes of the full equations at a wave number to the basis.</summary>
    public void Sample(double k)
    {
        var modes = Modes(k, KnownStarts);
        double shift = Iterate(k, modes, ShiftShare * FactorOf(modes));
        if (shift < ShiftShare * FactorOf(modes) && Modes(k, KnownStarts) is var better
            && shift < LeastShiftShare * FactorOf(better))
        {
            Iterate(k, better, ShiftShare * FactorOf(better));
        }
    }

    /// <summary>Improves a mode that need not be the lowest at its wave number.</summary>
    public void Improve(ReducedMode mode) =>
        Iterate(mode.WaveNumber, [mode], ShiftShare * FactorOf(Modes(mode.WaveNumber, 1)));

    /// <summary>
    /// Improves the basis until no factor of the full equations lies more than a share below the reduced one. That is
    /// so if K − (1 − share)·λ·G is positive definite. Returns false if it could not be reached.
    /// </summary>
    public bool Confirm(double k, double share)
    {
        for (int round = 0; ; round++)
        {
            var modes = Modes(k, KnownStarts);
            using (var bound = TryFactorise(k, (1 - share) * FactorOf(modes)))
            {
                if (bound is not null || round == MostRounds || IsBasisFull)
                    return bound is not null;
            }

            // The reduced factor gains with each round, so the shift can move closer, which separates close modes.
            Iterate(k, modes, (1 - (1 - ShiftShare) / Math.Pow(4, round)) * FactorOf(modes));
        }
    }

    private double FactorOf(List<ReducedMode> modes) => modes.Count > 0 ? modes[0].Factor : Ceiling;

    /// <summary>
    /// Improves the basis by inverse iteration, x ← (K − σ·G)⁻¹·G·x. Returns the shift σ, which is lowered until it
    /// lies below all modes.
    /// </summary>
    private double Iterate(double k, List<ReducedMode> starts, double shift)
    {
        for (int division = 0; division < MostDivisions && !IsBasisFull; division++, shift /= ShiftDivisor)
        {
            using var shifted = TryFactorise(k, shift);
            if (shifted is null)
                continue;
            foreach (ref double load in Block.Entries(loads))
                load = random.NextDouble() - 0.5;
            shifted.Solve(loads, block);
            for (int lane = 0; lane < starts.Count; lane++)
                Block.SetLane(block, lane, Basis.Expand(starts[lane].Vector));
            for (int step = 0; step < InverseIterations; step++)
            {
                compactGeometric.Multiply(block, loads);
                shifted.Solve(loads, block);
            }

            Basis.Add(Enumerable.Range(0, Block.Width).Select(lane => Block.GetLane(block, lane)));
            break;
        }

        return shift;
    }

    private CholeskyFactor? TryFactorise(double k, double factor) => Equations.TryFactorise(k, factor, geometric);
}
