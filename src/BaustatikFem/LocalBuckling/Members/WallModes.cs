using BaustatikFem.Meshing;

namespace BaustatikFem;

/// <summary>A local or distortional mode whose half-wavelength fits into a member.</summary>
internal sealed record FittedMode(double Factor, SectionModeKind Kind, double HalfWavelength);

/// <summary>
/// The reduced equations of a section for one mix of forces, with the wavelengths of its critical loads. G is linear in
/// the forces, so they also serve for any similar mix, in a fraction of a millisecond. Safe to share between threads.
/// </summary>
internal sealed class WallModes
{
    /// <summary>How far a reduced factor may lie above that of the mesh, which is itself good to about 0.1 %.</summary>
    private const double BasisShare = 1e-3;

    /// <summary>With many half-waves, their number changes in steps of 6 %, which miss a minimum by 0.2 %.</summary>
    private const double WaveStep = 0.06;

    /// <summary>The minimum of a similar mix of forces lies within a few steps.</summary>
    private const int MostSteps = 10;

    private readonly ReducedPrism prism;
    private readonly DenseSymmetric[] ofUnitForces;
    private readonly Branch[] branches;
    private readonly double unit;

    /// <param name="section">The section.</param>
    /// <param name="mesh">Its mesh for prisms.</param>
    /// <param name="forces">The mix, which must compress something.</param>
    /// <param name="hasBimoment">Whether the similar mixes may have a bimoment.</param>
    /// <param name="cancellation">Stops the work.</param>
    public WallModes(
        PrismSection section, SectionMesh mesh, SectionForces forces, bool hasBimoment, CancellationToken cancellation)
    {
        PrismSolver solver = new(section, mesh, forces, cancellation);
        CurveSearch search = new(solver, section.Geometry, BasisShare);
        (prism, unit) = (solver.Basis.Prism, mesh.Frame.Unit);
        var local = search.Local
            ?? (search.LowestLocalPoint() is { } point ? new(point, IsMinimum: false, IsConfirmed: false) : null);
        Branch BranchOf(ReducedMode mode, bool isMinimum) => new(
            solver.Reciprocal(mode.WaveNumber), prism.KindByWarping(mode), isMinimum,
            IsNearlyRigid: prism.KindOf(mode) == SectionModeKind.Global);

        // A higher minimum governs where the wave of the lowest one does not fit into the member.
        CriticalMode[] critical = [.. new[] { local, search.Distortional }.OfType<CriticalMode>()];
        var higher = search.Minima.Where(minimum => Array.TrueForAll(
            critical, known => Math.Abs(Math.Log(known.Mode.WaveNumber / minimum.WaveNumber)) > WaveStep));
        branches =
        [
            .. critical.Select(known => BranchOf(known.Mode, known.IsMinimum)),
            .. higher.Select(minimum => BranchOf(minimum, isMinimum: true)),
        ];
        double ceiling = CurveSearch.LargestWallStrain / solver.Shortening;
        LowestFactor = critical.Select(known => known.Mode.Factor)
            .Append(Math.Min(ceiling, search.LowestFactorOfShortWaves() ?? ceiling)).Min();
        ofUnitForces =
        [
            .. Enumerable.Range(0, branches.Length == 0 ? 0 : ForceMix.Count - (hasBimoment ? 0 : 1))
                .Select(component => solver.Basis.GeometricOf(ForceMix.Only(component, 1))),
        ];
    }

    /// <summary>
    /// The lowest critical factor of the mix itself, for a member of any length. Short global waves count too, since
    /// this also bounds other mixes, in which the same wave may be local.
    /// </summary>
    public double LowestFactor { get; }

    /// <summary>The lowest mode of a whole number of half-waves; null if there is none.</summary>
    /// <param name="forces">A similar mix of forces.</param>
    /// <param name="shortening">The largest compressive strain under them.</param>
    /// <param name="length">The member's length.</param>
    public FittedMode? Lowest(SectionForces forces, double shortening, double length)
    {
        DenseSymmetric geometric = new(prism.Size);
        for (int component = 0; component < ofUnitForces.Length; component++)
            geometric.Add(ForceMix.Component(forces, component), ofUnitForces[component]);

        FittedMode? Fitted(double waves, Branch branch)
        {
            Func<ReducedMode, SectionModeKind> kindOf = branch.IsNearlyRigid ? prism.KindByWarping : prism.KindOf;
            double k = Math.PI * unit * waves / length, ceiling = CurveSearch.LargestWallStrain / shortening;
            FittedMode? Among(int count) => prism.Modes(k, geometric, count, ceiling)
                .Select(mode => new FittedMode(mode.Factor, kindOf(mode), length / waves))
                .FirstOrDefault(mode => mode.Kind == branch.Kind || mode.Kind == SectionModeKind.Local);
            return Among(1) ?? Among(CurveSearch.ModesSearched);
        }

        return branches
            .SelectMany(branch =>
                Descend(length / branch.HalfWavelength, branch.IsMinimum, waves => Fitted(waves, branch)))
            .MinBy(mode => mode.Factor);
    }

    /// <summary>
    /// The modes at the whole numbers of half-waves next to the best one, and from a minimum on, further while the
    /// factor falls. Without a minimum it would fall all the way to the global mode.
    /// </summary>
    private static IEnumerable<FittedMode> Descend(double bestWaves, bool isMinimum, Func<double, FittedMode?> fitted)
    {
        double start = Math.Max(1, isMinimum ? Math.Round(bestWaves) : Math.Ceiling(bestWaves));
        var first = fitted(start);
        if (first is not null)
            yield return first;
        double step = Math.Max(1, Math.Floor(WaveStep * start));
        foreach (int direction in (int[])(isMinimum ? [1, -1] : []))
        {
            var last = first;
            for (int i = 1; i <= MostSteps && start + direction * i * step >= 1; i++)
            {
                if (fitted(start + direction * i * step) is not { } next || next.Factor >= last?.Factor)
                    break;
                yield return last = next;
            }
        }
    }

    /// <summary>The part of the curve around one critical load.</summary>
    private sealed record Branch(double HalfWavelength, SectionModeKind Kind, bool IsMinimum, bool IsNearlyRigid);
}
