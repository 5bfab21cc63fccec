using static BaustatikFem.PhysicalDimension;
using MemberNumber = BaustatikFem.IO.NumberValue<BaustatikFem.MemberLocalBuckling>;
using ModeNumber = BaustatikFem.IO.NumberValue<BaustatikFem.SectionMode>;

namespace BaustatikFem.IO;

/// <summary>The result values of local and distortional buckling.</summary>
internal static class SignatureValues
{
    public static IReadOnlyList<ResultValue<SignaturePoint>> OfPoint { get; } =
    [
        new NumberValue<SignaturePoint>("halfWavelength", "L", Length, "half-wavelength", at => at.HalfWavelength)
            { TextHeading = "half-wavelength" },
        new NumberValue<SignaturePoint>("factor", "α_cr", None, "critical load factor", at => at.Factor),
        Kind<SignaturePoint>(at => at.Kind),
    ];

    public static IReadOnlyList<ResultValue<SectionMode>> OfMode { get; } =
    [
        new ModeNumber("factor", "α_cr", None, "critical load factor", mode => mode.Factor),
        new ModeNumber("halfWavelength", "L", Length, "half-wavelength", mode => mode.HalfWavelength)
            { TextHeading = "half-wavelength" },
        new ModeNumber("error", null, None, "estimated relative error", mode => mode.Error)
            { Heading = "error", Format = (error, _) => Digits.Error(error) },
        new FlagValue<SectionMode>("isMinimum", "is a minimum of the curve", mode => mode.IsMinimum)
            { ShownIn = Outputs.Json },
    ];

    public static IReadOnlyList<ResultValue<SignatureCurve>> OfCurve { get; } =
    [
        new NestedValue<SignatureCurve>("curve", "signature curve", (json, key, curve) =>
            json.Objects(key, curve.Points, point => json.Values(OfPoint, point))),
        new NestedValue<SignatureCurve>("local", "local buckling", (json, key, curve) =>
            json.Object(key, curve.Local, mode => json.Values(OfMode, mode!))),
        new NestedValue<SignatureCurve>("distortional", "distortional buckling", (json, key, curve) =>
            json.Object(key, curve.Distortional, mode => json.Values(OfMode, mode!))),
    ];

    /// <summary>What a set of forces gains.</summary>
    public static IReadOnlyList<ResultValue<StressSummary>> OfForces { get; } =
    [
        new NestedValue<StressSummary>("signature", "signature curve", (json, key, stresses) =>
            json.Object(key, stresses.Signature, curve => json.Values(OfCurve, curve!))),
    ];

    public static IReadOnlyList<ResultValue<MemberLocalBuckling>> OfLocalBuckling { get; } =
    [
        Kind<MemberLocalBuckling>(local => local.Kind),
        new MemberNumber("factor", "α_cr", None, "critical load factor", local => local.Factor)
            { NeedsRealLoad = true },
        new MemberNumber("Ncr", "N_cr", Force, "critical normal force", CriticalCompression),
        new MemberNumber("sigma", "σ_cr", Stress, "critical stress", local => local.CriticalStress)
            { TextHeading = "σcr" },
        new MemberNumber("halfWavelength", "L", Length, "half-wavelength", local => local.HalfWavelength)
            { TextHeading = "half-wavelength" },
        new MemberNumber("x", "x", Length, "place of the worst section", local => local.X) { NeedsRealLoad = true },
    ];

    /// <summary>What a member gains.</summary>
    public static IReadOnlyList<ResultValue<MemberLocalBuckling?>> OfMember { get; } =
    [
        new NestedValue<MemberLocalBuckling?>("localBuckling", "local buckling", (json, key, local) =>
            json.Object(key, local, found => json.Values(OfLocalBuckling, found!))),
    ];

    /// <summary>The name of a kind of mode in the JSON and in the text.</summary>
    public static string? NameOf(SectionModeKind? kind) => kind?.ToString().ToLowerInvariant();

    public static Phrase InWords(SectionModeKind kind) => kind switch
    {
        SectionModeKind.Local => "local buckling",
        SectionModeKind.Distortional => "distortional buckling",
        _ => (Phrase)"global buckling",
    };

    private static double? CriticalCompression(MemberLocalBuckling local) =>
        local.Forces.NormalForce < 0 ? -local.Factor * local.Forces.NormalForce : null;

    private static TextValue<T> Kind<T>(Func<T, SectionModeKind?> read) =>
        new("kind", "kind of buckling", item => NameOf(read(item)))
        {
            Heading = "kind",
            InWords = item => read(item) is { } kind ? InWords(kind) : null,
        };
}
