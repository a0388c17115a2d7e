namespace Fspda.IO.Tests;

public class PeriodColumnTests
{
    [Theory]
    [InlineData("2012.0|2013.0", "2012 2013")]
    [InlineData("2012/13|2013/14", "2012 2013")]
    [InlineData("31/12/2012|31/12/2013", "2012 2013")]
    [InlineData("01/07/2012|01/07/2013", "2012 2013")]
    [InlineData("2012-S2|2013H1", "2012H2 2013H1")]
    [InlineData("2012Q4|2013-q1|Q2 2013|3Q13", "2012Q4 2013Q1 2013Q2 2013Q3")]
    [InlineData("2012.75|2013|2013.25", "2012Q4 2013Q1 2013Q2")]
    [InlineData("2012.4|2013.1|2013.2", "2012Q4 2013Q1 2013Q2")]
    [InlineData("2012-12-31|2013-03-31|2013-06-30", "2012Q4 2013Q1 2013Q2")]
    [InlineData("2012m12|2013M01|2013-2|March 2013|Apr-13", "2012-12 2013-01 2013-02 2013-03 2013-04")]
    [InlineData("201212|201301", "2012-12 2013-01")]
    [InlineData("2012.917|2013|2013.083", "2012-12 2013-01 2013-02")]
    [InlineData("2013.09|2013.1|2013.11", "2013-09 2013-10 2013-11")]
    [InlineData("12.2012|01.2013", "2012-12 2013-01")]
    [InlineData("Dez 2012|janv. 2013|febrero 2013|2013年3月", "2012-12 2013-01 2013-02 2013-03")]
    [InlineData("Dec-99|Jan-00", "1999-12 2000-01")]
    [InlineData("Dec-49|Jan-50", "1949-12 1950-01")]
    [InlineData("2013-05-31|2013-06-28|2013-07-31", "2013-05 2013-06 2013-07")]
    [InlineData("01/11/2012|01/12/2012|01/01/2013", "2012-11 2012-12 2013-01")]
    [InlineData("11/1/2012|12/1/2012|1/1/2013", "2012-11 2012-12 2013-01")]
    [InlineData("2015-W53|2016W01", "2015-W53 2016-W01")]
    [InlineData("201352|201401", "2013-W52 2014-W01")]
    [InlineData("12.01.13|13.01.13", "2013-01-12 2013-01-13")]
    [InlineData("1/12/2013|1/13/2013", "2013-01-12 2013-01-13")]
    [InlineData("20130131|20130201", "2013-01-31 2013-02-01")]
    [InlineData("05jan2013|Jan 6th, 2013|Monday, 7 January 2013", "2013-01-05 2013-01-06 2013-01-07")]
    [InlineData("2013-01-07/2013-01-13|2013-01-14/2013-01-20", "2013-01-07 2013-01-14")]
    [InlineData("2013-03-31T00:00:00+01:00|2013-04-01 00:00:00+02:00", "2013-03-31 2013-04-01")]
    [InlineData("2013-01-05 12:00 AM|2013-01-05T12:00:00.000Z", "2013-01-05T00:00:00 2013-01-05T12:00:00")]
    [InlineData("2013-01-04|2013-01-07|2013-01-08", "2013-01-04 2013-01-07 2013-01-08")]
    [InlineData("-1|0|1", "-1 0 1")]
    [InlineData("Week 9|Week 10", "9 10")]
    public void Periods_are_read_in_the_usual_spellings(string labels, string expected)
    {
        Panel panel = Files.Read(Column(labels));
        Assert.Equal((expected, ""), (panel.ShowPeriods(), panel.Codes()));
    }

    [Fact]
    public void Spreadsheet_day_numbers_that_step_by_months_are_months()
    {
        Panel panel = Files.Read(Column("42005|42036|42064|42095"));
        Assert.Equal(("2015-01 2015-02 2015-03 2015-04", "spreadsheet-dates"), (panel.ShowPeriods(), panel.Codes()));
    }

    [Theory]
    [InlineData("01/02/2013|01/03/2013|01/04/2013", "Give --date-format")]
    [InlineData("13/01/2013|01/14/2013", "line 3, column \"time\": \"01/14/2013\" is not written like")]
    [InlineData("2013Q3|2013Q4|2013", "line 4, column \"time\": \"2013\" is another kind of period")]
    [InlineData("2013-02-27|2013-02-28|2013-02-29", "line 4, column \"time\": expected a period")]
    [InlineData("2013Q3|2013Q4|2013Q5", "expected a period but found \"2013Q5\"")]
    public void Unclear_periods_are_refused(string labels, string message) =>
        Assert.Contains(message, Files.Error(Column(labels)));

    [Theory]
    [InlineData("dmy", "01/02/2013|01/03/2013", "2013-02 2013-03")]
    [InlineData("%m/%d/%Y", "01/02/2013|01/03/2013", "2013-01-02 2013-01-03")]
    [InlineData("dd/MM/yyyy HH:mm", "01/02/2013 00:00|01/03/2013 00:00", "2013-02 2013-03")]
    [InlineData("yy.mm.dd", "13.01.02|13.01.03", "2013-01-02 2013-01-03")]
    [InlineData("ddMMyyyy", "9012013|10012013", "2013-01-09 2013-01-10")]
    [InlineData("MM/yy", "12/12|01/13", "2012-12 2013-01")]
    public void The_date_format_settles_the_order(string format, string labels, string expected) =>
        Assert.Equal(expected, Files.Read(Column(labels), new() { DateFormat = format }).ShowPeriods());

    [Theory]
    [InlineData("2020-06|2020-07|2020-10|2020-11|2021-01", "lacks 3 periods: 2020-08 to 2020-09 and 2020-12.")]
    [InlineData("2013-01-07|2013-01-14|2013-01-28", "lacks 1 period: 2013-01-21.")]
    [InlineData("1990|1995|2005", "lacks 1 period: 2000.")]
    [InlineData("1990|1994|1997", "not evenly spaced")]
    public void Absent_periods_are_named(string labels, string message) =>
        Assert.Contains(message, Assert.Single(Files.Read(Column(labels)).Warnings).Message);

    [Theory]
    [InlineData("28/02/2013")]
    [InlineData("2013-02-28")]
    [InlineData("2013-02-01")]
    [InlineData("Feb 2013")]
    public void A_month_is_found_by_the_date_that_the_file_gives_it(string start) =>
        Assert.Equal(1, Files.Read(Column("31/01/2013|28/02/2013|31/03/2013")).FindPeriod(start, "--start"));

    private static string Column(string labels) =>
        "time;A\n" + string.Concat(labels.Split('|').Select((label, t) => $"{label};{t}.5\n"));
}
