namespace BaustatikFem;

/// <summary>
/// The proportions of N, My, Mz and B, each by its largest stress, rounded to quarters of the largest of them. Sections
/// of members whose forces have the same mix buckle in much the same shapes.
/// </summary>
internal readonly record struct ForceMix(int N, int My, int Mz, int B, bool HasBimoment)
{
    /// <summary>The number of components, which are counted in the order N, My, Mz, B.</summary>
    public const int Count = 4;

    /// <summary>The value of the largest component.</summary>
    public const int Steps = 4;

    /// <summary>A bimoment with less than this share of the largest stress is left out.</summary>
    private const double NegligibleBimoment = 2e-3;

    public static double Component(in SectionForces forces, int component) => component switch
    {
        0 => forces.NormalForce,
        1 => forces.MomentY,
        2 => forces.MomentZ,
        _ => forces.Bimoment,
    };

    public static SectionForces Only(int component, double value) => component switch
    {
        0 => new() { NormalForce = value },
        1 => new() { MomentY = value },
        2 => new() { MomentZ = value },
        _ => new() { Bimoment = value },
    };

    /// <summary>The mix of one component alone.</summary>
    public static ForceMix Alone(int component, int sign)
    {
        int Of(int other) => other == component ? sign * Steps : 0;
        return new(Of(0), Of(1), Of(2), Of(3), HasBimoment: Of(3) != 0);
    }

    /// <param name="forces">The forces, not all zero.</param>
    /// <param name="unitStrains">The largest strain that a unit of each component causes.</param>
    public static ForceMix Of(SectionForces forces, double[] unitStrains)
    {
        double[] strains = [.. unitStrains.Select((strain, component) => strain * Component(forces, component))];
        double step = strains.Max(Math.Abs) / Steps;
        int Rounded(int component) => (int)Math.Round(strains[component] / step);
        return new(
            Rounded(0), Rounded(1), Rounded(2), Rounded(3), Math.Abs(strains[3]) > NegligibleBimoment * Steps * step);
    }

    public SectionForces ToForces(double[] unitStrains) => new()
    {
        NormalForce = N / unitStrains[0],
        MomentY = My / unitStrains[1],
        MomentZ = Mz / unitStrains[2],
        Bimoment = B == 0 ? 0 : B / unitStrains[3],
    };
}
