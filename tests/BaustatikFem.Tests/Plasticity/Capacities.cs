namespace BaustatikFem;

/// <summary>Materials and sections for the tests of capacities, which need no mesh.</summary>
internal static class Capacities
{
    public static Material Concrete { get; } = WithCurve("concrete", (-0.0035, -20), (-0.00175, -20), (0, 0));

    public static Material Masonry { get; } = WithCurve("masonry", (-0.004, -20), (0, 0));

    public static Material Bars { get; } = new(200_000, poissonRatio: 0.3, yieldStrength: 435, name: "bars");

    /// <summary>A material whose E is the first slope of its curve.</summary>
    public static Material WithCurve(string name, params (double Strain, double Stress)[] points)
    {
        StressStrainCurve curve = new(points);
        return new(curve.Law.InitialModulus, poissonRatio: 0.3, name: name) { Curve = curve };
    }

    public static Section Rectangle(double width, double height, Material material) =>
        new Section(new Outline(new(0, 0), new(width, 0), new(width, height), new(0, height))).WithMaterial(material);

    /// <summary>300 × 600 mm, with three bars of 20 mm that lie 550 mm below its top.</summary>
    public static Section ReinforcedBeam(Material concrete, Material bars) => new Section(
    [
        .. Rectangle(300, 600, concrete).Regions,
        .. Enumerable.Range(0, 3).Select(i => new Region(Outline.Circle((60 + 90 * i, 50), 20), material: bars)),
    ]).WithMaterial(concrete);

    public static SectionForces Forces(double n, double my, double mz = 0) =>
        new() { NormalForce = n, MomentY = my, MomentZ = mz };

    public static SectionCapacity Under(this Section section, double n, double my, double mz = 0) =>
        new(InelasticSection.Of(section.Geometry)!, Forces(n, my, mz), CancellationToken.None);
}
