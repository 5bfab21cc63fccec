using static BaustatikFem.PhysicalDimension;
using CheckNumber = BaustatikFem.IO.NumberValue<BaustatikFem.MemberCheck>;
using ResistanceNumber = BaustatikFem.IO.NumberValue<BaustatikFem.BucklingResistance>;

namespace BaustatikFem.IO;

/// <summary>The result values of a member's check.</summary>
internal static class CheckValues
{
    /// <summary>The text and the report show these in the summary, which has a row for each member.</summary>
    public static IReadOnlyList<ResultValue<MemberCheck>> OfCheck { get; } =
    [
        new TextValue<MemberCheck>("code", "design code", check => ModelChecks.Codes[(int)check.Code])
            { ShownIn = Outputs.Json },
        new CheckNumber("utilisation", null, None, "largest ratio of action to resistance", check => check.Utilisation)
        {
            Heading = "utilisation",
            Format = (value, _) => NumberFormats.Utilisation(value),
            NeedsRealLoad = true,
            IsAmongLastColumns = true,
        },
        new FlagValue<MemberCheck>("passes", "passes", check => check.Passes) { ShownIn = Outputs.Json },
        new TextValue<MemberCheck>("governing", "verification with the largest ratio", check => check.Governing?.Title)
        {
            Heading = "governing",
            InWords = check => check.Governing?.TitlePhrase,
            ShownIn = Outputs.Json | Outputs.Report,
            NeedsRealLoad = true,
            IsAmongLastColumns = true,
        },
        new NestedValue<MemberCheck>("notCovered", "not covered", (json, key, check) =>
            json.List(key, check.NotCovered, reason => json.Text(null, reason))),
        new CheckNumber("class", null, None, "class of the section", check => check.SectionClass)
            { Heading = "class", Format = NumberFormats.WholeNumber },
        new CheckNumber("fy", "f_y", Stress, "yield strength", check => check.YieldStrength) { ShownIn = Outputs.Json },
        new CheckNumber("NbRd", "N_b,Rd", Force, "resistance to buckling", check => check.CompressionResistance)
            { TextHeading = "Nb,Rd" },
        new CheckNumber(
            "MbRd", "M_b,Rd", Moment, "resistance to lateral-torsional buckling", check => check.BendingResistance)
            { TextHeading = "Mb,Rd" },
        new CheckNumber("Aeff", "A_eff", PhysicalDimension.Area, "effective area", check => check.EffectiveArea)
            { ShownIn = Outputs.Json },
        new CheckNumber("WeffY", "W_eff,y", FirstMoment, "effective section modulus", check => check.EffectiveModulusY)
            { ShownIn = Outputs.Json },
        new CheckNumber("WeffZ", "W_eff,z", FirstMoment, "effective section modulus", check => check.EffectiveModulusZ)
            { ShownIn = Outputs.Json },
        new CheckNumber("VbRd", "V_b,Rd", Force, "resistance to shear buckling", check => check.ShearBucklingResistance)
            { ShownIn = Outputs.Json },
    ];

    /// <summary>For each way in which a member can buckle. In a table, kind and axis are the name of the row.</summary>
    public static IReadOnlyList<ResultValue<BucklingResistance>> OfBuckling { get; } =
    [
        new TextValue<BucklingResistance>("kind", "kind of buckling", buckling => BucklingValues.NameOf(buckling.Kind))
            { ShownIn = Outputs.Json },
        new TextValue<BucklingResistance>("axis", "axis of buckling", buckling => buckling.Axis)
            { ShownIn = Outputs.Json },
        new TextValue<BucklingResistance>("curve", "buckling curve", buckling => buckling.Curve.Letter())
            { Heading = "curve" },
        new QuantityValue<BucklingResistance>("action", DimensionOf, "design action", buckling => buckling.Action)
            { ShownIn = Outputs.Json },
        new QuantityValue<BucklingResistance>(
            "critical", DimensionOf, "critical load", buckling => buckling.CriticalValue)
            { IsLowerBound = buckling => buckling.IsLowerBound },
        new FlagValue<BucklingResistance>("isLowerBound", "is a lower bound", buckling => buckling.IsLowerBound)
            { ShownIn = Outputs.Json },
        new ResistanceNumber("slenderness", "λ̄", None, "relative slenderness", buckling => buckling.Slenderness)
            { Format = NumberFormats.NearOne },
        new ResistanceNumber("chi", "χ", None, "reduction factor", buckling => buckling.Reduction)
            { TextHeading = "χ", Format = NumberFormats.NearOne },
        new QuantityValue<BucklingResistance>("resistance", DimensionOf, "resistance", buckling => buckling.Resistance),
    ];

    private static PhysicalDimension DimensionOf(BucklingResistance buckling) =>
        buckling.Kind == BucklingKind.LateralTorsional ? Moment : Force;
}
