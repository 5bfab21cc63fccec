using System.Runtime.CompilerServices;

namespace BaustatikFem.Sparse;

/// <summary>
/// Turns a division of a domain into two sides into the smallest vertex separator in a band around it.
/// </summary>
internal sealed class Separator(IndexLists neighbours, Scratch scratch)
{
    private const int Left = 0, Right = 1, Cut = 2, Places = 4;

    // The band is 0.4·√(vertices in the cut) layers deep on each side, and 10 at most. A deeper band finds a smaller
    // separator but takes longer to search, and that pays more for a long cut, whose front is large.
    private const double LayersPerRootOfCut = 0.4, MostLayers = 10;

    // The band takes no more than this share of a side, so the two sides stay in balance.
    private const double LargestShareOfSide = 0.25;

    // A vertex's place plus the current offset. Vertices of other domains have lower values.
    private readonly int[] place = scratch.Filled(neighbours.Count, -1);
    private readonly int[] indexInBand = scratch.Filled(neighbours.Count, -1);
    private readonly int[] band = scratch.Integers(neighbours.Count + 1), sorted = scratch.Integers(neighbours.Count);
    private readonly VertexCut flow = new(neighbours.Count, neighbours.All.Length, scratch);
    private int offset, bandSize, leftCount;

    public void Begin() => (offset, bandSize, leftCount) = (offset + Places, 0, 0);

    /// <summary>Adds a vertex to the domain. The band grows from the left vertices that touch the right side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int v, bool isLeft, bool touchesRight)
    {
        int left = Unsafe.BitCast<bool, byte>(isLeft);
        place[v] = offset + Right - left;
        leftCount += left;
        if (touchesRight)
            band[indexInBand[v] = bandSize++] = v;
    }

    /// <summary>
    /// Sorts the domain into left side, right side and separator, and returns the sizes of the sides.
    /// </summary>
    public (int Left, int Right) Split(Span<int> domain)
    {
        GrowBand(domain.Length);
        var band = this.band.AsSpan(0, bandSize);
        BuildNetwork(band);
        flow.FindMaximumFlow();
        for (int i = 0; i < band.Length; i++)
        {
            place[band[i]] = offset + (flow.IsBeforeCut(i) ? Left : flow.IsInCut(i) ? Cut : Right);
            indexInBand[band[i]] = -1;
        }

        Span<int> next = [0, 0, 0];
        foreach (int v in domain)
            next[place[v] - offset]++;
        var (left, right) = (next[Left], next[Right]);
        (next[Left], next[Right], next[Cut]) = (0, left, left + right);
        foreach (int v in domain)
            sorted[next[place[v] - offset]++] = v;
        sorted.AsSpan(0, domain.Length).CopyTo(domain);
        return (left, right);
    }

    /// <summary>Breadth first, a few layers deep, and never so far that a side could shrink to nothing.</summary>
    private void GrowBand(int domainSize)
    {
        int layers = (int)(Math.Clamp(LayersPerRootOfCut * Math.Sqrt(bandSize), 1, MostLayers) * bandSize);
        Span<int> room =
        [
            Math.Min(layers, (int)(LargestShareOfSide * (leftCount - bandSize))),
            Math.Min(layers + bandSize / 2, (int)(LargestShareOfSide * (domainSize - leftCount))),
        ];
        for (int i = 0; i < bandSize && room[Left] + room[Right] > 0; i++)
        {
            foreach (int v in neighbours[band[i]])
            {
                int side = place[v] - offset;
                if (indexInBand[v] < 0 && side >= 0 && room[side] > 0)
                {
                    room[side]--;
                    band[indexInBand[v] = bandSize++] = v;
                }
            }
        }
    }

    private void BuildNetwork(ReadOnlySpan<int> band)
    {
        flow.Clear();
        foreach (int v in band)
        {
            bool touchesLeft = false, touchesRight = false;
            foreach (int w in neighbours[v][1..])
            {
                if (indexInBand[w] >= 0)
                    flow.AddNeighbour(indexInBand[w]);
                else
                {
                    touchesLeft |= place[w] == offset + Left;
                    touchesRight |= place[w] == offset + Right;
                }
            }

            flow.EndVertex(touchesLeft, touchesRight);
        }
    }
}
