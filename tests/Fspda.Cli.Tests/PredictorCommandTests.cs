namespace Fspda.Cli.Tests;

public class PredictorCommandTests
{
    [Fact]
    public void On_Texas_the_loss_lies_between_the_floor_and_Synths()
    {
        Outcome fit = OnTexas("Texas");

        // The loss with the outcomes matched, and that of a published run of R's Synth.
        Assert.InRange(Math.Pow(fit.Number("model.rmspe"), 2), 703_590, 2_015_107);
        Near.Equal(1, fit.Select("predictors[*].weight").Sum(weight => weight.GetDouble()));
    }

    [Fact]
    public void No_control_is_listed_for_a_trace_of_weight()
    {
        Outcome fit = OnTexas("Texas", "Florida");

        Assert.All(fit.Select("model.controls[*].coefficient"), weight => Assert.InRange(weight.GetDouble(), 1e-3, 1));
    }

    [Theory]
    [InlineData("fit")]
    [InlineData("placebo")]
    public void The_balance_table_is_in_every_output(string command)
    {
        using var folder = new ScratchFolder();
        string[] options = ["--outcome", "sales", "--method", "synthetic-control", "--predictors", "weather", "@3..9"];

        Outcome shown = ShopsFile.Run(command, [.. options, "--latex", folder["t.tex"], "--report", folder["r.html"]]);

        OutputSchema.AssertValid(ShopsFile.Run(command, [.. options, "--json"]).Output);
        Assert.All(
            [shown.Output, File.ReadAllText(folder["t.tex"]), File.ReadAllText(folder["r.html"])],
            text => Assert.Contains("Balance of the predictors", text));
    }

    private static Outcome OnTexas(params string[] treated) => Outcome.Of(
    [
        "fit", TestFiles.Real("texas.csv"), "--unit", "state", "--time", "year", "--outcome", "bmprison",
        "--treated", .. treated, "--start", "1994", "--method", "synthetic-control", "--json", "--predictors",
        "poverty", "income", "bmprison@1988,1990..1992", "alcohol@1990", "aidscapita@1990..1991",
        "black@1990..1992", "perc1519@1990",
    ]);
}
