using BaustatikFem.Sparse.Eigen;
using static System.FormattableString;

namespace BaustatikFem;

/// <summary>Finds a signature curve, and refines the mesh until its critical loads meet the tolerance.</summary>
internal sealed class SignatureAnalysis(
    PrismSection section, SectionForces forces, SignatureOptions options, CancellationToken cancellation)
{
    /// <summary>The first mesh usually serves, and each pass gains a factor of two or more.</summary>
    private const int MostPasses = 8;

    /// <summary>The share of the tolerance that is left to the reduced basis.</summary>
    private const double BasisShare = 0.1;

    /// <summary>Each separate part adds six unknowns to the reduced equations.</summary>
    private const int MostParts = 24;

    /// <summary>Half-wavelengths may lie between these multiples of the section's size.</summary>
    private const double ShortestOverSize = 1e-4, LongestOverSize = 1e6;

    /// <summary>A shear modulus that differs from E / 2(1 + ν) by more marks a material as not isotropic.</summary>
    private const double IsotropyMargin = 0.1;

    /// <summary>A mode higher than this factor times the lowest is not taken to fall below it on any mesh.</summary>
    private const double RivalRatio = 1.2;

    private double largestError;
    private bool isConfirmed;

    /// <exception cref="NoSolutionException">The section has too many parts.</exception>
    public static PrismMesher MesherFor(PrismSection section, CancellationToken cancellation)
    {
        PrismMesher mesher = new(section.Geometry, cancellation);
        return mesher.Mesh.PartStarts.Length <= MostParts ? mesher : throw new NoSolutionException(
            $"Local buckling is found for at most {MostParts} separate parts. Join the parts, or analyse each alone.");
    }

    public SignatureCurve Run()
    {
        CheckInput();
        if (section.LargestShortening(forces) == 0)
        {
            AnalysisWarning none = new(
                WarningCodes.NoCompression, "Nothing is compressed by these forces, so there is no buckling factor.");
            var empty = options.HalfWavelengths?.Select(length => new SignaturePoint(length, null, null));
            return new(forces, [.. empty ?? []], null, null) { Warnings = [none, .. Assumptions()] };
        }

        var mesher = MesherFor(section, cancellation);
        for (int pass = 1; ; pass++)
        {
            PrismSolver solver = new(section, mesher.Mesh, forces, cancellation);
            QuarticCorrection correction = new(section, solver.Equations.Space, forces, cancellation);
            var curve = Solve(solver, correction);
            if (largestError <= options.Tolerance || pass == MostPasses
                || !mesher.Refine(correction.ElementErrors, options.Tolerance))
            {
                curve.Warnings = [.. Assumptions(), .. Shortfalls(solver.Mesh.ElementCount)];
                return curve;
            }
        }
    }

    private void CheckInput()
    {
        if (forces.Bimoment != 0 && !(section.Section.WarpingConstant > 0))
            throw new NoSolutionException("The section has no warping stiffness, so it cannot carry B. Leave it out.");
        double size = section.Geometry.Boundary.Bounds.Size;
        foreach (double length in options.HalfWavelengths ?? [])
            Require.Between(length, ShortestOverSize * size, LongestOverSize * size, "A half-wavelength, in mm,");
    }

    private SignatureCurve Solve(PrismSolver solver, QuarticCorrection correction)
    {
        (largestError, isConfirmed) = (0, true);
        double share = BasisShare * options.Tolerance;
        var prism = solver.Basis.Prism;
        CurveSearch search = new(solver, section.Geometry, share);

        (double Factor, double Error) Corrected(ReducedMode mode, bool isLowest)
        {
            var rivals = isLowest ? solver.Modes(mode.WaveNumber, Block.Width) : [mode];
            var (factor, error) = correction.Correct(mode.WaveNumber,
            [
                .. rivals.Where(rival => rival.Factor <= RivalRatio * mode.Factor)
                    .Select(rival => (rival.Factor, solver.Basis.Expand(rival.Vector))),
            ]);
            largestError = Math.Max(largestError, error + share);
            return (factor, error + share);
        }

        ModeShape ShapeOf(ReducedMode mode) =>
            new(section.Geometry, solver.Equations.Space.Scalar, solver.Basis.Expand(mode.Vector));

        SectionMode Traced(ReducedMode mode) => new(
            prism.KindOf(mode), mode.Factor, solver.Reciprocal(mode.WaveNumber), error: 0, false, ShapeOf(mode));

        SectionMode? Critical(CriticalMode? critical, SectionModeKind kind)
        {
            if (critical is not { Mode: var mode })
                return null;
            isConfirmed &= critical.IsConfirmed;
            var (factor, error) = Corrected(mode, critical.IsMinimum);
            return new(kind, factor, solver.Reciprocal(mode.WaveNumber), error, critical.IsMinimum, ShapeOf(mode));
        }

        SignaturePoint Asked(double length)
        {
            double k = solver.Reciprocal(length);
            isConfirmed &= solver.Confirm(k, share);
            return solver.Lowest(k) is { } mode
                ? new(length, Corrected(mode, isLowest: true).Factor, prism.KindOf(mode))
                : new(length, null, null);
        }

        var local = Critical(search.Local, SectionModeKind.Local);
        var distortional = Critical(search.Distortional, SectionModeKind.Distortional);
        var traced = search.Points
            .Select(mode => new SignaturePoint(solver.Reciprocal(mode.WaveNumber), mode.Factor, prism.KindOf(mode)))
            .Concat(new[] { local, distortional }.OfType<SectionMode>().Where(mode => mode.IsMinimum)
                .Select(mode => new SignaturePoint(mode.HalfWavelength, mode.Factor, mode.Kind)))
            .OrderBy(point => point.HalfWavelength).DistinctBy(point => point.HalfWavelength).ToArray();
        return new(forces, options.HalfWavelengths?.Select(Asked).ToArray() ?? traced, local, distortional)
        {
            WholeCurve = traced,
            Modes = options.KeepsModes ? Array.ConvertAll(search.Points, Traced) : [],
            LocalWithoutMinimum = local is null ? search.LowestLocalPoint()?.Factor : null,
            IsListed = options.HalfWavelengths is not null,
            ElementCount = solver.Mesh.ElementCount,
        };
    }

    private IEnumerable<AnalysisWarning> Assumptions()
    {
        if (!section.Section.IsConnected)
        {
            yield return new(WarningCodes.Disconnected,
                "The parts of the section do not touch, so in the signature curve each buckles alone.");
        }

        if (forces.ShearY != 0 || forces.ShearZ != 0 || forces.Torque != 0 || forces.WarpingTorque != 0)
        {
            yield return new(WarningCodes.ShearBucklingIgnored,
                "The signature curve takes N, My, Mz and B only. Buckling from shear forces and torque is not in it.");
        }

        if (section.Materials.Any(material => Math.Abs(material.G / material.Mu - 1) > IsotropyMargin))
        {
            yield return new(WarningCodes.Assumed,
                "G does not fit E and nu, as in timber. The signature curve takes the walls to be as stiff across the "
                + "member as along it. If they are softer, they buckle at a lower load.");
        }
    }

    private IEnumerable<AnalysisWarning> Shortfalls(int elements)
    {
        if (largestError > options.Tolerance)
        {
            yield return new(WarningCodes.ToleranceNotReached, Invariant(
                $"With {elements} elements the estimated error of the signature curve is {largestError:0.0e0}, ")
                + Invariant($"where {options.Tolerance:0.#e0} was asked. The mesh could not be refined further."));
        }

        if (!isConfirmed)
        {
            yield return new(WarningCodes.UnconfirmedModes,
                "It could not be confirmed that the signature curve has missed no lower factor.");
        }
    }
}
