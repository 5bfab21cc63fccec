namespace BaustatikFem;

/// <summary>
/// A section beyond its elastic limit, under N, My and Mz that grow together: when it is fully plastic, when it fails,
/// and its state under the forces themselves. Plane sections stay plane, and N acts at the elastic centroid. Shear
/// forces, torsion, the bimoment and local buckling are left out, and <see cref="Warnings"/> says where they matter.
/// </summary>
public sealed class SectionCapacity
{
    /// <summary>
    /// A smaller N or moment, in N and N·mm, is none. The searches square them, which must not underflow.
    /// </summary>
    private const double LeastForce = 1e-50;

    /// <summary>A fully plastic state needs infinite strains, so forces this close to it have no state.</summary>
    private const double AtLimit = 1e-6;

    private readonly StressResultant load;

    internal SectionCapacity(InelasticSection section, SectionForces forces, CancellationToken cancellation)
    {
        (Section, Forces) = (section, forces);
        static double Kept(double force) => Math.Abs(force) < LeastForce ? 0 : force;
        load = new(Kept(forces.NormalForce), (Kept(-forces.MomentZ), Kept(forces.MomentY)));
        if (load == default)
        {
            State = new(section, default);
            return;
        }

        FailureSearch search = new(section, default, load, cancellation);
        Limit = search.Find(PlasticLimit.FullAccuracy);
        if (!section.HasCurve)
            Plastic = Limit is null ? null : new(Limit.Factor, Limit.Strains);
        else if (section.YieldStresses is { } blocks)
            Plastic = PlasticLimit.Find(section, blocks, default, load, PlasticLimit.FullAccuracy, cancellation);

        if (!(FailureFactor < 1 - AtLimit) && search.StrainsUnderLoad() is { } strains)
            State = new(section, strains);
        if (Limit is { Kind: SectionFailure.FailureStrain or SectionFailure.Softening })
            StateAtFailure = new(section, Limit.Strains);
    }

    /// <summary>The forces, as given.</summary>
    public SectionForces Forces { get; }

    /// <summary>
    /// The factor on N, My and Mz at which every fibre is at ±fy. Where a material's curve stays below fy on one side,
    /// as in concrete under tension, its largest stress there counts instead. Null without those forces, or if a
    /// material has no fy.
    /// </summary>
    public double? PlasticFactor => Plastic?.Factor;

    /// <summary>The neutral axis of the fully plastic section; null where all of it flows with one sign.</summary>
    public NeutralAxis? PlasticNeutralAxis => Plastic is { Factor: > 0, Flow: var flow }
        && Array.Exists(Section.Zones, zone => zone.StrainRange(flow).Least < 0)
        && Array.Exists(Section.Zones, zone => zone.StrainRange(flow).Greatest > 0)
            ? Section.NeutralAxisOf(flow)
            : null;

    /// <summary>
    /// The largest factor on N, My and Mz that the section carries within its failure strains. Without a curve, it is
    /// <see cref="PlasticFactor"/>. Null without those forces, or with a warning if the iteration failed.
    /// </summary>
    public double? FailureFactor => Limit?.Factor;

    /// <summary>What limits <see cref="FailureFactor"/>.</summary>
    public SectionFailure? Failure => Limit?.Kind;

    /// <summary>The material that reaches its failure strain, if that is the limit.</summary>
    public Material? FailedMaterial => Limit is { Kind: SectionFailure.FailureStrain }
        ? Section.NearestFailure(Limit.Strains).Zone.Material
        : null;

    /// <summary>The state under the forces; null, with a warning, if the section does not carry them.</summary>
    public InelasticState? State { get; }

    /// <summary>
    /// The state at a failure strain or a peak. Null for the other limits, which have no finite strains.
    /// </summary>
    public InelasticState? StateAtFailure { get; }

    /// <summary>What the factors leave out where it matters, and <c>beyond-capacity</c>.</summary>
    public IReadOnlyList<AnalysisWarning> Warnings { get; private set; } = [];

    internal InelasticSection Section { get; }

    internal PlasticLimit? Plastic { get; }

    internal Failure? Limit { get; }

    internal bool IsLoaded => load != default;

    internal bool IsBeyondLimit => State is null && FailureFactor <= 1 + AtLimit;

    /// <summary>The unit moment along the given one, or My if there is none.</summary>
    internal StressResultant UnitMoment => new(0, new StrainPlane(0, load.FirstMoment).Uphill);

    private StressResultant NormalForceAlone => new(load.NormalForce, default);

    /// <summary>Analyses a section under a set of forces.</summary>
    /// <exception cref="InvalidInputException">
    /// A force is not finite, or a material has neither fy nor a curve.
    /// </exception>
    /// <exception cref="NoSolutionException">
    /// The section cannot carry the shear force or the bimoment at all.
    /// </exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static SectionCapacity Of(
        SectionResult section, SectionForces forces, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(section);
        var elastic = section.Stresses(forces, cancellationToken);
        return IfKnown(section, elastic, cancellationToken) ?? throw new InvalidInputException(
            "The capacity of a section depends on its strength. Give each of its materials fy or a curve.")
        {
            Subject = new() { Material = section.Geometry.Materials.FirstOrDefault(m => m.Law is null)?.Name },
        };
    }

    /// <summary>
    /// The interaction diagram of N and the moment: a closed polygon of the forces at which the section fails. The
    /// moment keeps its direction, or is My if none is given. The corners are exact, and the sides follow the true
    /// curve to about 0.1 % of its size.
    /// </summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public IReadOnlyList<SectionForces> NormalForceInteraction(CancellationToken cancellationToken = default) =>
        new InteractionDiagram(Section, default, new(1, default), UnitMoment, cancellationToken).Through(load);

    /// <summary>
    /// The interaction diagram of My and Mz under the given N, in the same way. It is empty if the section does not
    /// carry that N without a moment.
    /// </summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public IReadOnlyList<SectionForces> MomentInteraction(CancellationToken cancellationToken = default) =>
        new InteractionDiagram(Section, NormalForceAlone, new(0, (0, 1)), new(0, (-1, 0)), cancellationToken)
            .Through(new(0, load.FirstMoment));

    /// <summary>
    /// The moment against the curvature under the given N, from zero curvature until the section fails or the moment
    /// levels off. The moment keeps its direction, or is My if none is given, and the curvature is that about the same
    /// axis. It is empty if the straight section does not carry that N.
    /// </summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public IReadOnlyList<CurvaturePoint> MomentCurvature(CancellationToken cancellationToken = default) =>
        CurvaturePoint.Along(new(Section, NormalForceAlone, UnitMoment, cancellationToken), UnitMoment);

    /// <summary>The capacity under the forces of an elastic field; null if a material has no strength.</summary>
    internal static SectionCapacity? IfKnown(SectionResult section, StressField elastic, CancellationToken cancellation)
    {
        if (InelasticSection.Of(section.Geometry) is not { } inelastic)
            return null;
        SectionCapacity capacity = new(inelastic, elastic.Forces, cancellation);
        capacity.Warnings = [.. CapacityWarnings.Of(capacity, section, elastic, cancellation)];
        return capacity;
    }
}
