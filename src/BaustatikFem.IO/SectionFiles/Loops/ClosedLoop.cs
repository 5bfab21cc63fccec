namespace BaustatikFem.IO;

/// <summary>How one loop lies to another that is at least as large.</summary>
internal enum LoopRelation
{
    /// <summary>Outside it, or crossing it.</summary>
    Beside,
    Inside,

    /// <summary>Inside, and running along it for a stretch.</summary>
    InsideAlongEdge,
    Same,
}

/// <summary>Strokes that follow each other and close.</summary>
internal sealed class ClosedLoop
{
    /// <summary>A contact shorter than this share of the loop's size is a touching point, not a shared edge.</summary>
    private const double ShortestSharedStretch = 0.01;

    public ClosedLoop(List<Stroke> strokes, Material? material, DrawingTolerances tolerance, Import import)
    {
        (Strokes, Material, Index) = (strokes, material, new(strokes, tolerance.Deviation, import));
        Bounds = Index.Edges.Aggregate(Box.Empty, (box, edge) => box.With(edge.Bounds));
        double signedArea = SignedArea(Index.Edges);
        (Area, Direction) = (Math.Abs(signedArea), Math.Sign(signedArea));
    }

    public List<Stroke> Strokes { get; }

    public Material? Material { get; }

    public EdgeIndex Index { get; }

    public Box Bounds { get; }

    public double Area { get; }

    /// <summary>1 if the loop runs from y toward z, and −1 if it runs the other way round.</summary>
    public int Direction { get; }

    /// <summary>2·A / perimeter, which is the width of a long strip.</summary>
    public double MeanWidth => Area == 0 ? 0 : 2 * Area / Index.Edges.Sum(edge => edge.Length);

    public PointYZ Start => Strokes[0].Start;

    public string Layer => Strokes[0].Layer;

    public static double SignedArea(IReadOnlyList<Edge> edges)
    {
        AreaIntegrals enclosed = default;
        foreach (var edge in edges)
            enclosed.Add(edge, edges[0].Start);
        return enclosed.Area;
    }

    public Outline ToOutline() => new(Strokes.Select(stroke => stroke.Piece));

    /// <summary>
    /// Cuts this loop wherever it meets the other, and finds the side on which each stretch lies. A loop that is
    /// clearly inside the other may stick out of it by the joining distance.
    /// </summary>
    public LoopRelation RelationTo(ClosedLoop other, DrawingTolerances tolerance)
    {
        var (contact, join) = (tolerance.Contact, Math.Max(tolerance.Contact, tolerance.Join));
        if (other.Bounds.Grown(join).With(Bounds) != other.Bounds.Grown(join))
            return LoopRelation.Beside;
        bool isInside = false, isClearlyInside = false, sticksOut = false, runsAlong = false, followsContact = true;
        foreach (var edge in Index.Edges)
        {
            // Away from the other loop, an edge lies on the same side as the edge before it.
            var near = other.Index.Within(edge.Bounds.Grown(join));
            if (near.Count == 0 && !followsContact)
                continue;
            followsContact = near.Count > 0;
            var cuts = Cuts(edge, near.Select(index => other.Index.Edges[index]), contact);
            foreach (var (from, to) in cuts.Zip(cuts.Skip(1)))
            {
                var middle = edge.At((from + to) / 2);
                bool isLong = (to - from) * edge.Length > ShortestSharedStretch * Bounds.Size;
                if (other.Index.Touches(middle, contact))
                {
                    runsAlong |= isLong;
                }
                else if (other.Index.Surrounds(middle))
                {
                    isInside = true;
                    isClearlyInside |= !other.Index.Touches(middle, join);
                }
                else if (new[] { edge.At(from), middle, edge.At(to) }.All(point => other.Index.Touches(point, join)))
                {
                    sticksOut = true;
                    runsAlong |= isLong;
                }
                else
                {
                    return LoopRelation.Beside;
                }
            }
        }

        if (sticksOut && !isClearlyInside)
            return LoopRelation.Beside;
        return !isInside ? LoopRelation.Same : runsAlong ? LoopRelation.InsideAlongEdge : LoopRelation.Inside;
    }

    private static List<double> Cuts(Edge edge, IEnumerable<Edge> others, double contact)
    {
        List<double> cuts = [0, 1];
        Span<double> crossings = stackalloc double[2];
        foreach (var other in others)
        {
            cuts.AddRange(crossings[..EdgeCrossings.Along(edge, other, crossings)]);
            if (edge.DistanceTo(other.Start) <= contact)
                cuts.Add(Math.Clamp(edge.ParameterOf(other.Start), 0, 1));
        }

        cuts.Sort();
        return cuts;
    }
}
