namespace BaustatikFem;

/// <summary>
/// The resultant and the tangent stiffness of a section under a strain plane, summed along the boundary. With u uphill
/// and v along the lines of equal strain, Green's theorem gives ∫f(u)·vᵏ dA = −∮f(u)·vᵏ⁺¹ / (k + 1) du. The lines on
/// which the law breaks have du = 0, so they add nothing and are never constructed.
/// </summary>
internal struct StressIntegrals(StrainPlane strains)
{
    private readonly PointYZ uphill = strains.Uphill;

    // ∫σ·(1, u, v) dA
    private double force, forceU, forceV;

    // ∫Et·(1, u, v, u², u·v, v²) dA
    private double stiffness, stiffnessU, stiffnessV, stiffnessUU, stiffnessUV, stiffnessVV;

    public readonly StressResultant Resultant => new(force, forceU * uphill + forceV * uphill.Left);

    /// <summary>Adds a quadrature point of the boundary, which has the material on its left.</summary>
    /// <param name="point">Its place, from the centroid.</param>
    /// <param name="step">The tangent times the length that the point stands for.</param>
    /// <param name="line">The piece of the law that holds there.</param>
    public void Add(PointYZ point, PointYZ step, (double Intercept, double Slope) line)
    {
        double u = uphill.Dot(point), v = uphill.Cross(point), strip = -v * uphill.Dot(step);
        double stripForce = strip * (line.Intercept + line.Slope * strains.At(point));
        force += stripForce;
        forceU += stripForce * u;
        forceV += stripForce * v / 2;

        double stripStiffness = strip * line.Slope;
        stiffness += stripStiffness;
        stiffnessU += stripStiffness * u;
        stiffnessV += stripStiffness * v / 2;
        stiffnessUU += stripStiffness * u * u;
        stiffnessUV += stripStiffness * u * v / 2;
        stiffnessVV += stripStiffness * v * v / 3;
    }

    /// <summary>∫Et·εa·εb dA.</summary>
    public readonly double Stiffness(StrainPlane a, StrainPlane b)
    {
        var (a0, aU, aV) = (a.AtCentroid, uphill.Dot(a.Slope), uphill.Cross(a.Slope));
        var (b0, bU, bV) = (b.AtCentroid, uphill.Dot(b.Slope), uphill.Cross(b.Slope));
        return a0 * (stiffness * b0 + stiffnessU * bU + stiffnessV * bV)
            + aU * (stiffnessU * b0 + stiffnessUU * bU + stiffnessUV * bV)
            + aV * (stiffnessV * b0 + stiffnessUV * bU + stiffnessVV * bV);
    }
}
