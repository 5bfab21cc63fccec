using System.Collections.ObjectModel;
using BaustatikFem.Meshing;

namespace BaustatikFem;

/// <summary>
/// A cross-section as drawn: regions, and optionally a material, named points and named cuts. It is immutable; methods
/// that change it return a new one. Where regions overlap, the later one wins.
/// </summary>
public class Section
{
    private SectionGeometry? geometry;
    private SectionPart[]? parts;

    /// <summary>Creates a section from regions, which may touch, overlap or lie apart.</summary>
    /// <exception cref="InvalidInputException">There is no region.</exception>
    public Section(params IEnumerable<Region> regions)
    {
        Regions = [.. regions];
        if (Regions.Count == 0)
            throw new InvalidInputException("A section needs at least one region.");
    }

    /// <summary>Creates a section of one region.</summary>
    public Section(Outline outline, params IEnumerable<Outline> holes)
        : this(new Region(outline, holes))
    {
    }

    /// <summary>The regions, as given.</summary>
    public IReadOnlyList<Region> Regions { get; }

    /// <summary>
    /// The material of regions that have none of their own, and the one that weighted values refer to.
    /// </summary>
    public Material? Material { get; private set; }

    /// <summary>Null unless given. Sections that are combined lose theirs.</summary>
    public ResidualStress? ResidualStress { get; private set; }

    /// <summary>Points at which stresses are reported.</summary>
    public IReadOnlyDictionary<string, PointYZ> Points { get; private set; } = new Dictionary<string, PointYZ>()
        .AsReadOnly();

    /// <summary>Cuts across which the mean shear stress is reported.</summary>
    public IReadOnlyDictionary<string, Cut> Cuts { get; private set; } = new Dictionary<string, Cut>().AsReadOnly();

    /// <summary>The properties that need no mesh: area, moments, moduli, kern.</summary>
    /// <exception cref="InvalidInputException">An outline crosses itself or has no area.</exception>
    public SectionGeometry Geometry => Measure(default);

    /// <summary>The mesh to solve on, where the section came as one.</summary>
    internal GivenMesh? GivenMesh { get; private init; }

    /// <summary>The sections that were moved or combined to give this one. One from a file is a single part.</summary>
    internal IReadOnlyList<SectionPart> Parts => parts is not null && Source is null ? parts : [new(this)];

    /// <summary>Which file the section was read from. The reader sets it before it hands the section out.</summary>
    internal object? Source { get; set; }

    /// <summary>Builds one section from several. Each part keeps its material, points and cuts.</summary>
    /// <exception cref="InvalidInputException">Two parts have a point or a cut of the same name.</exception>
    public static Section Combine(params IEnumerable<Section> parts)
    {
        Section[] all = [.. parts];
        Section combined = new(all.SelectMany(part => part.Regions.Select(region =>
            new Region(region.Outline, region.Holes, region.Material ?? part.Material) { Group = region.Group })));
        combined.Points = Merged(all.SelectMany(part => part.Points));
        combined.Cuts = Merged(all.SelectMany(part => part.Cuts));
        combined.parts = [.. all.SelectMany(section =>
            section.Parts.Select(part => part with { Material = part.Material ?? section.Material }))];
        return combined;
    }

    /// <summary>This section with another material.</summary>
    public Section WithMaterial(Material material) =>
        Changed(copy => (copy.Material, copy.geometry) = (material, null));

    /// <summary>This section with residual stresses. It must be an I or a rectangular hollow section.</summary>
    public Section WithResidualStress(ResidualStress stress) => Changed(copy => copy.ResidualStress = stress);

    /// <summary>This section with one more named point. It must lie in the material or on an edge.</summary>
    /// <exception cref="InvalidInputException">The name is taken.</exception>
    public Section WithPoint(string name, PointYZ point) =>
        Changed(copy => copy.Points = Merged([.. Points, new(name, point.RequireFinite($"Point '{name}'"))]));

    /// <summary>This section with one more named cut. It may cross several walls and reach past them.</summary>
    /// <exception cref="InvalidInputException">The name is taken.</exception>
    public Section WithCut(string name, PointYZ from, PointYZ to) =>
        Changed(copy => copy.Cuts = Merged([.. Cuts, new(name, new(from, to))]));

    /// <summary>This section with y turned into −y.</summary>
    public Section MirrorY() => Placed(Placement.Scaling(-1, 1), part => part.Mirrored(Mirroring.Y));

    /// <summary>This section with z turned into −z.</summary>
    public Section MirrorZ() => Placed(Placement.Scaling(1, -1), part => part.Mirrored(Mirroring.Z));

    /// <summary>This section turned about the origin, from y toward z.</summary>
    public Section Rotate(double degrees) =>
        Placed(Placement.Rotation(Require.Finite(degrees, "The angle of rotation")), part => part.Rotated(degrees));

    /// <summary>This section shifted, in mm.</summary>
    public Section Move(double y, double z) =>
        Placed(Placement.Translation(new PointYZ(y, z).RequireFinite("The shift")), part => part.Moved(new(y, z)));

    /// <summary>
    /// The loops around each material, as they are analysed: regions of one material are united, and overlaps and holes
    /// are cut out. Outer loops come first, and then the holes.
    /// </summary>
    /// <exception cref="InvalidInputException">An outline crosses itself or has no area.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public IReadOnlyList<SectionOutline> GetOutlines(CancellationToken cancellationToken = default) =>
        SectionOutline.AllOf(Measure(cancellationToken)).AsReadOnly();

    /// <summary>Solves for warping and flexure, refining the mesh until the tolerance is met.</summary>
    /// <exception cref="InvalidInputException">
    /// An outline crosses itself or has no area, a named point or cut misses the material, or a limit on size is
    /// passed.
    /// </exception>
    /// <exception cref="NoSolutionException">The equations are too ill-conditioned to solve.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public SectionResult Analyse(SectionOptions? options = null, CancellationToken cancellationToken = default)
    {
        options ??= SectionOptions.Default;
        var measured = Measure(cancellationToken);
        foreach (var (name, point) in Points)
            CheckNamed($"Point '{name}'", () => measured.MaterialAt(point));
        foreach (var (name, cut) in Cuts)
            CheckNamed($"Cut '{name}'", () => measured.Slice(cut));

        MeshingPlan plan = new(measured, options, cancellationToken);
        if (GivenMesh?.MaterialOfTriangle.Length > options.MaxElements)
            throw new InvalidInputException(
                $"The mesh has more than the {options.MaxElements} elements allowed. Allow more, or coarsen it.");
        var (solution, isWithinBudget) = GivenMesh is null
            ? Refinement.Run(plan, options, cancellationToken)
            : (new(GivenMesh.ToSectionMesh(measured, Material), degree: 2, plan, cancellationToken), true);
        return new(this, plan, options, solution, isWithinBudget);
    }

    internal static Section FromMesh(GivenMesh mesh) => new(mesh.ToRegions()) { GivenMesh = mesh };

    internal Section Placed(Placement placement) => new(Regions.Select(region => region.Placed(placement)))
    {
        Material = Material,
        ResidualStress = ResidualStress,
        Points = Points.ToDictionary(point => point.Key, point => placement.Apply(point.Value)).AsReadOnly(),
        Cuts = Cuts.ToDictionary(cut => cut.Key, cut => cut.Value.Placed(placement)).AsReadOnly(),
    };

    internal SectionGeometry Measure(CancellationToken cancellation) =>
        geometry ??= new(new Drawing(Regions, Material), cancellation);

    private static void CheckNamed(string what, Func<object> check)
    {
        try
        {
            check();
        }
        catch (InvalidInputException exception)
        {
            throw new InvalidInputException($"{what}: {exception.Message}", exception);
        }
    }

    private static ReadOnlyDictionary<string, T> Merged<T>(IEnumerable<KeyValuePair<string, T>> entries)
    {
        Dictionary<string, T> merged = [];
        foreach (var (name, value) in entries)
        {
            if (!merged.TryAdd(name, value))
                throw new InvalidInputException($"The name '{name}' is given to two points or two cuts. Rename one.");
        }

        return merged.AsReadOnly();
    }

    private Section Placed(Placement placement, Func<SectionPart, SectionPart> placePart)
    {
        var placed = Placed(placement);
        placed.parts = [.. Parts.Select(placePart)];
        return placed;
    }

    /// <summary>A copy of the same class, so that a profile stays a profile.</summary>
    private Section Changed(Action<Section> change)
    {
        var copy = (Section)MemberwiseClone();
        change(copy);
        return copy;
    }
}
