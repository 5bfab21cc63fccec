namespace BaustatikFem;

/// <summary>The strains and stresses of a section whose materials follow their stress-strain curves.</summary>
public sealed class InelasticState
{
    internal InelasticState(InelasticSection section, StrainPlane strains)
    {
        (Section, Strains) = (section, strains);
        Materials = Array.ConvertAll(section.Zones, zone => new MaterialState(zone, strains)).AsReadOnly();
    }

    /// <summary>The strain at the centroid.</summary>
    public double Strain => Strains.AtCentroid;

    /// <summary>κy = ∂ε/∂z, in 1/mm, which has the sign of My in a symmetric section.</summary>
    public double CurvatureY => Strains.Slope.Z;

    /// <summary>κz = −∂ε/∂y, in 1/mm, which has the sign of Mz in a symmetric section.</summary>
    public double CurvatureZ => 0 - Strains.Slope.Y;

    /// <summary>The line of zero strain; null if the strain is uniform.</summary>
    public NeutralAxis? NeutralAxis => Strains == default ? null : Section.NeutralAxisOf(Strains);

    /// <summary>The least strain.</summary>
    public double MinStrain => Materials.Min(material => material.MinStrain);

    /// <summary>The greatest strain. In an open joint it measures the gap.</summary>
    public double MaxStrain => Materials.Max(material => material.MaxStrain);

    /// <summary>The least σ, in N/mm²: the largest compression, if there is any.</summary>
    public double MinStress => Materials.Min(material => material.MinStress);

    /// <summary>The greatest σ, in N/mm².</summary>
    public double MaxStress => Materials.Max(material => material.MaxStress);

    /// <summary>The state of each material.</summary>
    public IReadOnlyList<MaterialState> Materials { get; }

    internal InelasticSection Section { get; }

    internal StrainPlane Strains { get; }

    /// <summary>σ at a point in the material or on an edge, in N/mm². On an interface, in the later region.</summary>
    /// <exception cref="InvalidInputException">The point lies outside the material.</exception>
    public double StressAt(PointYZ point)
    {
        var geometry = Section.Geometry;
        var law = geometry.Drawing.Materials[geometry.MaterialAt(point)]!.Law!;
        return law.At(Strains.At(point - geometry.Centroid)).Stress;
    }
}
