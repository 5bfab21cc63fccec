using System.Numerics;

namespace BaustatikFem.IO;

/// <summary>One internal force along all members. Moments are drawn on the side that they stretch.</summary>
internal sealed class ForceDiagram
{
    private static readonly Pen Positive = new(Pen.Red, 0.7f, Fill: Pen.Red) { Opacity = 0.22f };
    private static readonly Pen Negative = new(Pen.Blue, 0.7f, Fill: Pen.Blue) { Opacity = 0.22f };

    private readonly ForceComponent force;
    private readonly MemberForces[] members;
    private readonly FrameSketch sketch;
    private readonly Projection frameView;
    private readonly double largest;

    public ForceDiagram(Frame frame, IReadOnlyCollection<MemberForces> all, ForceComponent force)
    {
        this.force = force;
        largest = all.Max(member => member.Largest(force));
        var governing = all.MaxBy(member => member.Largest(force))!.Result;
        Slice = FrameSlice.Through(frame, governing, force.DiagramSide?.Invoke(governing.Axes) ?? default);
        frame = Slice?.Frame ?? frame;
        frameView = Projection.For(frame, []);
        var shown = frame.Members.Select(member => member.Name).ToHashSet();
        members = [.. all.Where(
            member => shown.Contains(member.Result.Member.Name) && member.Largest(force) > 2e-3 * largest)];
        sketch = new(frame, Projection.For(frame, members.Select(member => SideOf(member.Result.Axes))));
    }

    /// <summary>Set where only the plane with the largest value is drawn.</summary>
    public FrameSlice? Slice { get; }

    public Canvas Draw(Wording words, DisplayUnit unit)
    {
        var (positive, negative) = (new SvgPath(), new SvgPath());
        foreach (var member in members.Where(member => sketch.Reach * member.Largest(force) > 0.3 * largest))
            Trace(member.Result, positive, negative);
        sketch.Canvas.Draw(positive, sketch.IsLarge ? Positive with { Width = 0.35f } : Positive);
        sketch.Canvas.Draw(negative, sketch.IsLarge ? Negative with { Width = 0.35f } : Negative);
        sketch.DrawSystem(new(Pen.Ink, 1.2f), showsSupports: false);

        var values = members.SelectMany(member => Values(member).Select(at => (member.Result, at.X, at.Value)))
            .Where(at => Math.Abs(at.Value) > 2e-3 * largest).OrderByDescending(at => Math.Abs(at.Value)).ToList();
        var extremes = values.DistinctBy(at => Math.Sign(at.Value)).ToList();
        List<(Vector2 Place, string Text)> written = [];
        foreach (var at in sketch.IsLarge ? extremes : extremes.Union(values))
        {
            var (place, text) =
                (sketch.At(at.Result.Member, at.X), words.Number(at.Value / unit.Size, largest / unit.Size));
            var ordinate = Ordinate(at.Result, at.Value);
            if (written.Exists(
                other => other.Text == text.ToString() && Vector2.Distance(other.Place, place + ordinate) < 2))
                continue;
            written.Add((place + ordinate, text.ToString()));
            // At an end, a label leans toward its own member; on a column it also steps clear of the girder.
            var inward = (float)(1 - 2 * at.X / at.Result.Length) * sketch.View.Of(at.Result.Axes.X);
            sketch.Canvas.Label(
                place + ordinate + (Math.Abs(inward.Y) > 0.9 ? 6 : 0) * inward, text, ordinate.Unit() + 0.45f * inward,
                at.Value > 0 ? Pen.Red : Pen.Blue, !extremes.Contains(at));
        }

        return sketch.WithAxes();
    }

    /// <summary>The side of positive values. A force without a side of its own takes one that is in view.</summary>
    private VectorXYZ SideOf(MemberAxes axes)
    {
        if (force.DiagramSide is { } side)
            return side(axes);
        return !frameView.IsFlat || frameView.Holds(axes.Z) ? axes.Z : axes.X.Cross(frameView.TowardViewer);
    }

    private Vector2 Ordinate(MemberResult member, double value) =>
        (float)(sketch.Reach * value / largest) * sketch.View.Of(SideOf(member.Axes));

    /// <summary>The extremes and the ends; a constant value once, in the middle.</summary>
    private IEnumerable<(double X, double Value)> Values(MemberForces member)
    {
        var (max, min, result) = (member.Max(force), member.Min(force), member.Result);
        if (max.Value - min.Value < 1e-4 * largest)
            return [(result.Length / 2, max.Value)];
        (double X, double Value)[] all =
            [(0, force.Of(result.Start)), (result.Length, force.Of(result.End)), (max.X, max.Value),
                (min.X, min.Value)];
        return all.Where((at, i) => i < 2 || all.Take(2).All(end => Math.Abs(end.Value - at.Value) > 1e-4 * largest));
    }

    /// <summary>Adds a polygon for each stretch of one sign.</summary>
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
            double value = Math.Abs(force.Of(forces)) > 1e-6 * largest ? force.Of(forces) : 0;
            if (value * last.Value < 0)
                Close(double.Lerp(last.X, x, last.Value / (last.Value - value)));
            polygon.Add(sketch.At(member.Member, x) + Ordinate(member, value));
            last = (x, value == 0 ? 1e-12 * last.Value : value);
        }

        Close(member.Length);
    }
}
