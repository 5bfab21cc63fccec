namespace BaustatikFem.IO;

/// <summary>Reads and writes <c>actions</c>, and the key <c>action</c> by which a load case joins one.</summary>
internal static class ActionFormat
{
    /// <summary>The permanent action if any load case belongs to it, followed by the variable ones.</summary>
    public static Dictionary<string, LoadAction> ReadAll(ModelValue model)
    {
        var variable = model["actions"]?.Named(Read) ?? [];
        Dictionary<string, LoadAction> all = new([new(LoadAction.PermanentName, LoadAction.Permanent()), .. variable]);
        var loadCases = (model["loadCases"]?.Entries() ?? []).Where(entry => entry["action"] is not null)
            .ToLookup(entry => entry["action"]!.Reference(all, "action").Key, entry => entry.Key);
        return all.Values.Select(action => action with { LoadCases = [.. loadCases[action.Name]] })
            .Where(action => !action.IsPermanent || action.LoadCases.Count > 0).ToDictionary(action => action.Name);
    }

    public static void WriteAll(ObjectWriter model, IEnumerable<LoadAction> actions) =>
        model.Named("actions", actions.Where(action => !action.IsPermanent), action => action.Name, (entry, action) =>
        {
            entry.List("psi", [ModelNode.Of(action.Psi0), ModelNode.Of(action.Psi1), ModelNode.Of(action.Psi2)]);
            entry.FlagIfTrue("exclusive", action.IsExclusive);
        });

    /// <summary>The name of the action of each load case that has one.</summary>
    public static Dictionary<string, string> ByLoadCase(IEnumerable<LoadAction> actions, HashSet<string> loadCases)
    {
        Dictionary<string, string> names = [];
        foreach (var action in actions)
        {
            foreach (string name in action.LoadCases)
            {
                string start = $"The action '{Excerpt.Of(action.Name)}' names '{Excerpt.Of(name)}', which ";
                if (!loadCases.Contains(name))
                    throw new InvalidInputException(
                        $"{start}is no load case. {NearestName.Hint(name, loadCases, "load cases")}");
                if (!names.TryAdd(name, action.Name))
                    throw new InvalidInputException($"{start}has an action already. Give each load case one action.");
            }
        }

        return names;
    }

    private static LoadAction Read(ModelValue entry)
    {
        if (entry.Key == LoadAction.PermanentName)
            throw entry.Refusal("The action 'permanent' is built in and has no ψ. Remove this entry, or rename it.");
        var psi = entry.WithKeys("psi", "exclusive").Required("psi");
        var factors = psi.Items("three factors [ψ0, ψ1, ψ2]", 3, 3).ConvertAll(factor =>
            factor.Number() is >= 0 and <= 1 and var value
                ? value
                : throw factor.Refusal(FormattableString.Invariant(
                    $"A factor ψ must lie between 0 and 1, but is {factor.Number()}.")));
        return psi.Guard(() => new LoadAction(entry.Key, factors[0], factors[1], factors[2])) with
        {
            IsExclusive = entry["exclusive"]?.Flag() ?? false,
        };
    }
}
