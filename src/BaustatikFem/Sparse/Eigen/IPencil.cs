using System.Runtime.Intrinsics;

namespace BaustatikFem.Sparse.Eigen;

/// <summary>
/// The problem B·x = μ·A·x with symmetric B and positive definite A. A block holds four vectors, one in each lane.
/// Its array may be longer than the size.
/// </summary>
internal interface IPencil
{
    int Size { get; }

    /// <summary>A diagonal entry of A, to within an order of magnitude.</summary>
    double Diagonal(int unknown);

    void MultiplyA(Vector256<double>[] x, Vector256<double>[] product);

    void MultiplyB(Vector256<double>[] x, Vector256<double>[] product);

    /// <summary>Replaces x by A⁻¹·x.</summary>
    void SolveA(Vector256<double>[] x);
}
