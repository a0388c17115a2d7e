using System.Globalization;
using System.Text;
using System.Text.Json;
using Fspda.Cli.Serving;
using Fspda.Numerics;

namespace Fspda.Cli.Tests.Serving;

/// <summary>One test's server on a free port, and a client that talks to it as the page does.</summary>
internal sealed class LocalServer(PageLimits limits = null, int port = 0) : IDisposable
{
    /// <summary>A made-up wide panel of 1,000 units, on which a study of every unit can take minutes.</summary>
    public static readonly Lazy<string> ManyUnits = new(() =>
    {
        var random = new RandomStream(3, 0);
        IEnumerable<int> units = Enumerable.Range(0, 1000);
        string Sales(int week) => (100 + Math.Sin(week) + random.Normal()).ToString("F2", CultureInfo.InvariantCulture);
        IEnumerable<string> rows =
            Enumerable.Range(1, 200).Select(week => $"{week},{string.Join(',', units.Select(_ => Sales(week)))}");
        return string.Join('\n', rows.Prepend("week," + string.Join(',', units.Select(unit => $"Store {unit}"))));
    });

    private readonly PageServer server = new(
        port, limits ?? new PageLimits(), new Terminal(() => Stream.Null, TextWriter.Null, TextWriter.Null));

    public HttpClient Client { get; } = new(new SocketsHttpHandler { UseProxy = false, MaxResponseDrainSize = 0 });

    public Uri Address => new(server.Address);

    public int JobsInHand => server.Desk.JobsInHand;

    public static string Body(string command, object options, string file, string name = "data.csv") =>
        $"{JsonSerializer.Serialize(new { command, options, file = name })}\n{file}";

    /// <summary>Returns once the response has begun. Disposing of it is like closing the tab.</summary>
    public async Task<HttpResponseMessage> Begin(string route, string body)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, new Uri(Address, route))
        {
            Content = new ByteArrayContent(Encoding.UTF8.GetBytes(body)),
        };
        return await Client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
    }

    /// <summary>The last line of the response, which has the reply or the error.</summary>
    public async Task<JsonElement> Post(string route, string body)
    {
        using HttpResponseMessage response = await Begin(route, body);
        string lines = await response.Content.ReadAsStringAsync();
        return JsonSerializer.Deserialize<JsonElement>(lines.TrimEnd().Split('\n')[^1]);
    }

    /// <summary>Waits for a number of jobs. The limit only keeps work that never stops from stalling the run.</summary>
    public async Task UntilJobs(int count)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        while (JobsInHand != count)
        {
            await Task.Delay(20, patience.Token);
        }
    }

    public void Dispose()
    {
        Client.Dispose();
        server.Dispose();
    }
}
