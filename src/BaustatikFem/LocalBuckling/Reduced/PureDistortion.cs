using static BaustatikFem.DenseVectors;

namespace BaustatikFem;

/// <summary>
/// Finds the half-wavelength of distortional buckling where the curve has no minimum for it, as generalised beam
/// theory does. Each motion d in the plane has a warping φ that leaves the least shear strain, U = k·φ. The pure
/// distortions are the motions with the most warping for their transverse bending energy, once the beam's motions are
/// taken out. The curve of those alone always has a minimum.
/// </summary>
internal sealed class PureDistortion
{
    /// <summary>A lipped channel has two distortions, and each further pair of folds adds two.</summary>
    private const int MostDistortions = 8;

    /// <summary>The search covers the distortions' own wavelengths with this margin, in steps of 2 %.</summary>
    private const double Margin = 1.5, Step = 1.02;

    private readonly ReducedPrism prism;
    private readonly DenseSymmetric laplacian;
    private readonly int shapes;

    private PureDistortion(ReducedPrism prism)
    {
        (this.prism, shapes) = (prism, prism.Size / 2);
        laplacian = DenseSymmetric.Of(shapes, (i, j) => prism.K0[2 * i, 2 * j]).Factorise();
    }

    /// <summary>The wave number of the minimum; null if no distortion can buckle.</summary>
    public static double? WaveNumber(ReducedPrism prism, DenseSymmetric geometric) =>
        prism.Size > 2 * prism.BeamShapes ? new PureDistortion(prism).Minimum(geometric) : null;

    private static double[] Part(double[] motion, int parity)
    {
        var part = new double[motion.Length];
        for (int i = parity; i < motion.Length; i += 2)
            part[i] = motion[i];
        return part;
    }

    private static DenseSymmetric Gram(List<double[]> vectors, Func<double[], double[]> matrix)
    {
        var products = vectors.ConvertAll(vector => matrix(vector));
        return DenseSymmetric.Of(vectors.Count, (i, j) => Dot(vectors[i], products[j]));
    }

    private double? Minimum(DenseSymmetric geometric)
    {
        var distortions = Distortions();
        if (distortions.Count == 0)
            return null;

        // The energy is transverse bending + k²·shear + k⁴·warping, and the first is 1 for each distortion.
        var bending = DenseSymmetric.Of(distortions.Count, (i, j) => i == j ? 1 : 0);
        DenseSymmetric shear = Gram(distortions, ShearForces), warping = Gram(distortions, WarpingForces);
        var load = Gram(distortions, motion => geometric.Times(Part(motion, 1)));
        double[] own = [.. Enumerable.Range(0, distortions.Count).Select(i => Math.Pow(warping[i, i], -0.25))];
        double InverseFactor(double k)
        {
            var stiffness = new DenseSymmetric(own.Length).Add(1 / (k * k), bending).Add(1, shear).Add(k * k, warping);
            return DenseLanczos.Largest(stiffness.Factorise(), load, 1, 0) is [var mode] ? mode.Value : 0;
        }

        (double WaveNumber, double InverseFactor) lowest = (0, 0);
        for (double k = own.Min() / Margin; k < own.Max() * Margin; k *= Step)
        {
            if (InverseFactor(k) is var inverse && inverse > lowest.InverseFactor)
                lowest = (k, inverse);
        }

        if (lowest.InverseFactor == 0)
            return null;

        // The full curve has a slope here, so one step would show in the load. A parabola in ln k finds the vertex.
        double left = lowest.InverseFactor - InverseFactor(lowest.WaveNumber / Step);
        double right = lowest.InverseFactor - InverseFactor(lowest.WaveNumber * Step);
        return lowest.WaveNumber * (left > 0 && right > 0 ? Math.Pow(Step, (left - right) / (2 * (left + right))) : 1);
    }

    /// <summary>Each holds φ in its axial unknowns and d in the others.</summary>
    private List<double[]> Distortions()
    {
        // The beam's motions, orthonormal in ∫E·φ² dA: the stretching of each part, then twists and bendings.
        List<double[]> beam = [];
        for (int shape = 0; shape < prism.BeamShapes; shape++)
        {
            if (shape % 3 == 0)
            {
                var stretching = new double[prism.Size];
                stretching[2 * shape] = 1;
                AddOrthonormal(stretching, beam);
            }

            AddOrthonormal(WithWarping(shape), beam);
        }

        var beamForces = beam.ConvertAll(WarpingForces);
        List<double[]> motions = [.. Enumerable.Range(prism.BeamShapes, shapes - prism.BeamShapes).Select(WithWarping)];
        foreach (double[] motion in motions)
        {
            for (int i = 0; i < beam.Count; i++)
                AddMultiple(motion, -Dot(motion, beamForces[i]), beam[i]);
        }

        int first = 2 * prism.BeamShapes + 1;
        var bending = DenseSymmetric.Of(motions.Count, (i, j) => prism.K0[first + 2 * i, first + 2 * j]);
        return DenseLanczos.Largest(bending.Factorise(), Gram(motions, WarpingForces), MostDistortions, 0)
            .ConvertAll(pair =>
            {
                var sum = new double[prism.Size];
                for (int i = 0; i < motions.Count; i++)
                    AddMultiple(sum, pair.Vector[i], motions[i]);
                return sum;
            })
            .FindAll(IsDistortional);
    }

    /// <summary>Names a motion at its own best wave number, where bending and warping each have the energy 1.</summary>
    private bool IsDistortional(double[] motion)
    {
        double warping = Dot(motion, WarpingForces(motion)), ofPlates = prism.Warping.Energy(Part(motion, 1));
        double energy = 2 + Dot(motion, ShearForces(motion)) / Math.Sqrt(warping);
        return (1 - ofPlates / warping) / energy > ReducedPrism.DistortionalShare;
    }

    private void AddOrthonormal(double[] motion, List<double[]> others)
    {
        foreach (double[] other in others)
            AddMultiple(motion, -Dot(motion, WarpingForces(other)), other);
        double norm = Math.Sqrt(Dot(motion, WarpingForces(motion)));
        if (norm > 0)
            others.Add(Array.ConvertAll(motion, entry => entry / norm));
    }

    private double[] WithWarping(int shape)
    {
        double[] phi = new double[shapes], motion = new double[prism.Size];
        for (int i = 0; i < shapes; i++)
            phi[i] = -prism.K1[2 * i, 2 * shape + 1];
        laplacian.SolveLower(phi);
        laplacian.SolveUpper(phi);
        for (int i = 0; i < shapes; i++)
            motion[2 * i] = phi[i];
        motion[2 * shape + 1] = 1;
        return motion;
    }

    private double[] WarpingForces(double[] motion) => prism.Warping.Times(Part(motion, 0));

    private double[] ShearForces(double[] motion)
    {
        double[] forces = prism.K1.Times(motion);
        AddMultiple(forces, 1, prism.K0.Times(Part(motion, 0)));
        AddMultiple(forces, 1, prism.K2.Times(Part(motion, 1)));
        return forces;
    }
}
