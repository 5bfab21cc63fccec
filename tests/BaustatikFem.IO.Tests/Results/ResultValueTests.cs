using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace BaustatikFem.IO;

/// <summary>
/// Each result value is described once. Its German is checked by <see cref="TranslationTests"/>, like any phrase.
/// </summary>
public sealed partial class ResultValueTests
{
    /// <summary>For each list of values, the heading in results.md under which its keys are described.</summary>
    private static readonly Dictionary<string, string> Headings = new()
    {
        ["SectionValue.All"] = "Sections",
        ["SectionValue.OnlyInTables"] = "Tables",
        ["ForceComponent.All"] = "Each set of forces",
        ["StressValues.Extremes"] = "Each set of forces",
        ["StressValues.AtPoint"] = "Each point and cut",
        ["StressValues.AtCut"] = "Each point and cut",
        ["NodeValues.Displacements"] = "Each displacement",
        ["NodeValues.Reactions"] = "Each reaction",
        ["MemberValues.General"] = "Each member",
        ["MemberValues.Deflections"] = "Each member",
        ["MemberValues.Stresses"] = "The stresses of a member",
        ["MemberValues.Critical"] = "Each member",
        ["CheckValues.OfCheck"] = "Each check",
        ["CheckValues.OfBuckling"] = "Each way to buckle in a check",
        ["VibrationValues.OfMode"] = "Each mode of vibration",
        ["SignatureValues.OfForces"] = "Each set of forces",
        ["SignatureValues.OfCurve"] = "A signature curve",
        ["SignatureValues.OfPoint"] = "Each point of a signature curve",
        ["SignatureValues.OfMode"] = "Each critical load of a section",
        ["SignatureValues.OfMember"] = "Each member",
        ["SignatureValues.OfLocalBuckling"] = "The local buckling of a member",
        ["CapacityValues.OfForces"] = "Each set of forces",
        ["CapacityValues.OfAxis"] = "Each neutral axis",
        ["CapacityValues.OfState"] = "The inelastic section",
        ["CapacityValues.OfInelastic"] = "The inelastic section",
        ["CapacityValues.OfMaterial"] = "Each material of an inelastic section",
        ["CapacityValues.OfCurvaturePoint"] = "Each point of moment against curvature",
        ["UltimateValues.OfLoad"] = "The ultimate load",
        ["UltimateValues.OfZone"] = "Each yielded zone",
        ["BucklingValues.OfMode"] = "Each buckling mode",
        ["BucklingValues.OfMember"] = "Each member in a mode",
    };

    private static readonly Dictionary<string, ResultValue[]> Lists = typeof(ResultValue).Assembly.GetTypes()
        .SelectMany(type => type.GetProperties(BindingFlags.Public | BindingFlags.Static))
        .Where(property => property.PropertyType.IsAssignableTo(typeof(IEnumerable<ResultValue>)))
        .ToDictionary(
            property => $"{property.DeclaringType!.Name}.{property.Name}",
            property => ((IEnumerable<ResultValue>)property.GetValue(null)!).ToArray());

    private static readonly ILookup<string, string> KeysByHeading = ReadManual();

    /// <summary>The keys of all values, and those of the places of extremes.</summary>
    internal static IEnumerable<string> JsonKeys =>
        Lists.Values.SelectMany(KeysOf).SelectMany(key => new[] { key, key + "At" });

    internal static IEnumerable<string> KeysOfManualRows => KeysByHeading.SelectMany(keys => keys);

    [Fact]
    public void Every_list_of_values_has_a_heading_in_the_manual() =>
        Assert.Equal(Headings.Keys.Order(), Lists.Keys.Order());

    [Fact]
    public void Every_value_has_its_row_in_the_manual()
    {
        var missing =
            from list in Lists
            from key in KeysOf(list.Value).Except(KeysByHeading[Headings[list.Key]])
            select $"Add a row for `{key}` under \"{Headings[list.Key]}\" in docs/results.md.";
        Assert.False(missing.Any(), string.Join('\n', missing));
    }

    [Fact]
    public void No_two_values_of_one_object_share_a_key() => Assert.All(
        Lists.GroupBy(list => Headings[list.Key], list => list.Value),
        lists => Assert.Distinct(lists.SelectMany(KeysOf)));

    [Fact]
    public void One_entry_reaches_the_JSON_the_text_and_the_report_in_their_units()
    {
        ResultValue<string>[] values =
            [new NumberValue<string>("Mtest", "M_test", PhysicalDimension.Moment, "critical moment", _ => 2.5e6)];
        var units = EngineeringUnits.ForFrame(default);

        using MemoryStream stream = new();
        using (ResultJsonWriter json = new(stream, new(LengthUnit.Centimetre, ForceUnit.Kilonewton)))
            json.Object(null, () => json.Values(values, "beam"));
        Assert.Equal(250, System.Text.Json.Nodes.JsonNode.Parse(stream.ToArray())!.Number("Mtest"));

        TextPage text = new();
        new NumberTable<string>(text, "member", [("beam", "beam")]).Add(values, units).Write();
        Assert.Equal(["  member  Mtest", "            kNm", "  beam    2.500"], text.Lines.Select(line => line.Text));

        HtmlPage page = new(new(ReportLanguage.German), default, default, CancellationToken.None);
        new ValueTable<string>(page, "", ["beam"], name => name).Results(values, units).Write("");
        Assert.Matches(
            "(?s)title=\"ideales Biegedrillknickmoment\"><i>M</i><sub>test</sub>.*>kNm<.*>2,500<", page.ToHtml("", ""));
    }

    [Fact]
    public void Every_kind_of_load_has_its_description_for_the_table_and_the_figure()
    {
        var loads = OneOfEachKind<Load>();
        Assert.Contains(loads, load => load is LineLoad);
        Assert.Distinct(loads.Select(load => LoadDescription.Of(load).GetType()));
    }

    [Fact]
    public void Every_kind_of_imperfection_has_its_sentence()
    {
        LoadTable table = new(new(new(default), default, default, CancellationToken.None), result: null!);
        var imperfections = OneOfEachKind<Imperfection>();
        Assert.Contains(imperfections, imperfection => imperfection is BowImperfection);
        Assert.All(imperfections, imperfection => Assert.False(table.Describe(imperfection).IsEmpty));
    }

    private static T[] OneOfEachKind<T>() =>
    [
        .. typeof(T).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(T)) && !type.IsAbstract)
            .Select(type => (T)RuntimeHelpers.GetUninitializedObject(type)),
    ];

    private static IEnumerable<string> KeysOf(ResultValue[] values) =>
        values.Where(value => value.IsShownIn(Outputs.Json)).Select(value => value.Key);

    /// <summary>The keys in the first column of the manual's tables, by the heading above each table.</summary>
    private static ILookup<string, string> ReadManual()
    {
        DirectoryInfo folder = new(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "docs", "results.md")))
            folder = folder.Parent ?? throw new FileNotFoundException("The tests must run inside the repository.");

        List<(string Heading, string Key)> keys = [];
        string heading = "";
        foreach (string line in File.ReadLines(Path.Combine(folder.FullName, "docs", "results.md")))
        {
            if (line.StartsWith('#'))
                heading = line.TrimStart('#', ' ');
            else if (line.Split('|') is ["", var firstCell, ..])
                keys.AddRange(Key().Matches(firstCell).Select(match => (heading, match.Groups[1].Value)));
        }

        return keys.ToLookup(entry => entry.Heading, entry => entry.Key);
    }

    [GeneratedRegex(@"`(\w+)`")]
    private static partial Regex Key();
}
