using System.Globalization;

namespace Fspda.Reporting;

/// <summary>
/// Rounds numbers for people. One instance writes all its numbers to the same decimal place, so that they line up.
/// The minus is the typographic one; formats that lack it replace it. A number that does not exist is null.
/// </summary>
internal sealed class Digits
{
    public const char Minus = '−';

    // Beyond these, a number is easier to read with an exponent than by counting zeros.
    private const int MostDecimals = 7;
    private const double LargestPlain = 1e10;

    private readonly int decimals;
    private readonly bool scientific;

    private Digits(int decimals, double size)
    {
        this.decimals = decimals;
        scientific = decimals > MostDecimals || size >= LargestPlain;
    }

    /// <summary>Gives a number of this size so many significant digits.</summary>
    public static Digits For(double size, int significant = 3) => new(Decimals(size, significant), Math.Abs(size));

    /// <summary>Gives the largest of the values so many significant digits.</summary>
    public static Digits For<T>(IEnumerable<T> items, Func<T, double?> value, int significant = 3)
    {
        double largest = 0;
        foreach (T item in items)
        {
            if (value(item) is double number && double.IsFinite(number))
            {
                largest = Math.Max(largest, Math.Abs(number));
            }
        }

        return For(largest, significant);
    }

    /// <summary>Three digits of an estimate, or more if its interval's ends would otherwise look the same.</summary>
    public static Digits ForEstimate(double estimate, double? standardError)
    {
        double size = Math.Max(Math.Abs(estimate), standardError ?? 0);
        int least = Decimals(size, 3);
        return new(Math.Clamp(Decimals(standardError ?? size, 2), least, least + 3), size);
    }

    /// <summary>Just enough digits to tell apart ticks that lie a round step apart.</summary>
    public static Digits ForTicks(double step, double largest) => new(Decimals(step, 1), largest);

    /// <summary>Three significant digits.</summary>
    public static string? Plain(double? value) => For(value ?? 0).Write(value);

    /// <summary>A setting as it was given, without trailing zeros.</summary>
    public static string Short(double value) => Phrase.Number(value).Replace('-', Minus);

    public static string? Fixed(double? value, int decimals) => new Digits(decimals, Math.Abs(value ?? 0)).Write(value);

    /// <summary>A share as a percentage with three significant digits.</summary>
    public static string? Percent(double? share) => Plain(share * 100) is string number ? number + "%" : null;

    /// <summary>The same with a plus if it is positive.</summary>
    public static string? Change(double? share) => share > 0 ? "+" + Percent(share) : Percent(share);

    /// <summary>A rate or a level, to a tenth of a per cent and without a trailing zero.</summary>
    public static string Rate(double share) =>
        (share * 100).ToString(share is > 0.999 or < 0.001 ? "0.####" : "0.#", CultureInfo.InvariantCulture) + "%";

    /// <summary>"1st", "12th", "23rd".</summary>
    public static string Ordinal(int place) => Phrase.Count(place) + (place % 100 / 10, place % 10) switch
    {
        (not 1, 1) => "st",
        (not 1, 2) => "nd",
        (not 1, 3) => "rd",
        _ => "th",
    };

    public static string? PValue(double? p) => p < 0.001 ? "< 0.001" : Fixed(p, 3);

    /// <summary>"p = 0.014" or "p &lt; 0.001".</summary>
    public static string Equation(string symbol, string? value) =>
        value is ['<', ..] ? $"{symbol} {value}" : $"{symbol} = {value}";

    public static string P(double p) => Equation("p", PValue(p));

    public string? Write(double? value)
    {
        if (value is not double number || !double.IsFinite(number))
        {
            return null;
        }

        string text = Math.Abs(number).ToString(Format(number), CultureInfo.InvariantCulture).Replace('-', Minus);
        bool roundsToZero = text.AsSpan().Trim("0.").IsEmpty;
        return number < 0 && !roundsToZero ? Minus + text : text;
    }

    /// <summary>The same, but a number too small for the shared decimals gets a digit of its own.</summary>
    public string? Visible(double? value) =>
        value is double number and not 0 && Write(number) == Write(0) ? For(number, 1).Write(number) : Write(value);

    /// <summary>"−1.2 to 3.4". An end near zero keeps its sign, since the verdict hangs on it.</summary>
    public string? Range(double? lower, double? upper) => Between(Visible(lower), Visible(upper));

    /// <summary>A missing end is no limit.</summary>
    public static string? Between(string? lower, string? upper) => (lower, upper) switch
    {
        (null, null) => null,
        (null, _) => $"{upper} or less",
        (_, null) => $"{lower} or more",
        _ => $"{lower} to {upper}",
    };

    private string Format(double number)
    {
        if (!scientific)
        {
            return "N" + Math.Max(0, decimals).ToString(CultureInfo.InvariantCulture);
        }

        return number == 0 ? "0" : "0." + new string('0', Math.Clamp(decimals + Exponent(number), 1, 12)) + "e0";
    }

    private static int Decimals(double size, int significant) =>
        size == 0 || !double.IsFinite(size) ? 0 : significant - 1 - Exponent(size);

    // The nudge keeps a weight of 0.9999999 or a power of ten, off by rounding, from gaining a digit.
    private static int Exponent(double number) => (int)Math.Floor(Math.Log10(Math.Abs(number)) + 1e-6);
}
