namespace Fspda.Cli.Tests;

/// <summary>How the options that take several words are told from the file, and how filters are written.</summary>
public class ShapingOptionTests
{
    private const string Rows = "u,t,k,y\nA,1,a=b,1\nA,2,a=b,2\nA,1,c d,3\nA,2,c d,4\nB,1,c d,5\nB,2,c d,6\n"
        + "C,1,,7\nC,2,,8\n";

    private const string Months = "--unit region --outcome rate --treated North --start 2022-04";
    private const string Measures = "--unit REF_AREA --time TIME_PERIOD --treated AA --start 2019Q3";

    [Theory]
    [InlineData("logged-outcome.csv", "--unit firm --outcome log_price --treated AA --start 2018", "--time year")]
    [InlineData("year-month.csv", Months, "--time year month")]
    [InlineData("sdmx-measures.csv", Measures + " --outcome OBS_VALUE", "--where MEASURE=EMP")]
    [InlineData("sdmx-measures.csv", Measures + " --where MEASURE=EMP FREQ=Q", "--outcome OBS_VALUE")]
    public void The_file_may_follow_an_option_that_takes_several_words(string name, string others, string option)
    {
        string file = TestFiles.Sample(Path.Combine("exports", name));
        string[] rest = [.. others.Split(' '), "--method", "did", "--json"];
        double expected = Outcome.Of(["fit", file, .. option.Split(' '), .. rest]).Number("effect.average");

        Assert.Equal(expected, Outcome.Of(["fit", .. option.Split(' '), file, .. rest]).Number("effect.average"));
        Assert.Equal(expected, Outcome.Of(["fit", .. rest, .. option.Split(' '), file]).Number("effect.average"));
        Outcome piped = Outcome.Piped(File.ReadAllText(file), ["fit", .. option.Split(' '), "-", .. rest]);
        Assert.Equal(expected, piped.Number("effect.average"));
    }

    [Fact]
    public void A_late_file_that_does_not_exist_is_named() =>
        Outcome.Of("fit", "--time", "year", "absent.csv", "--treated", "A", "--start", "3").Fails(1, "absent.csv");

    [Theory]
    [InlineData("A", "k=a=b")]
    [InlineData("A B", "k=c d")]
    [InlineData("C", "k=")]
    [InlineData("B", "k=c d", "u=B")]
    [InlineData("B", "k=c d", "--where", "u=B")]
    [InlineData("B C", "u=B", "u=C")]
    public void Filters_are_split_at_their_first_equals_sign_and_add_up(string units, params string[] filters) =>
        Assert.Equal(units.Split(' '), Inspect(filters).Select("units[*].unit").Select(unit => unit.GetString()));

    [Theory]
    [InlineData("k", 2, "--where takes COL=VALUE")]
    [InlineData("=c", 2, "--where takes COL=VALUE")]
    [InlineData("k=e", 1, "no row matches")]
    [InlineData("kind=c", 1, "kind")]
    public void A_wrong_filter_is_refused(string filter, int code, string message) =>
        Inspect(filter).Fails(code, message);

    private static Outcome Inspect(params string[] filters) => Outcome.Piped(
        Rows, ["inspect", "-", "--unit", "u", "--time", "t", "--outcome", "y", "--json", "--where", .. filters]);
}
