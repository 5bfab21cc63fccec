namespace BaustatikFem;

/// <summary>The classical critical stresses of a long flat wall and of a round tube.</summary>
public static class PlateBuckling
{
    /// <summary>σcr = k·π²·E / 12(1 − ν²)·(t/b)², in N/mm².</summary>
    /// <param name="material">Gives E and ν.</param>
    /// <param name="width">b, in mm.</param>
    /// <param name="thickness">t, in mm.</param>
    /// <param name="coefficient">
    /// k. Under uniform compression it is 4 for a wall that is hinged along both edges, and 0.425 if one is free.
    /// </param>
    /// <exception cref="InvalidInputException">A number is not positive.</exception>
    public static HandValue CriticalStress(Material material, double width, double thickness, double coefficient = 4)
    {
        var sheet = new Worksheet();
        var slenderness = Term.Of("t", Require.Positive(thickness, "The thickness"))
            / Term.Of("b", Require.Positive(width, "The width"));
        var reference = Term.Pi.Squared() * Term.Of("E", material.YoungsModulus)
            / (12 * (1 - Term.Of("ν", material.PoissonRatio).Squared())) * slenderness.Squared();
        sheet.Add(
            "Critical stress of the wall", "σ_cr", Term.Of("k", Require.Positive(coefficient, "k")) * reference,
            PhysicalDimension.Stress);
        return sheet.Result;
    }

    /// <summary>σcr = E / √(3(1 − ν²))·t/r, in N/mm², which is 0.605·E·t/r for ν = 0.3.</summary>
    /// <param name="material">Gives E and ν.</param>
    /// <param name="radius">r of the midline, in mm.</param>
    /// <param name="thickness">t, in mm.</param>
    /// <exception cref="InvalidInputException">A number is not positive.</exception>
    public static HandValue CriticalStressOfCylinder(Material material, double radius, double thickness)
    {
        var sheet = new Worksheet();
        var stress = Term.Of("E", material.YoungsModulus)
            / Term.Sqrt(3 * (1 - Term.Of("ν", material.PoissonRatio).Squared()))
            * (Term.Of("t", Require.Positive(thickness, "The thickness"))
                / Term.Of("r", Require.Positive(radius, "The radius")));
        sheet.Add("Critical stress of the cylinder", "σ_cr", stress, PhysicalDimension.Stress);
        return sheet.Result;
    }

    /// <summary>
    /// k of a wall that is hinged along both edges, for the ratio ψ of the lesser compression to the larger
    /// (EN 1993-1-5, Table 4.1). Past the end of the table its last value holds, which is too low.
    /// </summary>
    internal static double InternalCoefficient(double psi) => psi switch
    {
        >= 0 => 8.2 / (1.05 + psi),
        >= -1 => 7.81 - 6.29 * psi + 9.78 * psi * psi,
        _ => 5.98 * Math.Pow(1 - Math.Max(psi, -3), 2),
    };

    /// <summary>The same for a wall with one free edge (Table 4.2).</summary>
    internal static double OutstandCoefficient(double psi, bool peaksAtFreeEdge)
    {
        psi = Math.Max(psi, peaksAtFreeEdge ? -3 : -1);
        const double NearlyUniform = 0.999;
        return peaksAtFreeEdge || psi > NearlyUniform ? 0.57 - 0.21 * psi + 0.07 * psi * psi
            : psi >= 0 ? 0.578 / (psi + 0.34)
            : 1.7 - 5 * psi + 17.1 * psi * psi;
    }
}
