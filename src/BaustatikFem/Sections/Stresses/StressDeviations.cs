using System.Runtime.Intrinsics;

namespace BaustatikFem;

/// <summary>
/// Estimates the error of each field's stress in each element, by how far the element's own stress is from the mean of
/// all that meet at a point of its sides, or from τ·n = 0 on a free edge.
/// </summary>
internal sealed class StressDeviations
{
    /// <summary>Elements are shared among threads in blocks of this many, each about a millisecond of work.</summary>
    private const int BlockLength = 1024;

    private readonly NodalRecovery recovery;
    private readonly bool[] isInZone, isFree;

    /// <summary><paramref name="isInZone"/> tells for each sample whether it lies in a corner's circle.</summary>
    public StressDeviations(NodalRecovery recovery, bool[] isInZone, CancellationToken cancellation)
    {
        (this.recovery, this.isInZone) = (recovery, isInZone);
        var mesh = recovery.Numbers.Mesh;
        isFree = new bool[3 * mesh.ElementCount];
        foreach (int side in mesh.FreeSides)
            isFree[side] = true;

        Anywhere = new Vector256<double>[mesh.ElementCount];
        OutsideZones = new Vector256<double>[mesh.ElementCount];
        Parallelism.For((mesh.ElementCount + BlockLength - 1) / BlockLength, block =>
        {
            int end = Math.Min(mesh.ElementCount, (block + 1) * BlockLength);
            for (int element = block * BlockLength; element < end; element++)
                Estimate(element);
        }, cancellation: cancellation);
    }

    /// <summary>The largest deviation in each element.</summary>
    public Vector256<double>[] Anywhere { get; }

    /// <summary>The largest deviation in each element, outside the circles around corners.</summary>
    public Vector256<double>[] OutsideZones { get; }

    private void Estimate(int element)
    {
        var samples = recovery.Numbers.Of(element);
        int count = Math.Min(samples.Length, Lattice.FirstInside);
        Span<ShearVectors> own = stackalloc ShearVectors[count];
        Span<Vector256<double>> squares = stackalloc Vector256<double>[count];
        recovery.Evaluate(element, own);
        for (int i = 0; i < count; i++)
            squares[i] = (own[i] - recovery.Samples[samples[i]].Shear).LengthSquared;
        for (int side = 3 * element; side < 3 * element + 3; side++)
        {
            if (isFree[side])
                AddEdgeResiduals(side, own, squares);
        }

        var (anywhere, outside) = (Vector256<double>.Zero, Vector256<double>.Zero);
        for (int i = 0; i < count; i++)
        {
            anywhere = Vector256.Max(anywhere, squares[i]);
            if (!isInZone[samples[i]])
                outside = Vector256.Max(outside, squares[i]);
        }

        (Anywhere[element], OutsideZones[element]) = (Vector256.Sqrt(anywhere), Vector256.Sqrt(outside));
    }

    private void AddEdgeResiduals(int side, ReadOnlySpan<ShearVectors> own, Span<Vector256<double>> squares)
    {
        var mesh = recovery.Numbers.Mesh;
        var (start, middle, end) = mesh.NodesOfSide(side);
        PointYZ chord = mesh.Nodes[end] - mesh.Nodes[start];
        PointYZ bow = 4 * (mesh.Nodes[middle] - mesh.Nodes[start]) - 2 * chord;
        int corner = side % 3, pair = Lattice.FirstOnSides + 2 * corner;
        ReadOnlySpan<int> points = [corner, pair, TriangleBasis.FirstMidside + corner, pair + 1, (corner + 1) % 3];
        for (int quarter = 0; quarter < points.Length; quarter++)
        {
            int i = points[quarter];
            if (i >= own.Length)
                continue;
            var normal = (chord + (1 - quarter / 2.0) * bow).Left;
            var across = own[i].Dot(normal);
            squares[i] = Vector256.Max(squares[i], 1 / normal.LengthSquared * across * across);
        }
    }
}
