namespace BaustatikFem;

/// <summary>
/// The lowest bending frequencies of a single span by the Euler-Bernoulli beam, f = λ²·√(E·I / m) / (2π·L²). An
/// axial force multiplies them by √(1 + N / Ncr), which is exact where the ends are pinned or guided.
/// </summary>
internal static class VibrationComparison
{
    // The first bending mode of a span moves over 60 % of its mass, and every higher one under 20 %.
    private const double ShareOfFirstMode = 0.3;

    // An axial force counts as constant if it varies by less than this share of the frame's forces.
    private const double RoundOff = 1e-9;

    private static Phrase Method => "Euler-Bernoulli beam";

    public static IReadOnlyList<ComparisonRow> Of(VibrationResult result)
    {
        ComparisonRow[] Refused(Phrase reason) =>
        [
            new("Lowest frequency, in Hz", "f_1", default, Attempt.Refused(Method, reason),
                result.Modes is [var lowest, ..] ? lowest.Frequency : null),
        ];

        if (SingleSpan.Obstacle(result.Frame) is { } obstacle)
            return Refused(obstacle);
        var span = new SingleSpan(result.Equilibrium);
        var (bar, masses) = (span.Bar, result.Masses);
        double noise = RoundOff * result.Equilibrium.FirstOrder.ForceScale;
        bool isUniform = masses.Points[0].Count == 0 && masses.OnNodes.Sum() == 0 && !bar.IsSlack
            && masses.Lines[0].All(line => line.From == 0 && line.To == bar.Length && line.AtFrom == line.AtTo)
            && bar.Max.NormalForce - bar.Min.NormalForce <= noise;
        ComparisonRow[] rows = isUniform && span.Section.ProductMoment == 0
            ? [.. new[] { SingleSpan.AlongY, SingleSpan.AlongZ }.SelectMany(axis => Row(result, span, axis))]
            : [];
        return rows.Length > 0
            ? rows
            : Refused("The formula covers a uniform mass and axial force, principal axes, and Euler's end conditions.");
    }

    private static IEnumerable<ComparisonRow> Row(VibrationResult result, SingleSpan span, int axis)
    {
        var (bar, direction) = (span.Bar, span.Bar.Axes[axis]);
        bool isHeld = result.Equilibrium.FirstOrder.Model.PlaneAxis is { } normal && direction[normal] != 0;
        if (isHeld || span.Bending(axis) is not (var ends, _))
            yield break;
        bool isAlongZ = axis == SingleSpan.AlongZ;
        var length = Term.Of("L", bar.Length);
        var modulus = Term.Of("E", bar.Material.YoungsModulus);
        var inertia =
            isAlongZ ? Term.Of("I_y", span.Section.SecondMomentY) : Term.Of("I_z", span.Section.SecondMomentZ);

        var sheet = new Worksheet();
        var root = sheet.Given("Lowest root of the frequency equation", "λ", Root(ends), PhysicalDimension.None);
        var mass =
            sheet.Given("Mass per length, in t/mm", "m", result.Masses.Total / bar.Length, PhysicalDimension.None);
        var frequency = root.Squared() / (2 * Term.Pi * length.Squared()) * Term.Sqrt(modulus * inertia / mass);
        if (result.Case.Preload is not null)
        {
            var critical = sheet.Include(new EulerColumn(ends, modulus.Value, inertia.Value, bar.Length).CriticalForce);
            frequency *= Term.Sqrt(1 + Term.Of("N", bar.Start.NormalForce) / critical);
        }

        Phrase quantity = isAlongZ
            ? (Phrase)"Frequency of bending about y, in Hz"
            : (Phrase)"Frequency of bending about z, in Hz";
        sheet.Add(quantity, isAlongZ ? "f_y" : "f_z", frequency, PhysicalDimension.None);
        var (ys, zs) = bar.Given.Section.ShearCentre;
        bool isCoupled = result.Frame.Plane is null && (isAlongZ ? ys : zs) != 0;
        Phrase? remark = isCoupled ? (Phrase)"The hand formula leaves out the coupling with twist."
            : result.Frame.ShearDeformation ? (Phrase)"The hand formula leaves out shear deformation." : null;
        var mode = result.Modes.FirstOrDefault(
            mode => Math.Pow(mode.Participation.Dot(direction), 2) > ShareOfFirstMode);
        yield return new(quantity, new(Method, sheet.Result, remark), mode?.Frequency);
    }

    /// <summary>The lowest roots of sin, cos, tan = ±tanh and cos·cosh = ±1.</summary>
    private static double Root(EulerCase ends) => ends switch
    {
        EulerCase.PinnedPinned => Math.PI,
        EulerCase.PinnedGuided => Math.PI / 2,
        EulerCase.FixedPinned => 3.926602312047919,
        EulerCase.FixedGuided => 2.365020372431352,
        EulerCase.FixedFixed => 4.730040744862704,
        _ => 1.875104068711961,
    };
}
