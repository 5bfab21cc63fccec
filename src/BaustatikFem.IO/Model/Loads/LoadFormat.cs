namespace BaustatikFem.IO;

/// <summary>
/// How one kind of load stands in a model: its keys, and how it is read and written. A new kind of load needs a class
/// derived from <see cref="LoadFormat{TLoad}"/>, and an entry in <see cref="All"/>.
/// </summary>
internal abstract class LoadFormat
{
    public static readonly LoadFormat[] All =
    [
        new NodeLoadFormat(),
        new ImposedDisplacementFormat(),
        new PointLoadFormat(),
        new LineLoadFormat(),
        new SelfWeightFormat(),
        new TemperatureFormat(),
    ];

    private static readonly string[] Targets = [.. All.Select(kind => kind.Target).Distinct()];
    private static readonly string[] KnownKeys = [.. Targets.Concat(All.SelectMany(kind => kind.Keys)).Distinct()];

    public abstract Type LoadType { get; }

    /// <summary>The kind and what marks it, to complete the sentence "'key' belongs to …".</summary>
    protected abstract string Description { get; }

    /// <summary>The key that says what is loaded, such as <c>node</c>. Several kinds may share it.</summary>
    protected abstract string Target { get; }

    /// <summary>The keys that give the size of the load. An entry needs at least one of them.</summary>
    protected abstract string[] Components { get; }

    /// <summary>The other keys that an entry may have.</summary>
    protected virtual string[] OptionalKeys => [];

    private string[] Keys => field ??= [Target, .. Components, .. OptionalKeys];

    /// <summary>Reads one entry of <c>loads</c>. It may hold several kinds, as a force and a settlement.</summary>
    public static List<Load> ReadEntry(ModelValue entry, ModelFrame frame)
    {
        string target = entry.WithKeys(KnownKeys).OneOf(Targets).Key;
        var candidates = Array.FindAll(All, kind => kind.Target == target);
        var kinds = Array.FindAll(candidates, kind => kind.Matches(entry));
        if (kinds.Length == 0)
        {
            RefuseOtherKeys(entry, [target, .. candidates.SelectMany(kind => kind.OptionalKeys)]);
            throw entry.Missing([.. candidates.SelectMany(kind => kind.Components)]);
        }

        RefuseOtherKeys(entry, [.. kinds.SelectMany(kind => kind.Keys)]);
        List<Load> loads = [];
        foreach (var kind in kinds)
        {
            entry.RequireAny(kind.Components);
            loads.Add(kind.ReadLoad(entry, frame));
        }

        return loads;
    }

    public static void WriteEntry(ObjectWriter entry, Load load)
    {
        var kind = All.Single(kind => kind.LoadType == load.GetType());
        kind.WriteLoad(entry, load);

        // Components that are 0 are left out, but a load that is 0 altogether still needs one.
        if (!entry.Node.Children.Any(value => kind.Components.Contains(value.Key)))
            entry.Number(kind.Components[0], 0);
    }

    /// <summary>Whether an entry that has the key <see cref="Target"/> holds a load of this kind.</summary>
    protected virtual bool Matches(ModelValue entry) => entry.HasAny(Components);

    protected abstract Load ReadLoad(ModelValue entry, ModelFrame frame);

    protected abstract void WriteLoad(ObjectWriter entry, Load load);

    /// <summary>Refuses a key that would not be read, and says to which kinds of load it belongs.</summary>
    private static void RefuseOtherKeys(ModelValue entry, string[] allowed)
    {
        if (entry.Node.Children.FirstOrDefault(value => !allowed.Contains(value.Key)) is not { } other)
            return;
        var owners = All.Where(kind => kind.Keys.Contains(other.Key)).Select(kind => kind.Description);
        throw other.Refusal($"'{other.Key}' belongs to {string.Join(", or to ", owners)}.");
    }
}

/// <summary>The format of the loads of one class.</summary>
internal abstract class LoadFormat<TLoad> : LoadFormat
    where TLoad : Load
{
    public sealed override Type LoadType => typeof(TLoad);

    protected abstract TLoad Read(ModelValue entry, ModelFrame frame);

    protected abstract void Write(ObjectWriter entry, TLoad load);

    protected sealed override Load ReadLoad(ModelValue entry, ModelFrame frame) => Read(entry, frame);

    protected sealed override void WriteLoad(ObjectWriter entry, Load load) => Write(entry, (TLoad)load);
}
