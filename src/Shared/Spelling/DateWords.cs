namespace Fspda;

/// <summary>The words, in lower case, that periods are spelt with.</summary>
internal static class DateWords
{
    // English, German, French, Spanish, Italian, Portuguese and Dutch.
    private static readonly string[] Months =
    [
        " january januar jänner janvier enero gennaio janeiro januari",
        " february februar février fevrier febrero febbraio fevereiro februari",
        " march märz maerz mrz mars marzo março maart mrt",
        " april avril abril aprile",
        " may mai mayo maggio maio mei",
        " june juni juin junio giugno junho",
        " july juli juillet julio luglio julho",
        " august août aout agosto augustus",
        " september septembre septiembre settembre setembro",
        " october oktober octobre octubre ottobre outubro",
        " november novembre noviembre novembro",
        " december dezember décembre decembre diciembre dicembre dezembro",
    ];

    /// <summary>The month, from 1, whose name starts with these letters; 0 unless just one does.</summary>
    public static int MonthOf(string word)
    {
        int found = 0;
        for (int month = 1; month <= 12 && word.Length >= 3; month++)
        {
            if (Months[month - 1].Contains(" " + word, StringComparison.Ordinal))
            {
                if (found > 0)
                {
                    return 0;
                }

                found = month;
            }
        }

        return found;
    }

    public static Frequency? FrequencyOf(string word) => word switch
    {
        "h" or "s" or "half" => Frequency.HalfYear,
        "q" or "t" or "qtr" or "quarter" or "quartal" => Frequency.Quarter,
        "m" or "month" => Frequency.Month,
        "w" or "wk" or "kw" or "cw" or "week" => Frequency.Week,
        "day" or "period" or "wave" => Frequency.Number,
        _ => null,
    };

    /// <summary>Whether a word adds nothing: a weekday, the ending of "1st", or a unit as in 2013年1月.</summary>
    public static bool IsFiller(string word)
    {
        const string Weekdays = " monday tuesday wednesday thursday friday saturday sunday";
        return word is "st" or "nd" or "rd" or "th" or "of" or "de" or "年" or "月" or "日" or "년" or "월" or "일"
            || (word.Length >= 3 && Weekdays.Contains(" " + word, StringComparison.Ordinal));
    }
}
