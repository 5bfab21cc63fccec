using static BaustatikFem.PhysicalDimension;

namespace BaustatikFem.IO;

/// <summary>One of the internal forces.</summary>
internal sealed class ForceComponent(
    string key, string symbol, PhysicalDimension dimension, Phrase meaning, Func<SectionForces, double> read)
    : NumberValue<SectionForces>(key, symbol, dimension, meaning, forces => read(forces))
{
    public static PhysicalDimension BimomentDimension => new(forcePower: 1, lengthPower: 2);

    public static IReadOnlyList<ForceComponent> All { get; } =
    [
        new("N", "N", Force, "normal force", forces => forces.NormalForce),
        new("Vy", "V_y", Force, "shear force", forces => forces.ShearY) { DiagramSide = axes => axes.Y },
        new("Vz", "V_z", Force, "shear force", forces => forces.ShearZ) { DiagramSide = axes => axes.Z },
        new("T", "T", Moment, "torque", forces => forces.Torque),
        // A moment is drawn on the side in tension: My = ∫σ·z dA stretches +z, and Mz = −∫σ·y dA stretches −y.
        new("My", "M_y", Moment, "bending moment", forces => forces.MomentY) { DiagramSide = axes => axes.Z },
        new("Mz", "M_z", Moment, "bending moment", forces => forces.MomentZ) { DiagramSide = axes => -axes.Y },
        new("Tw", "T_w", Moment, "warping torque", forces => forces.WarpingTorque),
        new("B", "B", BimomentDimension, "bimoment", forces => forces.Bimoment),
    ];

    /// <summary>Reads the force. Unlike other values, it always exists.</summary>
    public Func<SectionForces, double> Of => read;

    /// <summary>The side of a member on which positive values are drawn; null if any side will do.</summary>
    public Func<MemberAxes, VectorXYZ>? DiagramSide { get; private init; }
}
