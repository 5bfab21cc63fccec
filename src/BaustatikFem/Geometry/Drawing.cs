namespace BaustatikFem;

/// <summary>
/// Regions as the user drew them, with their materials numbered. Resolves them into a <see cref="Boundary"/>.
/// </summary>
internal sealed class Drawing
{
    private const double RelativeSnap = 1e-9;
    private const double RelativeCurveDeviation = 1e-7;
    private const double Epsilon = 2.3e-16;
    private readonly IReadOnlyList<Region> regions;
    private readonly int[] materialOfRegion;
    private readonly Box bounds = Box.Empty;

    public Drawing(IReadOnlyList<Region> regions, Material? material)
    {
        this.regions = regions;
        Material?[] used = [.. regions.Select(region => region.Material ?? material)];
        int bare = Array.IndexOf(used, null);
        if (bare >= 0 && Array.Exists(used, other => other is not null))
            throw new InvalidInputException(
                $"Region {bare + 1} has no material, but others have one. Give it or the section a material.");

        // In the order of their last use, so that a higher number is the later material.
        Materials = [.. Enumerable.Reverse(used).Distinct().Reverse()];
        materialOfRegion = Array.ConvertAll(used, one => Array.IndexOf(Materials, one));
        Reference = material ?? used[0];
        foreach (var region in regions)
            bounds = bounds.With(region.Outline.Bounds);
        RequireUsableSize();
    }

    public Material?[] Materials { get; }

    /// <summary>The material that weighted values refer to.</summary>
    public Material? Reference { get; }

    public bool HasCurves =>
        regions.Any(region => region.Outline.HasCurves || region.Holes.Any(hole => hole.HasCurves));

    /// <summary>The warnings that the outlines and holes bring with them.</summary>
    public IEnumerable<AnalysisWarning> Warnings =>
        regions.SelectMany(region => region.Holes.Prepend(region.Outline)).SelectMany(loop => loop.Warnings).Distinct();

    /// <summary>How far the arcs that stand for free curves lie from them in the exact geometry.</summary>
    public double CurveDeviation => RelativeCurveDeviation * bounds.Size;

    /// <summary>The uncertainty of a coordinate as a double.</summary>
    public double Noise => Epsilon * Math.Max(
        Math.Max(Math.Abs(bounds.Min.Y), Math.Abs(bounds.Max.Y)),
        Math.Max(Math.Abs(bounds.Min.Z), Math.Abs(bounds.Max.Z)));

    public (Boundary Boundary, IReadOnlyList<AnalysisWarning> Repairs) Resolve(
        double curveDeviation, CancellationToken cancellation)
    {
        var origin = bounds.Centre.Length > 2 * bounds.Size ? bounds.Centre : default;
        double leastSnap = RelativeSnap * bounds.Size + 16 * Noise;
        // Features of just the snap's size can be joined at one end and apart at the other. A wider snap joins them
        // whole.
        for (double snap = leastSnap; ; snap *= 4)
        {
            RepairLog log = new(origin, 4 * Noise);
            Arrangement arrangement = new(snap, log, cancellation);
            AddLoops(arrangement, origin, curveDeviation, cancellation);
            if (arrangement.CutAtContacts() is not { } trouble)
            {
                Boundary boundary = new(
                    Overlay.Of(arrangement, materialOfRegion, snap, log, cancellation), origin, snap);
                if (boundary.FindContradiction() is not { } contradiction)
                    return (boundary, log.Warnings);
                trouble = contradiction;
            }

            if (snap > 200 * leastSnap)
                throw new InvalidInputException(
                    $"Too many edges nearly coincide at {log.Where(trouble)} to tell how they meet. "
                    + "Give them common vertices.");
        }
    }

    private void AddLoops(
        Arrangement arrangement, PointYZ origin, double curveDeviation, CancellationToken cancellation)
    {
        for (int r = 0; r < regions.Count; r++)
        {
            for (int hole = -1; hole < regions[r].Holes.Count; hole++)
            {
                cancellation.ThrowIfCancellationRequested();
                var loop = hole < 0 ? regions[r].Outline : regions[r].Holes[hole];
                var local = origin == default ? loop : loop.Placed(Placement.Translation(-origin));
                InputLoop input = new(r, hole, regions[r].Group);
                if (hole >= 0 && !(loop.Bounds.With(bounds).Size < 1e5 * bounds.Size))
                    throw new InvalidInputException(
                        $"Far outside the section lies {input}. Check its coordinates and their unit.");
                arrangement.Add(input, local.ToArcs(curveDeviation));
            }
        }
    }

    private void RequireUsableSize()
    {
        if (bounds.Size == 0)
            throw new InvalidInputException("The section has no area: all its vertices are one point.");
        // Iw goes with the sixth power of the size, and products of second moments with the eighth.
        Require.Between(bounds.Size, 1e-30, 1e30, "The size of the section in mm");
        if (Noise > 1e-6 * bounds.Size)
            throw new InvalidInputException(
                $"The section at {bounds.Centre} mm is too far from the origin for its size: "
                + "its coordinates have too few digits left. Move it nearer.");
    }
}
