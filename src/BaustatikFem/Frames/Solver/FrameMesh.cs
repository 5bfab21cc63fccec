using System.Collections.Concurrent;

namespace BaustatikFem;

/// <summary>The elements of a frame for one load case, member after member.</summary>
internal sealed class FrameMesh
{
    private const int LowestDegree = 6;

    private readonly ConcurrentDictionary<(SectionStiffness, double, int, LineSupport), ElementType> types;
    private readonly int[] first;
    private readonly int budget;

    /// <summary>
    /// The coarsest mesh: elements end wherever a load or a restraint does. It takes over the unknowns of another
    /// case's mesh if the elements are the same.
    /// </summary>
    public FrameMesh(FrameModel model, MechanismCheck mobility, CaseLoads loads, FrameMesh? other)
    {
        (Model, MechanismCheck, Loads, types) = (model, mobility, loads, other?.types ?? []);
        Elements = [.. model.Bars.SelectMany(Divide)];
        budget = 4 * Elements.Length + 2000;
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
        && (element.Degree < ShapeFunctions.HighestDegree || element.Length > 1e-7 * element.Bar.Length);

    /// <summary>Elements on a foundation start out short enough for its waves.</summary>
    private static int PiecesOn(LineSupport bedding, SectionStiffness section, double length)
    {
        double waveNumber = 0;
        foreach (var spring in bedding.Springs)
        {
            double k = spring.Stiffness!.Value, twist = k * spring.Normal.Theta * spring.Normal.Theta;
            double lateral = spring.IsTwist ? 0 : Math.Pow(k / section.StiffnessAlong(spring.Direction), 0.25);
            double torsional = twist == 0
                ? 0
                : Math.Min(Math.Sqrt(twist / section.GIt), Math.Pow(twist / section.EIw, 0.25));
            waveNumber = Math.Max(waveNumber, Math.Max(lateral, torsional));
        }

        return (int)Math.Clamp(Math.Ceiling(waveNumber * length / 5), 1, 200);
    }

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

    private IEnumerable<BeamElement> Divide(Bar bar)
    {
        double start = 0, near = Bar.SamePosition * bar.Length;
        var jumps = Loads.PointsOn(bar).Select(point => point.X)
            .Concat(Loads.LinesOn(bar).SelectMany(line => (double[])[line.From, line.To]))
            .Concat(bar.Restraints.SelectMany(hold => (double[])[hold.From, hold.To]));
        foreach (double end in jumps.Where(x => x < bar.Length - near).Order().Append(bar.Length))
        {
            if (end - start <= near && end < bar.Length)
                continue;
            var bedding = bar.LineSupportAt((start + end) / 2);
            int pieces = PiecesOn(bedding, bar.Section, end - start);
            int degree = bedding.Springs.Length > 0 || bedding.TiesTwist ? 10 : LowestDegree;
            double span = (end - start) / pieces;
            for (int i = 0; i < pieces; i++)
            {
                double next = i == pieces - 1 ? end : start + (i + 1) * span;
                yield return Create(bar, start + i * span, next, degree, bedding, span);
            }

            start = end;
        }
    }

    private BeamElement[] Refine(BeamElement element, int degree)
    {
        const int Highest = ShapeFunctions.HighestDegree;
        BeamElement Part(double from, double to) =>
            Create(element.Bar, element.XAt(from), element.XAt(to), Math.Min(degree, Highest), element.LineSupport,
                element.Span);
        return !CanRefine(element, degree) ? [element]
            : element.Degree < Highest ? [Part(0, 1)]
            : [Part(0, 0.5), Part(0.5, 1)];
    }

    private BeamElement Create(Bar bar, double start, double end, int degree, LineSupport bedding, double span)
    {
        var key = (bar.Section, end - start, degree, bedding);
        if (!types.TryGetValue(key, out var type))
            types[key] = type = new(bar.Section, end - start, degree, bedding);
        (SectionLoad Start, SectionLoad End) loads = default;
        double middle = (start + end) / 2;
        foreach (var line in Loads.LinesOn(bar))
        {
            if (line.From < middle && middle < line.To)
                loads = (loads.Start + line.At(start), loads.End + line.At(end));
        }

        return new(bar, start, end, type) { Span = span, Loads = loads };
    }
}
