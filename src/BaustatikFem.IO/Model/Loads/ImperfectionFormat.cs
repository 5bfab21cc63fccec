using System.Diagnostics;

namespace BaustatikFem.IO;

/// <summary>Reads and writes an imperfection: a buckling mode, a sway or a bow, with a size or by the code.</summary>
internal static class ImperfectionFormat
{
    private const string OfAnotherKind =
        "belongs to another kind of imperfection. Give each kind its own entry in a list";

    private static readonly string[] ModeKeys = ["mode", "e0"];
    private static readonly string[] SwayKeys = ["swayX", "swayY"];
    private static readonly string[] BowKeys = ["member", "bowY", "bowZ"];
    private static readonly string[] CodeKeys = ["curve", "plastic", "gammaM1", "reversed"];

    // In the order of CodeImperfectionKind and BucklingCurve.
    private static readonly string[] CodeKinds = ["swayX", "swayY", "bowY", "bowZ", "mode"];
    private static readonly string[] Curves = ["a0", "a", "b", "c", "d"];

    public static Imperfection Read(ModelValue entry, ModelFrame frame)
    {
        entry.WithKeys([.. ModeKeys, .. SwayKeys, .. BowKeys, "byCode", .. CodeKeys])
            .RequireAny(["e0", .. SwayKeys, "bowY", "bowZ", "byCode"]);
        if (entry["byCode"] is { } kind)
            return ReadByCode(entry, (CodeImperfectionKind)kind.Choice(CodeKinds), frame);
        entry.Forbid("belongs to an imperfection with 'byCode'. Remove it.", CodeKeys);
        if (entry.HasAny(ModeKeys))
        {
            entry.Forbid(OfAnotherKind, [.. SwayKeys, .. BowKeys]);
            int mode = entry["mode"]?.Integer(1, LoadCaseFormat.MaxBucklingModes) ?? 1;
            return new ModeImperfection(entry.Required("e0").Length(), mode);
        }

        if (entry.HasAny(SwayKeys))
        {
            entry.Forbid(OfAnotherKind, BowKeys);
            double Inclination(string key) => ValueOrFraction(entry[key], "1", 1, QuantityKind.Number);
            return new SwayImperfection(Inclination("swayX"), Inclination("swayY"));
        }

        var (name, member) = entry.Required("member").Reference(frame.Members, "member");
        double Amplitude(string key) => ValueOrFraction(entry[key], "L", member.Length, QuantityKind.Length);
        return new BowImperfection(name, Amplitude("bowY"), Amplitude("bowZ"));
    }

    public static void Write(ObjectWriter entry, Imperfection imperfection)
    {
        switch (imperfection)
        {
            case ModeImperfection mode:
                entry.Number("mode", mode.Mode);
                entry.Length("e0", mode.Amplitude);
                break;
            case SwayImperfection sway:
                entry.Number("swayX", sway.AlongX);
                entry.Component("swayY", sway.AlongY, QuantityKind.Number);
                break;
            case BowImperfection bow:
                entry.Text("member", bow.Member);
                entry.Length("bowY", bow.AlongY);
                entry.Component("bowZ", bow.AlongZ, QuantityKind.Length);
                break;
            case CodeImperfection rule:
                entry.Text("byCode", CodeKinds[(int)rule.Kind]);
                entry.Text("member", rule.Member);
                entry.Text("curve", rule.Curve?.Letter());
                entry.FlagIfTrue("plastic", rule.IsPlastic);
                entry.Number("gammaM1", rule.StabilityFactor);
                entry.FlagIfTrue("reversed", rule.IsReversed);
                break;
            default:
                throw new UnreachableException($"{imperfection.GetType().Name} has no form in a model.");
        }
    }

    private static CodeImperfection ReadByCode(ModelValue entry, CodeImperfectionKind kind, ModelFrame frame)
    {
        entry.Forbid(OfAnotherKind, [.. ModeKeys, .. SwayKeys, "bowY", "bowZ"]);
        return new(kind)
        {
            Member = entry["member"]?.Reference(frame.Members, "member").Key,
            Curve = (BucklingCurve?)entry["curve"]?.Choice(Curves),
            IsPlastic = entry["plastic"]?.Flag() ?? false,
            StabilityFactor = entry["gammaM1"]?.Number(),
            IsReversed = entry["reversed"]?.Flag() ?? false,
        };
    }

    /// <summary>A quantity, or a fraction such as "1/200" or "-L/300". It is 0 if it is not given.</summary>
    /// <param name="value">The value in the model.</param>
    /// <param name="symbol">What stands in the numerator of a fraction.</param>
    /// <param name="numerator">The value of that symbol.</param>
    /// <param name="kind">What the value measures if it is no fraction.</param>
    private static double ValueOrFraction(ModelValue? value, string symbol, double numerator, QuantityKind kind)
    {
        if (value is null)
            return 0;
        string[] parts = value.IsText ? value.Text().Split('/', StringSplitOptions.TrimEntries) : [];
        if (parts is not [var above, var below]
            || !above.TrimStart('-', '−').Equals(symbol, StringComparison.OrdinalIgnoreCase))
        {
            return value.Quantity(kind);
        }

        double divisor = value.Guard(() => Require.Positive(Quantity.Parse(below, QuantityKind.Number), "The divisor"));
        bool isNegative = above.Length > symbol.Length;
        return (isNegative ? -numerator : numerator) / divisor;
    }
}
