namespace Fspda.IO.Tests;

/// <summary>Periods that are easily misread. The R files are those that samples/r/make-calendars.R wrote.</summary>
public class CalendarTests
{
    private const string Days = "2024-03-30 2024-03-31 2024-04-01";
    private const string Hours = "2023-10-28T23:00:00 2023-10-29T00:00:00 2023-10-29T01:00:00";
    private const string Autumn =
        "time,a / 2023-10-29 01:00+02:00,1 / 2023-10-29 02:00+02:00,2 / 2023-10-29 02:00+01:00,3";

    [Theory]
    [InlineData("xts_index", Days, "")]
    [InlineData("xts_tokyo", Days, "")]
    [InlineData("xts_old", Days, "")]
    [InlineData("xts_months", "2024-01 2024-02 2024-03", "")]
    [InlineData("london", Days, "local-midnights")]
    [InlineData("auckland", Days, "local-midnights")]
    [InlineData("chicago", Days, "local-midnights")]
    [InlineData("fields", Days, "")]
    [InlineData("autumn", Hours, "utc-times")]
    [InlineData("autumn_fields", Hours, "utc-times")]
    [InlineData("spring", "2024-03-31T01:00:00 2024-03-31T03:00:00 2024-03-31T04:00:00", "")]
    [InlineData("quarters", "2019Q4 2020Q1 2020Q2", "")]
    [InlineData("fiscal", "2020Q3 2020Q4 2021Q1", "")]
    [InlineData("weeks", "2020-W52 2020-W53 2021-W01", "")]
    [InlineData("sundays", "2023-W52 2024-W01 2024-W02", "")]
    public void The_dates_of_R_keep_their_meaning(string table, string periods, string warnings)
    {
        Panel panel = Files.Read(Sample("r/calendars.rda"), new() { Sheet = table });
        Assert.Equal(($"{periods} | a: 1 2 3 | b: 4 5 6", warnings), (panel.Show(), panel.Codes()));
    }

    [Theory]
    [InlineData("r/foreign.dta")]
    [InlineData("r/foreign-6.dta")]
    public void The_stata_files_of_foreign_have_labels_and_gaps(string file) =>
        Assert.Equal("2001 2002 2003 | a: 1 NaN 3 | b: 4 5 6", Files.Read(Sample(file), Files.Long).Show());

    [Fact]
    public void Codes_that_share_a_label_stay_apart_if_both_are_used()
    {
        Panel panel = Files.Read(Sample("r/calendars.rda"), Files.Long with { Sheet = "labelled" });
        Assert.Equal(["Ash (1)", "Ash (2)", "Elm"], panel.Units);
        Assert.Equal("ambiguous-name", Assert.Throws<PanelException>(() => panel["ash"].Length).Code);
    }

    [Theory]
    [InlineData("201452 201453 201501", "1 2 3")]
    [InlineData("201453 201501 201502", "1 2 3")]
    [InlineData("201152.0 201200.0 201201.0 201151.0", "1 2 3 4")]
    [InlineData("201552 201553 201601", "2015-W52 2015-W53 2016-W01")]
    [InlineData("201411 201412 201501", "2014-11 2014-12 2015-01")]
    public void Weeks_in_digits_have_no_gap_at_the_new_year(string labels, string periods)
    {
        Panel panel = Files.Read($"week,a\n{labels.Replace(" ", ",1\n")},1");
        Assert.Equal(periods, panel.ShowPeriods());
        Assert.DoesNotContain("absent-periods", panel.Codes());
    }

    [Theory]
    [InlineData("year,a / 2020,1 / 2021*,2 / 2022 (A),3 / 2023 [est.],4", "2020 2021 2022 2023")]
    [InlineData("state,2020,2021 (r),2022 (p) / a,1.5,2.5,3.5 / b,2.5,1.5,7.5", "2020 2021 2022")]
    [InlineData("year,a / 2020A,1 / 2021 r,2 / 2022p,3 / 2023 [note 2],4", "2020 2021 2022 2023")]
    [InlineData("year,a / 2020/21,1 / 2021/22 (p),2", "2020 2021")]
    [InlineData("time,a / 2020Q4,1 / 2021Q1 (p),2", "2020Q4 2021Q1")]
    public void A_note_after_a_period_is_dropped(string text, string periods) =>
        Assert.Equal(periods, Files.Read(text).ShowPeriods());

    [Theory]
    [InlineData("Q1")]
    [InlineData("II")]
    [InlineData("Jan-Jun")]
    public void A_part_of_the_year_is_no_note(string part) =>
        Assert.Contains("expected a period", Files.Error($"year,a / 2020,1 / 2021,2 / 2022 ({part}),3"));

    [Theory]
    [InlineData("2023-10-29T02:00+02:00", 1)]
    [InlineData("2023-10-29T02:00+0100", 2)]
    [InlineData("2023-10-28 20:00-05", 2)]
    [InlineData("2023-10-29T00:00:00", 1)]
    public void A_repeated_hour_is_told_apart_by_its_offset(string start, int index)
    {
        Panel panel = Files.Read(Autumn);
        Assert.Equal((Hours, "utc-times"), (panel.ShowPeriods(), panel.Codes()));
        Assert.Equal(index, panel.FindPeriod(start, "start"));
    }

    [Fact]
    public void Units_in_several_zones_keep_their_own_clocks()
    {
        Panel panel = Files.Read(
            "unit,time,y / a,2024-01-01T08:00+01:00,1 / a,2024-01-01T09:00+01:00,2 / "
            + "b,2024-01-01T08:00-05:00,3 / b,2024-01-01T09:00-05:00,4",
            Files.Long);
        Assert.Equal("2024-01-01T08:00:00 2024-01-01T09:00:00 | a: 1 2 | b: 3 4", panel.Show());
    }

    private static byte[] Sample(string name) => File.ReadAllBytes(TestFiles.Sample(name));
}
