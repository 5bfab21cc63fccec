using static BaustatikFem.Term;

namespace BaustatikFem;

/// <summary>What is left of a section of class 4 under compression alone, or under one moment alone.</summary>
/// <param name="Geometry">The gross section.</param>
/// <param name="Axis">The axis of the moment; null for compression.</param>
/// <param name="Strips">The parts that are left out.</param>
/// <param name="Shift">From the gross centroid to the effective one.</param>
/// <param name="Value">Aeff, or Weff.</param>
internal sealed record EffectiveSection(
    SectionGeometry Geometry, SectionAxis? Axis, IneffectiveStrip[] Strips, PointYZ Shift, Term Value);

/// <summary>
/// The effective sections of EN 1993-1-5 4.3. Each is found, and written on the sheet, when it is first asked for. The
/// sense of a moment is its sign about the axis.
/// </summary>
internal sealed class EffectiveSections(CheckSheet sheet, SteelSection section, Term fy)
{
    // A wall within about 8° of the axis of bending is a flange.
    private const double FlangeCosine = 0.99;

    // A distance below this share of the radius of gyration is the rounding of a drawing's coordinates.
    private const double RoundOff = 1e-5;

    private readonly EffectiveWidth widths = new(sheet, section, fy);
    private readonly Dictionary<(SectionAxis, int), EffectiveSection> bent = [];
    private readonly Dictionary<SectionAxis, Term> shifts = [];
    private readonly List<EffectiveSection> found = [];

    /// <summary>Those that have been asked for.</summary>
    public IReadOnlyList<EffectiveSection> Found => found;

    public EffectiveSection Compressed => field ??= UnderCompression();

    private double Negligible => RoundOff * Math.Sqrt(section.Major.SecondMoment / section.Properties.Area);

    public EffectiveSection Bent(SectionAxis axis, int sense)
    {
        // Both senses give a doubly symmetric section the same modulus.
        var key = (axis, section.IsDoublySymmetric ? 0 : sense);
        if (!bent.TryGetValue(key, out var effective))
            bent[key] = effective = UnderMoment(axis, sense);
        return effective;
    }

    /// <summary>
    /// The lever arm eN by which a compression at the gross centroid bends the effective section about an axis, and the
    /// sense of that moment. Null where the centroid does not shift that way.
    /// </summary>
    public (Term Arm, int Sense)? Eccentricity(SectionAxis axis)
    {
        double shift = Compressed.Shift.Dot(axis.Deflection);
        if (Math.Abs(shift) <= Negligible || section.IsDoublySymmetric)
            return null;
        if (!shifts.TryGetValue(axis, out var arm))
        {
            shifts[axis] = arm = sheet.Add(
                "Shift of the centroid under compression", $"e_N,{axis.Name}",
                Abs(FirstMoment(Compressed.Strips, axis)) / Compressed.Value, Clause.EffectiveSection,
                PhysicalDimension.Length);
        }

        return (arm, Math.Sign(shift));
    }

    private static Term Distance(IneffectiveStrip strip, SectionAxis axis) =>
        Of("d", strip.Middle.Dot(axis.Deflection));

    private static Term FirstMoment(IneffectiveStrip[] strips, SectionAxis axis) =>
        Sum(strips.Select(strip => strip.Area * Distance(strip, axis)));

    private Term AreaWithout(IneffectiveStrip[] strips) => section.Area - Sum(strips.Select(strip => strip.Area));

    private PointYZ ShiftWithout(IneffectiveStrip[] strips) =>
        strips.Aggregate(default(PointYZ), (sum, strip) => sum - strip.Area.Value * strip.Middle)
        / AreaWithout(strips).Value;

    private EffectiveSection UnderCompression()
    {
        var strips = Strips(section.Walls, _ => 1);
        var area = sheet.Add(
            "Effective area", "A_eff", AreaWithout(strips), Clause.EffectiveSection, PhysicalDimension.Area);
        found.Add(new(section.Geometry!, null, strips, ShiftWithout(strips), area));
        return found[^1];
    }

    /// <summary>
    /// By 4.4(3) the flanges take ψ from the gross section, and the webs from the section with effective flanges.
    /// </summary>
    private EffectiveSection UnderMoment(SectionAxis axis, int sense)
    {
        var compressedSide = -sense * axis.Deflection;
        var isFlange = section.Walls.ToLookup(wall => Math.Abs(wall.Direction.Dot(axis.Direction)) > FlangeCosine);
        var ofFlanges = Strips(isFlange[true], point => point.Dot(compressedSide) is var d && d > Negligible ? d : 0);
        var neutral = ShiftWithout(ofFlanges);
        IneffectiveStrip[] strips =
            [.. ofFlanges, .. Strips(isFlange[false], point => (point - neutral).Dot(compressedSide))];

        Term modulus = section.Modulus(axis, 3);
        var centroid = ShiftWithout(strips);
        if (strips.Length > 0)
        {
            var area = sheet.Add(
                "Area that is effective in bending", "A_M", AreaWithout(strips), Clause.EffectiveSection,
                PhysicalDimension.Area);
            var shift = sheet.Add(
                "Shift of the neutral axis", $"e_M,{axis.Name}", Abs(FirstMoment(strips, axis)) / area,
                Clause.EffectiveSection, PhysicalDimension.Length);
            var lost = Sum(strips.Select(strip =>
                Of("I_0", strip.SecondMoment(axis.Deflection)) + strip.Area * Distance(strip, axis).Squared()));
            var secondMoment = sheet.Add(
                "Effective second moment", $"I_eff,{axis.Name}",
                Of($"I_{axis.Name}", axis.SecondMoment) - lost - area * shift.Squared(), Clause.EffectiveSection,
                PhysicalDimension.SecondMoment);

            // A shift toward the farthest fibre could raise the quotient, but buckling never strengthens a section.
            modulus = Min(secondMoment / Of("d_max", section.FarthestFibre(axis, centroid)), modulus);
        }

        modulus = sheet.Add(
            new("Effective section modulus about {0}", axis.Name), $"W_eff,{axis.Name}", modulus,
            Clause.EffectiveSection, PhysicalDimension.FirstMoment);
        found.Add(new(section.Geometry!, axis, strips, centroid, modulus));
        return found[^1];
    }

    private IneffectiveStrip[] Strips(IEnumerable<SectionWall> walls, Func<PointYZ, double> compression) =>
    [
        .. walls.Where(wall => Math.Max(compression(wall.From), compression(wall.To)) > 0)
            .Select(wall => widths.Find(wall, compression(wall.From), compression(wall.To))).OfType<IneffectiveStrip>(),
    ];
}
