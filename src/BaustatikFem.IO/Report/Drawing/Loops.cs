namespace BaustatikFem.IO;

/// <summary>Joins directed pieces end to start.</summary>
internal static class Loops
{
    /// <summary>
    /// The closed loops of pieces that bound a region. Where loops touch, either continuation is right.
    /// </summary>
    public static IEnumerable<List<T>> Of<T>(IReadOnlyList<T> pieces, Func<T, long> start, Func<T, long> end)
    {
        var starting = Enumerable.Range(0, pieces.Count).ToLookup(i => start(pieces[i]));
        var isUsed = new bool[pieces.Count];
        for (int first = 0; first < pieces.Count; first++)
        {
            List<T> loop = [];
            int next = first;
            while (next >= 0 && !isUsed[next])
            {
                isUsed[next] = true;
                loop.Add(pieces[next]);
                next = starting[end(pieces[next])].FirstOrDefault(candidate => !isUsed[candidate], -1);
            }

            if (loop.Count > 0)
                yield return loop;
        }
    }
}
