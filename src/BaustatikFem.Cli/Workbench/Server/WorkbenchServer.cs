using System.Net;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.AspNetCore.Server.Kestrel.Transport.Sockets;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;

namespace BaustatikFem.Cli.Workbench;

/// <summary>
/// Kestrel on a free port of 127.0.0.1. It runs without a host, so that no settings file and no environment variable
/// can make it listen anywhere else.
/// </summary>
internal sealed class WorkbenchServer : IDisposable
{
    /// <summary>A browser opens six connections to one server.</summary>
    private const int MostConnections = 100;

    private readonly KestrelServer kestrel;
    private readonly Gate gate = new();
    private readonly ListenOptions listener;

    public WorkbenchServer(Session session)
    {
        KestrelServerOptions options = new() { AddServerHeader = false };
        options.Limits.MaxConcurrentConnections = MostConnections;
        options.Limits.MaxRequestBodySize = Responder.MostUploadBytes;
        ListenOptions? configured = null;
        options.Listen(IPAddress.Loopback, port: 0, listen => (configured = listen).Protocols = HttpProtocols.Http1);
        listener = configured!;

        SocketTransportFactory sockets = new(Options.Create(new SocketTransportOptions()), NullLoggerFactory.Instance);
        kestrel = new(Options.Create(options), sockets, NullLoggerFactory.Instance);
        kestrel.StartAsync(new Responder(gate, session), CancellationToken.None).GetAwaiter().GetResult();
    }

    /// <summary>The address of the page, with its token.</summary>
    public Uri Address => new($"http://{listener.IPEndPoint}/{gate.Token}/");

    /// <summary>Leads to the page once. The browser gets this, since other users can see its command line.</summary>
    public Uri AddressForOneVisit => new($"http://{listener.IPEndPoint}/{gate.Ticket}/");

    public void Dispose() => kestrel.Dispose();
}
