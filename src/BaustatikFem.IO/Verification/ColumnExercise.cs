using static BaustatikFem.IO.ExerciseSteps;

namespace BaustatikFem.IO;

/// <summary>
/// An HEA 200 by its table values, 4 m long, fixed and pinned, with a bow of 4.8 mm about its minor axis.
/// </summary>
internal sealed class ColumnExercise
{
    private const double Length = 4000, Area = 5380, Inertia = 13.4e6, Modulus = 134e3, Bow = 4.8;
    private const double YoungsModulus = 210_000, YieldStrength = 235;

    /// <summary>The table's Iy, It and Iw. They only keep the other modes above that about the minor axis.</summary>
    private const double MajorInertia = 36.9e6, TorsionConstant = 210e3, WarpingConstant = 108e9;

    /// <summary>α of buckling curve c, and the slenderness at which the curves begin (EN 1993-1-1 6.3.1.2).</summary>
    private const double ImperfectionFactor = 0.49, PlateauSlenderness = 0.2;

    /// <summary>The search for first yield scales this force in N, so any value below Ncr would serve.</summary>
    private const double StartingForce = 1e3;

    private static readonly (string, double) Metre = ("m", 1e3), PerMetre = ("1/m", 1e-3);
    private static readonly SectionProperties Section =
        new(Area, MajorInertia, Inertia, TorsionConstant) { WarpingConstant = WarpingConstant };

    private readonly CancellationToken cancellation;
    private readonly EulerColumn euler = new(EulerCase.FixedPinned, YoungsModulus, Inertia, Length);
    private readonly Column column = Column.FixedPinned(Section, Steel.S235, Length);
    private readonly AyrtonPerry bowed;
    private readonly ColumnBuckling buckling;
    private readonly double firstYield;

    public ColumnExercise(CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        bowed = new(Area, Modulus, YieldStrength, euler.CriticalForce.Value, Bow);
        buckling = column.Buckle(1, null, cancellation);
        firstYield = FirstYield(column, Bow);
    }

    private double BucklingLength => buckling.BucklingLength!.Value;

    public Exercise Solve() =>
        new("Column, fixed and pinned, with a bow",
            [.. Buckling(), .. Resistance(), .. TableValue(), .. AtFirstYield(), Capacity()])
        {
            Task = "An HEA 200 in S235 by its table values, 4 m long, with a bow $w_0$ = 4.8 mm about its minor axis.",
            Frame = buckling.Result,
        };

    private VerificationRow[] Buckling()
    {
        double lambda = Math.PI / BucklingLength, inflection = buckling.InflectionPoints.Single();
        var (constant, slope) = LineOfThrust(x => Math.Sin(lambda * (x - inflection)));
        var ratio = euler.BucklingLength.Then(
            "Buckling length over length", "β", l => l / Term.Of("L", Length), default);
        return
        [
            new("Wave number", "1.123", euler.WaveNumber, lambda) { Unit = PerMetre },
            new("Constant of the mode", "0.976", euler.ModeConstant, constant),
            new("Slope of the line of thrust", "-0.244", euler.ModeSlope, slope) { Unit = PerMetre },
            new("Phase of the mode", "1.352", euler.ModePhase, lambda * inflection),
            new("Inflection point", "1.203", euler.InflectionPoints.Single(), inflection) { Unit = Metre },
            new("Buckling length", "2.797", euler.BucklingLength, BucklingLength) { Unit = Metre },
            new("Buckling length over length", "0.6992", ratio, BucklingLength / Length),
            new("Critical force", "3551", euler.CriticalForce, buckling.CriticalForce) { Unit = Kilonewton },
        ];
    }

    /// <summary>
    /// The mode has the form a·(c0 + c1·x + sine), in which c0 + c1·x is the line of thrust. This finds c0 and c1 from
    /// the finite-element mode at the quarter points. A second difference removes the line, and so gives a.
    /// </summary>
    private (double Constant, double Slope) LineOfThrust(Func<double, double> sine)
    {
        double Mode(double x) => buckling.Modes[0].LocalDisplacementAt(x).Translation.Y;
        static double SecondDifference(Func<double, double> f) => f(Length / 4) - 2 * f(Length / 2) + f(3 * Length / 4);
        double Line(double x) => Mode(x) * SecondDifference(sine) / SecondDifference(Mode) - sine(x);
        double slope = (Line(3 * Length / 4) - Line(Length / 4)) / (Length / 2);
        return (Line(Length / 2) - slope * Length / 2, slope);
    }

    private VerificationRow[] Resistance()
    {
        var radius = Formula(
            "Radius of gyration", "i", Term.Sqrt(Term.Of("I_z", Inertia) / Term.Of("A", Area)),
            PhysicalDimension.Length);
        var limit = Formula("Slenderness at which Euler's stress is fy", "λ_E",
            Term.Pi * Term.Sqrt(Term.Of("E", YoungsModulus) / Term.Of("f_y", YieldStrength)), default);
        var slenderness = euler.BucklingLength.Then("Slenderness", "λ_k", l => l / Term.Of("i", radius.Value), default);
        double relative = Math.Sqrt(Area * YieldStrength / buckling.CriticalForce);
        double chi = firstYield / (Area * YieldStrength);
        return
        [
            new("Radius of gyration", "49.9", radius, null),
            new("Slenderness at which Euler's stress is fy", "93.9", limit, null),
            new VerificationRow("Slenderness", "56.05", slenderness, BucklingLength / radius.Value)
                .AllowingForRounding(2e-4, "The printed solution divides the rounded values 2797 and 49.9."),
            new("Relative slenderness", "0.597", bowed.RelativeSlenderness, relative),
            // χ solves λ̄²·χ² − 2·Φ·χ + 1 = 0.
            new("Auxiliary value", "0.7744", bowed.Phi, (1 / chi + chi * relative * relative) / 2),
            new("Reduction factor", "0.789", bowed.ReductionFactor, chi),
            new("Load at first yield", "997", bowed.Resistance, firstYield) { Unit = Kilonewton },
        ];
    }

    /// <summary>
    /// The design table follows buckling curve c, which is Ayrton-Perry with the bow α·(λ̄ − 0.2)·W/A.
    /// </summary>
    private VerificationRow[] TableValue()
    {
        const double TableLength = 2800, PartialFactor = 1.05;
        var critical = new EulerColumn(EulerCase.PinnedPinned, YoungsModulus, Inertia, TableLength).CriticalForce;
        var straight = new AyrtonPerry(Area, Modulus, YieldStrength, critical.Value, 0);
        var bow = straight.RelativeSlenderness.Then(
            "Bow of buckling curve c", "w_0",
            slenderness => Term.Of("α", ImperfectionFactor) * (slenderness - PlateauSlenderness)
                * Term.Of("W_el", Modulus) / Term.Of("A", Area),
            PhysicalDimension.Length);
        var resistance = new AyrtonPerry(Area, Modulus, YieldStrength, critical.Value, bow.Value).Resistance;
        var hand = new HandValue([.. critical.Steps, .. bow.Steps, .. resistance.Steps.Skip(1)]);
        double computed = FirstYield(Column.PinnedPinned(Section, Steel.S235, TableLength), bow.Value);

        Phrase design = "Design table at 2.8 m", below = "The table lies below Nk by";
        var factored = hand.Then(design, "N_k,Rd", n => n / Term.Of("γ_M1", PartialFactor), PhysicalDimension.Force);
        var ratio = hand.Then(below, "δ", n => 1 - n / Term.Of("N_k,bow", bowed.Resistance.Value), default);
        Phrase rounded = "The printed solution multiplies a table value of three digits.";
        return
        [
            new(design, "947", factored, computed / PartialFactor) { Unit = Kilonewton },
            new VerificationRow("The same, times 1.05", "994.4", hand, computed) { Unit = Kilonewton }
                .AllowingForRounding(1e-3, rounded),
            new(below, "0.3", ratio, 1 - computed / firstYield) { Unit = ("%", 0.01), Reason = rounded },
        ];
    }

    /// <summary>The sum of the two stresses has no row: the load was solved for so that this sum is −fy.</summary>
    private VerificationRow[] AtFirstYield()
    {
        var hand = bowed.Under(bowed.Resistance.Value);
        double moment = AnalyseWithBow(column, Bow, firstYield).Members["column"].AbsMax.MomentZ;
        Phrase thrust =
            "Measured from the inclined line of thrust. The 3351 printed in this formula is a slip for 3551.";
        return
        [
            new("Total deflection", "6.67", hand.Deflection, moment / firstYield) { Reason = thrust },
            new("Stress from the force", "-185.3", hand.AxialStress, -firstYield / Area),
            new("Stress from the moment", "49.7", hand.BendingStress, moment / Modulus),
        ];
    }

    /// <summary>
    /// The real section with what stands behind the column curves, followed until it fails. Curve c stands for many
    /// sections, so the test is that this one lies nearer to it than to curve b, which is 6.5 % higher here.
    /// </summary>
    private VerificationRow Capacity()
    {
        const double HalfwayToNextCurve = 0.03;
        var section = ColumnImperfections.WithResidualStress(Profile.Find("HEA 200").WithMaterial(Steel.S235));
        var frame = Column.FixedPinned(section.Analyse(null, cancellation), Steel.S235, Length).Frame;
        LoadCase thrust = new("thrust", new NodeLoad("head", (-StartingForce, 0, 0)))
        {
            Ultimate = UltimateAnalysis.Plastic,
            Imperfections = [new ModeImperfection(ColumnImperfections.Bow("fixed-pinned", Length))],
        };
        var ultimate = new Frame(frame.Nodes, frame.Members, frame.Supports) { Plane = FramePlane.XY }
            .Analyse(thrust, null, cancellation).Ultimate!;
        VerificationRow row = new(
            "Plastic ultimate load, against 1.05·947", "994", null, ultimate.Factor * StartingForce)
        {
            Unit = Kilonewton,
            Source = FigureSource.Recomputed,
        };
        return row.AllowingForTheory(
            HalfwayToNextCurve,
            "With Lcr/1000 and residual stresses. The table's curve c stands for many sections; 3 % is halfway to b.");
    }

    private double FirstYield(Column member, double bow) =>
        BowComparison.FirstYield(AnalyseWithBow(member, bow, StartingForce), Modulus, YieldStrength, cancellation)
        ?? throw new NoSolutionException("The exercise's column buckles before it yields.");

    private FrameResult AnalyseWithBow(Column member, double bow, double force) => member.Frame.Analyse(
        new LoadCase("bow", new NodeLoad("head", (-force, 0, 0)))
        {
            SecondOrder = true,
            Imperfections = [new ModeImperfection(bow)],
        },
        null, cancellation);
}
