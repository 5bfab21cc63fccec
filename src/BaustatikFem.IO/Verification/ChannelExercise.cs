using static BaustatikFem.IO.ExerciseSteps;

namespace BaustatikFem.IO;

/// <summary>A timber channel, 2800 high, with flanges 2000 × 400 and a web of 200, under Vz = 0.3 MN.</summary>
/// <remarks>
/// The back of the web lies at y = 0 and the axis of symmetry at z = 0. So the web's midline is at y = 100, and the
/// flanges' midlines are at z = ±1200 and 1900 long.
/// </remarks>
internal sealed class ChannelExercise
{
    private static readonly SectionForces Forces = new() { ShearZ = 0.3e6 };

    private readonly SectionResult section;
    private readonly StressField stresses;
    private readonly ShearFlow flow;

    public ChannelExercise(CancellationToken cancellation)
    {
        var channel = Profile.FromPlates(
            new((100, 1200), (2000, 1200), 400), new((100, -1200), (100, 1200), 200),
            new((100, -1200), (2000, -1200), 400));

        section = channel.Analyse(cancellationToken: cancellation);
        stresses = section.Stresses(Forces, cancellation);
        flow = new ThinWalledSection(channel.Midline!).ShearFlow(Forces, channel.Geometry);
    }

    public Exercise Solve()
    {
        Term b = Term.Of("b", 2000), h = Term.Of("h", 2800), tw = Term.Of("t_w", 200), tf = Term.Of("t_f", 400);
        Phrase title = new("Second moment about {0}", "y");
        var inertia = Formula(
            title, "I_y", (b * h.Pow(3) - (b - tw) * (h - 2 * tf).Pow(3)) / 12, PhysicalDimension.SecondMoment);
        return new("Timber channel under shear",
        [
            new(title, "2.459e12", inertia, section.SecondMomentY),
            .. AtCorner(),
            .. InWeb(1000, "0.960e9", "0.586"),
            .. InWeb(-500, "1.035e9", "0.631"),
            .. InWeb(0, "1.060e9", "0.647"),
            .. ShearCentre(),
        ])
        {
            Task = "A channel 2800 mm high, with flanges of 2000 × 400 mm and a web of 200 mm, under $V_z$ = 0.3 MN.",
            Section = section,
            MarkedSection = section.Section.WithCut("1", (0, -500), (200, -500)),
            Forces = [("Stresses from shear", Forces)],
        };
    }

    private IEnumerable<VerificationRow> AtCorner()
    {
        Phrase mitre = "The finite elements give the flow across the mitre of the corner, whose sides are trapezoids.";
        var cut = new Cut((0, 1400), (200, 1000));
        double computed = stresses.MeanShearAcross(cut) * (cut.To - cut.From).Length;
        var moment = Formula("First moment of the part about y", "S_y",
            Term.Of("l", 1900) * Term.Of("t", 400) * Term.Of("z_m", 1200), PhysicalDimension.FirstMoment);
        HandValue Stress(double thickness) => AfterFlow(
            "Shear stress", "τ", Term.Of("q_a", flow.Plates[0].AtStart) / Term.Of("t", thickness),
            PhysicalDimension.Stress);
        VerificationRow[] rows =
        [
            new("First moment where the midlines meet", "0.912e9", moment, FirstMoment(computed)),
            new("Flange shear where the midlines meet", "0.278", Stress(400), computed / 400),
            new("Web shear where the midlines meet", "0.556", Stress(200), computed / 200),
        ];
        return rows.Select(row => row.AllowingForTheory(0.005, mitre));
    }

    private VerificationRow[] InWeb(double z, string firstMoment, string stress)
    {
        var cut = new Cut((0, z), (200, z));
        var hand = Jourawski.MeanShear(section.Geometry, cut, Forces);
        double computed = stresses.MeanShearAcross(cut);
        return
        [
            new(new("First moment at z = {0}", z), firstMoment, hand.UpTo("S_y"), FirstMoment(200 * computed)),
            new(new("Web shear at z = {0}", z), stress, hand, computed),
        ];
    }

    private VerificationRow[] ShearCentre()
    {
        Phrase thick = "These walls are not thin: the flow turns inside the corners, which shortens its lever.";
        var resultant = AfterFlow("Resultant in a flange", "F",
            Term.Of("q_a", flow.Plates[0].AtStart) * Term.Of("l", 1900) / 2, PhysicalDimension.Force);
        var fromWeb = resultant.Then("Shear centre from the web's midline", "e",
            force => force * Term.Of("h_m", 2400) / Term.Of("V_z", Forces.ShearZ), PhysicalDimension.Length);
        Phrase title = new("Shear centre from the centroid, along {0}", "y");
        var fromCentroid = fromWeb.Then(title, "y_0",
            e => Term.Of("y_web", 100) - e - Term.Of("y_c", section.Centroid.Y), PhysicalDimension.Length);
        double computed = section.ShearCentre!.Value.Y, offset = computed - section.Centroid.Y;
        return
        [
            new VerificationRow("Resultant in a flange", "105.7e3", resultant, FlangeResultant())
                .AllowingForTheory(0.02, thick),
            new VerificationRow("Shear centre from the web's midline", "846", fromWeb, 100 - computed)
                .AllowingForTheory(0.04, thick),
            new VerificationRow(title, "-1566", fromCentroid, offset).AllowingForTheory(0.02, thick),
            FromOtherProgram(title, "-1535", offset),
        ];
    }

    /// <summary>∫τy dA over the top flange, by Gauss quadrature with 3 × 3 points on each square of a grid.</summary>
    private double FlangeResultant()
    {
        // Four squares across the flange's thickness follow the flow where it turns into the web.
        const int Side = 100;
        var rule = GaussRule.OnUnitInterval(3);
        IEnumerable<(double At, double Weight)> GaussPoints(int start, int end) =>
            from square in Enumerable.Range(0, (end - start) / Side)
            from point in rule
            select (start + Side * (square + point.At), Side * point.Weight);

        var alongY = GaussPoints(0, 2000);
        var alongZ = GaussPoints(1000, 1400);
        return alongY.Sum(y => alongZ.Sum(z => y.Weight * z.Weight * stresses.At((y.At, z.At)).ShearY));
    }

    /// <summary>The first moment that Jourawski's formula needs to give this shear flow.</summary>
    private double FirstMoment(double shearFlow) => shearFlow * section.SecondMomentY / Forces.ShearZ;

    private HandValue AfterFlow(Phrase title, string symbol, Term formula, PhysicalDimension dimension) =>
        new([.. flow.Steps, .. Formula(title, symbol, formula, dimension).Steps]);
}
