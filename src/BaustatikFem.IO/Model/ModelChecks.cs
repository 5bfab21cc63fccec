using System.Collections.ObjectModel;

namespace BaustatikFem.IO;

/// <summary>The member checks that a model asks for. It is immutable.</summary>
/// <param name="code">The standard by which the members are checked.</param>
public sealed class ModelChecks(DesignCode code)
{
    /// <summary>In the order of <see cref="DesignCode"/>.</summary>
    internal static readonly string[] Codes = ["EN1993-1-1", "SIA263", "AISI-S100"];

    private readonly HashSet<string> leftOut = [];

    /// <summary>The standard by which the members are checked.</summary>
    public DesignCode Code { get; } = code;

    /// <summary>Values for all members.</summary>
    public CheckOptions Options { get; init; } = new();

    /// <summary>Values for single members, by name. They take precedence over those for all.</summary>
    public IReadOnlyDictionary<string, CheckOptions> MemberOptions
    {
        get;
        init => field = new Dictionary<string, CheckOptions>(value).AsReadOnly();
    } = ReadOnlyDictionary<string, CheckOptions>.Empty;

    /// <summary>The names of the members that are not checked.</summary>
    public IReadOnlyList<string> UncheckedMembers
    {
        get;
        init
        {
            field = [.. value];
            leftOut = [.. field];
        }
    } = [];

    /// <summary>
    /// Reads <c>code</c>, and <c>check</c> of the model and its members. Null if there is no code, or one that is about
    /// combinations only.
    /// </summary>
    internal static ModelChecks? Read(ModelValue model)
    {
        var members = model["members"]?.Entries() ?? [];
        if (model["code"] is not { } codeName || EnvelopeFormat.FindCode(codeName) is not null)
        {
            var loadCases = model["loadCases"]?.Entries() ?? [];
            var combinations = model["combinations"]?.Entries() ?? [];
            RefuseChecksWithoutCode([model, .. members, .. loadCases, .. combinations]);
            return null;
        }

        var code = ReadCode(codeName);
        var common = model["check"] is { } values ? CheckOptionsFormat.Read(values, code) : new();
        Dictionary<string, CheckOptions> byMember = [];
        List<string> leftOut = [];
        foreach (var member in members)
        {
            if (member["check"] is { IsFlag: false } options)
                byMember[member.Key] = CheckOptionsFormat.Read(options, code);
            else if (member["check"]?.Flag() == false)
                leftOut.Add(member.Key);
        }

        return new(code) { Options = common, MemberOptions = byMember, UncheckedMembers = leftOut };
    }

    /// <summary>The name may have spaces, as in the title of the standard.</summary>
    internal static DesignCode ReadCode(ModelValue name)
    {
        string compact = name.Text().Replace(" ", "").Replace("AISIS", "AISI-S", StringComparison.OrdinalIgnoreCase);
        int index = Array.FindIndex(Codes, known => known.Equals(compact, StringComparison.OrdinalIgnoreCase));
        return index >= 0 ? (DesignCode)index : throw name.Unknown(Codes);
    }

    /// <summary>Writes the code and the values for all members.</summary>
    internal void Write(ObjectWriter model)
    {
        model.Choice("code", (int)Code, Codes);
        model.Object("check", values => CheckOptionsFormat.Write(values, Options));
    }

    internal void WriteForMember(ObjectWriter member, string name)
    {
        if (leftOut.Contains(name))
            member.Flag("check", false);
        else if (MemberOptions.TryGetValue(name, out var options))
            member.Add("check", member.ObjectOf(values => CheckOptionsFormat.Write(values, options)));
    }

    internal IReadOnlyDictionary<string, MemberCheck> Run(FrameResult result, CancellationToken cancellation) =>
        MemberCheck.Of(result, Code, Options, MemberOptions, cancellation)
            .Where(check => !leftOut.Contains(check.Key)).ToDictionary().AsReadOnly();

    private static void RefuseChecksWithoutCode(ModelValue[] owners)
    {
        foreach (var owner in owners)
        {
            if (owner["check"] is { } check && (!check.IsFlag || check.Flag()))
                throw check.Refusal($"A check needs a code: {string.Join(" or ", Codes)}.");
        }
    }
}
