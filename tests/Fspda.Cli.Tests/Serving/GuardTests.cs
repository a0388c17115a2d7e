using System.Net;
using System.Net.NetworkInformation;
using System.Text.Json;
using Fspda.Cli.Serving;
using Given = System.Collections.Generic.Dictionary<string, string[]>;

namespace Fspda.Cli.Tests.Serving;

/// <summary>What the server refuses, and that it goes on afterwards.</summary>
public sealed class GuardTests
{
    private static readonly string Regions = File.ReadAllText(TestFiles.Sample("regions.csv"));

    private static readonly string Fit =
        LocalServer.Body("fit", new Given { ["treated"] = ["Côte Verte"], ["start"] = ["2011"] }, Regions);

    [Fact]
    public void It_listens_on_the_loopback_address_only_and_with_a_new_token_each_time()
    {
        using LocalServer server = new(), other = new();

        IPEndPoint[] listeners = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners();

        Assert.Equal(IPAddress.Loopback, Assert.Single(listeners, one => one.Port == server.Address.Port).Address);
        Assert.Matches("^/[0-9a-f]{32}/$", server.Address.AbsolutePath);
        Assert.NotEqual(server.Address.AbsolutePath, other.Address.AbsolutePath);
    }

    [Theory]
    [InlineData("GET", "")]
    [InlineData("GET", "main.js")]
    [InlineData("GET", "example.csv")]
    [InlineData("POST", "read")]
    [InlineData("POST", "locate")]
    [InlineData("POST", "study")]
    [InlineData("POST", "answer")]
    public async Task Every_route_needs_the_token_and_its_own_host_and_origin(string method, string route)
    {
        using var server = new LocalServer();
        string token = server.Address.AbsolutePath;
        int port = server.Address.Port;

        Assert.Equal(HttpStatusCode.OK, await Status(token));
        Assert.Equal(HttpStatusCode.OK, await Status(token, "Origin", $"http://127.0.0.1:{port}"));
        Assert.Equal(HttpStatusCode.Forbidden, await Status("/"));
        Assert.Equal(HttpStatusCode.Forbidden, await Status($"/{new string('0', 32)}/"));
        Assert.Equal(HttpStatusCode.Forbidden, await Status(token[..^2] + "/"));
        Assert.Equal(HttpStatusCode.Forbidden, await Status(token, "Host", $"elsewhere.example:{port}"));
        Assert.Equal(HttpStatusCode.Forbidden, await Status(token, "Host", $"127.0.0.1.example:{port}"));
        Assert.Equal(HttpStatusCode.Forbidden, await Status(token, "Origin", "http://elsewhere.example"));
        Assert.Equal(HttpStatusCode.Forbidden, await Status(token, "Origin", $"http://127.0.0.1:{port + 1}"));
        Assert.Equal(HttpStatusCode.Forbidden, await Status(token, "Origin", "null"));

        async Task<HttpStatusCode> Status(string root, string header = "Accept", string value = "*/*")
        {
            using var request = new HttpRequestMessage(new HttpMethod(method), new Uri(server.Address, root + route))
            {
                Content = method == "POST" ? new StringContent(Fit) : null,
            };
            request.Headers.Add(header, value);
            using HttpResponseMessage response = await server.Client.SendAsync(request);
            string policy = response.Headers.GetValues("Content-Security-Policy").Single();
            Assert.StartsWith("default-src 'none'; script-src 'self';", policy);
            Assert.DoesNotContain("unsafe", policy);
            Assert.True(response.Headers.CacheControl.NoStore);
            return response.StatusCode;
        }
    }

    [Fact]
    public async Task No_path_in_a_request_is_read_or_written()
    {
        using var server = new LocalServer();
        using var folder = new ScratchFolder();
        string panel = folder.Write("panel.csv", Regions);
        (string Command, string Option, string[] Values, string Code)[] attempts =
        [
            ("plan", "neighbours", [panel], "bad-request"),
            ("plan", "report", [folder["report.html"]], "bad-request"),
            ("plan", "save", [folder["study.json"]], "bad-request"),
            ("run", "data", [panel], "bad-request"),
            ("plan", "exclude", [$"--neighbours={panel}"], "unknown-unit"),
            ("plan", "calibrate", [$"--neighbours:{panel}"], "usage"),
            ("simulate", "loadings", [panel], "bad-request"),
        ];

        foreach ((string command, string option, string[] values, string code) in attempts)
        {
            var options = new Given { [option] = values, ["horizon"] = ["2"] };
            Assert.Equal(code, CodeOf(await server.Post("answer", LocalServer.Body(command, options, Regions))));
        }

        JsonElement named = await server.Post("read", LocalServer.Body("inspect", new Given(), "", name: panel));
        Assert.Contains("nothing to read", named.GetProperty("reply").GetProperty("error").ToString());
        using HttpResponseMessage fetched = await server.Client.GetAsync(new Uri($"{server.Address}{panel}"));
        Assert.Equal(HttpStatusCode.NotFound, fetched.StatusCode);
        Assert.Equal([panel], Directory.GetFileSystemEntries(folder.Root));
    }

    [Fact]
    public async Task Every_option_that_takes_a_file_reads_what_was_posted_and_not_what_its_name_leads_to()
    {
        using var server = new LocalServer();
        using var folder = new ScratchFolder();
        string named = folder.Write("named.csv", "Lakeside,Highmoor\n");
        var needed = new Given
        {
            ["treated"] = ["Lakeside"],
            ["start"] = ["2011"],
            ["starts"] = ["Lakeside=2011"],
            ["horizon"] = ["2"],
        };
        var takers =
            from verb in Submission.Offered
            from row in verb.Options
            where row.Label is not null && $"{row.Holds}" == "Path"
            select (Verb: verb, Option: row.Name);

        Assert.Contains(takers, taker => taker.Option == "neighbours");
        foreach ((Verb verb, string option) in takers)
        {
            var options = new Given(needed.Where(one => verb.Find(one.Key) is not null)) { [option] = [named] };
            var sizes = new Dictionary<string, int> { [option] = 6 };
            string head = JsonSerializer.Serialize(new { command = verb.Name, options, sizes, file = "data.csv" });
            JsonElement line = await server.Post("answer", $"{head}\n\0\u0001\u0002\0\0\u0003{Regions}");
            Assert.Contains("the file is binary", line.ToString());
        }
    }

    [Fact]
    public async Task A_posted_study_gives_back_only_the_names_of_its_files()
    {
        using var server = new LocalServer();
        const string Study = """
            {"format_version": 1, "command": "plan", "data": {"path": "/no/such/sales.csv"},
             "options": {"horizon": 4, "neighbours": "../pairs.csv"}}
            """;

        JsonElement reply = (await Post(Study)).GetProperty("reply");

        Assert.Equal("sales.csv", reply.GetProperty("data").GetString());
        Assert.Equal("""{"horizon":["4"],"neighbours":["pairs.csv"]}""", reply.GetProperty("options").ToString());
        Assert.Equal("bad-study", CodeOf(await Post("""{"format_version": 1, "command": "simulate"}""")));
        Assert.Equal("bad-study", CodeOf(await Post("{")));

        Task<JsonElement> Post(string text) => server.Post("study", LocalServer.Body("inspect", new Given(), text));
    }

    [Theory]
    [InlineData("")]
    [InlineData("not JSON\n")]
    [InlineData("[]\n")]
    [InlineData("{}\n")]
    [InlineData("""{"command":"fit","file":null,"options":{}}""" + "\n")]
    [InlineData("""{"command":"fit","file":"a","options":{"size":3}}""" + "\n")]
    public async Task A_malformed_request_is_refused_and_the_server_goes_on(string body)
    {
        using var server = new LocalServer();

        Assert.Equal("bad-request", CodeOf(await server.Post("answer", body)));
        Assert.True((await server.Post("answer", Fit)).TryGetProperty("reply", out _));
    }

    [Fact]
    public async Task A_file_or_a_panel_over_its_limit_is_refused_with_the_limit()
    {
        using var small = new LocalServer(new PageLimits { FileBytes = 1000, OptionBytes = 1000 });
        using var few = new LocalServer(new PageLimits { Values = 500 });

        using HttpResponseMessage unread = await small.Begin("answer", Fit);
        JsonElement barely = await small.Post("read", LocalServer.Body("inspect", new Given(), Regions[..1001]));
        JsonElement wide = await few.Post("read", LocalServer.Body("inspect", new Given(), Regions));

        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, unread.StatusCode);
        Assert.Contains("up to 0.001 MB", await unread.Content.ReadAsStringAsync());
        Assert.Equal("too-large", CodeOf(barely));
        Assert.Contains("up to 500 values, but this is 14 units over 36", wide.GetProperty("reply").ToString());
    }

    [Fact]
    public async Task Work_over_the_limit_is_refused_until_a_closed_connection_cancels_some()
    {
        using var server = new LocalServer(new PageLimits { Jobs = 1 });
        var slow = new Given { ["treated"] = ["Store 1"], ["start"] = ["180"], ["method"] = ["auto"] };

        using (await server.Begin("answer", LocalServer.Body("placebo", slow, LocalServer.ManyUnits.Value)))
        {
            Assert.Equal("busy", CodeOf(await server.Post("answer", Fit)));
        }

        await server.UntilJobs(0);
        Assert.True((await server.Post("answer", Fit)).TryGetProperty("reply", out _));
    }

    private static string CodeOf(JsonElement line) => line.GetProperty("error").GetProperty("code").GetString();
}
