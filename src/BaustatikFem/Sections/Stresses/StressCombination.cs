using System.Runtime.Intrinsics;

namespace BaustatikFem;

/// <summary>Turns what unit forces cause into the stresses of one set of forces.</summary>
internal sealed class StressCombination(SectionGeometry geometry, SectionForces forces, double warpingConstant)
{
    private readonly PointYZ slope = geometry.BendingSlope(forces);
    private readonly double atOrigin = geometry.ReferenceStress(default, forces);
    private readonly double perWarping = forces.Bimoment == 0 ? 0 : -forces.Bimoment / warpingConstant;

    /// <summary>The factors of the four shear fields.</summary>
    public Vector256<double> Factors { get; } = FactorsOf(forces);

    /// <summary>The factors of 1, y, z and ω in σ of the reference material.</summary>
    public Vector256<double> NormalFactors => Vector256.Create(atOrigin, slope.Y, slope.Z, perWarping);

    public static Vector256<double> FactorsOf(SectionForces forces) => ShearVectors.Lanes(
        torsion: forces.Torque - forces.WarpingTorque,
        flexureY: forces.ShearY,
        flexureZ: forces.ShearZ,
        warping: forces.WarpingTorque);

    /// <summary>The direction in which σ grows, without a bimoment.</summary>
    public PointYZ Slope => slope;

    /// <summary>σ = e·(N/A + slope·r − B·ω/Iw).</summary>
    public double NormalAt(PointYZ point, int material, double warping) =>
        geometry.Weights[material] * (atOrigin + slope.Dot(point) + perWarping * warping);

    public StressState Of(in UnitSample sample)
    {
        var (shearY, shearZ) = sample.Shear.Combined(Factors);

        // Adding 0 turns −0 into 0, which would otherwise be printed with its sign.
        return new(NormalAt(sample.Point, sample.Material, sample.Warping), shearY + 0, shearZ + 0);
    }
}
