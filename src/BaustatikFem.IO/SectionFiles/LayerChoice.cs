using System.Text;

namespace BaustatikFem.IO;

/// <summary>The layers that the user chose, and their materials. Names match in any case, as in CAD programs.</summary>
internal sealed class LayerChoice
{
    private readonly HashSet<string> chosen = new(Names);
    private readonly Dictionary<string, Material> materials = new(Names);

    public LayerChoice(SectionFileOptions options)
    {
        chosen.UnionWith((options.Layers ?? []).Select(Normalised));
        foreach (var (name, material) in options.Materials ?? new Dictionary<string, Material>())
        {
            if (!materials.TryAdd(Normalised(name), material) && materials[Normalised(name)] != material)
                throw new InvalidInputException($"The layer {Import.Quoted(name)} is given two materials. Keep one.");
        }
    }

    public static StringComparer Names => StringComparer.OrdinalIgnoreCase;

    public bool HasMaterials => materials.Count > 0;

    public bool IsEmpty => chosen.Count == 0 && !HasMaterials;

    /// <summary>A name without padding, and with its accents composed, as keyboards type them.</summary>
    public static string Normalised(string name) =>
        name.Any(c => char.IsSurrogate(c) || c == '\uFFFE')
            ? name.Trim()
            : name.Trim().Normalize(NormalizationForm.FormC);

    public bool Includes(string layer) => chosen.Count == 0 || chosen.Contains(layer);

    /// <summary>True if the user asked for the layer by name.</summary>
    public bool IsNamed(string layer) => chosen.Contains(layer) || materials.ContainsKey(layer);

    public Material? MaterialOf(string layer) => materials.GetValueOrDefault(layer);

    /// <summary>A misspelt name must not drop a part of the section, or its material.</summary>
    public void RequirePresent(IEnumerable<string> present, string kind)
    {
        string[] known = [.. present.Distinct(Names).Order(Names)];
        if (chosen.Concat(materials.Keys).Except(known, Names).FirstOrDefault() is { } missing)
        {
            throw new InvalidInputException($"There is no {kind} {Import.Quoted(missing)} with geometry. "
                + (known.Length == 0
                    ? "The file has none."
                    : $"The file has {Import.Listed(known.Select(Import.Quoted))}."));
        }
    }
}
