namespace Fspda.IO.Tests;

public class StataTests
{
    public static MatrixTheoryData<int, bool> Formats => new([113, 114, 115, 117, 118, 119], [false, true]);

    /// <summary>A small long file with value labels, dates and, where the format has them, long strings.</summary>
    internal static byte[] Example(int release, bool bigEndian) => new DtaWriter(release, bigEndian).Write(
    [
        new("unit", DtaType.Byte, [0.0, 0.0, 1.0, 1.0], Labels: ["Côte", "NA"]),
        new("name", release < 117 ? DtaType.Text : DtaType.LongText, ["a", "a", "b", "b"]),
        new("time", DtaType.Int, [-1.0, 0.0, -1.0, 0.0], "%tq"),
        new("y", DtaType.Double, [0.1, -2.0, Math.ScaleB(1, 1023), 4.0]),
        new("policy", DtaType.Long, [0.0, 1.0, 0.0, 0.0], Labels: ["off", "on"]),
    ]);

    [Theory]
    [MemberData(nameof(Formats))]
    public void Every_format_is_read_in_both_byte_orders(int release, bool bigEndian)
    {
        byte[] file = Example(release, bigEndian);
        Panel panel = Files.Read(file, Files.Long with { Variables = ["policy"] });
        Assert.Equal("1959Q4 1960Q1 | Côte: 0.1 -2 | NA: NaN 4", panel.Show());
        Assert.Equal([0, 1, 0, 0], panel.FindVariable("policy").Values);
        Assert.Equal(["a", "b"], Files.Read(file, Files.Long with { Unit = "name" }).Units);
    }

    [Fact]
    public void A_unit_given_by_its_code_is_told_its_label() => Assert.EndsWith(
        "That is a code. Give its label: \"Côte\".",
        Assert.Throws<PanelException>(() => Files.Read(Example(118, false), Files.Long).FindUnit("0")).Message);

    [Theory]
    [InlineData("%td")]
    [InlineData("%tq")]
    [InlineData("%ty")]
    [InlineData("%tbnyse")]
    public void A_second_date_column_is_no_unit(string format)
    {
        DtaColumn[] columns =
        [
            new("year", DtaType.Int, [2001.0, 2002.0]),
            new("A", DtaType.Double, [1.0, 2.0]),
            new("sent", DtaType.Double, [2010.0, 2015.0], format),
        ];
        Panel panel = Files.Read(new DtaWriter(118, false).Write(columns), new() { Time = "year" });
        Assert.Equal(("2001 2002 | A: 1 2", "ignored-columns"), (panel.Show(), panel.Codes()));
    }

    // 1 January 2013 is 53 years, or 19,359 days, after the start of 1960.
    [Theory]
    [InlineData("%td", 19_359, 1, "2013-01-01 2013-01-02")]
    [InlineData("%dD_m_Y", 19_359, 31, "2013-01 2013-02")]
    [InlineData("%tw", 53 * 52, 1, "2013-W01 2013-W02")]
    [InlineData("%-tm", 53 * 12, 1, "2013-01 2013-02")]
    [InlineData("%tq", 53 * 4, 1, "2013Q1 2013Q2")]
    [InlineData("%th", 53 * 2, 1, "2013H1 2013H2")]
    [InlineData("%ty", 2013, 1, "2013 2014")]
    [InlineData("%tc", 19_359 * 86_400_000.0, 1000, "2013-01-01T00:00:00 2013-01-01T00:00:01")]
    [InlineData("%tC", (19_359 * 86_400_000.0) + 25_000, 86_400_000, "2013-01-01 2013-01-02")]
    public void Dates_follow_their_display_format(string format, double first, double step, string expected)
    {
        DtaColumn time = new("time", DtaType.Double, [first, first + step], format);
        byte[] file = new DtaWriter(118, false).Write([time, new("A", DtaType.Float, [1.5, 2.5])]);
        Assert.Equal(expected + " | A: 1.5 2.5", Files.Read(file).Show());
    }

    [Fact]
    public void The_top_of_each_type_is_missing_codes()
    {
        // The largest value, then the codes . and .z.
        byte[] file = new DtaWriter(115, true).Write(
        [
            new("t", DtaType.Byte, [1.0, 2.0, 3.0]),
            new("b", DtaType.Byte, [100.0, 101.0, 127.0]),
            new("i", DtaType.Int, [32_740.0, 32_741.0, 32_767.0]),
            new("l", DtaType.Long, [2_147_483_620.0, 2_147_483_621.0, 2_147_483_647.0]),
            new("f", DtaType.Float, [-0.5, Math.ScaleB(1, 127), Math.ScaleB(1 + (26 / 4096.0), 127)]),
        ]);
        Assert.Equal(
            "1 2 3 | b: 100 NaN NaN | i: 32740 NaN NaN | l: 2147483620 NaN NaN | f: -0.5 NaN NaN",
            Files.Read(file).Show());
    }

    [Theory]
    [InlineData(114, int.MaxValue)]
    [InlineData(118, long.MaxValue)]
    [InlineData(118, -1)]
    public void A_header_that_claims_too_much_is_refused(int release, long rows) => Assert.Contains(
        "its header claims", Files.Error(new DtaWriter(release, false).Write([new("A", DtaType.Int, [1.0])], rows)));

    [Fact]
    public void Too_many_observations_are_refused() => Assert.Contains(
        "more than 3 cells", Files.Error(Example(118, false), Files.Long with { Limits = new() { Cells = 3 } }));

    [Theory]
    [InlineData(105)]
    [InlineData(120)]
    public void Another_format_is_named(int release) =>
        Assert.Contains($"format {release}", Files.Error(Example(release, false)));
}
