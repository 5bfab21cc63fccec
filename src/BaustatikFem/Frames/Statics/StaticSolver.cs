using System.Runtime.Intrinsics;
using BaustatikFem.Sparse.Eigen;

namespace BaustatikFem;

/// <summary>
/// Solves (K + G)·x = f on one mesh, and says where that mesh is too coarse. In first order G is zero.
/// </summary>
internal sealed class StaticSolver
{
    private readonly FrameMesh mesh;
    private readonly CondensedSystem system;
    private readonly double[] unknowns;

    // By part: the forces on (e, y), and then the solution (e, y).
    private readonly double[][] forces, reduced;

    public StaticSolver(FrameMesh mesh, SystemSolver solver, GeometricStiffness? prestress = null, InitialShape? initial = null)
    {
        (this.mesh, system) = (mesh, solver.System);
        var loads = new LoadVectors(mesh, prestress, initial);
        this.forces = ElementLoop.Map(system.Parts.Length, i =>
            i < mesh.Elements.Length && loads.OnElements[i] is { } forces
                ? system.Condensations[i].ReduceVector(forces)
                : new double[system.Parts[i].Size]);
        reduced = Array.ConvertAll(this.forces, forces => (double[])forces.Clone());
        unknowns = ImposedValues();

        var block = new Vector256<double>[mesh.Unknowns.FreeCount];
        Block.SetLane(block, 0, Residual(loads, EndForces));
        solver.Solve(block, 1e-12);
        for (int i = 0; i < block.Length; i++)
            unknowns[i] = 0 - block[i][0];
        if (!Array.TrueForAll(unknowns, value => Math.Abs(value) < 1e100))
        {
            throw new NoSolutionException(
                $"{mesh.Loads.Label}: the displacements overflow. Check the sizes and units of the loads.")
            {
                Subject = mesh.Loads.Subject,
            };
        }

        var elements = ElementLoop.Map(mesh.Elements.Length, i =>
        {
            var forces = EndForces(i);
            var shape = new ElementShape(mesh.Elements[i], system.Condensations[i].Expand(reduced[i]), true);
            return new ElementState(shape, forces, prestress?.Of(shape.Element).SecondOrder(initial));
        });
        State = new(
            new(mesh, unknowns, Array.ConvertAll(elements, state => state.Shape.Coordinates)),
            elements,
            Residual(loads, i => i < elements.Length ? elements[i].Residual : EndForces(i)));
    }

    public StaticState State { get; }

    /// <summary>
    /// A higher degree for each element that may not be exact and whose two top degrees carry more than the tolerance,
    /// measured against the largest energy per length in its member.
    /// </summary>
    public int[] WantedDegrees(double tolerance)
    {
        int[] degrees = [.. mesh.Elements.Select(element => element.Degree)];
        bool MayBeInexact(int i) =>
            system.Parts[i].Geometric is not null
                || mesh.Elements[i].LineSupport is { Springs.Length: > 0 } or { TiesTwist: true };
        if (!Enumerable.Range(0, degrees.Length).Any(MayBeInexact))
            return degrees;
        var densities = ElementLoop.Map(degrees.Length, EnergyDensity);
        double floor = 1e-6 * densities.Max();
        double stretching =
            State.Elements.Max(state => Math.Pow(state.NormalForceAt(0), 2) / state.Element.Bar.Section.EA);
        double noise = 1e-26 * (densities.Max() + stretching);
        double[] allowed = Array.ConvertAll(
            mesh.Model.Bars, bar => tolerance * tolerance * Math.Max(floor, densities[mesh.RangeOf(bar)].Max()));
        for (int i = 0; i < degrees.Length; i++)
        {
            var element = mesh.Elements[i];
            int first = element.Type.Shapes.FirstOfTopDegrees;
            var top = new double[element.Type.Count - first];
            system.Condensations[i].TopBubbles(reduced[i], first, top);

            // Along a rigid restraint the shear is the curvature's derivative, whose error is up to p² times larger.
            double gain = element.LineSupport is { Rigid.Length: > 0, Twists: true } ? element.Degree * element.Degree : 1;
            double limit = noise + allowed[element.Bar.Index] / (gain * gain);
            if (MayBeInexact(i) && VectorMath.Dot(top, top) > limit * element.Length)
                degrees[i] += 4;
        }

        return degrees;
    }

    /// <summary>Twice the strain energy per length, without stretching, which would hide the moments.</summary>
    private double EnergyDensity(int index)
    {
        var (element, x, _) = State.Elements[index].Shape;
        double energy = 0;
        for (int i = 0; i < x.Length; i++)
            energy += i == 7 ? 0 : x[i] * VectorMath.Dot(element.Type.Stiffness.AsSpan(i * x.Length, x.Length), x);
        return energy / element.Length;
    }

    private double[] ImposedValues()
    {
        var values = new double[mesh.Unknowns.Count];
        var imposed = mesh.Loads.Imposed;
        if (Array.TrueForAll(imposed, value => value == 0))
            return values;
        for (int i = 0; i < imposed.Length; i++)
        {
            if (mesh.Unknowns.SupportUnknown(i) is { } held)
                values[held] = imposed[i];
        }

        bool IsViolated(LinearForm c) => Math.Abs(c.ValueAt(values)) > 1e-9 * c.GrossValueAt(values);
        foreach (var implied in mesh.Unknowns.Implied.Where(IsViolated))
        {
            int i = Enumerable.Range(0, imposed.Length).First(
                i => imposed[i] != 0
                    && implied.Terms.ToArray().Any(term => term.Unknown == mesh.Unknowns.SupportUnknown(i)));
            var (node, freedom) = Math.DivRem(i, FreedomNumbers.PerNode);
            throw new InvalidInputException(
                $"{mesh.Loads.Label}: node '{mesh.Model.NodeNames[node]}' is made to "
                + $"{FreedomNumbers.Describe(freedom)}, but the plane or a rigid restraint holds it. "
                + "Remove either the imposed displacement or what holds the node.")
            {
                Subject = mesh.Loads.Subject with { Node = mesh.Model.NodeNames[node] },
            };
        }

        return values;
    }

    /// <summary>A·e − f of one part, at the present values of the unknowns.</summary>
    private double[] EndForces(int part)
    {
        var connection = system.Parts[part].Connection;
        int n = connection.Count;
        connection.Gather(unknowns, reduced[part]);
        var forces = new double[n];
        for (int i = 0; i < n; i++)
            forces[i] =
                VectorMath.Dot(system.Condensations[part].Condensed.AsSpan(i * n, n), reduced[part]) - this.forces[part][i];
        return forces;
    }

    private double[] Residual(LoadVectors loads, Func<int, double[]> endForces)
    {
        var residual = new double[unknowns.Length];
        VectorMath.Add(residual, -1, loads.OnUnknowns);
        for (int i = 0; i < system.Parts.Length; i++)
            system.Parts[i].Connection.Scatter(endForces(i), residual);
        return residual;
    }
}
