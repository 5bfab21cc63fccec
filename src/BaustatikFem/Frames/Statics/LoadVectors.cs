namespace BaustatikFem;

/// <summary>
/// The right-hand side of a static problem: forces on the unknowns, and on each element's coordinates.
/// </summary>
internal sealed class LoadVectors
{
    public LoadVectors(FrameMesh mesh, GeometricStiffness? prestress, InitialShape? initial)
    {
        var unknowns = mesh.Unknowns;
        OnUnknowns = new double[unknowns.Count];
        for (int i = 0; i < unknowns.Nodes.Length; i++)
            unknowns.Nodes[i].Spread(mesh.Loads.OnNodes[i], OnUnknowns);
        foreach (var bar in mesh.Model.Bars)
        {
            foreach (var point in mesh.Loads.PointsOn(bar))
                Add(unknowns, unknowns.StationAt(bar, point.X), point.Load);
        }

        OnElements =
            ElementLoop.Map(mesh.Elements, element => element.LoadVector(initial?.StressIn(prestress!.Of(element))));
        if (initial?.Mode is not { } mode)
            return;
        foreach (var joint in prestress!.Joints)
        {
            var start = new double[joint.Size];
            joint.On(mode.Mesh).Connection.Gather(mode.Unknowns, start);
            double[] forces = [.. joint.Matrix.Chunk(joint.Size).Select(row => -VectorMath.Dot(row, start))];
            joint.On(mesh).Connection.Scatter(forces, OnUnknowns);
        }
    }

    public double[] OnUnknowns { get; }

    public double[]?[] OnElements { get; }

    public double WorkOn(Deformation shape) =>
        VectorMath.Dot(OnUnknowns, shape.Unknowns)
        + OnElements.Zip(shape.Elements).Sum(pair => pair.First is null ? 0 : VectorMath.Dot(pair.First, pair.Second));

    private void Add(FrameUnknowns unknowns, Station station, SectionLoad load)
    {
        TransverseVector values = load.OnValues, turns = load.OnRotations;
        ReadOnlySpan<double> forces = [load.Force.X, values.V, values.W, values.Theta, turns.V, turns.W];
        for (int i = 0; i < forces.Length; i++)
            unknowns.Numbered(station.Freedoms[i]).Spread(forces[i], OnUnknowns);
    }
}
