namespace BaustatikFem.IO;

/// <summary>The keys of a node's movements and forces, in the order of the bits of <see cref="Freedoms"/>.</summary>
internal static class FreedomKeys
{
    public static readonly string[] Translations = ["ux", "uy", "uz"], Rotations = ["rx", "ry", "rz"];
    public static readonly string[] Forces = ["Fx", "Fy", "Fz"], Moments = ["Mx", "My", "Mz"];
    public static readonly string[] All = [.. Translations, .. Rotations, "warping"];

    /// <summary>In the order of <see cref="RestraintDirection"/>.</summary>
    public static readonly string[] Restrained = ["uy", "uz", "rx"];

    public static Freedoms Read(ModelValue? list)
    {
        var set = Freedoms.None;
        foreach (var item in list?.Items() ?? [])
            set |= FreedomAt(item.Choice(All));
        return set;
    }

    public static void Write(ObjectWriter owner, string key, Freedoms set) =>
        owner.List(key, Of(set).Select(freedom => ModelNode.Of(freedom)));

    public static IEnumerable<string> Of(Freedoms set) => All.Where((_, index) => set.HasFlag(FreedomAt(index)));

    private static Freedoms FreedomAt(int index) => (Freedoms)(1 << index);
}
