using static BaustatikFem.Term;

namespace BaustatikFem;

/// <summary>
/// The moments in a span, and the factor that turns the largest into an equivalent uniform moment: Cm of EN 1993-1-1
/// Table B.3, or ω of SIA 263. The numbers in the formulas are the table's. Mh is the larger end moment, ψ·Mh the
/// other, and Ms the moment at mid-span.
/// </summary>
/// <param name="moments">At an odd number of evenly spaced places, both ends included.</param>
internal sealed class MomentDiagram(double[] moments)
{
    /// <summary>The lowest factor that either code allows.</summary>
    public const double Least = 0.4;

    // A diagram counts as one of the table's within this share of its largest moment. That lets self-weight or the
    // curvature of second order pass, and changes Cm by no more than its last printed digit or two.
    private const double Fit = 0.02;

    // An end moment below this share of the largest is that of a hinge, read just inside the span.
    private const double Hinge = 1e-5;

    public double Largest { get; } = moments.Max(Math.Abs);

    private double Middle => moments[moments.Length / 2];

    private double LargerEnd => Math.MaxMagnitude(moments[0], moments[^1]);

    private double SmallerEnd => Math.MinMagnitude(moments[0], moments[^1]);

    private Term Psi => Of(
        "ψ", LargerEnd == 0 ? 1 : Math.Abs(SmallerEnd) < Hinge * Math.Abs(LargerEnd) ? 0 : SmallerEnd / LargerEnd);

    /// <summary>Null for a diagram that the code's rule does not know.</summary>
    public Term? Factor(DesignCode code)
    {
        // End moments alone give a straight line, a uniform load adds a parabola, and a point load a triangle.
        if (Fits(_ => 0))
            return Max(0.6 + 0.4 * Psi, Least);
        if (code == DesignCode.Sia263)
            return null;
        return Fits(t => 4 * t * (1 - t)) ? WithSpanLoad(isUniform: true)
            : Fits(t => 2 * Math.Min(t, 1 - t)) ? WithSpanLoad(isUniform: false)
            : null;
    }

    /// <summary>Under a uniform load, or one load at mid-span.</summary>
    private Term WithSpanLoad(bool isUniform)
    {
        var psi = Psi;
        if (Math.Abs(Middle) >= Math.Abs(LargerEnd))
        {
            // The span moment governs, and αh = Mh / Ms.
            var alphaH = Of("α_h", Math.Abs(LargerEnd) < Hinge * Largest ? 0 : LargerEnd / Middle);
            var ofEnds = (isUniform ? 0.05 : 0.1) * alphaH;
            if (alphaH.Value < 0 && psi.Value < 0)
                ofEnds *= 1 + 2 * psi;
            return (isUniform ? 0.95 : 0.9) + ofEnds;
        }

        // The end moment governs, and αs = Ms / Mh.
        var alphaS = Of("α_s", Middle / LargerEnd);
        Term factor;
        if (alphaS.Value >= 0)
            factor = 0.2 + 0.8 * alphaS;
        else if (psi.Value >= 0)
            factor = isUniform ? 0.1 - 0.8 * alphaS : -(0.8 * alphaS);
        else
            factor = (isUniform ? 0.1 * (1 - psi) : -(0.2 * psi)) - 0.8 * alphaS;
        return Max(factor, Least);
    }

    /// <summary>Whether the diagram is its chord plus a multiple of a shape that is 1 at mid-span.</summary>
    private bool Fits(Func<double, double> shape)
    {
        double sag = Middle - (moments[0] + moments[^1]) / 2;
        return moments.Select((moment, i) =>
        {
            double t = (double)i / (moments.Length - 1);
            return Math.Abs(moment - (1 - t) * moments[0] - t * moments[^1] - sag * shape(t));
        }).Max() <= Fit * Largest;
    }
}
