namespace Fspda.IO.Tests;

public class LayoutTests
{
    private const string Clean = "2001 2002 2003 | A: 1.5 3 5 | B: 2 4 6.5";

    [Theory]
    [InlineData("year,A,B / 2001,1.5,2 / 2002,3,4 / 2003,5,6.5", "")]
    [InlineData("year,A,B / 2003,5,6.5 / 2001,1.5,2 / 2002,3,4", "")]
    [InlineData("A,B,year / 1.5,2,2001 / 3,4,2002 / 5,6.5,2003", "")]
    [InlineData("when,A,B / 2001,1.5,2 / 2002,3,4 / 2003,5,6.5", "")]
    [InlineData("year,A,B\r2001,1.5,2\r\n2002,3,4\n2003,5,6.5\r\r", "")]
    [InlineData("year, A , B / 2001, 1.5, 2 / 2002, \"3\", 4 / 2003, 5, 6.5", "")]
    [InlineData("year,A,B, / 2001,1.5,2, / ,,, /    / 2002,3,4, / 2003,5,6.5, / ,,,", "")]
    [InlineData("year,A,B / 2001,1.5,2, / 2002,3,4, / 2003,5,6.5,", "")]
    [InlineData(",year,A,,B / ,2001,1.5,,2 / ,2002,3,,4 / ,2003,5,,6.5", "")]
    [InlineData("Sales, 2001 to 2003 /  / Rows:,3 / year,A,B / 2001,1.5,2 / 2002,3,4 / 2003,5,6.5", "")]
    [InlineData(",North,North / year,A,B / ,EUR,EUR / 2001,1.5,2 / 2002,3,4 / 2003,5,6.5", "")]
    [InlineData("year,A,B / 2001,1.5,2 / 2002,3,4 / 2003,5,6.5 / Source: us, 2021 / Note: a, b, c, d", "")]
    [InlineData("sep=; / year;A;B / 2001;1,5;2 / 2002;3;4 / 2003;5;6,5", "")]
    [InlineData(",year,A,B / 0,2001,1.5,2 / 1,2002,3,4 / 2,2003,5,6.5", "")]
    [InlineData("\"year\" \"A\" \"B\" / \"1\" 2001 1.5 2 / \"2\" 2002 3 4 / \"3\" 2003 5 6.5", "")]
    [InlineData("A B / 2001 1,5 2 / 2002 3 4 / 2003 5 6,5", "")]
    [InlineData("# year A B /   2001   1.5  2 /   2002   3    4 /   2003   5    6.5", "")]
    [InlineData("year\tA\tB / 2001\t1.5\t2 / 2002\t3\t\t4 / 2003\t5\t6.5", "")]
    [InlineData("| year | A | B | / |---|---|---| / | 2001 | 1.5 | 2 | / | 2002 | 3 | 4 | / | 2003 | 5 | 6.5 |", "")]
    [InlineData("year,A,B / 2001,1.5,2 / 2002,3,4 / 2003,5,6.5 / Total,9.5,12.5", "totals-row")]
    [InlineData("year,A,B,note / 2001,1.5,2,5\" disk / 2002,3,4,\"a\nb\" / 2003,5,6.5,", "ignored-columns")]
    [InlineData("t,year,A,B / 1,2001,1.5,2 / 2,2002,3,4 / 3,2003,5,6.5", "ignored-columns")]
    [InlineData("name,2001,2002,2003 / A,1.5,3,5 / B,2,4,6.5", "")]
    [InlineData("2003,2002,2001,name / 5,3,1.5,A / 6.5,4,2,B", "")]
    [InlineData("name,code,2001,2002,2003 / A,a,1.5,3,5 / B,b,2,4,6.5 / Total,,3.5,7,11.5", "totals-row")]
    [InlineData("name,sex,2001,2002,2003 / A,Total,1.5,3,5 / B,Total,2,4,6.5", "")]
    [InlineData(",X2001,X2002,X2003 / A,1.5,3,5 / B,2,4,6.5", "")]
    [InlineData("name,2003,2002,2001,Mean / A,5,3,1.5,3.2 / B,6.5,4,2,4.2", "ignored-columns")]
    [InlineData("unit,geo\\time\t2001 \t2002 \t2003 \nEUR,A\t1.5 p\t3 \t5 \nEUR,B\t2 \t4 be\t6.5 ", "")]
    [InlineData(
        "Series Name,Country Name,2001 [YR2001],2002 [YR2002],2003 [YR2003] / GDP,A,1.5,3,5 / GDP,B,2,4,6.5 / "
        + ",,,, / Data from database: Made up,,,, / Last Updated: 01/01/2024,,,,",
        "")]
    public void An_ordinary_file_reads_like_the_clean_one(string text, string codes)
    {
        Panel panel = Files.Read(text);
        Assert.Equal((Clean, codes), (panel.Show(), panel.Codes()));
    }

    [Theory]
    [InlineData("A,B / 1.5,2 / 7,4", "1 2 | A: 1.5 7 | B: 2 4", "no-period-column")]
    [InlineData(",A,B / 0,1.5,2 / 1,7,4", "1 2 | A: 1.5 7 | B: 2 4", "no-period-column")]
    [InlineData("1.5,2 / 7,4", "1 2 | 1: 1.5 7 | 2: 2 4", "no-header no-period-column")]
    [InlineData("2001Q1,1.5 / 2001Q2,7", "2001Q1 2001Q2 | 2: 1.5 7", "no-header")]
    [InlineData("1.5, / 7,4 / 2,3", "1 2 3 | 1: 1.5 7 2 | 2: NaN 4 3", "no-header no-period-column")]
    [InlineData("2001Q1,NA / 2001Q2,7 / 2001Q3,2", "2001Q1 2001Q2 2001Q3 | 2: NaN 7 2", "no-header")]
    [InlineData("week,101,102 / 1,5,6 / 2,8,9", "1 2 | 101: 5 8 | 102: 6 9", "")]
    [InlineData("t,2001,2002,2003 / 1,5,6,1 / 2,8,9,7", "1 2 | 2001: 5 8 | 2002: 6 9 | 2003: 1 7", "")]
    [InlineData("fips,2001,2002 / 01,5,6 / 02,8,9", "2001 2002 | 01: 5 6 | 02: 8 9", "")]
    [InlineData("year,month,A / 2001,11,5 / 2001,12,6 / 2002,1,8", "2001-11 2001-12 2002-01 | A: 5 6 8", "")]
    [InlineData("t,NA,007,\"a \"\"b\"\"\" / 1,5,6,1 / 2,8,9,7", "1 2 | NA: 5 8 | 007: 6 9 | a \"b\": 1 7", "")]
    [InlineData("year,A,B / 2001,, / 2002,3, / 2003,5,", "2001 2002 2003 | A: NaN 3 5 | B: NaN NaN NaN", "")]
    [InlineData("year,A,Total / 2001,1,2 / 2002,3,4", "2001 2002 | A: 1 3 | Total: 2 4", "totals-column")]
    [InlineData("year,S,T / 2001,1,2 / 2002,3,3", "2001 2002 | S: 1 3 | T: 2 3", "")]
    public void Names_and_periods_are_told_from_numbers(string text, string expected, string codes)
    {
        Panel panel = Files.Read(text);
        Assert.Equal((expected, codes), (panel.Show(), panel.Codes()));
    }

    [Theory]
    [InlineData("", "f: there is nothing to read")]
    [InlineData("year,A,007", "f, line 1: expected a table of numbers")]
    [InlineData("year,A,B / 2001,1,2 / 2002,12O5,4", "f, line 3, column \"A\": expected a number but found \"12O5\"")]
    [InlineData("year,A,B / 2001,1,2 / 2002,3,Inf", "line 3, column \"B\": expected a number but found \"Inf\"")]
    [InlineData("year,A,B / 2001,1,2 / 20O2,3,4 / 2003,5,6", "line 3, column \"year\": expected a period")]
    [InlineData("year,A,B / 2001,1,2 / 2002,3,4 / 20O3,5,6", "line 4, column \"year\": expected a period")]
    [InlineData("year,A,B / 2001,1,2 / 2002,3,4 / 2001,5,6", "two rows for 2001 (lines 2 and 4)")]
    [InlineData("year,A,B / 2001,1,2 / 2002,3 / 2003,5,6", "line 3: expected 3 cells but found 2")]
    [InlineData("year,A,B / 2001,1,2 / 2002,3,4 / 2003,5", "line 4: expected 3 cells but found 2")]
    [InlineData("year,A,B / 2001,1,2 / 2002,1,234,4 / 2003,5,6", "line 3: expected 3 cells but found 4")]
    [InlineData("year,A,A / 2001,1,2 / 2002,3,4", "columns 2 and 3 are both named \"A\"")]
    [InlineData("year,,B / 2001,1,2 / 2002,3,4", "column \"2\": this column has numbers but no name")]
    [InlineData("year,A,B / 2001,\"1,2 / 2002,3,4", "line 2: a quote is opened and not closed")]
    [InlineData("k,2001,2002,2003 / 1,5,6,1 / 2,8,9,7 / 3,1,1,2", "Give --layout units-in-rows")]
    [InlineData("name,2001,20O2,2003,2004 / A,1,2,3,9 / B,4,5,7,1", "column 3, expected a period but found \"20O2\"")]
    [InlineData("state,year,y / a,2001,1 / a,2002,2 / b,2001,3 / b,2002,4", "--unit state --time year --outcome y")]
    [InlineData("a,b,c / 1,1,.5 / 1,2,.6 / 1,3,.1 / 2,1,.2 / 2,2,.9 / 2,3,.3", "--unit a --time b --outcome c")]
    [InlineData("Source,us / name,2001,2002,2003,2004", "f, line 2: expected a table of numbers")]
    [InlineData("{\"a\": 1}", "the file is JSON")]
    [InlineData("<!DOCTYPE html>", "the file is HTML or XML")]
    public void A_faulty_file_is_refused_with_the_place_and_the_cause(string text, string message) =>
        Assert.Contains(message, Files.Error(text));

    [Fact]
    public void A_long_file_whose_first_unit_fills_the_head_still_gets_a_proposal()
    {
        IEnumerable<string> rows = Enumerable.Range(0, 5000).Select(i => $"{i / 2500},{i % 2500},{i}.5");
        Assert.Contains("--unit store --time day --outcome y", Files.Error($"store,day,y\n{string.Join('\n', rows)}"));
    }

    [Fact]
    public void Units_in_rows_take_their_series_and_their_name_column_from_the_options()
    {
        const string Text = "Country Name,Code,Series,2001,2002 / Aland,A,GDP,1,2 / Aland,A,Debt,3,4 / Bland,B,GDP,5,6";
        Assert.Contains("\"Aland\" has two rows (lines 2 and 3). Choose a series with --outcome", Files.Error(Text));
        Panel panel = Files.Read(Text, new() { Outcome = "gdp", Unit = "code" });
        Assert.Equal(("2001 2002 | A: 1 2 | B: 5 6", "GDP"), (panel.Show(), panel.Outcome));
    }

    [Theory]
    [InlineData(Layout.Wide, "1 2 3 | 2001: 5 8 1 | 2002: 6 9 1")]
    [InlineData(Layout.UnitsInRows, "2001 2002 | 1: 5 6 | 2: 8 9 | 3: 1 1")]
    public void The_layout_option_settles_numbers_on_both_axes(Layout layout, string expected) =>
        Assert.Equal(expected, Files.Read("k,2001,2002 / 1,5,6 / 2,8,9 / 3,1,1", new() { Layout = layout }).Show());

    [Theory]
    [InlineData(",state,y.1980,y.1981 / 1,Ohio,1,2 / 41,Utah,3,4", "Ohio Utah")]
    [InlineData("X,fips,y.1980,y.1981 / 1,39,1,2 / 41,49,3,4", "39 49")]
    [InlineData(",series,y.1980,y.1981 / 39,gdp,1,2 / 49,gdp,3,4", "39 49")]
    public void Row_names_with_holes_are_the_units_only_if_nothing_else_is(string text, string units) =>
        Assert.Equal(units, string.Join(' ', Files.Read(text).Units));
}
