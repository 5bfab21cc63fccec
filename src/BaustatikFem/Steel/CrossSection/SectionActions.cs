namespace BaustatikFem;

/// <summary>An action and the resistance to it.</summary>
internal sealed record ActionAndResistance(Term Action, Term Resistance)
{
    public Term Ratio => Action / Resistance;
}

/// <summary>The forces that cause normal stresses at one section. Each is null where it is zero.</summary>
/// <param name="N">The axial force.</param>
/// <param name="My">The moment about the section's own y.</param>
/// <param name="Mz">The moment about its own z.</param>
/// <param name="LostToShearY">ρ·Av for Vy, if that force is high enough to count.</param>
/// <param name="LostToShearZ">The same for Vz.</param>
internal sealed record SectionActions(
    ActionAndResistance? N, ActionAndResistance? My, ActionAndResistance? Mz, Term? LostToShearY, Term? LostToShearZ)
{
    public ActionAndResistance[] All => [.. new[] { N, My, Mz }.OfType<ActionAndResistance>()];

    public Term LinearSum => All.Select(part => part.Ratio).Aggregate((sum, next) => sum + next);

    /// <summary>The same forces on a share of the resistances.</summary>
    public SectionActions Weakened(Term share)
    {
        ActionAndResistance? Of(ActionAndResistance? part) =>
            part is null ? null : new(part.Action, share * part.Resistance);
        return this with { N = Of(N), My = Of(My), Mz = Of(Mz) };
    }
}
