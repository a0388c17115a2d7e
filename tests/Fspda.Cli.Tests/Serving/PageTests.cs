using System.IO.Compression;
using System.Text;
using static Fspda.Cli.Tests.Serving.Visitor;

namespace Fspda.Cli.Tests.Serving;

/// <summary>The local page in real Chromium, from a file to the report.</summary>
public sealed class PageTests(Chromium chromium) : PageTest(chromium)
{
    private const int Phone = 360;

    [Fact]
    public async Task A_tidy_file_leads_to_the_very_files_that_the_shown_command_writes()
    {
        const string Others = "--report other.html --csv report.csv --latex report.tex --figures figures";
        Visitor visitor = await Visit();

        await visitor.Choose(Regions);
        Assert.Contains("14 units over 36 years", await visitor.Text("#reading .summary"));
        await visitor.Ask("once");
        await visitor.Treat("cote v");
        await visitor.ClickChart(0.75m, 0.5m);
        await visitor.Click(".ticks input:enabled");
        string unticked = await visitor.Value(".ticks input:enabled");
        await visitor.Press("Get the answer");

        await visitor.See(Beside);
        string command = await visitor.Text("#command");
        Assert.StartsWith("fspda fit regions.csv --treated 'Côte Verte' --start 2011 --exclude ", command);
        Assert.EndsWith("--method auto --report report.html", command);
        File.Copy(Regions, Shell.Folder["regions.csv"]);
        Shell.Print("bash", "-c", $"{command} && {command.Replace("--report report.html", Others)}");
        Assert.Equal(Written("report.html"), await visitor.Save("report", "report.html"));
        Assert.Equal(Written("report.csv"), await visitor.Save("csv", "report.csv"));
        string latex = Encoding.UTF8.GetString(await visitor.Save("latex", "report.tex"));
        Assert.StartsWith(File.ReadAllText(Shell.Folder["report.tex"]), latex);
        Assert.Matches(@"\\caption[^\n]*placebos", latex);
        using var figures = new ZipArchive(new MemoryStream(await visitor.Save("svg", "report-figures.zip")));
        using var main = new StreamReader(figures.GetEntry("counterfactual.svg").Open());
        Assert.Equal(File.ReadAllText(Shell.Folder["figures/counterfactual.svg"]), await main.ReadToEndAsync());
        Assert.Contains(figures.Entries, entry => entry.Name.StartsWith("placebo", StringComparison.Ordinal));

        string shown = await visitor.Text(".opening .highlights .value");
        Assert.Contains($"<dd class=\"value\">{shown}</dd>", File.ReadAllText(Shell.Folder["report.html"]));
        Outcome paper = Outcome.Of(["fit", .. Outcome.Regions, "--exclude", unticked, "--report", "-"]);
        Assert.Contains($"<dd class=\"value\">{await visitor.Text($"{Beside} .value")}</dd>", paper.Output);

        await (await visitor.See("#counterfactual")).HoverAsync();
        Assert.Contains("Counterfactual", await visitor.Text("#counterfactual .readout"));
        IsQuiet(visitor);
    }

    [Fact]
    public async Task Raw_orders_are_summed_as_proposed_and_their_gaps_mended_by_a_button()
    {
        string orders = TestFiles.Sample("exports/orders.csv");
        Visitor visitor = await Visit();

        await visitor.Drop("orders.csv", File.ReadAllText(orders));
        Assert.Contains("17 gaps in 4 units", await visitor.Text("#reading .summary"));
        Assert.Equal("sum", await visitor.Value(Field("aggregate", "select")));
        await visitor.Ask("once");
        await visitor.Treat("North");
        await visitor.Type("start", "31 Jan 2024");
        await visitor.Press("Get the answer");
        Assert.Contains("use “Gaps: zero” if no value means 0", await visitor.Text(Field("missing", ".notice")));
        await visitor.Press("Gaps: zero");

        string json = await SameAsCommand(visitor, orders, "fit");
        Outcome twin = Outcome.Of(
            "fit", TestFiles.Sample("exports/orders.twin.csv"), "--unit", "unit", "--time", "time", "--outcome", "y",
            "--treated", "North", "--start", "2024-01-31", "--method", "auto", "--json");
        Near.Equal(twin.Number("effect.average"), new Outcome(0, json, "").Number("effect.average"), 1e-9);
        IsQuiet(visitor);
    }

    [Fact]
    public async Task A_bad_file_gets_its_error_at_the_field_and_the_page_goes_on()
    {
        const string Header = "shop,year,sales\n";
        string rows =
            string.Concat(Enumerable.Range(0, 60).Select(row => $"shop {row % 3},{2000 + (row / 3)},{row}.5\n"));
        Visitor visitor = await Visit();

        await visitor.Drop("photo.csv", "\0\u0001\u0002\0\0\u0003");
        Assert.StartsWith("photo.csv: the file is binary", await visitor.Text("#file .notice"));

        await visitor.Drop("typo.csv", Header + rows.Replace("40.5", "4O.5"));
        Assert.Contains("line 42, column \"sales\"", await visitor.Text(Field("outcome", ".notice")));
        Assert.True(await visitor.Tab.Evaluate<bool>("document.querySelector('#to-question').disabled"));

        await visitor.Drop("twice.csv", Header + rows + "shop 1,2003,7\n");
        await visitor.Click(Field("aggregate", ".notice button"));
        Assert.Contains("3 units over 20 years", await visitor.Text("#reading .summary:has(.rows)"));
        IsQuiet(visitor);
    }

    [Fact]
    public async Task The_keyboard_alone_gets_from_the_example_to_an_answer_on_a_phone()
    {
        Visitor visitor = await Visit(Phone);

        await Enter("#example", "#reading .preview");
        await Enter("#reading .primary", ".canvas");
        await visitor.TabTo("[role=combobox]");
        await visitor.Keyboard.TypeAsync("ash\n");
        await visitor.TabTo("[type=range]");
        await visitor.Keyboard.PressAsync("ArrowRight");
        await visitor.TabTo(".ticks input");
        await visitor.Keyboard.PressAsync("ArrowDown");
        await visitor.Keyboard.PressAsync("Space");
        await Enter("#question .primary", Beside);

        Assert.Contains("Lakeside Ashford --start 2025-08-18 --exclude 'Cedar Park'", await visitor.Text("#command"));
        await visitor.TabTo("[data-file=report]");
        IsQuiet(visitor);

        async Task Enter(string control, string outcome)
        {
            await visitor.TabTo(control);
            await visitor.Keyboard.PressAsync("Enter");
            await visitor.See(outcome);
            await visitor.Rest();
            Assert.InRange(await visitor.Tab.Evaluate<int>("document.documentElement.scrollWidth"), 0, Phone);
        }
    }

    [Fact]
    public async Task Names_stay_text_and_every_other_study_agrees_with_its_command()
    {
        string file = AwkwardPanel.Arguments("fit", Shell.Folder)[1];
        Visitor visitor = await Visit();

        await visitor.Choose(file);
        await visitor.Ask("once");
        await visitor.Treat("<script");
        await visitor.Type("start", "2021\n");
        await visitor.See(Beside);
        Assert.Contains(AwkwardPanel.Names[0], await visitor.Text("#answer h1"));

        await visitor.Press("Placebos");
        await SameAsCommand(visitor, file, "placebo");
        await visitor.Press("Compare methods");
        await SameAsCommand(visitor, file, "compare");

        await visitor.Ask("rollout");
        await visitor.AddPair("starts", "Add a treated unit", AwkwardPanel.Names[1], "2023");
        await visitor.Press("Get the answer");
        string byName = await SameAsCommand(visitor, file, "staggered");
        Outcome byColumn =
            Outcome.Of([.. AwkwardPanel.Arguments("staggered", Shell.Folder), "--method", "auto", "--json"]);
        Assert.Equal(byColumn.Number("effect.average"), new Outcome(0, byName, "").Number("effect.average"));

        await visitor.Ask("plan");
        await visitor.Type("horizon", "3\n");
        await SameAsCommand(visitor, file, "plan");
        Assert.Contains("--to 2020", await visitor.Text("#command"));

        Assert.Equal(0, await visitor.Tab.Evaluate<int>("document.querySelectorAll('main :is(script, img)').length"));
        IsQuiet(visitor);
    }

    [Fact]
    public async Task Long_work_can_be_cancelled_leaves_another_tab_alone_and_ends_with_its_tab()
    {
        Visitor busy = await Visit();
        await busy.Drop("stores.csv", LocalServer.ManyUnits.Value);
        await busy.Ask("once");
        await busy.ClickChart(0.5m, 0.5m);
        Assert.StartsWith("Store ", await busy.Text(Field("treated", ".chips")));
        await busy.Ask("plan");
        await busy.Click(Field("treated", ".remove"));
        await busy.Select("method", "adaptive-lasso");
        await busy.Type("horizon", "10");
        await busy.Press("Check the power");

        await Server.UntilJobs(1);
        await busy.See("#answer progress");
        await (await busy.See("#answer .running button")).PressAsync("Enter");
        await Server.UntilJobs(0);
        await busy.Press("Run it again");
        await Server.UntilJobs(1);

        Visitor other = await Visit();
        await other.Choose(Regions);
        Assert.Contains("14 units", await other.Text("#reading .summary"));
        await busy.See("#answer progress");

        await busy.Tab.Page.CloseAsync();
        await Server.UntilJobs(0);
        await other.Ask("once");
        await other.See(".canvas");
    }

    private byte[] Written(string name) => File.ReadAllBytes(Shell.Folder[name]);
}
