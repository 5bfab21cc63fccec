namespace BaustatikFem;

/// <summary>The strain α·ΔT of a member that is free to move. It causes no stress.</summary>
/// <param name="Axial">At the centroid.</param>
/// <param name="Curvature">(v″, w″, 0). The warmer side becomes convex, so it is −α times the gradient.</param>
internal sealed record ThermalStrain(double Axial, TransverseVector Curvature)
{
    /// <summary>The strain of a load, added to that which the member has already.</summary>
    /// <exception cref="InvalidInputException">A value is not finite, or the member has no single α.</exception>
    public static ThermalStrain Of(TemperatureLoad load, Bar bar, ThermalStrain? earlier, CaseLoads loads)
    {
        var subject = loads.About(bar);
        string what = $"{loads.Label}: the temperature of member '{load.Member}'";
        foreach (double value in (double[])[load.Change, load.GradientY, load.GradientZ])
            Require.Finite(value, what, subject);
        IEnumerable<Material> materials = bar.Member.Section is SectionResult { HasSeveralMaterials: true } composite
            ? composite.Geometry.Materials
            : [bar.Material];
        if (materials.FirstOrDefault(material => material.ThermalExpansion is null) is { } lacking)
        {
            throw new InvalidInputException(
                $"{what} needs the coefficient of thermal expansion of its material. Give it as 'alphaT'.")
            {
                Subject = subject with { Material = lacking.Name },
            };
        }

        if (materials.Select(material => material.ThermalExpansion!.Value).Distinct().ToArray() is not [var alpha])
        {
            throw new InvalidInputException(
                $"{what} would stress the materials of its section against each other, since they differ in "
                + "'alphaT'. That is not covered. Give them one value, or make each a member.")
            {
                Subject = subject,
            };
        }

        return new(
            (earlier?.Axial ?? 0) + alpha * load.Change,
            (earlier?.Curvature ?? default) - alpha * new TransverseVector(load.GradientY, load.GradientZ, 0));
    }

    /// <summary>The order of magnitude of the forces in a member that is fully restrained.</summary>
    public double ForceIn(Bar bar) =>
        bar.Section.EA * Math.Abs(Axial) + (bar.Section.EIy + bar.Section.EIz) * Curvature.Length / bar.Length;
}
