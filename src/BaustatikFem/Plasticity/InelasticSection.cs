namespace BaustatikFem;

/// <summary>A section whose materials all have a law of stress against strain.</summary>
internal sealed class InelasticSection
{
    /// <summary>
    /// A slope that changes the strain by less than this share across the section is no slope. The plastic neutral axis
    /// is found to about a tenth of it.
    /// </summary>
    private const double FlatSlope = 1e-5;

    private readonly LinearPieces[] stresses;

    private InelasticSection(SectionGeometry geometry, MaterialZone[] zones)
    {
        (Geometry, Zones) = (geometry, zones);
        stresses = Array.ConvertAll(zones, zone => zone.Stress);
        PeakStresses = Array.ConvertAll(
            zones, zone => LinearPieces.Blocks(zone.Law.CompressiveStrength, zone.Law.TensileStrength));
        (LeastBreak, LargestBreak) = (double.PositiveInfinity, 0);
        foreach (var zone in zones)
        {
            var law = zone.Law;
            Softens |= law.Softens;
            HasCurve |= zone.Material.Curve is not null;
            SquashLoad += zone.Area * Math.Max(law.CompressiveStrength, law.TensileStrength);
            AxialStiffness += zone.Area * law.InitialModulus;
            foreach (double strain in law.Strains)
            {
                LeastBreak = strain == 0 ? LeastBreak : Math.Min(LeastBreak, Math.Abs(strain));
                LargestBreak = Math.Max(LargestBreak, Math.Abs(strain));
            }
        }
    }

    public SectionGeometry Geometry { get; }

    public MaterialZone[] Zones { get; }

    /// <summary>For each zone, the stress blocks of its largest stresses. No state carries more than they do.</summary>
    public LinearPieces[] PeakStresses { get; }

    /// <summary>
    /// For each zone, the stress blocks of fy, or of the curve's largest stress on a side where that is less. Null if a
    /// material has no fy.
    /// </summary>
    public LinearPieces[]? YieldStresses => Array.Exists(Zones, zone => zone.Material.YieldStrength is null)
        ? null
        : Array.ConvertAll(Zones, zone => LinearPieces.Blocks(
            Math.Min(zone.Material.YieldStrength!.Value, zone.Law.CompressiveStrength),
            Math.Min(zone.Material.YieldStrength!.Value, zone.Law.TensileStrength)));

    /// <summary>False if all materials are ideally plastic.</summary>
    public bool HasCurve { get; }

    public bool Softens { get; }

    /// <summary>The sum of area times strength, which is the scale of all forces.</summary>
    public double SquashLoad { get; }

    /// <summary>EA at zero strain, with the stiffer side of each law.</summary>
    public double AxialStiffness { get; }

    /// <summary>The size of the smallest strain, other than zero, at which a law breaks.</summary>
    public double LeastBreak { get; }

    public double LargestBreak { get; }

    public static InelasticSection? Of(SectionGeometry geometry) =>
        MaterialZone.AllOf(geometry) is { } zones ? new(geometry, zones) : null;

    /// <summary>The integrals with each zone's own law, or with others in their place.</summary>
    public StressIntegrals Integrate(StrainPlane strains, LinearPieces[]? laws = null)
    {
        StressIntegrals sum = new(strains);
        for (int i = 0; i < Zones.Length; i++)
            Zones[i].Integrate(strains, (laws ?? stresses)[i], ref sum);
        return sum;
    }

    /// <summary>The largest ratio of a strain to its failure strain, and the zone that has it.</summary>
    public (double Ratio, MaterialZone Zone) NearestFailure(StrainPlane strains) =>
        LargestRatio(strains, law => (law.CompressiveFailureStrain, law.TensileFailureStrain));

    /// <summary>The largest ratio of a strain to that at which its law first breaks.</summary>
    public double ProportionalRatio(StrainPlane strains) => LargestRatio(strains, law =>
    {
        int above = law.PieceAt(0);
        return (above > 1 ? law.Strains[above - 2] : double.NegativeInfinity,
            above < law.Strains.Length ? law.Strains[above] : double.PositiveInfinity);
    }).Ratio;

    /// <summary>The line of zero strain; null for a uniform strain.</summary>
    public NeutralAxis? NeutralAxisOf(StrainPlane strains)
    {
        double steepness = strains.Slope.Length;
        if (steepness * Geometry.Boundary.Bounds.Size <= FlatSlope * Math.Abs(strains.AtCentroid))
            return null;
        var (y, z) = strains.Uphill;
        PointYZ uphill = Math.Abs(y) < FlatSlope ? (0, Math.Sign(z))
            : Math.Abs(z) < FlatSlope ? (Math.Sign(y), 0)
            : (y, z);
        return new(Geometry.Centroid - strains.AtCentroid / steepness * uphill, -uphill.Left);
    }

    private (double Ratio, MaterialZone Zone) LargestRatio(
        StrainPlane strains, Func<MaterialLaw, (double Compression, double Tension)> limitsOf)
    {
        (double Ratio, MaterialZone Zone) largest = (0, Zones[0]);
        foreach (var zone in Zones)
        {
            var (compression, tension) = limitsOf(zone.Law);
            if (double.IsInfinity(compression) && double.IsInfinity(tension))
                continue;
            var (least, greatest) = zone.StrainRange(strains);
            double ratio = Math.Max(least / compression, greatest / tension);
            largest = ratio > largest.Ratio ? (ratio, zone) : largest;
        }

        return largest;
    }
}
