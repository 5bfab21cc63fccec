using static BaustatikFem.PhysicalDimension;
using MaterialNumber = BaustatikFem.IO.NumberValue<BaustatikFem.MaterialState>;
using StateNumber = BaustatikFem.IO.NumberValue<BaustatikFem.InelasticState?>;

namespace BaustatikFem.IO;

/// <summary>The result values of a section beyond its elastic limit.</summary>
internal static class CapacityValues
{
    public const string NormalForceKey = "normalForceInteraction", MomentsKey = "momentInteraction";
    public const string CurvatureKey = "momentCurvature";

    private static readonly DisplayUnit PerMille = new("‰", 1e-3);

    public static IReadOnlyList<ResultValue<NeutralAxis>> OfAxis { get; } =
    [
        new NestedValue<NeutralAxis>("point", "neutral axis", (json, key, axis) => json.Point(key, axis.Point)),
        new NestedValue<NeutralAxis>("direction", "neutral axis", (json, key, axis) =>
            json.Numbers(key, [axis.Direction.Y, axis.Direction.Z])),
        new NestedValue<NeutralAxis>("angle", "neutral axis", (json, key, axis) => json.Number(key, axis.Angle)),
    ];

    public static IReadOnlyList<ResultValue<MaterialState>> OfMaterial { get; } =
    [
        new TextValue<MaterialState>("material", "Material", state => state.Material.Name) { ShownIn = Outputs.Json },
        new MaterialNumber("strainMin", "ε_min", None, "smallest strain", state => state.MinStrain)
            { Unit = _ => PerMille },
        new MaterialNumber("strainMax", "ε_max", None, "largest strain", state => state.MaxStrain)
            { Unit = _ => PerMille },
        new MaterialNumber("sigmaMin", "σ_min", Stress, "smallest normal stress", state => state.MinStress),
        new MaterialNumber("sigmaMax", "σ_max", Stress, "largest normal stress", state => state.MaxStress),
        new MaterialNumber("yieldedArea", null, PhysicalDimension.Area, "yielded area", state => state.YieldedArea)
            { Heading = "yielded" },
        new MaterialNumber("openArea", null, PhysicalDimension.Area, "area without stress", state => state.OpenArea)
            { Heading = "no stress" },
    ];

    /// <summary>All are null where there is no state.</summary>
    public static IReadOnlyList<ResultValue<InelasticState?>> OfState { get; } =
    [
        new StateNumber("sigmaMin", "σ_min", Stress, "smallest normal stress", state => state?.MinStress),
        new StateNumber("sigmaMax", "σ_max", Stress, "largest normal stress", state => state?.MaxStress),
        new StateNumber("strainMin", "ε_min", None, "smallest strain", state => state?.MinStrain),
        new StateNumber("strainMax", "ε_max", None, "largest strain", state => state?.MaxStrain),
        new StateNumber("strain", "ε_0", None, "strain at the centroid", state => state?.Strain),
        new StateNumber("curvatureY", "κ_y", PerLength, "curvature", state => state?.CurvatureY),
        new StateNumber("curvatureZ", "κ_z", PerLength, "curvature", state => state?.CurvatureZ),
        Axis<InelasticState?>("neutralAxis", state => state?.NeutralAxis),
        new NestedValue<InelasticState?>("materials", "Material", (json, key, state) =>
            json.Objects(key, state?.Materials, material => json.Values(OfMaterial, material))),
    ];

    public static IReadOnlyList<ResultValue<CurvaturePoint>> OfCurvaturePoint { get; } =
    [
        new NumberValue<CurvaturePoint>("curvature", "κ", PerLength, "curvature", point => point.Curvature)
            { Unit = units => units.Curvature },
        new NumberValue<CurvaturePoint>("M", "M", Moment, "moment", point => point.Moment),
    ];

    /// <summary>What <c>inelastic</c> has beside the state under the forces.</summary>
    public static IReadOnlyList<ResultValue<StressSummary>> OfInelastic { get; } =
    [
        new NestedValue<StressSummary>("points", "normal stress", (json, key, stresses) =>
            json.Named(key, stresses.Section.Points, point =>
                json.Number("sigma", stresses.Capacity!.State?.StressAt(point), Stress))),
        new NumberValue<StressSummary>(
            "failureFactor", "α_u", None, "failure factor", stresses => stresses.Capacity!.FailureFactor),
        new TextValue<StressSummary>("failure", "failure factor", stresses => NameOf(stresses.Capacity!.Failure)),
        new TextValue<StressSummary>("failedMaterial", "Material", stresses => stresses.Capacity!.FailedMaterial?.Name),
        new NestedValue<StressSummary>("atFailure", "At failure", (json, key, stresses) =>
            json.Object(key, stresses.Capacity!.StateAtFailure, state => json.Values(OfState, state))),
        Interaction(NormalForceKey, diagrams => diagrams.NormalForce),
        Interaction(MomentsKey, diagrams => diagrams.Moments),
        new NestedValue<StressSummary>(CurvatureKey, "curvature", (json, key, stresses) =>
            json.Objects(key, stresses.Diagrams?.MomentCurvature, point => json.Values(OfCurvaturePoint, point))),
    ];

    /// <summary>What a set of forces gains.</summary>
    public static IReadOnlyList<ResultValue<StressSummary>> OfForces { get; } =
    [
        new NumberValue<StressSummary>(
            "plasticFactor", "α_pl", None, "Plastic factor", stresses => stresses.Capacity?.PlasticFactor),
        Axis<StressSummary>("plasticNeutralAxis", stresses => stresses.Capacity?.PlasticNeutralAxis),
        new NestedValue<StressSummary>("inelastic", "Beyond the elastic limit", (json, key, stresses) =>
            json.Object(key, stresses.Capacity, capacity =>
            {
                json.Values(OfState, capacity!.State);
                json.Values(OfInelastic, stresses);
            })),
    ];

    /// <summary>N, My and Mz, which are the coordinates of an interaction diagram.</summary>
    public static ResultValue<SectionForces>[] Corner() =>
        [.. ForceComponent.All.Where(force => force.Key is "N" or "My" or "Mz")];

    /// <summary>Whether the state tells more than the elastic stresses do.</summary>
    public static bool IsInelastic(SectionCapacity capacity) => capacity is { IsLoaded: true, State: { } state }
        && (capacity.Section.HasCurve || state.Materials.Any(material => material.YieldedArea > 0));

    /// <summary>The sentence that gives the failure factor at {0}, and the failed material at {1}.</summary>
    public static Phrase? FailureInWords(SectionCapacity capacity) => capacity.Failure switch
    {
        SectionFailure.NoEquilibrium => (Phrase)"The section carries no share of these forces.",
        _ when !capacity.Section.HasCurve => null,
        SectionFailure.FailureStrain =>
            (Phrase)"The section fails at {0} times these forces, when {1} reaches its failure strain.",
        SectionFailure.Softening => (Phrase)"The section fails at {0} times these forces, where the load has its peak.",
        SectionFailure.FullyPlastic => (Phrase)"The section flows without limit at {0} times these forces.",
        _ => null,
    };

    private static string? NameOf(SectionFailure? failure) => failure switch
    {
        SectionFailure.FullyPlastic => "fully-plastic",
        SectionFailure.FailureStrain => "failure-strain",
        SectionFailure.Softening => "softening",
        SectionFailure.NoEquilibrium => "no-equilibrium",
        _ => null,
    };

    private static NestedValue<T> Axis<T>(string name, Func<T, NeutralAxis?> read) =>
        new(name, "neutral axis", (json, key, item) =>
            json.Object(key, read(item), axis => json.Values(OfAxis, axis!.Value)));

    private static NestedValue<StressSummary> Interaction(
        string name, Func<CapacityDiagrams, IReadOnlyList<SectionForces>> read) =>
        new(name, "failure factor", (json, key, stresses) => json.Objects(
            key, stresses.Diagrams is { } diagrams ? read(diagrams) : null, forces => json.Values(Corner(), forces)));
}
