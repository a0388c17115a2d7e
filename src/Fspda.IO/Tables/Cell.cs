namespace Fspda.IO;

/// <summary>
/// A cell of the body is one double, so that a table takes no more memory than its numbers. Whatever is not yet a
/// number is a NaN whose spare bits say what it is.
/// </summary>
internal static class Cell
{
    /// <summary>A mark such as NA.</summary>
    public const double Missing = double.NaN;

    private const long EmptyTag = 0x7FF9;
    private const long TextTag = 0x7FFA;
    private const long DoubtfulTag = 0x7FFB;
    private const long CommaBit = 1L << 32;

    public static double Empty => Box(EmptyTag, 0);

    /// <summary>Text, by its index in the block's list.</summary>
    public static double Text(int index) => Box(TextTag, (uint)index);

    /// <summary>A number such as 1,234, whose mark only the whole file explains, by its digits.</summary>
    public static double Doubtful(int digits, char mark) =>
        Box(DoubtfulTag, (uint)digits | (mark == ',' ? CommaBit : 0));

    /// <summary>A date's text, with the minute of the day that was cut off it, or -1.</summary>
    public static double WithMinute(double text, int minute) => IsText(text)
        ? BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(text) | ((minute + 1L) << 32))
        : text;

    public static int Minute(double text) => (ushort)(BitConverter.DoubleToInt64Bits(text) >> 32) - 1;

    public static bool IsEmpty(double cell) => Tag(cell) == EmptyTag;

    public static bool IsText(double cell) => Tag(cell) == TextTag;

    public static bool IsNumber(double cell) => !double.IsNaN(cell) || Tag(cell) == DoubtfulTag;

    public static int TextIndex(double cell) => (int)BitConverter.DoubleToInt64Bits(cell);

    /// <summary>The cell's number, given the file's decimal mark, or a plain NaN.</summary>
    public static double Value(double cell, bool decimalComma)
    {
        if (Tag(cell) != DoubtfulTag)
        {
            return double.IsNaN(cell) ? double.NaN : cell;
        }

        long bits = BitConverter.DoubleToInt64Bits(cell);
        return ((bits & CommaBit) != 0) == decimalComma ? (int)bits / 1000.0 : (int)bits;
    }

    private static long Tag(double cell) => BitConverter.DoubleToInt64Bits(cell) >> 48;

    private static double Box(long tag, long payload) => BitConverter.Int64BitsToDouble((tag << 48) | payload);
}
