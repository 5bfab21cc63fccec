using System.Runtime.Intrinsics;
using BaustatikFem.Sparse.Eigen;

namespace BaustatikFem;

/// <summary>
/// Solves (K + G)·x = f on one mesh, and says where that mesh is too coarse. In first order G is zero.
/// </summary>
internal sealed class StaticSolver
{
    // The relative error of the solution. Forces are differences of displacements, and need the spare digits.
    private const double SolveError = 1e-12;

    // Larger displacements would overflow where they are squared or cubed.
    private const double LargestDisplacement = 1e100;

    // A member with less than this share of the frame's largest energy density is measured against that share. Its
    // forces, a thousandth of the largest, need fewer digits.
    private const double LeastEnergyShare = 1e-6;

    // Energy is a square, so this share of it is a relative error of 10⁻¹³ in the forces: round-off.
    private const double EnergyRoundOff = 1e-26;

    // Two more even and two more odd polynomials, so that few passes are needed.
    private const int DegreeStep = 4;

    // Imposed displacements contradict a constraint if they miss it by more than this share of its terms.
    private const double ConstraintRoundOff = 1e-9;

    private readonly FrameMesh mesh;
    private readonly CondensedSystem system;
    private readonly double[] unknowns;

    // By part, in the coordinates (e, y) of its condensation: the loads, and the solution.
    private readonly double[][] forces, reduced;

    public StaticSolver(
        FrameMesh mesh, SystemSolver solver, GeometricStiffness? geometric = null, InitialShape? initial = null)
    {
        (this.mesh, system) = (mesh, solver.System);
        var loads = new LoadVectors(mesh, geometric, initial);
        this.forces = ElementLoop.Map(system.Parts.Length, i =>
            i < mesh.Elements.Length && loads.OnElements[i] is { } forces
                ? system.Condensations[i].ReduceVector(forces)
                : new double[system.Parts[i].Size]);
        reduced = Array.ConvertAll(this.forces, forces => (double[])forces.Clone());
        unknowns = ImposedValues();

        // The residual r of the imposed displacements alone gives the free unknowns, as −A⁻¹·r.
        var block = new Vector256<double>[mesh.Unknowns.FreeCount];
        Block.SetLane(block, 0, Residual(loads, EndForces));
        solver.Solve(block, SolveError);
        for (int i = 0; i < block.Length; i++)
            unknowns[i] = 0 - block[i][0];
        if (!Array.TrueForAll(unknowns, value => Math.Abs(value) < LargestDisplacement))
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
            double[] coordinates = system.Condensations[i].Expand(reduced[i]);
            var shape = new ElementShape(mesh.Elements[i], coordinates, IsLoaded: true);
            return new ElementState(shape, forces, geometric?.Of(shape.Element).SecondOrder(initial));
        });
        State = new(
            new(mesh, unknowns, Array.ConvertAll(elements, state => state.Shape.Coordinates)),
            elements,
            Residual(loads, i => i < elements.Length ? elements[i].Residual : EndForces(i)));
    }

    public StaticState State { get; }

    /// <summary>
    /// The degree that each element should have. It is raised where the element may not be exact, and where its two
    /// highest degrees store more than the squared tolerance times the largest energy density in its member.
    /// </summary>
    public int[] WantedDegrees(double tolerance)
    {
        int[] degrees = [.. mesh.Elements.Select(element => element.Degree)];
        bool MayBeInexact(int i) =>
            system.Parts[i].Geometric is not null
                || !mesh.Elements[i].Type.Sections.IsPrismatic
                || mesh.Elements[i].LineSupport is { Springs.Length: > 0 } or { CouplesTwistToBending: true };
        if (!Enumerable.Range(0, degrees.Length).Any(MayBeInexact))
            return degrees;
        var densities = ElementLoop.Map(degrees.Length, EnergyDensity);
        double floor = LeastEnergyShare * densities.Max();
        double stretching =
            State.Elements.Max(state => Math.Pow(state.NormalForceAt(0), 2) / state.Element.Type.AxialStiffness);
        double noise = EnergyRoundOff * (densities.Max() + stretching);
        double[] allowed = Array.ConvertAll(
            mesh.Model.Bars, bar => tolerance * tolerance * Math.Max(floor, densities[mesh.RangeOf(bar)].Max()));
        for (int i = 0; i < degrees.Length; i++)
        {
            var element = mesh.Elements[i];
            int first = element.Type.Shapes.FirstOfTopDegrees;
            var top = new double[element.Type.Count - first];
            system.Condensations[i].TopBubbles(reduced[i], first, top);

            // Along a rigid restraint the shear is the curvature's derivative, whose error is up to p² times larger.
            bool isRestrained = element.LineSupport is { Rigid.Length: > 0, Twists: true };
            double gain = isRestrained ? element.Degree * element.Degree : 1;
            double limit = noise + allowed[element.Bar.Index] / (gain * gain);
            if (MayBeInexact(i) && VectorMath.Dot(top, top) > limit * element.Length)
                degrees[i] += DegreeStep;
        }

        return degrees;
    }

    /// <summary>Twice the strain energy per length, without stretching, which would hide the moments.</summary>
    private double EnergyDensity(int index)
    {
        var (element, x, _) = State.Elements[index].Shape;
        double energy = 0;
        for (int i = 0; i < x.Length; i++)
        {
            if (i != ShapeFunctions.Elongation)
                energy += x[i] * VectorMath.Dot(element.Type.Stiffness.AsSpan(i * x.Length, x.Length), x);
        }

        return energy / element.Length;
    }

    /// <summary>All unknowns, with the held ones at their imposed values and the free ones at zero.</summary>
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

        bool IsViolated(LinearForm constraint) =>
            Math.Abs(constraint.ValueAt(values)) > ConstraintRoundOff * constraint.SumOfMagnitudesAt(values);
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
        double[] condensed = system.Condensations[part].Condensed;
        for (int i = 0; i < n; i++)
            forces[i] = VectorMath.Dot(condensed.AsSpan(i * n, n), reduced[part]) - this.forces[part][i];
        return forces;
    }

    /// <summary>A·x − f on all unknowns. At a held unknown it is the reaction.</summary>
    private double[] Residual(LoadVectors loads, Func<int, double[]> endForces)
    {
        var residual = new double[unknowns.Length];
        VectorMath.Add(residual, -1, loads.OnUnknowns);
        for (int i = 0; i < system.Parts.Length; i++)
            system.Parts[i].Connection.Scatter(endForces(i), residual);
        return residual;
    }
}
