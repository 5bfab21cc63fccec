using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using BaustatikFem.Meshing;

namespace BaustatikFem;

/// <summary>
/// The local buckling of one section in one material, for all members that have it. Each part is found once, when it is
/// first needed, and lives as long as the section. Safe to share between threads.
/// </summary>
internal sealed class WallBuckling
{
    /// <summary>
    /// The bounds hold at each wavelength, but other forces have their minima at other wavelengths. This allows for it.
    /// </summary>
    private const double BoundMargin = 1.05;

    private static readonly ConditionalWeakTable<SectionResult, ConcurrentDictionary<Material, WallBuckling>>
        Known = [];

    private readonly PrismSection section;
    private readonly ConcurrentDictionary<ForceMix, WallModes> modes = [];
    private readonly ConcurrentDictionary<SectionForces, SignatureCurve> curves = [];

    /// <summary>The largest compressive strain from a unit of each component, for its two signs.</summary>
    private readonly (double Positive, double Negative)[] shortenings;

    private readonly double[] unitStrains;
    private SectionMesh? mesh;
    private string? obstacle;

    private WallBuckling(SectionResult outline, Material material)
    {
        section = new(outline, material);
        double Shortening(int component, int sign) => component == ForceMix.Count - 1 && !(outline.WarpingConstant > 0)
            ? 0
            : section.LargestShortening(ForceMix.Only(component, sign));
        shortenings = [.. Enumerable.Range(0, ForceMix.Count).Select(i => (Shortening(i, 1), Shortening(i, -1)))];
        unitStrains = Array.ConvertAll(shortenings, pair => Math.Max(pair.Positive, pair.Negative));
    }

    public static WallBuckling Of(SectionResult section, Material material) =>
        Known.GetOrCreateValue(section).GetOrAdd(material, static (own, outline) => new(outline, own), section);

    /// <summary>At least the largest compressive strain, and at most 0 if nothing is compressed.</summary>
    public double ShorteningBound(in SectionForces forces)
    {
        double sum = -forces.NormalForce * unitStrains[0];
        for (int component = 1; component < ForceMix.Count; component++)
            sum += Shortening(forces, component);
        return sum;
    }

    /// <summary>At least the largest difference between the strains of two sets of forces.</summary>
    public double Difference(SectionForces first, SectionForces second) => unitStrains
        .Select((strain, i) => strain * Math.Abs(ForceMix.Component(first, i) - ForceMix.Component(second, i))).Sum();

    /// <summary>
    /// At least 1 / factor for a compressive strain: no stress is worse than its peak spread over the whole section.
    /// </summary>
    /// <exception cref="NoSolutionException">The section is too intricate.</exception>
    public double UniformBound(double shortening, CancellationToken cancellation) =>
        shortening > 0 ? BoundMargin * shortening / CriticalStrain(0, -1, cancellation) : 0;

    /// <summary>
    /// At least 1 / factor, by Dunkerley's sum of the components, each alone. It is much closer than the uniform bound
    /// for a beam. A component that is a small part of the given strain takes that bound, which saves its analysis.
    /// </summary>
    /// <exception cref="NoSolutionException">The section is too intricate.</exception>
    public double DunkerleyBound(in SectionForces forces, double shortening, CancellationToken cancellation)
    {
        const double SmallPart = 0.02;
        double sum = 0;
        for (int component = 0; component < ForceMix.Count; component++)
        {
            double own = Shortening(forces, component);
            sum += own <= SmallPart * shortening
                ? UniformBound(own, cancellation)
                : BoundMargin * own
                    / CriticalStrain(component, Math.Sign(ForceMix.Component(forces, component)), cancellation);
        }

        return Math.Min(sum, UniformBound(ShorteningBound(forces), cancellation));
    }

    /// <summary>The buckling of a member of this length under these forces; null if its walls cannot buckle.</summary>
    /// <exception cref="NoSolutionException">The section is too intricate.</exception>
    public MemberLocalBuckling? Buckle(double x, SectionForces forces, double length, CancellationToken cancellation)
    {
        var acting = unitStrains[^1] > 0 ? forces : forces with { Bimoment = 0 };
        double shortening = section.LargestShortening(acting);
        if (shortening == 0)
            return null;

        // Rounding may take away the little that a mix with tension compresses.
        var mix = ForceMix.Of(acting, unitStrains);
        while (mix.N > 0 && section.LargestShortening(mix.ToForces(unitStrains)) == 0)
            mix = mix with { N = mix.N - 1 };
        return ModesOf(mix, cancellation).Lowest(acting, shortening, length) is { } mode
            ? new(x, forces, mode, mode.Factor * shortening * section.ReferenceModulus)
            : null;
    }

    /// <summary>The signature curve to the default tolerance, as a design code needs it.</summary>
    public SignatureCurve CurveOf(SectionForces forces, CancellationToken cancellation) =>
        curves.GetOrAdd(forces, _ => new SignatureAnalysis(section, forces, new(), cancellation).Run());

    private double Shortening(in SectionForces forces, int component) =>
        ForceMix.Component(forces, component) is var value && value > 0
            ? value * shortenings[component].Positive
            : -value * shortenings[component].Negative;

    private double CriticalStrain(int component, int sign, CancellationToken cancellation)
    {
        var forces = ForceMix.Only(component, sign);
        double factor = ModesOf(ForceMix.Alone(component, sign), cancellation).LowestFactor;
        return factor * ForceMix.Steps * Shortening(forces, component) / unitStrains[component];
    }

    private WallModes ModesOf(ForceMix mix, CancellationToken cancellation)
    {
        if (modes.TryGetValue(mix, out var known))
            return known;
        try
        {
            mesh ??= obstacle is null
                ? SignatureAnalysis.MesherFor(section, cancellation).Mesh
                : throw new NoSolutionException(obstacle);
        }
        catch (NoSolutionException fault)
        {
            obstacle = fault.Message;
            throw;
        }

        WallModes found = new(section, mesh, mix.ToForces(unitStrains), mix.HasBimoment, cancellation);
        return modes.GetOrAdd(mix, found);
    }
}
