using System.Net;

namespace Fspda.Cli.Tests.Serving;

/// <summary>The sentence in which the page and the report say what was done with the file's rows.</summary>
public sealed class RowsUsedTests
{
    [Theory]
    [InlineData("--where flat=1", "Only the rows where flat is \"1\" were kept.</p>")]
    [InlineData("--aggregate mean", "All rows were kept. Those of each unit and period were averaged.</p>")]
    [InlineData(
        "--where shop=s0 shop=s1 flat=1 --aggregate sum",
        "Only the rows where shop is \"s0\" or \"s1\" and flat is \"1\" were kept. Those of each unit and period")]
    public void The_report_says_which_rows_were_kept_and_how_they_were_combined(string options, string sentence) =>
        Assert.Contains(sentence, Report(options.Split(' ')));

    [Fact]
    public void It_says_nothing_where_the_rows_were_taken_as_they_stand() =>
        Assert.DoesNotContain("were kept", Report());

    private static string Report(params string[] options)
    {
        Outcome outcome = ShopsFile.Run("fit", ["--outcome", "sales", .. options, "--report", "-"]);
        Assert.True(outcome.Code == 0, outcome.Errors);
        return WebUtility.HtmlDecode(outcome.Output);
    }
}
