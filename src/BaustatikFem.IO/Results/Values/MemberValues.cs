using static BaustatikFem.PhysicalDimension;
using Number = BaustatikFem.IO.NumberValue<BaustatikFem.MemberResult>;

namespace BaustatikFem.IO;

/// <summary>The result values of a member in a load case. Each list makes the columns of one table.</summary>
internal static class MemberValues
{
    /// <summary>The values that belong to none of the other lists. Their table appears once it has a column.</summary>
    public static IReadOnlyList<ResultValue<MemberResult>> General { get; } =
    [
        new Number("length", "L", Length, "length", member => member.Length) { ShownIn = Outputs.Json },
        new NestedValue<MemberResult>("axes", "member axes", WriteAxes),
    ];

    /// <summary>The report has no table of these. It marks the largest displacement in a figure instead.</summary>
    public static IReadOnlyList<NumberValue<MemberSummary>> Deflections { get; } =
    [
        new("deflectionMax", "w_max", Length, "largest deflection", member => member.Deflection.Value)
            { TextHeading = "deflection", Unit = units => units.SmallLength, ShownIn = Outputs.Json | Outputs.Text },
        new("deflectionMaxAt", "x", Length, "place of the largest deflection", member => member.Deflection.X)
            { ShownIn = Outputs.Json },
    ];

    /// <summary>The extremes over all sections of the member. They are searched for only on request.</summary>
    public static IReadOnlyList<MemberStressValue> Stresses { get; } =
    [
        new(StressValues.MaxNormal, (member, cancellation) => member.FindMaxNormalStress(cancellation)),
        new(StressValues.MinNormal, (member, cancellation) => member.FindMinNormalStress(cancellation)),
        new(StressValues.MaxShear, (member, cancellation) => member.FindMaxShearStress(cancellation)),
        new(StressValues.MaxVonMises, (member, cancellation) => member.FindMaxVonMisesStress(cancellation)),
    ];

    /// <summary>
    /// From the lowest buckling mode that gives the member such a value. A frame of one member has no table of these,
    /// because its values stand beside the modes.
    /// </summary>
    public static IReadOnlyList<ResultValue<MemberResult>> Critical { get; } =
    [
        new Number("Ncr", "N_cr", Force, "critical normal force", member => member.AxialBuckling?.CriticalForce),
        new Number("Lcr", "L_cr", Length, "buckling length", member => member.AxialBuckling?.BucklingLength),
        BucklingValues.Axis<MemberResult>(member => member.AxialBuckling?.BucklingAxis, Outputs.Usual),
        new Number("Mcr", "M_cr", Moment, "critical moment", member => member.LateralTorsionalBuckling?.CriticalMoment)
            { IsAmongLastColumns = true },
        new Number("NcrMode", null, None, "number of the mode", member => member.AxialBuckling?.Mode)
            { Heading = "in mode", Format = NumberFormats.WholeNumber },
        new Number("McrMode", null, None, "number of the mode", member => member.LateralTorsionalBuckling?.Mode)
            { Heading = "in mode", Format = NumberFormats.WholeNumber, IsAmongLastColumns = true },
    ];

    /// <summary>Whether a member has a row in the table of <see cref="Critical"/> values.</summary>
    public static bool HasCriticalValues(MemberResult member) =>
        Critical.OfType<Number>().Any(value => value.Read(member) is not null);

    private static void WriteAxes(ResultJsonWriter json, string key, MemberResult member) => json.Object(key, () =>
    {
        foreach (var (name, axis) in new[] { ("x", member.Axes.X), ("y", member.Axes.Y), ("z", member.Axes.Z) })
            json.Numbers(name, [axis.X, axis.Y, axis.Z]);
    });
}

/// <summary>An extreme stress in a member. In the JSON its place follows it, under its key with "At" added.</summary>
/// <param name="inSection">The same extreme in one section, which gives it its key, symbol and meaning.</param>
/// <param name="find">Searches the member. The member keeps what was found, so only the first call takes time.</param>
internal sealed class MemberStressValue(
    StressExtremeValue inSection, Func<MemberResult, CancellationToken, MemberStress?> find)
    : Number(inSection.Key, inSection.Symbol, Stress, inSection.Meaning, member => find(member, default)?.Value)
{
    public Func<MemberResult, CancellationToken, MemberStress?> Find => find;

    public override void WriteJson(ResultJsonWriter json, MemberResult item)
    {
        var stress = Find(item, CancellationToken.None);
        json.Number(Key, stress?.Value, Dimension);
        json.Numbers(Key + "At", stress is { } at ? [at.X, at.Location.Y, at.Location.Z] : null, Length);
    }
}
