using System.Text.Json;
using static System.FormattableString;

namespace Fspda.Cli.Tests;

/// <summary>On made-up days of 12 shops. From day 57 on, an order at s0 or s1 is worth 5 more.</summary>
public class RatioTests
{
    private const int Start = 56;
    private static readonly Day[] Days = MakeUp();
    private static readonly string[] Columns = ["--unit", "shop", "--time", "day"];
    private static readonly string[] Ratio = [.. Columns, "--outcome", "revenue", "--denominator", "orders"];
    private static readonly string[] Group = ["--treated", "s0", "s1", "--start", Date(Start)];

    [Theory]
    [InlineData("fit", "effect.average")]
    [InlineData("fit", "inference.leading.upper", "--transform", "log", "--method", "auto")]
    [InlineData("placebo", "in_space[3].effect")]
    [InlineData("compare", "methods[0].effect", "--controls", "s2", "s3", "s4")]
    public void A_group_is_analysed_as_one_unit_with_its_sums(string command, string path, params string[] options)
    {
        IEnumerable<Day> merged = Days.GroupBy(day => (Shop: day.Shop == 1 ? 0 : day.Shop, day.T)).Select(
            own => new Day(own.Key.Shop, own.Key.T, own.Sum(day => day.Revenue), own.Sum(day => day.Orders)));

        Outcome run = Run(Days, command, [.. Ratio, .. Group, .. options]);

        OutputSchema.AssertValid(run.Output);
        Outcome plain = Run(
            merged, command, [.. Columns, "--outcome", "value", "--treated", "s0", "--start", Date(Start), .. options]);
        Near.Equal(plain.Number(path), run.Number(path), options.Contains("auto") ? 0.02 : 1e-9);
    }

    [Theory]
    [InlineData("none")]
    [InlineData("log")]
    [InlineData("diff")]
    public void Totals_are_in_the_numerators_units(string transform)
    {
        Outcome run = Run(Days, "fit", [.. Ratio, .. Group, "--transform", transform, "--spend", "100"]);

        Day[] treated = Array.FindAll(Days, day => day is { Shop: < 2, T: >= Start });
        double[] gaps = Numbers(run, transform == "none" ? "series[*].effect" : "levels[*].effect")[^14..];
        double total = treated.Sum(day => day.Orders * gaps[day.T - Start]);
        Near.Equal(treated.Sum(day => day.Revenue), run.Number("effect.observed.total"));
        Near.Equal(total, run.Number("effect.total"));
        Near.Equal(total / 100, run.Number("spend.return_on_spend"));
        Assert.InRange(
            5 * treated.Sum(day => day.Orders), run.Number("effect.total_lower"), run.Number("effect.total_upper"));
        Near.Equal(
            run.Number(transform == "none" ? "effect.total" : "effect.total_upper"),
            run.Number(transform == "none" ? "effect.cumulative_total" : "levels[-1].cumulative_upper"));
    }

    [Theory]
    [InlineData("sum")]
    [InlineData("mean")]
    public void A_week_has_the_ratio_of_its_sums(string aggregate)
    {
        Day[] days = [.. Days.Where(day => (day.Shop, day.T) != (1, 2))];

        Outcome run = Run(days, "fit", [.. Ratio, .. Group, "--aggregate", aggregate, "--per", "week"]);

        Near.Equal(
            days.Where(day => day.Shop < 2).GroupBy(day => day.T / 7)
                .Select(week => week.Sum(day => day.Revenue) / week.Sum(day => day.Orders)),
            Numbers(run, "series[*].observed"));
    }

    [Fact]
    public void A_list_of_orders_is_divided_by_its_count()
    {
        Day[] days = WithoutOrders((1, 60), (5, 20));
        IEnumerable<Day> orders =
            days.SelectMany(day => Enumerable.Repeat(day with { Revenue = day.Revenue / day.Orders }, day.Orders));

        Outcome run = Run(orders, "fit", [.. Ratio[..^1], "count", .. Group, "--aggregate", "sum"]);

        Near.Equal(Run(days, "fit", [.. Ratio, .. Group]).Number("effect.total"), run.Number("effect.total"));
    }

    [Fact]
    public void A_day_without_orders_keeps_every_control_and_adds_nothing_to_a_group()
    {
        Day[] days = WithoutOrders([(1, 0), (1, 60), (1, 69), .. Enumerable.Range(2, 10).Select(s => (s, 7 * s % 70))]);

        Outcome run = Run(days, "fit", [.. Ratio, .. Group]);

        Day alone = days.Single(day => day is { Shop: 0, T: 60 });
        Assert.Equal((10, 14), (run.Number("data.controls"), run.Number("data.post_periods")));
        Near.Equal(alone.Revenue / alone.Orders, run.Number("series[60].observed"));
        Assert.Contains("empty-ratios", Codes(run));
    }

    [Fact]
    public void A_day_on_which_the_treated_have_no_orders_is_skipped_and_a_closed_control_is_dropped()
    {
        Day[] days = WithoutOrders([(0, 10), (0, Start), .. Enumerable.Range(Start, 14).Select(t => (4, t))]);

        Outcome run = Run(days, "fit", [.. Ratio, "--treated", "s0", "--start", Date(Start)]);

        Assert.Equal((55, 13), (run.Number("data.pre_periods"), run.Number("data.post_periods")));
        Assert.Equal("s4", Assert.Single(run.Select("data.dropped[*].unit")).GetString());
        Assert.Superset(new HashSet<string> { "empty-periods", "sparse-ratios" }, Codes(run));
    }

    [Theory]
    [InlineData("forward")]
    [InlineData("auto")]
    [InlineData("callaway-santanna")]
    [InlineData("imputation")]
    public void A_rollout_averages_its_units_ratios_and_totals_their_numerators(string method)
    {
        string[] design = ["--starts", $"s0={Date(Start)}", $"s1={Date(Start)}", "--method", method];
        Day[] days = WithoutOrders((1, 60), (5, 20));

        Outcome run = Run(days, "staggered", [.. Ratio, .. design]);

        Day[] treated = Array.FindAll(days, day => day is { Shop: < 2, T: >= Start });
        Near.Equal(treated.Sum(day => day.Revenue), run.Number("effect.observed.total"));
        Near.Equal(5 * treated.Sum(day => day.Orders), run.Number("effect.total"), 0.2);
        Near.Equal(
            Run(Days, "staggered", [.. Columns, "--outcome", "value", .. design]).Number("effect.average"),
            Run(Days, "staggered", [.. Ratio, .. design]).Number("effect.average"));
    }

    [Fact]
    public void A_plan_prices_its_lift_by_the_usual_orders_and_agrees_with_a_power_analysis()
    {
        string[] history = [.. Ratio, "--to", Date(Start - 1), "--horizon", "7", "--method", "forward"];

        Outcome plan = Run(Days, "plan", [.. history, "--group-size", "2", "--include", "s0", "s1"]);

        double detectable = Run(Days, "power", [.. history, "--treated", "s0", "s1"])
            .Number("candidates[0].minimum_detectable_effect");
        double orders = Days.Where(day => day is { Shop: < 2, T: < Start }).Sum(day => day.Orders) / (double)Start;
        Near.Equal(detectable * orders * 7, plan.Number("plans[0].total_effect"));
    }

    [Theory]
    [InlineData("--weights", "orders")]
    [InlineData("--scale", "log")]
    [InlineData("--aggregate", "count")]
    [InlineData("--outcome", "orders")]
    public void What_does_not_go_with_a_denominator_is_refused_by_name(string option, string value) =>
        Run(Days, "fit", [.. Ratio, .. Group, option, value]).Fails(2, "--denominator", option);

    [Fact]
    public void A_denominator_below_zero_or_never_above_it_is_an_error()
    {
        Run(Days.Select(day => day is { Shop: 3, T: 4 } ? day with { Orders = -1 } : day), "fit", [.. Ratio, .. Group])
            .Fails(1, "\"s3\" in 2024-01-05", "below 0");
        Run(Days.Select(day => day.Shop < 2 ? day with { Orders = 0 } : day), "fit", [.. Ratio, .. Group])
            .Fails(1, "never above 0", "\"s0\"");
    }

    private static string Date(int t) => Invariant($"{new DateTime(2024, 1, 1).AddDays(t):yyyy-MM-dd}");

    private static double[] Numbers(Outcome run, string path) => [.. run.Select(path).Select(one => one.GetDouble())];

    private static HashSet<string> Codes(Outcome run) => [.. run.Select("warnings[*].code").Select(Text)];

    private static string Text(JsonElement value) => value.GetString();

    private static Day[] WithoutOrders(params (int Shop, int T)[] cells) =>
        [.. Days.Select(day => cells.Contains((day.Shop, day.T)) ? day with { Revenue = 0, Orders = 0 } : day)];

    private static Outcome Run(IEnumerable<Day> days, string command, string[] words) => Outcome.Piped(
        "shop,day,revenue,orders,value\n" + string.Concat(days.Select(day => Invariant(
            $"s{day.Shop},{Date(day.T)},{day.Revenue},{day.Orders},{day.Revenue / Math.Max(1, day.Orders)}\n"))),
        [command, "-", .. words, "--json"]);

    private static Day[] MakeUp()
    {
        var random = new Random(1);
        double[] market = [.. Enumerable.Range(0, 70).Select(_ => 50 + (6 * random.NextDouble()))];
        return
        [
            .. from shop in Enumerable.Range(0, 12)
               from t in Enumerable.Range(0, 70)
               let orders = random.Next(2, shop % 2 == 0 ? 30 : 8)
               let value = market[t] + (3 * shop) + random.NextDouble() + (shop < 2 && t >= Start ? 5 : 0)
               select new Day(shop, t, orders * value, orders),
        ];
    }

    private sealed record Day(int Shop, int T, double Revenue, int Orders);
}
