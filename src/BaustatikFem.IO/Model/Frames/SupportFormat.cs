using static BaustatikFem.IO.FreedomKeys;

namespace BaustatikFem.IO;

/// <summary>Reads and writes a support, which stands under the name of its node.</summary>
internal static class SupportFormat
{
    public const string AlsoFixed = "is also fixed, so its spring would carry nothing. Remove one of the two";

    public static Support Read(ModelValue entry, Dictionary<string, Node> nodes)
    {
        entry.Lookup(entry.Key, nodes, "node");
        entry.WithKeys("fix", "pushOnly", "springs", "axes");
        Support support = new(entry.Key, FreedomKeys.Read(entry["fix"]));
        support = support with { PushOnly = FreedomKeys.Read(entry["pushOnly"]) };
        if ((support.PushOnly & ~(support.Fixed & ~Freedoms.Warping)) != Freedoms.None)
        {
            throw entry.Required("pushOnly").Refusal(
                "Only a fixed translation or rotation can be limited to pushing. List it under \"fix\" too.");
        }

        if (entry["axes"]?.WithKeys("x", "z") is { } axes)
        {
            VectorXYZ Direction(string key) => axes.Required(key).Vector(QuantityKind.Number);
            support = support with { Axes = new(Direction("x"), Direction("z")) };
            axes.Guard(() => support.Axes.Value.Resolve(entry.Key));
        }

        if (entry["springs"]?.WithKeys(All) is not { } springs)
            return support;
        springs.Forbid(AlsoFixed, [.. Of(support.Fixed)]);
        return support with
        {
            Springs = springs.Components(Translations, spring => spring.NotNegative(QuantityKind.ForcePerLength)),
            RotationalSprings =
                springs.Components(Rotations, spring => spring.NotNegative(QuantityKind.RotationalStiffness)),
            WarpingSpring = springs["warping"]?.NotNegative(QuantityKind.WarpingStiffness) ?? 0,
        };
    }

    public static void Write(ObjectWriter entry, Support support)
    {
        FreedomKeys.Write(entry, "fix", support.Fixed);
        FreedomKeys.Write(entry, "pushOnly", support.PushOnly);
        entry.Object("axes", axes =>
        {
            axes.Vector("x", support.Axes?.X, QuantityKind.Number);
            axes.Vector("z", support.Axes?.Z, QuantityKind.Number);
        });
        entry.Object("springs", springs =>
        {
            springs.Components(Translations, support.Springs, QuantityKind.ForcePerLength);
            springs.Components(Rotations, support.RotationalSprings, QuantityKind.RotationalStiffness);
            springs.Component("warping", support.WarpingSpring, QuantityKind.WarpingStiffness);
        });
    }
}
