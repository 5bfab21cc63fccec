namespace BaustatikFem;

/// <summary>
/// The imperfections x₀ of a load case: sways, bows and buckling modes. They are free of stress, but the internal
/// forces act on them, which gives the loads −G·x₀ of second order.
/// </summary>
internal sealed record InitialShape
{
    // The theory holds for small rotations. A larger sway is most likely the 200 of 1/200.
    private const double LargestSway = 0.2;

    // An offset is perpendicular to the plane if its part within the plane is below this share, which is round-off.
    private const double RoundOff = 1e-9;

    // The inclination of the whole frame, in global axes.
    private readonly VectorXYZ sway;

    // By member: the offset at mid-length, in member axes.
    private readonly VectorXYZ[] bows;

    /// <summary>Checks all imperfections, and sums up the sways and bows. A mode is added once it is known.</summary>
    public InitialShape(FrameModel model, LoadCase loadCase, CaseLoads loads)
    {
        var (label, subject) = (loads.Label, loads.Subject);
        bows = new VectorXYZ[model.Bars.Length];
        if (loadCase.Imperfections.Count > 0 && !loadCase.TakesImperfections)
        {
            throw new InvalidInputException(
                $"{label}: imperfections act in second order only. Ask for second order, or remove them.")
            {
                Subject = subject,
            };
        }

        double Ratio(double value, char axis) => Require.Between(
            value, -LargestSway, LargestSway, $"{label}: the sway along {axis}, a ratio such as 1/200,", subject);
        foreach (var imperfection in loadCase.Imperfections)
        {
            switch (imperfection)
            {
                case SwayImperfection sway:
                    VectorXYZ inclination = new(Ratio(sway.AlongX, 'X'), Ratio(sway.AlongY, 'Y'), 0);
                    this.sway += RequireInPlane(model, inclination, $"{label}: the sway", subject);
                    break;
                case BowImperfection bow:
                    var bar = model.Bars[model.MemberNames.Find(bow.Member, $"{label}: a bow", subject)];
                    string what = $"{label}: the bow of member '{bow.Member}'";
                    var local = new VectorXYZ(0, bow.AlongY, bow.AlongZ).RequireFinite(what, loads.About(bar));
                    var global = RequireInPlane(model, bar.Axes.ToGlobal(local), what, loads.About(bar));
                    bows[bar.Index] += bar.Axes.ToLocal(global);
                    break;
                case ModeImperfection mode:
                    Require.Finite(mode.Amplitude, $"{label}: the imperfection's e0", subject);
                    Require.Between(
                        mode.Mode, 1, FrameAnalysis.MostModes, $"{label}: the imperfection's mode", subject);
                    break;
                default:
                    throw new InvalidInputException($"{label} has an imperfection that is null. Remove it.")
                    {
                        Subject = subject,
                    };
            }
        }
    }

    /// <summary>The sum of the scaled buckling modes.</summary>
    public Deformation? Mode { get; init; }

    /// <summary>The initial stress at t = x / h; null where the element is perfect.</summary>
    public Func<double, GeneralizedStress>? StressIn(ElementGeometricStiffness stiffness)
    {
        var (element, bar) = (stiffness.Element, stiffness.Element.Bar);
        var mode = ModeIn(element);
        if (InclinationOfSway(bar, sway) == default && bows[bar.Index] == default && mode is null)
            return null;
        return t =>
        {
            double x = element.XAt(t);
            var law = stiffness.At(t);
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

    /// <summary>
    /// Where the imperfections put the section at x, in member axes. The member's start is taken not to sway.
    /// </summary>
    public Displacement DisplacementAt(Bar bar, double x)
    {
        var (translation, rotation) = Mode?.OfMember(bar).DisplacementAt(x) ?? default;
        return new(
            translation + x * InclinationOfSway(bar, sway) + double.SinPi(x / bar.Length) * bows[bar.Index],
            rotation + VectorXYZ.Axis(0).Cross(Inclination(bar, x)));
    }

    /// <summary>This shape with the buckling modes of a load case added.</summary>
    public InitialShape WithModes(LoadCase loadCase, BucklingSolution buckling, AnalysisRun run)
    {
        ModeImperfection[] modes = [.. loadCase.Imperfections.OfType<ModeImperfection>()];
        if (modes.Length == 0)
            return this;
        var loads = new LoadVectors(buckling.Mesh, buckling.GeometricStiffness, this);
        return this with
        {
            Mode = modes.Select(mode => ModeScaling.Shape(mode, buckling, loads, run))
                .Aggregate((a, b) => a.Plus(1, b)),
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

    /// <summary>How far the sways move a point past one that lies lower by a height, in global axes.</summary>
    public VectorXYZ SwayOver(double height) => height * sway;

    /// <summary>u₀′ in member axes that a sway gives a member. It grows with the member's rise along Z.</summary>
    public static VectorXYZ InclinationOfSway(Bar bar, VectorXYZ sway) => bar.Axes.ToLocal(bar.Axes.X.Z * sway);

    /// <summary>u₀′ of the sways and the bows, in member axes.</summary>
    private VectorXYZ Inclination(Bar bar, double x) =>
        InclinationOfSway(bar, sway) + Math.Cos(Math.PI * x / bar.Length) * (Math.PI / bar.Length * bows[bar.Index]);

    private ElementShape? ModeIn(BeamElement element) =>
        Mode?.OfMember(element.Bar) is { } member ? member.Elements[member.Containing(element)] : null;

    private static VectorXYZ RequireInPlane(FrameModel model, VectorXYZ offset, string what, Subject subject)
    {
        if (model.PlaneAxis is { } normal && offset.Cross(VectorXYZ.Axis(normal)).Length < RoundOff * offset.Length)
        {
            throw new InvalidInputException(
                $"{what} points out of the plane {model.Frame.Plane}, where it would have no effect. "
                + "Give it a direction within the plane.")
            {
                Subject = subject,
            };
        }

        return offset;
    }
}
