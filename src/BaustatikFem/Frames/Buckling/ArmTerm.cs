namespace BaustatikFem;

/// <summary>
/// The geometric stiffness of a rigid arm a from a node to the end of a member. The member's force F on the arm has the
/// potential −F·½φ×(φ×a) = ½φ·H·φ as the node rotates by φ, with H = (F·a)·1 − ½(F·aᵀ + a·Fᵀ).
/// </summary>
internal static class ArmTerm
{
    /// <summary>The term of one arm, as far as an effect keeps it.</summary>
    /// <param name="bar">The member.</param>
    /// <param name="station">Its start or its end.</param>
    /// <param name="force">F, in member axes.</param>
    /// <param name="effect">Which of the forces count.</param>
    /// <param name="chordShare">See <see cref="GeometricStiffness.ChordShares"/>.</param>
    public static JointTerm Of(Bar bar, Station station, VectorXYZ force, BucklingEffect effect, double chordShare)
    {
        var global = bar.ArmAt(station.X == 0 ? 0 : 1);
        var arm = bar.Axes.ToLocal(global);
        var major = bar.SectionAt(station.X).MajorAxis;

        // The effects of axial forces keep the work of N on the part of the arm that continues the member.
        double KeptAbout(BucklingEffect own) =>
            chordShare + (effect is BucklingEffect.All or BucklingEffect.Axial || effect == own ? 1 : 0);
        VectorXYZ aboutMajor = (0, major.Y, major.Z), aboutMinor = (0, -major.Z, major.Y);
        double axial = force.X * arm.X;
        double Entry(int i, int j)
        {
            double whole = (i == j ? force.Dot(arm) : 0) - (force[i] * arm[j] + arm[i] * force[j]) / 2;
            double ofMajor = axial * aboutMajor[i] * aboutMajor[j], ofMinor = axial * aboutMinor[i] * aboutMinor[j];
            return KeptAbout(BucklingEffect.AxialMajor) * ofMajor + KeptAbout(BucklingEffect.AxialMinor) * ofMinor
                + (effect is BucklingEffect.All or BucklingEffect.Bending ? whole - ofMajor - ofMinor : 0);
        }

        // At a hinge the node's rotation follows that of the section. Elsewhere they are the same.
        int size = 3 + station.Hinge.Length, first = station.Hinge.Length > 0 ? 3 : 0;
        var matrix = new double[size * size];
        for (int i = 0; i < 3; i++)
        {
            for (int j = 0; j < 3; j++)
                matrix[(first + i) * size + first + j] = Entry(i, j);
        }

        return new(bar, station.X, size, matrix) { OnArm = (global, bar.Axes.ToGlobal(force)) };
    }

    /// <summary>
    /// Adds what the rotation of the arms stretches their members by, ½φ×(φ×a) along each, to the bowing strains of the
    /// elements beside them.
    /// </summary>
    public static void AddBowing(StaticState state, double[] bowing)
    {
        foreach (var bar in state.Model.Bars.Where(bar => bar.HasArms))
        {
            var range = state.Mesh.RangeOf(bar);
            for (int end = 0; end < 2; end++)
            {
                var rotation = state.Shape.OfNode(bar.NodeAt(end)).Rotation;
                double moved = bar.Axes.X.Dot(rotation.Cross(rotation.Cross(bar.ArmAt(end)))) / 2;
                int element = end == 0 ? range.Start.Value : range.End.Value - 1;
                bowing[element] += (end == 0 ? -moved : moved) / state.Mesh.Elements[element].Length;
            }
        }
    }
}
