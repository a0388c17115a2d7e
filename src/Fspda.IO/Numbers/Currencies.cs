using System.Globalization;

namespace Fspda.IO;

/// <summary>The signs, codes and words that name a number's currency, before or after it.</summary>
internal static class Currencies
{
    // ALL, CUP, SOS and TOP are left out, since "TOP 10" is far more often a name.
    private const string Known =
        " AED AFN AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BRL BSD BTN BWP BYN BZD CAD CDF CHF "
        + "CLP CNH CNY COP CRC CVE CZK DJF DKK DOP DZD EGP ERN ETB EUR FJD GBP GEL GHS GMD GNF GTQ GYD HKD HNL HRK HTG "
        + "HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KRW KWD KYD KZT LAK LBP LKR LRD LSL LYD MAD MDL MGA "
        + "MKD MMK MNT MOP MRU MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PYG QAR RMB "
        + "RON RSD RUB RWF SAR SBD SCR SDG SEK SGD SLE SRD SSP SYP SZL THB TJS TMT TND TRY TTD TWD TZS UAH UGX USD UYU "
        + "UZS VES VND VUV WST XAF XCD XOF XPF YER ZAR ZMW zł Zł zl Kč kč Kc Rs rs Rp RM kr Kr Ft Fr SFr fr lei Lei kn "
        + "TL Tk KSh Ksh FCFA CFA S/ din дин лв руб р грн đ 元 円 원 บาท eur usd chf gbp Eur Euro euro euros Euros "
        + "dollars yen yuan R Lekë Lek ден сум лей Rial DH Dhs ";

    /// <summary>Those that are unlikely to begin a name.</summary>
    private const string Unmistakable = " CHF USD EUR GBP PLN CZK SEK NOK DKK HUF INR IDR JPY CNY AED Rs Rp zł Kč kr ";

    /// <summary>The text without a currency at one end, and that currency; null if there is none.</summary>
    public static string Strip(string text, out string? currency)
    {
        int start = 0;
        while (start < text.Length && IsOfName(text[start]))
        {
            start++;
        }

        currency = text[..start];
        bool hasStop = start > 0 && text[start..] is ['.', ..] && !IsSign(text[start - 1]);
        string rest = text[(hasStop ? start + 1 : start)..];

        // Letters joined to bare digits, as in CAD1 or RM12, are more likely a name than an amount.
        bool mayBeName = !hasStop && rest.All(char.IsAsciiDigit)
            && !Unmistakable.Contains($" {currency} ", StringComparison.Ordinal);
        if (IsSigned(currency) || (IsKnown(currency) && !mayBeName))
        {
            return rest.Trim();
        }

        string body = text is [.., char letter, '.'] && char.IsLetter(letter) ? text[..^1] : text;
        int end = body.Length;
        while (end > 0 && IsOfName(body[end - 1]))
        {
            end--;
        }

        currency = IsSigned(body[end..]) || (IsKnown(body[end..]) && body[end..] != "R") ? body[end..] : null;
        return currency is null ? text : body[..end].Trim();
    }

    private static bool IsSign(char letter) => char.GetUnicodeCategory(letter) == UnicodeCategory.CurrencySymbol;

    private static bool IsOfName(char letter) => char.IsLetter(letter) || IsSign(letter) || letter == '/';

    /// <summary>A sign alone, or after a country's letters as in R$ and CN¥.</summary>
    private static bool IsSigned(string name) =>
        name.Length is > 0 and <= 4 && IsSign(name[^1]) && name[..^1].All(char.IsAsciiLetterUpper);

    private static bool IsKnown(string name) =>
        name.Length > 0 && Known.Contains($" {name} ", StringComparison.Ordinal);
}
