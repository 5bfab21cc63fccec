namespace BaustatikFem;

/// <summary>The elastic constants of one material, in N/mm².</summary>
/// <param name="E">Young's modulus.</param>
/// <param name="Lambda">Lamé's first constant.</param>
/// <param name="Mu">The shear modulus in the plane of the section.</param>
/// <param name="G">The shear modulus along the member, which is the one that beam theory uses.</param>
internal readonly record struct PrismMaterial(double E, double Lambda, double Mu, double G)
{
    /// <summary>Lamé's constant has no finite value at ν = 0.5, and elements lock on the way there.</summary>
    private const double LargestPoissonRatio = 0.49;

    public static PrismMaterial Of(Material material)
    {
        double e = material.YoungsModulus, nu = Math.Min(material.PoissonRatio, LargestPoissonRatio);
        return new(e, e * nu / ((1 + nu) * (1 - 2 * nu)), e / (2 * (1 + nu)), material.ShearModulus);
    }
}

/// <summary>A section with its materials, and the normal stresses that forces cause in it.</summary>
internal sealed class PrismSection
{
    /// <summary>A compression below this share of the largest stress is round-off.</summary>
    private const double StressRoundOff = 1e-9;

    /// <param name="section">The section.</param>
    /// <param name="material">Takes the place of the section's material, if that has only one.</param>
    /// <exception cref="InvalidInputException">There is no material.</exception>
    public PrismSection(SectionResult section, Material? material)
    {
        Section = section;
        Material Required(Material? own) => (section.HasSeveralMaterials ? own : material ?? own) ?? section.Material
            ?? throw new InvalidInputException("Local buckling depends on E and nu. Give the section a material.");
        Materials = Array.ConvertAll(Geometry.Drawing.Materials, own => PrismMaterial.Of(Required(own)));
    }

    public SectionResult Section { get; }

    public SectionGeometry Geometry => Section.Geometry;

    /// <summary>By material number.</summary>
    public PrismMaterial[] Materials { get; }

    /// <summary>E of the material that weighted values refer to.</summary>
    public double ReferenceModulus => Materials.Max(material => material.E) / Geometry.Weights.Max();

    /// <summary>−σ at a point of the boundary's local coordinates in a material.</summary>
    public Func<PointYZ, int, double> CompressionUnder(SectionForces forces, CancellationToken cancellation)
    {
        var unit = forces.Bimoment == 0 ? null : Section.UnitStresses(cancellation);
        StressCombination stresses = new(Geometry, forces, unit?.WarpingConstant ?? 0);
        return (point, material) => -stresses.Of(unit?.At(point, material) ?? new(point, material, 0, default)).Normal;
    }

    /// <summary>The largest compressive strain in the section; 0 if nothing is compressed.</summary>
    public double LargestShortening(SectionForces forces)
    {
        var (mesh, slope) = (Section.Mesh, Geometry.BendingSlope(forces));
        double atOrigin = Geometry.ReferenceStress(default, forces), least = 0, largest = 0;
        double perWarping = forces.Bimoment == 0 ? 0 : -forces.Bimoment / Section.WarpingConstant!.Value;
        for (int node = 0; node < mesh.Nodes.Length; node++)
        {
            double stress = atOrigin + slope.Dot(mesh.Frame.ToLocal(mesh.Nodes[node]))
                + perWarping * Section.NodalWarping[node];
            (least, largest) = (Math.Min(least, stress), Math.Max(largest, stress));
        }

        return -least > StressRoundOff * largest ? -least / ReferenceModulus : 0;
    }
}
