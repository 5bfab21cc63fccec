using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>The buckling modes of a load case as readable text.</summary>
internal sealed class BucklingText(TextPage page, FrameResult result, EngineeringUnits units)
{
    private bool HasOneMember => result.Members.Count == 1;

    /// <param name="isLoaded">False for a column under a unit load, whose load factors mean nothing.</param>
    public void Write(bool isLoaded)
    {
        if (result.Buckling.Count == 0)
        {
            page.Line("Nothing can buckle under these loads.");
            return;
        }

        WriteModes(isLoaded);
        if (HasOneMember)
            WriteInflectionPoints();
        else
            WriteMembers();
    }

    /// <summary>In a coupled mode, the axis belongs to Lcr and not to the mode as a whole.</summary>
    private static string AxisOf(MemberBuckling member) => member.BucklingAxis switch
    {
        null => "",
        MemberBuckling.SkewAxis => ", Lcr about a skew axis",
        var axis when member.Kind == BucklingKind.Flexural => $" about {axis}",
        var axis => $", Lcr about {axis}",
    };

    private string NameOf(BucklingMode mode)
    {
        string axis = HasOneMember ? AxisOf(MemberInMode.Single(result, mode).Buckling) : "";
        return Invariant($"{mode.Number}  {BucklingValues.NameOf(mode.Kind)}{axis}");
    }

    private void WriteModes(bool isLoaded)
    {
        var values = BucklingValues.OfMode.Meaningful(isLoaded);
        NumberTable<BucklingMode> table = new(
            page, "buckling mode", [.. result.Buckling.Select(mode => (NameOf(mode), mode))], keepsAllRows: true);
        table.Add(values.Where(value => !value.IsAmongLastColumns), units);
        if (HasOneMember)
            table.Add(BucklingValues.OfMember, mode => MemberInMode.Single(result, mode), units);
        table.Add(values.Where(value => value.IsAmongLastColumns), units).Write();
    }

    private void WriteInflectionPoints()
    {
        if (MemberInMode.Single(result, result.Buckling[0]).Buckling.InflectionPoints is not { Count: > 0 } points)
            return;
        var places = points.Select(x => page.Digits.Of(x, units.Of(PhysicalDimension.Length)));
        page.Paragraph($"Inflection points of mode 1: x = {string.Join(", ", places)}");
    }

    private void WriteMembers()
    {
        var rows = result.Members.Values.Where(MemberValues.HasCriticalValues)
            .Select(member => (member.Member.Name, member));
        new NumberTable<MemberResult>(page, "critical for", [.. rows]).Add(MemberValues.Critical, units).Write();
    }
}
