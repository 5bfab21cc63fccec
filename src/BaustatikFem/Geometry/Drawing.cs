namespace BaustatikFem;

/// <summary>
/// Regions as the user drew them, with their materials numbered. Resolves them into a <see cref="Boundary"/>.
/// </summary>
internal sealed class Drawing
{
    /// <summary>
    /// Points closer than this share of the size are one: far above round-off, far below any real detail.
    /// </summary>
    private const double RelativeSnap = 1e-9;

    /// <summary>Arcs follow free curves to this share of the size, well below the tolerance of any result.</summary>
    private const double RelativeCurveDeviation = 1e-7;

    /// <summary>The relative spacing of doubles, rounded up.</summary>
    private const double Epsilon = 2.3e-16;

    /// <summary>
    /// In units of a coordinate's round-off: the least snap distance, which covers the error of a computed crossing,
    /// and the widest gap that is closed without a warning.
    /// </summary>
    private const double SnapInRoundOffs = 16, SilentGapInRoundOffs = 4;

    /// <summary>Each new attempt multiplies the snap distance by 4. The fifth, at 256 times, is the last.</summary>
    private const double SnapGrowth = 4, MostSnapGrowth = 200;

    /// <summary>
    /// A section more than twice its size from the origin is computed about its centre, to keep digits.
    /// </summary>
    private const double FarFromOrigin = 2;

    /// <summary>A hole that is this many times the section's size away can only have wrong coordinates.</summary>
    private const double FarthestHole = 1e5;

    /// <summary>The coordinates must resolve this share of the size, so that six digits are left.</summary>
    private const double CoarsestResolution = 1e-6;

    private readonly IReadOnlyList<Region> regions;
    private readonly int[] materialOfRegion;
    private readonly Box bounds = Box.Empty;

    public Drawing(IReadOnlyList<Region> regions, Material? material)
    {
        this.regions = regions;
        Material?[] used = [.. regions.Select(region => region.Material ?? material)];
        int withoutMaterial = Array.IndexOf(used, null);
        if (withoutMaterial >= 0 && Array.Exists(used, other => other is not null))
            throw new InvalidInputException(
                $"Region {withoutMaterial + 1} has no material, but others have one. "
                + "Give it or the section a material.");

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

    /// <summary>The greatest distance between a free curve and the arcs that replace it in the integrals.</summary>
    public double CurveDeviation => RelativeCurveDeviation * bounds.Size;

    /// <summary>The uncertainty of a coordinate as a double.</summary>
    public double CoordinateRoundOff => Epsilon * Math.Max(
        Math.Max(Math.Abs(bounds.Min.Y), Math.Abs(bounds.Max.Y)),
        Math.Max(Math.Abs(bounds.Min.Z), Math.Abs(bounds.Max.Z)));

    public (Boundary Boundary, IReadOnlyList<AnalysisWarning> Repairs) Resolve(
        double curveDeviation, CancellationToken cancellation)
    {
        var origin = bounds.Centre.Length > FarFromOrigin * bounds.Size ? bounds.Centre : default;
        double leastSnap = RelativeSnap * bounds.Size + SnapInRoundOffs * CoordinateRoundOff;

        // Two edges that are about the snap distance apart may be joined at one end and not at the other. Then the
        // attempt is repeated with a wider snap distance, which joins them along their whole length.
        for (double snap = leastSnap; ; snap *= SnapGrowth)
        {
            RepairLog log = new(origin, SilentGapInRoundOffs * CoordinateRoundOff);
            Arrangement arrangement = new(snap, log, cancellation);
            AddLoops(arrangement, origin, curveDeviation, cancellation);
            if (arrangement.CutAtContacts() is not { } trouble)
            {
                Boundary boundary = new(
                    Overlay.Of(arrangement, materialOfRegion, snap, log, cancellation), origin, snap);
                if (boundary.FindInconsistentVertex() is not { } inconsistent)
                    return (boundary, log.Warnings);
                trouble = inconsistent;
            }

            if (snap > MostSnapGrowth * leastSnap)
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
                if (hole >= 0 && !(loop.Bounds.With(bounds).Size < FarthestHole * bounds.Size))
                    throw new InvalidInputException(
                        $"Hole {hole + 1} of region {r + 1} lies far outside the section. "
                        + "Check its coordinates and their unit.");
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
        if (CoordinateRoundOff > CoarsestResolution * bounds.Size)
            throw new InvalidInputException(
                $"The section at {bounds.Centre} mm is too far from the origin for its size: "
                + "its coordinates have too few digits left. Move it nearer.");
    }
}
