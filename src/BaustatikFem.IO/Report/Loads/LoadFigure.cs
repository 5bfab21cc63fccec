using System.Numerics;

namespace BaustatikFem.IO;

/// <summary>The loads of one case, each component with its magnitude. Line loads on one member are stacked.</summary>
internal sealed class LoadFigure
{
    /// <summary>The length of the arrows of a line load along its member, and of their heads, in pixels.</summary>
    private const float SmallArrow = 10, SmallHead = 4;

    /// <summary>An arrow lies along a member if the cosine between them exceeds this, at about 14°.</summary>
    private const double Parallel = 0.97;

    /// <summary>In pixels: the gap between an arrow and its point, and the spacing of a line load's arrows.</summary>
    private const float Gap = 3, ArrowSpacing = 16;

    /// <summary>Half the angle that the arc of a couple spans, in radians. It leaves the lower part open.</summary>
    private const double HalfArc = 1.9;

    /// <summary>
    /// A line load gets an outline, and arrows, only where the sketch's reach exceeds so many pixels.
    /// </summary>
    private const float ReachForOutline = 12, ReachForArrows = 15;

    /// <summary>The room between stacked line loads, in pixels, which holds one label.</summary>
    private const float RoomForLabel = 21;

    /// <summary>The most different magnitudes that are labelled in a large frame.</summary>
    private const int MostLabelsIfLarge = 12;

    private static readonly Pen Stroke = new(Pen.Red, 1.3f), Fine = new(Pen.Red, 0.6f);

    private readonly FrameSketch sketch;
    private readonly FrameResult result;
    private readonly Wording words;
    private readonly EngineeringUnits units;
    private readonly Dictionary<(string Member, Vector2 Direction), List<(double From, double To, float Top)>> stacks =
        [];
    private readonly HashSet<string> labelled = [];
    private readonly double largestLineLoad;
    private double selfWeightFactor;

    public LoadFigure(FrameResult result, Wording words, EngineeringUnits units, Viewport? viewport = null)
    {
        (this.result, this.words, this.units) = (result, words, units);
        sketch = new(result.Frame, ViewFor(result), viewport: viewport);
        largestLineLoad = result.LoadCase.Loads.OfType<LineLoad>()
            .Select(load => Math.Max(load.Force.Length, load.EndForce?.Length ?? 0)).DefaultIfEmpty().Max();
    }

    private Canvas Canvas => sketch.Canvas;

    /// <summary>A single force stands out a little beyond the line loads.</summary>
    private float ArrowLength => 1.15f * sketch.Reach;

    public Canvas Draw()
    {
        sketch.DrawSystem(new(Pen.Ink, 1.5f));
        foreach (var load in result.LoadCase.Loads)
            LoadDescription.Of(load).Draw(this);
        if (selfWeightFactor != 0)
        {
            Canvas.Key(words.Say("self-weight × {0}", selfWeightFactor), at =>
                Canvas.Arrow(at + SmallArrow / 2 * Pixels.Up, at - SmallArrow / 2 * Pixels.Up, Fine, SmallHead));
        }

        return sketch.WithAxes();
    }

    public void DrawAtNode(NodeLoad load) =>
        Concentrated(sketch.At(load.Node), Components(load, load.Force), Components(load, load.Moment));

    public void DrawOnMember(PointLoad load) =>
        Concentrated(sketch.At(MemberOf(load), load.X), Components(load, load.Force), Components(load, load.Moment));

    /// <summary>For an action that has no arrow.</summary>
    public void LabelNode(string node, Phrase text) =>
        Canvas.Label(sketch.At(node), words.Say(text), Pixels.Right, Pen.Red);

    /// <summary>For an action that fills a whole member, such as its temperature.</summary>
    public void HighlightMember(string name, Func<Wording, EngineeringUnits, IEnumerable<RichText>> magnitudes)
    {
        var member = result.Members[name];
        Vector2 from = sketch.At(member.Member, 0), to = sketch.At(member.Member, member.Length);
        var side = (to - from).Unit().Across().Toward(-Pixels.Up + 0.01f * Pixels.Right);
        var band = Fine with { Stroke = Pen.None, Fill = Pen.Red, Opacity = 0.3f };
        Canvas.Polygon(band, from + Gap * side, to + Gap * side, to - Gap * side, from - Gap * side);
        Label((from + to) / 2 + Gap * side, RichText.Join(words.Separator, magnitudes(words, units)), side);
    }

    /// <summary>All self-weight of a load case shares one entry in the key.</summary>
    public void AddSelfWeight(double factor) => selfWeightFactor += factor;

    /// <summary>A plane view needs all forces in its plane, and all couples about its normal.</summary>
    private static Projection ViewFor(FrameResult result)
    {
        List<(VectorXYZ Force, VectorXYZ Moment)> actions = [];
        foreach (var load in result.LoadCase.Loads)
        {
            VectorXYZ Global(VectorXYZ vector) => load is MemberLoad { InMemberAxes: true } own
                ? result.Members[own.Member].Axes.ToGlobal(vector)
                : vector;
            actions.AddRange(LoadDescription.Of(load).Arrows.Select(own => (Global(own.Force), Global(own.Moment))));
        }

        var view = Projection.For(result.Frame, actions.Select(action => action.Force));
        return actions.TrueForAll(action => view.LooksAlong(action.Moment)) ? view : Projection.Axonometric;
    }

    private Member MemberOf(MemberLoad load) => result.Members[load.Member].Member;

    private VectorXYZ Axis(Load load, int axis) =>
        load is MemberLoad { InMemberAxes: true } own ? result.Members[own.Member].Axes[axis] : VectorXYZ.Axis(axis);

    private IEnumerable<VectorXYZ> Components(Load load, VectorXYZ vector) =>
        Enumerable.Range(0, 3).Where(axis => vector[axis] != 0).Select(axis => vector[axis] * Axis(load, axis));

    private void Concentrated(Vector2 at, IEnumerable<VectorXYZ> forces, IEnumerable<VectorXYZ> moments)
    {
        foreach (var force in forces)
            Vector(at, force, heads: 1, PhysicalDimension.Force);
        foreach (var moment in moments)
        {
            if (!sketch.View.IsFlat)
            {
                Vector(at, moment, heads: 2, PhysicalDimension.Moment);
                continue;
            }

            int sense = moment.Dot(sketch.View.TowardViewer) > 0 ? -1 : 1;
            const double Top = -Math.PI / 2;
            var arc = Pixels.Arc(at, radius: 0.45f * sketch.Reach, Top - HalfArc * sense, Top + HalfArc * sense);
            // The line stops short of the tip, and the head follows the last few sides of the arc.
            Canvas.Line(Stroke, arc[..^2]);
            Canvas.ArrowHead(arc[^1], arc[^1] - arc[^4], Pen.Red, length: 7);
            Label(arc[arc.Length / 2], Magnitude(moment.Length, PhysicalDimension.Moment), Pixels.Up);
        }
    }

    /// <summary>An arrow ends at its point, unless it would then lie on a member that ends there.</summary>
    private void Vector(Vector2 at, VectorXYZ vector, int heads, PhysicalDimension dimension)
    {
        var along = sketch.View.Of(vector.Unit).Unit();
        const double SamePixel = 0.5;
        bool Covers(string near, string far) => Vector2.Distance(sketch.At(near), at) < SamePixel
            && Vector2.Dot((sketch.At(far) - at).Unit(), along) < -Parallel;
        bool pulls = !sketch.IsLarge
            && sketch.Frame.Members.Any(member => Covers(member.From, member.To) || Covers(member.To, member.From));
        var tip = at + (pulls ? ArrowLength + Gap : -Gap) * along;
        float head = sketch.IsLarge ? 4.5f : 8;
        Canvas.Arrow(tip - ArrowLength * along, tip, sketch.IsLarge ? Fine : Stroke, head);
        if (heads > 1)
            Canvas.ArrowHead(tip - 0.8f * head * along, along, Pen.Red, head);
        Label(pulls ? tip : tip - ArrowLength * along, Magnitude(vector.Length, dimension), pulls ? along : -along);
    }

    public void DrawAlongMember(LineLoad load)
    {
        var (member, end) = (MemberOf(load), load.EndForce ?? load.Force);
        double to = load.To ?? sketch.LengthOf(member);
        for (int axis = 0; axis < 3; axis++)
        {
            if (load.Force[axis] == 0 && end[axis] == 0)
                continue;
            double sign = Math.Sign(Math.Abs(end[axis]) > Math.Abs(load.Force[axis]) ? end[axis] : load.Force[axis]);
            Band(member, (load.From, to), sketch.View.Of(sign * Axis(load, axis)).Unit(),
                (sign * load.Force[axis], sign * end[axis]));
        }

        if (load.Torque != 0)
        {
            var text = RichText.Symbol("m_x") + " = " + words.Given(load.Torque, units.TorquePerLength);
            Label(sketch.At(member, (load.From + to) / 2), text, -Pixels.Up);
        }
    }

    /// <summary>A load along its member is a row of arrows beside it; any other is a trapezoid.</summary>
    private void Band(Member member, (double From, double To) span, Vector2 along, (double Start, double End) load)
    {
        Vector2 from = sketch.At(member, span.From), to = sketch.At(member, span.To);
        bool isAxial = Math.Abs(Vector2.Dot((to - from).Unit(), along)) > Parallel;
        double peak = Math.Max(Math.Abs(load.Start), Math.Abs(load.End));

        // The height grows with the load, from a least share of the reach that keeps a small load visible.
        const float AxialHeight = 5, LeastShare = 0.3f, GrowingShare = 0.4f;
        float share = LeastShare + GrowingShare * (float)(peak / largestLineLoad);
        float height = isAxial ? AxialHeight : sketch.Reach * share;
        var outward = isAxial ? along.Across() : -along;
        var lift = Stacked(member, span, outward, height) * outward;

        // The parameter t runs from 0 at the start of the load to 1 at its end.
        double Intensity(float t) => double.Lerp(load.Start, load.End, t);
        float Height(float t) => height * (float)(Intensity(t) / peak);
        Vector2 Foot(float t) => Vector2.Lerp(from, to, t) + lift;
        Vector2 Top(float t) => Foot(t) + Height(t) * outward;

        int spaces = Math.Max(1, (int)(Vector2.Distance(from, to) / ArrowSpacing));
        if (isAxial)
        {
            for (int i = 0; i < spaces; i++)
            {
                var middle = Foot((float)i / spaces + 0.5f / spaces) + Gap * outward;
                Canvas.Arrow(middle - SmallArrow / 2 * along, middle + SmallArrow / 2 * along, Fine, SmallHead);
            }
        }
        else
        {
            string outline = sketch.Reach > ReachForOutline ? Pen.Red : Pen.None;
            Canvas.Polygon(
                Fine with { Stroke = outline, Fill = Pen.Red, Opacity = 0.14f }, Foot(0), Top(0), Top(1), Foot(1));
            for (int i = 0; i <= spaces && sketch.Reach > ReachForArrows; i++)
            {
                float t = (float)i / spaces;
                if (Height(t) > SmallHead)
                    Canvas.Arrow(Top(t), Foot(t), Fine, SmallHead);
                else if (Height(t) < -SmallHead)
                    Canvas.Arrow(Foot(t), Top(t), Fine, SmallHead);
            }
        }

        foreach (float t in load.Start == load.End ? [0.5f] : new[] { 0f, 1 }.Where(t => Height(t) != 0))
            Label(Top(t), Magnitude(Math.Abs(Intensity(t)), PhysicalDimension.ForcePerLength), outward);
    }

    /// <summary>
    /// How far a band stands off its member: above earlier ones, with a line of room for their labels.
    /// </summary>
    private float Stacked(Member member, (double From, double To) span, Vector2 outward, float height)
    {
        stacks.TryAdd((member.Name, outward), []);
        var stack = stacks[(member.Name, outward)];
        float lift = stack.Where(band => band.From < span.To && span.From < band.To)
            .Select(band => band.Top + (sketch.IsLarge ? 1 : RoomForLabel))
            .DefaultIfEmpty(sketch.IsLarge ? 1 : Gap).Max();
        stack.Add((span.From, span.To, lift + height));
        return lift;
    }

    private RichText Magnitude(double value, PhysicalDimension dimension) => words.Given(value, units.Of(dimension));

    /// <summary>In a large frame, each of the first few magnitudes is written once.</summary>
    private void Label(Vector2 at, RichText text, Vector2 outward)
    {
        if (!sketch.IsLarge || (labelled.Count < MostLabelsIfLarge && labelled.Add(text.ToString())))
            Canvas.Label(at, text, outward, Pen.Red);
    }
}
