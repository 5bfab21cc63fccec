namespace BaustatikFem;

/// <summary>A strip as seen from the joint at one of its ends.</summary>
/// <param name="End">2·s for the start of strip s, and 2·s + 1 for its end.</param>
/// <param name="Midline">It runs toward the joint, so that parameters above 1 lie within the joint.</param>
/// <param name="Thickness">That of the strip.</param>
internal readonly record struct Arm(int End, Edge Midline, double Thickness);

/// <summary>What is left of a section between its strips: a junction, a corner or a free end.</summary>
/// <param name="Arms">The strips that end here, in order from y toward z.</param>
/// <param name="Boundary">The faces of the joint and the ends of the strips, with the joint on their left.</param>
internal sealed record Joint(Arm[] Arms, Edge[] Boundary)
{
    /// <summary>
    /// A run of strips must be longer than it is thick. Otherwise it is a view along a wall, as from tip to tip of a
    /// flange. The margin keeps a square from being a wall in both directions.
    /// </summary>
    private const double ShortestRun = 1.05;

    /// <summary>
    /// Strips form a run if their gap is below this share of the thickness, and they are about as thick.
    /// </summary>
    private const double GapInRun = 0.5, ThicknessRatioInRun = 1.3;

    public AreaIntegrals Integrals
    {
        get
        {
            AreaIntegrals sum = default;
            foreach (var edge in Boundary)
                sum.Add(edge, Arms[0].Midline.End);
            return sum;
        }
    }

    /// <summary>The strips that belong to walls.</summary>
    public static Strip[] InLongRuns(IReadOnlyList<Strip> strips, Faces faces)
    {
        var neighbours = Neighbours(strips, faces);
        int Continuation(int end)
        {
            var (arm, next) = (ArmAt(strips, end), ArmAt(strips, neighbours[end].End));
            double thinner = Math.Min(arm.Thickness, next.Thickness);
            bool continues = neighbours[next.End].End == end
                && (next.Midline.End - arm.Midline.End).Length < GapInRun * thinner
                && Math.Max(arm.Thickness, next.Thickness) < ThicknessRatioInRun * thinner;
            return continues ? next.End : -1;
        }

        var (kept, seen) = (new List<Strip>(), new bool[strips.Count]);
        for (int first = 0; first < strips.Count; first++)
        {
            if (seen[first])
                continue;
            seen[first] = true;
            List<Strip> run = [strips[first]];
            foreach (int start in new[] { 2 * first, 2 * first + 1 })
            {
                for (int end = Continuation(start); end >= 0 && !seen[end / 2]; end = Continuation(end ^ 1))
                {
                    seen[end / 2] = true;
                    run.Add(strips[end / 2]);
                }
            }

            if (run.Sum(strip => strip.Midline.Length / strip.Thickness) > ShortestRun)
                kept.AddRange(run);
        }

        return [.. kept];
    }

    /// <summary>
    /// Walks around each joint: along the boundary from the end of one strip to the next, across that strip, and on.
    /// </summary>
    public static IEnumerable<Joint> Between(IReadOnlyList<Strip> strips, Faces faces)
    {
        var neighbours = Neighbours(strips, faces);
        var seen = new bool[neighbours.Length];
        for (int first = 0; first < seen.Length; first++)
        {
            var (arms, boundary) = (new List<Arm>(), new List<Edge>());
            for (int end = first; !seen[end]; end = neighbours[end].End)
            {
                seen[end] = true;
                var (arriving, leaving) = (SideTo(strips, end), SideTo(strips, end ^ 1));
                var next = SideTo(strips, neighbours[end].End ^ 1);
                arms.Add(ArmAt(strips, end));
                boundary.Add(new(faces[leaving.Face].At(leaving.From), faces[arriving.Face].At(arriving.To)));
                boundary.AddRange(
                    faces.Between((arriving.Face, arriving.To), (next.Face, next.From), neighbours[end].GoesRound));
            }

            if (arms.Count > 0)
                yield return new([.. arms], [.. boundary]);
        }
    }

    /// <summary>For each end of a strip, the end that the boundary reaches next.</summary>
    private static (int End, bool GoesRound)[] Neighbours(IReadOnlyList<Strip> strips, Faces faces)
    {
        var neighbours = new (int, bool)[2 * strips.Count];
        var loops = Enumerable.Range(0, neighbours.Length)
            .OrderBy(end => SideTo(strips, end).Face).ThenBy(end => SideTo(strips, end).From)
            .GroupBy(end => faces.LoopOf(SideTo(strips, end).Face), (_, ends) => ends.ToArray());
        foreach (int[] ends in loops)
        {
            for (int i = 0; i < ends.Length; i++)
                neighbours[ends[i]] = (ends[(i + 1) % ends.Length] ^ 1, i == ends.Length - 1);
        }

        return neighbours;
    }

    /// <summary>The side of a strip along which the boundary runs toward an end.</summary>
    private static FaceSpan SideTo(IReadOnlyList<Strip> strips, int end) =>
        end % 2 == 1 ? strips[end / 2].Right : strips[end / 2].Left;

    private static Arm ArmAt(IReadOnlyList<Strip> strips, int end) =>
        new(end, end % 2 == 1 ? strips[end / 2].Midline : strips[end / 2].Midline.Reversed, strips[end / 2].Thickness);
}
