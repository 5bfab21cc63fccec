namespace BaustatikFem;

/// <summary>
/// What the classical buckling formulas tell from the forces in each element, before the eigenvalue problem is solved:
/// how high a factor is worth looking for, and how short the waves of a mode can be.
/// </summary>
internal static class BucklingBounds
{
    // No factor is looked for at which the members would be strained by more than this. It is far beyond any material,
    // so that a stocky member still gets its theoretical factor.
    private const double LargestStrain = 100;

    // The n-th factor of a column grows as n². Beyond this many modes, the largest strain grows in the same way.
    private const double ModesWithinLargestStrain = 30;

    // Table values may pair a tiny A with a large I. So EA counts as at least this multiple of EI / extent², which is
    // about a hundred times Euler's load.
    private const double LeastAxialStiffness = 1e3;

    // An element is certain to buckle if compression is over a tenth of its forces, and it is over a hundredth of its
    // member. A shorter one, or one that mostly bends, may be held by its neighbours.
    private const double ForcesOverCompression = 10, MemberOverElement = 100;

    // The degree for a wave sin(k·x) is an empirical 3.9 + 0.68·k·h, rounded up: 4 without a wave, and 7, 9, 11 and 13
    // for one to four half-waves. A pinned column then has its factor to 10⁻⁵, a tenth of the default tolerance.
    private const double DegreeWithoutWave = 3.9, DegreePerRadian = 0.68, DefaultTolerance = 1e-4;

    // Each further digit costs one degree, down to the smallest tolerance of 10⁻¹⁰.
    private const double MostExtraDigits = 6;

    // Below its n-th factor, a stretch has at most n half-waves, and up to one more for each clamped end.
    private const int ExtraHalfWaves = 2;

    /// <summary>
    /// The factor above which nothing is looked for, or 0 where no force can cause buckling. If some elements are
    /// certain to buckle, it is the lowest of their limits. Otherwise it is the highest limit of those that may buckle.
    /// </summary>
    public static double Ceiling(GeometricStiffness geometric, int count)
    {
        var state = geometric.State;
        var firstNode = state.Model.Positions[0];
        double extent = state.Model.Positions.Max(position => (position - firstNode).Length);
        double modeGrowth = count * count / (ModesWithinLargestStrain * ModesWithinLargestStrain);
        double strain = LargestStrain * Math.Max(1, modeGrowth);
        double Limit(SectionStiffness s, double force) =>
            strain * Math.Max(s.EA, LeastAxialStiffness * (s.EIy + s.EIz) / (extent * extent)) / force;

        bool keepsAxialForces = geometric.Effect is BucklingEffect.All or BucklingEffect.Axial;
        double lowestCertain = double.PositiveInfinity;
        double highestPossible =
            geometric.Joints.Select(joint => Limit(joint.Bar.SectionAt(joint.X), state.ForceScale)).Append(0).Max();
        foreach (var stiffness in ElementLoop.Map(state.Mesh.Elements, geometric.Of))
        {
            var (element, support) = (stiffness.Element, stiffness.Element.LineSupport);
            double compression = 0, force = 0;
            bool hasOtherCause = false;
            foreach (ref readonly var law in stiffness.Samples.AsSpan())
            {
                compression = Math.Max(compression, -law.NormalForce);
                force = Math.Max(force, Math.Abs(law.NormalForce) + law.Shear.Length + law.Moment.Length / extent);

                // Bending moments and shear forces cause buckling only together with twist.
                hasOtherCause |= support.Twists ? !law.IsAxial : law.Height != default || law.Moment.X != 0;
            }

            var section = element.SectionAt(0.5);
            bool isCertain = keepsAxialForces && support.Free.Length > 0 && compression > force / ForcesOverCompression
                && element.Length > element.Bar.Length / MemberOverElement;
            if (isCertain)
                lowestCertain = Math.Min(lowestCertain, Limit(section, force));
            else if (compression > 0 || hasOtherCause)
                highestPossible = Math.Max(highestPossible, Limit(section, force > 0 ? force : state.ForceScale));
        }

        if (double.IsFinite(lowestCertain))
            return lowestCertain;
        return double.IsFinite(highestPossible) ? highestPossible : 0;
    }

    /// <summary>
    /// The degree that resolves the shortest waves which the element could form at a factor, so that no mode is missed
    /// because it lies within one element.
    /// </summary>
    public static int Degree(ElementGeometricStiffness stiffness, double factor, int count, double tolerance)
    {
        var element = stiffness.Element;
        double largestWaveNumber = Math.PI * (count + ExtraHalfWaves) / element.OriginalLength;
        double waveNumber = WaveNumber(stiffness, element.SectionAt(0), factor);
        if (!element.Type.Sections.IsPrismatic)
            waveNumber = Math.Max(waveNumber, WaveNumber(stiffness, element.SectionAt(1), factor));
        double radians = Math.Min(waveNumber, largestWaveNumber) * element.Length;
        double extraDigits = Math.Clamp(Math.Log10(DefaultTolerance / tolerance), 0, MostExtraDigits);
        return (int)Math.Ceiling(DegreeWithoutWave + DegreePerRadian * radians + Math.Min(1, radians) * extraDigits);
    }

    /// <summary>
    /// The factor at which the forces cancel GIt somewhere in an element without warping stiffness. The section then
    /// twists in arbitrarily short waves. Infinitely many modes share that factor, so none lies above it.
    /// </summary>
    public static double TwistLimit(ElementGeometricStiffness stiffness)
    {
        var element = stiffness.Element;
        double limit = double.PositiveInfinity;
        if (!element.LineSupport.Twists || element.Type.Shapes.Warps)
            return limit;
        for (int i = 0; i < stiffness.Samples.Length; i++)
        {
            double loss = -stiffness.Samples[i].TwistStiffness;
            if (loss > 0)
                limit = Math.Min(limit, element.SectionAt(stiffness.PositionOf(i)).GIt / loss);
        }

        return limit;
    }

    /// <summary>The largest k of a wave sin(k·x) that the element's forces, times a factor, can sustain.</summary>
    private static double WaveNumber(ElementGeometricStiffness stiffness, SectionStiffness section, double factor)
    {
        var support = stiffness.Element.LineSupport;
        double compression = 0, momentSquared = 0, torque = 0, twistLoss = 0;
        foreach (ref readonly var law in stiffness.Samples.AsSpan())
        {
            compression = Math.Max(compression, -law.NormalForce);
            momentSquared = Math.Max(momentSquared, law.Moment.Y * law.Moment.Y + law.Moment.Z * law.Moment.Z);
            torque = Math.Max(torque, Math.Abs(law.Moment.X));
            twistLoss = Math.Max(twistLoss, -law.TwistStiffness);
        }

        // The values of k² add up. Euler's column has EI·k² = N, and Greenhill's shaft has EI·k = T.
        double ei = LeastBendingStiffness(section, support);
        double squared = factor * compression / ei + Math.Pow(factor * torque / ei, 2);
        if (!support.Twists)
            return Math.Sqrt(squared);

        // Lateral-torsional buckling has k²·(GIt + EIw·k²) = M² / EI, a quadratic equation for k².
        double rightSide = factor * factor * momentSquared / ei;
        squared += 2 * rightSide / (section.GIt + Math.Sqrt(section.GIt * section.GIt + 4 * section.EIw * rightSide));

        // Torsional buckling has GIt + EIw·k² = −(N·ip² + W).
        if (section.EIw > 0)
            squared = Math.Max(squared, (factor * twistLoss - section.GIt) / section.EIw);
        return Math.Sqrt(squared);
    }

    /// <summary>The least EI among the directions in which the element is free to deflect.</summary>
    private static double LeastBendingStiffness(SectionStiffness section, LineSupport support)
    {
        if (support.Rigid.Length == 0)
            return section.MinorStiffness;
        var directions = support.Free.Select(free => free.Lateral).Where(direction => direction != default);
        return directions.Select(d => section.StiffnessAlong(d.Unit)).Append(double.PositiveInfinity).Min();
    }
}
