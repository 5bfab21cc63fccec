namespace BaustatikFem;

/// <summary>The part of a section that is of one material, over which a law of strain is integrated exactly.</summary>
internal sealed class MaterialZone
{
    // The integrands are cubic on a line. Ten points are exact up to round-off on an arc of up to 90°.
    private static readonly (double At, double Weight)[] LineRule = GaussRule.OnUnitInterval(2);
    private static readonly (double At, double Weight)[] ArcRule = GaussRule.OnUnitInterval(10);

    private readonly Edge[] lines, arcs;

    // Most arcs lie within one piece of the law, so their quadrature points are kept.
    private readonly (PointYZ Point, PointYZ Step)[][] wholeArcs;

    private MaterialZone(Material material, MaterialLaw law, BoundaryEdge[] edges)
    {
        (Material, Law, Edges, Stress) = (material, law, edges, LinearPieces.Of(law));
        lines = [.. edges.Where(edge => !edge.Shape.IsArc).Select(edge => edge.Shape)];
        arcs = [.. edges.Where(edge => edge.Shape.IsArc).Select(edge => edge.Shape)];
        wholeArcs = Array.ConvertAll(arcs, arc =>
            Array.ConvertAll(ArcRule, node => (arc.At(node.At), node.Weight * arc.Length * arc.TangentAt(node.At))));
        Area = AreaWhere(default, _ => true);
    }

    public Material Material { get; }

    public MaterialLaw Law { get; }

    /// <summary>σ(ε).</summary>
    public LinearPieces Stress { get; }

    /// <summary>The edges, measured from the section's centroid, each with this material on its left.</summary>
    public BoundaryEdge[] Edges { get; }

    public double Area { get; }

    /// <summary>The zones of a section; null unless each has a material with fy or a curve.</summary>
    public static MaterialZone[]? AllOf(SectionGeometry geometry)
    {
        if (geometry.Materials.Count == 0 || geometry.Materials.Any(material => material.Law is null))
            return null;
        return
        [
            .. geometry.Boundary.Edges
                .Select(edge => edge with { Shape = edge.Shape.Moved(-geometry.LocalCentroid) })
                .SelectMany(edge => edge.IsFree ? [edge] : new[] { edge, edge.Reversed })
                .GroupBy(edge => edge.Left).OrderBy(group => group.Key)
                .Select(group => (Material: geometry.Drawing.Materials[group.Key]!, Edges: group.ToArray()))
                .Select(zone => new MaterialZone(zone.Material, zone.Material.Law!, zone.Edges)),
        ];
    }

    /// <summary>The points with the least and the greatest strain, measured from the centroid.</summary>
    public (PointYZ Lowest, PointYZ Highest) Extremes(StrainPlane strains)
    {
        var uphill = strains.Uphill;
        PointYZ lowest = Edges[0].Shape.Start, highest = lowest;
        foreach (var edge in Edges)
        {
            var (low, high) = (edge.Shape.Farthest(-uphill), edge.Shape.Farthest(uphill));
            lowest = uphill.Dot(low - lowest) < 0 ? low : lowest;
            highest = uphill.Dot(high - highest) > 0 ? high : highest;
        }

        return (lowest, highest);
    }

    public (double Least, double Greatest) StrainRange(StrainPlane strains)
    {
        var (lowest, highest) = Extremes(strains);
        return (strains.At(lowest), strains.At(highest));
    }

    /// <summary>The area whose strain lies in certain pieces of the law.</summary>
    public double AreaWhere(StrainPlane strains, Func<int, bool> isCounted)
    {
        StressIntegrals sum = new(strains);
        Integrate(strains, LinearPieces.Of(Law, piece => (isCounted(piece) ? 1 : 0, 0)), ref sum);
        return Math.Max(0, sum.Resultant.NormalForce);
    }

    public void Integrate(StrainPlane strains, LinearPieces law, ref StressIntegrals sum)
    {
        foreach (ref readonly var line in lines.AsSpan())
            AddLine(line, strains, law, ref sum);
        double steepness = strains.Slope.Length;
        for (int i = 0; i < arcs.Length; i++)
        {
            // An arc of up to 180° stays within its rise of its chord.
            ref readonly var arc = ref arcs[i];
            double atStart = strains.At(arc.Start), atEnd = strains.At(arc.End);
            double margin = steepness * Math.Abs(arc.Bulge) * arc.Chord / 2;
            int first = law.PieceAt(Math.Min(atStart, atEnd) - margin);
            int last = law.PieceAt(Math.Max(atStart, atEnd) + margin);
            if (first < last)
            {
                AddCutArc(arc, strains, law, law.Breaks.AsSpan(first..last), ref sum);
                continue;
            }

            foreach (var (point, step) in wholeArcs[i])
                sum.Add(point, step, law.Lines[first]);
        }
    }

    private static void AddLine(in Edge line, StrainPlane strains, LinearPieces law, ref StressIntegrals sum)
    {
        double atStart = strains.At(line.Start), atEnd = strains.At(line.End), from = 0;
        int last = law.PieceAt(atEnd), way = atEnd > atStart ? 1 : -1;
        var span = line.End - line.Start;
        for (int piece = law.PieceAt(atStart); ; piece += way)
        {
            double to = piece == last ? 1 : (law.Breaks[way > 0 ? piece : piece - 1] - atStart) / (atEnd - atStart);
            foreach (var (at, weight) in LineRule)
                sum.Add(line.Start + (from + at * (to - from)) * span, weight * (to - from) * span, law.Lines[piece]);
            if (piece == last)
                return;
            from = to;
        }
    }

    private static void AddCutArc(
        in Edge arc, StrainPlane strains, LinearPieces law, ReadOnlySpan<double> breaks, ref StressIntegrals sum)
    {
        // On the arc, ε = εm + |s|·(sin(ψ + θ) − sin ψ) / κ, where θ is the angle turned from the middle and ψ is the
        // angle from the lines of equal strain to the chord. With τ = tan(θ/2), each break is a quadratic in τ.
        double along = strains.Slope.Dot(arc.Direction), across = strains.Slope.Dot(arc.Direction.Left);
        double atMiddle = strains.At(arc.Middle);
        List<double> cuts = [0, 1];
        foreach (double strain in breaks)
        {
            // (2·across − rise)·τ² + 2·along·τ − rise = 0, solved without cancellation.
            double rise = arc.Curvature * (strain - atMiddle), square = 2 * across - rise;
            double q = -(along + Math.CopySign(Math.Sqrt(along * along + square * rise), along));
            foreach (double tangent in (ReadOnlySpan<double>)[q / square, -rise / q])
            {
                if (0.5 + Math.Atan(tangent) / arc.HalfAngle is > 0 and < 1 and var t)
                    cuts.Add(t);
            }
        }

        cuts.Sort();
        for (int i = 1; i < cuts.Count; i++)
        {
            // The piece is judged by three points together, since the arc may touch a break at one of them.
            double from = cuts[i - 1], width = cuts[i] - from;
            var mean = (arc.At(from) + arc.At(from + width / 2) + arc.At(cuts[i])) / 3;
            var line = law.Lines[law.PieceAt(strains.At(mean))];
            foreach (var (at, weight) in ArcRule)
            {
                double t = from + at * width;
                sum.Add(arc.At(t), weight * width * arc.Length * arc.TangentAt(t), line);
            }
        }
    }
}
