namespace BaustatikFem.IO;

/// <summary>The slack members and lifted supports of a load case, in the JSON and in the text.</summary>
internal static class OneWayOutput
{
    public static void Write(ResultJsonWriter json, FrameResult result)
    {
        json.List("slackMembers", result.SlackMembers, name => json.Text(null, name));
        json.Objects("liftedSupports", result.LiftedSupports, support =>
        {
            json.Text("node", support.Key);
            json.List("directions", FreedomKeys.Of(support.Value), key => json.Text(null, key));
        });
    }

    public static void Write(TextPage page, FrameResult result)
    {
        if (HasMembers(result.Frame))
            page.Paragraph($"Slack members: {Slack(result) ?? "none"}");
        if (HasSupports(result.Frame))
            page.Paragraph($"Lifted supports: {Lifted(result) ?? "none"}");
    }

    public static bool HasMembers(Frame frame) => frame.Members.Any(member => member.Only is not null);

    public static bool HasSupports(Frame frame) => frame.Supports.Any(support => support.PushOnly != Freedoms.None);

    /// <summary>Such as "AC, DB"; null if there are none.</summary>
    public static string? Slack(FrameResult result) => Joined(result.SlackMembers);

    /// <summary>Such as "C (uz)"; null if there are none.</summary>
    public static string? Lifted(FrameResult result) =>
        Joined(result.LiftedSupports.Select(support => $"{support.Key} ({Joined(FreedomKeys.Of(support.Value))})"));

    private static string? Joined(IEnumerable<string> names) => names.Any() ? string.Join(", ", names) : null;
}
