using static BaustatikFem.PhysicalDimension;
using UltimateNumber = BaustatikFem.IO.NumberValue<BaustatikFem.UltimateLoad>;
using ZoneNumber = BaustatikFem.IO.NumberValue<BaustatikFem.YieldedZone>;

namespace BaustatikFem.IO;

/// <summary>The result values of an ultimate load, and of its yielded zones.</summary>
internal static class UltimateValues
{
    public static IReadOnlyList<ResultValue<UltimateLoad>> OfLoad { get; } =
    [
        new UltimateNumber("factor", "α_u", None, "ultimate load factor", load => load.Factor) { NeedsRealLoad = true },
        new UltimateNumber("error", null, None, "estimated relative error", load => load.Error)
            { Heading = "error", Format = (error, _) => Digits.Error(error) },
        new TextValue<UltimateLoad>("limit", "what ends the load path", load => Describe(load.Limit).Key)
            { Heading = "limited by", TextHeading = "limited by", InWords = load => Describe(load.Limit).Words },
        new TextValue<UltimateLoad>("pathMember", "member whose displacement the path gives", load => load.PathMember)
            { ShownIn = Outputs.Json },
        new UltimateNumber("pathX", "x", Length, "place whose displacement the path gives", load => load.PathX)
            { ShownIn = Outputs.Json },
    ];

    /// <summary>In a table, the member is the name of the row.</summary>
    public static IReadOnlyList<ResultValue<YieldedZone>> OfZone { get; } =
    [
        new TextValue<YieldedZone>("member", "member that has yielded", zone => zone.Member) { ShownIn = Outputs.Json },
        new ZoneNumber("from", null, Length, "start of the yielded zone", zone => zone.From) { Heading = "from" },
        new ZoneNumber("to", null, Length, "end of the yielded zone", zone => zone.To) { Heading = "to" },
        new ZoneNumber("x", "x", Length, "place where most has yielded", zone => zone.X),
        new ZoneNumber("share", null, None, "largest share of the area that has yielded", zone => zone.Share)
            { Heading = "share of the area", TextHeading = "share of the area", Format = NumberFormats.NearOne },
    ];

    public static (string Key, Phrase Words) Describe(UltimateLimit limit) => limit switch
    {
        UltimateLimit.Maximum => ("maximum", (Phrase)"a maximum of the load"),
        UltimateLimit.Bifurcation => ("bifurcation", (Phrase)"a bifurcation"),
        UltimateLimit.FailureStrain => ("failure-strain", (Phrase)"a failure strain"),
        _ => ("mechanism", (Phrase)"a plastic mechanism"),
    };
}
