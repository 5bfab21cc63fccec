using System.Text.Json.Nodes;
using BaustatikFem.IO;

namespace BaustatikFem.Cli.Workbench;

/// <summary>What the page needs once: the input of the command, the catalogue, the shapes and the German.</summary>
internal static class StartAnswer
{
    public static JsonObject Of(JsonObject input) => new()
    {
        ["input"] = input.DeepClone(),
        ["profiles"] = AnswerJson.Texts(Profile.Names),
        ["shapes"] = new JsonObject(ShapeFormat.Types.Select(
            type => KeyValuePair.Create(type, (JsonNode?)AnswerJson.Texts(ShapeFormat.KeysOf(type))))),
        ["german"] = new JsonObject(
            Wording.German.Select(pair => KeyValuePair.Create(pair.Key, (JsonNode?)pair.Value))),
    };

    /// <summary>A profile as a model file gives it: by its name or by its shape.</summary>
    public static JsonNode Describe(Profile profile)
    {
        ModelBuilder builder = new();
        builder.AddSection(CommandNames.Section, profile);
        return JsonNode.Parse(builder.Build().ToJson())!["sections"]![CommandNames.Section]!.DeepClone();
    }
}
