namespace BaustatikFem.IO;

/// <summary>The properties that an entity has itself, or inherits from the blocks around it.</summary>
/// <param name="Space">The system that its coordinates are given in.</param>
/// <param name="Layer">Its layer. Within a block, layer 0 stands for the layer of the INSERT.</param>
/// <param name="LineType">Its line type, or null where that of the layer holds.</param>
/// <param name="FrozenLayer">Its own layer or that of an INSERT around it, if one is frozen.</param>
internal readonly record struct DxfContext(
    DxfSpace Space, string Layer = "0", string? LineType = null, string? FrozenLayer = null);

/// <summary>
/// Whether a CAD program would show an entity, and whether dashed. A layer that the user names is read anyway.
/// </summary>
internal sealed class DxfVisibility(DxfDocument document, LayerChoice choice)
{
    private static readonly string[] DashedNames =
        ["CENTER", "CENTRE", "DASH", "DOT", "HIDDEN", "PHANTOM", "DIVIDE", "BORDER"];

    private readonly Dictionary<string, (bool IsFrozen, bool IsOff, string? LineType)> layers =
        document.Layers.ToDictionary(layer => layer.Key, layer => StateOf(layer.Value), LayerChoice.Names);

    private readonly Dictionary<string, bool> hasDashes = document.LineTypes.ToDictionary(
        type => type.Key, type => type.Value.Numbers(DxfCode.DashLength).Any(dash => dash < 0), LayerChoice.Names);

    public DxfContext Within(DxfContext outer, DxfRecord entity)
    {
        string layer = entity.Layer == "0" ? outer.Layer : entity.Layer;
        string? lineType = entity.Name(DxfCode.LineType)?.ToUpperInvariant() switch
        {
            "BYLAYER" => null,
            "BYBLOCK" => outer.LineType ?? LineTypeOf(outer.Layer),
            var own => own,
        };
        bool isFrozen = layers.GetValueOrDefault(layer).IsFrozen && !choice.IsNamed(layer);
        return new(outer.Space, layer, lineType, outer.FrozenLayer ?? (isFrozen ? layer : null));
    }

    /// <summary>
    /// A frozen INSERT hides its whole block; one that is switched off hides only what takes its layer.
    /// </summary>
    public string? HiddenLayer(DxfContext context) =>
        context.FrozenLayer
            ?? (layers.GetValueOrDefault(context.Layer).IsOff && !choice.IsNamed(context.Layer) ? context.Layer : null);

    public bool IsDashed(DxfContext context) => (context.LineType ?? LineTypeOf(context.Layer)) is { } name
        && (hasDashes.TryGetValue(name, out bool dashed)
            ? dashed
            : DashedNames.Any(part => name.Contains(part, StringComparison.OrdinalIgnoreCase)));

    /// <summary>A layer that is switched off has a negative colour number.</summary>
    private static (bool IsFrozen, bool IsOff, string? LineType) StateOf(DxfRecord layer) =>
        ((layer.Flags & DxfCode.FrozenFlag) != 0, layer.Integer(DxfCode.Colour) < 0, layer.Name(DxfCode.LineType));

    private string? LineTypeOf(string layer) => choice.IsNamed(layer) ? null : layers.GetValueOrDefault(layer).LineType;
}
