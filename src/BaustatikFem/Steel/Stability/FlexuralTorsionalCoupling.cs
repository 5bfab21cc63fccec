using MathNet.Numerics.RootFinding;

namespace BaustatikFem;

/// <summary>
/// The classical condition for flexural-torsional buckling, solved for the torsional load:
/// Ncr,T = N + Σ βk·N² / (Ncr,k − N), where k runs over the principal axes, βk = ek² / i0², and ek is the lever arm of
/// the shear centre for bending about k.
/// </summary>
internal static class FlexuralTorsionalCoupling
{
    // The root is found to far below the error of the critical forces. Brent's method needs a few dozen steps for that.
    private const double Accuracy = 1e-9, BelowPole = 1e-12;
    private const int MostSteps = 200;

    /// <summary>Ncr,TF of a member whose flexural critical forces are lower than those of the model.</summary>
    /// <param name="coupled">Ncr,TF of the model.</param>
    /// <param name="axes">For each coupled axis: βk, Ncr,k of the model, and the Ncr,k that replaces it.</param>
    public static double WithLowerFlexuralForces(double coupled, (double Beta, double Model, double Given)[] axes)
    {
        double lowest = axes.Min(axis => axis.Given);
        if (axes.Any(axis => axis.Model <= coupled))
            return Math.Min(coupled, lowest);

        double torsional = coupled + axes.Sum(axis => axis.Beta * coupled * coupled / (axis.Model - coupled));
        double Excess(double n) => (n + axes.Sum(axis => axis.Beta * n * n / (axis.Given - n))) / torsional - 1;

        // The excess rises from −1 at N = 0 to a pole at the lowest flexural force.
        double upper = Math.Min(coupled, (1 - BelowPole) * lowest);
        return Excess(upper) <= 0
            ? upper
            : upper * Brent.FindRoot(share => Excess(share * upper), 0, 1, Accuracy, MostSteps);
    }
}
