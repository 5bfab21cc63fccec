namespace BaustatikFem;

/// <summary>
/// Counts the separate parts of a section, and warns of narrow gaps and of contacts at a single point.
/// </summary>
internal sealed class Connectivity
{
    private readonly Boundary boundary;
    private readonly List<List<int>> loops;

    public Connectivity(Boundary boundary)
    {
        (this.boundary, loops) = (boundary, boundary.FreeLoops());
        PartCount = loops.Count(IsOuter);
    }

    public int PartCount { get; }

    public IEnumerable<AnalysisWarning> Warnings(double meanWall, CancellationToken cancellation)
    {
        if (NarrowGaps.Find(boundary, loops, meanWall, cancellation) is { } gap)
            yield return gap;
        if (PartCount > 1)
        {
            yield return new("disconnected",
                $"The section is in {PartCount} separate parts; contact at a point joins nothing. "
                + "The torsion constant is the sum over the parts, and there is no shear centre, Iw or shear area. "
                + "A, Iy and Iz assume that the parts act together.");
        }
        else if (Array.FindIndex(boundary.Fans, IsPointContact) is >= 0 and var vertex)
        {
            yield return new("point-contact",
                $"The material touches itself only at the point {boundary.Vertices[vertex] + boundary.Origin} mm, "
                + "which carries no shear. If it is joined there, give the joint a width.");
        }
    }

    private bool IsOuter(List<int> loop)
    {
        AreaIntegrals enclosed = default;
        foreach (int edge in loop)
            enclosed.Add(boundary.Edges[edge].Shape, boundary.Edges[loop[0]].Shape.Start);
        return enclosed.Area > 0;
    }

    /// <summary>More than two free edges meet at a vertex where the material touches itself.</summary>
    private bool IsPointContact(int[] fan) => fan.Count(half => boundary.Edges[half / 2].IsFree) > 2;
}
