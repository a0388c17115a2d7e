namespace Fspda.Cli.Tests;

public class SchemaTests
{
    public static TheoryData<string> Designs => [.. Enum.GetValues<SimulationDesign>().Select(Phrase.Keyword)];

    [Theory]
    [InlineData("fit")]
    [InlineData("fit", "--transform", "log-diff", "--conformal")]
    [InlineData("placebo", "--method", "ensemble")]
    [InlineData("compare")]
    [InlineData("staggered")]
    [InlineData("power")]
    [InlineData("plan")]
    public void An_analysis_prints_what_the_schema_describes(string command, params string[] options)
    {
        using var folder = new ScratchFolder();

        AssertValid(command, [.. AwkwardPanel.Arguments(command, folder), .. options]);
    }

    [Theory]
    [InlineData("fit", "inference.calibrated.lower")]
    [InlineData("placebo", "leave_one_out[0].calibrated.lower")]
    [InlineData("compare", "methods[0].calibrated.lower")]
    [InlineData("staggered", "inference.calibrated.lower")]
    [InlineData("power", "candidates[0].minimum_detectable_effect")]
    public void A_calibrated_analysis_prints_what_the_schema_describes(string command, string path)
    {
        using var folder = new ScratchFolder();
        string[] design = command == "fit" ? ["fit", .. Outcome.Regions] : AwkwardPanel.Arguments(command, folder);
        string[][] ways = command == "compare" ? [["--calibrate"]] : [["--calibrate"], ["--method", "auto"]];

        Assert.All(ways, way =>
        {
            Outcome run = Outcome.Of([.. design, .. way, "--json"]);

            Assert.True(double.IsFinite(run.Number(path)));
            OutputSchema.AssertValid(run.Output);
        });
    }

    [Theory]
    [MemberData(nameof(Designs))]
    public void A_simulation_prints_what_the_schema_describes(string design)
    {
        AssertValid("simulate", ["simulate", "--design", design, "--replications", "2"]);
    }

    [Theory]
    [InlineData("regions-world-bank.csv")]
    [InlineData("regions.xlsx")]
    public void An_inspection_prints_what_the_schema_describes(string sample)
    {
        AssertValid("inspect", ["inspect", TestFiles.Sample(sample)]);
    }

    private static void AssertValid(string command, string[] arguments)
    {
        Outcome run = Outcome.Of([.. arguments, "--json"]);

        Assert.Equal(command, run.Json.GetProperty("command").GetString());
        OutputSchema.AssertValid(run.Output);
    }
}
