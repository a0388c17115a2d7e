namespace Fspda.IO.Tests;

/// <summary>Every form of the made-up regions holds the numbers of the clean file.</summary>
public class SampleTests
{
    private static readonly Panel Clean = PanelReader.Read(TestFiles.Sample("regions.csv"));

    [Fact]
    public void The_clean_file_has_its_names_years_and_numbers()
    {
        Assert.Equal(["Côte Verte", "Åland Nord", "Korea, East", "São Bento", "NA"], Clean.Units.Take(5));
        Assert.Equal(Enumerable.Range(1985, 36).Select(year => $"{year}"), Clean.Periods.Select(p => p.ToString()));
        Assert.Equal(Frequency.Year, Clean.Periods[0].Frequency);
        Assert.Equal([896.98, 1085.54], Clean["007"][..2].ToArray());
        Assert.Empty(Clean.Warnings);
    }

    [Theory]
    [InlineData("regions-semicolon-1252.csv", null, "1985", "2020")]
    [InlineData("regions-newest-first-utf16.txt", null, "2015-01", "2017-12")]
    [InlineData("regions-day-first.csv", null, "2015-01", "2017-12")]
    [InlineData("regions-world-bank.csv", null, "1985", "2020")]
    [InlineData("regions.xlsx", null, "2015-01", "2017-12")]
    [InlineData("regions-quarterly.dta", "quarter", "2010Q1", "2018Q4")]
    [InlineData("regions-long.csv", "year", "1985", "2020")]
    public void Another_form_has_the_same_numbers(string file, string? time, string first, string last)
    {
        ReadOptions options = time is null ? null : new() { Unit = "region", Time = time, Outcome = "sales" };
        Panel panel = PanelReader.Read(TestFiles.Sample(file), options);
        (int from, int to) = panel.FindWindow(first, last);
        Assert.All(Clean.Units, unit => Assert.Equal(Clean[unit].ToArray(), panel[unit][from..(to + 1)].ToArray()));
    }

    [Fact]
    public void A_world_bank_download_keeps_its_empty_unit_and_names_its_outcome()
    {
        Panel panel = PanelReader.Read(TestFiles.Sample("regions-world-bank.csv"));
        Assert.Equal([.. Clean.Units, "Nodata Isles"], panel.Units);
        Assert.All(panel["Nodata Isles"].ToArray(), value => Assert.Equal(double.NaN, value));
        Assert.Equal("Sales (current US$)", panel.Outcome);
    }

    [Theory]
    [InlineData("china-imports.csv", "", 88, 71, "2010-02", "")]
    [InlineData("hong-kong.csv", "", 25, 61, "1993Q1", "")]
    [InlineData("hong-kong-raw.txt", "", 25, 61, "1", "no-header no-period-column")]
    [InlineData("rhode-island.txt", "", 51, 25, "1", "no-period-column")]
    [InlineData("longley.csv", "", 7, 16, "1", "no-period-column")]
    [InlineData("germany.dta", "country year gdp", 17, 44, "1960", "")]
    [InlineData("prop99.csv", "state year cigsale", 39, 31, "1970", "")]
    [InlineData("producer-prices.csv", "unit time y", 65, 158, "2011-01", "absent-periods")]
    [InlineData("geolift.csv", "location date Y", 40, 105, "2021-01-01", "")]
    [InlineData("walmart.csv", "store week sales", 45, 143, "1", "")]
    public void A_real_panel_has_its_shape(
        string file, string roles, int units, int periods, string first, string codes)
    {
        ReadOptions options = roles.Split(' ') is [string unit, string time, string outcome]
            ? new() { Unit = unit, Time = time, Outcome = outcome }
            : null;
        Panel panel = PanelReader.Read(TestFiles.Real(file), options);
        Assert.Equal((units, periods, first), (panel.Units.Count, panel.Periods.Count, panel.Periods[0].ToString()));
        Assert.Equal(codes, string.Join(' ', panel.Warnings.Select(warning => warning.Code)));
    }

    [Theory]
    [InlineData("prop99.csv", "--unit state --time year --outcome cigsale")]
    [InlineData("castle.csv", "--unit state --time year --outcome l_homicide")]
    [InlineData("walmart.csv", "--unit store --time week --outcome sales")]
    [InlineData("geolift.csv", "--unit location --time date --outcome Y")]
    [InlineData("producer-prices.csv", "--unit unit --time time --outcome y")]
    public void A_real_long_file_gets_its_options_proposed(string file, string proposal)
    {
        string path = TestFiles.Real(file);
        Assert.Contains(proposal, Assert.Throws<PanelException>(() => PanelReader.Read(path)).Describe(Files.AsFlag));
    }
}
