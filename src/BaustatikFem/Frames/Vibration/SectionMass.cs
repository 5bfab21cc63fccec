namespace BaustatikFem;

/// <summary>
/// A mass that moves with a section, as a whole or per length. It is in tonnes, which go with N, mm and seconds.
/// </summary>
/// <param name="Mass">The mass.</param>
/// <param name="Across">Its place for movements across the member, measured from the centroid.</param>
/// <param name="Along">Its place for movements along the member.</param>
internal readonly record struct SectionMass(double Mass, PointYZ Across, PointYZ Along)
{
    // A density in kg/m³ times this is in t/mm³, and a mass in kg/m times the second is in t/mm.
    private const double TonnesPerCubicMillimetre = 1e-12, TonnesPerMillimetre = 1e-6;

    /// <summary>∫ρ·r² dA about its own centre.</summary>
    public double Polar { get; init; }

    /// <summary>∫ρ·y² dA, ∫ρ·z² dA and ∫ρ·y·z dA about its own centre; zero without rotary inertia.</summary>
    public (double YY, double ZZ, double YZ) Rotary { get; init; }

    /// <summary>Whether every material of the section has a density.</summary>
    public static bool IsKnown(SectionStiffness section) => section.Properties.HasSeveralMaterials
        ? section.Properties.CompositeMass is not null
        : section.Material.Density is not null;

    /// <summary>The section's own mass per length.</summary>
    public static SectionMass Of(SectionStiffness section, bool hasRotaryInertia)
    {
        var values = section.Properties;
        double mass, yy, zz, yz;
        PointYZ centre = default;
        if (values is SectionResult { CompositeMass: { } composite, Geometry: var geometry })
        {
            (mass, centre) = (composite.PerLength * TonnesPerMillimetre, composite.Centre - values.Centroid);
            (yy, zz, yz) = geometry.MassMomentsAbout(composite.Centre);
            (yy, zz, yz) =
                (yy * TonnesPerCubicMillimetre, zz * TonnesPerCubicMillimetre, yz * TonnesPerCubicMillimetre);
        }
        else
        {
            double density = section.Material.Density!.Value * TonnesPerCubicMillimetre;
            mass = density * values.Area;
            (yy, zz, yz) =
                (density * values.SecondMomentZ, density * values.SecondMomentY, density * values.ProductMoment);
        }

        return new(mass, centre, centre) { Polar = yy + zz, Rotary = hasRotaryInertia ? (yy, zz, yz) : default };
    }

    /// <summary>The displacement of a section's centroid, from u and the motion of its shear centre.</summary>
    public static Displacement OfCentroid(SectionStiffness section, double u, in SectionMotion motion)
    {
        var (v, w, twist) = motion.Value;
        return new((u, v + section.ShearCentre.Z * twist, w - section.ShearCentre.Y * twist), motion.RotationVector);
    }

    /// <summary>The product of a <see cref="Momentum"/> with a displacement.</summary>
    public static double Work(in Displacement momentum, in Displacement moved) =>
        momentum.Translation.Dot(moved.Translation) + momentum.Rotation.Dot(moved.Rotation);

    /// <summary>M·d: the momentum, and the angular momentum about the centroid, of a section that moves by d.</summary>
    public Displacement Momentum(in Displacement moved)
    {
        var (t, r) = moved;
        var p = Mass * new VectorXYZ(t.X + Along.Z * r.Y - Along.Y * r.Z, t.Y - Across.Z * r.X, t.Z + Across.Y * r.X);
        return new(p, new(
            Polar * r.X + Across.Y * p.Z - Across.Z * p.Y,
            Rotary.ZZ * r.Y - Rotary.YZ * r.Z + Along.Z * p.X,
            Rotary.YY * r.Z - Rotary.YZ * r.Y - Along.Y * p.X));
    }

    /// <summary>Subtracts a multiple of eᵢ·M·eⱼ from a matrix, since the eigenvalue problem takes −M.</summary>
    public void SubtractFrom(double[] matrix, Displacement[] functions, double weight)
    {
        int n = functions.Length;
        for (int i = 0; i < n; i++)
        {
            var momentum = Momentum(functions[i]);
            for (int j = 0; j <= i; j++)
                matrix[j * n + i] = matrix[i * n + j] -= weight * Work(momentum, functions[j]);
        }
    }
}
