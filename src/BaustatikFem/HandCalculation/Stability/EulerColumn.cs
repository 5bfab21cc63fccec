using MathNet.Numerics.RootFinding;

namespace BaustatikFem;

/// <summary>
/// The lowest solution of E·I·w″″ + N·w″ = 0, from the characteristic equation of the end conditions in ε = λ·L, with
/// λ² = N / (E·I). Its mode is w = c0 + c1·x + sin(λ·x − φ).
/// </summary>
public sealed class EulerColumn
{
    /// <summary>The accuracy of the root ε, a few hundred roundings.</summary>
    private const double RootAccuracy = 1e-13;

    /// <summary>An inflection point within this share of the length from an end is the pinned end itself.</summary>
    private const double AtEnd = 1e-9;

    private readonly double length;

    /// <summary>Solves the column for E in N/mm², I in mm⁴ and L in mm.</summary>
    /// <exception cref="InvalidInputException">A value is not positive.</exception>
    public EulerColumn(EulerCase ends, double youngsModulus, double secondMoment, double length)
    {
        var l = Term.Of("L", this.length = Require.Positive(length, "The length"));
        var stiffness = Term.Of("E", Require.Positive(youngsModulus, "Young's modulus E")) *
            Term.Of("I", Require.Positive(secondMoment, "The second moment I"));

        var sheet = new Worksheet();
        var root = sheet.Add("Root of the characteristic equation", "ε", Root(ends), PhysicalDimension.None);
        var mode = new Worksheet(sheet.Steps);
        var bucklingLength = sheet.Add("Buckling length", "L_cr", Term.Pi / root * l, PhysicalDimension.Length);
        BucklingLength = sheet.Result;
        sheet.Add("Critical force", "N_cr", Term.Pi.Squared() * stiffness / bucklingLength.Squared(),
            PhysicalDimension.Force);
        CriticalForce = sheet.Result;

        var lambda = mode.Add("Wave number", "λ", root / l, PhysicalDimension.PerLength);
        WaveNumber = mode.Result;
        bool startsPinned = ends is EulerCase.PinnedPinned or EulerCase.PinnedGuided;
        var angle = startsPinned ? 0 : ends == EulerCase.FixedPinned ? Term.Atan(root) : Term.Pi / 2;
        var phase = mode.Add("Phase of the mode", "φ", angle, PhysicalDimension.None);
        ModePhase = mode.Result;
        InflectionPoints = [.. Inflections(mode.Steps, phase, lambda)];

        // w = 0 at x = 0 gives c0. Only the fixed-pinned column has a lateral reaction, and there w′ = 0 gives c1.
        mode.Add("Constant of the mode", "c_0", Term.Sin(phase), PhysicalDimension.None);
        ModeConstant = mode.Result;
        var slope = ends == EulerCase.FixedPinned ? -(lambda * Term.Cos(phase)) : 0;
        mode.Add("Slope of the line of thrust", "c_1", slope, PhysicalDimension.PerLength);
        ModeSlope = mode.Result;
    }

    /// <summary>Ncr, in N.</summary>
    public HandValue CriticalForce { get; }

    /// <summary>Lcr, in mm.</summary>
    public HandValue BucklingLength { get; }

    /// <summary>Where the curvature changes its sign between the ends, in mm from x = 0.</summary>
    public IReadOnlyList<HandValue> InflectionPoints { get; }

    /// <summary>λ, in 1/mm.</summary>
    public HandValue WaveNumber { get; }

    /// <summary>φ, in radians.</summary>
    public HandValue ModePhase { get; }

    /// <summary>c0.</summary>
    public HandValue ModeConstant { get; }

    /// <summary>c1, in 1/mm.</summary>
    public HandValue ModeSlope { get; }

    /// <summary>The mode at x, in mm, scaled so that its sine has the amplitude 1.</summary>
    /// <exception cref="InvalidInputException">x is outside the column.</exception>
    public double ModeAt(double x) =>
        ModeConstant.Value + ModeSlope.Value * Require.Between(x, 0, length, "x") +
        Math.Sin(WaveNumber.Value * x - ModePhase.Value);

    /// <summary>
    /// The characteristic equation with its lowest positive root. Each interval holds that root alone: π, π/2, 4.493
    /// and 2π. The third one ends just before the pole of the tangent at 3π/2.
    /// </summary>
    private static Term Root(EulerCase ends) => ends switch
    {
        EulerCase.PinnedPinned or EulerCase.FixedGuided => Root(Term.Sin, _ => 0, above: 1, below: 4),
        EulerCase.FixedFree or EulerCase.PinnedGuided => Root(Term.Cos, _ => 0, above: 1, below: 4),
        EulerCase.FixedPinned => Root(Term.Tan, e => e, above: Math.PI, below: 4.7),
        EulerCase.FixedFixed => Root(e => 2 - 2 * Term.Cos(e), e => e * Term.Sin(e), above: 1, below: 7),
        _ => throw new InvalidInputException($"There is no Euler case {ends}."),
    };

    private static Term Root(Func<Term, Term> left, Func<Term, Term> right, double above, double below)
    {
        double root = Brent.FindRoot(e => left(e).Value - right(e).Value, above, below, RootAccuracy);
        return Term.Relation(left(Term.Unknown("ε")), "=", right(Term.Unknown("ε")), root);
    }

    private IEnumerable<HandValue> Inflections(IReadOnlyList<CalculationStep> earlier, Term phase, Term lambda)
    {
        foreach (var place in new[] { phase / lambda, (phase + Term.Pi) / lambda })
        {
            if (place.Value / length is <= AtEnd or >= 1 - AtEnd)
                continue;
            var sheet = new Worksheet(earlier);
            sheet.Add("Inflection point", "x_i", place, PhysicalDimension.Length);
            yield return sheet.Result;
        }
    }
}
