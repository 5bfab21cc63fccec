using System.Runtime.Intrinsics;
using BaustatikFem.Sparse.Eigen;

namespace BaustatikFem;

/// <summary>
/// Finds the displacements that initial strains and stresses add to a solved state. It reuses that state's
/// factorization, so it costs only a forward and a back substitution. The supports stay where they are.
/// </summary>
internal static class IncrementSolver
{
    // The increments serve estimates, for which three digits are plenty.
    private const double SolveError = 1e-4;

    /// <summary>The coordinates of each element, for loads on those coordinates.</summary>
    public static double[][] Solve(SystemSolver solver, double[][] elementLoads)
    {
        var system = solver.System;
        double[][] reduced =
            ElementLoop.Map(elementLoads.Length, i => system.Condensations[i].ReduceVector(elementLoads[i]));
        var forces = new double[system.Unknowns.Count];
        for (int i = 0; i < reduced.Length; i++)
            system.Parts[i].Connection.Scatter(reduced[i], forces);

        var block = new Vector256<double>[system.Unknowns.FreeCount];
        Block.SetLane(block, 0, forces);
        solver.Solve(block, SolveError);
        double[] unknowns = Block.GetLane(block, 0);
        return ElementLoop.Map(reduced.Length, i =>
        {
            system.Parts[i].Connection.GatherFree(unknowns, reduced[i]);
            return system.Condensations[i].Expand(reduced[i]);
        });
    }

    /// <summary>
    /// The loads of an element whose axis is stretched by a strain that u′ does not show, and that carries initial
    /// stresses at its quadrature points, if any. The stresses are overwritten.
    /// </summary>
    public static double[] Loads(BeamElement element, double axialStrain, Span<GeneralizedStress> stresses = default)
    {
        var loads = new double[element.Type.Count];
        if (!stresses.IsEmpty)
            VectorMath.Add(loads, -1, element.Type.Work(stresses));
        loads[ShapeFunctions.Elongation] = -element.Type.AxialStiffness * axialStrain;
        return loads;
    }

    /// <summary>N = EA·(u′ + ε), for the coordinates of an element and the strain ε that u′ does not show.</summary>
    public static double NormalForce(BeamElement element, double[] coordinates, double axialStrain) =>
        element.Type.AxialStiffness * (coordinates[ShapeFunctions.Elongation] / element.Length + axialStrain);
}
