namespace BaustatikFem;

/// <summary>
/// The right-hand side f − G·x₀ of a static problem, where x₀ are the imperfections. Concentrated loads act on the
/// unknowns, and distributed ones on the coordinates of each element.
/// </summary>
internal sealed class LoadVectors
{
    public LoadVectors(FrameMesh mesh, GeometricStiffness? geometric, InitialShape? initial)
    {
        var unknowns = mesh.Unknowns;
        OnUnknowns = new double[unknowns.Count];
        for (int i = 0; i < unknowns.Nodes.Length; i++)
            unknowns.Nodes[i].AddForce(mesh.Loads.OnNodes[i], OnUnknowns);
        foreach (var bar in mesh.Model.Bars)
        {
            foreach (var point in mesh.Loads.PointsOn(bar))
                Add(unknowns, unknowns.StationAt(bar, point.X), point.Load);
        }

        OnElements = ElementLoop.Map(
            mesh.Elements, element => element.LoadVector(initial?.StressIn(geometric!.Of(element))));
        if (initial is null)
            return;
        foreach (var joint in geometric!.Joints)
        {
            if (joint.OnArm is var (arm, force))
            {
                // A sway moves the tip of an arm past its node, which gives the force on it a moment.
                var couple = initial.SwayOver(arm.Z).Cross(force);
                int node = joint.Bar.NodeAt(joint.X == 0 ? 0 : 1);
                int first = FreedomNumbers.PerNode * node + FreedomNumbers.FirstRotation;
                for (int axis = 0; axis < 3; axis++)
                    unknowns.Nodes[first + axis].AddForce(couple[axis], OnUnknowns);
            }

            if (initial.Mode is not { } mode)
                continue;
            var imperfection = new double[joint.Size];
            joint.On(mode.Mesh).Connection.Gather(mode.Unknowns, imperfection);
            double[] forces = [.. joint.Matrix.Chunk(joint.Size).Select(row => -VectorMath.Dot(row, imperfection))];
            joint.On(mesh).Connection.Scatter(forces, OnUnknowns);
        }
    }

    public double[] OnUnknowns { get; }

    public double[]?[] OnElements { get; }

    /// <summary>f·x.</summary>
    public double WorkOn(Deformation shape)
    {
        var onElements = OnElements.Zip(shape.Elements, (forces, x) => forces is null ? 0 : VectorMath.Dot(forces, x));
        return VectorMath.Dot(OnUnknowns, shape.Unknowns) + onElements.Sum();
    }

    private void Add(FrameUnknowns unknowns, Station station, SectionLoad load)
    {
        TransverseVector values = load.OnValues, rotations = load.OnRotations;
        ReadOnlySpan<double> forces = [load.Force.X, values.V, values.W, values.Theta, rotations.V, rotations.W];
        for (int i = 0; i < forces.Length; i++)
            unknowns.Numbered(station.Freedoms[i]).AddForce(forces[i], OnUnknowns);
    }
}
