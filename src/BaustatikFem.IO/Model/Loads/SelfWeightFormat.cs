namespace BaustatikFem.IO;

/// <summary>The weight of all members, as a factor and a direction.</summary>
internal sealed class SelfWeightFormat : LoadFormat<SelfWeight>
{
    /// <summary>An acceleration this close to gravity, relatively, differs from it by round-off only.</summary>
    private const double RoundOff = 1e-14;

    private const double Gravity = EarthGravity.MillimetresPerSecondSquared;

    private static readonly VectorXYZ Downward = new(0, 0, -1);

    protected override string Description => "self-weight, which needs 'selfWeight'";

    protected override string Target => "selfWeight";

    protected override string[] Components => [Target];

    protected override string[] OptionalKeys => ["direction"];

    protected override SelfWeight Read(ModelValue entry, ModelFrame frame)
    {
        var direction = entry["direction"]?.Vector(QuantityKind.Number) ?? Downward;
        if (!(direction.Length > 0))
            throw entry.Required("direction").Refusal("The direction must not be zero.");
        var factor = entry.Required(Target);
        return new(factor.IsFlag ? (factor.Flag() ? 1 : 0) : factor.Number()) { Gravity = Gravity * direction.Unit };
    }

    /// <summary>A model has no key for the size of the acceleration, so another size goes into the factor.</summary>
    protected override void Write(ObjectWriter entry, SelfWeight load)
    {
        double multiple = load.Gravity.Length / Gravity;
        entry.Number(Target, Math.Abs(multiple - 1) <= RoundOff ? load.Factor : multiple * load.Factor);
        if (multiple != 0 && load.Gravity.Unit != Downward)
            entry.Vector("direction", load.Gravity.Unit, QuantityKind.Number);
    }
}
