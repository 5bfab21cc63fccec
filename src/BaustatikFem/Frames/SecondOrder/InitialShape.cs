namespace BaustatikFem;

/// <summary>The imperfections of a load case, and the stresses that the forces cause on them.</summary>
internal sealed record InitialShape
{
    private readonly VectorXYZ sway;
    private readonly VectorXYZ[] bows;

    /// <summary>Checks all imperfections, and takes in the sways and bows. A mode is added once it is known.</summary>
    public InitialShape(FrameModel model, LoadCase loadCase, string place)
    {
        bows = new VectorXYZ[model.Bars.Length];
        if (loadCase.Imperfections.Count > 0 && !loadCase.SecondOrder)
            throw new InvalidInputException(
                $"{place}: imperfections act in second order only. Ask for it, or remove them.");
        foreach (var imperfection in loadCase.Imperfections)
        {
            switch (imperfection)
            {
                case SwayImperfection sway:
                    VectorXYZ lean = new(
                        Require.Between(sway.AlongX, -0.2, 0.2, $"{place}: the sway along X, a ratio such as 1/200,"),
                        Require.Between(sway.AlongY, -0.2, 0.2, $"{place}: the sway along Y, a ratio such as 1/200,"),
                        0);
                    this.sway += InPlane(model, lean, $"{place}: the sway");
                    break;
                case BowImperfection bow:
                    var bar = model.Bars[model.MemberNames.Find(bow.Member, $"{place}: a bow")];
                    string what = $"{place}: the bow of member '{bow.Member}'";
                    var offset = new VectorXYZ(0, bow.AlongY, bow.AlongZ).RequireFinite(what);
                    bows[bar.Index] += bar.Axes.ToLocal(InPlane(model, bar.Axes.ToGlobal(offset), what));
                    break;
                case ModeImperfection mode:
                    Require.Finite(mode.Amplitude, $"{place}: the imperfection's e0");
                    Require.Between(mode.Mode, 1, FrameAnalysis.MostModes, $"{place}: the imperfection's mode");
                    break;
                default:
                    throw new InvalidInputException($"{place} has an imperfection that is null. Remove it.");
            }
        }
    }

    /// <summary>The sum of the scaled buckling modes.</summary>
    public Deformation? Mode { get; init; }

    /// <summary>The initial stress at t = x / h; null where the element is perfect.</summary>
    public Func<double, GeneralizedStress>? StressIn(ElementGeometricStiffness stress)
    {
        var (element, bar) = (stress.Element, stress.Element.Bar);
        var mode = ModeIn(element);
        if (Lean(bar, sway) == default && bows[bar.Index] == default && mode is null)
            return null;
        return t =>
        {
            double x = element.XAt(t);
            var law = stress.At(t);
            var inclined = law.StressOnInclined(Inclination(bar, x));
            return mode is null ? inclined : inclined + law.Stress(mode.MotionAt(mode.Element.FractionAt(x)));
        };
    }

    /// <summary>The initial rotation of the section at t = x / h, in member axes.</summary>
    public Func<double, VectorXYZ> RotationIn(BeamElement element)
    {
        var mode = ModeIn(element);
        return t =>
        {
            double x = element.XAt(t);
            var rotation = VectorXYZ.Axis(0).Cross(Inclination(element.Bar, x));
            return mode is null ? rotation : rotation + mode.MotionAt(mode.Element.FractionAt(x)).RotationVector;
        };
    }

    /// <summary>How far the imperfections move a member's end past its start, in global axes.</summary>
    public VectorXYZ ChordOffset(Bar bar)
    {
        var offset = bar.Axes.X.Z * bar.Length * sway;
        return Mode?.OfMember(bar) is { } mode
            ? offset + mode.GlobalDisplacementAt(bar.Length).Translation - mode.GlobalDisplacementAt(0).Translation
            : offset;
    }

    /// <summary>u₀′ in member axes that a sway gives a member. It grows with the member's rise along Z.</summary>
    public static VectorXYZ Lean(Bar bar, VectorXYZ sway) => bar.Axes.ToLocal(bar.Axes.X.Z * sway);

    /// <summary>u₀′ of the sways and the bows, in member axes.</summary>
    private VectorXYZ Inclination(Bar bar, double x) =>
        Lean(bar, sway) + Math.Cos(Math.PI * x / bar.Length) * (Math.PI / bar.Length * bows[bar.Index]);

    private ElementShape? ModeIn(BeamElement element) =>
        Mode?.OfMember(element.Bar) is { } member ? member.Elements[member.Containing(element)] : null;

    private static VectorXYZ InPlane(FrameModel model, VectorXYZ offset, string what) =>
        model.PlaneAxis is { } axis && offset != default
            && offset.Cross(VectorXYZ.Axis(axis)).Length < 1e-9 * offset.Length
            ? throw new InvalidInputException(
                $"{what} points out of the plane {model.Frame.Plane}, where it would do nothing. "
                + "Turn it into the plane.")
            : offset;
}
