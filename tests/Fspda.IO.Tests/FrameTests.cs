using System.Security.Cryptography;

namespace Fspda.IO.Tests;

/// <summary>The files of pandas, Arrow, Polars and DuckDB that samples/frames/make.py wrote.</summary>
public class FrameTests
{
    private const string Sales = "a: 1 2 3 | b: 4 5 6";
    private const string Days = "2024-01-01 2024-01-02 2024-01-03";

    /// <summary>The periods are those that pandas prints; a week is its first day.</summary>
    [Theory]
    [InlineData("years", "1969 1970 1971", "")]
    [InlineData("fiscal", "2019Q4 2020Q1 2020Q2", "")]
    [InlineData("months", "1969-12 1970-01 1970-02", "")]
    [InlineData("weeks", "2024-01-03 2024-01-10 2024-01-17", "")]
    [InlineData("days", "2024-02-28 2024-02-29 2024-03-01", "")]
    [InlineData("working", "1969-12-25 1969-12-26 1969-12-29", "")]
    [InlineData("hours", "2024-01-01T23:00:00 2024-01-02T00:00:00 2024-01-02T01:00:00", "")]
    [InlineData("berlin", "2024-03-30 2024-03-31 2024-04-01", "")]
    [InlineData("india", "2024-03-30 2024-03-31 2024-04-01", "")]
    [InlineData("utc", "2024-03-29 2024-03-30 2024-03-31", "utc-times")]
    [InlineData("autumn", "2023-10-28T23:00:00 2023-10-29T00:00:00 2023-10-29T01:00:00", "utc-times")]
    public void Periods_and_zones_keep_their_meaning(string time, string periods, string warnings)
    {
        foreach (string file in (string[])["pandas.parquet", "pandas-lz4.feather", "arrow-int96.parquet"])
        {
            Panel panel = Files.Read(Sample(file), Files.Long with { Time = time });
            Assert.Equal(($"{periods} | {Sales}", warnings), (panel.Show(), panel.Codes()));
        }
    }

    [Fact]
    public void Midnights_of_an_unknown_zone_are_warned_of() => Assert.Contains(
        "all are at about 23:00",
        Assert.Single(Files.Read(Sample("bare-int96.parquet"), Files.Long with { Time = "utc" }).Warnings).Message);

    [Fact]
    public void A_range_of_years_is_the_periods() =>
        Assert.Equal($"2000 2002 2004 | {Sales}", Files.Read(Sample("range.feather")).Show());

    [Theory]
    [InlineData("polars-zstd.arrow")]
    [InlineData("polars-lz4.arrows")]
    [InlineData("duckdb.arrows")]
    public void Arrow_reads_from_a_pipe(string file) =>
        Assert.Equal($"{Days} | {Sales}", PanelReader.Read(new Pipe(Sample(file)), "f", Files.Long).Show());

    [Theory]
    [InlineData("coded", "half", "a: -1 -0.5 0 | b: 0.5 1 1.5")]
    [InlineData(
        "long", "gaps", "a with a name past twelve bytes: 1.5 NaN NaN | b with a name past twelve bytes: 4 5 6")]
    public void Arrow_has_dictionaries_views_decimals_and_gaps(string unit, string outcome, string expected) =>
        Assert.Equal(
            $"{Days} | {expected}",
            Files.Read(Sample("polars-zstd.arrow"), Files.Long with { Unit = unit, Outcome = outcome }).Show());

    [Fact]
    public void A_column_of_lists_matters_only_if_it_is_used() => Assert.Contains(
        "\"lists\" cannot be read", Files.Error(Sample("polars-lz4.arrows"), Files.Long with { Outcome = "lists" }));

    [Theory]
    [InlineData("polars-zstd.arrow", 3)]
    [InlineData("polars-zstd.arrow", 400)]
    [InlineData("duckdb.arrows", 3)]
    [InlineData("duckdb.arrows", 24)]
    public void Arrow_that_is_cut_short_is_refused(string file, int cut) =>
        Assert.Contains("damaged", Files.Error(Sample(file)[..^cut], Files.Long));

    [Fact]
    public void Arrow_unpacks_only_to_the_limit()
    {
        byte[] file = Sample("duckdb.arrows");
        var reading = new Reading("f", Files.Long with { Limits = new() { UnpackedBytes = 16 } }) { ArchiveBytes = 0 };
        var error = Assert.Throws<PanelException>(() => PanelReader.Read(new MemoryStream(file), reading));
        Assert.Equal("too-large", error.Code);
    }

    [Fact]
    public void A_parquet_page_must_match_its_checksum()
    {
        byte[] file = Sample("pandas.parquet");
        file[file.AsSpan().IndexOf(BitConverter.GetBytes(5.0)) + 6] ^= 1;
        Assert.Contains("damaged", Files.Error(file, Files.Long with { Time = "days" }));
    }

    [Fact]
    public void A_folder_of_parts_has_its_partition_columns_and_one_checksum()
    {
        using var folder = new ScratchFolder();
        byte[] part = Sample("parts/unit=a/data_0.parquet");
        string[] units = ["unit=North%2FEast/", "unit=b/"];
        foreach (string unit in units)
        {
            Directory.CreateDirectory(folder[unit]);
            File.WriteAllBytes(folder[unit + "part-0.parquet"], part);
        }

        folder.Write("_SUCCESS", "");
        folder.Write("notes.txt", "none");
        var request = new Request(Input.FromPath(folder.Root), Question.Inspect()) { Reading = Files.Long };
        Response answer = Study.Of(request).Run();
        Assert.Equal($"{Days} | North/East: 1 2 3 | b: 1 2 3", ((Inspection)answer.Result).Panel.Show());
        byte[] hashed = [.. units.SelectMany(unit => Files.Bytes(unit).Concat(part))];
        Assert.Equal(Convert.ToHexStringLower(SHA256.HashData(hashed)), answer.InputSha256);

        string Error() => Assert.Throws<PanelException>(() => request.Run()).Message;
        File.WriteAllBytes(folder["other.parquet"], Sample("bare-int96.parquet"));
        Assert.Contains("differ in their columns", Error());
        Directory.CreateDirectory(folder["_delta_log"]);
        Assert.Contains("Delta", Error());
    }

    [Fact]
    public void Folders_that_are_named_in_UTC_take_the_zone_of_their_column() =>
        Assert.Equal($"{Days} | {Sales}", PanelReader.Read(TestFiles.Sample("frames/tokyo"), Files.Long).Show());

    [Fact]
    public void Parts_read_as_duckdb_wrote_them() =>
        Assert.Equal($"{Days} | {Sales}", PanelReader.Read(TestFiles.Sample("frames/parts"), Files.Long).Show());

    private static byte[] Sample(string name) => File.ReadAllBytes(TestFiles.Sample($"frames/{name}"));
}
