namespace BaustatikFem;

/// <summary>
/// Keeps the tangent of a fully plastic section from vanishing. The forces stay as they are, and so does equilibrium.
/// </summary>
/// <remarks>
/// Two neighbouring points of a mesh can be hinges at once. Compression would buckle the short piece between them, but
/// only in the tangent: one of the two would unload. So a section is at least as stiff as that piece needs, which is
/// next to nothing for the member as a whole, and less with each refinement.
/// </remarks>
internal static class HingeStiffness
{
    // This share of the elastic stiffness keeps the matrix regular where a whole tie yields.
    private const double LeastShare = 1e-6;

    // A piece of length a between two hinges buckles at N ≈ EI / a². Twice that is a margin.
    private const double Margin = 2;

    private const int Count = SectionStrain.Count;

    /// <param name="tangent">The section's tangent, row by row.</param>
    /// <param name="forces">Its forces.</param>
    /// <param name="section">Its elastic stiffnesses.</param>
    /// <param name="length">The length of member that the point stands for.</param>
    /// <param name="plane">What the plane of a plane frame holds.</param>
    public static void Add(
        Span<double> tangent, ReadOnlySpan<double> forces, SectionStiffness section, double length, LineSupport plane)
    {
        const int Axial = SectionStrain.Axial, Y = SectionStrain.AboutY, Z = SectionStrain.AboutZ;
        ReadOnlySpan<double> elastic = [section.EA, section.EIy, section.EIz, section.EIw];
        for (int j = 0; j < elastic.Length; j++)
            tangent[j * Count + j] += LeastShare * elastic[j];

        // The bending stiffnesses at a constant axial force.
        double yy = tangent[Y * Count + Y] - tangent[Y] * tangent[Y] / tangent[Axial];
        double zz = tangent[Z * Count + Z] - tangent[Z] * tangent[Z] / tangent[Axial];
        double yz = tangent[Y * Count + Z] - tangent[Y] * tangent[Z] / tangent[Axial];
        double compression = Math.Max(0, -forces[Axial]), least;
        if (plane.Rigid is [{ Direction: var normal }, ..])
        {
            least = yy * normal.Y * normal.Y + 2 * yz * normal.Y * normal.Z + zz * normal.Z * normal.Z;
        }
        else
        {
            // Where the member can twist, a moment acts on lateral bending as a compression of M² / GIt does.
            least = (yy + zz) / 2 - double.Hypot((yy - zz) / 2, yz);
            compression += (forces[Y] * forces[Y] + forces[Z] * forces[Z]) / section.GIt;
        }

        double missing = Math.Max(0, Margin * compression * length * length - least);
        tangent[Y * Count + Y] += missing;
        tangent[Z * Count + Z] += missing;
    }
}
