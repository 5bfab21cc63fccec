using static BaustatikFem.IO.ExerciseSteps;

namespace BaustatikFem.IO;

/// <summary>A cantilever of ROR 219.1/6.3, 2 m long, under Q = 20 kN along z and T = 20 kNm at its tip.</summary>
internal sealed class TubeExercise
{
    private const double Diameter = 219.1, Wall = 6.3, Length = 2000, Load = 20e3, Torque = 20e6;
    private const double MidRadius = (Diameter - Wall) / 2;

    private static readonly Cut NeutralAxis = new((-Diameter, 0), (Diameter, 0));

    private readonly SectionResult section;
    private readonly FrameResult result;
    private readonly SectionForces clamped;
    private readonly StressField stresses;
    private readonly HandValue moment, bredt, jourawski;

    public TubeExercise(CancellationToken cancellation)
    {
        section = Profile.Tube(Diameter, Wall).WithMaterial(Steel.S235).Analyse(null, cancellation);
        var frame = new Frame(
            [new("A", default), new("B", (Length, 0, 0))], [new("tube", "A", "B", section)], [new("A", Freedoms.All)]);
        var tip = new LoadCase("tip", new NodeLoad("B", (0, 0, Load), (Torque, 0, 0)));
        result = frame.Analyse(tip, null, cancellation);
        clamped = result.Members["tube"].Start;
        stresses = section.Stresses(clamped, cancellation);

        moment = Formula(
            "Moment at the clamped end", "M_y", -Term.Of("Q", Load) * Term.Of("L", Length), PhysicalDimension.Moment);
        bredt = Bredt.ShearStress(Diameter, Wall, Torque);
        jourawski = Jourawski.MeanShear(section.Geometry, NeutralAxis, new() { ShearZ = Load });
    }

    public Exercise Solve() =>
        new("Tube cantilever under bending and torsion", [.. TableValues(), .. Forces(), .. Shear(), .. Points()])
        {
            Task = "A cantilever of ROR 219.1/6.3 in S235, 2 m long, with $Q$ = 20 kN and $T$ = 20 kNm at its tip.",
            Section = section,
            MarkedSection = section.Section
                .WithPoint("1", (0, -109.5)).WithPoint("2", (MidRadius, 0)).WithPoint("3", (-MidRadius, 0)),
            Forces = [("Stresses at the clamped end", stresses.Forces)],
            Frame = result,
        };

    private VerificationRow[] TableValues()
    {
        Term outer = Term.Of("D", Diameter), inner = Term.Of("d", Diameter - 2 * Wall);
        Phrase title = new("Second moment about {0}", "y");
        var area = Formula("Area", "A", Term.Pi * (outer.Squared() - inner.Squared()) / 4, PhysicalDimension.Area);
        var inertia = Formula(
            title, "I_y", Term.Pi * (outer.Pow(4) - inner.Pow(4)) / 64, PhysicalDimension.SecondMoment);

        // Jourawski's formula, solved for the first moment: S = τ·b·I/V, where the cut crosses two walls.
        double shearFlow = stresses.MeanShearAcross(NeutralAxis) * 2 * Wall;
        double firstMoment = shearFlow * section.SecondMomentY / clamped.ShearZ;
        return
        [
            new("Area", "4.21e3", area, section.Area),
            new(title, "23.86e6", inertia, section.SecondMomentY),
            new(new("First moment at z = {0}", 0), "142.6e3", jourawski.UpTo("S_y"), firstMoment),
        ];
    }

    private VerificationRow[] Forces()
    {
        var shear = Formula("Shear force at the clamped end", "V_z", Term.Of("Q", Load), PhysicalDimension.Force);
        var torque = Formula("Torque at the clamped end", "T", Term.Of("T_tip", Torque), PhysicalDimension.Moment);
        return
        [
            new("Moment at the clamped end", "-40", moment, clamped.MomentY) { Unit = KilonewtonMetre },
            new("Shear force at the clamped end", "20", shear, clamped.ShearZ) { Unit = Kilonewton },
            new("Torque at the clamped end", "20", torque, clamped.Torque) { Unit = KilonewtonMetre },
        ];
    }

    private VerificationRow[] Shear()
    {
        // On the z axis the shear force causes no stress, and the torque acts alone.
        double midWall = stresses.At((0, -MidRadius)).Shear, face = stresses.At((0, -Diameter / 2)).Shear;
        var outer = bredt.Then("Shear stress on the outer face", "τ",
            stress => stress * Term.Of("D", Diameter) / (2 * Term.Of("r", MidRadius)), PhysicalDimension.Stress);
        return
        [
            new("Area within the midline", "35.566e3", bredt.UpTo("A_0"), null),
            new("Shear stress from torsion", "44.6", bredt, midWall),
            new("Shear stress on the outer face", "45.9", outer, face)
            {
                Source = FigureSource.Recomputed,
                Reason = "The reference is Bredt's stress, recomputed for the outer radius.",
            },
            new("Shear stress from shear force", "9.5", jourawski, stresses.MeanShearAcross(NeutralAxis)),
        ];
    }

    private IEnumerable<VerificationRow> Points()
    {
        HandValue Sum(Func<Term, Term, Term> combine)
        {
            var sheet = new Worksheet();
            var shear = Term.Of("τ_V", sheet.Include(jourawski).Value);
            sheet.Add("Shear stress", "τ", combine(shear, sheet.Include(bredt)), PhysicalDimension.Stress);
            return sheet.Result;
        }

        var (normal, tangential, major, minor, direction) =
            AtPoint(1, (0, -Diameter / 2), (1, 0), bredt, new("183.7", "44.6", "194.0", "-10.3", "12.95"));
        var whereShearsAdd =
            AtPoint(2, (MidRadius, 0), (0, 1), Sum((v, t) => v + t), new("0", "54.1", "54.1", "-54.1", "45"));
        var whereShearsOppose =
            AtPoint(3, (-MidRadius, 0), (0, 1), Sum((v, t) => v - t), new("0", "-35.1", "35.1", "-35.1", "-45"));
        Phrase face =
            "The point lies on the outer face, and Bredt's formula gives the stress in the middle of the wall.";
        Phrase both =
            "The printed solution rounds σ and τ first. It takes τ from Bredt, but the point lies on the outer face.";
        return
        [
            normal,
            tangential.AllowingForTheory(0.03, face),
            major.AllowingForTheory(0.003, face),
            minor.AllowingForTheory(0.06, face),
            direction.AllowingForRounding(5e-4, both).AllowingForTheory(0.03, both),
            .. whereShearsAdd.All,
            .. whereShearsOppose.All,
        ];
    }

    /// <summary>The rows for one point. Its shear stress counts as positive in the direction given.</summary>
    private PlaneStress<VerificationRow> AtPoint(
        int number, PointYZ point, PointYZ along, HandValue shear, PlaneStress<string> printed)
    {
        var normal = Navier.Stress(section.Geometry, point, new() { MomentY = moment.Value });
        var (circle, state) = (MohrCircle.OfStress(normal.Value, shear.Value), stresses.At(point));
        double tau = along.Y * state.ShearY + along.Z * state.ShearZ;
        return new(
            new(new("Normal stress at {0}", number), printed.Normal, normal, state.Normal),
            new(new("Shear stress at {0}", number), printed.Shear, shear, tau),
            new(new("Larger principal stress at {0}", number), printed.Major, circle.Major, state.Principal1),
            new(new("Smaller principal stress at {0}", number), printed.Minor, circle.Minor, state.Principal2),
            new(new("Principal direction at {0}", number), printed.Direction, circle.Angle,
                Math.CopySign(state.PrincipalAngle, tau)));
    }

    /// <summary>The five values that describe the stress at a point: σx, τ, σ1, σ2 and φ1.</summary>
    private sealed record PlaneStress<T>(T Normal, T Shear, T Major, T Minor, T Direction)
    {
        public T[] All => [Normal, Shear, Major, Minor, Direction];
    }
}
