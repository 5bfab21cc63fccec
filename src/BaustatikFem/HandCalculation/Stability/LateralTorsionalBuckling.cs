namespace BaustatikFem;

/// <summary>The classical critical moment of a beam with fork supports, bent about its major axis y.</summary>
public static class LateralTorsionalBuckling
{
    /// <summary>
    /// Mcr = C1·Ncr,z·(√(Iw/Iz + G·It/Ncr,z + c²) − c) with c = C2·zg − C3·zj, in N·mm. It is exact for a uniform
    /// moment, where C1 = C3 = 1 and C2 = 0.
    /// </summary>
    /// <param name="section">The section; y and z must be its principal axes.</param>
    /// <param name="material">Gives E and G.</param>
    /// <param name="length">The span, in mm.</param>
    /// <param name="c1">C1, for the shape of the moment diagram.</param>
    /// <param name="c2">C2, for the height of the load.</param>
    /// <param name="loadHeight">
    /// zg, in mm: how far the load acts from the shear centre toward the compressed side.
    /// </param>
    /// <param name="monosymmetry">C3·zj, in mm, positive where the larger flange is compressed.</param>
    /// <exception cref="InvalidInputException">A number is out of its range.</exception>
    /// <exception cref="NoSolutionException">
    /// The axes are not principal, or the section is in separate parts.
    /// </exception>
    public static HandValue CriticalMoment(
        SectionProperties section, Material material, double length,
        double c1 = 1, double c2 = 0, double loadHeight = 0, double monosymmetry = 0)
    {
        if (Obstacle(section) is { } reason)
            throw new NoSolutionException(reason.ToString());
        var sheet = new Worksheet();
        Term l = Term.Of("L", Require.Positive(length, "The length")), iz = Term.Of("I_z", section.SecondMomentZ);
        var euler = Term.Pi.Squared() * Term.Of("E", material.YoungsModulus) * iz / l.Squared();
        var force = sheet.Add("Euler's load about the minor axis", "N_cr,z", euler, PhysicalDimension.Force);
        var radicand = Term.Of("I_w", section.WarpingConstant!.Value) / iz +
            Term.Of("G", material.ShearModulus) * Term.Of("I_t", section.TorsionConstant) / force;

        var lever = Term.Of("C_2", Require.Finite(c2, "C2")) * Term.Of("z_g", Require.Finite(loadHeight, "zg")) -
            Term.Of("z_j", Require.Finite(monosymmetry, "zj"));
        var c = lever.Value == 0
            ? null
            : sheet.Add("Lever arm from the load height and monosymmetry", "c", lever, PhysicalDimension.Length);
        var root = c is null ? Term.Sqrt(radicand) : Term.Sqrt(radicand + c.Squared()) - c;
        sheet.Add("Critical moment", "M_cr", Term.Of("C_1", Require.Positive(c1, "C1")) * force * root,
            PhysicalDimension.Moment);
        return sheet.Result;
    }

    /// <summary>Why the formula does not apply; null if it does.</summary>
    internal static Phrase? Obstacle(SectionProperties section) =>
        !section.IsConnected ? "The formula needs a shear centre and Iw, and separate parts have none."
        : section.ProductMoment != 0 ? (Phrase)"The formula needs bending about a principal axis, but y is not one."
        : null;
}
