using static BaustatikFem.PhysicalDimension;

namespace BaustatikFem.IO;

/// <summary>The result values of a node, in global axes.</summary>
internal static class NodeValues
{
    /// <summary>These also describe a station along a member, and the shape of a buckling mode.</summary>
    public static IReadOnlyList<NumberValue<Displacement>> Displacements { get; } =
    [
        Translation("ux", "u_x", "displacement along X", at => at.Translation.X),
        Translation("uy", "u_y", "displacement along Y", at => at.Translation.Y),
        Translation("uz", "u_z", "displacement along Z", at => at.Translation.Z),
        Rotation("rx", "φ_x", "rotation about X", at => at.Rotation.X),
        Rotation("ry", "φ_y", "rotation about Y", at => at.Rotation.Y),
        Rotation("rz", "φ_z", "rotation about Z", at => at.Rotation.Z),
    ];

    public static IReadOnlyList<NumberValue<Reaction>> Reactions { get; } =
    [
        new("Fx", "F_x", Force, "force along X", reaction => reaction.Force.X),
        new("Fy", "F_y", Force, "force along Y", reaction => reaction.Force.Y),
        new("Fz", "F_z", Force, "force along Z", reaction => reaction.Force.Z),
        new("Mx", "M_x", Moment, "moment about X", reaction => reaction.Moment.X),
        new("My", "M_y", Moment, "moment about Y", reaction => reaction.Moment.Y),
        new("Mz", "M_z", Moment, "moment about Z", reaction => reaction.Moment.Z),
        new("B", "B", ForceComponent.BimomentDimension, "bimoment", reaction => reaction.Bimoment),
    ];

    private static NumberValue<Displacement> Translation(
        string key, string symbol, Phrase meaning, Func<Displacement, double?> read) =>
        new(key, symbol, Length, meaning, read) { Unit = units => units.SmallLength };

    private static NumberValue<Displacement> Rotation(
        string key, string symbol, Phrase meaning, Func<Displacement, double?> read) =>
        new(key, symbol, None, meaning, read) { Unit = _ => DisplayUnit.Milliradian };
}
