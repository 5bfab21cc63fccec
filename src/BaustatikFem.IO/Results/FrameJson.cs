using static BaustatikFem.IO.FreedomKeys;

namespace BaustatikFem.IO;

/// <summary>The JSON of a load case.</summary>
internal static class FrameJson
{
    private static readonly PhysicalDimension Length = PhysicalDimension.Length;

    public static void Write(ResultJsonWriter json, LoadCaseSummary loadCase)
    {
        var result = loadCase.Result;
        json.Number("order", result.LoadCase.SecondOrder ? 2 : 1);
        json.Named("displacements", result.Displacements, displacement => WriteDisplacement(json, displacement));
        json.Named("reactions", result.Reactions, reaction =>
        {
            WriteComponents(json, Forces, reaction.Force, PhysicalDimension.Force);
            WriteComponents(json, Moments, reaction.Moment, PhysicalDimension.Moment);
        });
        json.Named("members", loadCase.Members, member =>
        {
            WriteMember(json, member);
            json.Object("check", loadCase.Checks.GetValueOrDefault(member.Result.Member.Name), check =>
                CheckJson.Write(json, check!));
        });
        // Inflection points are found on first use; a large frame has many thousands.
        MemberBuckling[] shapes = [.. result.Buckling.SelectMany(mode => mode.Members.Values)];
        Parallelism.Map(shapes, shape => shape.InflectionPoints);
        json.Objects("buckling", result.Buckling, mode => WriteMode(json, mode, loadCase));
    }

    public static string? NameOf(BucklingKind? kind) => kind switch
    {
        BucklingKind.Flexural => "flexural",
        BucklingKind.Torsional => "torsional",
        BucklingKind.FlexuralTorsional => "flexural-torsional",
        BucklingKind.LateralTorsional => "lateral-torsional",
        _ => null,
    };

    private static void WriteComponents(
        ResultJsonWriter json, string[] keys, VectorXYZ vector, PhysicalDimension dimension)
    {
        for (int axis = 0; axis < 3; axis++)
            json.Number(keys[axis], vector[axis], dimension);
    }

    private static void WriteDisplacement(ResultJsonWriter json, Displacement displacement)
    {
        WriteComponents(json, Translations, displacement.Translation, Length);
        WriteComponents(json, Rotations, displacement.Rotation, default);
    }

    private static void WriteMember(ResultJsonWriter json, MemberSummary summary)
    {
        var member = summary.Result;
        json.Number("length", member.Length, Length);
        json.Object("axes", () =>
        {
            foreach (var (key, (x, y, z)) in new[] { ("x", member.Axes.X), ("y", member.Axes.Y), ("z", member.Axes.Z) })
                json.Numbers(key, [x, y, z]);
        });
        json.Object("start", () => WriteStation(json, member, summary.Start));
        json.Object("end", () => WriteStation(json, member, summary.End));
        json.Objects("stations", summary.Stations, station => WriteStation(json, member, station));
        WriteEnvelope(json, "max", force => summary.Max[force]);
        WriteEnvelope(json, "min", force => summary.Min[force]);
        WriteEnvelope(json, "absMax", force =>
            summary.Governing(force) with { Value = Math.Abs(summary.Governing(force).Value) });
        json.Number("deflectionMax", summary.Deflection.Value, Length);
        json.Number("deflectionMaxAt", summary.Deflection.X, Length);
        json.Object("stresses", summary.LargestStresses, stresses =>
        {
            foreach (var (key, stress) in stresses!)
            {
                json.Number(key, stress.Value, PhysicalDimension.Stress);
                json.Numbers(key + "At", [stress.X, stress.Location.Y, stress.Location.Z], Length);
            }
        });
        json.Objects("restraints", member.Member.Restraints.Zip(member.RestraintForces), held =>
            WriteRestraint(json, held.First, held.Second));
        WriteCriticalValues(json, member.AxialBuckling, member.LateralTorsionalBuckling);
        json.Number("NcrMode", member.AxialBuckling?.Mode);
        json.Number("McrMode", member.LateralTorsionalBuckling?.Mode);
    }

    private static void WriteStation(ResultJsonWriter json, MemberResult member, MemberStation station)
    {
        json.Number("x", station.X, Length);
        SectionJson.WriteForces(json, station.Forces);
        WriteDisplacement(json, member.DisplacementAt(station.X));
        SectionJson.WritePointsAndCuts(json, station.Stresses);
    }

    private static void WriteEnvelope(ResultJsonWriter json, string key, Func<int, MemberExtreme> extreme)
    {
        var forces = ForceComponent.All;
        json.Object(key, () =>
        {
            for (int i = 0; i < forces.Count; i++)
                json.Number(forces[i].Key, extreme(i).Value, forces[i].Dimension);
        });
        json.Object(key + "At", () =>
        {
            for (int i = 0; i < forces.Count; i++)
                json.Number(forces[i].Key, extreme(i).X, Length);
        });
    }

    private static void WriteRestraint(ResultJsonWriter json, Restraint restraint, double? force)
    {
        json.Text("direction", Restrained[(int)restraint.Direction]);
        json.Number("x", (restraint as PointRestraint)?.X, Length);
        bool isTorque = restraint.Direction == RestraintDirection.Twist;
        json.Number("reaction", force, isTorque ? PhysicalDimension.Moment : PhysicalDimension.Force);
    }

    private static void WriteCriticalValues(ResultJsonWriter json, MemberBuckling? axial, MemberBuckling? lateral)
    {
        json.Number("Ncr", axial?.CriticalForce, PhysicalDimension.Force);
        json.Number("Lcr", axial?.BucklingLength, Length);
        json.Text("LcrAxis", axial?.BucklingAxis);
        json.Number("Mcr", lateral?.CriticalMoment, PhysicalDimension.Moment);
    }

    private static void WriteMode(ResultJsonWriter json, BucklingMode mode, LoadCaseSummary loadCase)
    {
        json.Number("mode", mode.Number);
        json.Number("factor", mode.Factor);
        json.Number("error", mode.Error);
        json.Text("kind", NameOf(mode.Kind));
        json.Named("displacements", mode.Displacements, displacement => WriteDisplacement(json, displacement));
        json.Object("members", () =>
        {
            foreach (var (name, member) in mode.Members)
                json.Object(name, () => WriteMemberInMode(json, member, loadCase.Members[name]));
        });
    }

    private static void WriteMemberInMode(ResultJsonWriter json, MemberBuckling member, MemberSummary summary)
    {
        json.Flag("takesPart", member.TakesPart);
        json.Text("kind", NameOf(member.Kind));
        WriteCriticalValues(json, member, member);
        json.Numbers("inflectionPoints", member.InflectionPoints, Length);
        json.Objects("stations", summary.Stations.Select(station => station.X), x =>
        {
            json.Number("x", x, Length);
            WriteDisplacement(json, member.DisplacementAt(x));
        });
    }
}
