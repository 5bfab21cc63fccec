using System.Text.Json.Nodes;

namespace BaustatikFem.IO;

/// <summary>
/// Programs read the JSON results, so a key that is recorded stays for good. A new key must be recorded too, unless it
/// is a <see cref="ResultValue"/>, which <see cref="ResultValueTests"/> ties to its row in the manual.
/// </summary>
public class ResultKeyTests
{
    private static readonly string[] KeysOfCsvOnly = ["lengthUnit", "forceUnit"];

    [Fact]
    public void The_results_have_the_recorded_keys()
    {
        string[][] commands =
        [
            ["run", Path.Combine(Sample.Folder, "every-result.json"), "--hand"],
            ["table", "IPE 80"],
            ["profiles", "IPE"],
            ["verify"],
        ];
        var found = commands.SelectMany(command =>
            JsonNode.Parse(CommandRun.Of([.. command, "--json"]).Output)!.Walk().OfType<JsonObject>()
                .SelectMany(owner => owner.Select(entry => (Owner: PathOf(owner, command[0]), entry.Key))))
            .Select(key => $"{key.Owner}: {key.Key}").ToHashSet();
        var recorded = File.ReadLines(Path.Combine(Sample.Folder, "result-keys.txt"))
            .Select(line => line.Split(": "))
            .SelectMany(line => line[1].Split(' ').Select(key => $"{line[0]}: {key}")).ToHashSet();

        Assert.Empty(recorded.Except(found));
        var described = ResultValueTests.JsonKeys.ToHashSet();
        Assert.All(found.Except(recorded), key => Assert.Contains(key.Split(": ")[1], described));

        // So that a key cannot vanish before it is recorded, the manual may name no key that the output lacks.
        var written = found.Select(key => key.Split(": ")[1]).Concat(KeysOfCsvOnly);
        Assert.Empty(ResultValueTests.KeysOfManualRows.Except(written));
    }

    private static string PathOf(JsonNode node, string command) => node.Parent switch
    {
        null => command,
        JsonArray list => PathOf(list, command) + "[]",
        var owner => $"{PathOf(owner, command)}/{node.GetPropertyName()}",
    };
}
