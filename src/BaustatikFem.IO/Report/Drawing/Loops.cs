using System.Runtime.InteropServices;

namespace BaustatikFem.IO;

/// <summary>Joins directed pieces end to start.</summary>
internal static class Loops
{
    /// <summary>
    /// The closed loops of pieces that bound a region. Where loops touch, either continuation is right.
    /// </summary>
    public static IEnumerable<List<T>> Of<T>(IReadOnlyList<T> pieces, Func<T, long> start, Func<T, long> end)
    {
        // The pieces that start at one point form a linked list.
        Dictionary<long, int> firstAt = new(pieces.Count);
        var sibling = new int[pieces.Count];
        for (int i = pieces.Count - 1; i >= 0; i--)
        {
            ref int head = ref CollectionsMarshal.GetValueRefOrAddDefault(firstAt, start(pieces[i]), out bool exists);
            (sibling[i], head) = (exists ? head : -1, i);
        }

        var isUsed = new bool[pieces.Count];
        for (int first = 0; first < pieces.Count; first++)
        {
            if (isUsed[first])
                continue;
            List<T> loop = [];
            for (int next = first; next >= 0;)
            {
                isUsed[next] = true;
                loop.Add(pieces[next]);
                next = firstAt.GetValueOrDefault(end(pieces[next]), -1);
                while (next >= 0 && isUsed[next])
                    next = sibling[next];
            }

            yield return loop;
        }
    }
}
