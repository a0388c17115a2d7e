using Fspda.Reporting;

namespace Fspda.Cli.Tests;

public class PlanCommandTests
{
    [Fact]
    public void A_plan_of_cells_names_them_in_its_commands_and_fits_the_schema()
    {
        Outcome plan = Outcome.Piped(
            ShopsFile.Text,
            [
                "plan", "-", .. ShopsFile.Columns, "--outcome", "sales", "--horizon", "6", "--to", "48", "--cells", "2",
                "--include", "s1", "s2", "--group-size", "1", "--method", "forward", "--json",
            ]);

        string[] units = [.. plan.Select("plans[0].cells[*].units[0]").Select(unit => unit.GetString())];
        string groups = $"--treated s1 s2 --groups A={units[0]} B={units[1]} --start 49";
        OutputSchema.AssertValid(plan.Output);
        Assert.Contains($"{groups} --end 54", plan.Select("plans[0].command")[0].GetString());
        Assert.Contains(
            $"{groups} --planned-end 54 --save study.json", plan.Select("plans[0].watched.command")[0].GetString());
    }

    [Theory]
    [InlineData("1", "command")]
    [InlineData("2", "command")]
    [InlineData("2", "watched.command")]
    public void A_plans_commands_run_as_printed(string cells, string path)
    {
        using var scratch = new ScratchFolder();
        Outcome plan = Outcome.Piped(
            ShopsFile.Text,
            [
                "plan", "-", .. ShopsFile.Columns, "--outcome", "sales", "--horizon", "12", "--to", "48",
                "--cells", cells, "--group-size", "2", "--method", "forward", "--json",
            ]);
        string[] words = plan.Select($"plans[0].{path}")[0].GetString().Split(' ')[1..];

        Outcome fit = Outcome.Piped(
            ShopsFile.Text, [.. words.Select(word => word == "study.json" ? scratch[word] : word), "--json"]);

        Assert.Equal(
            plan.Select("plans[0].units[*]").Select(unit => unit.GetString()),
            fit.Select("treated[*]").Select(unit => unit.GetString()));
        Assert.Equal(12, fit.Number("data.post_periods"));
    }

    [Fact]
    public void A_command_line_keeps_its_flags_where_advice_uses_labels()
    {
        PlanResult study = Pda.Plan(Shops(null), new() { Horizons = [3], GroupSizes = [1], Include = ["shop 1"] });
        var rendering = new RenderOptions { FitCommand = "fspda fit a.csv", Spelling = (name, _) => $"“{name}”" };

        string text = Render.Text(study, rendering);

        Assert.Matches("fspda fit a.csv --treated .shop 1. --start 30 --end 32 --method auto", text);
    }

    [Fact]
    public void An_outcome_that_is_named_as_a_logarithm_is_not_priced_or_added_up()
    {
        Panel logged = Shops("log_sales");
        var search = new PlanSearch { Horizons = [3], GroupSizes = [1], CostPerUnit = 10 };

        OptionException refusal = Assert.Throws<OptionException>(() => Pda.Plan(logged, search));

        Assert.Equal(("conflicting-options", "cost-per-unit"), (refusal.Code, refusal.Place.Option));
        Assert.Null(Pda.Plan(logged, search with { CostPerUnit = null }, new()).Plans[0].TotalEffect);
        Assert.NotNull(Pda.Plan(logged, search, new() { Scale = Scale.Level }).Plans[0].Spend);
    }

    private static Panel Shops(string outcome)
    {
        var random = new Numerics.RandomStream(3);
        return Panel.Wrap(
            [.. Enumerable.Range(0, 5).Select(shop => $"shop {shop}")],
            [.. Enumerable.Range(0, 30).Select(t => Period.FromNumber(t))],
            [.. Enumerable.Range(0, 150).Select(_ => 9 + random.Normal())],
            new() { Outcome = outcome });
    }
}
