using System.Globalization;
using System.Numerics;

namespace Fspda.IO;

/// <summary>The forms in which both Parquet and Arrow store integers, decimals, times and text.</summary>
internal static class StoredValues
{
    private const long ExactDigits = 1_000_000_000_000_000;

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public static Field Whole(long value) =>
        value is > -ExactDigits and < ExactDigits ? Field.Of(value) : Whole(new BigInteger(value));

    /// <summary>An identifier keeps all its digits, even where a double would not.</summary>
    public static Field Whole(BigInteger value) => BigInteger.Abs(value) < ExactDigits
        ? Field.Of((long)value)
        : Field.Of(double.Parse(value.ToString(Invariant), Invariant)) with { Text = value.ToString(Invariant) };

    /// <summary>Only a quotient of two exact doubles is rounded once, so others go by way of the digits.</summary>
    public static Field Scaled(BigInteger digits, long scale) => scale switch
    {
        0 => Whole(digits),
        > 0 and <= 15 when BigInteger.Abs(digits) < ExactDigits => Field.Of((long)digits / Math.Pow(10, scale)),
        _ => Field.Of(double.Parse(string.Create(Invariant, $"{digits}e{-scale}"), Invariant)),
    };

    /// <summary>A time that was computed may lie a rounding error short of its second.</summary>
    public static long Seconds(long value, long perSecond)
    {
        (long seconds, long rest) = Math.DivRem(value, perSecond);
        rest += perSecond / 1000;
        return seconds + (rest < 0 ? -1 : rest / perSecond);
    }

    public static Field TimeOfDay(long value, long perSecond) =>
        Field.Of(TimeSpan.FromSeconds(value / perSecond).ToString());

    public static Field Text(ReadOnlySpan<byte> bytes) => Field.Of(System.Text.Unicode.Utf8.IsValid(bytes)
        ? System.Text.Encoding.UTF8.GetString(bytes)
        : "0x" + Convert.ToHexString(bytes));
}
