using System.Text;

namespace Fspda.IO.Tests;

public class SourceTests
{
    private const string Text = "year,A,B\n2001,1.5,2\n2002,3,4\n";

    public static TheoryData<ReadOptions> WrongOptions =>
    [
        new ReadOptions { Separator = "ab" },
        new ReadOptions { Separator = "" },
        new ReadOptions { DecimalMark = ";" },
        new ReadOptions { Encoding = "klingon" },
        new ReadOptions { DateFormat = "soon" },
        new ReadOptions { Threads = -1 },
        new ReadOptions { Layout = (Layout)7 },
        new ReadOptions { Unit = "A", Time = "A", Outcome = "B" },
    ];

    [Theory]
    [MemberData(nameof(WrongOptions), DisableDiscoveryEnumeration = true)]
    public void A_wrong_option_is_wrong_usage(ReadOptions options) =>
        Assert.Throws<OptionException>(() => Files.Read(Text, options));

    [Fact]
    public void An_option_for_another_format_is_not_ignored() =>
        Assert.Contains("--sheet applies only to xlsx, xls and R files", Files.Error(Text, new() { Sheet = "Data" }));

    [Fact]
    public void A_missing_file_gets_the_nearest_name_and_a_folder_is_called_one()
    {
        using var folder = new ScratchFolder();
        folder.Write("sales.csv", Text);
        string Error(string path) => Assert.Throws<PanelException>(() => PanelReader.Read(path)).Message;
        Assert.Contains($"no such file. Did you mean \"{folder["sales.csv"]}\"?", Error(folder["slaes.csv"]));
        Assert.Contains("no such file", Error(Path.Combine(folder.Root, "none", "sales.csv")));
        Assert.Contains("this is a folder", Error(folder.Root));
        Assert.Contains("is not a file name", Error(""));
    }

    [Theory]
    [InlineData("regions.xlsx")]
    [InlineData("regions-newest-first-utf16.txt")]
    [InlineData("many-controls.csv")]
    public void Any_format_can_be_piped_and_gzipped(string name)
    {
        byte[] bytes = File.ReadAllBytes(TestFiles.Sample(name));
        Assert.Equal(Files.Read(bytes).Show(), PanelReader.Read(new Pipe(bytes), "f").Show());
        Assert.Equal(Files.Read(bytes).Show(), PanelReader.Read(new Pipe(Files.Gzip(bytes)), "f").Show());
    }

    [Fact]
    public void A_stream_is_read_from_where_it_stands_and_left_open()
    {
        byte[] book = File.ReadAllBytes(TestFiles.Sample("regions.xlsx"));
        var stream = new MemoryStream([1, 2, 3, .. book]) { Position = 3 };
        Assert.Equal(14, PanelReader.Read(stream, "f").Units.Count);
        Assert.True(stream.CanRead);
    }

    [Fact]
    public void Gzip_that_is_cut_short_anywhere_is_refused()
    {
        byte[] packed = Files.Gzip(Files.Bytes(Text));

        // The last byte is a zero of the length, and nothing is lost with it.
        for (int length = 2; length < packed.Length - 1; length++)
        {
            Assert.Contains("damaged or cut short", Files.Error(packed[..length]));
        }
    }

    [Fact]
    public void Gzip_in_several_members_is_read_whole()
    {
        byte[] joined = [.. Files.Gzip(Files.Bytes(Text)), .. Files.Gzip(Files.Bytes("2003,5,6\n"))];
        Assert.Equal("2001 2002 2003", Files.Read(joined).ShowPeriods());
    }

    [Fact]
    public void A_code_page_is_assumed_with_a_warning_unless_it_is_named()
    {
        byte[] bytes = CodePagesEncodingProvider.Instance.GetEncoding(1251).GetBytes(Text.Replace("A", "Омск"));
        Assert.Equal("assumed-encoding", Files.Read(bytes).Codes());
        Panel named = Files.Read(bytes, new() { Encoding = "cp1251" });
        Assert.Equal(("Омск", ""), (named.Units[0], named.Codes()));
    }

    [Fact]
    public void A_stray_windows_byte_does_not_spoil_the_rest_of_a_name() =>
        Assert.Equal("Côté", Files.Read([.. "t,Côt"u8, 0xE9, .. "\n1,5\n2,6"u8]).Units[0]);

    [Theory]
    [InlineData("time;A\n2013Q1;1\u00A0234,5\n2013Q2;7")]
    [InlineData("time  A\n2013Q1  1234,5\n2013Q2  7,25")]
    public void A_decimal_comma_is_not_taken_for_the_separator(string text) =>
        Assert.Equal(1234.5, Files.Read(Encoding.Latin1.GetBytes(text))["A"][0]);

    [Fact]
    public void Reading_can_be_cancelled() => Assert.ThrowsAny<OperationCanceledException>(
        () => Files.Read(Text, new() { Cancellation = new CancellationToken(canceled: true) }));
}
