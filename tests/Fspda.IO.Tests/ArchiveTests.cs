using System.IO.Compression;

namespace Fspda.IO.Tests;

public class ArchiveTests
{
    private const string Shown = "2001 2002 | A: 1 3 | B: 2 4";

    private static readonly byte[] Table = Files.Bytes("year,A,B / 2001,1,2 / 2002,3,4");

    [Fact]
    public void A_zip_with_one_table_needs_no_option()
    {
        byte[] zip = Zip(("README.txt", [65]), ("__MACOSX/._a.csv", [0]), ("data/a.csv.gz", Files.Gzip(Table)));
        Assert.Equal(Shown, PanelReader.Read(new Pipe(zip), "f").Show());
    }

    [Theory]
    [InlineData("data/b.csv")]
    [InlineData("b")]
    [InlineData("2")]
    public void The_sheet_option_picks_one_of_several(string sheet)
    {
        byte[] zip = Zip(("a.csv", [65]), ("data/b.csv", Table));
        Assert.Contains("--sheet a.csv or --sheet data/b.csv", Files.Error(zip));
        Assert.Equal(Shown, Files.Read(zip, new() { Sheet = sheet }).Show());
    }

    [Fact]
    public void A_table_is_named_within_a_file_within_a_zip()
    {
        (byte[] book, byte[] tables) = (Sample("regions.xlsx"), Sample("r/calendars.rda"));
        Assert.Equal(Files.Read(book).Show(), Files.Read(Zip(("a.xlsx", book))).Show());
        Assert.Equal("2019Q4", $"{Files.Read(Zip(("r.rda", tables)), new() { Sheet = "quarters" }).Periods[0]}");
        byte[] both = Zip(("a.xlsx", book), ("r.rda", tables));
        Assert.Equal("2019Q4", $"{Files.Read(both, new() { Sheet = "r.rda/quarters" }).Periods[0]}");
    }

    [Fact]
    public void The_limit_holds_through_every_layer()
    {
        byte[] zeros = Files.Bytes("A,B\n" + string.Concat(Enumerable.Repeat("0,0\n", 99_999)));
        byte[] zip = Zip(("a.gz", Files.Gzip(zeros)));
        Assert.Contains("unpacks to more", Files.Error(zip, new() { Limits = new() { UnpackedBytes = 1000 } }));
        Assert.Contains("within another", Files.Error(Zip(("a.zip", Zip(("a.csv", Table))))));
    }

    /// <summary>A bit that no checksum covers, such as one of a file's date, changes nothing.</summary>
    [Theory]
    [InlineData("table.csv.zst")]
    [InlineData("table.csv.xz")]
    [InlineData("table.csv.bz2")]
    [InlineData("table.csv.gz")]
    [InlineData("table.zip")]
    public void No_flipped_bit_or_cut_changes_a_number(string name)
    {
        byte[] whole = Sample($"archives/{name}");
        string expected = Files.Read(whole).Show();
        Assert.StartsWith("2001 2002 2003", expected);
        for (int at = 8; at < whole.Length; at++)
        {
            byte[] flipped = [.. whole];
            flipped[at] ^= (byte)(1 << (at % 8));
            foreach (byte[] damaged in (byte[][])[flipped, whole[..at]])
            {
                Panel panel = null;
                Exception fault = Record.Exception(() => panel = Files.Read(damaged));
                Assert.True(fault is PanelException || panel?.Show() == expected, $"byte {at}: {fault}");
            }
        }
    }

    private static byte[] Sample(string name) => File.ReadAllBytes(TestFiles.Sample(name));

    private static byte[] Zip(params (string Name, byte[] Content)[] files)
    {
        var packed = new MemoryStream();
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach ((string name, byte[] content) in files)
            {
                using Stream entry = archive.CreateEntry(name).Open();
                entry.Write(content);
            }
        }

        return packed.ToArray();
    }
}
