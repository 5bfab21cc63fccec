using BaustatikFem.IO;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using static System.FormattableString;

namespace BaustatikFem.Cli.Workbench;

/// <summary>Turns a request into a reply: GET gives a file of the page, and POST the answer to a question.</summary>
internal sealed class Responder(Gate gate, Session session) : IHttpApplication<HttpContext>
{
    /// <summary>Room for a large drawing, and for a question about an outline of 100,000 vertices.</summary>
    public const int MostUploadBytes = 32 * TextDecoding.Megabyte, MostQuestionBytes = 4 * TextDecoding.Megabyte;

    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
        + "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    public HttpContext CreateContext(IFeatureCollection contextFeatures) => new DefaultHttpContext(contextFeatures);

    public void DisposeContext(HttpContext context, Exception? exception)
    {
    }

    public async Task ProcessRequestAsync(HttpContext context)
    {
        var reply = await ReplyTo(context);
        var response = context.Response;
        response.Headers.ContentSecurityPolicy = Policy;
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.CacheControl = "no-store";
        response.Headers["Referrer-Policy"] = "same-origin";
        response.Headers["Cross-Origin-Resource-Policy"] = "same-origin";
        (response.StatusCode, response.ContentType) = (reply.Status, reply.ContentType);
        response.ContentLength = reply.Content.Length;
        await response.Body.WriteAsync(reply.Content, context.RequestAborted);
    }

    private async Task<Reply> ReplyTo(HttpContext context)
    {
        string[] parts = (context.Request.Path.Value ?? "").Split('/', 3);
        string secret = parts.ElementAtOrDefault(1) ?? "";
        if (!Gate.IsFromOwnPage(context))
            return Reply.Text(StatusCodes.Status403Forbidden, "The workbench answers only its own page on 127.0.0.1.");
        if (!gate.IsToken(secret) && !gate.RedeemsTicket(secret))
            return Reply.Text(StatusCodes.Status403Forbidden, "Open the whole address that 'baustatik open' printed.");
        if (!gate.IsToken(secret) || parts is not [_, _, var path])
        {
            context.Response.Headers.Location = $"/{gate.Token}/";
            return Reply.Text(StatusCodes.Status303SeeOther, "");
        }

        var reply = HttpMethods.IsGet(context.Request.Method) ? PageFiles.Find(path)
            : HttpMethods.IsPost(context.Request.Method) ? await Answer(context, path)
            : null;
        return reply ?? Reply.Text(StatusCodes.Status404NotFound, "There is no such page.");
    }

    private async Task<Reply?> Answer(HttpContext context, string route)
    {
        int limit = route == Session.UploadRoute ? MostUploadBytes : MostQuestionBytes;
        context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = limit;
        using MemoryStream body = new();
        try
        {
            await context.Request.Body.CopyToAsync(body, context.RequestAborted);
        }
        catch (BadHttpRequestException fault) when (fault.StatusCode == StatusCodes.Status413PayloadTooLarge)
        {
            return Reply.Text(fault.StatusCode, Invariant(
                $"The workbench takes at most {limit / TextDecoding.Megabyte} MB. Use the command line for this."));
        }

        // An analysis may run for long, and must not hold up a thread that Kestrel needs to notice its cancellation.
        return await Task.Factory.StartNew(
            () => session.Answer(route, body.ToArray(), context.RequestAborted),
            context.RequestAborted, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }
}
