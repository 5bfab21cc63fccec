namespace BaustatikFem;

/// <summary>What must hold for any section that is accepted, whatever its shape.</summary>
internal static class Soundness
{
    /// <summary>The faults that a random drawing can really have.</summary>
    private static readonly string[] FairRefusals = ["crosses itself", "no area", "leave no material", "too flat"];

    /// <summary>Analyses a section and checks the result. Returns what became of it.</summary>
    public static string Check(Section section, SectionOptions options, bool withStresses)
    {
        SectionResult result;
        try
        {
            result = section.Analyse(options);
        }
        catch (InvalidInputException refusal) when (Array.Find(FairRefusals, refusal.Message.Contains) is { } cause)
        {
            return $"refused: {cause}";
        }

        CheckMesh(result);
        CheckValues(result);
        if (withStresses)
        {
            var stresses = result.Stresses(
                new() { Torque = 1, ShearZ = result.ShearCentre is null ? 0 : 1, MomentY = 1 });
            Assert.True(
                double.IsFinite(stresses.MaxVonMises.Value) && stresses.MaxShear.Value > 0,
                "The stresses are not finite.");
        }

        return WarnsOfAccuracy(result) ? "solved, with a warning on accuracy" : "solved";
    }

    private static bool WarnsOfAccuracy(SectionResult result) =>
        result.Warnings.Any(warning => warning.Code == "tolerance-not-reached");

    /// <summary>
    /// No element is folded, and together they have the parts, area and perimeter of the exact geometry.
    /// </summary>
    private static void CheckMesh(SectionResult result)
    {
        var (mesh, geometry) = (result.Mesh, result.Geometry);
        var points = new MappedPoint[MappedPoint.PerElement];
        double area = 0, defect = 0;
        for (int element = 0; element < mesh.ElementCount; element++)
        {
            MappedPoint.Of(mesh, element, points);
            Assert.True(Array.TrueForAll(points, point => point.Area > 0), $"Element {element} is folded.");
            double weight = geometry.Weights[mesh.Facts[element].Material] * mesh.Frame.Unit * mesh.Frame.Unit;
            area += weight * points.Sum(point => point.Area);
            defect += weight * mesh.Facts[element].AreaDefect;
        }

        double perimeter = mesh.FreeSides.Select(mesh.NodesOfSide)
            .Sum(side => Edge.Through(mesh.Nodes[side.Start], mesh.Nodes[side.Middle], mesh.Nodes[side.End]).Length);
        Assert.Equal(geometry.PartCount, mesh.PartStarts.Length);
        // Parabolas miss their arcs by the area that the error estimate allows for.
        Close.Absolute(geometry.Area, area, 1.01 * defect + 1e-8 * geometry.Area);
        if (!WarnsOfAccuracy(result))
            Close.Relative(geometry.Area, area, 1e-4);
        Close.Relative(geometry.Perimeter, perimeter * mesh.Frame.Unit, 1e-5);
    }

    private static void CheckValues(SectionResult result)
    {
        var geometry = result.Geometry;
        double?[] values =
        [
            result.WarpingConstant, result.ShearAreaY, result.ShearAreaZ, result.ShearCentre?.Length,
            result.MonosymmetryY, result.MonosymmetryZ,
            result.Errors.Largest, geometry.PlasticModulusY, geometry.PlasticModulusZ, geometry.ElasticModulusY,
            geometry.Kern.Sum(corner => corner.Length),
        ];
        Assert.All(values, value => Assert.True(double.IsFinite(value ?? 0)));
        Assert.InRange(result.TorsionConstant, result.TorsionConstantBounds.Lower, result.TorsionConstantBounds.Upper);
        if (geometry.Materials.Count > 1)
            return;
        // Saint-Venant: no section is stiffer than its polar moment. Wpl is more than Wel.
        double stiffening = geometry.WeightsBy(material => material.ShearModulus / material.YoungsModulus).Max();
        double polarMoment = result.SecondMomentY + result.SecondMomentZ;
        Assert.InRange(result.TorsionConstantBounds.Lower, 0, 1.001 * stiffening * polarMoment);
        Assert.InRange(
            geometry.PlasticModulusY ?? double.MaxValue,
            result.HasSeveralMaterials ? 0 : geometry.ElasticModulusY,
            double.MaxValue);
    }
}
