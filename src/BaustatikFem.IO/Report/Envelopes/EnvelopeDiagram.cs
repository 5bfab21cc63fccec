using System.Numerics;

namespace BaustatikFem.IO;

/// <summary>The largest and the smallest value of one force along all members, drawn as for a load case.</summary>
internal sealed class EnvelopeDiagram
{
    /// <summary>Values below this share of the largest get no label, and have no say in the view.</summary>
    private const double Negligible = 2e-3;

    /// <summary>Equal labels that are closer than this many pixels are written once.</summary>
    private const float SamePlace = 2;

    /// <summary>How strongly a label at an end leans toward its own member.</summary>
    private const float Lean = 0.45f;

    private readonly ForceComponent force;
    private readonly MemberEnvelope[] members;
    private readonly FrameSketch sketch;
    private readonly Projection frameView;
    private readonly double largest;

    public EnvelopeDiagram(EnvelopeResult envelope, ForceComponent force, Viewport? viewport = null)
    {
        this.force = force;
        var governing = envelope.Members.Values.MaxBy(Largest)!;
        largest = Largest(governing);
        var side = force.DiagramSide?.Invoke(governing.Geometry.Axes) ?? default;
        Slice = FrameSlice.Through(envelope.Frame, governing.Geometry, side);
        var frame = Slice?.Frame ?? envelope.Frame;
        frameView = Projection.For(frame, []);
        members =
        [
            .. frame.Members.Select(member => envelope.Members[member.Name])
                .Where(member => Largest(member) > Negligible * largest),
        ];
        sketch = new(frame, Projection.For(frame, members.Select(SideOf)), viewport: viewport);
    }

    /// <summary>Set where only the plane with the largest value is drawn.</summary>
    public FrameSlice? Slice { get; }

    /// <param name="words">The language.</param>
    /// <param name="unit">The unit of the labels.</param>
    /// <param name="diagramOf">Gives <see cref="MemberEnvelope.Diagram"/>, which all forces share.</param>
    public Canvas Draw(
        Wording words,
        DisplayUnit unit,
        Func<MemberEnvelope, IReadOnlyList<(double X, SectionForces Max, SectionForces Min)>> diagramOf)
    {
        foreach (bool isMax in (bool[])[true, false])
        {
            SvgPath path = new();
            foreach (var member in members)
            {
                var curve = diagramOf(member).Select(at => Tip(member, at.X, force.Of(isMax ? at.Max : at.Min)));
                path.Add([Tip(member, 0, 0), .. curve, Tip(member, member.Geometry.Length, 0)]);
            }

            Pen pen = new(ColourOf(isMax), sketch.IsLarge ? 0.35f : 0.7f, Fill: ColourOf(isMax)) { Opacity = 0.18f };
            sketch.Canvas.Draw(path, pen);
            sketch.Canvas.Key(isMax ? "max" : "min", new Pen(ColourOf(isMax), 1.2f));
        }

        sketch.DrawSystem(new(Pen.Ink, 1.2f), showsSupports: false);
        DrawLabels(words, unit);
        return sketch.WithAxes();
    }

    private static string ColourOf(bool isMax) => isMax ? Pen.Red : Pen.Blue;

    private double Largest(MemberEnvelope member) => EnvelopeSummary.Largest(member.Forces, force);

    private void DrawLabels(Wording words, DisplayUnit unit)
    {
        var values = (
            from member in members
            from isMax in (bool[])[true, false]
            let extreme = EnvelopeSummary.Bound(member.Forces, force, isMax)
            where Math.Abs(extreme.Value) > Negligible * largest
            orderby (isMax ? extreme.Value : -extreme.Value) descending
            select (Member: member, IsMax: isMax, X: extreme.X!.Value, extreme.Value)).ToList();
        var extremes = values.DistinctBy(at => at.IsMax).ToList();
        List<(Vector2 Place, string Text)> written = [];
        foreach (var at in sketch.IsLarge ? extremes : extremes.Union(values))
        {
            var (text, tip) = (words.Number(at.Value / unit.Size, largest / unit.Size), Tip(at.Member, at.X, at.Value));
            string label = text.ToString();
            if (written.Exists(other => other.Text == label && Vector2.Distance(other.Place, tip) < SamePlace))
                continue;
            written.Add((tip, label));
            var inward = (float)(1 - 2 * at.X / at.Member.Geometry.Length) * sketch.View.Of(at.Member.Geometry.Axes.X);
            var outward = (tip - Tip(at.Member, at.X, 0)).Unit();
            sketch.Canvas.Label(
                tip, text, outward + Lean * inward, ColourOf(at.IsMax), isOptional: !extremes.Contains(at));
        }
    }

    private VectorXYZ SideOf(MemberEnvelope member) => ForceDiagram.SideOf(force, member.Geometry.Axes, frameView);

    private Vector2 Tip(MemberEnvelope member, double x, double value) =>
        sketch.At(member.Member, x) + (float)(sketch.Reach * value / largest) * sketch.View.Of(SideOf(member));
}
