using System.Text.Json;

namespace Fspda.Cli.Tests;

public class SeveralOutcomesTests
{
    private static readonly string[] Names = ["sales", "visits", "returns"];

    [Theory]
    [InlineData]
    [InlineData("--calibrate", "--transform", "log")]
    [InlineData("--aggregate", "sum", "--own-covariates", "weather")]
    public void Each_outcome_equals_its_own_run(params string[] options)
    {
        Outcome run = ShopsFile.Run("fit", ["--outcome", .. Names, .. options, "--json"]);

        OutputSchema.AssertValid(run.Output);
        Assert.Equal(Names, run.Select("outcomes[*].outcome").Select(name => name.GetString()));
        Assert.All(Names, (name, i) =>
            AssertHolds(run, i, ShopsFile.Run("fit", ["--outcome", name, .. options, "--json"])));
    }

    [Fact]
    public void Series_in_rows_are_outcomes_too()
    {
        string[][] rows = [.. ShopsFile.Text.TrimEnd().Split('\n').Skip(1).Select(line => line.Split(','))];
        IEnumerable<string> lines =
            from shop in rows.GroupBy(row => row[0])
            from series in Names.Index()
            select $"{shop.Key},{series.Item},{string.Join(',', shop.Select(row => row[2 + series.Index]))}";
        string file = $"shop,series,{string.Join(',', Enumerable.Range(1961, 60))}\n{string.Join('\n', lines)}\n";
        Outcome Fit(params string[] outcomes) =>
            Outcome.Piped(file, ["fit", "-", "--treated", "s0", "--start", "2009", "--json", "--outcome", .. outcomes]);

        Assert.All(Names, (name, i) => AssertHolds(Fit(Names), i, Fit(name)));
    }

    [Fact]
    public void A_warning_about_one_outcome_names_it_and_stays_with_it()
    {
        string file = ShopsFile.Text + "s3,7,0,,0,0,1\n";

        Outcome run = Outcome.Piped(
            file, ["fit", "-", .. ShopsFile.Design, "--outcome", .. Names, "--aggregate", "sum", "--json"]);

        Assert.Equal([false, true, false], run.Select("outcomes[*].warnings").Select(list => Sums(list).Any()));
        Assert.Contains("visits", Sums(run.Json.GetProperty("warnings")).Single().GetProperty("message").GetString());

        static IEnumerable<JsonElement> Sums(JsonElement warnings) =>
            warnings.EnumerateArray().Where(warning => warning.GetProperty("code").GetString() == "incomplete-sums");
    }

    [Fact]
    public void An_outcome_without_a_test_is_shown_but_not_counted()
    {
        Outcome run = ShopsFile.Run("fit", "--outcome", "flat", "visits", "--json");

        Assert.Equal(1, run.Number("joint.outcomes"));
        Assert.Equal(run.Number("outcomes[1].p_value"), run.Number("outcomes[1].adjusted_p_value"));
        Assert.Contains("untested-outcomes", run.Select("warnings[*].code").Select(code => code.GetString()));
    }

    [Fact]
    public void The_table_stacks_each_outcomes_own()
    {
        string[] Lines(params string[] outcomes) =>
            ShopsFile.Run("fit", ["--csv", "-", "--outcome", .. outcomes]).Output.TrimEnd().Split('\n');

        Assert.Equal(
            Names.SelectMany(name => Lines(name)[1..].Select(row => $"{name},{row}"))
                .Prepend($"outcome,{Lines("sales")[0]}"),
            Lines(Names));
    }

    [Theory]
    [InlineData("--report")]
    [InlineData("--latex")]
    public void A_document_shows_every_outcome_with_its_name_as_text(string option)
    {
        string file = ShopsFile.Text.Replace("returns", "<i>&50%");

        Outcome run = Outcome.Piped(
            file, ["fit", "-", .. ShopsFile.Design, option, "-", "--outcome", "sales", "<i>&50%"]);

        Assert.Contains("Adjusted", run.Output);
        Assert.Contains(option == "--report" ? "&lt;i&gt;&amp;50%" : @"\&50\%", run.Output);
        Assert.DoesNotContain("<i>&50%", run.Output);
    }

    [Fact]
    public void The_file_may_follow_the_outcomes()
    {
        Outcome Late(params string[] outcomes) =>
            Outcome.Piped(ShopsFile.Text, ["fit", .. ShopsFile.Design, "--json", "--outcome", .. outcomes, "-"]);

        Assert.Equal(ShopsFile.Run("fit", "--json", "--outcome", "sales").Output, Late("sales").Output);
        Assert.False(Late("sales").Json.TryGetProperty("outcomes", out _));
        Assert.Equal(3, Late(Names).Number("joint.outcomes"));
    }

    [Theory]
    [InlineData("placebo")]
    [InlineData("compare")]
    [InlineData("staggered")]
    public void Another_command_refuses_several_by_name(string command) =>
        Outcome.Piped(ShopsFile.Text, [command, "-", "--treatment", "flat", "--outcome", "sales", "visits"])
            .Fails(2, "only fit takes more than one --outcome");

    [Fact]
    public void A_fault_names_its_outcome()
    {
        ShopsFile.Run("fit", "--outcome", "sales", "SALES").Fails(2, "--outcome", "more than once");
        ShopsFile.Run("fit", "--outcome", "sales", "vists").Fails(1, "vists", "visits");
        ShopsFile.Run("fit", "--outcome", "sales", "weather", "--transform", "log").Fails(1, "outcome", "weather");
    }

    private static void AssertHolds(Outcome several, int index, Outcome alone)
    {
        JsonElement part = several.Select("outcomes[*]")[index];
        Assert.All(
            alone.Json.EnumerateObject().Where(one => one.Name is not ("schema_version" or "command" or "provenance")),
            member => Assert.True(JsonElement.DeepEquals(member.Value, part.GetProperty(member.Name)), member.Name));
    }
}
