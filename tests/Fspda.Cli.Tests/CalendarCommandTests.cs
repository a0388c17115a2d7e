using System.Globalization;
using Fspda.IO;
using Fspda.Numerics;

namespace Fspda.Cli.Tests;

/// <summary>A made-up shop's days in a wide file, with its weather, a counter and four fairs.</summary>
public sealed class CalendarCommandTests : IDisposable
{
    private static readonly int[] Fairs = [10, 40, 75, 105];

    private readonly ScratchFolder folder = new();
    private readonly string[] line;

    public CalendarCommandTests()
    {
        var random = new RandomStream(1);
        IEnumerable<string> rows = Enumerable.Range(0, 112).Select(t =>
        {
            double heat = 15 + (5 * random.Normal());
            double sales = 200 + (t % 7 == 5 ? 50 : 0) + (4 * heat) + (Fairs.Contains(t) ? 90 : 0) + (t >= 98 ? 20 : 0);
            return string.Create(CultureInfo.InvariantCulture, $"{Day(t)},{sales + (3 * random.Normal())},{heat},{t}");
        });
        string sales = folder.Write("sales.csv", string.Join('\n', rows.Prepend("date,shop,temperature,t")));
        string fairs = folder.Write("fairs.csv", string.Join('\n', Fairs.Select(Day)));
        line = [sales, "--treated", "shop", "--start", Day(98), "--holidays", fairs];
        line = [.. line, "--own-covariates", "temperature", "t"];
    }

    [Theory]
    [InlineData("auto")]
    [InlineData("calendar")]
    public void A_wide_files_covariates_and_the_holidays_predict_with_no_control(string method)
    {
        Outcome run = Outcome.Of(["fit", .. line, "--method", method, "--json"]);
        Outcome text = Outcome.Of(["fit", .. line, "--method", method, "--figures", folder["figures"]]);

        OutputSchema.AssertValid(run.Output);
        Assert.InRange(20, run.Number("inference.leading.lower"), run.Number("inference.leading.upper"));
        Assert.InRange(run.Number("inference.leading.standard_error"), 0.5, 3);
        Assert.Equal(
            ["own-covariates", "own-past-only", "no-yearly-season"],
            run.Select("warnings[*].code").Select(code => code.GetString()));
        Assert.Contains("anything else that happened at that time is in the gap", text.Output.ReplaceLineEndings(" "));
        Assert.Contains("Holidays", File.ReadAllText(Path.Combine(folder["figures"], "parts.svg")));
    }

    [Theory]
    [InlineData("placebo")]
    [InlineData("fit", "--end", "2024-04-15")]
    [InlineData("fit", "--transform", "log-diff", "--anticipation", "2")]
    [InlineData("fit", "--conformal", "--from", "2024-03-01")]
    public void Other_questions_run_with_no_control_too(string command, params string[] options) =>
        OutputSchema.AssertValid(
            Outcome.Of([command, .. line, "--method", "calendar", .. options, "--json"]).Json.GetRawText());

    [Fact]
    public void A_saved_study_finds_its_holidays_beside_it_after_a_move()
    {
        Outcome first = Outcome.Of(["fit", .. line, "--method", "auto", "--save", folder["study.json"], "--json"]);
        using var moved = new ScratchFolder();
        Array.ForEach(["study.json", "sales.csv", "fairs.csv"], name => File.Move(folder[name], moved[name]));

        Assert.Equal(
            first.Number("effect.average"), Outcome.Of("run", moved["study.json"], "--json").Number("effect.average"));
    }

    [Fact]
    public void A_comparison_gives_the_holidays_to_the_methods_that_take_them()
    {
        Outcome study = Outcome.Of(["compare", .. line[..7], "--controls", "temperature", "--json"]);

        Assert.Contains(study.Select("best")[0].GetString(), (string[])["auto", "calendar"]);
    }

    [Fact]
    public void Columns_that_are_no_units_are_met_with_the_option_to_use()
    {
        Outcome run = Outcome.Of(["fit", .. line[..5], "--method", "auto", "--json"]);

        Assert.Equal(0, run.Number("inference.calibrated.placebos"));
        Assert.Contains("--own-covariates t.", run.Output);
        Assert.Contains("--own-covariates temperature", run.Output);
        Outcome.Of(["fit", .. line[..5], "--own-covariates", "temprature"]).Fails(1, "--own-covariates temperature?");
        Outcome.Of(["fit", .. line[..5], "--own-covariates", "shop"]).Fails(2, "cannot predict itself");
    }

    [Theory]
    [InlineData("2024-12-25,Christmas,1,2\n2024-05-01")]
    [InlineData("holiday,ds,lower_window,upper_window\nChristmas,2024-12-25,-1,2\n,2024-05-01,0,0")]
    [InlineData("Date;Name;Before;After\n25.12.2024;Christmas;1;2\n\n01.05.2024;;;")]
    [InlineData("12/25/2024,Christmas,1,2\n5/1/2024,,,")]
    public void Holidays_are_read_in_the_usual_forms(string text) => Assert.Equal(
        [new(new(2024, 12, 25), "Christmas", 1, 2), new Holiday(new(2024, 5, 1))],
        HolidayReader.Read(Input.FromPath(folder.Write("holidays.csv", text))));

    [Theory]
    [InlineData("2024-12-25\n2024-13-45", "line 2", "2024-13-45")]
    [InlineData("01/02/2024\n03/04/2024", "line 1", "cannot be swapped")]
    [InlineData("2024-12-25,Christmas,soon", "line 1", "whole number")]
    [InlineData("date,country\n2024-12-25,UK", "line 1", "country")]
    [InlineData("date,name", "no holiday", "Give a row")]
    public void A_bad_file_of_holidays_is_refused_with_its_place(string text, string where, string what) => Outcome
        .Of(["fit", .. line[..5], "--method", "auto", "--holidays", folder.Write("holidays.csv", text)])
        .Fails(1, "holidays.csv", where, what);

    public void Dispose() => folder.Dispose();

    private static string Day(int t) => new DateOnly(2024, 1, 1).AddDays(t).ToString("O", CultureInfo.InvariantCulture);
}
