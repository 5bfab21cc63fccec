namespace BaustatikFem.IO;

/// <summary>Warnings and refusals say what they are about, in their data and once in their message.</summary>
public sealed class SubjectTests
{
    private const string Beam = """
        {
          "sections": { "s": { "profile": "IPE 200", "material": "S235" } },
          "nodes": {
            "A": [0, 0, 0],
            "B": [3000, 0, 0] },
          "members": {
            "a": { "from": "A", "to": "B", "section": "s" } },
          "supports": { "A": { "fix": [FIX] } },
          "loadCases": {
            "member 'a'": { "loads": [] },
            "c": { "loads": [LOAD], "order": 2 } }
        }
        """;

    private const string Clamp = """ "ux", "uy", "uz", "rx", "ry", "rz" """;

    [Fact]
    public void A_load_above_the_critical_one_is_placed_at_its_load_case()
    {
        var model = ModelWith(Clamp, """{ "node": "B", "Fx": "-5000 kN" }""");
        Assert.StartsWith("Line 11, loadCases.c: ", Assert.Throws<NoSolutionException>(() => model.Analyse()).Message);
    }

    [Fact]
    public void A_mechanism_is_placed_in_the_structure()
    {
        var model = ModelWith(""" "ux", "uy", "uz", "rx", "rz" """, """{ "node": "B", "Fz": -1 }""");
        Assert.Matches(@"^Line [45], nodes\.", Assert.Throws<NoSolutionException>(() => model.Analyse()).Message);
    }

    [Fact]
    public void The_JSON_names_the_subject_of_each_warning()
    {
        var warnings = Sample.Results("""
            {
              "sections": { "sharp": {
                "material": "S235", "regions": [{ "outline": [[0, 0], [90, 0], [90, 9], [9, 9], [9, 90], [0, 90]] }],
                "forces": { "f": { "T": 1000 } } } },
              "nodes": { "A": [0, 0, 0], "B": [1000, 0, 0] },
              "members": { "m": { "from": "A", "to": "B", "section": "sharp" } },
              "supports": { "A": { "fix": ["ux", "uy", "uz", "rx", "ry", "rz"] } },
              "loadCases": { "c": { "loads": [{ "node": "B", "Mx": 1000 }], "memberStresses": true } }
            }
            """)["warnings"]!.AsArray().Where(warning => (string?)warning!["code"] == WarningCodes.SingularStress);
        var subjects = warnings.Select(warning => warning!["subject"]!)
            .Select(subject => ((string?)subject["section"], (string?)subject["loadCase"], (string?)subject["member"]));
        Assert.Equal([("sharp", null, null), (null, "c", "m")], subjects);
    }

    [Theory]
    [InlineData("Load case 'c': the factor is uncertain.", null, "Load case 'c': member 'a': the factor is uncertain.")]
    [InlineData("Load case 'c': member 'a' rotates.", "a", "Load case 'c': member 'a' rotates.")]
    [InlineData("Member 'a' is short.", "a", "Load case 'c': Member 'a' is short.")]
    public void A_message_names_its_subject_once(string message, string? member, string expected)
    {
        var result = ModelWith(Clamp, """{ "node": "B", "Fz": -1 }""").Analyse().LoadCases["c"];
        AnalysisWarning given = new(WarningCodes.Assumed, message) { Subject = new() { Member = member } };
        var gathered = Assert.Single(
            GatheredWarnings.OfLoadCase(result, new Dictionary<string, MemberCheck>(), _ => [given]));
        Assert.Equal(expected, gathered.Message);
        Assert.Equal(new() { LoadCase = "c", Member = "a" }, gathered.Subject);
    }

    private static Model ModelWith(string fix, string load) => Model.Parse(Beam
        .Replace("FIX", fix, StringComparison.Ordinal).Replace("LOAD", load, StringComparison.Ordinal));
}
