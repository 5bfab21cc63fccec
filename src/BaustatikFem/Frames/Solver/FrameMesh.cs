using System.Collections.Concurrent;

namespace BaustatikFem;

/// <summary>
/// The elements of a frame for one load case, member after member. A mesh never changes. Refining it gives a new one,
/// in which elements have a higher degree (p-refinement) or are halved (h-refinement).
/// </summary>
internal sealed class FrameMesh
{
    // A load that varies linearly gives a deflection of degree 5, so this degree is exact in first order.
    private const int LowestDegree = 6;

    // On a foundation, in a taper, or with twist coupled to bending, no polynomial is exact. This is usually enough.
    private const int DegreeOnFoundation = 10;

    // An element of that degree follows a wave over 5 radians, a little less than one wavelength.
    private const double RadiansPerElement = 5;

    // A very stiff foundation deflects near its loads only, where refinement adds elements if these are too few.
    private const int MostPiecesOnFoundation = 200;

    // The degree does not refine the axial stiffness, which the quadrature gives well up to this ratio of EA.
    private const double AreaRatioPerElement = 10;

    // Refinement stops at this many times the first number of elements, plus an allowance for small frames.
    private const int BudgetFactor = 4, BudgetAllowance = 2000;

    // An element below this share of its member's length is not halved again. It stays well above Bar.SamePosition.
    private const double ShortestElement = 1e-7;

    // Shared by all meshes of a frame. The key is the sections, the length, the degree and the line support.
    private readonly ConcurrentDictionary<(ISectionDistribution, double, int, LineSupport), ElementType> types;

    // The number of each member's first element, and then the number of all elements.
    private readonly int[] first;
    private readonly int budget;

    /// <summary>
    /// The coarsest mesh: elements end wherever a load or a restraint does. It takes over the unknowns of another
    /// case's mesh if the elements are the same.
    /// </summary>
    public FrameMesh(FrameModel model, MechanismCheck mechanismCheck, CaseLoads loads, FrameMesh? other)
    {
        (Model, MechanismCheck, Loads, types) = (model, mechanismCheck, loads, other?.types ?? []);
        List<BeamElement> elements = new(model.Bars.Length);
        foreach (var bar in model.Bars)
            Divide(bar, elements);
        Elements = [.. elements];
        budget = BudgetFactor * Elements.Length + BudgetAllowance;
        (first, Unknowns) = Number(other);
    }

    private FrameMesh(FrameMesh coarse, BeamElement[] elements)
    {
        (Model, MechanismCheck, Loads, types) = (coarse.Model, coarse.MechanismCheck, coarse.Loads, coarse.types);
        (Elements, budget) = (elements, coarse.budget);
        (first, Unknowns) = Number(coarse);
    }

    public FrameModel Model { get; }

    public MechanismCheck MechanismCheck { get; }

    public CaseLoads Loads { get; }

    public BeamElement[] Elements { get; }

    public FrameUnknowns Unknowns { get; }

    /// <summary>The numbers of a member's elements.</summary>
    public Range RangeOf(Bar bar) => first[bar.Index]..first[bar.Index + 1];

    /// <summary>The elements, each with its geometric stiffness if it has one, and then the springs.</summary>
    public SystemPart[] Parts(Func<BeamElement, double[]?> geometric) =>
    [
        .. ElementLoop.Map(Elements.Length, i =>
            new SystemPart(
                Unknowns.Elements[i], Elements[i].Type.Count, Elements[i].Type.Stiffness, geometric(Elements[i]))),
        .. Unknowns.Springs,
    ];

    /// <summary>
    /// A mesh in which each element has at least the wanted degree; one that wants more than the highest is halved.
    /// Null if nothing is wanted, or if the mesh has outgrown its budget.
    /// </summary>
    public FrameMesh? Refined(int[] wantedDegrees) =>
        Elements.Length > budget || Elements.Zip(wantedDegrees).All(pair => !CanRefine(pair.First, pair.Second))
            ? null
            : new(this, [.. Elements.Zip(wantedDegrees).SelectMany(pair => Refine(pair.First, pair.Second))]);

    private static bool CanRefine(BeamElement element, int degree) =>
        degree > element.Degree
        && (element.Degree < ShapeFunctions.HighestDegree || element.Length > ShortestElement * element.Bar.Length);

    /// <summary>Elements on a foundation start out short enough for its waves.</summary>
    private static int PiecesOn(LineSupport support, SectionStiffness section, double length)
    {
        double waveNumber = 0;
        foreach (var spring in support.Springs)
        {
            // The wave numbers of EI·w⁗ + k·w = 0, and of its two counterparts for twist.
            double k = spring.Stiffness!.Value, twist = k * spring.Normal.Theta * spring.Normal.Theta;
            double lateral = spring.IsTwist ? 0 : Math.Pow(k / section.StiffnessAlong(spring.Direction), 0.25);
            double torsional = twist == 0
                ? 0
                : Math.Min(Math.Sqrt(twist / section.GIt), Math.Pow(twist / section.EIw, 0.25));
            waveNumber = Math.Max(waveNumber, Math.Max(lateral, torsional));
        }

        return (int)Math.Clamp(Math.Ceiling(waveNumber * length / RadiansPerElement), 1, MostPiecesOnFoundation);
    }

    private static int PiecesOfTaper(double areaRatio) =>
        (int)Math.Min(Math.Ceiling(Math.Max(areaRatio, 1 / areaRatio) / AreaRatioPerElement), MostPiecesOnFoundation);

    /// <summary>Numbers the unknowns, or reuses those of another mesh whose elements end at the same points.</summary>
    private (int[] First, FrameUnknowns Unknowns) Number(FrameMesh? other)
    {
        if (other?.Elements.Length == Elements.Length
            && Elements.Zip(other.Elements).All(
                pair => pair.First.Bar == pair.Second.Bar && pair.First.End == pair.Second.End))
        {
            return (other.first, other.Unknowns);
        }

        var first = new int[Model.Bars.Length + 1];
        for (int i = 0; i < Elements.Length; i++)
            first[Elements[i].Bar.Index + 1] = i + 1;
        var byBar = Array.ConvertAll(Model.Bars, bar => Elements[first[bar.Index]..first[bar.Index + 1]]);
        return (first, new(Model, MechanismCheck, byBar));
    }

    /// <summary>Where a load or a restraint begins or ends within a member, in order, and then its length.</summary>
    private List<double> JumpsOf(Bar bar)
    {
        List<double> jumps = [];
        void Add(double x)
        {
            if (x > 0 && x < bar.Length - Bar.SamePosition * bar.Length)
                jumps.Add(x);
        }

        foreach (var point in Loads.PointsOn(bar))
            Add(point.X);
        foreach (var line in Loads.LinesOn(bar))
        {
            Add(line.From);
            Add(line.To);
        }

        foreach (var restraint in bar.Restraints)
        {
            Add(restraint.From);
            Add(restraint.To);
        }

        jumps.Sort();
        jumps.Add(bar.Length);
        return jumps;
    }

    /// <summary>Divides a member at its jumps, and adds its elements to the list.</summary>
    private void Divide(Bar bar, List<BeamElement> elements)
    {
        double start = 0, near = Bar.SamePosition * bar.Length;
        foreach (double end in JumpsOf(bar))
        {
            if (end - start <= near && end < bar.Length)
                continue;
            var support = bar.LineSupportAt((start + end) / 2);
            int pieces = PiecesOn(support, bar.SectionAt((start + end) / 2), end - start);
            if (bar.Taper is not null)
                pieces = Math.Max(pieces, PiecesOfTaper(bar.SectionAt(start).EA / bar.SectionAt(end).EA));
            bool isInexact = support.Springs.Length > 0 || support.CouplesTwistToBending || bar.Taper is not null;
            int degree = isInexact ? DegreeOnFoundation : LowestDegree;
            double span = (end - start) / pieces;
            for (int i = 0; i < pieces; i++)
            {
                double next = i == pieces - 1 ? end : start + (i + 1) * span;
                elements.Add(Create(bar, start + i * span, next, degree, support, span));
            }

            start = end;
        }
    }

    private BeamElement[] Refine(BeamElement element, int degree)
    {
        const int Highest = ShapeFunctions.HighestDegree;
        BeamElement Part(double from, double to) =>
            Create(element.Bar, element.XAt(from), element.XAt(to), Math.Min(degree, Highest), element.LineSupport,
                element.OriginalLength);
        return !CanRefine(element, degree) ? [element]
            : element.Degree < Highest ? [Part(0, 1)]
            : [Part(0, 0.5), Part(0.5, 1)];
    }

    private BeamElement Create(Bar bar, double start, double end, int degree, LineSupport support, double span)
    {
        var sections = bar.Sections.Between(start / bar.Length, end / bar.Length);
        var key = (sections, end - start, degree, support);
        if (!types.TryGetValue(key, out var type))
            type = types.GetOrAdd(key, new ElementType(sections, end - start, degree, support));
        (SectionLoad Start, SectionLoad End) loads = default;
        double middle = (start + end) / 2;
        foreach (var line in Loads.LinesOn(bar))
        {
            if (line.From < middle && middle < line.To)
                loads = (loads.Start + line.At(start), loads.End + line.At(end));
        }

        var thermal = Loads.ThermalStrainOf(bar);
        return new(bar, start, end, type) { OriginalLength = span, Loads = loads, Thermal = thermal };
    }
}
