namespace Fspda.Cli.Tests;

public class InspectTests
{
    private const string Gappy = "Sales\nyear;A;=B\n2001;1,5;\n2002;3;\n2004;5;6\n2005;;7\n";

    [Fact]
    public void The_summary_shows_the_decisions_and_the_gaps()
    {
        Outcome run = Outcome.Piped(Gappy, ["inspect", "-"]);

        Assert.Equal(0, run.Code);
        Assert.Contains("2 units over 4 years, from 2001 to 2005.", run.Output);
        Assert.Matches("Separator +semicolon\n +Decimal mark +comma\n +Layout +wide\n +Header +line 2", run.Output);
        Assert.Matches("=B +2 +6 +7 +2001 to 2002", run.Output);
        Assert.Contains("[absent-periods]", run.Errors);
    }

    [Theory]
    [InlineData("2024-01-01", "2024-01-08", "day, in steps of 7 \\(weekly\\)")]
    [InlineData("2024-01-01", "2024-01-02", "day")]
    [InlineData("1990", "1995", "year, in steps of 5")]
    public void The_frequency_is_shown_with_its_step(string first, string second, string expected) => Assert.Matches(
        $"Frequency +{expected}\n", Outcome.Piped($"date,A\n{first},1\n{second},2\n", ["inspect", "-"]).Output);

    [Theory]
    [InlineData("format", "text")]
    [InlineData("separator", "semicolon")]
    [InlineData("decimal", "comma")]
    [InlineData("frequency", "year")]
    [InlineData("periods[*]", "2001 2002 2004 2005")]
    [InlineData("absent_periods[*].from", "2003")]
    [InlineData("gaps", "3")]
    [InlineData("units[*].gaps[*].to", "2005 2002")]
    [InlineData("warnings[*].code", "absent-periods")]
    public void Json_has_the_same_facts(string path, string expected) =>
        Assert.Equal(expected, string.Join(' ', Outcome.Piped(Gappy, ["inspect", "-", "--json"]).Select(path)));

    [Fact]
    public void Csv_has_a_row_for_each_unit_and_no_formula()
    {
        using var folder = new ScratchFolder();

        Outcome run = Outcome.Piped(Gappy, ["inspect", "-", "--csv", folder["units.csv"], "--quiet"]);

        Assert.Equal(new Outcome(0, "", ""), run);
        Assert.Equal(
            ["unit,values,min,max,gaps,gap_periods", "A,3,1.5,5,1,2005", "'=B,2,6,7,2,2001 to 2002"],
            File.ReadAllLines(folder["units.csv"]));
    }

    [Fact]
    public void The_input_is_never_overwritten()
    {
        using var folder = new ScratchFolder();
        string input = folder.Write("sales.csv", Gappy);

        Outcome.Of("inspect", input, "--csv", input).Fails(2, "that is the input");
    }

    [Fact]
    public void A_long_file_gets_its_options_proposed() =>
        Outcome.Of("inspect", TestFiles.Sample("regions-long.csv"))
            .Fails(1, "--unit region --time year --outcome sales");
}
