using System.Diagnostics;
using System.Net.WebSockets;
using System.Text;
using System.Text.Json.Nodes;

namespace BaustatikFem.IO;

/// <summary>One page of a headless Chromium, driven over the DevTools protocol.</summary>
internal sealed class Browser : IDisposable
{
    public const string Setting = "BAUSTATIK_CHROMIUM";

    /// <summary>How long one page may be used. Only a test that hangs gets near it.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    private readonly TempFolder profile = new();
    private readonly ClientWebSocket socket = new() { Options = { Proxy = null } };
    private readonly CancellationTokenSource patience = new(Patience);
    private readonly Process process;
    private string? session;
    private int lastId;

    public Browser()
    {
        string[] flags =
        [
            "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
            "--disable-component-update", "--disable-sync",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
            "--remote-debugging-port=0", "--window-size=1000,1200", $"--user-data-dir={profile.Root}",
            // Chromium does not start as root with its sandbox.
            .. Environment.IsPrivilegedProcess ? new[] { "--no-sandbox" } : [],
        ];
        process = Process.Start(new ProcessStartInfo(Program!, flags) { RedirectStandardError = true })!;
    }

    public static string? Program { get; } = Environment.GetEnvironmentVariable(Setting) is { Length: > 0 } named
        ? named
        : (from name in new[] { "chromium", "chromium-browser", "google-chrome", "chrome.exe" }
           from folder in Environment.GetEnvironmentVariable("PATH")?.Split(Path.PathSeparator) ?? []
           select Path.Join(folder, name)).FirstOrDefault(File.Exists);

    /// <summary>What the page has reported since it was opened.</summary>
    private List<JsonNode> Events { get; } = [];

    public IEnumerable<string> Complaints => Events
        .Where(item =>
            (string?)item["method"] is "Log.entryAdded" or "Runtime.exceptionThrown" or "Runtime.consoleAPICalled")
        .Select(item => item.ToJsonString());

    public IEnumerable<string> Requests => Events.Where(item => (string?)item["method"] == "Network.requestWillBeSent")
        .Select(item => (string)item["params"]!["request"]!["url"]!)
        .Where(url => !url.StartsWith("data:", StringComparison.Ordinal));

    public async Task Open(string path)
    {
        patience.CancelAfter(Patience);
        if (session is null)
            await Connect();
        Events.Clear();
        await Call("Page.navigate", new() { ["url"] = new Uri(path).AbsoluteUri });
        while (!Events.Exists(item => (string?)item["method"] == "Page.loadEventFired"))
            Events.Add(await Receive());
    }

    public async Task<JsonNode?> Evaluate(string expression)
    {
        var answer = await Call(
            "Runtime.evaluate", new()
            {
                ["expression"] = expression,
                ["returnByValue"] = true,
                ["awaitPromise"] = true
            });
        return answer["exceptionDetails"] is null
            ? answer["result"]!["value"]
            : throw new InvalidOperationException(answer.ToJsonString());
    }

    public Task MovePointer(double x, double y) =>
        Call("Input.dispatchMouseEvent", new() { ["type"] = "mouseMoved", ["x"] = x, ["y"] = y });

    public void Dispose()
    {
        socket.Dispose();
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        process.Dispose();
        patience.Dispose();
        profile.Dispose();
    }

    private async Task Connect()
    {
        string line;
        do
        {
            line = await process.StandardError.ReadLineAsync(patience.Token)
                ?? throw new InvalidOperationException($"{Program} ended before it could be driven.");
        }
        while (!line.StartsWith("DevTools listening on ", StringComparison.Ordinal));

        _ = process.StandardError.ReadToEndAsync();
        await socket.ConnectAsync(new(line.Split(' ')[^1]), patience.Token);
        var target = await Call("Target.createTarget", new() { ["url"] = "about:blank" });
        session = (string?)(await Call(
            "Target.attachToTarget", new()
            {
                ["targetId"] = (string?)target["targetId"],
                ["flatten"] = true
            }))["sessionId"];
        foreach (string domain in new[] { "Page", "Runtime", "Log", "Network" })
            await Call($"{domain}.enable", []);
    }

    public async Task<JsonNode> Call(string method, JsonObject parameters)
    {
        JsonObject call = new() { ["id"] = ++lastId, ["method"] = method, ["params"] = parameters };
        if (session is not null)
            call["sessionId"] = session;
        await socket.SendAsync(
            Encoding.UTF8.GetBytes(call.ToJsonString()), WebSocketMessageType.Text, true, patience.Token);
        for (var message = await Receive(); ; message = await Receive())
        {
            if ((int?)message["id"] == lastId)
                return message["result"] ?? throw new InvalidOperationException(message.ToJsonString());
            Events.Add(message);
        }
    }

    private async Task<JsonNode> Receive()
    {
        using MemoryStream message = new();
        var buffer = new byte[1 << 16];
        for (bool isWhole = false; !isWhole;)
        {
            var part = await socket.ReceiveAsync(buffer, patience.Token);
            message.Write(buffer, 0, part.Count);
            isWhole = part.EndOfMessage;
        }

        return JsonNode.Parse(message.ToArray())!;
    }
}
