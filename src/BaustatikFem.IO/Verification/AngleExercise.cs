using static BaustatikFem.IO.ExerciseSteps;

namespace BaustatikFem.IO;

/// <summary>An unequal angle 130 × 65 × 8 with sharp corners, under My = 5 kNm and under Vz = 25 kN.</summary>
internal sealed class AngleExercise
{
    private const double Moment = 5e6, Shear = 25e3, YieldStrength = 235;

    private static readonly PointYZ A = (-65, 0), B = (0, 0), C = (-8, 130);

    /// <summary>The two legs as rectangles: width, height and centre.</summary>
    private static readonly (Term B, Term H, PointYZ Centre)[] Legs =
        [(Term.Of("b", 8), Term.Of("h", 130), (-4, 65)), (Term.Of("b", 57), Term.Of("h", 8), (-36.5, 4))];

    private readonly Profile angle = Profile.FromPlates(new((-4, 130), (-4, 4), 8), new((-4, 4), (-65, 4), 8));
    private readonly SectionResult section;
    private readonly StressField bending, shear;

    public AngleExercise(CancellationToken cancellation)
    {
        section = angle.Analyse(null, cancellation);
        bending = section.Stresses(new() { MomentY = Moment }, cancellation);
        shear = section.Stresses(new() { ShearZ = Shear }, cancellation);
    }

    public Exercise Solve() => new("Unequal angle under skew bending and shear",
        [.. AreaValues(), .. ShearCentre(), .. Kern(), .. NormalStresses(), .. ShearStress()])
    {
        Task = "An angle 130 × 65 × 8 with sharp corners and $f_y$ = 235 N/mm², "
            + "under $M_y$ = 5 kNm and under $V_z$ = 25 kN.",
        Section = section,
        MarkedSection = angle.WithPoint("A", A).WithPoint("B", B).WithPoint("C", C).WithCut("D", (-8, 97.5), (0, 97.5)),
        Forces = [("Stresses from bending", bending.Forces), ("Stresses from shear", shear.Forces)],
    };

    private List<VerificationRow> AreaValues()
    {
        var (sheet, rows) = (new Worksheet(), new List<VerificationRow>());
        Term Add(Phrase title, string symbol, string printed, Term formula, int lengthPower, double exact)
        {
            var value = sheet.Add(title, symbol, formula, new(0, lengthPower));
            rows.Add(new(title, printed, sheet.Result, exact));
            return value;
        }

        // Adds up a term of b, h, y and z over both legs, with y and z measured from the origin that is given.
        static Term Sum(Func<Term, Term, Term, Term, Term> term, PointYZ origin = default) =>
            Term.Sum(Legs.Select(leg =>
                term(leg.B, leg.H, Term.Of("y", leg.Centre.Y - origin.Y), Term.Of("z", leg.Centre.Z - origin.Z))));
        var area = Add("Area", "A", "1496", Sum((b, h, _, _) => b * h), 2, section.Area);
        PointYZ centroid = (
            Add(new("Centroid along {0}", "y"), "y_c", "-13.9", Sum((b, h, y, _) => b * h * y) / area,
                1, section.Centroid.Y).Value,
            Add(new("Centroid along {0}", "z"), "z_c", "46.4", Sum((b, h, _, z) => b * h * z) / area,
                1, section.Centroid.Z).Value);
        var iy = Add(new("Second moment about {0}", "y"), "I_y", "2.647e6",
            Sum((b, h, _, z) => b * h.Pow(3) / 12 + b * h * z.Squared(), centroid), 4, section.SecondMomentY);
        var iz = Add(new("Second moment about {0}", "z"), "I_z", "0.464e6",
            Sum((b, h, y, _) => h * b.Pow(3) / 12 + b * h * y.Squared(), centroid), 4, section.SecondMomentZ);
        var iyz = Add("Product moment", "I_yz", "0.628e6", Sum((b, h, y, z) => b * h * y * z, centroid),
            4, section.ProductMoment);

        var (circle, axes) = (MohrCircle.OfInertia(iy.Value, iz.Value, iyz.Value), section.PrincipalAxes);
        rows.Add(new("Larger principal moment", "2.815e6", circle.Major, axes.Major));
        rows.Add(new("Smaller principal moment", "0.296e6", circle.Minor, axes.Minor));
        rows.Add(new("Direction of the principal axes", "-14.97", circle.Angle, axes.Angle));
        return rows;
    }

    private VerificationRow[] ShearCentre()
    {
        Phrase thick = "The legs also bend across their thickness, which draws the shear centre away from the corner.";
        Phrase alongY = new("Shear centre along {0}", "y"), alongZ = new("Shear centre along {0}", "z");
        var (hand, computed) = (new ThinWalledSection(angle.Midline!).ShearCentre, section.ShearCentre!.Value);
        return
        [
            new(alongY, "-4", hand.Y, computed.Y) { Reason = thick },
            FromOtherProgram(alongY, "-3.84", computed.Y),
            new VerificationRow(alongZ, "4", hand.Z, computed.Z).AllowingForTheory(0.1, thick),
            FromOtherProgram(alongZ, "5.23", computed.Z),
        ];
    }

    private IEnumerable<VerificationRow> Kern()
    {
        // Each side of the convex hull, taken as the neutral axis, gives one corner of the kern.
        (PointYZ From, PointYZ To, string Y, string Z)[] sides =
        [
            (A, B, "9.1", "38.1"), (C, (0, 130), "-5.0", "-21.2"), (B, (0, 130), "-22.3", "-30.2"),
            (A, (-65, 8), "6.1", "8.2"), ((-65, 8), C, "3.4", "-12.3"),
        ];
        return sides.SelectMany((side, i) =>
        {
            var hand = Navier.LoadPoint(section.Geometry, side.From, side.To);
            var computed = section.Geometry.Kern.MinBy(corner => (corner - hand.Value).Length);
            return new VerificationRow[]
            {
                new(new("Kern corner {0}, along {1}", i + 1, "y"), side.Y, hand.Y, computed.Y),
                new(new("Kern corner {0}, along {1}", i + 1, "z"), side.Z, hand.Z, computed.Z),
            };
        });
    }

    private VerificationRow[] NormalStresses()
    {
        Phrase title = "Slope z/y of the neutral axis";
        var slope = Formula(
            title, "m", Term.Of("I_yz", section.ProductMoment) / Term.Of("I_z", section.SecondMomentZ),
            PhysicalDimension.None);
        double atB = bending.NormalStressAt(B);

        // The stress is linear, so its gradients along the two legs give the slope of the line on which it is zero.
        double gradientY = (bending.NormalStressAt(A) - atB) / A.Y;
        double gradientZ = (bending.NormalStressAt((0, 130)) - atB) / 130;
        double computed = -gradientY / gradientZ;
        Phrase rounded = "The printed solution divides by a stress from rounded coefficients.";
        return
        [
            new(title, "1.355", slope, computed),
            Stress("A", A, "63.5"), Stress("B", B, "-181.8"), Stress("C", C, "210.5"),
            YieldMoment("A", A, "18.57").AllowingForRounding(0.005, rounded),
            YieldMoment("A", A, "18.49") with
            {
                Source = FigureSource.Recomputed,
                Reason = "The reference is the printed solution's formula, recomputed without rounding.",
            },
            YieldMoment("B", B, "6.47"),
            YieldMoment("C", C, "5.59"),
            YieldMoment("C", C, "5.59") with
            {
                Quantity = "Moment at first yield: C governs",
                Computed = Moment * YieldStrength / Math.Max(bending.MaxNormal.Value, -bending.MinNormal.Value),
            },
        ];
    }

    private VerificationRow Stress(string name, PointYZ point, string printed) => new(
        new("Normal stress at {0}", name), printed,
        Navier.Stress(section.Geometry, point, new() { MomentY = Moment }), bending.NormalStressAt(point));

    private VerificationRow YieldMoment(string name, PointYZ point, string printed)
    {
        var (stress, title) = (Stress(name, point, printed), new Phrase("Moment that brings {0} to yield", name));
        var hand = stress.Calculation!.Then(title, "M_el",
            sigma => Term.Of("M_y", Moment) * Term.Of("f_y", YieldStrength) / Term.Abs(sigma),
            PhysicalDimension.Moment);
        double computed = Moment * YieldStrength / Math.Abs(stress.Computed!.Value);
        return new(title, printed, hand, computed) { Unit = KilonewtonMetre };
    }

    private VerificationRow[] ShearStress()
    {
        var cut = new Cut((-8, 97.5), (0, 97.5));
        var hand = Jourawski.MeanShear(section.Geometry, cut, new() { ShearZ = Shear });
        return
        [
            new("First moment of the part about y", "17.51e3", hand.UpTo("S_y"), null),
            new VerificationRow("First moment of the part about z", "2.577e3", hand.UpTo("S_z"), null)
                .AllowingForRounding(5e-4, "The printed solution uses the rounded centroid."),
            new(new("Mean shear stress across {0}", "D"), "24.4", hand, shear.MeanShearAcross(cut)),
        ];
    }
}
