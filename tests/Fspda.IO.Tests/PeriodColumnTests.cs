using System.Globalization;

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
        Assert.Equal(1, Files.Read(Column("31/01/2013|28/02/2013|31/03/2013")).FindPeriod(start, "start"));

    [Theory]
    [InlineData("dd-MMM", 7, 52)]
    [InlineData("dd-MMM", -7, 30)]
    [InlineData("d MMM", 14, 40)]
    [InlineData("MMM-dd", 1, 28)]
    [InlineData("MMM dd", 1, 366)]
    [InlineData("dd.MM", 7, 20)]
    public void Days_without_a_year_are_refused(string pattern, int step, int count) => Assert.Contains(
        "line 2, column \"time\": the dates have no year",
        Files.Error(Column(Dates(pattern, count, (first, t) => first.AddDays(t * step)))));

    [Fact]
    public void Days_without_a_year_are_refused_in_any_order() => Assert.Contains(
        "have no year", Files.Error(Column(Dates("dd-MMM", 50, (first, t) => first.AddDays(t * 7 % 50 * 7)))));

    [Theory]
    [InlineData("MMM-yy", 1, 40, "2004-01", "2007-04")]
    [InlineData("MMM-yy", 1, 336, "2004-01", "2031-12")]
    [InlineData("yy-MMM", 3, 40, "2004Q1", "2013Q4")]
    public void Months_with_a_two_digit_year_are_not_days(string pattern, int step, int count, string from, string to)
    {
        Panel panel = Files.Read(Column(Dates(pattern, count, (first, t) => first.AddMonths(t * step))));
        Assert.Equal((from, to), (panel.Periods[0].ToString(), panel.Periods[^1].ToString()));
    }

    [Theory]
    [InlineData("Jan-01|Jan-02|Jan-03", "my")]
    [InlineData("01-Jan|02-Jan|03-Jan", "ym")]
    public void Years_that_look_like_days_are_read_with_the_format_that_the_error_names(string labels, string format)
    {
        Assert.EndsWith($"--date-format {format}.", Files.Error(Column(labels)));
        Assert.Equal("2001 2002 2003", Files.Read(Column(labels), new() { DateFormat = format }).ShowPeriods());
    }

    [Theory]
    [InlineData("Week 50|Week 51|Week 52|Week 1|Week 2|Week 3", "\"Week 1\" after \"Week 52\"")]
    [InlineData("8|9|10|11|12|1", "\"1\" after \"12\"")]
    [InlineData("3|2|1|52|51|50", "\"52\" after \"1\"")]
    public void Numbers_that_start_again_are_refused_in_every_layout(string labels, string turn)
    {
        string message = "the period numbers start again, with " + turn;
        string rows = string.Concat(labels.Split('|').Select(label => $" / a,{label},1 / b,{label},2"));
        string across = $"unit|{labels} / a|1|2|3|4|5|6 / b|1|2|3|4|5|6";
        Assert.Contains(message, Files.Error(Column(labels)));
        Assert.Contains(message, Files.Error("unit,time,y" + rows, Files.Long));
        Assert.Contains(message, Files.Error(across, new() { Layout = Layout.UnitsInRows }));
    }

    [Theory]
    [InlineData("6|5|4|3|2|1")]
    [InlineData("4|1|6|3|5|2")]
    [InlineData("1|5|6|2|3|4")]
    public void Shuffled_numbers_are_sorted(string labels) =>
        Assert.Equal("1 2 3 4 5 6", Files.Read(Column(labels)).ShowPeriods());

    [Fact]
    public void A_first_unit_that_enters_late_is_no_restart() => Assert.Equal(
        "1 2 3 4 5 6",
        Files.Read("unit,time,y / a,4,1 / a,5,1 / a,6,1 / b,1,1 / b,2,1 / b,3,1 / b,4,1", Files.Long).ShowPeriods());

    private static string Dates(string pattern, int count, Func<DateTime, int, DateTime> date) => string.Join(
        '|',
        Enumerable.Range(0, count)
            .Select(t => date(new DateTime(2004, 1, 1), t).ToString(pattern, CultureInfo.InvariantCulture)));

    private static string Column(string labels) =>
        "time;A\n" + string.Concat(labels.Split('|').Select((label, t) => $"{label};{t}.5\n"));
}
