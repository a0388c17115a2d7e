using System.Buffers.Binary;
using System.IO.Compression;

namespace Fspda.IO.Tests;

/// <summary>The files were written by R, from the made-up values in samples/r/make.R.</summary>
public class RDataTests
{
    private const string Days = "2024-01-01 2024-01-02 2024-01-03";

    [Theory]
    [InlineData("sales-gzip.rds", "1")]
    [InlineData("sales-bzip2.rds", "1")]
    [InlineData("sales-xz.rds", "1")]
    [InlineData("workspace.rda", "sales")]
    [InlineData("workspace-2.rda", "1")]
    public void A_grouped_tibble_reads_beside_code_and_a_list_column(string name, string sheet)
    {
        Panel panel = PanelReader.Read(new Pipe(Sample(name)), "f", Files.Long with { Sheet = sheet });
        Assert.Equal($"{Days} | Nord: 1.5 2 3 | Süd: 4 NaN 6", panel.Show());
    }

    [Theory]
    [InlineData("id", "東: 1 2 3 | West: 4 5 6")]
    [InlineData("sorted", "東: 1 2 3 | West: 4 5 6")]
    [InlineData("code", "東: 11 12 13 | West: 14 15 16")]
    [InlineData("big", "東: 1 2 3 | West: 4 5 NaN")]
    public void Short_forms_labels_and_long_integers_read(string outcome, string expected)
    {
        ReadOptions options = Files.Long with { Unit = "named", Outcome = outcome };
        Assert.Equal($"{Days} | {expected}", Files.Read(Sample("sales-gzip.rds"), options).Show());
    }

    [Theory]
    [InlineData("hours", "2024-01-01 00:00,2024-01-01 01:00,2024-01-01 02:00")]
    [InlineData("kept$quarters", "2013Q4,2014Q1,2014Q2")]
    [InlineData("years", "2001,2002,2003")]
    [InlineData("subset", "2001,2002,2003")]
    [InlineData("across", "2001,2002,2003")]
    [InlineData("zoo", "2013-01,2013-02,2013-03")]
    [InlineData("xts", "1970-01-02,1970-01-03,1970-01-04")]
    public void Wide_tables_read_like_their_text(string sheet, string periods)
    {
        string[] at = periods.Split(',');
        Panel twin = Files.Read($"time,A,B / {at[0]},1.5,4 / {at[1]},2,5 / {at[2]},3,6");
        Assert.Equal(twin.Show(), Files.Read(Sample("workspace.rda"), new() { Sheet = sheet }).Show());
    }

    [Fact]
    public void Several_tables_need_a_choice() =>
        Assert.Contains("--sheet hours", Files.Error(Sample("workspace.rda")));

    [Fact]
    public void A_list_column_is_refused_by_name_when_it_is_needed() =>
        Assert.Contains("\"nested\"", Files.Error(Sample("sales-gzip.rds"), Files.Long with { Outcome = "nested" }));

    [Theory]
    [InlineData("sales-gzip.rds")]
    [InlineData("sales-bzip2.rds")]
    [InlineData("sales-xz.rds")]
    public void A_file_that_is_cut_short_is_refused(string name)
    {
        byte[] file = Unpacked(name);
        for (int length = 12; length < file.Length - 40; length += 7)
        {
            Assert.Contains("damaged", Files.Error(file[..length], Files.Long));
        }
    }

    [Fact]
    public void Lengths_depth_and_unpacked_size_are_limited()
    {
        Assert.Contains("ends too soon", Files.Error(Rds([14, int.MaxValue])));
        int[] lists = [.. Enumerable.Repeat<int[]>([19, 1], 5000).SelectMany(list => list)];
        Assert.Contains("nested too deeply", Files.Error(Rds(lists)));
        Assert.Contains("unpacks to more", Files.Error(Files.Gzip([.. Rds([14, 5 << 20]), .. new byte[40 << 20]])));
        ReadOptions small = Files.Long with { Limits = new() { Cells = 20 } };
        Assert.Contains("more than 20 cells", Files.Error(Sample("sales-xz.rds"), small));
    }

    /// <summary>A sample without its gzip, so that damage reaches the parser.</summary>
    internal static byte[] Unpacked(string name)
    {
        byte[] file = Sample(name);
        if (file[0] != 0x1F)
        {
            return file;
        }

        var plain = new MemoryStream();
        using var gzip = new GZipStream(new MemoryStream(file), CompressionMode.Decompress);
        gzip.CopyTo(plain);
        return plain.ToArray();
    }

    private static byte[] Sample(string name) => File.ReadAllBytes(TestFiles.Sample($"r/{name}"));

    private static byte[] Rds(int[] words)
    {
        int[] all = [2, 0, 0, .. words];
        return [.. "X\n"u8, .. all.SelectMany(word => BitConverter.GetBytes(BinaryPrimitives.ReverseEndianness(word)))];
    }
}
