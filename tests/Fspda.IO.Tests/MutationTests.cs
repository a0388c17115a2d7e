using System.Text;
using CsCheck;

namespace Fspda.IO.Tests;

/// <summary>Damaged input gives a sound panel or our own error, and no other exception.</summary>
public class MutationTests
{
    private static readonly byte[] Meaningful = [.. "\",;\t|\r\n .-:e0129QW#%\0"u8, 0x7F, 0x80, 0xFF];
    private readonly PCG random = new(7, 1);

    [Theory]
    [InlineData(113, true)]
    [InlineData(115, false)]
    [InlineData(117, true)]
    [InlineData(118, false)]
    [InlineData(119, false)]
    public void Damaged_stata_files(int release, bool bigEndian) =>
        Mutate(StataTests.Example(release, bigEndian), 1200, Files.Long);

    [Theory]
    [InlineData("workspace.rda", "sales", 1500)]
    [InlineData("workspace.rda", "kept$quarters", 300)]
    [InlineData("workspace-2.rda", "hours", 500)]
    [InlineData("sales-bzip2.rds", "1", 150)]
    [InlineData("sales-xz.rds", "1", 150)]
    public void Damaged_r_files(string name, string sheet, int trials)
    {
        ReadOptions options = sheet is "1" or "sales" ? Files.Long : new();
        Mutate(RDataTests.Unpacked(name), trials, options with { Sheet = sheet });
    }

    [Fact]
    public void A_tagged_stata_file_that_is_cut_short_anywhere_is_refused()
    {
        byte[] file = StataTests.Example(117, bigEndian: false);
        for (int length = 0; length < file.Length; length++)
        {
            Assert.StartsWith("f", Files.Error(file[..length], Files.Long));
        }
    }

    [Theory]
    [InlineData("Title / year;A;\"B\" / 2001;1,5;2 / 2002;3;NA / 2003;1.005,5;6 / Total;1;2")]
    [InlineData(",date,A / 0,01/11/2012,1 / 1,01/12/2012,2 / 2,01/01/2013 10:30,3")]
    [InlineData("year month A / 2001 11 5 / 2001 12 6 / 2002 1 8")]
    [InlineData("1.5\t2 / 7\t4 / 8\t\t9")]
    [InlineData("a,geo\\time\t2001Q1\t2001Q2\t2001Q3 / x,A\t1 p\t2\t: / x,B\t3\t4\t5")]
    [InlineData("Country Name,Code,2001,2002,2003, / A,a,1,2,3, / B,b,4,,6, /  / Note: x")]
    [InlineData("unit,time,y / a,Jan-13,1 / a,Feb-13,2 / b,Jan-13,3 / b,Feb-13,4")]
    [InlineData("t,A / 2013.01,1 / 2013.02,2 / 2013.03,3 / 2013.04,4")]
    public void Damaged_text_under_every_layout(string text)
    {
        ReadOptions[] options =
        [
            null, null, Files.Long, new() { Layout = Layout.Wide }, new() { Layout = Layout.UnitsInRows },
            new() { Layout = Layout.Long }, new() { DateFormat = "dmy", Separator = "space" },
        ];
        Array.ForEach(options, choice => Mutate(Files.Bytes(text), 300, choice));
    }

    [Fact]
    public void Damaged_workbooks_and_parquet_files()
    {
        Mutate(File.ReadAllBytes(TestFiles.Sample("small.xls")), 200, null);
        Mutate(File.ReadAllBytes(TestFiles.Sample("regions.xlsx")), 50, null);
        Mutate(ParquetTests.Example(), 200, Files.Long);
        Mutate(ParquetWritersTests.Sample("duckdb-v2-zstd"), 200, Files.Long);
        Mutate(ParquetWritersTests.Sample("arrow-v2-brotli"), 200, Files.Long);
    }

    [Theory]
    [InlineData("2013Q1")]
    [InlineData("2013-W05")]
    [InlineData("2013.25")]
    [InlineData("9000-12-31T23:59:59+01:00")]
    [InlineData("Mon, 7 Jan 2013 1:30 PM")]
    [InlineData("01/02/13")]
    [InlineData("2013 [YR2013]")]
    public void Damaged_periods(string spelling)
    {
        Panel panel = Files.Read("month,A / 2013-01,1 / 2013-02,2 / 2013-03,3");
        for (int trial = 0; trial < 500; trial++)
        {
            string text = Encoding.Latin1.GetString(Damage(Files.Bytes(spelling)));
            AssertOwn(text, () => Assert.InRange(panel.FindPeriod(text, "start"), 0, 2));
            AssertOwn(text, () => Assert.InRange(panel.FindWindow(text, text).Last, 0, 2));
            AssertOwn(text, () => AssertSound(Files.Read($"time;A\n\"{text}\";1\n{spelling};2")));
        }
    }

    private static void AssertOwn(string input, Action read)
    {
        Exception failure = Record.Exception(read);
        Assert.True(failure is null or PanelException, $"{failure}\nfor the input {input}");
    }

    /// <summary>The public constructor checks every rule of a panel.</summary>
    private static void AssertSound(Panel panel)
    {
        double[][] series = [.. panel.Units.Select((_, unit) => panel.Series(unit).ToArray())];
        Assert.Null(Record.Exception(() => new Panel(panel.Units, panel.Periods, series).Show()));
    }

    private void Mutate(byte[] file, int trials, ReadOptions options)
    {
        for (int trial = 0; trial < trials; trial++)
        {
            byte[] damaged = Damage(file);
            string input = damaged.Length > 200 ? $"of trial {trial}" : Convert.ToHexString(damaged);
            AssertOwn(input, () => AssertSound(Files.Read(damaged, options)));
        }
    }

    private byte[] Damage(byte[] bytes)
    {
        for (uint edits = 1 + random.Next(4); edits > 0 && bytes.Length > 0; edits--)
        {
            int at = (int)random.Next((uint)bytes.Length);
            int end = Math.Min(bytes.Length, at + 1 + (int)random.Next(8));
            byte meaningful = Meaningful[random.Next((uint)Meaningful.Length)];
            byte other = random.Next(3) == 0 ? (byte)random.Next(256) : meaningful;
            bytes = random.Next(10) switch
            {
                0 => bytes[..at],
                1 => [.. bytes[..at], .. bytes[end..]],
                2 => [.. bytes[..end], .. bytes[at..]],
                3 => [.. bytes[..at], other, .. bytes[at..]],
                _ => [.. bytes[..at], other, .. bytes[(at + 1)..]],
            };
        }

        return bytes;
    }
}
