using System.Text.Json;
using System.Text.Json.Nodes;

namespace BaustatikFem.IO;

/// <summary>The examples and the sample models, and ways to take them apart.</summary>
internal static class Sample
{
    public static string Folder => Path.Combine(AppContext.BaseDirectory, "Samples");

    public static string EveryKey => Path.Combine(Folder, "every-key.json");

    public static TheoryData<string> Examples =>
        [.. Directory.GetFiles(Example(""), "*.json").Select(path => Path.GetFileName(path)).Order()];

    /// <summary>The hall is slow to solve, so only the tests of the manual and of the report do that.</summary>
    public static TheoryData<string> QuickExamples =>
        [.. ((IEnumerable<string>)Examples).Where(name => name != "hall.json")];

    public static string Example(string name) => Path.Combine(AppContext.BaseDirectory, "examples", name);

    public static JsonNode Json(string path) =>
        JsonNode.Parse(File.ReadAllText(path), null, new() { CommentHandling = JsonCommentHandling.Skip })!;

    /// <summary>The node and all below it, always in the same order.</summary>
    public static IEnumerable<JsonNode> Walk(this JsonNode node) => (node switch
    {
        JsonObject entries => entries.Select(entry => entry.Value),
        JsonArray items => items,
        _ => [],
    }).OfType<JsonNode>().SelectMany(Walk).Prepend(node);

    /// <summary>For each node that is chosen, its path and a copy of the model in which it is changed.</summary>
    public static IEnumerable<(string Path, JsonNode Model)> Changed(
        this JsonNode model, Func<JsonNode, bool> choose, Action<JsonNode> change)
    {
        foreach (var (index, node) in model.Walk().Index().Where(at => choose(at.Item)))
        {
            var copy = model.DeepClone();
            change(copy.Walk().ElementAt(index));
            yield return (node.GetPath(), copy);
        }
    }

    /// <summary>Why the reader refuses a model; null if it does not.</summary>
    public static string? Refusal(JsonNode model) =>
        Record.Exception(() => Model.Parse(model.ToJsonString(), Folder)) is { } fault
            ? Assert.IsType<InvalidInputException>(fault).Message
            : null;

    public static JsonNode Results(string model) => JsonNode.Parse(Model.Parse(model, Folder).Analyse().ToJson())!;

    public static JsonNode ResultsOfExample(string name) =>
        JsonNode.Parse(Model.Load(Example(name)).Analyse().ToJson())!;

    /// <summary>The node at a path such as <c>sections/s/kern/0</c>.</summary>
    public static JsonNode? At(this JsonNode node, string path) => path.Split('/').Aggregate<string, JsonNode?>(
        node,
        (owner, key) => owner is JsonArray items
            ? items[int.Parse(key, null)]
            : Assert.Contains(key, (IDictionary<string, JsonNode?>)owner!.AsObject()));

    public static double? Number(this JsonNode node, string path) => (double?)node.At(path);
}
