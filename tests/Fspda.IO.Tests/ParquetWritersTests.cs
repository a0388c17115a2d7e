namespace Fspda.IO.Tests;

/// <summary>
/// Made-up files written by DuckDB and by Arrow. Row i of 150 has the unit "shop i % 3", the day i / 3 of 2024, and
/// <see cref="Value"/> in columns of several types and encodings; the integers hold four times that.
/// </summary>
public class ParquetWritersTests
{
    [Theory]
    [InlineData("duckdb-v2-zstd", "y f d9 d18 d38 i32 i64")]
    [InlineData("duckdb-v1-lz4", "y f d9 d18 d38 i32 i64")]
    [InlineData("arrow-v2-brotli", "y f d38 i32 i64")]
    [InlineData("arrow-v1-gzip", "y f d38 i32 i64")]
    public void Every_type_and_encoding_gives_the_values_written(string file, string columns)
    {
        foreach (string column in columns.Split(' '))
        {
            Panel panel = Files.Read(Sample(file), Files.Long with { Outcome = column });
            Assert.Equal(["shop 0", "shop 1", "shop 2"], panel.Units);
            Assert.Equal("2024-02-19", panel.Periods[49].ToString());
            Assert.Equal(
                Enumerable.Range(0, 150).Select(row => Value(row) * (column[0] == 'i' ? 4 : 1)),
                Enumerable.Range(0, 150).Select(row => panel.Series(row % 3)[row / 3]));
        }
    }

    [Fact]
    public void The_timestamps_and_compression_of_Hadoop_are_read() =>
        Assert.Equal("2024-01-01 2024-01-02 | a: 1.5 2", Files.Read(Sample("arrow-int96-hadoop")).Show());

    [Theory]
    [InlineData("tags", "lists or records")]
    [InlineData("info", "lists or records")]
    [InlineData("span", "intervals")]
    public void A_column_of_another_kind_is_named_when_it_is_needed(string column, string kind)
    {
        PanelException error = Assert.Throws<PanelException>(
            () => Files.Read(Sample("duckdb-v2-zstd"), Files.Long with { Outcome = column }));
        Assert.Equal(("unreadable-column", column), (error.Code, error.Place.Column));
        Assert.Contains(kind, error.Message);
    }

    [Fact]
    public void Pages_that_do_not_decode_matter_only_in_a_column_that_is_used()
    {
        byte[] file = new ParquetTable()
            .Required("spare", [1.0, 2])
            .Text("unit", ["a", "b"])
            .Required("time", [2001, 2001])
            .Required("y", [3.0, 4])
            .Write();
        file.AsSpan(6, 8).Fill(0xFF);
        Assert.Equal("2001 | a: 3 | b: 4", Files.Read(file, Files.Long).Show());
        Assert.Contains("spare", Files.Error(file, Files.Long with { Outcome = "spare" }));
    }

    internal static byte[] Sample(string name) =>
        File.ReadAllBytes(Path.Combine(TestFiles.Root, "tests", "Fspda.IO.Tests", "ParquetSamples", name + ".parquet"));

    private static double Value(int row) => row % 7 == 5 ? double.NaN : ((row * row % 1009) - 500) / 4.0;
}
