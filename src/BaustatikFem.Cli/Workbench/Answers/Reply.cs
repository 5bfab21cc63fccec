using System.Text;
using System.Text.Json.Nodes;

namespace BaustatikFem.Cli.Workbench;

/// <summary>What is sent back to the browser.</summary>
internal sealed record Reply(string ContentType, byte[] Content, int Status = 200)
{
    public static Reply Json(JsonNode answer) => new("application/json", Encoding.UTF8.GetBytes(answer.ToJsonString()));

    public static Reply Text(int status, string text) =>
        new("text/plain; charset=utf-8", Encoding.UTF8.GetBytes(text), status);

    /// <summary>A file to save. It has no type that a browser would show.</summary>
    public static Reply File(byte[] content) => new("application/octet-stream", content);
}
