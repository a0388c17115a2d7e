using System.Globalization;
using System.Text;
using CsCheck;

namespace Fspda.IO.Tests;

public class NumberTests
{
    [Theory]
    [InlineData("1,234.5|12", 1234.5, 12)]
    [InlineData("1.234,5|1.234", 1234.5, 1234)]
    [InlineData("1.234|0.5", 1.234, 0.5)]
    [InlineData("1.234|0,5", 1234, 0.5)]
    [InlineData("-1,234|1,234,567", -1234, 1234567)]
    [InlineData("1,234|0,125", 1.234, 0.125)]
    [InlineData("1 234,5|1\u202F234\u00A0567", 1234.5, 1234567)]
    [InlineData("1'234.5|12,34,567.5", 1234.5, 1234567.5)]
    [InlineData("$1,234.50|-$5", 1234.5, -5)]
    [InlineData("1,5 €|R$ -7", 1.5, -7)]
    [InlineData("\u22121.5|(2.5)", -1.5, -2.5)]
    [InlineData("5.5%|+3 %", 5.5, 3)]
    [InlineData("１２.５|.5", 12.5, 0.5)]
    [InlineData("1,5E+03|2e-300", 1500, 2e-300)]
    public void The_file_as_a_whole_decides_the_format(string cells, double first, double second) =>
        Assert.Equal([first, second], Files.Read(Column(cells))["A"].ToArray());

    [Fact]
    public void Every_missing_mark_is_a_gap()
    {
        Panel panel = Files.Read(Column("1||NA|NaN|nan|N/A|n/a|#N/A|null|NULL|.|..|:|2"));
        Assert.Equal([1, .. Enumerable.Repeat(double.NaN, 12), 2], panel["A"].ToArray());
    }

    [Theory]
    [InlineData("1.5|2,5", "line 3, column \"A\": \"2,5\" needs a decimal comma, but \"1.5\" on line 2")]
    [InlineData("1.234|877", "Give --decimal point or --decimal comma")]
    [InlineData("1,234|877", "Give --decimal point or --decimal comma")]
    [InlineData("1|1,23,4", "expected a number")]
    [InlineData("1|1 2", "expected a number")]
    [InlineData("1|--2", "expected a number")]
    [InlineData("1|-", "expected a number")]
    [InlineData("1|1e999", "expected a number")]
    [InlineData("1|about 5", "expected a number")]
    [InlineData("1|#DIV/0!", "expected a number")]
    public void What_is_unclear_is_refused(string cells, string message) =>
        Assert.Contains(message, Files.Error(Column(cells)));

    [Theory]
    [InlineData("point", 1.234)]
    [InlineData(",", 1234)]
    public void The_option_settles_three_digits_after_a_mark(string mark, double expected) =>
        Assert.Equal(expected, Files.Read(Column("1.234|877"), new() { DecimalMark = mark })["A"][0]);

    [Fact]
    public void A_number_that_contradicts_the_option_is_refused() =>
        Assert.Contains("line 3", Files.Error(Column("1|2.5"), new() { DecimalMark = "," }));

    [Theory]
    [InlineData("t,A / 1,1.234 / 2,5.678", 1.234, "")]
    [InlineData("t,A / 1,\"1,234\" / 2,877", 1234, "assumed-decimal-mark")]
    [InlineData("t;A / 1;1,234 / 2;5,678", 1.234, "assumed-decimal-mark")]
    [InlineData("t\tA / 1\t1.234 / 2\t5.678", 1.234, "assumed-decimal-mark")]
    public void Custom_decides_where_nothing_speaks_against_it(string text, double expected, string codes)
    {
        Panel panel = Files.Read(text);
        Assert.Equal((expected, codes), (panel["A"][0], panel.Codes()));
    }

    [Fact]
    public void The_last_cell_of_a_large_file_can_decide_the_first()
    {
        string cells = string.Concat(Enumerable.Repeat("1.234|", 70_000)) + "0,5";
        Assert.Equal(1234, Files.Read(Column(cells))["A"][0]);
    }

    [Fact]
    public void The_fast_path_rounds_as_the_runtime_does()
    {
        var random = new PCG(1, 1);
        int accepted = 0;
        for (int i = 0; i < 200_000; i++)
        {
            string digits = (random.Next64() >> (int)random.Next(30)).ToString(CultureInfo.InvariantCulture);
            string text = digits.Insert(1 + (int)random.Next((uint)digits.Length - 1), ".");
            text += i % 2 == 0 ? "" : FormattableString.Invariant($"e{(int)random.Next(40) - 25}");
            if (PlainNumber.Read(Encoding.ASCII.GetBytes(text), 0, false, out double cell, out _) == text.Length)
            {
                Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), Cell.Value(cell, decimalComma: false));
                accepted++;
            }
        }

        Assert.InRange(accepted, 150_000, 200_000);
    }

    [Theory]
    [InlineData("9007199254740993")]
    [InlineData("9007199254740995")]
    [InlineData("4503599627370496.5")]
    [InlineData("4503599627370497.5")]
    [InlineData("0.000000000000000000000000001")]
    [InlineData("18446744073709551617")]
    [InlineData("4.9e-324")]
    public void Ties_and_extremes_round_as_the_runtime_does(string text) => Assert.Equal(
        double.Parse(text, CultureInfo.InvariantCulture), Files.Read(Column($"0.5|1|{text}"))["A"][2]);

    private static string Column(string cells) =>
        "t;A\n" + string.Concat(cells.Split('|').Select((cell, t) => $"{t + 1};{cell}\n"));
}
