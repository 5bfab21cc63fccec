namespace BaustatikFem.IO;

/// <summary>
/// Reads and writes <c>residualStress</c>: the peak of the rolled pattern, a pattern's name, or both.
/// </summary>
internal static class ResidualStressFormat
{
    public const string Key = "residualStress";

    /// <summary>In the order of <see cref="ResidualStressPattern"/>.</summary>
    public static readonly string[] Patterns = ["rolled", "welded"];

    public static Section Apply(Section section, ModelValue? value) =>
        value is null ? section : section.WithResidualStress(Read(value));

    public static void Write(ObjectWriter section, ResidualStress? stress)
    {
        if (stress is null)
            return;
        section.Object(Key, entry =>
        {
            entry.Choice("pattern", (int)stress.Pattern, Patterns);
            entry.Quantity("peak", stress.Peak, QuantityKind.Stress);
        });
    }

    private static ResidualStress Read(ModelValue value)
    {
        if (value.IsObject)
        {
            var pattern = value.WithKeys("pattern", "peak").Required("pattern");
            return new(
                (ResidualStressPattern)pattern.Choice(Patterns), value["peak"]?.NotNegative(QuantityKind.Stress));
        }

        return value.IsText && value.Text().TrimStart() is [var first, ..] && char.IsLetter(first)
            ? new((ResidualStressPattern)value.Choice(Patterns))
            : new(ResidualStressPattern.Rolled, value.NotNegative(QuantityKind.Stress));
    }
}
