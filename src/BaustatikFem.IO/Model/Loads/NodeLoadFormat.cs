using static BaustatikFem.IO.FreedomKeys;

namespace BaustatikFem.IO;

/// <summary>A force and a moment at a node.</summary>
internal sealed class NodeLoadFormat : LoadFormat<NodeLoad>
{
    protected override string Description => "a load at a node, which needs 'node'";

    protected override string Target => "node";

    protected override string[] Components { get; } = [.. Forces, .. Moments];

    protected override NodeLoad Read(ModelValue entry, ModelFrame frame) => new(
        entry.Required(Target).Reference(frame.Nodes, "node").Key,
        entry.Components(Forces, QuantityKind.Force),
        entry.Components(Moments, QuantityKind.Moment));

    protected override void Write(ObjectWriter entry, NodeLoad load)
    {
        entry.Text(Target, load.Node);
        entry.Components(Forces, load.Force, QuantityKind.Force);
        entry.Components(Moments, load.Moment, QuantityKind.Moment);
    }
}
