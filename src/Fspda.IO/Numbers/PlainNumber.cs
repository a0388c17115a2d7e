using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace Fspda.IO;

/// <summary>
/// The fast path for numbers as programs write them: sign, digits, mark, digits, exponent. It gives the correctly
/// rounded double or declines, and <see cref="WrittenNumber"/> reads what it declines.
/// </summary>
internal static class PlainNumber
{
    private const int MostDigits = 19;

    /// <summary>The powers of ten that a double holds exactly.</summary>
    private static readonly double[] Powers =
    [
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11,
        1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
    ];

    /// <summary>Reads the number that starts at a position, as a <see cref="Cell"/>.</summary>
    /// <returns>The position after it, or -1.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Read(ReadOnlySpan<byte> text, int at, bool commaIsMark, out double cell, out NumberStyle style)
    {
        cell = 0;
        style = NumberStyle.Whole;
        int minus = Peek(text, at) == '-' ? 1 : 0;
        int first = at + minus;
        ulong digits = 0;
        at = ReadDigits(text, first, ref digits);
        int whole = at - first;
        int decimals = 0;
        int mark = Peek(text, at);
        if (mark == '.' || (mark == ',' && commaIsMark))
        {
            int fraction = at + 1;
            at = ReadDigits(text, ReadEights(text, fraction, ref digits), ref digits);
            decimals = at - fraction;
            style = mark == '.' ? NumberStyle.Point : NumberStyle.Comma;
            if (decimals == 0)
            {
                return -1;
            }
        }

        if (whole == 0 || (whole + decimals > MostDigits && !FitsWithoutZeros(text[first..at])))
        {
            return -1;
        }

        int exponent = -decimals;
        if ((Peek(text, at) | 0x20) == 'e')
        {
            at = ReadExponent(text, at + 1, out int written);
            exponent += written;
        }
        else if (decimals == 3 && whole <= 3 && text[first] != '0')
        {
            style = mark == '.' ? NumberStyle.DoubtfulPoint : NumberStyle.DoubtfulComma;
            cell = Cell.Doubtful((int)digits * (1 - (2 * minus)), (char)mark);
            return at;
        }

        // The sign goes on as a bit, because a branch on it is mispredicted in half of all growth rates.
        double size = Scale(digits, exponent);
        cell = BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(size) | ((long)minus << 63));
        return double.IsNaN(size) ? -1 : at;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Peek(ReadOnlySpan<byte> text, int at) => (uint)at < (uint)text.Length ? text[at] : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ReadDigits(ReadOnlySpan<byte> text, int at, ref ulong digits)
    {
        for (uint digit; (digit = (uint)(Peek(text, at) - '0')) <= 9; at++)
        {
            digits = (digits * 10) + digit;
        }

        return at;
    }

    /// <summary>Takes eight digits at a time, by adding up neighbours within one 64-bit word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ReadEights(ReadOnlySpan<byte> text, int at, ref ulong digits)
    {
        for (; at + 8 <= text.Length; at += 8)
        {
            ulong word = BinaryPrimitives.ReadUInt64LittleEndian(text.Slice(at, 8)) ^ 0x3030303030303030;
            if (((word | (word + 0x7676767676767676)) & 0x8080808080808080) != 0)
            {
                break;
            }

            word = ((word * 10) + (word >> 8)) & 0x00FF00FF00FF00FF;
            word = ((word * 100) + (word >> 16)) & 0x0000FFFF0000FFFF;
            digits = (digits * 100_000_000) + (uint)((word * 10_000) + (word >> 32));
        }

        return at;
    }

    private static bool FitsWithoutZeros(ReadOnlySpan<byte> number) => number.TrimStart("0.,"u8).Length <= MostDigits;

    private static int ReadExponent(ReadOnlySpan<byte> text, int at, out int exponent)
    {
        int sign = Peek(text, at);
        int first = sign is '-' or '+' ? at + 1 : at;
        ulong digits = 0;
        at = ReadDigits(text, first, ref digits);
        bool isShort = at - first is >= 1 and <= 3;
        exponent = !isShort ? 0 : sign == '-' ? -(int)digits : (int)digits;
        return isShort ? at : -1;
    }

    /// <summary>digits × 10^exponent, correctly rounded, or NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Scale(ulong digits, int exponent)
    {
        double[] powers = Powers;
        if ((uint)-exponent < (uint)powers.Length)
        {
            // Two exact operands and one operation round correctly (Clinger, 1990).
            return digits <= 1UL << 53 ? (long)digits / powers[-exponent] : Divide(digits, powers[-exponent]);
        }

        return (uint)exponent < (uint)powers.Length && digits <= 1UL << 53
            ? (long)digits * powers[exponent]
            : double.NaN;
    }

    /// <summary>
    /// Divides digits that a double cannot hold, by splitting them in two that it can. The first quotient's
    /// remainder is exact, so the correction is good to about 1e-16 of itself. If moving it by far more than that
    /// leaves the sum as it is, the sum is correctly rounded; otherwise this is a near tie, and it is declined.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Divide(ulong digits, double power)
    {
        const double Margin = 1e-12;
        double high = (long)(digits >> 11) * 2048.0;
        double quotient = high / power;
        double correction = (Math.FusedMultiplyAdd(-quotient, power, high) + (long)(digits & 2047)) / power;
        double sum = quotient + (correction * (1 + Margin));
        return sum == quotient + (correction * (1 - Margin)) ? sum : double.NaN;
    }
}
