namespace BaustatikFem;

/// <summary>Turns plates as users give them into pieces that meet only at their ends.</summary>
internal sealed class PlateJoiner
{
    /// <summary>Every plate is compared with every other, so these limits bound the time.</summary>
    private const int MaxPlates = 1000, MaxPieces = 4000;

    /// <summary>Points that are closer than this share of the model's size are the same point.</summary>
    private const double RelativeTolerance = 1e-9;

    /// <summary>Coordinates are uncertain by this share of their value, about 50 times the machine precision.</summary>
    private const double CoordinateRoundOff = 1e-14;

    private readonly Plate[] plates;
    private readonly double tolerance;

    /// <summary>For each pair of nodes that a piece joins, the plate from which the piece was cut.</summary>
    private readonly Dictionary<(int, int), int> plateBetween = [];

    public PlateJoiner(IEnumerable<Plate> given)
    {
        plates = [.. given.Take(MaxPlates + 1)];
        if (plates.Length is 0 or > MaxPlates)
            throw new InvalidInputException($"A midline model needs between 1 and {MaxPlates} plates.");
        for (int i = 0; i < plates.Length; i++)
        {
            plates[i].From.RequireFinite($"The start of plate {i + 1}");
            plates[i].To.RequireFinite($"The end of plate {i + 1}");
            Require.Positive(plates[i].Thickness, $"The thickness of plate {i + 1}");
        }

        PointYZ[] ends = [.. plates.SelectMany(plate => new[] { plate.From, plate.To })];
        double size = ends.Max(end => (end - ends[0]).Length), distanceFromOrigin = ends.Max(end => end.Length);
        tolerance = RelativeTolerance * size + CoordinateRoundOff * distanceFromOrigin;
        Require.Finite(tolerance, "The size of the midline model");
        if (Array.FindIndex(plates, plate => plate.Length <= 2 * tolerance) is >= 0 and var empty)
            throw new InvalidInputException($"Plate {empty + 1} has no length: it ends where it starts. Remove it.");

        // Two passes are needed at a corner, where one plate may reach the other only after that one was extended.
        BringEndsToMidlines();
        BringEndsToMidlines();
        for (int i = 0; i < plates.Length; i++)
            Split(i);
    }

    public List<PointYZ> Nodes { get; } = [];

    public List<(int Start, int End, double Thickness)> Pieces { get; } = [];

    private void BringEndsToMidlines()
    {
        for (int i = 0; i < plates.Length; i++)
        {
            plates[i] = plates[i] with { From = JoinedEnd(i, plates[i].From, plates[i].To) };
            plates[i] = plates[i] with { To = JoinedEnd(i, plates[i].To, plates[i].From) };
        }
    }

    /// <summary>
    /// An end that lies within the thickness of another plate moves along its own plate to the nearest such midline.
    /// Any other end stays where it is.
    /// </summary>
    private PointYZ JoinedEnd(int index, PointYZ end, PointYZ farEnd)
    {
        var (plate, joined, shortestMove) = (plates[index], end, double.PositiveInfinity);
        foreach (var other in plates.Where((_, i) => i != index))
        {
            if (other.DistanceTo(end) <= tolerance)
                return end;
            bool isWithinThickness = other.DistanceTo(end) <= other.Thickness / 2 + tolerance;
            if (!isWithinThickness || plate.LineCrossing(other) is not { } crossing)
                continue;
            double move = (crossing - end).Length;
            bool keepsDirection = (crossing - farEnd).Dot((end - farEnd).Unit) > 2 * tolerance;
            if (keepsDirection && move < shortestMove && other.DistanceTo(crossing) <= tolerance)
                (joined, shortestMove) = (crossing, move);
        }
        return joined;
    }

    /// <summary>Cuts a plate into pieces wherever another plate ends on it or crosses it.</summary>
    private void Split(int index)
    {
        var plate = plates[index];
        var points = plates.Where((_, i) => i != index)
            .SelectMany(other => MeetingPoints(plate, other))
            .Where(point => plate.DistanceTo(point) <= tolerance)
            .OrderBy(point => plate.Locate(point).Along);
        int[] stations = [.. points.Prepend(plate.From).Append(plate.To).Select(NodeAt).Distinct()];
        for (int k = 1; k < stations.Length; k++)
            AddPiece(index, stations[k - 1], stations[k]);
    }

    private PointYZ[] MeetingPoints(Plate plate, Plate other)
    {
        if (plate.DistanceTo(other.From) <= tolerance || plate.DistanceTo(other.To) <= tolerance)
            return [other.From, other.To];
        if (other.DistanceTo(plate.From) <= tolerance || other.DistanceTo(plate.To) <= tolerance)
            return [];
        return plate.LineCrossing(other) is { } crossing && other.DistanceTo(crossing) <= tolerance ? [crossing] : [];
    }

    private void AddPiece(int index, int start, int end)
    {
        var key = (Math.Min(start, end), Math.Max(start, end));
        if (!plateBetween.TryAdd(key, index))
        {
            throw new InvalidInputException(
                $"Plates {plateBetween[key] + 1} and {index + 1} lie on each other from " +
                $"{Nodes[start]} to {Nodes[end]}. Give that stretch once, with its whole thickness.");
        }
        if (Pieces.Count == MaxPieces)
            throw new InvalidInputException($"The plates cut each other into more than {MaxPieces} pieces. Use fewer.");
        Pieces.Add((start, end, plates[index].Thickness));
    }

    private int NodeAt(PointYZ point)
    {
        int node = Nodes.FindIndex(known => (known - point).Length <= tolerance);
        if (node < 0)
            Nodes.Add(point);
        return node < 0 ? Nodes.Count - 1 : node;
    }
}
