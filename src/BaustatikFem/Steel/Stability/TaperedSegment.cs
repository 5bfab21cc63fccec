namespace BaustatikFem;

/// <summary>
/// The sections along a buckling segment in which a member is tapered, each with its own forces. They are verified on
/// scratch sheets, so that only the governing ones go on the member's sheet.
/// </summary>
internal sealed class TaperedSegment
{
    // Each section costs an analysis. At this many intervals, the peak of a parabola is missed by at most 0.4 %.
    private const int Intervals = 16;

    // tan 10°. At this inclination a flange has 3 % more stress than beam theory gives it.
    private const double SteepestFace = 0.1764;

    private readonly LoadedMember[] stations;

    public TaperedSegment(BucklingSegment segment, CancellationToken cancellation) => stations =
    [
        .. from member in segment.Members
           from point in member.Result.Diagram(Intervals)
           let section = new SteelSection(member.Bar.AnalysedSectionAt(point.X, cancellation))
           select new LoadedMember(member, section, point.X, WithShearOfWebs(member.Bar, point.X, point.Forces)),
    ];

    /// <summary>False where the general method does not apply. The sheet then says why.</summary>
    public bool IsCovered(CheckSheet sheet, CheckOptions options)
    {
        int gaps = sheet.Gaps.Count;
        if (stations.Any(station => station.Bar.Taper?.LargestRise > SteepestFace * station.Length))
            sheet.Refuse("A face of the tapered member is inclined by more than 10°, which is not covered.");
        if (stations.Any(station => station.Section.HasSkewAxes)
            || stations.DistinctBy(station => station.Section.Major.IsOwnY).Count() > 1)
        {
            sheet.Refuse("The principal axes turn or change places along the tapered member, which is not covered.");
        }

        if (Enum.GetValues<BucklingType>().Any(type => options.GivesCriticalValue(type, stations[0].Section))
            || (options.PlasticShearAreaY ?? options.PlasticShearAreaZ) is not null)
        {
            sheet.Refuse(
                "A given buckling length, critical value or shear area belongs to one section, and this member is "
                + "tapered. Leave it out, and model the supports.");
        }

        return sheet.Gaps.Count == gaps;
    }

    /// <summary>The section with the highest class under the segment's largest forces. The sheet says where.</summary>
    public SteelSection MostSlender(CheckSheet sheet, CheckOptions options, Term fy, PeakForces peak)
    {
        var found = stations.MaxBy(
            station => Classification.ClassOf(new(sheet.Code), station.Section, options, fy, peak) ?? int.MaxValue)!;
        sheet.Given(
            new("Section with the highest class, in {0}", found.Name), "x", found.Station!.Value, Clause.Classes,
            PhysicalDimension.Length);
        return found.Section;
    }

    /// <summary>All sections on scratch sheets, with the values of the member's basis.</summary>
    public DesignBasis[] Sections(DesignBasis basis) =>
        Array.ConvertAll(stations, station => basis.For(station, new(basis.Sheet.Code)));

    /// <summary>The member's own section with the largest ratio, or one that is not covered.</summary>
    public DesignBasis Governing(DesignBasis basis)
    {
        var worst = Sections(basis).Where(at => at.Member.Bar == basis.Member.Bar).MaxBy(at =>
        {
            new SectionResistance(at).Verify(coversBending: true, TorsionResistance.Find(at, [at.Member]));
            return at.Sheet.Gaps.Count > 0
                ? double.PositiveInfinity
                : at.Sheet.Ratios.Select(ratio => ratio.Value).DefaultIfEmpty().Max();
        })!;
        return Announced(worst, basis.Sheet);
    }

    /// <summary>Writes which section the following steps are for.</summary>
    public static DesignBasis Announced(DesignBasis section, CheckSheet sheet)
    {
        sheet.Given(
            new("Governing section, in {0}", section.Member.Name), "x",
            section.Member.Station!.Value, Clause.GeneralMethod, PhysicalDimension.Length);
        return section.WrittenOn(sheet);
    }

    /// <summary>
    /// Inclined flanges carry M·h′/h of the shear force. The webs get what is left of it, but no less than the whole.
    /// </summary>
    private static SectionForces WithShearOfWebs(Bar bar, double x, SectionForces forces)
    {
        var growth = (bar.Taper?.GrowthAt(x / bar.Length) ?? default) / bar.Length;
        return forces with
        {
            ShearY = Math.MaxMagnitude(forces.ShearY, forces.ShearY + forces.MomentZ * growth.Y),
            ShearZ = Math.MaxMagnitude(forces.ShearZ, forces.ShearZ - forces.MomentY * growth.Z),
        };
    }
}
