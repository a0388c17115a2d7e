namespace Fspda.Tests.Panels;

public class PeriodLookupTests
{
    [Theory]
    [InlineData(Frequency.Year, "2014", "2014")]
    [InlineData(Frequency.Year, "2014-01-01", "2014")]
    [InlineData(Frequency.Quarter, "q3 2013", "2013Q3")]
    [InlineData(Frequency.Quarter, "2013.5", "2013Q3")]
    [InlineData(Frequency.Quarter, "Jul 2013", "2013Q3")]
    [InlineData(Frequency.Month, "2013m3", "2013-03")]
    [InlineData(Frequency.Month, "201303", "2013-03")]
    [InlineData(Frequency.Month, "Mar-13", "2013-03")]
    [InlineData(Frequency.Month, "01/03/2013", "2013-03")]
    [InlineData(Frequency.Month, "3/1/2013", "2013-03")]
    [InlineData(Frequency.Month, "2014", "2014-01")]
    [InlineData(Frequency.Week, "2013w5", "2013-W05")]
    [InlineData(Frequency.Week, "2013-01-28", "2013-W05")]
    [InlineData(Frequency.Day, "20130115", "2013-01-15")]
    [InlineData(Frequency.Day, "15 January 2013", "2013-01-15")]
    [InlineData(Frequency.Day, "2013-W02", "2013-01-07")]
    public void A_period_is_found_in_any_spelling(Frequency frequency, string text, string expected)
    {
        Panel panel = From2013(frequency);
        Assert.Equal(expected, panel.Periods[panel.FindPeriod(text, "start")].ToString());
    }

    [Theory]
    [InlineData(Frequency.Month, "2013-03-15", "2013-03. Did you mean Start = \"2013-03\" or Start = \"2013-04\"?")]
    [InlineData(Frequency.Year, "2014Q3", "falls inside 2014. Did you mean Start = 2014 or Start = 2015?")]
    [InlineData(Frequency.Month, "2031-01", "is outside the panel, which runs from 2013-01 to 2016-04")]
    [InlineData(Frequency.Month, "soon", "is not a period of this panel")]
    [InlineData(Frequency.Month, "25", "is not a period of this panel")]
    [InlineData(Frequency.Day, "2013", "covers 2013-01-01 to 2013-02-09. Give the first treated period")]
    [InlineData(Frequency.Day, "2013-02", "covers 2013-02-01 to 2013-02-09")]
    [InlineData(Frequency.Week, "2013Q2", "covers 2013-W14 to 2013-W26")]
    [InlineData(Frequency.Day, "01/02/2013", "could be 2013-02-01 or 2013-01-02")]
    public void A_period_that_is_in_doubt_is_not_guessed(Frequency frequency, string text, string message) =>
        Assert.Contains(message, Error(() => From2013(frequency).FindPeriod(text, "start")));

    [Fact]
    public void Weekly_dates_are_found_by_their_week_but_not_by_a_day_between_them()
    {
        Panel panel = From2013(Frequency.Day, step: 7);
        Assert.Equal(1, panel.FindPeriod("2013-W02", "start"));
        Assert.Equal(
            "Start \"2013-01-10\" is not a period of the panel. "
            + "Did you mean Start = \"2013-01-08\" or Start = \"2013-01-15\"?",
            Error(() => panel.FindPeriod("2013-01-10", "start")));
    }

    [Theory]
    [InlineData(null, null, 0, 39)]
    [InlineData("2014", "2014", 12, 23)]
    [InlineData("1990", "2099Q1", 0, 39)]
    [InlineData("2013Q2", "2013-05-15", 3, 4)]
    public void A_window_covers_whatever_its_bounds_overlap(string? from, string? to, int first, int last) =>
        Assert.Equal((first, last), From2013(Frequency.Month).FindWindow(from, to));

    [Theory]
    [InlineData("2015", "2014")]
    [InlineData("2020", null)]
    [InlineData(null, "2012")]
    public void An_empty_window_is_refused(string? from, string? to) =>
        Assert.StartsWith("no period is left", Error(() => From2013(Frequency.Month).FindWindow(from, to)));

    [Fact]
    public void Plain_numbers_are_found_by_value()
    {
        var panel = new Panel(["a"], [Period.FromNumber(-1), Period.FromNumber(2), Period.FromNumber(4)], [[1, 2, 3]]);
        Assert.Equal(1, panel.FindPeriod("2.0", "start"));
        Assert.Equal((1, 1), panel.FindWindow("0", "3"));
    }

    private static string Error(Action find) => Assert.Throws<PanelException>(find).Message;

    private static Panel From2013(Frequency frequency, int step = 1)
    {
        double first = Period.FromDate(new DateTime(2013, 1, 1), frequency).Ordinal;
        Period[] periods = [.. Enumerable.Range(0, 40).Select(t => new Period(frequency, first + (t * step)))];
        return new Panel(["a"], periods, [new double[40]]);
    }
}
