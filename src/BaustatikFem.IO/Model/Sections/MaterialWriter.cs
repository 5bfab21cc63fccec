using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>Gives each material that a model uses its name, and writes <c>materials</c>.</summary>
internal sealed class MaterialWriter
{
    private readonly Dictionary<Material, string> names = [];

    /// <summary>The name by which the model refers to a material. One without a name is numbered.</summary>
    public string? NameOf(Material? material)
    {
        if (material is null)
            return null;
        if (names.TryGetValue(material, out string? name))
            return name;
        name = material.Name ?? Enumerable.Range(1, names.Count + 1)
            .Select(number => Invariant($"material {number}")).First(free => !names.ContainsValue(free));
        if (names.ContainsValue(name))
            throw new InvalidInputException(
                $"Two different materials are named '{Excerpt.Of(name)}'. Rename one of the two.");
        return names[material] = name;
    }

    /// <summary>Writes all materials that have been named so far, except for the built-in steels.</summary>
    public void WriteAll(ObjectWriter model) => model.Named(
        "materials", names.Keys.Except(Steel.Grades), material => names[material], Write);

    private static void Write(ObjectWriter entry, Material material)
    {
        entry.Quantity("E", material.YoungsModulus, QuantityKind.Stress);

        // With neither G nor nu, the model that is read back also warns that G was assumed.
        if (!material.IsShearModulusAssumed)
        {
            Material isotropic = new(material.YoungsModulus, poissonRatio: material.PoissonRatio);
            if (material.ShearModulus != isotropic.ShearModulus)
                entry.Quantity("G", material.ShearModulus, QuantityKind.Stress);
            entry.Number("nu", material.PoissonRatio);
        }

        entry.Quantity("fy", material.YieldStrength, QuantityKind.Stress);
        entry.Quantity("density", material.Density, QuantityKind.Density);
        entry.Number("alphaT", material.ThermalExpansion);
        CurveFormat.Write(entry, material.Curve);
    }
}
