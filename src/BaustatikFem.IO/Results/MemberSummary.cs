namespace BaustatikFem.IO;

/// <summary>The results of one member in one load case that take time to find, so that they are found once.</summary>
internal sealed class MemberSummary
{
    /// <summary>A relative step back from a jump: far above round-off, yet too small to change a result.</summary>
    private const double JustBefore = 1e-7;

    public MemberSummary(MemberResult member, ModelLoadCase loadCase, CancellationToken cancellation)
    {
        MemberStation StationAt(double x)
        {
            var stresses = SectionWithPointsOrCuts(member) is not null && member.SectionAt(x) is SectionResult analysed
                ? new StressSummary(analysed.Section, member.StressesAt(x, cancellation), cancellation)
                : null;
            return new(x, member.ForcesAt(x), stresses);
        }

        Result = member;
        (Start, End) = (StationAt(0), StationAt(member.Length));
        int intervals = loadCase.Stations;
        Stations = intervals == 0
            ? []
            : [Start, .. Enumerable.Range(1, intervals - 1).Select(i => StationAt(member.Length * i / intervals)), End];
        Forces = new(member);
        Deflection = member.MaxDeflection;

        List<StressField?> fields = [.. Stations.Append(Start).Append(End).Select(at => at.Stresses?.Field)];
        if (loadCase.ReportsMemberStresses && member.FindMaxShearStress(cancellation) is { } shear)
        {
            HasLargestStresses = true;
            foreach (var stress in MemberValues.Stresses)
                stress.Find(member, cancellation);
            // The warnings on singular corners come from the section with the largest shear stress.
            fields.AddRange(AroundJump(shear.X).Select(x => member.StressesAt(x, cancellation)));
        }

        Warnings = [.. fields.SelectMany(stresses => stresses?.Warnings ?? [])];
    }

    public MemberResult Result { get; }

    public MemberStation Start { get; }

    public MemberStation End { get; }

    public IReadOnlyList<MemberStation> Stations { get; }

    public MemberForces Forces { get; }

    public MemberExtreme Deflection { get; }

    /// <summary>False where the section has no outline, or where the model does not ask for them.</summary>
    public bool HasLargestStresses { get; }

    public IReadOnlyList<AnalysisWarning> Warnings { get; }

    /// <summary>A place and one just before it. Where the forces jump, an extreme may lie on either side.</summary>
    public static double[] AroundJump(double x) => [x, x * (1 - JustBefore)];

    /// <summary>The section of a member, if it names points or cuts at which stresses are wanted.</summary>
    public static SectionResult? SectionWithPointsOrCuts(MemberResult member) =>
        member.HasStresses
        && member.Member.Section is SectionResult { Section: { Points.Count: > 0 } or { Cuts.Count: > 0 } } analysed
            ? analysed
            : null;
}

/// <summary>A place along a member. It has stresses if the section has named points or cuts.</summary>
internal sealed record MemberStation(double X, SectionForces Forces, StressSummary? Stresses);
