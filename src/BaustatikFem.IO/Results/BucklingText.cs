using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>The buckling modes of a load case, for reading.</summary>
internal sealed class BucklingText(TextPage page, FrameResult result, EngineeringUnits units)
{
    private readonly DisplayUnit force = units.Of(PhysicalDimension.Force);
    private readonly DisplayUnit length = units.Of(PhysicalDimension.Length);
    private readonly DisplayUnit moment = units.Of(PhysicalDimension.Moment);

    public void Write(bool showsFactors)
    {
        if (result.Buckling.Count == 0)
        {
            page.Line("Nothing can buckle under these loads.");
            return;
        }

        // The critical values of a single member fit beside its modes.
        var single = result.Members.Count == 1 ? result.Members.Values.Single() : null;
        var rows = result.Buckling.Select(mode =>
            (Invariant($"{mode.Number}  {FrameJson.NameOf(mode.Kind)}{(single is null ? "" : Axis(Only(mode)))}"), mode));
        NumberTable<BucklingMode> modes = new(page, "buckling mode", [.. rows], isWhole: true);
        if (showsFactors)
            modes.Add("factor", DisplayUnit.None, mode => mode.Factor);
        if (single is not null)
        {
            modes.Add("Ncr", force, mode => Only(mode).CriticalForce)
                .Add("Lcr", length, mode => Only(mode).BucklingLength)
                .Add("Lcr/L", DisplayUnit.None, mode => Only(mode).BucklingLength / single.Length)
                .Add("Mcr", moment, mode => Only(mode).CriticalMoment);
        }

        modes.AddText("error", mode => Digits.Error(mode.Error)).Write();
        if (single is null)
            WriteMembers();
        else if (Only(result.Buckling[0]).InflectionPoints is { Count: > 0 } points)
            page.Paragraph($"Inflection points of mode 1: x = {Places(points)}");
    }

    private static MemberBuckling Only(BucklingMode mode) => mode.Members.Values.Single();

    /// <summary>In a coupled mode, the axis belongs to Lcr and not to the mode as a whole.</summary>
    private static string Axis(MemberBuckling member) => member.BucklingAxis switch
    {
        null => "",
        MemberBuckling.SkewAxis => ", Lcr about a skew axis",
        var axis when member.Kind == BucklingKind.Flexural => $" about {axis}",
        var axis => $", Lcr about {axis}",
    };

    private string Places(IEnumerable<double> places) =>
        string.Join(", ", places.Select(x => page.Digits.Of(x, length)));

    private IEnumerable<(string, MemberResult)> CriticalMembers() => result.Members.Values
        .Where(member => member.AxialBuckling is not null || member.LateralTorsionalBuckling is not null)
        .Select(member => (member.Member.Name, member));

    private void WriteMembers() => new NumberTable<MemberResult>(page, "critical for", [.. CriticalMembers()])
        .Add("Ncr", force, member => member.AxialBuckling?.CriticalForce)
        .Add("Lcr", length, member => member.AxialBuckling?.BucklingLength)
        .AddText("about", member => member.AxialBuckling?.BucklingAxis)
        .AddText("in mode", member => Number(member.AxialBuckling))
        .Add("Mcr", moment, member => member.LateralTorsionalBuckling?.CriticalMoment)
        .AddText("in mode", member => Number(member.LateralTorsionalBuckling))
        .Write();

    private static string? Number(MemberBuckling? mode) => mode is null ? null : Invariant($"{mode.Mode}");
}
