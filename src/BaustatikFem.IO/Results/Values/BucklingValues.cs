using static BaustatikFem.PhysicalDimension;
using MemberNumber = BaustatikFem.IO.NumberValue<BaustatikFem.IO.MemberInMode>;
using ModeNumber = BaustatikFem.IO.NumberValue<BaustatikFem.BucklingMode>;

namespace BaustatikFem.IO;

/// <summary>The result values of a buckling mode, and of each member in it.</summary>
internal static class BucklingValues
{
    /// <summary>In a table, the number and the kind of a mode are the name of its row.</summary>
    public static IReadOnlyList<ResultValue<BucklingMode>> OfMode { get; } =
    [
        new ModeNumber("mode", null, None, "number of the mode", mode => mode.Number) { ShownIn = Outputs.Json },
        new ModeNumber("factor", "α_cr", None, "critical load factor", mode => mode.Factor) { NeedsRealLoad = true },
        new ModeNumber("error", null, None, "estimated relative error", mode => mode.Error)
            { Heading = "error", Format = (error, _) => Digits.Error(error), IsAmongLastColumns = true },
        new TextValue<BucklingMode>("kind", "kind of buckling", mode => NameOf(mode.Kind)) { ShownIn = Outputs.Json },
    ];

    /// <summary>The text and the report show these beside the modes if the frame has one member only.</summary>
    public static IReadOnlyList<ResultValue<MemberInMode>> OfMember { get; } =
    [
        new FlagValue<MemberInMode>("takesPart", "moves in this mode", member => member.Buckling.TakesPart)
            { ShownIn = Outputs.Json },
        new TextValue<MemberInMode>("kind", "kind of buckling", member => NameOf(member.Buckling.Kind))
            { ShownIn = Outputs.Json },
        new MemberNumber("Ncr", "N_cr", Force, "critical normal force", member => member.Buckling.CriticalForce),
        new MemberNumber("Lcr", "L_cr", Length, "buckling length", member => member.Buckling.BucklingLength),
        new MemberNumber("Lcr/L", "β", None, "buckling length factor", member => member.BucklingLengthFactor)
            { ShownIn = Outputs.Text },
        Axis<MemberInMode>(member => member.Buckling.BucklingAxis, Outputs.Json | Outputs.Report),
        new MemberNumber("Mcr", "M_cr", Moment, "critical moment", member => member.Buckling.CriticalMoment),
        new NestedValue<MemberInMode>("inflectionPoints", "inflection points", (json, key, member) =>
            json.Numbers(key, member.Buckling.InflectionPoints, Length)),
    ];

    /// <summary>The name of a kind of buckling in the JSON and in the text.</summary>
    public static string? NameOf(BucklingKind? kind) => kind switch
    {
        BucklingKind.Flexural => "flexural",
        BucklingKind.Torsional => "torsional",
        BucklingKind.FlexuralTorsional => "flexural-torsional",
        BucklingKind.LateralTorsional => "lateral-torsional",
        _ => null,
    };

    /// <summary>The axis of the second moment of area that a buckling length refers to.</summary>
    public static TextValue<T> Axis<T>(Func<T, string?> read, Outputs shownIn) =>
        new("LcrAxis", "axis that the buckling length refers to", read)
        {
            Heading = "about",
            IsSymbol = true,
            InWords = item => read(item) == MemberBuckling.SkewAxis ? (Phrase)"a skew axis" : null,
            ShownIn = shownIn,
        };
}

/// <summary>A member, and what it does in one buckling mode.</summary>
internal sealed record MemberInMode(MemberResult Member, MemberBuckling Buckling)
{
    public double? BucklingLengthFactor => Buckling.BucklingLength / Member.Length;

    /// <summary>The member of a frame that has only one.</summary>
    public static MemberInMode Single(FrameResult result, BucklingMode mode) =>
        new(result.Members.Values.Single(), mode.Members.Values.Single());
}
