using System.Globalization;
using System.Text;
using static Fspda.IO.Tests.Files;

namespace Fspda.IO.Tests;

public class ShapingTests
{
    private static readonly ReadOptions Sum = Long with { Aggregate = Aggregate.Sum };

    [Theory]
    [InlineData("month", "12", "1", "2019-12 2020-01")]
    [InlineData("month", "12.0", "1.0", "2019-12 2020-01")]
    [InlineData("Monat", "December", "January", "2019-12 2020-01")]
    [InlineData("period", "M12", "M01", "2019-12 2020-01")]
    [InlineData("period", "12", "1", "2019-12 2020-01")]
    [InlineData("qtr", "4", "1", "2019Q4 2020Q1")]
    [InlineData("part", "Q4", "Q1", "2019Q4 2020Q1")]
    [InlineData("week", "52", "1", "2019-W52 2020-W01")]
    [InlineData("semester", "2", "1", "2019H2 2020H1")]
    public void A_year_joins_its_part_in_either_order(string name, string first, string second, string periods)
    {
        string text =
            $"unit,year,{name},y / A,2019,{first},1 / A,2020,{second},2 / B,2020,{second},4 / B,2019,{first},3";
        ReadOptions options = Long with { Time = "year", TimeParts = [name] };
        Assert.Equal($"{periods} | A: 1 2 | B: 3 4", Read(text, options).Show());
        Assert.Equal(periods, Read(text, Long with { Time = name, TimeParts = ["year"] }).ShowPeriods());
    }

    [Fact]
    public void Three_columns_make_a_date_also_in_a_wide_file() => Assert.Equal(
        "2020-02-28 2020-02-29 | A: 1 2 | B: 5 7",
        Read(
            "day,month,year,A,B / 28,2,2020,1,5 / 29,2,2020,2,7",
            new() { Time = "day", TimeParts = ["month", "year"] }).Show());

    [Theory]
    [InlineData("unit,year,p,y / A,2019,1,1 / A,2019,2,2", "it is not clear how")]
    [InlineData("unit,year,p,y / A,2019,M12,1 / A,2019,M13,2", "line 3")]
    [InlineData("unit,year,p,y / A,2019,M11,1 / A,2019,,2 / A,2019,M12,1", "line 3")]
    public void Parts_that_make_no_period_are_refused(string text, string expected) =>
        Assert.Contains(expected, Error(text, Long with { Time = "year", TimeParts = ["p"] }));

    [Fact]
    public void Filters_need_all_columns_and_any_value_of_each()
    {
        const string Text = "unit,time,sex,age,y / A,1,F,1.0,1 / A,1,M,1.0,x / B,1,f,1.0,2 / C,1,F,1.0,3 / A,1,F,01,9";
        ReadOptions options =
            Long with { Where = [new("SEX", "F"), new("unit", "A"), new("age", "1"), new("unit", "B")] };
        Assert.Equal("1 | A: 1 | B: 2", Read(Text, options).Show());
        Assert.Contains("\"F\"", Error(Text, Long with { Where = [new("sex", "W")] }));
        Assert.Contains(
            "no row matches in all", Error(Text, Long with { Where = [new("sex", "M"), new("unit", "B")] }));
    }

    [Fact]
    public void A_filter_reaches_every_layout_and_hides_no_slipped_row()
    {
        ReadOptions options = new() { Where = [new("kind", "x")] };
        Assert.Equal(
            "2001 2002 | A: 1 5 | B: 2 6",
            Read("year,kind,A,B / 2001,x,1,2 / 2001,z,3,4 / 2002,x,5,6 / 2002,z,7,8", options).Show());
        Assert.Equal(
            "2001 2002 | A: 1 2 | B: 5 6",
            Read("kind,geo\\TIME_PERIOD\t2001\t2002 / x,A\t1 p\t2 / z,A\t3\t4 / x,B\t5\t6", options).Show());
        Assert.Contains(
            "line 3: expected 4 cells",
            Error("unit,kind,time,y / A,x,1,1 / B,b,x,1,2 / C,x,1,3", Long with { Where = options.Where }));
    }

    [Theory]
    [InlineData(Aggregate.Sum, "1 2 | A: 4 5 | B: NaN 7")]
    [InlineData(Aggregate.Mean, "1 2 | A: 2 5 | B: NaN 7")]
    [InlineData(Aggregate.Count, "1 2 | A: 2 1 | B: 0 1")]
    public void Rows_combine_alike_in_every_layout(Aggregate how, string expected)
    {
        const string Text = "unit,time,y / A,1,1 / A,2,5 / B,2,7 / A,1,3";
        ReadOptions options = new() { Aggregate = how };
        Assert.Equal(expected, Read(Text, Long with { Aggregate = how }).Show());
        Assert.Equal(expected, Read("t,A,B / 1,1, / 1,3, / 2,5,7", options).Show());
        Assert.Equal(
            expected, Read("unit,1,2 / A,1,5 / B,,7 / A,3,", options with { Layout = Layout.UnitsInRows }).Show());
    }

    [Fact]
    public void Counting_needs_no_outcome_and_takes_one_of_text()
    {
        const string Text = "id,unit,time / x1,A,1 / x2,A,1 / ,A,2 / x4,B,2";
        ReadOptions count = Long with { Aggregate = Aggregate.Count, Outcome = null };
        Assert.Equal("1 2 | A: 2 1 | B: 0 1", Read(Text, count).Show());
        Assert.Equal("1 2 | A: 2 0 | B: 0 1", Read(Text, count with { Outcome = "id" }).Show());
    }

    [Fact]
    public void Combining_hides_no_fault_in_a_later_row()
    {
        Assert.Contains("line 3, column \"y\"", Error("unit,time,y / A,1,1 / A,1,oops / A,2,1", Sum));
        Assert.Contains("line 3: expected 3", Error("unit,time,y / A,1,1 / A,1,1,5 / A,2,1", Sum));
        Assert.Contains("three decimals", Error("unit,time,y / A,1,1.234 / A,1,877 / A,2,1", Sum));
        Assert.Contains("too large", Error("unit,time,y / A,1,1e308 / A,1,1e308", Sum));
        Assert.Equal("1 | A: 2.734", Read("unit;time;y / A;1;1,234 / A;1;1,5", Sum).Show());
        Assert.Equal("incomplete-sums unnamed-rows", Read("unit,time,y / A,1,1 / A,1,NA / ,1,2 / B,1,2", Sum).Codes());
    }

    [Fact]
    public void Further_columns_take_the_mean()
    {
        Panel panel =
            Read("unit,time,y,on / A,1,1,yes / A,1,1,yes / A,1,1,no / A,1,1,1", Sum with { Variables = ["on"] });
        Assert.Equal(0.75, panel.Columns[0].Values[0]);
    }

    [Theory]
    [InlineData("2020-12-30", 20, Frequency.Week, "2021-W01 2021-W02 | A: 7 7", "part-period")]
    [InlineData("2020-12-28", 14, Frequency.Week, "2020-W53 2021-W01 | A: 7 7", "")]
    [InlineData("2020-01-01", 61, Frequency.Month, "2020-01 2020-02 | A: 31 29", "part-period")]
    [InlineData("2019-12-31", 367, Frequency.Year, "2020 | A: 366", "part-period")]
    public void A_part_period_is_left_out(string from, int days, Frequency per, string expected, string codes)
    {
        DateTime first = DateTime.Parse(from, null);
        Panel panel = Read(Rows(Enumerable.Range(0, days).Select(day => first.AddDays(day))), Sum with { Per = per });
        Assert.Equal((expected, codes), (panel.Show(), panel.Codes()));
    }

    [Fact]
    public void Working_days_fill_their_weeks()
    {
        IEnumerable<DateTime> days = Enumerable.Range(0, 21).Where(day => day % 7 < 5)
            .Select(day => new DateTime(2024, 1, 1).AddDays(day));
        Assert.Equal(
            "2024-W01 2024-W02 2024-W03 | A: 5 5 5", Read(Rows(days), Sum with { Per = Frequency.Week }).Show());
    }

    [Theory]
    [InlineData("yyyy-MM-dd HH:mm:ss")]
    [InlineData("yyyy-MM-ddTHH:mm:ss.fff+02:00")]
    [InlineData("M/d/yyyy, h:mm tt")]
    public void A_day_cut_short_is_seen_and_whole_days_are_kept(string format)
    {
        int lost = 0;
        for (int seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            DateTime[] orders = [.. Enumerable.Range(0, 1200).Select(_ =>
                new DateTime(2024, 1, 1 + random.Next(30)).AddHours(8 + (12 * random.NextDouble())))];
            ReadOptions daily = Sum with { Per = Frequency.Day };
            lost += 30 - Read(Rows(orders, format), daily).Periods.Count;
            Panel cut = Read(Rows(orders.Where(order => order < new DateTime(2024, 1, 30, 14, 0, 0)), format), daily);
            Assert.Equal("2024-01-29", cut.Periods[^1].ToString());
        }

        Assert.InRange(lost, 0, 1);
    }

    [Fact]
    public void A_period_that_the_file_cannot_give_is_refused()
    {
        Assert.Contains("longer than a week", Error("unit,time,y / A,2020-01,1", Sum with { Per = Frequency.Week }));
        Assert.Contains("plain numbers", Error("unit,time,y / A,1,1", Sum with { Per = Frequency.Week }));
        Assert.Contains("no whole year", Error("unit,time,y / A,2020-03,1", Sum with { Per = Frequency.Year }));
        Assert.Throws<OptionException>(() => Read("unit,time,y / A,1,1", Long with { Per = Frequency.Week }));
    }

    [Fact]
    public void Many_chunks_sum_exactly_on_any_threads_within_the_panels_limit()
    {
        var random = new Random(1);
        var text = new StringBuilder("unit,time,kind,y\n");
        double[] sums = new double[5 * 28];
        for (int row = 0; row < 200_000; row++)
        {
            (int unit, int day, double amount) = (row < 5 ? row : random.Next(5), random.Next(28), random.NextDouble());
            bool isKept = row < 5 || random.Next(3) > 0;
            sums[(28 * unit) + day] += isKept ? amount : 0;
            DateTime stamp = new DateTime(2024, 1, 1 + day).AddSeconds(random.Next(86_400));
            text.Append(FormattableString.Invariant($"u{unit},{stamp:s},{(isKept ? "sale" : "refund")},{amount}\n"));
        }

        ReadOptions options = Sum with
        {
            Per = Frequency.Day,
            Where = [new("kind", "sale")],
            Limits = new() { Cells = 200 },
        };
        Assert.Equal(sums, Read(text.ToString(), options).Values.ToArray());
        Assert.Equal(sums, Read(text.ToString(), options with { Threads = 1 }).Values.ToArray());
    }

    private static string Rows(IEnumerable<DateTime> stamps, string format = "yyyy-MM-dd") => "unit,time,y\n"
        + string.Concat(stamps.Select(at => $"A,\"{at.ToString(format, CultureInfo.InvariantCulture)}\",1\n"));
}
