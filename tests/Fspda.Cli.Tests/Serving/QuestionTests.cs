using System.Globalization;
using Fspda.Numerics;
using static Fspda.Cli.Tests.Serving.Visitor;

namespace Fspda.Cli.Tests.Serving;

/// <summary>Each question offers the options that belong to it, and gives its command's answer with them.</summary>
public sealed class QuestionTests(Chromium chromium) : PageTest(chromium)
{
    private static readonly DateOnly First = new(2024, 1, 1);

    [Fact]
    public async Task Each_product_gets_its_own_ratio_and_no_tab_answers_for_their_sum()
    {
        string file = Shell.Folder.Write("shops.csv", Shops(40, "tea", "cake"));
        Visitor visitor = await Visit();

        await visitor.Choose(file);
        await visitor.Select("outcome", "revenue");
        await visitor.Rest();
        await visitor.Tab.Page.SelectAsync("[name=product]", "each");
        await visitor.Press("Use these rows");
        await visitor.Ask("once");
        await visitor.Select("treatment", "promo");
        await visitor.Select("denominator", "orders");
        await visitor.Press("Get the answer");

        var answer = new Outcome(0, await SameAsCommand(visitor, file, "fit"), "");
        Assert.Matches("--denominator orders --each product ", await visitor.Command("fit"));
        Assert.Equal(["cake", "tea"], answer.Select("results[*].value").Select(value => value.GetString()).Order());
        Assert.EndsWith("each product, unit and period were added up.", await visitor.Text(".opening .rows"));
        Assert.Null(await visitor.Tab.Page.QuerySelectorAsync("#tab-placebo"));

        // A study from the command has no need to combine the rows.
        string line = (await visitor.Command("fit")).Replace(" --aggregate sum", "");
        Outcome saved = Run(line, file, "--json", "--save", Shell.Folder["study.json"]);
        Visitor other = await Visit();
        await other.Choose(Shell.Folder["study.json"], file);
        var reopened = new Outcome(0, await SameAsCommand(other, file, "fit"), "");
        Assert.Equal(saved.Select("results")[0].GetRawText(), reopened.Select("results")[0].GetRawText());

        await visitor.Ask("plan");
        Assert.StartsWith("“For each” is not in use", await visitor.Text("#remarks p"));
        IsQuiet(visitor);
    }

    [Fact]
    public async Task A_running_test_has_its_cells_and_spend_and_its_study_takes_newer_data()
    {
        string file = Shell.Folder.Write("shops.csv", Shops(36, "tea"));
        Visitor visitor = await Visit();

        await visitor.Choose(file);
        await visitor.Select("outcome", "revenue");
        await visitor.Ask("running");
        await visitor.Select("treatment", "promo");
        await visitor.Type("spend", "20,000");
        await visitor.Select("spend-column", "adverts");
        await visitor.Select("groups", "zone");
        await visitor.Press("Get the answer so far");
        await visitor.See(Field("planned-end", ".notice"));
        await visitor.Type("planned-end", "2024-10-28", "Enter");

        var early = new Outcome(0, await SameAsCommand(visitor, file, "fit"), "");
        Assert.Equal(2, early.Select("groups[*]").Length);
        Assert.Equal(4, early.Select("inference.sequential.looks[*]").Length);
        Assert.DoesNotContain("--spend ", await visitor.Command("fit"));

        // The command's way of naming a group once for several units.
        string study = Shell.Folder["study.json"];
        string line = (await visitor.Command("fit")).Replace("--groups zone", "--groups A=s0 s1 B=s2 s3");
        Assert.Equal(0, Run(line, file, "--save", study).Code);
        string later = Shell.Folder.Write("later.csv", Shops(40, "tea"));
        await visitor.Choose(study, later);
        await visitor.See("#remarks p");

        var late = new Outcome(0, await SameAsCommand(visitor, later, "fit"), "");
        Assert.Equal(8, late.Select("inference.sequential.looks[*]").Length);
        Assert.Contains("--groups A=s0 A=s1 B=s2 B=s3 ", await visitor.Command("fit"));
        IsQuiet(visitor);
    }

    [Fact]
    public async Task A_rollout_has_the_standard_method_beside_it_and_its_options_stay_with_it()
    {
        string file = Shell.Folder.Write("shops.csv", Shops(40, "tea"));
        Visitor visitor = await Visit();

        await visitor.Choose(file);
        await visitor.Select("outcome", "revenue");
        await visitor.Ask("rollout");
        await visitor.AddPair("starts", "Add a treated unit", "s0", "2024-07-01");
        await visitor.AddPair("starts", "Add a treated unit", "s1", "2024-08-12");
        await visitor.AddPair("groups", "Put a unit in a group", "s0", "early");
        await visitor.AddPair("groups", "Put a unit in a group", "s1", "late");
        await visitor.Select("comparison", "not-yet");
        await visitor.Press("Get the answer");
        string standard = await visitor.Text($"{Beside} .value");
        await visitor.Press("Show it in full");

        await SameAsCommand(visitor, file, "staggered");
        string command = await visitor.Command("staggered");
        Assert.Contains("--comparison not-yet --groups early=s0 late=s1 ", command);
        Assert.Contains("--method callaway-santanna ", command);
        Assert.Equal(standard, await visitor.Text(".opening .highlights .value"));

        await visitor.Press("Placebos");
        string placebos = await SameAsCommand(visitor, file, "placebo");
        Visitor other = await Visit();
        await other.Choose(await SavedStudy(visitor), file);
        Assert.Equal(placebos, await SameAsCommand(other, file, "placebo"));

        await other.Ask("once");
        Assert.StartsWith("The method is now auto", await other.Text("#remarks p"));
        Assert.Null(await other.Tab.Page.QuerySelectorAsync("[data-option=comparison], [data-option=starts]"));
        IsQuiet(visitor);
    }

    [Fact]
    public async Task One_series_is_answered_from_its_calendar_and_a_method_without_holidays_says_so()
    {
        var random = new RandomStream(2, 0);
        IEnumerable<string> days =
            from day in Enumerable.Range(0, 140)
            let heat = 15 + (4 * random.Normal())
            let sales = 100 + (2 * heat) + (day % 7 == 5 ? 10 : 0) + (day >= 126 ? 12 : 0) + random.Normal()
            select FormattableString.Invariant($"{First.AddDays(day):yyyy-MM-dd},{sales:F1},{heat:F1}");
        string file = Shell.Folder.Write("days.csv", string.Join('\n', days.Prepend("day,sales,heat")));
        Visitor visitor = await Visit();

        await visitor.Choose(file);
        await visitor.Ask("once");
        await visitor.Treat("sales");
        await visitor.Type("start", "2024-05-06");
        await visitor.Type("own-covariates", "heat", "Enter");
        await visitor.See(".ticks [value=heat]:disabled");
        await visitor.Attach("holidays", Shell.Folder.Write("holidays.csv", "2024-02-14\n2024-04-01\n"));
        await visitor.Select("method", "calendar");
        await visitor.Press("Get the answer");

        var answer = new Outcome(0, await SameAsCommand(visitor, file, "fit"), "");
        Assert.Contains("--own-covariates heat --holidays holidays.csv ", await visitor.Command("fit"));
        Assert.InRange(answer.Number("effect.average"), 10, 14);

        await visitor.GoTo("question");
        await visitor.Select("method", "forward");
        Assert.StartsWith("“Holidays” is not in use, since forward", await visitor.Text("#remarks p"));
        IsQuiet(visitor);
    }

    [Fact]
    public async Task With_every_control_unticked_the_marked_units_are_forecast_from_their_past()
    {
        string file = Shell.Folder.Write("shops.csv", Shops(40, "tea"));
        Visitor visitor = await Visit();

        await visitor.Choose(file);
        await visitor.Ask("once");
        await visitor.Select("treatment", "promo");
        await visitor.Press("Untick all");
        await visitor.GoTo("answer");

        Assert.Contains("with no control", await visitor.Text(".opening .design"));
        Assert.Null(await visitor.Tab.Page.QuerySelectorAsync("#tab-compare, .beside"));
        IsQuiet(visitor);
    }

    /// <summary>Twelve made-up shops by week. From the 33rd, an order of tea is worth more in the first four.</summary>
    private static string Shops(int weeks, params string[] products)
    {
        var random = new RandomStream(1, 0);
        IEnumerable<string> rows =
            from week in Enumerable.Range(0, weeks)
            let market = 4 * random.Normal()
            from shop in Enumerable.Range(0, 12)
            from product in products
            let promo = shop < 4 && week >= 32 ? 1 : 0
            let orders = Math.Round(50 + (3 * shop) + market + (2 * random.Normal()))
            let worth = 5 + (0.1 * random.Normal()) + (product == "tea" ? 0.6 * promo : 0)
            select string.Create(
                CultureInfo.InvariantCulture,
                $"{First.AddDays(7 * week):yyyy-MM-dd},s{shop},{product},{orders * worth:F2},{orders},{promo},"
                + $"{(shop % 2 == 0 ? "north" : "south")},{5 * promo}");
        return string.Join('\n', rows.Prepend("week,shop,product,revenue,orders,promo,zone,adverts"));
    }
}
