namespace BaustatikFem;

/// <summary>The yield strength of a member's thickest plate.</summary>
internal static class SteelStrength
{
    // EN 1993-1-1 Table 3.1 gives the nominal fy up to 40 mm, and a lower one up to 80 mm. SIA 263 goes to 100 mm.
    private const double ThinPlate = 40, ThickestInEurocode = 80, ThickestInSia = 100;

    // Beyond its table, EN 1993-1-1 3.2.1(1) takes fy from the product standard. This is how far that is known here.
    private const double ThickestInProductStandard = 150;

    // EN 1993-1-1 covers S235 to S460. The lower end leaves room for the fy of thick plates.
    private const double LeastStrength = 200, LargestStrength = 460;

    /// <summary>Codes and tables give steel an E between 200 and 210 GPa; this allows 10 GPa more either way.</summary>
    public static bool IsSteel(Material material) => material.YoungsModulus is >= 190_000 and <= 220_000;

    public static Term? Find(CheckSheet sheet, SteelSection section, Material material, double? given)
    {
        if (section.Properties.HasSeveralMaterials)
            return sheet.Refuse("A section of several materials is not covered.");
        if (!IsSteel(material))
            return sheet.Refuse("The material is not a steel: its E is not between 190 000 and 220 000 N/mm².");
        if (given is { } fy)
            return sheet.Given("Yield strength, as given", "f_y", fy, Clause.Strength, PhysicalDimension.Stress);
        if (material.YieldStrength is not (>= LeastStrength and <= LargestStrength and var nominal))
            return sheet.Refuse("The material has no fy between 200 and 460 N/mm², the range of the code's steels.");
        if (section.Thickness is not { } thickness)
            return sheet.Refuse("The thickest plate of this section is not known, and fy depends on it. Give 'fy'.");

        bool isGrade = Steel.Grades.Contains(material);
        double thickestInCode = sheet.Code == DesignCode.Sia263 ? ThickestInSia : ThickestInEurocode;
        double thickest = isGrade ? thickestInCode : ThinPlate;
        if (thickness > thickest && isGrade && sheet.Code == DesignCode.Eurocode3
            && OfVeryThickPlate(nominal, thickness) is { } lowest)
        {
            return sheet.Given(
                "Yield strength of plates over 80 mm", "f_y", lowest, new("3.2.1, EN 10025-2", ""),
                PhysicalDimension.Stress);
        }

        if (thickness > thickest)
            return sheet.Refuse(new("fy of this steel is not known for plates over {0} mm. Give 'fy'.", thickest));
        if (!isGrade)
            sheet.Assume("The material is not one of the built-in grades. It is checked as a structural carbon steel.");
        return thickness <= ThinPlate
            ? sheet.Given("Yield strength", "f_y", nominal, Clause.Strength, PhysicalDimension.Stress)
            : sheet.Given(
                "Yield strength of plates over 40 mm", "f_y", OfThickPlate(nominal), Clause.Strength,
                PhysicalDimension.Stress);
    }

    /// <summary>EN 10025-2, up to 100 mm and up to 150 mm. It has no S420 or S460.</summary>
    private static double? OfVeryThickPlate(double nominal, double thickness) => (nominal, thickness) switch
    {
        (_, > ThickestInProductStandard) => null,
        (235, _) => thickness <= 100 ? 215 : 195,
        (275, _) => thickness <= 100 ? 235 : 225,
        (355, _) => thickness <= 100 ? 315 : 295,
        _ => null,
    };

    /// <summary>Table 3.1: S235, S275 and S355 lose 20 N/mm², S420 and S460 lose 30.</summary>
    private static double OfThickPlate(double nominal) => nominal - (nominal < 400 ? 20 : 30);
}
