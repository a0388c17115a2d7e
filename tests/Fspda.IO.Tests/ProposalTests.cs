namespace Fspda.IO.Tests;

public class ProposalTests
{
    private static readonly string[] Places = ["AA", "BB", "CC"];

    [Theory]
    [InlineData("unit,time,sex,y / a,1,F,1 / a,1,T,3 / a,2,F,2 / a,2,T,4", "--where sex=T")]
    [InlineData("unit,time,measure,y / a,1,GDP,1 / a,1,POP,3 / a,2,GDP,2 / a,2,POP,4", "--where measure=GDP")]
    [InlineData("unit,time,tea,y / a,1,hot,1 / a,1,iced,3 / a,2,hot,2 / a,2,iced,4", "--where tea=hot --aggregate sum")]
    [InlineData("unit,time,s,e,y / a,1,F,Y,1 / a,1,F,T,2 / a,1,T,Y,3 / a,1,T,T,4", "--where s=T e=T")]
    [InlineData("unit,time,order_id,y / a,1,71,1 / a,1,72,3 / a,2,73,2 / a,2,74,4", "--aggregate sum --aggregate mean")]
    public void Two_rows_are_told_what_to_add(string text, string advice) =>
        Assert.Equal(advice, Advice(Files.Bytes(text), Files.Long));

    [Theory]
    [InlineData("year", "month")]
    [InlineData("year", "quarter")]
    [InlineData("Year", "Week")]
    public void A_year_is_joined_to_its_part(string year, string part)
    {
        byte[] file = Files.Bytes($"unit,{year},{part},y / a,2001,1,1 / a,2001,2,3 / a,2002,1,2 / a,2002,2,4");
        Assert.Equal($"--time {year} {part}", Advice(file, Files.Long with { Time = year }));
        Assert.Equal($"--time {year} {part}", Advice(file, Files.Long with { Time = part }));
    }

    [Theory]
    [InlineData("unit,year,month,y / a,2001,May,1 / a,2001,June,2", "month", "--time year month.")]
    [InlineData("unit,freq,time,y / a,A,2001,1 / a,Q,2001Q1,2 / a,Q,2001Q2,2", "time", "--where freq=Q.")]
    public void Periods_that_do_not_read_are_told_what_to_add(string text, string time, string advice) =>
        Assert.EndsWith(advice, Files.Error(text, Files.Long with { Time = time }));

    [Fact]
    public void Orders_that_never_share_a_time_are_told_to_be_combined()
    {
        var rows = Enumerable.Range(0, 24).Select(i => $"{Places[i % 3]},2024-01-01 {i}:{i * i % 60:00},5");
        Assert.Contains("--aggregate sum --per day.", Files.Error(Lines("unit,time,y", rows), Files.Long));
    }

    [Fact]
    public void Rates_are_averaged() => Assert.Equal(
        "--aggregate mean --aggregate sum",
        Advice(Files.Bytes("unit,time,jobless_rate / a,1,1 / a,1,3"), Files.Long with { Outcome = "jobless_rate" }));

    [Fact]
    public void A_filter_that_is_on_is_not_advised_again()
    {
        byte[] file = Files.Bytes("unit,time,s,e,y / a,1,F,Y,1 / a,1,F,T,2 / a,1,T,Y,3 / a,1,T,T,4");
        Assert.Equal("--where e=T", Advice(file, Files.Long with { Where = [new("s", "F")] }));
    }

    [Fact]
    public void A_wide_file_with_several_rows_a_day_is_told_to_combine_them() => Assert.StartsWith(
        "--aggregate sum --aggregate mean",
        Advice(Files.Bytes("date,A,B / 2024-01-01,1,2 / 2024-01-01,3,4 / 2024-01-02,5,6"), null));

    [Fact]
    public void A_second_series_far_down_the_file_is_found_by_reading_again()
    {
        byte[] file = Lines(
            "unit,measure,time,y",
            from measure in (string[])["GDP", "POP"]
            from place in Places
            from time in Enumerable.Range(1, 900)
            select $"{place},{measure},{time},{time % 7}");
        Assert.Equal("--where measure=GDP", Advice(file, Files.Long));
        Assert.Equal("--where measure=GDP", Advice(Files.Gzip(file), Files.Long));
        Assert.Equal("--aggregate sum --where --aggregate mean", Advice(new Pipe(file), Files.Long));
    }

    [Theory]
    [InlineData(1, "branch_name")]
    [InlineData(2, "country")]
    public void A_column_that_is_constant_at_first_is_the_unit_only_if_it_changes_later(int countries, string unit)
    {
        byte[] file = Lines(
            "country,branch_name,time,y",
            from country in Enumerable.Range(0, countries)
            from place in Places
            from time in Enumerable.Range(1, 900)
            select $"C{country},{place},{time},{time % 7}");
        Assert.Equal(unit, Proposed(file).Unit);
    }

    [Fact]
    public void A_constant_column_is_never_the_unit() =>
        Assert.Null(Proposed(Files.Bytes("country,year,y / a,2001,1 / a,2001,2 / a,2002,3 / a,2002,4")).Unit);

    [Fact]
    public void Eurostats_unit_of_measure_is_not_the_unit()
    {
        ReadOptions proposed = Proposed(Lines(
            "freq,unit,geo,TIME_PERIOD,OBS_VALUE",
            from unit in (string[])["PC", "NR"]
            from place in Places
            from year in Enumerable.Range(2001, 4)
            select $"A,{unit},{place},{year},{year % 7}"));
        Assert.Equal(("geo", new RowFilter("unit", "PC")), (proposed.Unit, Assert.Single(proposed.Where)));
    }

    [Theory]
    [InlineData("order_id", "")]
    [InlineData("OrderID", "")]
    [InlineData("Invoice No.", "")]
    [InlineData("ref", "A-")]
    public void Orders_are_read_by_their_proposal(string key, string prefix)
    {
        byte[] file = Lines(
            $"{key},placed,customer,region,total",
            Enumerable.Range(0, 240).Select(i =>
                $"{prefix}{5000 + i},2024-01-{1 + (i / 24):00} {i % 24:00}:{i * i % 60:00},"
                + $"c{i % 97},{Places[i % 3]},5"));
        ReadOptions proposed = Proposed(file);
        Assert.Equal(
            ("region", "placed", "total", Aggregate.Sum, Frequency.Day),
            (proposed.Unit, proposed.Time, proposed.Outcome, proposed.Aggregate, proposed.Per));
        Assert.All(Files.Read(file, proposed).Series(0).ToArray(), day => Assert.Equal(8 * 5, day));
    }

    [Fact]
    public void One_repeated_row_is_a_slip_that_no_proposal_hides()
    {
        IEnumerable<string> rows = from place in Places from t in Enumerable.Range(2001, 9) select $"{place},{t},1";
        Assert.Null(Proposed(Lines("unit,year,y", rows.Append("CC,2009,1"))).Aggregate);
    }

    private static byte[] Lines(string header, IEnumerable<string> rows) =>
        Files.Bytes(string.Join('\n', rows.Prepend(header)));

    private static ReadOptions Proposed(byte[] file) => PanelReader.Preview(new MemoryStream(file), "f").Proposed;

    private static string Advice(byte[] file, ReadOptions options) => Advice(new MemoryStream(file), options);

    private static string Advice(Stream file, ReadOptions options)
    {
        PanelException error = Assert.Throws<PanelException>(() => PanelReader.Read(file, "f", options));
        Assert.Equal("duplicate-row", error.Code);
        return string.Join(' ', error.Remedies.Select(remedy => Files.AsFlag(remedy.Option, remedy.Values)));
    }
}
