using System.Numerics;

namespace BaustatikFem.IO;

/// <summary>Mohr's circles of a stress state and of the second moments of area.</summary>
internal sealed class MohrFigures(Wording words, DisplayUnit unit)
{
    /// <summary>Half the side of the square element, and the radii of the two kinds of circle, in pixels.</summary>
    private const float HalfElement = 13, StressRadius = 48, InertiaRadius = 62;

    /// <summary>The radius of the arc that marks the double angle, as a share of the circle's.</summary>
    private const float AngleArc = 0.36f;

    /// <summary>An origin that is more radii than this to the left of the centre would make the circle small.</summary>
    private const float FarthestOrigin = 1.7f;

    /// <summary>A stress below this share of the circle's diameter gets no arrow.</summary>
    private const double Negligible = 1e-3;

    private readonly Canvas canvas = new();

    /// <summary>
    /// The circle, the element along x and the direction s of the shear, and the element turned by φ1.
    /// </summary>
    public Canvas OfStress(StressState stress)
    {
        Circle(StressRadius, ("σ_x", stress.Normal), (null, 0), ("τ", stress.Shear), "σ", "φ_1");
        canvas.PlaceLabels();
        double size = stress.Principal1 - stress.Principal2;

        // The two elements stand to the right of the circle, one above the other.
        const float Gap = 44, UpperY = -44, LowerY = 46, AxisLength = 36, HalfShearArrow = 9;
        Vector2 upper = new(canvas.Bounds.Max.X + Gap, UpperY), lower = upper with { Y = LowerY };
        Element(upper, 0, (stress.Normal / size, "σ_x"), (0, ""));
        foreach (var side in new[] { Pixels.Right, -Pixels.Right, Pixels.Up, -Pixels.Up })
        {
            Vector2 middle = upper + (HalfElement + 3) * side, along = HalfShearArrow * new Vector2(side.Y, side.X);
            canvas.Arrow(middle - along, middle + along, new(Pen.Ink, 0.8f), head: 4.5f);
        }

        canvas.Label(upper + (HalfElement + 4) * Pixels.Up, RichText.Symbol("τ"), Pixels.Up);
        canvas.Line(new(Pen.Grey, 0.5f, Pen.DashDotted), lower, lower + AxisLength * Pixels.Right);
        canvas.Label(lower + AxisLength * Pixels.Right, RichText.Symbol("x"), Pixels.Up, Pen.Grey);
        double angle = double.DegreesToRadians(stress.PrincipalAngle);
        Element(lower, angle, (stress.Principal1 / size, "σ_1"), (stress.Principal2 / size, "σ_2"));
        canvas.PlaceLabels();
        canvas.Text(new(lower.X, canvas.Bounds.Max.Y + 2),
            words.Equation("φ_1", stress.PrincipalAngle, new("°", 1)), -Pixels.Up);
        return canvas;
    }

    public Canvas OfInertia(SectionProperties section)
    {
        Circle(InertiaRadius, ("I_y", section.SecondMomentY), ("I_z", section.SecondMomentZ),
            ("I_yz", section.ProductMoment), "I", "α");
        return canvas;
    }

    /// <summary>The first state is plotted at (first, mixed), the second at (second, −mixed).</summary>
    private void Circle(
        float radius, (string Symbol, double Value) first, (string? Symbol, double Value) second,
        (string Symbol, double Value) mixed, string symbol, string angle)
    {
        double centre = (first.Value + second.Value) / 2, size = double.Hypot(first.Value - centre, mixed.Value);
        Vector2 At(double normal, double shear) =>
            radius * new Vector2((float)((normal - centre) / size), (float)(-shear / size));
        RichText Value(string name, double value) => RichText.Symbol(name) + " = "
            + words.Number(value / unit.Size, second.Symbol is null ? (Math.Abs(centre) + size) / unit.Size : null);

        canvas.Circle(default, radius, new(Pen.Blue, 1.2f, Fill: Pen.Blue) { Opacity = 0.07f });
        DrawAxes(At(0, 0).X, radius, symbol, mixed.Symbol);
        foreach (int sign in new[] { 1, -1 })
        {
            canvas.Dot(sign * radius * Pixels.Right, Pen.Red);
            // The label goes on the side of the axis that the diameter through the state leaves free.
            bool isAbove = mixed.Value * (first.Value - centre) * sign < 0;
            var text = Value(symbol + (sign > 0 ? "_1" : "_2"), centre + sign * size);
            canvas.Label(sign * radius * Pixels.Right, text, new(0.3f * sign, isAbove ? -1 : 1), Pen.Red);
        }

        if (mixed.Value == 0)
            return;
        Vector2 state = At(first.Value, mixed.Value), opposite = At(second.Value, -mixed.Value);
        canvas.Line(new(Pen.Ink, 0.8f), state, opposite);
        canvas.Line(new(Pen.Grey, 0.5f, "2 2"), state, state with { Y = 0 });
        canvas.Dot(state, Pen.Ink);
        canvas.Dot(opposite, Pen.Ink);
        canvas.Label(
            state, RichText.Join(words.Separator, [Value(first.Symbol, first.Value), Value(mixed.Symbol, mixed.Value)]),
            state with { X = 0 });
        if (second.Symbol is not null)
            canvas.Label(opposite, Value(second.Symbol, second.Value), opposite);
        double turn = Math.Atan2(state.Y, state.X);
        var bisector = Pixels.Polar(turn / 2);
        canvas.Line(Pen.Thin, Pixels.Arc(default, AngleArc * radius, turn, 0));
        canvas.Label(AngleArc * radius * bisector, "2" + RichText.Symbol(angle), bisector);
    }

    /// <summary>If the origin is too far to the left, it is left out together with the vertical axis.</summary>
    private void DrawAxes(float origin, float radius, string along, string across)
    {
        bool showsOrigin = origin > -FarthestOrigin * radius;
        Vector2 end = new(radius + 20, 0), top = new(origin, -radius - 12);
        canvas.Arrow(new((showsOrigin ? Math.Min(origin, -radius) : -radius) - 8, 0), end, Pen.Thin, head: 5);
        canvas.Label(end, RichText.Symbol(along), Pixels.Up);
        if (!showsOrigin)
            return;
        canvas.Arrow(new(origin, radius + 4), top, Pen.Thin, head: 5);
        canvas.Label(top, RichText.Symbol(across), -Pixels.Right);
    }

    /// <summary>A square with its normal stresses, each given as a share of the circle's diameter.</summary>
    private void Element(Vector2 centre, double angle, params (double Share, string Symbol)[] stresses)
    {
        canvas.Polygon(new(Pen.Ink, 0.8f, Fill: "#eef1f4"), [.. Enumerable.Range(0, 4).Select(i =>
            centre + HalfElement * MathF.Sqrt(2) * Pixels.Polar(angle + (i + 0.5) * Math.PI / 2))]);
        for (int face = 0; face < 4; face++)
        {
            var (share, symbol) = stresses[face % 2];
            if (Math.Abs(share) < Negligible)
                continue;
            var normal = Pixels.Polar(angle + face * Math.PI / 2);
            // The element that is not turned has shear arrows along its faces, which these arrows must clear.
            const float ShearClearance = 6, ShortestArrow = 7, GrowingLength = 9;
            var near = centre + (HalfElement + (angle == 0 ? ShearClearance : 1)) * normal;
            var far = near + (ShortestArrow + GrowingLength * (float)Math.Abs(share)) * normal;
            canvas.Arrow(share > 0 ? near : far, share > 0 ? far : near, new(Pen.Red, 1), head: 5);
            const int RightFace = 0, TopFace = 3;
            if (face is RightFace or TopFace)
                canvas.Label(far, RichText.Symbol(symbol), Pixels.Up + 0.5f * normal, Pen.Red);
        }
    }
}
