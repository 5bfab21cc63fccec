using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using BaustatikFem.Sparse;
using BaustatikFem.Sparse.Eigen;

namespace BaustatikFem;

/// <summary>
/// The frame's eigenvalue problem (K + λ·G)·x = 0 in the form that Lanczos's method needs: −G·x = μ·(K + σ·G)·x with μ
/// = 1 / (λ − σ). So A is K + σ·G, and B is −G. A vector holds the free unknowns and then the bubbles of every element,
/// in coordinates in which their block of A is the identity.
/// </summary>
internal sealed unsafe class ShiftedFrame : IShiftedPencil
{
    private readonly SystemSolver solver;
    private readonly double solveError;

    // G of each part in the coordinates of its condensation, one after the other, and where each begins. A trial shift
    // that is not used never needs them.
    private readonly Lazy<PooledValues> geometric;
    private readonly long[] firstEntry;

    // Where each part's bubbles begin in a vector, and the size of the largest part.
    private readonly int[] firstBubble;
    private readonly int largest;

    public ShiftedFrame(SystemSolver solver, double solveError)
    {
        (this.solver, this.solveError) = (solver, solveError);
        var parts = System.Parts;
        geometric = new(ReduceGeometric);
        firstEntry = new long[parts.Length + 1];
        for (int i = 0; i < parts.Length; i++)
            firstEntry[i + 1] = firstEntry[i] + (parts[i].Geometric?.Length ?? 0);
        firstBubble = new int[parts.Length];
        Size = FreeCount;
        for (int i = 0; i < parts.Length; i++)
            (firstBubble[i], Size) = (Size, Size + parts[i].Bubbles);
        largest = parts.Max(part => part.Size);
    }

    public int Size { get; }

    public double Shift => System.Shift;

    public double RoundOff => solver.RoundOff;

    private CondensedSystem System => solver.System;

    private int FreeCount => System.Unknowns.FreeCount;

    public double Diagonal(int unknown) => unknown < FreeCount ? solver.Diagonal[unknown] : 1;

    public void MultiplyA(Vector256<double>[] x, Vector256<double>[] product)
    {
        System.Multiply(x, product);
        x.AsSpan(FreeCount..Size).CopyTo(product.AsSpan(FreeCount));
    }

    public void MultiplyB(Vector256<double>[] x, Vector256<double>[] product)
    {
        var matrices = geometric.Value;
        System.SumOverParts(product, (from, to, sum) => MultiplyParts(matrices, from, to, x, sum, product));
    }

    public void SolveA(Vector256<double>[] x) => solver.Solve(x, solveError);

    public void Dispose()
    {
        solver.Dispose();
        if (geometric.IsValueCreated)
            geometric.Value.Dispose();
    }

    /// <summary>λ = σ + 1/μ.</summary>
    public double FactorOf(EigenPair pair) => Shift + 1 / pair.Value;

    public Deformation ShapeOf(EigenPair pair, FrameMesh mesh)
    {
        var unknowns = new double[System.Unknowns.Count];
        pair.Vector.AsSpan(0, FreeCount).CopyTo(unknowns);
        return new(mesh, unknowns, ElementLoop.Map(mesh.Elements.Length, i => CoordinatesOf(pair, i)));
    }

    public double[] CoordinatesOf(EigenPair pair, int element)
    {
        Span<double> local = stackalloc double[System.Parts[element].Size];
        Gather(pair, element, local);
        return System.Condensations[element].Expand(local);
    }

    /// <summary>
    /// By Rayleigh's quotient, the relative change of the factor if x·(K + λ·G)·x changes by this energy.
    /// </summary>
    public double RelativeChange(EigenPair pair, double energy) => Math.Abs(energy) / (pair.Value * FactorOf(pair));

    /// <summary>What x·(K + λ·G)·x would gain if an element lost its bubbles from the given one on.</summary>
    public double EnergyWithout(EigenPair pair, int element, int first)
    {
        int n = System.Parts[element].Size;
        Span<double> local = stackalloc double[n], top = stackalloc double[n - first];
        Gather(pair, element, local);
        System.Condensations[element].TopBubbles(local, first, top);
        double energy = VectorMath.Dot(top, top);
        var matrix = MatrixOf(geometric.Value, element);
        for (int i = 0; i < top.Length && !matrix.IsEmpty; i++)
            energy += top[i] / pair.Value * VectorMath.Dot(top, matrix[((first + i) * n + first)..]);
        return Math.Abs(energy);
    }

    private PooledValues ReduceGeometric()
    {
        PooledValues matrices = new(firstEntry[^1]);
        Parallelism.For(System.Parts.Length, Reduce, ElementLoop.LeastPerThread);
        return matrices;

        void Reduce(int part)
        {
            if (System.Parts[part].Geometric is { } matrix)
                System.Condensations[part].ReduceMatrix(matrix, MatrixOf(matrices, part));
        }
    }

    /// <summary>Empty where the part has no G.</summary>
    private Span<double> MatrixOf(PooledValues matrices, int part) =>
        new(matrices.Start + firstEntry[part], (int)(firstEntry[part + 1] - firstEntry[part]));

    /// <summary>Adds the forces on the free unknowns to the sum, and writes those on the parts' own bubbles.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MultiplyParts(
        PooledValues matrices, int from, int to, Vector256<double>[] x, Vector256<double>[] sum,
        Vector256<double>[] product)
    {
        Span<Vector256<double>> local = stackalloc Vector256<double>[largest];
        Span<Vector256<double>> forces = stackalloc Vector256<double>[largest];
        for (int i = from; i < to; i++)
        {
            var part = System.Parts[i];
            var matrix = MatrixOf(matrices, i);
            if (matrix.IsEmpty)
            {
                product.AsSpan(firstBubble[i], part.Bubbles).Clear();
                continue;
            }

            int ends = part.Connection.Count;
            part.Connection.Gather(x, local);
            x.AsSpan(firstBubble[i], part.Bubbles).CopyTo(local[ends..]);
            CondensedSystem.Multiply(matrix, local[..part.Size], forces);
            foreach (ref var force in forces[..part.Size])
                force = -force;
            part.Connection.Scatter(forces, sum);
            forces[ends..part.Size].CopyTo(product.AsSpan(firstBubble[i]));
        }
    }

    private void Gather(EigenPair pair, int index, Span<double> local)
    {
        var part = System.Parts[index];
        part.Connection.GatherFree(pair.Vector, local);
        pair.Vector.AsSpan(firstBubble[index], part.Bubbles).CopyTo(local[part.Connection.Count..]);
    }
}
