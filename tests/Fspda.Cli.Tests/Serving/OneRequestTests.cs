using System.Globalization;
using System.Text.Json;
using Fspda.IO.Tests;
using static Fspda.Cli.Tests.Serving.Visitor;

namespace Fspda.Cli.Tests.Serving;

/// <summary>The page answers the question that its fields show, and neither changes nor forgets it.</summary>
public sealed class OneRequestTests(Chromium chromium) : PageTest(chromium)
{
    private static readonly string Long = TestFiles.Sample("regions-long.csv");

    [Fact]
    public async Task The_user_says_which_rows_count_and_the_answer_repeats_it()
    {
        string tills = Path.Combine(TestFiles.Root, "docs", "tutorial", "tills.csv");
        const string Rows =
            "Only the rows where Type is \"sale\" were kept. Those of each unit and period were added up.";
        Visitor visitor = await Visit();

        await visitor.Choose(tills);
        Assert.Contains("Only refund", await visitor.Text(".kinds"));
        await visitor.See("#to-question:disabled");
        await visitor.Tab.Page.SelectAsync("[name=Till]", "all");
        await visitor.Tab.Page.SelectAsync("[name=Type]", "=sale");
        await visitor.Press("Use these rows");
        await visitor.See("#reading .rows");
        await visitor.Select("layout", "long");
        await visitor.Ask("once");
        await visitor.Treat("lakes");
        await visitor.Type("start", "19.05.2025", "Tab");
        await visitor.See(".chart [aria-valuetext='2025-05-19']");
        await visitor.Type("spend", "1,500");
        Assert.StartsWith("Read as 1500 (1.5 thousand).", await visitor.Text(Field("spend", ".read-as")));
        await visitor.Press("Get the answer");

        Assert.Contains("--spend 1500 ", await visitor.Command("fit"));
        Assert.Contains("--outcome Amount --where Type=sale --aggregate sum --layout", await visitor.Command("fit"));
        Assert.Equal(Rows, await visitor.Text(".opening .rows"));
        await SameAsCommand(visitor, tills, "fit");
        Assert.Contains("Those of each unit and period were added up.", File.ReadAllText(Shell.Folder["report.html"]));
        IsQuiet(visitor);
    }

    [Fact]
    public async Task Numbers_are_read_as_people_type_them_and_names_whatever_their_letters()
    {
        (string Typed, bool IsShare, string Readings)[] cases =
        [
            ("20,000", false, "20000 20"), ("20.000", false, "20000 20"), ("1.250", false, "1.25 1250"),
            ("20 000", false, "20000"), ("€1.234,50", false, "1234.5"), ("$1,234.50", false, "1234.5"),
            ("1'500", false, "1500"), ("12,34,567", false, "1234567"), ("1.234.567", false, "1234567"),
            ("1,5", false, "1.5"), ("0,125", false, "0.125"), ("20k", false, "20000"), ("1.250m", false, "1250000"),
            ("−3,000 EUR", false, "-3000 -3"), ("1e-3", false, "0.001"), ("0", false, "0"), (".5", false, "0.5"),
            ("9007199254740993", false, "9007199254740993"),
            ("90%", true, "0.9"), ("90", true, "0.9"), ("0,9", true, "0.9"), ("97.5 %", true, "0.975"),
            ("0.5%", true, "0.005"), ("5%", false, ""), ("1,23,4", false, ""), ("lots", false, ""), (".", false, ""),
        ];
        Visitor visitor = await Visit();

        foreach ((string typed, bool isShare, string readings) in cases)
        {
            string call = $"readingsOf({JsonSerializer.Serialize(typed)}, {JsonSerializer.Serialize(isShare)})";
            string found = await visitor.Tab.Evaluate<string>($"import('./numbers.js').then(m => m.{call}.join(' '))");
            Assert.Equal((typed, readings), (typed, found));
        }

        Assert.Equal(["Łódź"], await visitor.Tab.Evaluate<string[]>(
            "import('./search.js').then(m => m.searcher(['Lublin', 'Łódź'])('lodz'))"));
    }

    [Fact]
    public async Task Text_that_has_not_become_a_choice_stops_the_answer()
    {
        Visitor visitor = await Visit();
        await visitor.Drop("shops.csv", ShopsFile.Text);
        await visitor.Ask("once");

        await visitor.Treat("s1");
        await visitor.Treat("s1");
        await visitor.Type("start", "49");
        await visitor.Type("treated", "zz");
        await visitor.Press("Get the answer");
        Assert.Contains("“zz” is typed here but not picked", await visitor.Text(Field("treated", ".notice")));
        await visitor.Type("treated", "");
        await visitor.Type("level", "high");
        await visitor.Press("Get the answer");
        Assert.Contains("“high” could not be read", await visitor.Text(Field("level", ".notice")));
        await visitor.Type("level", "90%\n");

        Assert.Contains("--treated s1 --start 49 --method auto --level 0.9 ", await visitor.Command("fit"));
        IsQuiet(visitor);
    }

    [Fact]
    public async Task A_plan_stops_before_the_marked_treatment_and_each_of_its_commands_runs()
    {
        string pairs = Shell.Folder.Write("pairs.csv", "Lakeside,Highmoor\nLakeside,Oakridge\n");
        Visitor visitor = await Visit();
        await visitor.Choose(Long);
        await visitor.Ask("once");
        await visitor.Select("treatment", "policy");
        await visitor.See(".ticks [value='Côte Verte']:disabled");
        await visitor.Type("title", "Only the effect");
        await visitor.Select("method", "did");

        await visitor.Ask("plan");
        Assert.StartsWith("The history ends in 2010", await visitor.Text("#question .history"));
        await visitor.Type("horizon", "3");
        await visitor.Type("include", "lakeside\n");
        await visitor.Attach("neighbours", pairs);
        await visitor.Press("Find the best plans");
        await visitor.Command("plan");
        await visitor.Reload();

        var plans = new Outcome(0, await SameAsCommand(visitor, Long, "plan"), "");
        Assert.Matches("--neighbours pairs.csv .*--to 2010 ", await visitor.Command("plan"));
        Assert.Contains(plans.Select("plans[0].neighbours[*]"), unit => unit.GetString() == "Highmoor");
        JsonElement[] commands = plans.Select("plans[*].command");
        Assert.True(commands.Length > 1);
        foreach ((int at, JsonElement command) in commands.Index())
        {
            await visitor.Tab.Page.SelectAsync(".plan-chooser select", $"{at}");
            string shown = await visitor.Text(".plan-chooser pre");
            Assert.Equal(command.GetString(), shown);
            Assert.Contains(Run(shown, Long, "--json").Select("treated[*]"), unit => unit.GetString() == "Lakeside");
        }

        string watching = await visitor.Text("xpath///pre[contains(., '--planned-end')]");
        Assert.Equal(3, Run(watching, Long, "--json").Number("inference.sequential.planned_periods"));

        await visitor.Press("See the power of its units");
        await SameAsCommand(visitor, Long, "power");
        Assert.Matches("--treated .*Lakeside.* --to 2010 ", await visitor.Command("power"));
        Assert.DoesNotContain("Only the effect", await visitor.Text("#answer"));
        await visitor.Tab.Evaluate<object>("history.back()");
        await visitor.Command("plan");
        IsQuiet(visitor);
    }

    [Fact]
    public async Task A_saved_study_and_a_restart_both_bring_the_answer_back()
    {
        string shops = Shell.Folder.Write("shops.csv", ShopsFile.Text);
        Visitor first = await Visit();
        await first.Choose(shops);
        await first.Select("outcome", "sales");
        await first.Press("Add another outcome");
        await first.Tab.Page.SelectAsync(Field("outcome", "select:nth-child(2)"), "visits");
        await first.Ask("once");
        await first.Treat("s0");
        await first.Select("method", "forward");
        await first.Type("start", "49\n");
        string json = await SameAsCommand(first, shops, "fit");
        string command = await first.Command("fit");
        Assert.Contains("--outcome sales visits", command);

        string study = await SavedStudy(first);
        Outcome rerun = Outcome.Of("run", study, "--check");
        Assert.True(rerun.Code == 0, rerun.Errors);

        Visitor second = await Visit();
        await second.Choose(study);
        Assert.Contains("Now give shops.csv", await second.Text("#waiting p"));
        await second.Choose(shops);
        Assert.Equal(json, await SameAsCommand(second, shops, "fit"));
        await second.Choose(study, Shell.Folder.Write("later.csv", ShopsFile.Text + "\n"));
        Assert.Contains("is not the data that the study was saved with", await second.Text("#remarks p"));
        await second.See(Beside);
        IsQuiet(second);

        await first.See("[data-kept=yes]");
        int port = Server.Address.Port;
        Server.Dispose();
        Server = new LocalServer(port: port);
        await first.Tab.Page.GoToAsync(Server.Address.AbsoluteUri);
        await first.GoTo("answer");
        Assert.Equal(command, await first.Command("fit"));

        await first.Click("#forget");
        await first.See("body:not([data-kept]) #file-name:empty, body:not([data-kept]):has(#file-name:empty)");
        Assert.Equal(0, await first.Tab.Evaluate<int>("sessionStorage.length"));
    }

    [Fact]
    public async Task A_column_of_another_sheet_rests_until_that_sheet_is_back()
    {
        object[][] rows =
        [
            .. ShopsFile.Text.TrimEnd().Split('\n').Select(line => line.Split(',')
                .Select(cell => double.TryParse(cell, CultureInfo.InvariantCulture, out double x) ? x : (object)cell)
                .ToArray()),
        ];
        object[][] fewer = [.. rows.Take(361).Select(row => row[..3])];
        string book = Shell.Folder["book.xlsx"];
        byte[] bytes =
            WorkbookWriter.Write([.. Enumerable.Range(1, 10).Select(n => ($"Part {n}", n < 10 ? fewer : rows))]);
        await File.WriteAllBytesAsync(book, bytes, TestContext.Current.CancellationToken);
        Visitor visitor = await Visit();

        await visitor.Choose(book);
        await visitor.Select("sheet", "Part 10");
        await visitor.Select("outcome", "sales");
        await visitor.Ask("once");
        await visitor.Treat("s0");
        await visitor.Type("start", "49");
        await visitor.Select("method", "forward");
        await visitor.Type("own-covariates", "weather\n");

        Assert.DoesNotContain("weather", await CommandFor("Part 1"));
        Assert.Contains("“Own covariates: weather” cannot apply", await visitor.Text("#remarks p"));
        Assert.Contains("--own-covariates weather", await CommandFor("Part 10"));
        IsQuiet(visitor);

        async Task<string> CommandFor(string sheet)
        {
            await visitor.GoTo("reading");
            await visitor.Select("sheet", sheet);
            await visitor.GoTo("answer");
            return await visitor.Command("fit");
        }
    }
}
