namespace BaustatikFem;

/// <summary>A part of the total potential energy: an element, a spring or a load.</summary>
/// <param name="coordinates">What it depends on, before the unknowns are numbered.</param>
internal abstract class EnergyTerm(LinearForm[] coordinates)
{
    public LinearForm[] Coordinates { get; } = coordinates;

    /// <summary>Adds the energy to a tape, given the values of the coordinates and the load factor λ.</summary>
    public abstract void Record(Tape tape, Span<Active> values, in Active factor);
}

/// <summary>A spring of a support or of a member's end, whose stretch is linear in the unknowns.</summary>
internal sealed class SpringTerm(LinearForm stretch, double stiffness) : EnergyTerm([stretch])
{
    public override void Record(Tape tape, Span<Active> values, in Active factor) =>
        tape.AddSpring(stiffness, values[0]);
}

/// <summary>A force or a couple on one freedom of a node.</summary>
internal sealed class NodeLoadTerm(LinearForm freedom, double load) : EnergyTerm([freedom])
{
    public override void Record(Tape tape, Span<Active> values, in Active factor) =>
        tape.Add(-load, factor * values[0]);
}

/// <summary>A concentrated load on a member, at the station next to it.</summary>
internal sealed class PointLoadTerm(RodStation station, PointAction load, PointYZ shearCentre)
    : EnergyTerm(station.Coordinates)
{
    public override void Record(Tape tape, Span<Active> values, in Active factor) =>
        tape.Add(-1, factor * station.PoseOf(values).WorkOf(load.Load, shearCentre, load.X - station.X));
}

/// <summary>A restraint at one point of a member.</summary>
internal sealed class RestraintTerm(RodStation station, BarRestraint restraint, PointYZ shearCentre, double stiffness)
    : EnergyTerm(station.Coordinates)
{
    public override void Record(Tape tape, Span<Active> values, in Active factor) =>
        tape.AddSpring(stiffness, Movement(values));

    /// <summary>What the restraint exerts on the member.</summary>
    public double Force(ReadOnlySpan<Active> values) => 0 - stiffness * Movement(values).Value;

    private Active Movement(ReadOnlySpan<Active> values) =>
        station.PoseOf(values).MovementAlong(restraint, shearCentre);
}

/// <summary>
/// A station on a rigid restraint along a member, where concentrated forces and couples go directly into the restraint.
/// It holds the movement and its slope.
/// </summary>
internal sealed class HeldStationTerm(Bar bar, RodStation station, BarRestraint restraint, bool isAtEnd)
    : EnergyTerm(station.Coordinates)
{
    private readonly PointYZ shearCentre = bar.SectionAt(station.X).ShearCentre;
    private readonly (double Movement, double Slope) stiffness = RigidRestraints.AtStationOfLine(bar, restraint);

    public override void Record(Tape tape, Span<Active> values, in Active factor)
    {
        var (pose, rate) = (station.PoseOf(values), values[RodStation.TwistRate]);
        tape.AddSpring(stiffness.Movement, pose.MovementAlong(restraint, shearCentre));
        if (restraint.IsTwist)
        {
            // Under large rotations, a held twist leaves κx slightly off zero. So only the ends hold that.
            tape.AddSpring(isAtEnd ? stiffness.Slope : 0, rate);
            return;
        }

        // The held fibre winds around the line of shear centres.
        ActiveVector winding = new(0, -restraint.Offset.Z * rate, restraint.Offset.Y * rate);
        var slope = pose.MovementOf(VectorXYZ.Axis(0)) + pose.Orientation.Rotate(winding);
        tape.AddSpring(stiffness.Slope, slope.Dot(new VectorXYZ(0, restraint.Direction.Y, restraint.Direction.Z)));
    }
}
