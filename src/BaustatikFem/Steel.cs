namespace BaustatikFem;

/// <summary>
/// Structural steels: E = 210 000 N/mm², G = 81 000 N/mm², ν = 0.3, ρ = 7850 kg/m³, αT = 12·10⁻⁶ / K, nominal fy.
/// </summary>
public static class Steel
{
    internal const double ThermalExpansion = 12e-6;

    /// <summary>fy = 235 N/mm².</summary>
    public static Material S235 { get; } = Grade("S235", 235);

    /// <summary>fy = 275 N/mm².</summary>
    public static Material S275 { get; } = Grade("S275", 275);

    /// <summary>fy = 355 N/mm².</summary>
    public static Material S355 { get; } = Grade("S355", 355);

    /// <summary>fy = 420 N/mm².</summary>
    public static Material S420 { get; } = Grade("S420", 420);

    /// <summary>fy = 460 N/mm².</summary>
    public static Material S460 { get; } = Grade("S460", 460);

    internal static IReadOnlyList<Material> Grades { get; } = [S235, S275, S355, S420, S460];

    private static Material Grade(string name, double yieldStrength) =>
        new(210_000, 81_000, 0.3, yieldStrength, 7850, name) { ThermalExpansion = ThermalExpansion };
}
