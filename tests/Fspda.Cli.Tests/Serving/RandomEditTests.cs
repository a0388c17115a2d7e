using Fspda.Numerics;
using static Fspda.Cli.Tests.Serving.Visitor;

namespace Fspda.Cli.Tests.Serving;

/// <summary>
/// Seeded edits, reloads and moves. After each, the shown command must be the one that the test has in mind, and the
/// page's answer must be that command's.
/// </summary>
public sealed class RandomEditTests(Chromium chromium) : PageTest(chromium)
{
    private static readonly string Long = TestFiles.Sample("regions-long.csv");
    private static readonly string[] Units = ["Lakeside", "Highmoor", "Oakridge", "Westfold"];

    private static readonly Dictionary<string, string[]> Tabs = new()
    {
        ["once"] = ["fit", "placebo", "compare"],
        ["rollout"] = ["staggered", "placebo", "compare"],
        ["running"] = ["fit"],
        ["plan"] = ["plan", "power"],
    };

    private readonly HashSet<string> unticked = [];
    private readonly Dictionary<string, string> plain = new() { ["method"] = "did" };
    private string treated = Units[0];
    private string question = "once";
    private string tab = "fit";
    private int start = 2012;
    private bool usesColumn;
    private RandomStream random;
    private Visitor visitor;

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public async Task The_answer_is_always_that_of_the_choices_and_of_the_shown_command(int seed)
    {
        random = new RandomStream(seed, 0);
        visitor = await Visit();
        await visitor.Choose(Long);
        await visitor.Ask(question);
        await visitor.Treat(treated);
        await visitor.Type("start", $"{start}");
        await visitor.Select("method", "did");
        await visitor.Ask("running");
        await visitor.Type("planned-end", "2024");
        await visitor.Ask("plan");
        await visitor.Type("horizon", "2");
        await visitor.Type("group-size", "1");
        await visitor.Ask(question);

        // Every kind of edit is made, in a random order, and about half are followed by a move.
        Func<Task>[] edits =
            [Retreat, Restart, Untick, SwitchColumn, ChangeMethod, ChangeLevel, Reread, FilterAndUndo, Reload];
        foreach (Func<Task> edit in edits.OrderBy(_ => random.Normal()).ToArray())
        {
            await edit();
            await Check();
            if (random.Normal() > 0)
            {
                question = Any([.. Tabs.Keys]);
                tab = Any(Tabs[question]);
                await visitor.Ask(question);
                await Check();
            }
        }

        IsQuiet(visitor);
    }

    private T Any<T>(params T[] choices) => choices.MaxBy(_ => random.Normal());

    private async Task Check()
    {
        await visitor.GoTo("answer");
        if (Tabs[question].Length > 1)
        {
            await visitor.Click($"#tab-{tab}");
        }

        IEnumerable<string> shown = $" {string.Join(' ', Words(await visitor.Command(tab))[2..^2])}".Split(" --")[1..];
        Assert.Equal(Expected().Order(), shown.Order());
        await SameAsCommand(visitor, Long, tab);
    }

    private IEnumerable<string> Expected()
    {
        bool isNamed = question == "plan" || !usesColumn;
        string[] excluded = [.. unticked.Where(unit => !isNamed || unit != treated).Order()];
        string[] design = (question, usesColumn) switch
        {
            // The column marks Côte Verte from 2011.
            ("plan", _) =>
            [
                "horizon 2", $"to {(usesColumn ? 2010 : start - 1)}",
                tab == "plan" ? "group-size 1" : $"treated {treated}",
            ],
            (_, true) => ["treatment policy"],
            ("rollout", _) => [$"starts {treated}={start}"],
            _ => [$"treated {treated}", $"start {start}"],
        };
        return
        [
            .. design, "unit region", "time year", "outcome sales",
            .. question == "running" ? ["planned-end 2024"] : Array.Empty<string>(),
            .. excluded.Length > 0 ? [$"exclude {string.Join(' ', excluded)}"] : Array.Empty<string>(),
            .. plain.Where(one => (one.Key, tab) != ("method", "compare")).Select(one => $"{one.Key} {one.Value}"),
        ];
    }

    /// <summary>Edits the fields of one start, and comes back to the question in hand.</summary>
    private async Task ByName(Func<Task> edit)
    {
        await visitor.Ask("once");
        await visitor.Select("treatment", "");
        usesColumn = false;
        await edit();
        await visitor.Ask(question);
    }

    private Task Retreat() => ByName(async () =>
    {
        await visitor.Click(Field("treated", ".remove"));
        await visitor.Treat(treated = Any(Units[1..]));
    });

    private Task Restart() => ByName(() => visitor.Type("start", $"{start = Any(2009, 2013, 2015)}"));

    private async Task Untick()
    {
        string unit = Any([.. Units.Where(one => one != treated)]);
        await visitor.GoTo("question");
        await visitor.Click($".ticks [value={unit}]");
        unticked.Add(unit);
    }

    private async Task SwitchColumn()
    {
        await visitor.Ask(Any("once", "rollout"));
        await visitor.Select("treatment", "policy");
        usesColumn = true;
        await visitor.Ask(question);
    }

    private async Task ChangeMethod()
    {
        await visitor.GoTo("question");
        await visitor.Select("method", plain["method"] = Any("forward", "forward-did"));
    }

    private async Task ChangeLevel()
    {
        await visitor.GoTo("question");
        await visitor.Type("level", Any("80%", "0,8", "80"));
        plain["level"] = "0.8";
    }

    private async Task Reread()
    {
        await visitor.GoTo("reading");
        await visitor.Type("encoding", $"{plain["encoding"] = "utf-8"}", "Tab");
        await visitor.Select("layout", plain["layout"] = "long");
    }

    private async Task FilterAndUndo()
    {
        await visitor.GoTo("reading");
        await visitor.AddPair("where", "Add a filter", "region", "Ridgeway");
        Assert.StartsWith("Only the rows where region is", await visitor.Text("#reading .rows"));
        await visitor.Click(Field("where", ".remove"));
    }

    private async Task Reload()
    {
        await visitor.Reload();
        await visitor.See("main > #file[hidden] ~ :not([hidden])");
    }
}
