namespace Fspda.IO.Tests;

public class ParquetTests
{
    internal static byte[] Example() => new ParquetTable()
        .Text("unit", ["Côte", "Côte", "NA"])
        .Required("time", [new DateTime(2013, 1, 31), new DateTime(2013, 2, 28), new DateTime(2013, 1, 31)])
        .Optional<double>("y", [0.1, null, 3])
        .Required("policy", [false, true, false])
        .Write();

    [Fact]
    public void A_long_file_is_read_across_row_groups()
    {
        Panel panel = Files.Read(Example(), Files.Long with { Variables = ["policy"] });
        Assert.Equal("2013-01 2013-02 | Côte: 0.1 NaN | NA: 3 NaN", panel.Show());
        Assert.Equal([0, 1, 0, double.NaN], panel.FindVariable("policy").Values);
    }

    [Fact]
    public void Every_numeric_type_is_a_number_and_the_index_of_pandas_is_no_unit()
    {
        byte[] file = new ParquetTable()
            .Required<short>("year", [2001, 2002])
            .Required("f", [1.5f, float.NaN])
            .Required("d", [0.1m, 2m])
            .Optional<long>("l", [null, 5_000_000_000])
            .Required<byte>("b", [1, 200])
            .Required<long>("__index_level_0__", [4, 9])
            .Write();
        Assert.Equal("2001 2002 | f: 1.5 NaN | d: 0.1 2 | l: NaN 5000000000 | b: 1 200", Files.Read(file).Show());
    }

    [Fact]
    public void Long_identifiers_keep_every_digit()
    {
        byte[] file = new ParquetTable()
            .Required("unit", [long.MaxValue, long.MaxValue - 1])
            .Required("time", [new DateOnly(2013, 1, 5), new DateOnly(2013, 1, 5)])
            .Required("y", [1, 2])
            .Write();
        Panel panel = Files.Read(file, Files.Long);
        Assert.Equal("2013-01-05 | 9223372036854775807: 1 | 9223372036854775806: 2", panel.Show());
    }

    [Fact]
    public void A_file_that_is_cut_short_is_refused() =>
        Assert.Contains("the parquet file is damaged", Files.Error(Example()[..^20], Files.Long));
}
