namespace BaustatikFem.IO;

/// <summary>
/// The hand calculation for a model: each analysed section, the stresses at members' ends where their section names
/// points or cuts, the stability of load cases that ask for buckling or second order, and the ultimate load.
/// </summary>
internal sealed class ModelComparison
{
    /// <summary>The share of a member's largest end force below which another force is round-off.</summary>
    private const double RoundOff = 1e-7;

    private readonly ModelResult result;

    public ModelComparison(ModelResult result, CancellationToken cancellation)
    {
        this.result = result;
        Vibration = result.Vibration is { } vibration ? HandComparison.OfVibration(vibration) : null;
        Sections = result.Sections.ToDictionary(entry => entry.Key, entry => entry.Value.Analysis is { } analysis
            ? [.. HandComparison.Of(analysis, entry.Value.Input.Forces, cancellation), .. entry.Value.FurtherRows]
            : (IReadOnlyList<ComparisonRow>)[]);
        Midlines = result.Sections.ToDictionary(entry => entry.Key, entry => entry.Value.Analysis is { } analysis
            ? MidlineModel.Of(analysis.Section, cancellation)
            : null);
        LoadCases = result.LoadCases.ToDictionary(
            entry => entry.Key, IReadOnlyList<ComparisonRow> (entry) => RowsOf(entry.Value, cancellation));
    }

    public IReadOnlyDictionary<string, IReadOnlyList<ComparisonRow>> Sections { get; }

    /// <summary>Null for a section without walls.</summary>
    public IReadOnlyDictionary<string, MidlineModel?> Midlines { get; }

    public IReadOnlyDictionary<string, IReadOnlyList<ComparisonRow>> LoadCases { get; }

    public IReadOnlyList<ComparisonRow>? Vibration { get; }

    public void Write(TextPage page)
    {
        foreach (var (name, rows) in Sections.Where(entry => entry.Value.Count > 0))
        {
            var units = EngineeringUnits.ForSection(result.Model.Units, result.Sections[name].Properties);
            ComparisonText.Write(page, Title("section", name, Sections.Count), rows, units);
            if (result.Sections[name].Input.Section is not Profile && Midlines[name] is { } midline)
                ComparisonText.WriteMidline(page, midline, units);
        }
        foreach (var (name, rows) in LoadCases)
        {
            string title = Title("load case", name, LoadCases.Count);
            if (rows.Count > 0)
            {
                ComparisonText.Write(page, title, rows, EngineeringUnits.ForFrame(result.Model.Units));
                continue;
            }
            page.Heading(title);
            page.Line("Nothing to compare: ask for buckling modes, or name points or cuts in a member's section.");
        }
        if (Vibration is not null)
        {
            var units = EngineeringUnits.ForFrame(result.Model.Units);
            ComparisonText.Write(page, "Hand calculation of the vibration", Vibration, units);
        }
    }

    private static string Title(string kind, string name, int count) =>
        count == 1 ? $"Hand calculation of the {kind}" : $"Hand calculation of {kind} {name}";

    public static List<ComparisonRow> RowsOf(FrameResult loadCase, CancellationToken cancellation)
    {
        List<ComparisonRow> rows = [.. TaperAndJointComparison.FixedEndForces(loadCase)];
        if (loadCase.LoadCase is { BucklingModes: > 0 } or { SecondOrder: true })
            rows.AddRange(HandComparison.Of(loadCase, cancellation));
        if ((MechanismComparison.Row(loadCase, cancellation) ?? ColumnCurveComparison.Row(loadCase, cancellation))
            is { } ultimate)
        {
            rows.Add(ultimate);
        }

        foreach (var (name, member) in loadCase.Members)
        {
            if (MemberSummary.SectionWithPointsOrCuts(member) is not { } section
                || member.SectionAt(member.Length) != section)
            {
                continue;
            }

            var (start, end) = (WithoutRoundOff(member.Start, member), WithoutRoundOff(member.End, member));
            rows.AddRange(HandComparison.OfStresses(
                section, [new($"{name}, start", start), new($"{name}, end", end)], cancellation));
        }
        return rows;
    }

    /// <summary>Sets forces that are only round-off to zero, so that no hand formula is sought for them.</summary>
    private static SectionForces WithoutRoundOff(SectionForces forces, MemberResult member)
    {
        // Moments are compared with forces by taking the size of the section as their lever arm.
        double lever = SectionValue.SizeOf(member.Member.Section);
        double AsForce(double value, PhysicalDimension dimension) =>
            Math.Abs(value) / Math.Pow(lever, dimension.LengthPower);
        double largest = new[] { member.Start, member.End }.Max(
            end => ForceComponent.All.Max(force => AsForce(force.Of(end), force.Dimension)));
        double Kept(double value, PhysicalDimension dimension) =>
            AsForce(value, dimension) < RoundOff * largest ? 0 : value;
        return new()
        {
            NormalForce = Kept(forces.NormalForce, PhysicalDimension.Force),
            ShearY = Kept(forces.ShearY, PhysicalDimension.Force),
            ShearZ = Kept(forces.ShearZ, PhysicalDimension.Force),
            Torque = Kept(forces.Torque, PhysicalDimension.Moment),
            MomentY = Kept(forces.MomentY, PhysicalDimension.Moment),
            MomentZ = Kept(forces.MomentZ, PhysicalDimension.Moment),
            WarpingTorque = Kept(forces.WarpingTorque, PhysicalDimension.Moment),
            Bimoment = Kept(forces.Bimoment, ForceComponent.BimomentDimension),
        };
    }
}
