namespace BaustatikFem.IO;

/// <summary>The JSON of a load case. This is its structure; the values are described in the folder Values.</summary>
internal static class FrameJson
{
    private static readonly PhysicalDimension Length = PhysicalDimension.Length;

    public static void Write(ResultJsonWriter json, LoadCaseSummary loadCase)
    {
        var result = loadCase.Result;
        json.Number("order", result.LoadCase.Order);
        if (CodeImperfection.StepsOf(result) is { Count: > 0 } steps)
            json.Object("imperfection", () => ComparisonJson.WriteSteps(json, steps));
        OneWayOutput.Write(json, result);
        WriteState(json, loadCase);

        // Inflection points are found on first use. A large frame has many thousands, so find them in parallel first.
        MemberBuckling[] shapes = [.. result.Buckling.SelectMany(mode => mode.Members.Values)];
        Parallelism.Map(shapes, shape => shape.InflectionPoints);
        json.Objects("buckling", result.Buckling, mode => WriteMode(json, mode, loadCase));
        UltimateOutput.Write(json, loadCase);
    }

    /// <summary>The displacements, the reactions and the members.</summary>
    public static void WriteState(ResultJsonWriter json, LoadCaseSummary loadCase)
    {
        var result = loadCase.Result;
        json.Named("displacements", result.Displacements, node => json.Values(NodeValues.Displacements, node));
        json.Named("reactions", result.Reactions, node => json.Values(NodeValues.Reactions, node));
        json.Named("members", loadCase.Members, member =>
        {
            WriteMember(json, member);
            json.Values(SignatureValues.OfMember, loadCase.LocalBuckling.GetValueOrDefault(member.Result.Member.Name));
            json.Object("check", loadCase.Checks.GetValueOrDefault(member.Result.Member.Name), check =>
                WriteCheck(json, check!));
        });
    }

    private static void WriteMember(ResultJsonWriter json, MemberSummary summary)
    {
        var member = summary.Result;
        json.Values(MemberValues.General, member);
        json.Object("start", () => WriteStation(json, member, summary.Start));
        json.Object("end", () => WriteStation(json, member, summary.End));
        json.Objects("stations", summary.Stations, station => WriteStation(json, member, station));
        WriteExtremes(json, "max", summary.Forces.Max);
        WriteExtremes(json, "min", summary.Forces.Min);
        WriteExtremes(json, "absMax", summary.Forces.AbsoluteMax);
        json.Values(MemberValues.Deflections, summary);
        if (summary.HasLargestStresses)
            json.Object("stresses", () => json.Values(MemberValues.Stresses, member));
        else
            json.Null("stresses");
        json.Objects("restraints", member.Member.Restraints.Zip(member.RestraintForces), pair =>
            WriteRestraint(json, restraint: pair.First, reaction: pair.Second));
        json.Values(MemberValues.Critical, member);
    }

    private static void WriteStation(ResultJsonWriter json, MemberResult member, MemberStation station)
    {
        json.Number("x", station.X, Length);
        json.Values(ForceComponent.All, station.Forces);
        json.Values(NodeValues.Displacements, member.DisplacementAt(station.X));
        SectionJson.WritePointsAndCuts(json, station.Stresses);
    }

    private static void WriteExtremes(ResultJsonWriter json, string key, Func<ForceComponent, MemberExtreme> extremeOf)
    {
        json.Object(key, () =>
        {
            foreach (var force in ForceComponent.All)
                json.Number(force.Key, extremeOf(force).Value, force.Dimension);
        });
        json.Object(key + "At", () =>
        {
            foreach (var force in ForceComponent.All)
                json.Number(force.Key, extremeOf(force).X, Length);
        });
    }

    private static void WriteRestraint(ResultJsonWriter json, Restraint restraint, double? reaction)
    {
        json.Text("direction", FreedomKeys.Restrained[(int)restraint.Direction]);
        json.Number("x", (restraint as PointRestraint)?.X, Length);
        bool isTorque = restraint.Direction == RestraintDirection.Twist;
        json.Number("reaction", reaction, isTorque ? PhysicalDimension.Moment : PhysicalDimension.Force);
    }

    public static void WriteCheck(ResultJsonWriter json, MemberCheck check)
    {
        json.Values(CheckValues.OfCheck, check);
        json.Objects("buckling", check.Buckling, buckling => json.Values(CheckValues.OfBuckling, buckling));
        json.Objects("ratios", check.Ratios, ratio =>
        {
            json.Text("title", ratio.Title);
            json.Text("clause", ratio.Clause);
            json.Number("value", ratio.Value);
        });
        ComparisonJson.WriteSteps(json, check.Steps);
    }

    private static void WriteMode(ResultJsonWriter json, BucklingMode mode, LoadCaseSummary loadCase)
    {
        json.Values(BucklingValues.OfMode, mode);
        json.Named("displacements", mode.Displacements, node => json.Values(NodeValues.Displacements, node));
        json.Object("members", () =>
        {
            foreach (var (name, member) in mode.Members)
                json.Object(name, () => WriteMemberInMode(json, member, loadCase.Members[name]));
        });
    }

    private static void WriteMemberInMode(ResultJsonWriter json, MemberBuckling member, MemberSummary summary)
    {
        json.Values(BucklingValues.OfMember, new MemberInMode(summary.Result, member));
        json.Objects("stations", summary.Stations, station =>
        {
            json.Number("x", station.X, Length);
            json.Values(NodeValues.Displacements, member.DisplacementAt(station.X));
        });
    }
}
