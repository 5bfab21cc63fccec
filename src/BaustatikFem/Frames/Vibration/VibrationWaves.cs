namespace BaustatikFem;

/// <summary>How short the waves in an element can be at a frequency, from the classical dispersion relations.</summary>
internal static class VibrationWaves
{
    // A wave sin(k·x) gets the degree 3.9 + 0.68·k·h, as in buckling. The error estimate adds what the tolerance needs.
    private const double DegreeWithoutWave = 3.9, DegreePerRadian = 0.68;

    // Below its n-th frequency, a stretch has at most n half-waves, and up to one more for each clamped end.
    private const int ExtraHalfWaves = 2;

    /// <summary>The degree with which no mode below ω² is missed because it lies within one element.</summary>
    public static int Degree(
        BeamElement element, MassDistribution masses, GeometricStiffness? preload, double omegaSquared, int count)
    {
        if (!masses.CarriesItself(element.Bar))
            return 0;
        var laws = preload?.Of(element).Samples ?? [default];
        double force = laws.Min(law => law.NormalForce), onTwist = laws.Min(law => law.TwistStiffness);
        double AtEnd(int end)
        {
            var section = element.SectionAt(end);
            SectionMass[] all =
                [masses.Own(section), .. masses.AddedIn(element).Select(line => line.At(element.XAt(end)))];
            double inertia = omegaSquared * all.Sum(mass => mass.Mass);
            double polar = omegaSquared * all.Sum(
                mass => mass.Polar + mass.Mass * Math.Pow((mass.Across - section.ShearCentre).Length, 2));

            // EA·k² = m·ω² for stretching, EI·k⁴ + N·k² = m·ω² for bending, and EIw·k⁴ + GIt·k² = J·ω² for twist.
            double squared = Root(LeastBendingStiffness(section, element.LineSupport), force, inertia);
            if (section.DeformsInShear)
                squared += inertia / Math.Min(section.GAy, section.GAz);
            if (element.LineSupport.Twists)
                squared = Math.Max(squared, Root(section.EIw, section.GIt + onTwist, polar));
            return Math.Sqrt(Math.Max(squared, inertia / section.EA));
        }

        double mostWaves = Math.PI * (count + ExtraHalfWaves) / element.OriginalLength;
        double radians = Math.Min(Math.Max(AtEnd(0), AtEnd(1)), mostWaves) * element.Length;
        return (int)Math.Ceiling(DegreeWithoutWave + DegreePerRadian * radians);
    }

    /// <summary>The positive root of a·x² + b·x = c, in the form that loses no digits.</summary>
    private static double Root(double a, double b, double c)
    {
        double root = Math.Sqrt(b * b + 4 * a * c);
        return b > 0 ? 2 * c / (b + root) : a > 0 ? (root - b) / (2 * a) : double.PositiveInfinity;
    }

    /// <summary>An element that is free in one direction only, as in a plane frame, bends in that one.</summary>
    private static double LeastBendingStiffness(SectionStiffness section, LineSupport support) =>
        support.Free is [{ Theta: 0 } only] ? section.StiffnessAlong(only.Lateral.Unit) : section.MinorStiffness;
}
