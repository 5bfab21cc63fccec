using static BaustatikFem.DenseVectors;

namespace BaustatikFem;

/// <summary>A mode in the unknowns of a <see cref="ReducedBasis"/>, with xᵀ·K(k)·x = k².</summary>
internal sealed record ReducedMode(double WaveNumber, double Factor, double[] Vector);

/// <summary>
/// The equations of a prism in a <see cref="ReducedBasis"/>: their modes at any wave number, and the names of those.
/// </summary>
/// <param name="bendingRatios">
/// For each of the beam's motions, the axial part that goes with a unit part in the plane, over −k; 0 for a twist.
/// </param>
internal sealed class ReducedPrism(double[] bendingRatios)
{
    /// <summary>
    /// A mode that is not global is distortional if warping holds more than this share of its strain energy. At the
    /// minima of lipped channels, local modes have up to 0.07 and distortional ones at least 0.21.
    /// </summary>
    public const double DistortionalShare = 0.15;

    /// <summary>A mode is global if more than this share of its motion in the plane is rigid.</summary>
    private const double GlobalShare = 0.9;

    public DenseSymmetric K0 { get; } = new();

    public DenseSymmetric K1 { get; } = new();

    public DenseSymmetric K2 { get; } = new();

    /// <summary>See <see cref="PrismEquations.Warping"/>.</summary>
    public DenseSymmetric Warping { get; } = new();

    public int Size => K0.Size;

    /// <summary>The number of shapes that are the beam's motions.</summary>
    public int BeamShapes => bendingRatios.Length;

    /// <summary>Sets to exactly zero what is zero but for round-off, which would swamp a long wave.</summary>
    public void ClearStrainsOfRigidMotions()
    {
        for (int shape = 0; shape < BeamShapes; shape++)
        {
            for (int other = 0; other < Size; other++)
            {
                K0[2 * shape + 1, other] = 0;
                if (bendingRatios[shape] == 0)
                    K0[2 * shape, other] = 0;
            }
        }
    }

    /// <summary>The lowest modes with a factor below the ceiling, ascending.</summary>
    public List<ReducedMode> Modes(double k, DenseSymmetric geometric, int count, double ceiling)
    {
        var stiffness = new DenseSymmetric(Size).Add(1, K2).Add(1 / k, K1).Add(1 / (k * k), K0);
        var load = new DenseSymmetric(Size).Add(1, geometric);
        for (int shape = 0; shape < BeamShapes; shape++)
        {
            if (bendingRatios[shape] != 0)
                ReplaceByBending(shape, k, stiffness, load);
        }

        return DenseLanczos.Largest(stiffness.Factorise(), load, count, 1 / ceiling).ConvertAll(pair =>
        {
            for (int shape = 0; shape < BeamShapes; shape++)
                pair.Vector[2 * shape] -= k * bendingRatios[shape] * pair.Vector[2 * shape + 1];
            return new ReducedMode(k, 1 / pair.Value, pair.Vector);
        });
    }

    public SectionModeKind KindOf(ReducedMode mode)
    {
        double[] across = Split(mode).Across, weighted = K2.Times(across);
        double[] rigid = [.. Enumerable.Range(0, BeamShapes).Select(shape => weighted[2 * shape + 1])];
        DenseSymmetric.Of(BeamShapes, (i, j) => K2[2 * i + 1, 2 * j + 1]).Factorise().SolveLower(rigid);
        return Dot(rigid, rigid) > GlobalShare * Dot(across, weighted) ? SectionModeKind.Global : KindByWarping(mode);
    }

    /// <summary>Local or distortional, however much of the motion is rigid.</summary>
    public SectionModeKind KindByWarping(ReducedMode mode)
    {
        var (along, across) = Split(mode);
        double share = Warping.Energy(along) - mode.WaveNumber * mode.WaveNumber * Warping.Energy(across);
        return share > DistortionalShare ? SectionModeKind.Distortional : SectionModeKind.Local;
    }

    private (double[] Along, double[] Across) Split(ReducedMode mode)
    {
        double[] along = new double[Size], across = new double[Size];
        for (int i = 0; i < mode.Vector.Length; i++)
        {
            double[] part = i % 2 == 0 ? along : across;
            part[i] = mode.Vector[i];
        }

        return (along, across);
    }

    /// <summary>
    /// Puts Bernoulli's bending, (V, W) = a with U = −k·a·r, in the place of the translation a. Its only strain is
    /// εx = k²·a·r, so its row is written down from that, where the sum of K0, K1 and K2 would leave only round-off.
    /// </summary>
    private void ReplaceByBending(int shape, double k, DenseSymmetric stiffness, DenseSymmetric load)
    {
        int rotation = 2 * shape, bending = rotation + 1;
        double ratio = bendingRatios[shape];
        for (int other = 0; other < Size; other++)
        {
            // Against U: ∫(λ + 2μ)·εx·εx. Against a deformation of the section: ∫λ·εx·(εy + εz).
            stiffness[bending, other] = other % 2 == 0 ? -k * ratio * K2[rotation, other]
                : other < 2 * BeamShapes ? k * k * ratio * bendingRatios[other / 2] * K2[rotation, other - 1]
                : K2[bending, other] - ratio * K1[rotation, other];
            load[bending, other] -= k * ratio * load[rotation, other];
        }
    }
}
