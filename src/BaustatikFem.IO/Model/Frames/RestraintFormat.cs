using System.Diagnostics;

namespace BaustatikFem.IO;

/// <summary>Reads and writes the restraints of a member: braces at one point, and restraints along it.</summary>
internal static class RestraintFormat
{
    /// <summary>An entry gives one restraint for each direction that is fixed or has a spring.</summary>
    public static List<Restraint> Read(ModelValue entry, ModelMember member)
    {
        double length = member.Length;
        entry.WithKeys("fix", "springs", "at", "x", "from", "to");
        double? x = ModelMember.Distance(entry["x"], length);
        double from = ModelMember.Distance(entry["from"], length) ?? 0;
        double? to = ModelMember.Distance(entry["to"], length);
        if (x is not null)
            entry.Forbid("belongs to a restraint along the member, but 'x' puts this one at one point", "from", "to");
        var at = x is null
            ? SectionPoints.ReadConstant(entry["at"], member)
            : SectionPoints.Read(entry["at"], member, x.Value);

        Restraint Rigid(int direction) => x is { } position
            ? new PointRestraint((RestraintDirection)direction, position) { At = at }
            : new LineRestraint((RestraintDirection)direction) { At = at, From = from, To = to };

        var fixedDirections = entry["fix"]?.Items().Select(item => item.Choice(FreedomKeys.Restrained)) ?? [];
        List<Restraint> restraints = [.. fixedDirections.Distinct().Select(Rigid)];
        foreach (var spring in entry["springs"]?.WithKeys(FreedomKeys.Restrained).Entries() ?? [])
        {
            var rigid = Rigid(Array.IndexOf(FreedomKeys.Restrained, spring.Key));
            if (restraints.Contains(rigid))
                throw spring.Refusal($"'{spring.Key}' {SupportFormat.AlsoFixed}.");
            restraints.Add(rigid with { Stiffness = spring.Positive(StiffnessKind(rigid)) });
        }

        return restraints.Count > 0
            ? restraints
            : throw entry.Refusal("The restraint holds nothing. Give it 'fix' or 'springs'.");
    }

    public static void Write(ObjectWriter entry, Restraint restraint)
    {
        switch (restraint)
        {
            case PointRestraint point:
                entry.Length("x", point.X);
                break;
            case LineRestraint line:
                entry.Component("from", line.From, QuantityKind.Length);
                entry.Length("to", line.To);
                break;
            default:
                throw new UnreachableException($"{restraint.GetType().Name} has no form in a model.");
        }

        // An undefined direction is written as its number, for the reader to refuse.
        string direction = FreedomKeys.Restrained.ElementAtOrDefault((int)restraint.Direction)
            ?? restraint.Direction.ToString();
        if (restraint.Stiffness is { } stiffness)
            entry.Object("springs", springs => springs.Quantity(direction, stiffness, StiffnessKind(restraint)));
        else
            entry.List("fix", [ModelNode.Of(direction)]);
        entry.Point("at", restraint.At);
    }

    private static QuantityKind StiffnessKind(Restraint restraint) => restraint switch
    {
        LineRestraint { Direction: RestraintDirection.Twist } => QuantityKind.RotationalBedding,
        LineRestraint => QuantityKind.Bedding,
        { Direction: RestraintDirection.Twist } => QuantityKind.RotationalStiffness,
        _ => QuantityKind.ForcePerLength,
    };
}
