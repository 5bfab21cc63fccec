namespace BaustatikFem;

/// <summary>Where a section is, in the axes of its member as drawn.</summary>
/// <param name="Translation">Of the centroid, from the imperfect shape.</param>
/// <param name="Orientation">Takes the member's axes to those of the section, imperfections included.</param>
/// <param name="Rotation">The rotation vector from the imperfect shape. It may be longer than half a turn.</param>
/// <param name="InitialOrientation">The orientation in the imperfect shape.</param>
internal readonly record struct Pose(
    ActiveVector Translation, ActiveRotation Orientation, ActiveVector Rotation, ActiveRotation InitialOrientation)
{
    /// <summary>The moment in space of a couple that does work on the rotation vector ψ: T(ψ)⁻ᵀ times it.</summary>
    public static VectorXYZ MomentOf(VectorXYZ couple, VectorXYZ rotation)
    {
        if (couple == default)
            return couple;

        // Below this angle the factor is its limit 1/12 to nine digits, and its formula has fewer.
        const double SmallAngle = 1e-3;
        double angle = rotation.Length;
        double second = angle < SmallAngle ? 1.0 / 12 : (1 - angle / 2 / Math.Tan(angle / 2)) / (angle * angle);
        return couple + 0.5 * rotation.Cross(couple) + second * rotation.Cross(rotation.Cross(couple));
    }

    /// <summary>How far the tip of an arm that is fixed to the section has moved relative to the centroid.</summary>
    public ActiveVector MovementOf(VectorXYZ arm) => Orientation.Movement(arm) - InitialOrientation.Movement(arm);

    /// <summary>
    /// The work of a load. A force keeps its direction, and its point moves with the section. A couple works on the
    /// rotation vector, which makes it conservative, and semi-tangential as in the linear theory.
    /// </summary>
    /// <param name="load">The load.</param>
    /// <param name="shearCentre">From the centroid.</param>
    /// <param name="distance">How far along the member from this section the load acts.</param>
    public Active WorkOf(in SectionLoad load, PointYZ shearCentre, double distance = 0)
    {
        var (onY, onZ, couple) = load.AboutCentroid(shearCentre);
        var work = Translation.Dot(load.Force) + Rotation.Dot(couple);
        ReadOnlySpan<VectorXYZ> forcesTimesArms = [distance * load.Force, onY, onZ];
        for (int axis = 0; axis < 3; axis++)
        {
            if (forcesTimesArms[axis] != default)
                work += MovementOf(VectorXYZ.Axis(axis)).Dot(forcesTimesArms[axis]);
        }

        return work;
    }

    /// <summary>The movement that a restraint acts against. Its direction is fixed in space.</summary>
    public Active MovementAlong(BarRestraint restraint, PointYZ shearCentre)
    {
        if (restraint.IsTwist)
            return Rotation.X;
        var (y, z) = shearCentre + restraint.Offset;
        return (Translation + MovementOf((0, y, z)))
            .Dot(new VectorXYZ(0, restraint.Direction.Y, restraint.Direction.Z));
    }
}
