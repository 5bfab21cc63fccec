namespace BaustatikFem;

/// <summary>What can be told about buckling from the forces in each element, before anything is solved.</summary>
internal static class BucklingBounds
{
    /// <summary>
    /// The factor above which nothing is looked for: one at which the members that could buckle would be strained a
    /// hundredfold. It is 0 where no force can cause buckling.
    /// </summary>
    public static double Ceiling(GeometricStiffness prestress, int count)
    {
        var state = prestress.State;
        var corner = state.Model.Positions[0];
        double extent = state.Model.Positions.Max(position => (position - corner).Length);
        double strain = 100 * Math.Max(1, count * count / 900.0);
        double Limit(SectionStiffness s, double force) =>
            strain * Math.Max(s.EA, 1e3 * (s.EIy + s.EIz) / (extent * extent)) / force;

        double surely = double.PositiveInfinity;
        double perhaps = prestress.Joints.Select(joint => Limit(joint.Bar.Section, state.ForceScale)).Append(0).Max();
        foreach (var stress in ElementLoop.Map(state.Mesh.Elements, prestress.Of))
        {
            var (element, section) = (stress.Element, stress.Element.Bar.Section);
            double compression = 0, force = 0;
            bool other = false;
            foreach (ref readonly var law in stress.Samples.AsSpan())
            {
                compression = Math.Max(compression, -law.NormalForce);
                force = Math.Max(force, Math.Abs(law.NormalForce) + law.Shear.Length + law.Moment.Length / extent);
                other |= element.LineSupport.Twists ? !law.IsAxial : law.Height != default || law.Moment.X != 0;
            }

            if (compression > force / 10 && element.Length > element.Bar.Length / 100 && element.LineSupport.Free.Length > 0
                && prestress.Effect is BucklingEffect.All or BucklingEffect.Axial)
            {
                surely = Math.Min(surely, Limit(section, force));
            }
            else if (compression > 0 || other)
            {
                perhaps = Math.Max(perhaps, Limit(section, force > 0 ? force : state.ForceScale));
            }
        }

        return double.IsFinite(surely) ? surely : double.IsFinite(perhaps) ? perhaps : 0;
    }

    /// <summary>
    /// The degree that resolves the shortest waves which the element could form at a factor, so that no mode hides
    /// within it. Below the n-th factor there are at most about n half-waves in one stretch.
    /// </summary>
    public static int Degree(ElementGeometricStiffness stress, double factor, int count, double tolerance)
    {
        var element = stress.Element;
        double waves = Math.Min(WaveNumber(stress, factor), Math.PI * (count + 2) / element.Span) * element.Length;
        double extraDigits = Math.Clamp(Math.Log10(1e-4 / tolerance), 0, 6);
        return (int)Math.Ceiling(3.9 + 0.68 * waves + Math.Min(1, waves) * extraDigits);
    }

    /// <summary>
    /// Without warping stiffness, a section twists in waves of no length as soon as the forces cancel its GIt anywhere.
    /// Infinitely many modes share that factor, so none lies above it.
    /// </summary>
    public static double TwistLimit(ElementGeometricStiffness stress) =>
        stress.Element.LineSupport.Twists && !stress.Element.Type.Shapes.Warps
            && stress.Samples.Max(law => -law.TwistStiffness) is > 0 and var loss
            ? stress.Element.Bar.Section.GIt / loss
            : double.PositiveInfinity;

    public static double WaveNumber(ElementGeometricStiffness stress, double factor)
    {
        var (section, bedding) = (stress.Element.Bar.Section, stress.Element.LineSupport);
        double ei = bedding.Rigid.Length == 0
            ? section.MinorStiffness
            : bedding.Free.Select(d => d.Lateral).Where(d => d != default)
                .Select(d => section.StiffnessAlong(d.Unit)).Append(double.PositiveInfinity).Min();
        double compression = 0, moment = 0, torque = 0, twist = 0;
        foreach (ref readonly var law in stress.Samples.AsSpan())
        {
            compression = Math.Max(compression, -law.NormalForce);
            moment = Math.Max(moment, law.Moment.Y * law.Moment.Y + law.Moment.Z * law.Moment.Z);
            torque = Math.Max(torque, Math.Abs(law.Moment.X));
            twist = Math.Max(twist, -law.TwistStiffness);
        }

        // Euler: EI·k² = N. Greenhill: EI·k = T. Prandtl: EI·k²·(GIt + EIw·k²) = M². Wagner: GIt + EIw·k² = −W.
        double squared = factor * compression / ei + Math.Pow(factor * torque / ei, 2);
        if (!bedding.Twists)
            return Math.Sqrt(squared);
        double c = factor * factor * moment / ei;
        squared += 2 * c / (section.GIt + Math.Sqrt(section.GIt * section.GIt + 4 * section.EIw * c));
        return Math.Sqrt(section.EIw > 0 ? Math.Max(squared, (factor * twist - section.GIt) / section.EIw) : squared);
    }
}
