namespace BaustatikFem;

/// <summary>
/// Gives the plates of a midline model their thickness. Around a node, the faces of neighbouring plates run on until
/// they meet in a mitre. Where that point would lie far off, the plates end square and a bevel fills the gap. Left and
/// right are as seen from the node, looking along the plate.
/// </summary>
internal sealed class PlateRegions
{
    /// <summary>The longest mitre, in thicknesses. Equal plates reach it when they meet at 28°.</summary>
    private const double MitreLimit = 2;

    /// <summary>Faces that start closer than this share of the thickness continue each other in line.</summary>
    private const double SamePointTolerance = 1e-9;

    /// <summary>A face that is shorter than this share of its plate would be a sliver, and counts as gone.</summary>
    private const double ShortestFace = 1e-6;

    private const int LeftSide = 1, RightSide = -1;

    private readonly MidlineModel model;

    /// <summary>The next plate around the node, from y toward z, and the one before.</summary>
    private readonly Dictionary<Spoke, Spoke> next = [], previous = [];

    /// <summary>Where the left face of a plate meets the right face of the next one.</summary>
    private readonly Dictionary<Spoke, PointYZ> mitres = [];

    private PlateRegions(MidlineModel model)
    {
        this.model = model;
        foreach (var spokes in model.Spokes.Where(spokes => spokes.Length > 1))
        {
            for (int i = 0; i < spokes.Length; i++)
            {
                var (spoke, neighbour) = (spokes[i], spokes[(i + 1) % spokes.Length]);
                (next[spoke], previous[neighbour]) = (neighbour, spoke);
                if (Mitre(spoke, neighbour) is { } mitre)
                    mitres[spoke] = mitre;
            }
        }

        // On a short plate, the mitres at its two ends may overlap. Those joints get bevels instead.
        while (next.Keys.Where(RemovesWholeFace).ToList() is { Count: > 0 } tooLong)
            tooLong.ForEach(spoke => mitres.Remove(spoke));
    }

    public static Region[] Of(MidlineModel model)
    {
        var regions = new PlateRegions(model);
        return [.. Enumerable.Range(0, model.Plates.Count).Select(regions.RegionOf)];
    }

    private Region RegionOf(int plate)
    {
        Spoke fromStart = new(plate, 1);
        var corners = CornersAt(fromStart).Concat(CornersAt(fromStart.Reversed));
        return new(new Outline(corners.Select(corner => new Vertex(corner.Y, corner.Z)))) { Group = model };
    }

    /// <summary>The corners at one end of a plate, from its left face to its right face.</summary>
    private IEnumerable<PointYZ> CornersAt(Spoke spoke)
    {
        yield return LeftCorner(spoke);
        if (next.TryGetValue(spoke, out var neighbour))
        {
            bool isOuterCorner = Sine(spoke, neighbour) < -Plate.ParallelSine;
            if (isOuterCorner && !mitres.ContainsKey(spoke))
                yield return Face(neighbour, RightSide).From;
            yield return model.Nodes[model.NodeOf(spoke)];
        }
        yield return RightCorner(spoke);
    }

    private PointYZ LeftCorner(Spoke spoke) =>
        mitres.TryGetValue(spoke, out var mitre) ? mitre : Face(spoke, LeftSide).From;

    private PointYZ RightCorner(Spoke spoke) =>
        previous.TryGetValue(spoke, out var before) && mitres.TryGetValue(before, out var mitre)
            ? mitre
            : Face(spoke, RightSide).From;

    private PointYZ? Mitre(Spoke spoke, Spoke neighbour)
    {
        var (left, right) = (Face(spoke, LeftSide), Face(neighbour, RightSide));
        if ((left.From - right.From).Length <= SamePointTolerance * left.Thickness)
            return left.From;
        if (left.LineCrossing(right) is not { } mitre)
            return null;
        bool isAcuteInnerCorner = Sine(spoke, neighbour) > 0 && left.Direction.Dot(right.Direction) > 0;
        double length = Math.Max((mitre - left.From).Length, (mitre - right.From).Length);
        return isAcuteInnerCorner || length <= MitreLimit * Math.Max(left.Thickness, right.Thickness) ? mitre : null;
    }

    /// <summary>Whether a mitre shortens a face of one of its two plates so much that nothing of it is left.</summary>
    private bool RemovesWholeFace(Spoke spoke)
    {
        if (!mitres.TryGetValue(spoke, out var mitre))
            return false;
        var neighbour = next[spoke];
        return ReachesFarCorner(spoke, mitre, RightCorner(spoke.Reversed))
            || ReachesFarCorner(neighbour, mitre, LeftCorner(neighbour.Reversed));
    }

    private bool ReachesFarCorner(Spoke spoke, PointYZ mitre, PointYZ farCorner)
    {
        double margin = ShortestFace * model.Plates[spoke.Plate].Length;
        var direction = model.DirectionOf(spoke);
        bool shortens = direction.Dot(mitre - model.Nodes[model.NodeOf(spoke)]) > margin;
        return shortens && direction.Dot(farCorner - mitre) < margin;
    }

    private double Sine(Spoke spoke, Spoke neighbour) => model.DirectionOf(spoke).Cross(model.DirectionOf(neighbour));

    /// <summary>The left or right face that a plate would have with square ends, starting at the node.</summary>
    private Plate Face(Spoke spoke, int side)
    {
        double thickness = model.Plates[spoke.Plate].Thickness;
        var offset = side * thickness / 2 * model.DirectionOf(spoke).Left;
        var (near, far) = (model.Nodes[model.NodeOf(spoke)], model.Nodes[model.NodeOf(spoke.Reversed)]);
        return new(near + offset, far + offset, thickness);
    }
}
