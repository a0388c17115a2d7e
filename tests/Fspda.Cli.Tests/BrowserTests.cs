using System.Globalization;
using System.Text.Json;
using PuppeteerSharp;

namespace Fspda.Cli.Tests;

/// <summary>The reports in real Chromium.</summary>
public sealed class BrowserTests(Chromium chromium) : IClassFixture<Chromium>, IAsyncDisposable
{
    private const int Desktop = 1100;
    private const int Phone = 360;

    private readonly ScratchFolder folder = new();
    private BrowserTab browser;

    [Theory]
    [InlineData("fit")]
    [InlineData("placebo")]
    [InlineData("compare")]
    [InlineData("staggered")]
    [InlineData("power")]
    [InlineData("plan")]
    public async Task A_report_with_awkward_names_loads_quietly_and_fits_a_phone(string command)
    {
        await Open(AwkwardPanel.Arguments(command, folder), Phone);

        Assert.Contains(AwkwardPanel.Names[0], await browser.Evaluate<string>("document.body.innerText"));
        Assert.Equal(1, await browser.Evaluate<int>("document.querySelectorAll('script, img').length"));
        Assert.InRange(await browser.Evaluate<int>("document.documentElement.scrollWidth"), 0, Phone);
        Assert.Empty(await browser.Evaluate<string[]>(
            """
            [...document.querySelectorAll('svg.phone text')].filter(text => {
              const [inner, outer] = [text, text.ownerSVGElement].map(part => part.getBoundingClientRect());
              return inner.left < outer.left - 2 || inner.right > outer.right + 2;
            }).map(text => text.textContent)
            """));
        Assert.Empty(browser.Complaints);
        Assert.Equal(
            [new Uri(folder["report.html"]).AbsoluteUri],
            browser.Requests.Where(address => address != "data:,"));
    }

    [Fact]
    public async Task A_phone_shows_the_best_method_and_its_whole_row_without_scrolling()
    {
        await Open(["compare", .. Outcome.Regions], Phone);
        const string Best = "document.querySelector('tr.marked')";

        Assert.EndsWith("(best)", await browser.Evaluate<string>($"{Best}.cells[0].textContent"));
        Assert.Equal(
            await browser.Evaluate<int>($"{Best}.closest('.scroll').clientWidth"),
            await browser.Evaluate<int>($"{Best}.closest('.scroll').scrollWidth"));
    }

    [Fact]
    public async Task The_numbers_on_the_page_are_the_jsons()
    {
        Outcome run = await Open(["fit", .. Outcome.Regions], Desktop);

        foreach (string row in new[] { "Observed", "Counterfactual", "Effect" })
        {
            string path = row == "Effect" ? "absolute" : row.ToLowerInvariant();
            AssertShows(run.Number($"effect.{path}.average"), (await Row(row))[1]);
            AssertShows(run.Number($"effect.{path}.total"), (await Row(row))[2]);
        }

        foreach ((string row, string test) in new[] { ("Cross-fitted", "cross_fit"), ("The paper's", "hac") })
        {
            string[] shown = [.. (await Row(row))[1..].SelectMany(cell => cell.Split(" to "))];
            string[] paths = ["lower", "upper", "standard_error", "t", "p_value"];
            Assert.All(paths, (path, i) => AssertShows(run.Number($"inference.{test}.{path}"), shown[i]));
        }

        foreach (JsonElement control in run.Select("model.controls[*]"))
        {
            string[] cells = await Row(control.GetProperty("unit").GetString());
            AssertShows(control.GetProperty("coefficient").GetDouble(), cells[1]);
        }

        await AssertReadsOut(run, 35, () => Row("2020"));
    }

    [Theory]
    [InlineData(Desktop)]
    [InlineData(Phone)]
    public async Task Pointing_and_the_arrow_keys_show_a_periods_values(int width)
    {
        Outcome run = await Open(["fit", .. Outcome.Regions], width);
        Assert.Empty(await Readout());

        // Aim at a corner of the drawn line, so that the readout is held to the picture.
        double[] corner = await browser.Evaluate<double[]>(
            """
            {
              const line = [...document.querySelectorAll('#counterfactual polyline')]
                .findLast(each => each.getBoundingClientRect().width > 0);
              const point = line.points[30].matrixTransform(line.getScreenCTM());
              [point.x, point.y];
            }
            """);
        await browser.Page.Mouse.MoveAsync((decimal)corner[0], (decimal)corner[1]);
        await AssertReadsOut(run, 30, Readout);

        await browser.Page.Mouse.MoveAsync(1, 1);
        Assert.Empty(await Readout());

        await browser.Page.Keyboard.PressAsync("Tab");
        await browser.Page.Keyboard.PressAsync("ArrowLeft");
        await AssertReadsOut(run, 29, Readout);
        Assert.Empty(browser.Complaints);
    }

    [Fact]
    public async Task Figures_follow_dark_mode_but_print_in_dark_ink()
    {
        await Open(["fit", .. Outcome.Regions], Desktop);
        const string Ink = "getComputedStyle(document.querySelector('#counterfactual polyline:last-of-type')).stroke";
        var dark = new MediaFeatureValue { MediaFeature = MediaFeature.PrefersColorScheme, Value = "dark" };
        string light = await browser.Evaluate<string>(Ink);

        await browser.Page.EmulateMediaFeaturesAsync([dark]);
        Assert.NotEqual(light, await browser.Evaluate<string>(Ink));

        // Puppeteer's own call for print would also end dark mode.
        object[] features = [new { name = "prefers-color-scheme", value = "dark" }];
        await browser.Page.Client.SendAsync("Emulation.setEmulatedMedia", new { media = "print", features });
        Assert.True(await browser.Evaluate<bool>("matchMedia('print and (prefers-color-scheme: dark)').matches"));
        Assert.Equal(light, await browser.Evaluate<string>(Ink));
    }

    [Fact]
    public async Task Without_scripts_the_page_reads_the_same()
    {
        await Open(["fit", .. Outcome.Regions], Desktop);
        string text = await browser.Evaluate<string>("document.body.innerText");

        await browser.Page.SetJavaScriptEnabledAsync(false);
        await browser.Open(folder["report.html"], Desktop);

        Assert.Equal(0, await browser.Evaluate<int>("document.querySelectorAll('.readout').length"));
        Assert.Equal(text, await browser.Evaluate<string>("document.body.innerText"));
    }

    public async ValueTask DisposeAsync()
    {
        if (browser is not null)
        {
            await browser.DisposeAsync();
        }

        folder.Dispose();
    }

    /// <summary>Holds a shown number to the true one, to within its own rounding.</summary>
    private static void AssertShows(double expected, string shown)
    {
        if (shown == "< 0.001")
        {
            Assert.InRange(expected, 0, 0.001);
            return;
        }

        decimal number = decimal.Parse(shown.Replace('−', '-'), CultureInfo.InvariantCulture);
        Assert.Equal(expected, (double)number, 0.5001 * Math.Pow(10, -number.Scale));
    }

    private static async Task AssertReadsOut(Outcome run, int period, Func<Task<string[]>> read)
    {
        string[] shown = await read();
        string[] paths = ["observed", "counterfactual", "effect"];

        Assert.Equal(run.Select($"series[{period}].period")[0].GetString(), shown[0]);
        Assert.All(paths, (path, i) => AssertShows(run.Number($"series[{period}].{path}"), shown[i + 1]));
    }

    private async Task<Outcome> Open(string[] arguments, int width)
    {
        browser = await chromium.NewTab();
        Outcome run = Outcome.Of([.. arguments, "--json", "--report", folder["report.html"]]);
        Assert.True(run.Code == 0, run.Errors);
        await browser.Open(folder["report.html"], width);
        return run;
    }

    private Task<string[]> Row(string first) => browser.Evaluate<string[]>(
        "[...document.querySelectorAll('tr')].map(row => [...row.cells].map(cell => cell.textContent))"
        + $".find(cells => cells[0] === {JsonSerializer.Serialize(first)})");

    private Task<string[]> Readout() => browser.Evaluate<string[]>(
        "[...document.querySelectorAll('.readout :not(span)')].filter(e => e.checkVisibility()).map(e => e.innerText)");
}
