using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace Fspda.Cli.Serving;

/// <summary>
/// Admits only the page's own requests. The token begins every path: a cookie would also go to other programs on
/// 127.0.0.1, and a query would be lost when one script imports another.
/// </summary>
internal sealed class Gate
{
    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
        + "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    /// <summary>A slash and the token, which has 128 random bits.</summary>
    /// <remarks>A GUID starts with 32 from the system's secure source, and on Linux needs no OpenSSL.</remarks>
    public string Root { get; } = "/" + string.Concat(Enumerable.Range(0, 4).Select(_ => $"{Guid.NewGuid():N}"[..8]));

    /// <summary>Guards the response, and gives the path after the token; or null if the request is refused.</summary>
    public string? Admit(HttpContext context)
    {
        IHeaderDictionary headers = context.Response.Headers;
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "same-origin";
        headers["Cross-Origin-Opener-Policy"] = "same-origin";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";

        string path = context.Request.Path.Value ?? "";
        return IsLocal(context) && HasToken(path) ? path[Root.Length..] : null;
    }

    /// <summary>Another site can point its own name at 127.0.0.1, but its requests then carry that name.</summary>
    private static bool IsLocal(HttpContext context)
    {
        HostString host = context.Request.Host;
        string? origin = context.Request.Headers.Origin;
        return host.Host is "127.0.0.1" or "localhost"
            && (host.Port ?? 80) == context.Connection.LocalPort
            && (origin is null || origin == $"http://{host}");
    }

    private bool HasToken(string path) =>
        path.Length >= Root.Length
        && CryptographicOperations.FixedTimeEquals(
            Encoding.UTF8.GetBytes(path[..Root.Length]), Encoding.UTF8.GetBytes(Root));
}
