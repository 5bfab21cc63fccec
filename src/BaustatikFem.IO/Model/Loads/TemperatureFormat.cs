namespace BaustatikFem.IO;

/// <summary>The temperature of a member: its change at the centroid, and its gradients.</summary>
internal sealed class TemperatureFormat : LoadFormat<TemperatureLoad>
{
    protected override string Description => "a temperature (dT, dTdy, dTdz), which needs 'member'";

    protected override string Target => "member";

    protected override string[] Components { get; } = ["dT", "dTdy", "dTdz"];

    protected override TemperatureLoad Read(ModelValue entry, ModelFrame frame)
    {
        // The keys that place a force would seem to place a temperature in the same entry too.
        entry.Forbid("does not apply to a temperature, which acts in the whole member", "x", "from", "to");
        string member = entry.Required(Target).Reference(frame.Members, "member").Key;
        return new(member, entry.Component("dT", QuantityKind.Temperature))
        {
            GradientY = entry.Component("dTdy", QuantityKind.TemperatureGradient),
            GradientZ = entry.Component("dTdz", QuantityKind.TemperatureGradient),
        };
    }

    protected override void Write(ObjectWriter entry, TemperatureLoad load)
    {
        entry.Text(Target, load.Member);
        entry.Component("dT", load.Change, QuantityKind.Temperature);
        entry.Component("dTdy", load.GradientY, QuantityKind.TemperatureGradient);
        entry.Component("dTdz", load.GradientZ, QuantityKind.TemperatureGradient);
    }
}
