namespace Fspda.Cli.Tests;

public sealed class PlanTests : IDisposable
{
    private static readonly string[] Sales = [.. ShopsFile.Columns, "--outcome", "sales"];

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("s3,s4\ns9,s3\n")]
    [InlineData("shop;next to\r\n\"s3\";s4\r\n\r\ns9; S3\r\n")]
    public void A_plans_command_analyses_it_without_the_neighbours(string pairs)
    {
        Outcome plan = Plan(
            "--include", "s3", "--group-size", "1", "--exclude", "s0", "--to", "48", "--transform", "log",
            "--neighbours", folder.Write("pairs.csv", pairs), "--json");

        string command = plan.Select("plans[0].command")[0].GetString();
        Outcome fit = Outcome.Piped(ShopsFile.Text, [.. command.Split(' ')[1..], "--json"]);

        Assert.Equal(
            "fspda fit - --transform log --unit shop --time week --outcome sales --treated s3 --start 49 --end 54 "
            + "--method auto --exclude s0 s4 s9",
            command);
        Assert.Equal((12, 6), (fit.Number("data.controls"), fit.Number("data.post_periods")));
    }

    [Fact]
    public void A_long_list_of_neighbours_is_read_to_its_end()
    {
        string pairs = string.Concat(Enumerable.Repeat("s1,s2\n", 3000)) + "s3,s5\n";

        Outcome plan = Plan("--include", "s3", "--group-size", "1", "--neighbours", folder.Write("n", pairs), "--json");

        Assert.Equal("s5", plan.Select("plans[0].neighbours[*]").Single().GetString());
    }

    [Theory]
    [InlineData("s1,s2\ns3\n", "line 2")]
    [InlineData("s1,s2\ns3,s4,s5\n", "line 2")]
    [InlineData("s1,s2\ns3,t4\n", "no unit is named \"t4\"")]
    public void A_row_that_is_no_pair_of_units_is_refused(string pairs, string message) =>
        Plan("--neighbours", folder.Write("pairs.csv", pairs)).Fails(1, "--neighbours", message);

    [Fact]
    public void The_neighbours_file_is_never_overwritten()
    {
        string pairs = folder.Write("pairs.csv", "s1,s2\n");

        Plan("--neighbours", pairs, "--csv", pairs).Fails(2, "never overwritten");
    }

    [Theory]
    [InlineData("--max-share", "--max-share", "10")]
    [InlineData("--group-size", "--group-size", "0")]
    [InlineData("--never-treat", "--include", "s1", "--never-treat", "s1")]
    [InlineData("--exclude", "--include", "s1", "--exclude", "s1")]
    [InlineData("--transform diff", "--cost-per-unit", "2", "--transform", "diff")]
    [InlineData("--controls", "--controls", "s1")]
    public void Options_that_do_not_go_together_are_refused_by_name(string named, params string[] options) =>
        Plan(options).Fails(2, named);

    [Theory]
    [InlineData("--transform", "log")]
    [InlineData("--end", "55")]
    public void The_return_on_spend_is_the_total_over_it_and_the_cost_its_inverse(params string[] options)
    {
        Outcome run = ShopsFile.Run(
            "fit", ["--outcome", "sales", "--own-covariates", "weather", "--spend", "30", "--json", .. options]);

        OutputSchema.AssertValid(run.Output);
        Near.Equal(run.Number("effect.total_lower") / 30, run.Number("spend.return_on_spend_lower"));
        Near.Equal(30 / run.Number("effect.total"), run.Number("spend.cost_per_unit"));
        Near.Equal(30 / run.Number("effect.total_lower"), run.Number("spend.cost_per_unit_upper"));

        // The true lift is 5 a week.
        double cost = 30 / (5 * run.Number("data.post_periods"));
        Assert.InRange(cost, run.Number("spend.cost_per_unit_lower"), run.Number("spend.cost_per_unit_upper"));
    }

    [Fact]
    public void An_effect_that_may_be_zero_leaves_the_cost_without_a_limit()
    {
        string[] options = ["--outcome", "visits", "--spend", "30"];

        Outcome run = ShopsFile.Run("fit", [.. options, "--json"]);

        Assert.Equal(System.Text.Json.JsonValueKind.Null, run.Select("spend.cost_per_unit_upper")[0].ValueKind);
        Assert.Contains("or more", ShopsFile.Run("fit", options).Output);
        ShopsFile.Run("fit", [.. options, "--scale", "rate"]).Fails(2, "--spend", "--scale rate");
    }

    private static Outcome Plan(params string[] options) =>
        Outcome.Piped(ShopsFile.Text, ["plan", "-", .. Sales, "--horizon", "6", .. options]);
}
