using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Http;
using static System.FormattableString;

namespace BaustatikFem.Cli.Workbench;

/// <summary>Lets in only the user who started the program, and only from the workbench's own page.</summary>
internal sealed class Gate
{
    /// <summary>128 bits.</summary>
    private const int SecretDigits = 32;

    private int ticketUses;

    /// <summary>The first part of every path.</summary>
    public string Token { get; } = NewSecret();

    /// <summary>Stands for the token in one request.</summary>
    public string Ticket { get; } = NewSecret();

    /// <summary>
    /// Another site can point its own name at 127.0.0.1, which Host then shows. Or it can send requests from its own
    /// page, which Origin shows; a browser gives Origin with every POST.
    /// </summary>
    public static bool IsFromOwnPage(HttpContext context)
    {
        var headers = context.Request.Headers;
        string host = Invariant($"127.0.0.1:{context.Connection.LocalPort}");
        return headers.Host == host && (headers.Origin.Count == 0
            ? HttpMethods.IsGet(context.Request.Method)
            : headers.Origin == $"http://{host}");
    }

    public bool IsToken(string text) => AreEqual(text, Token);

    public bool RedeemsTicket(string text) => AreEqual(text, Ticket) && Interlocked.Exchange(ref ticketUses, 1) == 0;

    private static string NewSecret() => RandomNumberGenerator.GetHexString(SecretDigits, lowercase: true);

    private static bool AreEqual(string given, string secret) => CryptographicOperations.FixedTimeEquals(
        MemoryMarshal.AsBytes(given.AsSpan()), MemoryMarshal.AsBytes(secret.AsSpan()));
}
