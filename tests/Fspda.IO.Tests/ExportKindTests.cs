using System.Globalization;

namespace Fspda.IO.Tests;

/// <summary>Made-up files of the kinds that people download, from the text to the fit.</summary>
public class ExportKindTests
{
    private static readonly FitOptions Did = new() { Method = Method.Did };
    private static readonly string[] Shops = ["A", "B", "C", "D"];

    [Fact]
    public void Zero_fills_blanks_and_absent_periods_even_at_the_start()
    {
        static bool IsBlank(int unit, int year) => year == 2015 || (unit, year) is (0, 2003) or (0, 2019) or (2, 2000);
        string absent = string.Join('\n', Wide(Shops, IsBlank).Split('\n').Where(line => line[..4] != "2015"));
        FitResult fit = Fit(absent, Did with { Missing = MissingValues.Zero });
        Assert.Equal(Fit(Wide(Shops, IsBlank, "0"), Did).Effect.Average, fit.Effect.Average, 10);
        Assert.StartsWith("Took 7 missing values", Said(fit, "zero-values"));
        Assert.Null(Said(fit, "absent-periods"));
    }

    [Theory]
    [InlineData(2005)]
    [InlineData(2014)]
    public void The_treated_unit_is_filled_from_before_the_start_alone(int gap)
    {
        string text = Wide(Shops, (unit, year) => (unit, year) == (0, gap));
        FitOptions options = Did with { Missing = MissingValues.Interpolate };
        FitResult fit = Fit(text, options);
        FitResult raised = Fit(text.Replace("\n2015,", "\n2015,1"), options);
        Assert.Equal(fit.Effect.Average + (1000.0 / 5), raised.Effect.Average, 8);
        Assert.Contains($"{gap}", Said(fit, "interpolated-treated"));
        Assert.Contains("--missing interpolate", Refusal(text, Did));
    }

    [Theory]
    [InlineData(0, 2017, 2017, "--to 2016")]
    [InlineData(1, 2000, 2003, "--from 2004")]
    [InlineData(1, 2018, 2019, "--to 2017")]
    public void Advice_has_its_value_and_is_not_on_already(int who, int first, int last, string advice)
    {
        string text = Wide(Shops, (unit, year) => Math.Sign(unit) == who && year >= first && year <= last);
        string message = Refusal(text, Did with { Missing = MissingValues.Interpolate });
        Assert.Contains(advice, message);
        Assert.DoesNotContain("--missing interpolate", message);
    }

    [Theory]
    [InlineData(2007, "2015")]
    [InlineData(2015, "2016")]
    public void A_blank_period_is_skipped(int blank, string start)
    {
        string text = Wide(Shops, (_, year) => year == blank);
        FitResult fit = Fit(text, Did);
        Assert.Equal(Fit(text.Replace($"{blank},,,,\n", ""), Did, start: start).Effect.Average, fit.Effect.Average, 10);
        Assert.Contains($"{blank}", Said(fit, "blank-periods"));
        StaggeredResult both = Pda.Staggered(Files.Read(text), [new("A", "2015"), new("B", "2017")], Did);
        Assert.Single(both.Warnings, warning => warning.Code == "blank-periods");
    }

    [Theory]
    [InlineData(Transform.None, true)]
    [InlineData(Transform.Log, false)]
    public void A_poor_fit_advises_logarithms_only_where_they_are_off(Transform transform, bool advises)
    {
        string said = Said(Fit(Wide(Shops), Did with { Transform = transform }), "poor-fit");
        Assert.Equal(advises, said.Contains("--transform log", StringComparison.Ordinal));
    }

    [Fact]
    public void Absent_periods_are_counted_inside_the_window()
    {
        string text = Wide(Shops, (_, year) => year == 2007).Replace("2007,,,,\n", "").Replace("\n2000,", "\n1990,");
        Assert.Contains("lacks 1 period: 2007.", Said(Fit(text, Did with { From = "2001" }), "absent-periods"));
        Assert.Null(Said(Fit(text, Did with { From = "2008" }), "absent-periods"));
    }

    [Theory]
    [InlineData("DE|FR|IT|EU27_2020", true)]
    [InlineData("DE|FR|IT|EA", true)]
    [InlineData("Chad|Peru|Fiji|EU-27", true)]
    [InlineData("Italy|Spain|Malta|EU", true)]
    [InlineData("EU-10|EU-11|EU-12|EU-15", false)]
    [InlineData("DE.X.A|FR.X.A|IT.X.A|EA20.X.A", true)]
    [InlineData("gdp_DEU|gdp_FRA|gdp_ITA|gdp_WLD", true)]
    [InlineData("DEU|FRA|ITA|HIC", true)]
    [InlineData("DEU|FRA|ITA|OWID_WRL", true)]
    [InlineData("Chad|Peru|Fiji|European Union - 27 countries (from 2020)", true)]
    [InlineData("Chad|Peru|Fiji|Lower-middle-income countries", true)]
    [InlineData("Chad|Peru|Fiji|Latin America & Caribbean", true)]
    [InlineData("Chad|Peru|Fiji|South-East Asia (WHO)", true)]
    [InlineData("South Korea|South Africa|Central African Republic|American Samoa", false)]
    [InlineData("DEU|FRA|NAM|OWID_KOS", false)]
    [InlineData("IBM|SAS|EA|HIC", false)]
    [InlineData("EU10|EU11|EU12|EU15", false)]
    [InlineData("Europe|Asia|Africa|Oceania", false)]
    [InlineData("Europe/Spain|Europe/Italy|Asia/Japan|Asia/Laos", false)]
    public void Official_aggregates_are_totals(string names, bool warns)
    {
        string[] units = names.Split('|');
        string said = Said(Fit(Wide(units), Did, units[0]), "total-as-control");
        Assert.Equal(warns, said is not null);
        Assert.True(!warns || said.EndsWith($"--exclude {units[3]}.", StringComparison.Ordinal), said);
    }

    [Theory]
    [InlineData("gdp_AA|gdp_BB|gdp_pc_AA|gdp_pc_BB", "gdp_BB")]
    [InlineData("North sales|North visits|South sales|South visits", "South sales")]
    [InlineData("AA.XQ.A|AA.ZZT.A|BB.XQ.A|BB.ZZT.A|CC.XQ.A|CC.ZZT.A", "BB.XQ.A|CC.XQ.A")]
    [InlineData("North_1|North_2|South_1|South_2")]
    [InlineData("North Dakota|South Dakota|North Carolina|South Carolina")]
    public void Columns_of_several_indicators_are_noticed(string names, string controls = null)
    {
        string[] units = names.Split('|');
        string said = Said(Fit(Wide(units), Did, units[0]), "mixed-series");
        Assert.Equal(controls?.Replace('|', ' '), said?.Split("--controls ")[1][..^1]);
        Assert.Null(Said(Fit(Wide(units), Did with { Controls = controls?.Split('|') }, units[0]), "mixed-series"));
    }

    [Theory]
    [InlineData("code,2001,2002 / AA.GDP.A,1,2 / AA.POP.A,3,4 / BB.GDP.A,5,6 / BB.POP.A,7,8")]
    [InlineData("id,Indicator,2001,2002 / a,GDP,1,2 / b,POP,3,4 / c,GDP,5,6 / d,POP,7,8")]
    public void The_outcome_picks_one_of_several_indicators_in_rows(string text)
    {
        Assert.Contains("--outcome GDP", Assert.Single(Files.Read(text).Warnings).Describe(Files.AsFlag));
        Panel picked = Files.Read(text, new() { Outcome = "GDP" });
        Assert.Equal([1, 5], picked.Units.Select(unit => picked[unit][0]));
        Assert.Empty(picked.Warnings);
    }

    [Theory]
    [InlineData("CHF 1'234.50", 1234.5)]
    [InlineData("-12.5 USD", -12.5)]
    [InlineData("USD-12.5", -12.5)]
    [InlineData("(EUR 7)", -7)]
    [InlineData("12,50 zł", 12.5)]
    [InlineData("1 200,- Kč", 1200)]
    [InlineData("Rs. 1,23,456", 123456)]
    [InlineData("Rs.100", 100)]
    [InlineData("Rs. 100/-", 100)]
    [InlineData("CHF753", 753)]
    [InlineData("R 12.5", 12.5)]
    [InlineData("12,5 kr.", 12.5)]
    [InlineData("1 200Ft", 1200)]
    [InlineData("$.5", 0.5)]
    [InlineData("--", double.NaN)]
    [InlineData("<1", 0.5)]
    public void Amounts_are_read(string cell, double value)
    {
        Panel panel = Files.Read($"year;A\n2001;3\n2002;{cell}\n2003;4");
        Assert.Equal(value, panel["A"][1]);
        Assert.Equal(cell == "<1" ? "below-one" : "", panel.Codes());
    }

    [Theory]
    [InlineData("12O5")]
    [InlineData("12 kg")]
    [InlineData("12k")]
    [InlineData("R12")]
    [InlineData("USD")]
    [InlineData("USD 5 EUR")]
    [InlineData("<5")]
    public void Other_text_is_no_amount(string cell) =>
        Assert.Contains("expected a number", Files.Error($"year;A\n2001;3\n2002;{cell}\n2003;4"));

    [Fact]
    public void A_column_of_several_currencies_is_noticed()
    {
        Assert.Equal("mixed-currencies", Files.Read("year,A / 2001,USD 3 / 2002,4 €").Codes());
        Assert.Empty(Files.Read("year,A,B / 2001,USD 3,4 € / 2002,USD 4,5 €").Warnings);
    }

    [Theory]
    [InlineData("2011W51|2011W52|2012W00|2012W01", "1 2 3 4")]
    [InlineData("2011-52|2012-00|2012-01|2012-03", "1 2 3 5")]
    [InlineData("2023W52|2023W53|2024W01", "1 2 3")]
    [InlineData("2023-12|2023-13|2023-14", "2023-W12 2023-W13 2023-W14")]
    [InlineData("2023-01-01 - 2023-01-07|2023-01-08 to 2023-01-14", "2023-01-01 2023-01-08")]
    [InlineData("Dec 25 – Jan 1, 2023|Jan 2 - 8, 2023", "2022-12-25 2023-01-02")]
    [InlineData("1-7 Jan 2023|8 January 2023—14 January 2023", "2023-01-01 2023-01-08")]
    [InlineData("02.01.-08.01.2023|09.01.2023-15.01.2023", "2023-01-02 2023-01-09")]
    [InlineData("1/1/2023 - 1/7/2023|1/8/2023 - 1/14/2023", "2023-01-01 2023-01-08")]
    [InlineData("Week of Jan 1, 2023|Week of Jan 8, 2023", "2023-01-01 2023-01-08")]
    [InlineData("20230101-20230107|20230108-20230114", "2023-01-01 2023-01-08")]
    public void Weeks_are_read_in_every_layout(string labels, string periods)
    {
        string[] weeks = labels.Split('|');
        string Rows(string unit) => string.Concat(weeks.Select((week, t) => $"\n{unit}{week};{(t * t) + 0.5}"));
        Assert.Equal(periods, Files.Read("when;A" + Rows("")).ShowPeriods());
        Assert.Equal(periods, Files.Read("unit;time;y" + Rows("A;") + Rows("B;"), Files.Long).ShowPeriods());
        string cells = string.Concat(weeks.Select(_ => ";1.5"));
        Assert.Equal(periods, Files.Read($"shop;{string.Join(';', weeks)}\nA{cells}\nB{cells}").ShowPeriods());
    }

    [Theory]
    [InlineData("2012W{0:00}", 0, "2012W07", 7)]
    [InlineData("2012W{0:00}", 0, "2012-w7", 7)]
    [InlineData("2023-{0:00}", 1, "2023-13", 12)]
    [InlineData("2023-{0:00}", 1, "2023-9", 8)]
    public void A_week_is_found_by_its_label(string format, int first, string start, int before)
    {
        IEnumerable<string> lines = Wide(Shops).Split('\n').Select((line, i) =>
            (i == 0 ? "week" : string.Format(CultureInfo.InvariantCulture, format, first + i - 1)) + line[4..]);
        Assert.Equal(before, Fit(string.Join('\n', lines), Did, start: start).Data.PrePeriods);
    }

    [Fact]
    public void A_numbered_week_without_rows_can_be_the_start_under_zero()
    {
        IEnumerable<string> lines = Wide(Shops).Split('\n')
            .Select((line, i) => (i == 0 ? "week" : $"2012W{i - 1:00}") + line[4..]).Where((_, i) => i != 16);
        FitResult fit = Fit(string.Join('\n', lines), Did with { Missing = MissingValues.Zero }, start: "2012W15");
        Assert.Equal(15, fit.Data.PrePeriods);
    }

    [Fact]
    public void A_value_below_one_is_noticed_only_inside_the_window()
    {
        string text = Wide(Shops, (unit, year) => (unit, year) == (1, 2001), "<1");
        Assert.NotNull(Said(Fit(text, Did), "below-one"));
        Assert.Null(Said(Fit(text, Did with { From = "2002" }), "below-one"));
    }

    private static string Wide(string[] units, Func<int, int, bool> isBlank = null, string blank = "")
    {
        var random = new Random(1);
        string Cell(int unit, int year) =>
            random.Next(100, 200) is int value && isBlank?.Invoke(unit, year) == true ? blank : $"{value}";
        IEnumerable<string> lines = Enumerable.Range(2000, 20)
            .Select(year => $"{year},{string.Join(',', units.Select((_, unit) => Cell(unit, year)))}");
        return string.Join('\n', lines.Prepend($"year,{string.Join(',', units)}"));
    }

    private static FitResult Fit(string text, FitOptions options, string treated = "A", string start = "2015") =>
        Pda.Fit(Files.Read(text), new Intervention(treated, start), options);

    private static string Refusal(string text, FitOptions options) =>
        Assert.Throws<PanelException>(() => Fit(text, options)).Describe(Files.AsFlag);

    private static string Said(FitResult fit, string code) =>
        fit.Warnings.FirstOrDefault(warning => warning.Code == code)?.Describe(Files.AsFlag);
}
