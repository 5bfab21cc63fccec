namespace BaustatikFem;

/// <summary>
/// Geometric stiffness at one station, on its <see cref="Station.JointCoordinates"/>. It comes from the heights of
/// point loads and restraints, from the arm between node and shear centre, and from a hinge, which turns with its node.
/// </summary>
internal sealed record JointTerm(Bar Bar, double X, int Size, double[] Matrix)
{
    public static IEnumerable<JointTerm> Along(
        MemberState member, StaticState state, (SectionForces Start, SectionForces End) ends)
    {
        var bar = member.Bar;
        var unknowns = state.Mesh.Unknowns;
        var points = state.Mesh.Loads.PointsOn(bar);
        bool plain = points.Count == 0 && bar.Restraints.Length == 0 && bar.Section.ShearCentre == default
            && (bar.ReleasesAt(0) | bar.ReleasesAt(1)) == Freedoms.None;
        if (plain)
            return [];
        var loads = points.ToLookup(point => unknowns.StationAt(bar, point.X), point => point.Load);
        SectionLoad Acting(Station station) => loads[station]
            .Concat(state.RestraintForcesAt(station).Where(at => at.Restraint.Index >= 0).Select(at => at.Restraint.Exerting(at.Force)))
            .Aggregate(default(SectionLoad), (sum, load) => sum + load);
        return unknowns.Stations[bar.Index].Select(station => At(station, Acting(station), bar, ends, state))
            .Where(term => term.Matrix.Any(entry => entry != 0));
    }

    public SystemPart On(FrameMesh mesh) =>
        new(mesh.Unknowns.Connect(mesh.Unknowns.StationAt(Bar, X).JointCoordinates), Size, null, Matrix);

    private static JointTerm At(
        Station station, SectionLoad acting, Bar bar, (SectionForces Start, SectionForces End) ends, StaticState state)
    {
        var (force, moment) = station.X == 0 ? FromNode(-1, ends.Start, acting, bar)
            : station.X == bar.Length ? FromNode(1, ends.End, acting, bar)
            : default;
        var height = acting.Height + SectionLoad.Of(-force, bar.Section.ShearCentre, default).Height;

        // A hinge adds M·½(φn × φ) + F·(φn × slip), where φn is the rotation of the node.
        int n = 3 + station.Hinge.Length;
        var matrix = new double[n * n];
        void Set(int row, int column, double value, double noise) =>
            matrix[row * n + column] = matrix[column * n + row] = Math.Abs(value) > noise ? value : 0;
        for (int i = 0; i < 3; i++)
        {
            for (int j = 0; j < 3; j++)
            {
                var normal = VectorXYZ.Axis(i).Cross(VectorXYZ.Axis(j));
                Set(i, j, height.Times(VectorXYZ.Axis(j))[i], state.MomentNoise(bar));
                if (n == 3)
                    continue;
                Set(3 + i, j, moment.Dot(normal) / 2, state.MomentNoise(bar));
                Set(3 + i, 6 + j, force.Dot(normal), state.ForceNoise);
            }
        }

        return new(bar, station.X, n, matrix);
    }

    /// <summary>What the node exerts on the end of the member, with the moment about the centroid.</summary>
    private static (VectorXYZ Force, VectorXYZ Moment) FromNode(int sign, SectionForces f, SectionLoad acting, Bar bar)
    {
        var force = sign * new VectorXYZ(f.NormalForce, f.ShearY, f.ShearZ) - acting.Force;
        var moment = sign * new VectorXYZ(f.Torque, f.MomentY, f.MomentZ) - acting.Couple;
        return (force, moment + SectionLoad.Of(force, bar.Section.ShearCentre, default).Couple);
    }
}
