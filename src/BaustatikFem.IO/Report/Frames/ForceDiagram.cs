using System.Numerics;

namespace BaustatikFem.IO;

/// <summary>One internal force along all members. Moments are drawn on the side in tension.</summary>
internal sealed class ForceDiagram
{
    /// <summary>
    /// Values below this share of the largest get no label, and have no say in the choice of the view.
    /// </summary>
    private const double Negligible = 2e-3;

    /// <summary>Values that differ by less than this share of the largest read the same to four digits.</summary>
    private const double SameValue = 1e-4;

    /// <summary>Values below this share of the largest are round-off, whose sign means nothing.</summary>
    private const double RoundOff = 1e-6;

    /// <summary>A member whose diagram is thinner than this many pixels is not traced.</summary>
    private const double LeastOrdinate = 0.3;

    /// <summary>Equal labels that are closer than this many pixels are written once.</summary>
    private const float SamePlace = 2;

    /// <summary>How strongly a label at an end leans toward its own member.</summary>
    private const float Lean = 0.45f;

    /// <summary>How far a label at the end of a column moves along it to clear the girder, in pixels.</summary>
    private const float GirderClearance = 6;

    /// <summary>
    /// A member counts as a column if the vertical part of its direction exceeds this, about 25° off.
    /// </summary>
    private const double Upright = 0.9;

    private static readonly Pen Positive = new(Pen.Red, 0.7f, Fill: Pen.Red) { Opacity = 0.22f };
    private static readonly Pen Negative = new(Pen.Blue, 0.7f, Fill: Pen.Blue) { Opacity = 0.22f };

    private readonly ForceComponent force;
    private readonly MemberForces[] members;
    private readonly FrameSketch sketch;
    private readonly Projection frameView;
    private readonly double largest;

    public ForceDiagram(
        Frame frame, IReadOnlyCollection<MemberForces> all, ForceComponent force, Viewport? viewport = null)
    {
        this.force = force;
        largest = all.Max(member => member.Largest(force));
        var governing = all.MaxBy(member => member.Largest(force))!.Result;
        Slice = FrameSlice.Through(frame, governing, force.DiagramSide?.Invoke(governing.Axes) ?? default);
        frame = Slice?.Frame ?? frame;
        frameView = Projection.For(frame, []);
        var shown = frame.Members.Select(member => member.Name).ToHashSet();
        members = [.. all.Where(
            member => shown.Contains(member.Result.Member.Name) && member.Largest(force) > Negligible * largest)];
        var view = Projection.For(frame, members.Select(member => SideOf(member.Result.Axes)));
        sketch = new(frame, view, viewport: viewport);
    }

    /// <summary>Set where only the plane with the largest value is drawn.</summary>
    public FrameSlice? Slice { get; }

    public Canvas Draw(Wording words, DisplayUnit unit)
    {
        var (positive, negative) = (new SvgPath(), new SvgPath());
        bool IsVisible(MemberForces member) => sketch.Reach * member.Largest(force) > LeastOrdinate * largest;
        foreach (var member in members.Where(IsVisible))
            Trace(member.Result, positive, negative);
        sketch.Canvas.Draw(positive, sketch.IsLarge ? Positive with { Width = 0.35f } : Positive);
        sketch.Canvas.Draw(negative, sketch.IsLarge ? Negative with { Width = 0.35f } : Negative);
        sketch.DrawSystem(new(Pen.Ink, 1.2f), showsSupports: false);
        DrawLabels(words, unit);
        return sketch.WithAxes();
    }

    private void DrawLabels(Wording words, DisplayUnit unit)
    {
        var values = members.SelectMany(member => Values(member).Select(at => (member.Result, at.X, at.Value)))
            .Where(at => Math.Abs(at.Value) > Negligible * largest)
            .OrderByDescending(at => Math.Abs(at.Value)).ToList();
        var extremes = values.DistinctBy(at => Math.Sign(at.Value)).ToList();
        List<(Vector2 Place, string Text)> written = [];
        foreach (var at in sketch.IsLarge ? extremes : extremes.Union(values))
        {
            var text = words.Number(at.Value / unit.Size, largest / unit.Size);
            var ordinate = Ordinate(at.Result, at.Value);
            var tip = sketch.At(at.Result.Member, at.X) + ordinate;
            string label = text.ToString();
            if (written.Exists(other => other.Text == label && Vector2.Distance(other.Place, tip) < SamePlace))
                continue;
            written.Add((tip, label));

            // This is the member's direction at its start, zero in its middle, and the opposite at its end.
            var inward = (float)(1 - 2 * at.X / at.Result.Length) * sketch.View.Of(at.Result.Axes.X);
            float clearance = Math.Abs(inward.Y) > Upright ? GirderClearance : 0;
            sketch.Canvas.Label(
                tip + clearance * inward, text, ordinate.Unit() + Lean * inward, at.Value > 0 ? Pen.Red : Pen.Blue,
                isOptional: !extremes.Contains(at));
        }
    }

    /// <summary>The side of positive values. A force without a side of its own takes one that is in view.</summary>
    public static VectorXYZ SideOf(ForceComponent force, MemberAxes axes, Projection frameView)
    {
        if (force.DiagramSide is { } side)
            return side(axes);
        return !frameView.IsFlat || frameView.Holds(axes.Z) ? axes.Z : axes.X.Cross(frameView.TowardViewer);
    }

    private VectorXYZ SideOf(MemberAxes axes) => SideOf(force, axes, frameView);

    private Vector2 Ordinate(MemberResult member, double value) =>
        (float)(sketch.Reach * value / largest) * sketch.View.Of(SideOf(member.Axes));

    /// <summary>
    /// The values to label: the ends and the extremes. A constant value is given once, in the middle.
    /// </summary>
    private IEnumerable<(double X, double Value)> Values(MemberForces member)
    {
        var (max, min, result) = (member.Max(force), member.Min(force), member.Result);
        if (max.Value - min.Value < SameValue * largest)
            return [(result.Length / 2, max.Value)];
        (double X, double Value)[] ends = [(0, force.Of(result.Start)), (result.Length, force.Of(result.End))];
        var between = new[] { max, min }
            .Where(extreme => Array.TrueForAll(ends, end => Math.Abs(end.Value - extreme.Value) > SameValue * largest));
        return [.. ends, .. between.Select(extreme => (extreme.X, extreme.Value))];
    }

    /// <summary>Adds a polygon for each part of the member in which the force has one sign.</summary>
    private void Trace(MemberResult member, SvgPath positive, SvgPath negative)
    {
        List<Vector2> polygon = [sketch.At(member.Member, 0)];
        (double X, double Value) last = (0, 0);
        void Close(double x)
        {
            (last.Value > 0 ? positive : negative).Add([.. polygon, sketch.At(member.Member, x)]);
            polygon = [sketch.At(member.Member, x)];
        }

        foreach (var (x, forces) in member.Diagram(sketch.IntervalsOf(member.Member)))
        {
            double value = Math.Abs(force.Of(forces)) > RoundOff * largest ? force.Of(forces) : 0;
            if (value * last.Value < 0)
                Close(double.Lerp(last.X, x, last.Value / (last.Value - value)));
            polygon.Add(sketch.At(member.Member, x) + Ordinate(member, value));
            // A zero keeps the sign of the value before it, so that a change of sign after it is still found.
            const double SignOnly = 1e-12;
            last = (x, value == 0 ? SignOnly * last.Value : value);
        }

        Close(member.Length);
    }
}
