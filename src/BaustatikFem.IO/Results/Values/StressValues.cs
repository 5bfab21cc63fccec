using static BaustatikFem.PhysicalDimension;

namespace BaustatikFem.IO;

/// <summary>The result values of a section under one set of forces.</summary>
internal static class StressValues
{
    public static StressExtremeValue MaxNormal { get; } =
        new("sigmaMax", "σ_max", "largest normal stress", stresses => stresses.MaxNormal);

    public static StressExtremeValue MinNormal { get; } =
        new("sigmaMin", "σ_min", "smallest normal stress", stresses => stresses.MinNormal);

    public static StressExtremeValue MaxShear { get; } =
        new("tauMax", "τ_max", "largest shear stress", stresses => stresses.MaxShear) { InvolvesShear = true };

    public static StressExtremeValue MaxVonMises { get; } =
        new("vonMisesMax", "σ_v,max", "largest von Mises stress", stresses => stresses.MaxVonMises)
        {
            InvolvesShear = true,
        };

    /// <summary>The extremes over the section.</summary>
    public static IReadOnlyList<StressExtremeValue> Extremes { get; } =
    [
        MaxNormal,
        MinNormal,
        MaxShear,
        MaxVonMises,
        new("sigma1Max", "σ_1,max", "largest principal stress", stresses => stresses.MaxPrincipal)
            { ShownIn = Outputs.Json, InvolvesShear = true },
        new("sigma2Min", "σ_2,min", "smallest principal stress", stresses => stresses.MinPrincipal)
            { ShownIn = Outputs.Json, InvolvesShear = true },
    ];

    /// <summary>Where there is no shear, this is the only value that is shown at a point.</summary>
    public static NumberValue<PointStress> NormalAtPoint { get; } =
        new("sigma", "σ_x", Stress, "normal stress", point => point.Normal);

    public static IReadOnlyList<NumberValue<PointStress>> AtPoint { get; } =
    [
        NormalAtPoint,
        new("tauY", "τ_y", Stress, "shear stress along y", point => point.State?.ShearY),
        new("tauZ", "τ_z", Stress, "shear stress along z", point => point.State?.ShearZ),
        new("tau", "τ", Stress, "resultant shear stress", point => point.State?.Shear),
        new("sigma1", "σ_1", Stress, "major principal stress", point => point.State?.Principal1),
        new("sigma2", "σ_2", Stress, "minor principal stress", point => point.State?.Principal2),
        new("phi1", "φ_1", Angle, "angle from x to the major principal stress", point => point.State?.PrincipalAngle),
        new("vonMises", "σ_v", Stress, "von Mises stress", point => point.State?.VonMises),
    ];

    public static IReadOnlyList<NumberValue<CutStress>> AtCut { get; } =
    [
        new("tauMean", "τ_m", Stress, "mean shear stress across the cut", cut => cut.MeanShear),
    ];
}

/// <summary>An extreme stress in a section. In the JSON its place follows it, under its key with "At" added.</summary>
internal sealed class StressExtremeValue(
    string key, string symbol, Phrase meaning, Func<StressField, StressExtreme> find)
    : NumberValue<StressField>(key, symbol, Stress, meaning, stresses => find(stresses).Value)
{
    /// <summary>Searches the section anew on each call.</summary>
    public Func<StressField, StressExtreme> Find => find;

    /// <summary>Whether the report shows it where there is shear, and not where there is normal stress.</summary>
    public bool InvolvesShear { get; init; }

    public override void WriteJson(ResultJsonWriter json, StressField item)
    {
        var extreme = Find(item);
        json.Number(Key, extreme.Value, Dimension);
        json.Point(Key + "At", extreme.Location);
    }
}
