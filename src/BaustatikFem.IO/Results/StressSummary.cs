namespace BaustatikFem.IO;

/// <summary>A stress field, read at the named points and cuts of its section.</summary>
internal sealed class StressSummary(Section section, StressField stresses, CancellationToken cancellation)
{
    public Section Section { get; } = section;

    public SectionForces Forces => Field.Forces;

    public StressField Field { get; } = stresses;

    /// <summary>The signature curve under these forces, if it was asked for.</summary>
    public SignatureCurve? Signature { get; init; }

    /// <summary>The section beyond its elastic limit, if each of its materials has fy or a curve.</summary>
    public SectionCapacity? Capacity { get; init; }

    /// <summary>The diagrams of that capacity, if they were asked for.</summary>
    public CapacityDiagrams? Diagrams { get; init; }

    public Dictionary<string, PointStress> Points { get; } =
        section.Points.ToDictionary(point => point.Key, point => StressAt(stresses, point.Value, cancellation));

    public Dictionary<string, CutStress> Cuts { get; } =
        section.Cuts.ToDictionary(cut => cut.Key, cut => new CutStress(stresses.MeanShearAcross(cut.Value)));

    /// <summary>Where N alone would cause N, My and Mz, measured from the centroid; null without N.</summary>
    public PointYZ? Eccentricity =>
        Forces.NormalForce == 0 ? null : new PointYZ(-Forces.MomentZ, Forces.MomentY) / Forces.NormalForce;

    /// <summary>The hand formulas beside the signature curve and the capacity.</summary>
    public IEnumerable<ComparisonRow> FurtherRows(SectionResult analysis, string name) =>
        [.. CapacityComparison.RowsOf(analysis, Capacity, name), .. WallComparison.RowsOf(analysis, Signature, name)];

    public static PointStress StressAt(StressField stresses, PointYZ point, CancellationToken cancellation)
    {
        if (!stresses.HasFiniteShearAt(point))
            return new(stresses.NormalStressAt(point), null);
        var state = stresses.At(point, cancellation);
        return new(state.Normal, state);
    }
}
