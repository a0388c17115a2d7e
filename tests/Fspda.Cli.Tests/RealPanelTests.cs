using System.Globalization;
using System.Text.Json;

namespace Fspda.Cli.Tests;

public class RealPanelTests
{
    private static string[] Castle =>
        [TestFiles.Real("castle.csv"), "--unit", "state", "--time", "year", "--outcome", "l_homicide", "--treatment"];

    [Fact]
    public void The_summary_of_the_watches_shows_the_papers_result_after_the_cross_fitted_one()
    {
        var outcome =
            Outcome.Of("fit", TestFiles.Real("china-imports.csv"), "--treated", "watches", "--start", "2013-01");

        Assert.All(
            ["C60", "C45", "C25", "-3.09%", "t = -2.458", "p = 0.014", "disagree"],
            part => Assert.Contains(part, outcome.Output));
        Assert.Matches("(?s)Cross-fitted.*t = -2.458", outcome.Output);
        Assert.Equal("", outcome.Errors);
    }

    [Fact]
    public void The_cross_fitted_test_raises_few_false_alarms_on_real_untreated_units()
    {
        JsonElement[] placebos = PlaceboSet.Run("forward");

        Assert.Equal(273, placebos.Length);
        Assert.InRange(Share("cross_fit_p_value"), 0, 0.06);
        Assert.InRange(Share("hac_p_value"), 0.33, 0.35);

        double Share(string test) => placebos.Count(one => one.GetProperty(test).GetDouble() < 0.05) / 273.0;
    }

    [Fact]
    public void The_simulation_reproduces_the_papers_table()
    {
        JsonElement[] cells =
            Outcome.Of("simulate", "--loadings", TestFiles.Real("table1-loadings.csv"), "--json").Select("cells[*]");

        string[][] table =
            [.. File.ReadLines(TestFiles.Reference("table1.csv")).Skip(1).Select(line => line.Split(','))];
        Assert.Equal(table.Select(row => $"{row[0]} {row[1]} {row[2]}"), cells.Select(Label));
        foreach ((string[] row, JsonElement cell) in table.Zip(cells))
        {
            double[] paper = [.. row[3..].Select(value => double.Parse(value, CultureInfo.InvariantCulture))];
            Assert.InRange(cell.GetProperty("median_selected").GetDouble() - paper[0], -1, 1);
            Near.Equal(
                0, cell.GetProperty("rmspe").GetDouble() - paper[1], row[0] == "forward" ? 0.015 : 0.05, Label(cell));
            Near.Equal(
                paper[2..],
                cell.GetProperty("rejection").EnumerateObject().Select(rate => rate.Value.GetDouble()),
                0.04);
        }

        static string Label(JsonElement cell) =>
            $"{cell.GetProperty("method")} {cell.GetProperty("factors")} {cell.GetProperty("periods")}";
    }

    [Theory]
    [InlineData("post", "2007")]
    [InlineData("effyear", "2006")]
    public void Staggered_starts_come_from_a_flag_or_from_each_units_year(string column, string alabama)
    {
        var outcome = Outcome.Of(["staggered", .. Castle, column, "--json"]);

        Assert.Equal(21, outcome.Select("units[*]").Length);
        Assert.Equal(alabama, outcome.Select("units[0].start")[0].GetString());
        Assert.InRange(
            outcome.Number("effect.average"),
            outcome.Number("inference.cross_fit.lower"),
            outcome.Number("inference.cross_fit.upper"));
    }

    [Fact]
    public void Fit_points_to_staggered_when_the_starts_differ() =>
        Outcome.Of(["fit", .. Castle, "post"]).Fails(1, "fspda staggered");

    [Theory]
    [InlineData(45, "walmart.csv", "store", "week", "sales", "143")]
    [InlineData(40, "geolift.csv", "location", "date", "Y", "2021-03-31")]
    public void Power_ranks_every_unit(int units, string file, string unit, string time, string outcome, string last)
    {
        string[] columns = ["--unit", unit, "--time", time, "--outcome", outcome];

        JsonElement[] shares = Outcome
            .Of(["power", TestFiles.Real(file), .. columns, "--to", last, "--horizon", "15", "--json"])
            .Select("candidates[*].relative");

        Assert.Equal(units, shares.Length);
        Assert.Equal(shares.Select(share => share.GetDouble()).Order(), shares.Select(share => share.GetDouble()));
    }
}
