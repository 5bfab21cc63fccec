using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace BaustatikFem.Sparse;

/// <summary>
/// Nested dissection (George) by coordinates. A domain is cut by the best of 24 straight lines, the cut is shortened to
/// the smallest separator near it, and both sides are eliminated before the separator. Small domains and thin ones
/// are left to minimum degree.
/// </summary>
internal sealed class NestedDissection
{
    /// <summary>With fewer vertices, the better order does not repay the time to find it.</summary>
    public const int SmallestMesh = 8000;

    /// <summary>
    /// An unknown with more elements is taken to tie nodes together, and its coordinates are not trusted.
    /// </summary>
    public const int MostElementsAtNode = 14;

    /// <summary>Minimum degree orders a domain of up to this many vertices about as well as dissection does.</summary>
    private const int LargestLeaf = 1000;

    /// <summary>A cut of no more vertices than this crosses a thin wall, which suits minimum degree.</summary>
    private const int ThinWall = 12;

    /// <summary>Lines are tried at every 22.5°, one direction in each lane of a SIMD vector.</summary>
    private const int Directions = 8;

    /// <summary>Lines go through the median of a sample of the vertices, and its 40 % and 60 % points.</summary>
    private const int SampleSize = 31, Median = SampleSize / 2, QuantileOffset = 3;

    /// <summary>Each side of a cut keeps more than an eighth of the domain, so the recursion stays shallow.</summary>
    private const int MostImbalance = 8;

    private readonly QuotientGraph graph;
    private readonly Separator separator;
    private readonly int[] points, keys;

    public NestedDissection(
        MeshSkeleton skeleton, ReadOnlySpan<double> y, ReadOnlySpan<double> z, QuotientGraph graph, Scratch scratch)
    {
        this.graph = graph;
        separator = new Separator(skeleton.Pattern.Rows, scratch);
        points = scratch.Integers(2 * Directions * skeleton.Pattern.Size);
        keys = scratch.Integers(skeleton.Pattern.Size);
        Project(skeleton, y, z);
        FindReach(skeleton.Pattern);
    }

    private static Vector256<float> Cosines =>
        Vector256.Create(1, 0.924f, 0.707f, 0.383f, 0, -0.383f, -0.707f, -0.924f);

    private static Vector256<float> Sines =>
        Vector256.Create(0, 0.383f, 0.707f, 0.924f, 1, 0.924f, 0.707f, 0.383f);

    private Span<Point> Points => MemoryMarshal.Cast<int, Point>(points.AsSpan());

    public void Dissect(Span<int> domain)
    {
        if (domain.Length <= LargestLeaf || ChooseLine(domain) is not var (direction, position))
        {
            graph.Eliminate(domain);
            return;
        }

        var points = Points;
        separator.Begin();
        foreach (int v in domain)
        {
            bool isLeft = points[v].Along[direction] < position;
            separator.Add(v, isLeft, isLeft & points[v].Reach[direction] >= position);
        }

        var (left, right) = separator.Split(domain);
        Dissect(domain[..left]);
        Dissect(domain.Slice(left, right));

        // In order along the line, so that a child's rows form long runs in its parent's front.
        var cut = domain[(left + right)..];
        var keys = this.keys.AsSpan(0, cut.Length);
        for (int i = 0; i < cut.Length; i++)
            keys[i] = points[cut[i]].Along[(direction + Directions / 2) % Directions];
        keys.Sort(cut);
        graph.Append(cut);
    }

    /// <summary>
    /// The line with the least ratio of cut vertices to the product of the sides, if a cut is worth it.
    /// </summary>
    private (int Direction, int Position)? ChooseLine(ReadOnlySpan<int> domain)
    {
        var points = Points;
        Span<Vector256<int>> sample = stackalloc Vector256<int>[SampleSize];
        for (int i = 0; i < SampleSize; i++)
        {
            // An insertion sort in each lane.
            var next = points[domain[(int)((2L * i + 1) * domain.Length / (2 * SampleSize))]].Along;
            for (int j = 0; j < i; j++)
                (sample[j], next) = (Vector256.Min(sample[j], next), Vector256.Max(sample[j], next));
            sample[i] = next;
        }

        (double Ratio, int Cut, int Direction, int Position) best = (double.PositiveInfinity, 0, 0, 0);
        foreach (int quantile in (ReadOnlySpan<int>)[Median, Median - QuantileOffset, Median + QuantileOffset])
        {
            Vector256<int> lefts = default, uncut = default;
            var line = sample[quantile];
            foreach (int v in domain)
            {
                lefts -= Vector256.LessThan(points[v].Along, line);
                uncut -= Vector256.LessThan(points[v].Reach, line);
            }

            for (int d = 0; d < Directions; d++)
            {
                int cut = lefts[d] - uncut[d], right = domain.Length - lefts[d];
                double ratio = (cut + 1.0) / uncut[d] / right;
                if (ratio < best.Ratio && Math.Min(uncut[d], right) > domain.Length / MostImbalance)
                    best = (ratio, cut, d, line[d]);
            }
        }

        return best.Cut > ThinWall ? (best.Direction, best.Position) : null;
    }

    /// <summary>Whole numbers keep every comparison consistent, whatever the coordinates are.</summary>
    private void Project(MeshSkeleton skeleton, ReadOnlySpan<double> y, ReadOnlySpan<double> z)
    {
        var unknowns = skeleton.UnknownOf;
        double originY = y[unknowns[unknowns.Length / 2]], originZ = z[unknowns[unknowns.Length / 2]], radius = 0;
        foreach (int unknown in unknowns)
        {
            double distance = Math.Abs(y[unknown] - originY) + Math.Abs(z[unknown] - originZ);
            radius = distance > radius ? distance : radius;
        }

        var points = Points;

        // Half the range of an int, so that no projection overflows.
        double scale = (1 << 30) / radius;
        for (int v = 0; v < unknowns.Length; v++)
        {
            points[v].Along = Vector256.ConvertToInt32(Cosines * (float)(scale * (y[unknowns[v]] - originY))
                + Sines * (float)(scale * (z[unknowns[v]] - originZ)));
        }

        for (int v = 0; v < unknowns.Length; v++)
        {
            if (TiesNodes(skeleton.Pattern, v) && skeleton.Pattern.Rows[v] is [_, int neighbour, ..])
                points[v].Along = points[neighbour].Along;
        }
    }

    private void FindReach(SparsePattern pattern)
    {
        var points = Points;
        for (int v = 0; v < pattern.Size; v++)
        {
            var reach = points[v].Along;
            foreach (int neighbour in pattern.Rows[v])
            {
                if (!graph.IsDense(neighbour))
                    reach = Vector256.Max(reach, points[neighbour].Along);
            }

            points[v].Reach = reach;
        }
    }

    private static bool TiesNodes(SparsePattern pattern, int v) => pattern.ElementsAt.LengthOf(v) > MostElementsAtNode;

    /// <summary>A vertex's coordinate in each direction, and the largest among it and its neighbours.</summary>
    private struct Point
    {
        public Vector256<int> Along, Reach;
    }
}
