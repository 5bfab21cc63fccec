namespace BaustatikFem;

/// <summary>
/// Finds the strips of a section. From points along each face it looks straight into the material. Where it sees a face
/// that is about parallel, the two enclose a strip, whose ends are then found by bisection.
/// </summary>
internal sealed class StripSearch(Faces faces, double meanWall)
{
    /// <summary>The faces of a wall diverge by 15° at most. The steepest rolled flanges have 9.5°.</summary>
    private const double LargestTaper = 15 * Math.PI / 180;

    /// <summary>Faces within 3° of each other are parallel, allowing for rounded coordinates.</summary>
    private const double Parallel = 3 * Math.PI / 180;

    /// <summary>
    /// Lengths in thicknesses. Any shorter strip is a sliver, a shorter tapered one is a chamfer or the chord of a
    /// fillet, and a shorter one whose taper changes is the start of a fillet.
    /// </summary>
    private const double ShortestStrip = 0.1, ShortestTapered = 1.5, ShortestFlared = 3;

    /// <summary>A curved strip is halved where its thickness varies by this ratio, as in an eccentric tube.</summary>
    private const double ThicknessRatio = 1.1;

    /// <summary>It is also halved where its middle is this share of the thickness away from a circular arc.</summary>
    private const double OffArc = 0.02;

    /// <summary>
    /// The outer face of a bend has t·κ ≤ 1, and the round end of a wall has t·κ = 2. This lies between them.
    /// </summary>
    private const double RoundEnd = 1.5;

    /// <summary>A strip below this share of the mean wall is a flaw of the drawing, such as a needle.</summary>
    private const double Hairline = 1e-3;

    /// <summary>The faces are looked at once in each wall thickness, within these limits.</summary>
    private const int FewestSamples = 4, MostSamples = 128;

    /// <summary>The ends of strips are found to this share of their face.</summary>
    private const double Precision = 1e-9;

    /// <summary>This limits the work where round-off makes the face that is seen flicker.</summary>
    private const int MostChangesOnFace = 4096;

    private const int None = -1;

    public List<Strip> Run(CancellationToken cancellation)
    {
        List<Strip> strips = [];
        for (int face = 0; face < faces.Count; face++)
        {
            cancellation.ThrowIfCancellationRequested();

            // Each strip is seen from both its faces, and is kept from the one with the lower number.
            foreach (var (span, opposite) in Spans(face).Where(found => found.Opposite > face))
            {
                if (IsWall(span, opposite))
                    strips.AddRange(Strips(span, opposite));
            }
        }

        return strips;
    }

    /// <summary>Divides a face into the stretches that have one face opposite, or none.</summary>
    private List<(FaceSpan Span, int Opposite)> Spans(int face)
    {
        List<(FaceSpan, int)> spans = [];
        int count = (int)Math.Clamp(faces[face].Length / meanWall, FewestSamples, MostSamples);
        var (start, known, opposite) = (Precision, Precision, Opposite(face, Precision));
        for (int i = 1; i <= count; i++)
        {
            double sample = Math.Min((double)i / count, 1 - Precision);
            for (int seen = Opposite(face, sample); opposite != seen && spans.Count < MostChangesOnFace;)
            {
                double beyond = sample;
                while (beyond - known > Precision)
                {
                    double middle = (known + beyond) / 2;
                    (known, beyond) = Opposite(face, middle) == opposite ? (middle, beyond) : (known, middle);
                }

                spans.Add((new(face, start, known), opposite));
                (start, known, opposite) = (beyond, beyond, Opposite(face, beyond));
            }

            known = sample;
        }

        return spans.Count < MostChangesOnFace ? [.. spans, (new(face, start, known), opposite)] : [];
    }

    private int Opposite(int face, double at)
    {
        int hit = faces.HitBy(faces[face].At(at), faces[face].TangentAt(at).Left);
        if (hit == None || hit == face)
            return None;
        var line = Across(face, at, hit);
        bool isRoundEnd = line.Thickness * Math.Max(faces[face].Curvature, faces[hit].Curvature) > RoundEnd;
        return line.OnOpposite is >= 0 and <= 1 && Math.Abs(line.Taper) <= LargestTaper && !isRoundEnd ? hit : None;
    }

    /// <summary>
    /// The line between the two points at which a circle touches both faces. From the point p with the inward normal n,
    /// its radius is r = −F(p) / (1 + ∇F·n), where F is the level function of the opposite face.
    /// </summary>
    private CrossLine Across(int face, double at, int opposite)
    {
        var (point, tangent, other) = (faces[face].At(at), faces[face].TangentAt(at), faces[opposite]);
        double radius = -other.Level(point) / (1 + other.LevelGradient(point).Dot(tangent.Left));
        double onOpposite = other.ParameterOf(point + radius * tangent.Left);
        var (contact, along) = (other.At(onOpposite), -other.TangentAt(onOpposite));
        double taper = Math.Atan2(tangent.Cross(along), tangent.Dot(along));
        return new(0.5 * (point + contact), (contact - point).Length, onOpposite, taper);
    }

    private bool IsWall(FaceSpan span, int opposite)
    {
        var (start, end) = (Across(span.Face, span.From, opposite), Across(span.Face, span.To, opposite));
        double length = (end.Middle - start.Middle).Length / Math.Min(start.Thickness, end.Thickness);
        bool isHairline = !(Math.Max(start.Thickness, end.Thickness) > Hairline * meanWall);
        return !isHairline && length > (Math.Abs(end.Taper - start.Taper) > Parallel ? ShortestFlared
            : Math.Abs(start.Taper + end.Taper) / 2 > Parallel ? ShortestTapered
            : ShortestStrip);
    }

    private IEnumerable<Strip> Strips(FaceSpan span, int opposite)
    {
        CrossLine[] lines = [.. Enumerable.Range(0, 5)
            .Select(i => Across(span.Face, double.Lerp(span.From, span.To, i / 4.0), opposite))];
        var (start, middle, end) = (lines[0], lines[2], lines[4]);
        bool isCurved = faces[span.Face].IsArc || faces[opposite].IsArc;
        var midline = isCurved ? Edge.Through(start.Middle, middle.Middle, end.Middle) : new(start.Middle, end.Middle);
        double thickness = (start.Thickness + 4 * middle.Thickness + end.Thickness) / 6;
        bool varies = lines.Max(line => line.Thickness) > ThicknessRatio * lines.Min(line => line.Thickness)
            || lines.Any(line => midline.DistanceTo(line.Middle) > OffArc * thickness);
        if (!isCurved || !varies || !(midline.Length > Math.Max(thickness, meanWall)))
            return [new(span, new(opposite, end.OnOpposite, start.OnOpposite), midline, thickness)];
        double half = (span.From + span.To) / 2;
        return [.. Strips(span with { To = half }, opposite), .. Strips(span with { From = half }, opposite)];
    }

    /// <summary>
    /// A line across a strip, the parameter at which it meets the opposite face, and the faces' angle.
    /// </summary>
    private readonly record struct CrossLine(PointYZ Middle, double Thickness, double OnOpposite, double Taper);
}
