namespace BaustatikFem;

/// <summary>What the check by the Direct Strength Method does not cover.</summary>
internal sealed class DirectStrengthScope(CheckSheet sheet, LoadedMember member, CheckOptions options)
{
    /// <summary>From 23 to 95 ksi, the steels of AISI S100, in N/mm².</summary>
    private const double LeastStrength = 155, LargestStrength = 655;

    /// <summary>k of a long web in shear, and the shear yield stress over fy.</summary>
    private const double ShearCoefficient = 5.34, ShearYield = 0.6;

    /// <summary>
    /// Above this share of its estimated strength, shear is refused and not merely warned of. The share leaves room
    /// for the resistance factor and for the roughness of the estimate.
    /// </summary>
    private const double LargestShearShare = 0.6;

    /// <summary>fy, or null if the member is not covered at all.</summary>
    /// <exception cref="InvalidInputException">An option belongs to another code.</exception>
    public Term? YieldStrength()
    {
        RequireKnownOptions();
        var (section, material) = (member.Section, member.Result.Material);
        if (section.Properties is not SectionResult)
            return sheet.Refuse("The Direct Strength Method needs the walls of the section. Give its outline.");
        if (section.Properties.HasSeveralMaterials)
            return sheet.Refuse("A section of several materials is not covered.");
        if (!member.Bar.Sections.IsPrismatic)
            return sheet.Refuse("The Direct Strength Method does not cover a section that varies along the member.");
        if (!SteelStrength.IsSteel(material))
            return sheet.Refuse("The material is not a steel: its E is not between 190 000 and 220 000 N/mm².");
        if (section.IsSolid || section.Kind is ProfileKind.Tube or ProfileKind.Angle)
            return sheet.Refuse("The Direct Strength Method does not cover solid bars, round tubes and plain angles.");
        double? strength = options.YieldStrength ?? material.YieldStrength;
        if (strength is not (>= LeastStrength and <= LargestStrength and var fy))
            return sheet.Refuse("The material has no fy between 155 and 655 N/mm², the range of the code's steels.");
        sheet.Assume(
            "The member is taken to be cold-formed, without holes, and within the limits of Table B4.1-1 of AISI S100, "
            + "for which the resistance factors hold.");
        return sheet.Given("Yield strength", "F_y", fy, DirectStrengthCurves.Section("A3"), PhysicalDimension.Stress);
    }

    /// <summary>Shear is estimated as if a single flat web of the section's full depth carried it.</summary>
    public void VerifyShearAndTorsion(double fy)
    {
        TorsionEstimate.Apply(sheet, member, fy, options.NegligibleTorsion);
        var geometry = member.Section.Geometry!;
        double Share(double shear, double depth)
        {
            double critical =
                PlateBuckling.CriticalStress(member.Result.Material, depth, geometry.MeanWall, ShearCoefficient).Value;
            return shear / (depth * geometry.MeanWall) / Math.Min(ShearYield * fy, critical);
        }

        var size = geometry.Max - geometry.Min;
        double share = Math.Max(
            Share(member.Largest(forces => Math.Abs(forces.ShearY)), size.Y),
            Share(member.Largest(forces => Math.Abs(forces.ShearZ)), size.Z));
        if (share > LargestShearShare)
            sheet.Refuse(new("Shear is not covered, and it may reach {0:G2} of the strength of the web.", share));
        else if (share > 0)
            sheet.Assume("Shear, web crippling and their interaction with bending are not checked.");
    }

    private void RequireKnownOptions()
    {
        CheckOptions known = new()
        {
            YieldStrength = options.YieldStrength,
            BucklingLengthY = options.BucklingLengthY,
            BucklingLengthZ = options.BucklingLengthZ,
            TorsionalCriticalForce = options.TorsionalCriticalForce,
            CriticalMoment = options.CriticalMoment,
            IsHeldOutOfPlane = options.IsHeldOutOfPlane,
            HasImperfectionInLoads = options.HasImperfectionInLoads,
            NegligibleTorsion = options.NegligibleTorsion,
        };
        if (known != options)
        {
            throw new InvalidInputException(
                $"Member '{member.Name}': a check by AISI S100 takes only fy, LcrY, LcrZ, NcrT, Mcr, heldOutOfPlane, "
                + "imperfectionInLoads and negligibleTorsion. Leave out the other values.")
            {
                Subject = new() { Member = member.Name },
            };
        }
    }
}
