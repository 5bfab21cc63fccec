using static BaustatikFem.IO.FreedomKeys;

namespace BaustatikFem.IO;

/// <summary>A displacement or rotation that is imposed on a support, such as a settlement.</summary>
internal sealed class ImposedDisplacementFormat : LoadFormat<ImposedDisplacement>
{
    protected override string Description => "a movement of a support, which needs 'node'";

    protected override string Target => "node";

    protected override string[] Components { get; } = [.. Translations, .. Rotations];

    protected override ImposedDisplacement Read(ModelValue entry, ModelFrame frame) => new(
        entry.Required(Target).Reference(frame.Nodes, "node").Key,
        entry.Components(Translations, QuantityKind.Length),
        entry.Components(Rotations, QuantityKind.Rotation));

    protected override void Write(ObjectWriter entry, ImposedDisplacement load)
    {
        entry.Text(Target, load.Node);
        entry.Components(Translations, load.Translation, QuantityKind.Length);
        entry.Components(Rotations, load.Rotation, QuantityKind.Rotation);
    }
}
