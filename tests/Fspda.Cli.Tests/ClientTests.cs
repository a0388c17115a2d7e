namespace Fspda.Cli.Tests;

/// <summary>The program's side of a call from the Python or the R package.</summary>
public class ClientTests
{
    private static readonly string Regions = File.ReadAllText(TestFiles.Sample("regions.csv"));

    [Fact]
    public void One_run_gives_every_form_of_the_result()
    {
        Dictionary<string, string> parts = Parts(Call("python", Regions, "treated=Côte Verte", "start=2011"));

        Assert.Equal(
            Outcome.Of(["fit", .. Outcome.Regions, "--json"]).Number("effect.average"),
            new Outcome(0, parts["json"], "").Number("effect.average"));
        Assert.Superset(new HashSet<string> { "summary", "latex", "counterfactual.svg" }, parts.Keys.ToHashSet());
        Assert.Contains("fspda.placebo(data, treated=", parts["report"]);
    }

    [Fact]
    public void Placebos_of_a_treatment_that_ends_can_be_drawn() => Assert.Contains(
        "placebo-gaps", Outcome.Of(["placebo", .. Outcome.Regions, "--end", "2013", "--report", "-"]).Output);

    [Theory]
    [InlineData("python", "max-size=x", "`max_size` takes a whole number")]
    [InlineData("python", "lambda=1", "`lambda_` does not apply to method=\"forward\"")]
    [InlineData("r", "lambda=1", "`lambda` does not apply to method = \"forward\"")]
    [InlineData("r", "size=500", "size = 500 is too large")]
    [InlineData("r", "size=--json", "but found \"--json\"")]
    [InlineData("r", "calibrate=yes", "`calibrate` takes TRUE or FALSE")]
    [InlineData("r", "start=2012", "`start` takes one value")]
    [InlineData("r", "controls", "`controls` is empty")]
    public void Errors_spell_options_in_the_language(string language, string option, string expected) =>
        Assert.Contains(expected, Call(language, Regions, "treated=Côte Verte", "start=2011", option).Errors);

    [Theory]
    [InlineData("--json")]
    [InlineData("--help")]
    [InlineData("-1")]
    public void A_name_that_looks_like_an_option_stays_a_name_when_joined_to_its_own(string name)
    {
        string[] fit = ["fit", "-", $"--treated={name}", "--start", "2011", "--json"];
        string panel = Regions.Replace("Côte Verte", name).Replace("Oakridge", "--quiet");

        Outcome run = Outcome.Piped(panel, [.. fit, "--exclude=--quiet", "--exclude", "Westfold"]);

        Assert.Equal(name, run.Select("treated[0]")[0].GetString());
        Assert.Equal(["--quiet", "Westfold"], run.Select("options.exclude[*]").Select(unit => unit.GetString()));
    }

    [Theory]
    [InlineData(0, 3, "Fitting: 0:03")]
    [InlineData(0.409, 3665, "Fitting: 40% after 61:05")]
    public void Progress_is_a_line_with_the_time_spent(double share, int seconds, string expected) =>
        Assert.Equal(expected, Output.ProgressBar.Line("Fitting", share, TimeSpan.FromSeconds(seconds)));

    private static Outcome Call(string language, string data, params string[] options) =>
        Outcome.Piped(string.Join('\0', [language, "fit", "", .. options, "", data]), ["--client"]);

    private static Dictionary<string, string> Parts(Outcome run) =>
        run.Output.Split('\0').Chunk(2).Where(part => part is [not "warning", _]).ToDictionary(p => p[0], p => p[1]);
}
