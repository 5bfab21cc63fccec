using BaustatikFem.Meshing;
using MathNet.Numerics.LinearAlgebra;

namespace BaustatikFem.Benchmarks;

/// <summary>
/// The same assembly into MathNet's sparse matrix, from a list of entries, which is its quickest way.
/// </summary>
internal static class MathNetAssembly
{
    private const int Nodes = SectionMesh.NodesPerElement;

    /// <summary>Checks that both assemblies give the same product, and returns the work.</summary>
    public static Action Prepare(SectionMesh mesh)
    {
        var x = Vector<double>.Build.Random(mesh.Nodes.Length, seed: 1);
        var ours = new double[x.Count];
        MeshCase.Assemble(mesh).Multiply(x.AsArray(), ours);
        return (Assemble(mesh) * x - Vector<double>.Build.Dense(ours)).InfinityNorm() < 1e-12
            ? () => Assemble(mesh)
            : throw new InvalidOperationException("MathNet assembled another matrix.");
    }

    private static Matrix<double> Assemble(SectionMesh mesh)
    {
        int count = Nodes * Nodes * mesh.ElementCount, size = mesh.Nodes.Length;
        var (rows, columns, values) = (new int[count], new int[count], new double[count]);
        for (int element = 0, entry = 0; element < mesh.ElementCount; element++)
        {
            MeshCase.IntegrateInFull(mesh, element, values.AsSpan(entry, Nodes * Nodes));
            var nodes = mesh.NodesOf(element);
            for (int i = 0; i < Nodes * Nodes; i++, entry++)
                (rows[entry], columns[entry]) = (nodes[i / Nodes], nodes[i % Nodes]);
        }

        var matrix = Matrix<double>.Build.SparseFromCoordinateFormat(size, size, count, rows, columns, values);
        matrix[0, 0] += 1;
        return matrix;
    }
}
