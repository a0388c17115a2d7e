using System.Text;

namespace Fspda.IO.Tests;

/// <summary>Files of several chunks, and the limits. The limits are lowered so that the tests stay small.</summary>
public class LargeFileTests
{
    [Theory]
    [InlineData(40, 9000, "\n")]
    [InlineData(9000, 40, "\r\n")]
    [InlineData(3, 120_000, "\r")]
    public void Every_cell_lands_in_its_place_on_any_number_of_threads(int periods, int units, string lineEnd)
    {
        byte[] bytes = Wide(periods, units, lineEnd);
        foreach (int threads in new[] { 1, 4 })
        {
            Panel panel = Files.Read(bytes, new() { Threads = threads });
            Assert.Equal((units, periods), (panel.Units.Count, panel.Periods.Count));
            Assert.True(Enumerable.Range(0, units * periods).All(i => panel.Values[i] == i + 0.5));
        }
    }

    [Fact]
    public void A_long_file_of_many_units_puts_every_row_in_its_place()
    {
        IEnumerable<string> rows = Enumerable.Range(0, 90_000).Select(i => $"u{i / 3},{i % 3},{i}.5\n");
        Panel panel = Files.Read("unit,time,y\n" + string.Concat(rows), Files.Long);
        Assert.Equal((30_000, "u29999"), (panel.Units.Count, panel.Units[^1]));
        Assert.True(Enumerable.Range(0, 90_000).All(i => panel.Values[i] == i + 0.5));
    }

    [Fact]
    public void Lines_are_counted_across_chunks_and_quoted_line_breaks()
    {
        IEnumerable<string> rows = Enumerable.Range(0, 40_000)
            .Select(i => $"u{i % 100},{i / 100},{(i is 30_000 or 39_000 ? "x" : "1")},\"a, \"\"b\"\"\r\nand so on\"");
        string text = "unit,time,y,note\r\n" + string.Join("\r\n", rows);
        Assert.StartsWith("f, line 60002, column \"y\"", Files.Error(text, Files.Long));
    }

    [Fact]
    public void The_limits_lie_above_real_use()
    {
        Assert.InRange(new Limits().Cells, 200_000_000, Array.MaxLength);
        Assert.InRange(new Limits().Units, 500_000, int.MaxValue);
    }

    [Fact]
    public void Too_many_cells_are_refused_before_they_are_parsed()
    {
        // Reading the head takes 7 to 9 MB, as the runtime has compiled it, so the cells must take far more.
        byte[] bytes = Wide(4000, 500, "\n");
        var options = new ReadOptions { Threads = 1, Limits = new() { Cells = 1_990_000 } };
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Contains("more than 1,990,000 cells", Files.Error(bytes, options));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 8 * 1_990_000);
        Assert.Throws<PanelException>(() => PanelReader.Read(new Pipe(bytes), "f", options));
    }

    [Fact]
    public void Too_many_units_are_refused()
    {
        var limits = new Limits { Units = 2 };
        Assert.Contains("more than 2 units", Files.Error(Wide(5, 3, "\n"), new() { Limits = limits }));
        const string Three = "unit,time,y / a,1,1 / b,1,1 / c,1,1";
        Assert.Contains("more than 2 units", Files.Error(Three, Files.Long with { Limits = limits }));
    }

    [Fact]
    public void A_nearly_empty_grid_is_refused()
    {
        string text = "unit,time,y\n" + string.Concat(Enumerable.Range(0, 5000).Select(i => $"u{i},{i},1\n"));
        Assert.Contains("make 25,000,000 cells, but only 5,000 have a row", Files.Error(text, Files.Long));
        Assert.DoesNotContain("--per", Files.Error(text, Files.Long));
    }

    [Fact]
    public void A_nearly_empty_grid_of_dates_names_the_period_that_fills_it()
    {
        string text = "unit,time,y\n" + string.Concat(
            Enumerable.Range(0, 1400).Select(i => $"u{i % 700},{new DateOnly(2020, 1, 1).AddDays(i):O},1\n"));
        ReadOptions options = Files.Long with { Limits = new() { SparseCells = 1000 } };
        ReadOptions daily = options with { Aggregate = Aggregate.Sum, Per = Frequency.Day };

        Assert.EndsWith("give --aggregate sum --per month.", Files.Error(text, options));
        Assert.EndsWith("give --per month.", Files.Error(text, daily));
        Assert.Equal(700, Files.Read(text, daily with { Per = Frequency.Month }).Units.Count);
    }

    [Fact]
    public void A_file_that_unpacks_past_the_limit_is_refused()
    {
        byte[] packed = Files.Gzip(Files.Bytes("A,B\n" + string.Concat(Enumerable.Repeat("0,0\n", 500_000))));
        Assert.Contains("unpacks to more than", Files.Error(packed, new() { Limits = new() { UnpackedBytes = 1000 } }));
    }

    [Fact]
    public void An_endless_row_is_refused()
    {
        var options = new ReadOptions { Limits = new() { RowBytes = 1 << 20 } };
        Assert.Contains("a row is longer than", Files.Error("t,A\n1,\"" + new string('1', 3 << 20), options));
    }

    /// <summary>Each cell is its place in the panel's values, plus a half.</summary>
    private static byte[] Wide(int periods, int units, string lineEnd)
    {
        StringBuilder text = new StringBuilder("t,").AppendJoin(',', Enumerable.Range(0, units).Select(u => $"u{u}"));
        for (int t = 0; t < periods; t++)
        {
            text.Append(lineEnd).Append(t + 1);
            for (int u = 0; u < units; u++)
            {
                text.Append(',').Append((u * periods) + t).Append(".5");
            }
        }

        return Encoding.UTF8.GetBytes(text.ToString());
    }
}
