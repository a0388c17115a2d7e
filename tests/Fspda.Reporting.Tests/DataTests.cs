using System.Globalization;
using System.Text.Json.Nodes;

namespace Fspda.Reporting.Tests;

public class DataTests
{
    [Fact]
    public void Json_numbers_round_trip()
    {
        FitResult fit = new MadeUp { Scale = Math.PI * 1e-8 }.Fit();
        JsonNode json = Parse(fit);

        Assert.Equal(
            fit.Series.Select(point => point.Effect),
            json["series"].AsArray().Select(point => (double)point["effect"]));
        Assert.Equal("2012-01", (string)json["start"]);
        Assert.Equal("prewhitened", (string)json["inference"]["hac"]["variance"]);
    }

    [Fact]
    public void What_does_not_exist_is_null_in_json()
    {
        var untested = new MadeUp { HasTests = false };

        Assert.Equal(
            """{"leading":null,"sequential":null,"calibrated":null,"cross_fit":null,"hac":null,"conformal":null}""",
            Parse(untested.Fit())["inference"].ToJsonString());
        Assert.Empty(Parse(untested.Fit())["levels"].AsArray());
        Assert.Null(Parse(untested.Simulation())["cells"][0]["rmspe"]);
    }

    [Fact]
    public void A_simulations_measures_stand_at_their_dotted_names()
    {
        JsonNode cell = Parse(new MadeUp().Simulation())["cells"][0];

        Assert.Equal(0.25, (double)cell["rejection"]["D2"]);
        Assert.Equal(0.01, (double)cell["monte_carlo_error"]["rejection"]["D2"]);
        Assert.Equal(50, (int)cell["periods"]);
    }

    [Fact]
    public void Json_keeps_names_exactly_but_holds_no_control_character()
    {
        FitResult fit = MadeUp.Shapes["hostile"].Fit();
        JsonArray controls = Parse(fit)["model"]["controls"].AsArray();

        Assert.Equal(MadeUp.HostileNames[1..7], controls.Take(6).Select(control => (string)control["unit"]));
        Assert.DoesNotMatch(@"[\p{Cc}\u202E-[\n]]", Render.Json(fit));
    }

    [Fact]
    public void A_fits_csv_has_a_row_for_each_period_with_levels_when_transformed()
    {
        FitResult fit = new MadeUp { Transform = Transform.Log }.Fit();
        string[][] rows = [.. Render.Csv(fit).TrimEnd().Split('\n').Select(line => line.Split(','))];

        Assert.Equal(
            "period,post,observed,counterfactual,effect,lower,upper,observed_level,counterfactual_level,"
                + "effect_level,lower_level,upper_level,cumulative,cumulative_lower,cumulative_upper,"
                + "per_cent,per_cent_lower,per_cent_upper",
            string.Join(',', rows[0]));
        Assert.Equal(1 + 36, rows.Length);
        Assert.Equal(["2011-12", "0", ""], [rows[24][0], rows[24][1], rows[24][5]]);
        Assert.Equal("1", rows[25][1]);
        Assert.Equal(fit.Series[24].Lower, double.Parse(rows[25][5], CultureInfo.InvariantCulture));
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData(" @SUM(A1)", "' @SUM(A1)")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("+x", "'+x")]
    [InlineData("\t=1", @"\u0009=1")]
    [InlineData("a;=1+1", "\"a;=1+1\"")]
    [InlineData("Korea, \"Rep.\"", "\"Korea, \"\"Rep.\"\"\"")]
    [InlineData("北京", "北京")]
    public void No_name_in_a_csv_is_a_formula_or_breaks_its_cell(string name, string cell)
    {
        var made = new MadeUp { Names = [name, "B", "C"] };

        Assert.Contains($"\nactual,{cell},2012-01,-1,", Render.Csv(made.Placebo()));
        Assert.Contains($"\n{cell},2012-01,-1,", Render.Csv(made.Staggered()));
        Assert.Contains($"\n{cell},4,0.5,", Render.Csv(made.Power()));
    }

    [Fact]
    public void The_docs_list_every_csv_header()
    {
        string docs = File.ReadAllText(Path.Combine(TestFiles.Root, "docs", "reference", "output.md"));

        Assert.All(new MadeUp().All(), result =>
            Assert.Contains(Render.Csv(result).Split('\n')[0].Replace(",", ", "), docs));
    }

    private static JsonNode Parse(AnalysisResult result) => JsonNode.Parse(Render.Json(result));
}
