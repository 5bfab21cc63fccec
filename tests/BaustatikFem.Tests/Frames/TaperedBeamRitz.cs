using MathNet.Numerics.LinearAlgebra;

namespace BaustatikFem;

/// <summary>
/// The buckling factor of a tapered I on forks by Ritz's method with polynomials, independent of the element. Each
/// flange is a beam that bends by v − z·θ, where v belongs to the straight line at mid-depth (Kitipornchai and Trahair,
/// 1975). The work of the moment is M·θ·v″ + ½θ′²·∫σ·r² dA.
/// </summary>
internal static class TaperedBeamRitz
{
    private const int Terms = 10, Points = 24;

    /// <param name="profileAt">The section at a fraction of the length. Its flange thicknesses are constant.</param>
    /// <param name="length">The span.</param>
    /// <param name="moment">My at x.</param>
    /// <param name="topLoad">A uniform qz on the top face.</param>
    public static double Factor(
        Func<double, Profile> profileAt, double length, Func<double, double> moment, double topLoad = 0)
    {
        Matrix<double> k = Matrix<double>.Build.Dense(2 * Terms, 2 * Terms), g = k.Clone();
        double slope = (profileAt(1).Dimensions!.Height - profileAt(0).Dimensions!.Height) / length / 2;
        foreach (var (t, weight) in GaussRule.OnUnitInterval(Points))
        {
            // A derivative of v (field 0) or θ (field 1), which are sums of ξⁿ·(1 − ξ²) with ξ = 2t − 1.
            Vector<double> Of(int field, int order) => Vector<double>.Build.Dense(2 * Terms, i =>
            {
                double OfPower(int n) => n < order
                    ? 0
                    : (order == 0 ? 1 : order == 1 ? n : n * (n - 1)) * Math.Pow(2 * t - 1, n - order);
                double value = Math.Pow(2 / length, order) * (OfPower(i % Terms) - OfPower(i % Terms + 2));
                return i / Terms == field ? value : 0;
            });
            Matrix<double> Square(Vector<double> a) => weight * a.OuterProduct(a);

            var section = profileAt(t).Analyse();
            var d = profileAt(t).Dimensions!;
            double top = d.Height / 2, under = top - d.FlangeThickness, over = d.BottomFlangeThickness - top;
            (double Width, double Low, double High, double Slope)[] plates =
                [(d.Width, under, top, slope), (d.WebThickness, over, under, 0), (d.BottomWidth, -top, over, -slope)];
            double centroid = top - section.Geometry.Max.Z, wagner = 0;
            foreach (var (b, low, high, inclination) in plates)
            {
                double Moment(int n) => (Math.Pow(high, n + 1) - Math.Pow(low, n + 1)) / (n + 1);
                var curvature = Of(0, 2) - (low + high) / 2 * Of(1, 2) - 2 * inclination * Of(1, 1);
                k += TestFrames.E * (high - low) * b * b * b / 12 * Square(curvature);
                wagner += b * (Moment(3) - centroid * Moment(2)) + b * b * b / 12 * (Moment(1) - centroid * Moment(0));
            }

            k += TestFrames.G * section.TorsionConstant * Square(Of(1, 1));
            var coupling = weight * Of(1, 0).OuterProduct(Of(0, 2));
            var twisting = wagner / section.SecondMomentY * Square(Of(1, 1));
            g += moment(t * length) * (coupling + coupling.Transpose() + twisting);
            g += topLoad * top * Square(Of(1, 0));
        }

        var inverse = k.Cholesky().Factor.Inverse();
        var standard = inverse * g * inverse.Transpose();
        return -1 / standard.Evd(Symmetricity.Symmetric).EigenValues.Min(value => value.Real);
    }
}
