namespace BaustatikFem;

/// <summary>How a material behaves on one piece of its law.</summary>
internal enum FibreState
{
    Elastic,
    Yielded,
    Open,
}

/// <summary>The strains and stresses in one material of a section.</summary>
public sealed class MaterialState
{
    /// <summary>
    /// A curve that bends gradually counts as yielded where its slope is below this share of the first.
    /// </summary>
    private const double YieldedSlope = 0.5;

    internal MaterialState(MaterialZone zone, StrainPlane strains)
    {
        var law = zone.Law;
        Material = zone.Material;
        (MinStrain, MaxStrain) = zone.StrainRange(strains);
        double atMin = law.At(MinStrain).Stress, atMax = law.At(MaxStrain).Stress;
        (MinStress, MaxStress) = (Math.Min(atMin, atMax), Math.Max(atMin, atMax));

        // A softening material has its largest stress inside.
        int first = law.PieceAt(MinStrain), last = law.PieceAt(MaxStrain);
        foreach (double stress in law.Stresses[first..last])
            (MinStress, MaxStress) = (Math.Min(MinStress, stress), Math.Max(MaxStress, stress));

        double AreaThatIs(FibreState state) =>
            strains != default && Enumerable.Range(first, last - first + 1).Any(piece => StateOf(law, piece) == state)
                ? zone.AreaWhere(strains, piece => StateOf(law, piece) == state)
                : 0;
        (YieldedArea, OpenArea) = (AreaThatIs(FibreState.Yielded), AreaThatIs(FibreState.Open));
    }

    /// <summary>The material.</summary>
    public Material Material { get; }

    /// <summary>Its least strain.</summary>
    public double MinStrain { get; }

    /// <summary>Its greatest strain.</summary>
    public double MaxStrain { get; }

    /// <summary>Its least σ, in N/mm².</summary>
    public double MinStress { get; }

    /// <summary>Its greatest σ, in N/mm².</summary>
    public double MaxStress { get; }

    /// <summary>The area under stress in which the curve has less than half of its first slope, in mm².</summary>
    public double YieldedArea { get; }

    /// <summary>The area that is strained but carries no stress, as in an open joint or a crack, in mm².</summary>
    public double OpenArea { get; }

    internal static FibreState StateOf(MaterialLaw law, int piece)
    {
        if (law.SlopeOf(piece) == 0 && law.Stresses[Math.Max(0, piece - 1)] == 0)
            return FibreState.Open;
        double firstSlope = piece < law.PieceAt(0) ? law.CompressionModulus : law.TensionModulus;
        return law.SlopeOf(piece) <= YieldedSlope * firstSlope ? FibreState.Yielded : FibreState.Elastic;
    }
}
