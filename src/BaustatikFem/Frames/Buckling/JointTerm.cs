namespace BaustatikFem;

/// <summary>
/// The geometric stiffness at one station, as a matrix on its <see cref="Station.JointCoordinates"/>. It has three
/// sources: the height of point loads and restraints, the arm between the node and the shear centre, and a hinge, whose
/// axes rotate with its node. A rigid offset has a term of its own, from <see cref="ArmTerm"/>.
/// </summary>
internal sealed record JointTerm(Bar Bar, double X, int Size, double[] Matrix)
{
    // The joint coordinates are three vectors: the section's rotation φ and, at a hinge, the node's rotation φn and the
    // slip of the end relative to the node. These are the numbers of their first components.
    private const int SectionRotation = 0, NodeRotation = 3, Slip = 6;

    /// <summary>For the term of a rigid offset: the arm, and the force on its tip, in global axes.</summary>
    public (VectorXYZ Arm, VectorXYZ Force)? OnArm { get; init; }

    /// <summary>
    /// The terms of one member that are not zero, given the forces at its ends. Axial forces alone act on arms only.
    /// </summary>
    public static IEnumerable<JointTerm> Along(
        MemberState member, StaticState state, (SectionForces Start, SectionForces End) ends,
        BucklingEffect effect = BucklingEffect.All, double chordShare = 0)
    {
        var bar = member.Bar;
        var unknowns = state.Mesh.Unknowns;
        var points = state.Mesh.Loads.PointsOn(bar);
        bool isEccentric = bar.SectionAt(0).ShearCentre != default || bar.SectionAt(bar.Length).ShearCentre != default;
        bool isHinged = bar.HasHingeAt(0) || bar.HasHingeAt(1);
        if (points.Count == 0 && bar.Restraints.Length == 0 && !isEccentric && !isHinged && !bar.HasArms)
            return [];

        // The plane of a plane frame acts at the shear centre, so only the member's own restraints have a height.
        var loads = points.ToLookup(point => unknowns.StationAt(bar, point.X), point => point.Load);
        IEnumerable<SectionLoad> FromRestraints(Station station) => state.RestraintForcesAt(station)
            .Where(at => at.Restraint.Index >= 0).Select(at => at.Restraint.Exerting(at.Force));
        SectionLoad Acting(Station station) =>
            loads[station].Concat(FromRestraints(station)).Aggregate(default(SectionLoad), (sum, load) => sum + load);
        var stations = unknowns.Stations[bar.Index];
        JointTerm OfArm(int end)
        {
            var (station, forces) = end == 0 ? (stations[0], ends.Start) : (stations[^1], ends.End);
            forces = bar.WithoutNoise(forces, state.ForceNoise);
            var (force, _) = FromNode(2 * end - 1, forces, Acting(station), default);
            return ArmTerm.Of(bar, station, -force, effect, chordShare);
        }

        return (effect is BucklingEffect.All or BucklingEffect.Bending ? stations : [])
            .Select(station => At(station, Acting(station), bar, ends, state))
            .Concat(bar.HasArms ? [OfArm(0), OfArm(1)] : [])
            .Where(term => term.Matrix.Any(entry => entry != 0));
    }

    /// <summary>This term as a part of the system of a mesh, which has a station at the same point.</summary>
    public SystemPart On(FrameMesh mesh) =>
        new(mesh.Unknowns.Connect(mesh.Unknowns.StationAt(Bar, X).JointCoordinates), Size, Stiffness: null, Matrix);

    private static JointTerm At(
        Station station, SectionLoad acting, Bar bar, (SectionForces Start, SectionForces End) ends, StaticState state)
    {
        var shearCentre = bar.SectionAt(station.X).ShearCentre;
        var (force, moment) = station.X == 0 ? FromNode(-1, ends.Start, acting, shearCentre)
            : station.X == bar.Length ? FromNode(1, ends.End, acting, shearCentre)
            : default;

        // The node's force acts at the centroid, on the arm −shearCentre. Reversing the force gives the same H.
        var height = acting.Height + SectionLoad.Of(-force, shearCentre, default).Height;

        // The work is ½φ·H·φ, and a hinge adds ½M·(φn × φ) + F·(φn × slip).
        int n = NodeRotation + station.Hinge.Length;
        var matrix = new double[n * n];
        void Set(int row, int column, double value, double noise) =>
            matrix[row * n + column] = matrix[column * n + row] = Math.Abs(value) > noise ? value : 0;
        double momentNoise = state.MomentNoise(bar);
        for (int i = 0; i < 3; i++)
        {
            for (int j = 0; j < 3; j++)
            {
                Set(SectionRotation + i, SectionRotation + j, height.Times(VectorXYZ.Axis(j))[i], momentNoise);
                if (station.Hinge.Length == 0)
                    continue;
                var normal = VectorXYZ.Axis(i).Cross(VectorXYZ.Axis(j));
                Set(NodeRotation + i, SectionRotation + j, moment.Dot(normal) / 2, momentNoise);
                Set(NodeRotation + i, Slip + j, force.Dot(normal), state.ForceNoise);
            }
        }

        return new(bar, station.X, n, matrix);
    }

    /// <summary>
    /// What the node exerts on the member's start (sign −1) or end (+1), with the moment about the centroid.
    /// </summary>
    private static (VectorXYZ Force, VectorXYZ Moment) FromNode(
        int sign, SectionForces forces, SectionLoad acting, PointYZ shearCentre)
    {
        var force = sign * new VectorXYZ(forces.NormalForce, forces.ShearY, forces.ShearZ) - acting.Force;
        var moment = sign * new VectorXYZ(forces.Torque, forces.MomentY, forces.MomentZ) - acting.Couple;
        return (force, moment + SectionLoad.Of(force, shearCentre, default).Couple);
    }
}
