using System.Security.Cryptography;

namespace Fspda.IO.Tests;

public class RequestTests
{
    private static readonly string Long = TestFiles.Sample("regions-long.csv");
    private static readonly ReadOptions Columns = new() { Unit = "region", Time = "year", Outcome = "sales" };

    [Fact]
    public void The_columns_that_the_question_names_are_read_without_being_listed()
    {
        var law = Intervention.FromColumn("policy");
        Response response = new Request(Input.FromPath(Long), Question.Staggered(law)) { Reading = Columns }.Run();

        Panel panel = PanelReader.Read(Long, Columns with { Variables = ["policy"] });
        Assert.Equal(Pda.Staggered(panel, [law]).AverageEffect, ((StaggeredResult)response.Result).AverageEffect);
        Assert.Null(response.InputSha256);
    }

    [Theory]
    [InlineData("regions.csv", "2011", true)]
    [InlineData("regions.csv", "2011", false)]
    [InlineData("regions.xlsx", "2017-01", true)]
    [InlineData("regions.xlsx", "2017-01", false)]
    public void A_report_gets_the_checksum_and_the_placebos(string sample, string start, bool isSeekable)
    {
        byte[] bytes = File.ReadAllBytes(TestFiles.Sample(sample));
        var input = Input.FromStream("upload", () => isSeekable ? new MemoryStream(bytes) : Piped(bytes));

        Response response = new Request(input, Question.Fit(new("Lakeside", start))) { ForReport = true }.Run();

        Assert.Equal(Convert.ToHexStringLower(SHA256.HashData(bytes)), response.InputSha256);
        Assert.Equal(((FitResult)response.Result).Effect.Average, response.Placebos.Fit.Effect.Average);
    }

    [Fact]
    public void A_fault_of_the_options_shows_before_the_input_is_opened()
    {
        var request = new Request(Input.FromPath("absent.csv"), Question.Inspect());

        Assert.Equal("size", Fault(request with { Options = new() { Size = -1 } }));
        Assert.Equal("separator", Fault(request with { Reading = new() { Separator = "several" } }));

        static string Fault(Request wrong) => Assert.Throws<OptionException>(() => wrong.Run()).Place.Option;
    }

    private static CryptoStream Piped(byte[] bytes) =>
        new(new MemoryStream(bytes), SHA256.Create(), CryptoStreamMode.Read);
}
