namespace BaustatikFem;

/// <summary>The mean shear stress across a cut, from the equilibrium of the part that it cuts off.</summary>
public static class Jourawski
{
    internal static Phrase CutDoesNotSeparate { get; } =
        "The cut leaves the section in one piece, so equilibrium alone does not give its shear. "
        + "Cut all walls of the cell.";

    /// <summary>
    /// The mean τ across a cut under Vy and Vz, in N/mm², for any outline and any centroidal axes. It is positive
    /// toward the left of the cut: along +z for a cut along +y. Saint-Venant's torque adds nothing to it.
    /// </summary>
    /// <exception cref="InvalidInputException">The cut misses the section or ends inside it.</exception>
    /// <exception cref="NoSolutionException">The cut leaves the section in one piece.</exception>
    public static HandValue MeanShear(SectionGeometry section, Cut cut, SectionForces forces)
    {
        forces.RequireFinite();
        var part = section.Beyond(cut) ?? throw new NoSolutionException(CutDoesNotSeparate.ToString());
        var (terms, sheet) = (AreaTerms.Of(section), new Worksheet());
        var (y, z) = terms.Central(terms.Centroid + part.FirstMoment / part.Area, "_1");
        var area = sheet.Given("Area of the part cut off", "A_1", part.Area, PhysicalDimension.Area);
        Term sy = 0, sz = 0;
        if (terms.IsSkew || forces.ShearZ != 0)
            sy = sheet.Add("First moment of the part about y", "S_y", area * z, PhysicalDimension.FirstMoment);
        if (terms.IsSkew || forces.ShearY != 0)
            sz = sheet.Add("First moment of the part about z", "S_z", area * y, PhysicalDimension.FirstMoment);
        var flow = terms.ShearFlow(sy, sz, forces) ?? 0;
        var q = sheet.Add("Shear flow across the cut", "q", flow, PhysicalDimension.ForcePerLength);
        sheet.Add("Mean shear stress", "τ", q / Term.Of("b", part.Length), PhysicalDimension.Stress);
        return sheet.Result;
    }
}
