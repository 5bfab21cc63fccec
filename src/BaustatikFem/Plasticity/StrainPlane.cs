namespace BaustatikFem;

/// <summary>The strains of a section that stays plane: ε = ε₀ + s·r, with r measured from the centroid.</summary>
/// <param name="AtCentroid">ε₀.</param>
/// <param name="Slope">s, which is (−κz, κy).</param>
internal readonly record struct StrainPlane(double AtCentroid, PointYZ Slope)
{
    /// <summary>The unit vector along which the strain rises. For a uniform strain any would serve.</summary>
    public PointYZ Uphill => Slope.Length > 0 ? Slope.Unit : new(0, 1);

    public static StrainPlane operator +(StrainPlane a, StrainPlane b) =>
        new(a.AtCentroid + b.AtCentroid, a.Slope + b.Slope);

    public static StrainPlane operator *(double factor, StrainPlane a) => new(factor * a.AtCentroid, factor * a.Slope);

    public double At(PointYZ fromCentroid) => AtCentroid + Slope.Dot(fromCentroid);
}

/// <summary>The resultant of normal stresses: N = ∫σ dA, and ∫σ·r dA about the centroid, which is (−Mz, My).</summary>
internal readonly record struct StressResultant(double NormalForce, PointYZ FirstMoment)
{
    public SectionForces Forces =>
        new() { NormalForce = NormalForce + 0, MomentY = FirstMoment.Z + 0, MomentZ = 0 - FirstMoment.Y };

    public static StressResultant operator +(StressResultant a, StressResultant b) =>
        new(a.NormalForce + b.NormalForce, a.FirstMoment + b.FirstMoment);

    public static StressResultant operator *(double factor, StressResultant a) =>
        new(factor * a.NormalForce, factor * a.FirstMoment);

    public static StressResultant Of(SectionForces forces) =>
        new(forces.NormalForce, (-forces.MomentZ, forces.MomentY));

    /// <summary>∫σ·ε dA.</summary>
    public double WorkOn(StrainPlane strains) => NormalForce * strains.AtCentroid + FirstMoment.Dot(strains.Slope);
}
