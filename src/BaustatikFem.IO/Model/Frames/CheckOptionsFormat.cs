using static BaustatikFem.IO.QuantityKind;

namespace BaustatikFem.IO;

/// <summary>Reads and writes the values of a member check. Each key is one row of a table.</summary>
internal static class CheckOptionsFormat
{
    /// <summary>In the order of <see cref="BucklingCurve"/>.</summary>
    private static readonly string[] Curves = ["a0", "a", "b", "c", "d"];

    /// <summary>In the order of <see cref="LateralTorsionalMethod"/>.</summary>
    private static readonly string[] Methods = ["general", "rolled"];

    private static readonly Row[] Rows =
    [
        Factor("gammaM0", o => o.SectionFactor, (o, x) => o with { SectionFactor = x }),
        Factor("gammaM1", o => o.StabilityFactor, (o, x) => o with { StabilityFactor = x }),
        Positive("fy", Stress, o => o.YieldStrength, (o, x) => o with { YieldStrength = x }),
        new(
            "class",
            (o, value) => o with { SectionClass = value.Integer(1, 3) },
            (entry, key, o) => entry.Number(key, o.SectionClass)),
        Positive("Avy", QuantityKind.Area, o => o.PlasticShearAreaY, (o, x) => o with { PlasticShearAreaY = x }),
        Positive("Avz", QuantityKind.Area, o => o.PlasticShearAreaZ, (o, x) => o with { PlasticShearAreaZ = x }),
        Curve("curveY", o => o.CurveY, (o, x) => o with { CurveY = x }),
        Curve("curveZ", o => o.CurveZ, (o, x) => o with { CurveZ = x }),
        Curve("curveLT", o => o.LateralTorsionalCurve, (o, x) => o with { LateralTorsionalCurve = x }),
        new(
            "lateralTorsional",
            (o, value) => o with { LateralTorsionalMethod = (LateralTorsionalMethod)value.Choice(Methods) },
            (entry, key, o) => entry.Choice(key, (int?)o.LateralTorsionalMethod, Methods)),
        Factor("kc", o => o.MomentCorrection, (o, x) => o with { MomentCorrection = x }),
        Factor("Cmy", o => o.MomentFactorY, (o, x) => o with { MomentFactorY = x }),
        Factor("Cmz", o => o.MomentFactorZ, (o, x) => o with { MomentFactorZ = x }),
        Factor("CmLT", o => o.LateralTorsionalMomentFactor, (o, x) => o with { LateralTorsionalMomentFactor = x }),
        Positive("LcrY", Length, o => o.BucklingLengthY, (o, x) => o with { BucklingLengthY = x }),
        Positive("LcrZ", Length, o => o.BucklingLengthZ, (o, x) => o with { BucklingLengthZ = x }),
        Positive("NcrT", Force, o => o.TorsionalCriticalForce, (o, x) => o with { TorsionalCriticalForce = x }),
        Positive("Mcr", Moment, o => o.CriticalMoment, (o, x) => o with { CriticalMoment = x }),
        Flag("heldOutOfPlane", o => o.IsHeldOutOfPlane, (o, x) => o with { IsHeldOutOfPlane = x }),
        Flag("imperfectionInLoads", o => o.HasImperfectionInLoads, (o, x) => o with { HasImperfectionInLoads = x }),
        Factor("negligibleTorsion", o => o.NegligibleTorsion, (o, x) => o with { NegligibleTorsion = x }),
    ];

    private static readonly string[] Keys = Array.ConvertAll(Rows, row => row.Key);

    /// <summary>Each value is set and checked on its own, so that a refusal names its line.</summary>
    public static CheckOptions Read(ModelValue entry, DesignCode code)
    {
        CheckOptions options = new();
        foreach (var value in entry.WithKeys(Keys).Entries())
        {
            var row = Rows[Array.IndexOf(Keys, value.Key)];
            options = value.Guard(() => row.Read(options, value).RequireKnownTo(code));
        }

        return options;
    }

    public static void Write(ObjectWriter entry, CheckOptions options)
    {
        foreach (var row in Rows)
            row.Write(entry, row.Key, options);
    }

    private static Row Factor(
        string key, Func<CheckOptions, double?> get, Func<CheckOptions, double, CheckOptions> set) =>
        new(key, (options, value) => set(options, value.Number()), (entry, _, options) =>
            entry.Number(key, get(options)));

    private static Row Positive(
        string key, QuantityKind kind, Func<CheckOptions, double?> get, Func<CheckOptions, double, CheckOptions> set) =>
        new(key, (options, value) => set(options, value.Positive(kind)), (entry, _, options) =>
            entry.Quantity(key, get(options), kind));

    private static Row Flag(string key, Func<CheckOptions, bool?> get, Func<CheckOptions, bool, CheckOptions> set) =>
        new(key, (options, value) => set(options, value.Flag()), (entry, _, options) => entry.Flag(key, get(options)));

    private static Row Curve(
        string key, Func<CheckOptions, BucklingCurve?> get, Func<CheckOptions, BucklingCurve, CheckOptions> set) =>
        new(key, (options, value) => set(options, (BucklingCurve)value.Choice(Curves)), (entry, _, options) =>
            entry.Choice(key, (int?)get(options), Curves));

    private sealed record Row(
        string Key,
        Func<CheckOptions, ModelValue, CheckOptions> Read,
        Action<ObjectWriter, string, CheckOptions> Write);
}
