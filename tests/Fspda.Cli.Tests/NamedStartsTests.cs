namespace Fspda.Cli.Tests;

public sealed class NamedStartsTests
{
    private static readonly string[] Staggered = ["staggered", TestFiles.Sample("regions.csv")];

    [Fact]
    public void A_wide_file_takes_each_unit_with_its_start()
    {
        Outcome named = Outcome.Of([.. Staggered, "--starts", "Côte Verte=2011", "--json"]);

        Near.Equal(
            Outcome.Of(["fit", .. Outcome.Regions, "--json"]).Number("effect.average"),
            named.Number("effect.average"),
            1e-12);
    }

    [Theory]
    [InlineData("takes UNIT=PERIOD", "--starts", "2011")]
    [InlineData("takes UNIT=PERIOD", "--starts", "Ohio=")]
    [InlineData("not both", "--starts", "Ohio=2011", "--treatment", "policy")]
    [InlineData("or --starts UNIT=PERIOD")]
    public void Starts_that_are_wrongly_given_are_refused(string advice, params string[] options) =>
        Outcome.Of([.. Staggered, .. options]).Fails(2, advice);
}
