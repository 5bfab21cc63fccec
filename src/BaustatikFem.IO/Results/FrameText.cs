namespace BaustatikFem.IO;

/// <summary>One load case as readable text.</summary>
internal sealed class FrameText(TextPage page, LoadCaseSummary loadCase, Model model)
{
    /// <summary>An extreme gets a row of its own if it exceeds the other rows in the fourth digit or before.</summary>
    private const double VisibleExcess = 1e-4;

    /// <summary>The share of the load case's forces below which an excess is round-off.</summary>
    private const double RoundOff = 1e-9;

    /// <summary>
    /// A typical deflection as a share of the span. It is the scale by which round-off is recognised.
    /// </summary>
    private const double TypicalDeflection = 1e-3;

    private static readonly string[] Orders = ["first", "second", "third"];

    private readonly FrameResult result = loadCase.Result;
    private readonly EngineeringUnits units = EngineeringUnits.ForFrame(model.Units);
    private readonly LoadCaseScales scales = new(loadCase.Result, loadCase.Forces);

    private DisplayUnit LengthUnit => units.Of(PhysicalDimension.Length);

    public void Write()
    {
        if (model.Column is { } column)
            page.Heading($"Column, {column.Ends}, {page.Digits.Of(scales.Span, LengthUnit)} long");
        else
            page.Heading($"Load case {loadCase.Name}, {Orders[result.LoadCase.Order - 1]} order");
        if (CodeImperfection.StepsOf(result) is { Count: > 0 } steps)
            WriteImperfections(steps);
        OneWayOutput.Write(page, result);
        bool isLoaded = model.Column is not { IsLoaded: false };
        if (result.LoadCase.BucklingModes > 0)
            new BucklingText(page, result, units).Write(isLoaded);
        ColumnCapacity.Of(model, loadCase)?.Write(page, units);
        UltimateOutput.Write(page, result, units, isLoaded);
        SignatureText.WriteMembers(page, units, loadCase, isLoaded);
        TableOf("member", result.Members).Add(MemberValues.General.Meaningful(isLoaded), units).Write();
        if (!isLoaded)
            return;

        TableOf("displacement", result.Displacements)
            .Add(NodeValues.Displacements, units, scales.OfDisplacements).Write();
        TableOf("reaction", result.Reactions).Add(NodeValues.Reactions, units, scales.OfForces).Write();
        WriteRestraints();
        WriteForces();
        TableOf("largest in", loadCase.Members)
            .Add(MemberValues.Deflections, units, _ => TypicalDeflection * scales.Span)
            .Add(MemberValues.Stresses, member => member.HasLargestStresses ? member.Result : null, units)
            .Write();
        SectionText.WritePoints(page, units, "stress at", [.. loadCase.Members.Values.SelectMany(EndStresses)]);
    }

    private static (string, StressSummary)[] EndStresses(MemberSummary member) =>
        member is { Start.Stresses: { } start, End.Stresses: { } end, Result.Member.Name: var name }
            ? [($"{name} start, ", start), ($"{name} end, ", end)]
            : [];

    private NumberTable<T> TableOf<T>(string title, IEnumerable<KeyValuePair<string, T>> rows) =>
        new(page, title, [.. rows.Select(row => (row.Key, row.Value))]);

    /// <summary>The steps give the sizes. The line after them gives the sides.</summary>
    private void WriteImperfections(IReadOnlyList<CalculationStep> steps)
    {
        static string Side(string axis, double size) => size == 0 ? "" : (size > 0 ? "+" : "-") + axis;
        var sides = result.Derivations.SelectMany(rule => rule.Imperfections).Select(derived => derived switch
        {
            SwayImperfection sway => $"the sway toward {Side("X", sway.AlongX)}{Side("Y", sway.AlongY)}",
            BowImperfection bow => $"the bow of {bow.Member} toward {Side("y", bow.AlongY)}{Side("z", bow.AlongZ)}",
            ModeImperfection { Amplitude: < 0 } => "the mode against the loads",
            _ => "the mode with the loads",
        });
        page.Gap();
        page.Line("Imperfections by EN 1993-1-1");
        ComparisonText.WriteSteps(page, steps);
        if (sides.Any())
            page.Paragraph($"Applied: {string.Join(", ", sides)}.");
    }

    private void WriteRestraints()
    {
        List<(string Name, RestraintRow Row)> rows = [];
        foreach (var (name, member) in result.Members)
        {
            foreach (var (restraint, reaction) in member.Member.Restraints.Zip(member.RestraintForces))
            {
                if (reaction is null)
                    continue;
                double? x = (restraint as PointRestraint)?.X;
                var row = restraint.Direction == RestraintDirection.Twist
                    ? new RestraintRow(x, Force: null, Torque: reaction)
                    : new RestraintRow(x, Force: reaction, Torque: null);
                rows.Add(($"{name} {FreedomKeys.Restrained[(int)restraint.Direction]}", row));
            }
        }

        var (force, moment) = (PhysicalDimension.Force, PhysicalDimension.Moment);
        new NumberTable<RestraintRow>(page, "restraint", rows)
            .AddPlace(LengthUnit, row => row.X)
            .Add("force", units.Of(force), row => row.Force, scales.OfForces(force))
            .Add("torque", units.Of(moment), row => row.Torque, scales.OfForces(moment))
            .Write();
    }

    private void WriteForces()
    {
        var rows = loadCase.Members.SelectMany(member => Places(member.Value).Select(at => (member.Key, at)));
        new NumberTable<MemberStation>(page, "member", [.. rows])
            .AddPlace(LengthUnit, at => at.X)
            .Add(ForceComponent.All, at => at.Forces, units, scales.OfForces)
            .Write();
    }

    /// <summary>The stations, or else the ends, and every other place at which a force has its extreme.</summary>
    private IEnumerable<MemberStation> Places(MemberSummary member)
    {
        List<MemberStation> places = member.Stations.Count > 0 ? [.. member.Stations] : [member.Start, member.End];
        foreach (var force in ForceComponent.All)
        {
            double margin = VisibleExcess * member.Forces.Largest(force) + RoundOff * scales.OfForces(force.Dimension);
            foreach (var (extreme, sign) in new[] { (member.Forces.Max(force), 1), (member.Forces.Min(force), -1) })
            {
                if (places.TrueForAll(at => sign * (extreme.Value - force.Of(at.Forces)) > margin))
                {
                    var sides = MemberSummary.AroundJump(extreme.X).Select(member.Result.ForcesAt);
                    places.Add(new(extreme.X, sides.MaxBy(forces => sign * force.Of(forces)), Stresses: null));
                }
            }
        }

        return places.OrderBy(at => at.X);
    }

    private sealed record RestraintRow(double? X, double? Force, double? Torque);
}
