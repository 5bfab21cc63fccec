namespace BaustatikFem;

/// <summary>
/// Normal stresses from plane sections, for any centroidal axes. A bimoment is not part of this theory.
/// </summary>
public static class Navier
{
    /// <summary>σ at a point in section coordinates, in N/mm², in the material that lies there.</summary>
    /// <exception cref="InvalidInputException">
    /// The point lies outside the material, or a force is not finite.
    /// </exception>
    public static HandValue Stress(SectionGeometry section, PointYZ point, SectionForces forces) =>
        Stress(AreaTerms.Of(section), point, forces, section.Weights[section.MaterialAt(point)]);

    /// <summary>σ at a point in section coordinates, in N/mm², from table values.</summary>
    /// <exception cref="InvalidInputException">
    /// The section has several materials, or a number is not finite.
    /// </exception>
    public static HandValue Stress(SectionProperties section, PointYZ point, SectionForces forces)
    {
        if (section.HasSeveralMaterials)
            throw new InvalidInputException(
                "The stress depends on the material at the point. Pass the section's Geometry.");
        var terms = AreaTerms.Of(
            section.Area, section.Centroid, section.SecondMomentY, section.SecondMomentZ, section.ProductMoment);
        return Stress(terms, point.RequireFinite("A stress point"), forces, 1);
    }

    /// <summary>The direction of the neutral axis: degrees from y toward z, within (−90, 90].</summary>
    /// <exception cref="NoSolutionException">There is no moment.</exception>
    public static HandValue NeutralAxisAngle(SectionGeometry section, SectionForces forces)
    {
        if (forces.RequireFinite() is { MomentY: 0, MomentZ: 0 })
            throw new NoSolutionException("Without a bending moment there is no neutral axis.");
        var (terms, sheet) = (AreaTerms.Of(section), new Worksheet());
        Term my = Term.Of("M_y", forces.MomentY), mz = Term.Of("M_z", forces.MomentZ);
        Term rise = my * terms.Iyz + mz * terms.Iy, run = my * terms.Iz + mz * terms.Iyz;
        bool pointsBack = run.Value < 0 || (run.Value == 0 && rise.Value < 0);
        var angle = pointsBack ? Term.Atan2(-rise, -run) : Term.Atan2(rise, run);
        sheet.Add("Direction of the neutral axis", "β", angle, PhysicalDimension.Angle);
        return sheet.Result;
    }

    /// <summary>
    /// Where a normal force must act, measured from the centroid, for the neutral axis to pass through two points.
    /// For a side of the convex hull this is a corner of the kern.
    /// </summary>
    /// <exception cref="NoSolutionException">
    /// The points coincide, or their line passes through the centroid.
    /// </exception>
    public static HandPoint LoadPoint(SectionGeometry section, PointYZ first, PointYZ second)
    {
        var (terms, sheet) = (AreaTerms.Of(section), new Worksheet());
        var (y1, z1) = terms.Central(first.RequireFinite("A point of the neutral axis"), "_1");
        var (y2, z2) = terms.Central(second.RequireFinite("A point of the neutral axis"), "_2");
        var c = sheet.Add(
            "Twice the area of the triangle with the centroid", "c", y1 * z2 - y2 * z1, PhysicalDimension.Area);
        if (c.Value == 0)
            throw new NoSolutionException(
                "The neutral axis of a normal force needs two different points, and cannot pass through the centroid.");
        Term dy = y2 - y1, dz = z2 - z1;
        var ey = (terms.Iyz * dy - terms.Iz * dz) / (terms.A * c);
        var ez = (terms.Iy * dy - terms.Iyz * dz) / (terms.A * c);
        sheet.Add("Load point along y", "e_y", ey, PhysicalDimension.Length);
        var y = sheet.Result;
        sheet.Add("Load point along z", "e_z", ez, PhysicalDimension.Length);
        return new(y, sheet.Result);
    }

    private static HandValue Stress(AreaTerms section, PointYZ point, SectionForces forces, double modularRatio)
    {
        var sheet = new Worksheet();
        var (y, z) = section.Central(point);
        var stress = section.NormalStress(y, z, forces.RequireFinite());
        if (modularRatio != 1)
            stress = sheet.Given("Modular ratio at the point", "n", modularRatio, PhysicalDimension.None) * stress;
        sheet.Add("Normal stress", "σ", stress, PhysicalDimension.Stress);
        return sheet.Result;
    }
}
