using System.Text;

namespace Fspda.IO;

/// <summary>
/// Roughly how many bits a word takes in a page of two-byte characters. Each standard puts its everyday characters
/// in a block of their own, and those of place names and column titles are likelier still.
/// </summary>
internal static class EastAsianSurprise
{
    private const string CommonHan =
        "年月日期份度季周时時间間地区區域省市县縣県州都府道町村镇鎮乡鄉国國城店名称稱号號码碼类類别別值値价價额額量数數率"
        + "总總计計合均产產销銷售売收入出口人民生品业業公司部门門东東南西北中上下大小新高京津海江河湖山川岛島林阳陽安宁寧"
        + "广廣台臺湾灣港平长長金田本福庆慶苏蘇浙徽建贵貴云雲陕甘青吉辽黑龙龍内蒙古四深圳杭武汉成桃園竹阪神一二三甲乙丙丁";

    private const string CommonHangul =
        "연년도월일날짜기간분지역시군구동읍면리명이름값액량수율총합계평균매출생산판가격인국한민서울부대인천광주전세종경강원"
        + "충청라상남북제특별자치성안양용고창포항김해수화중소업사점코드단위번호품목의정영나다마바미본";

    public static double Of(string word, Encoding page)
    {
        double bits = 0;
        Span<byte> code = stackalloc byte[8];
        for (int at = 0; at < word.Length; at++)
        {
            char letter = word[at];
            if (letter < 0x80)
            {
                // A word has no question mark of its own, so one stands for bytes that the page lacks.
                bits += letter == '?' ? 40 : 0;
                continue;
            }

            bool isBesideLatin = (at > 0 && char.IsAsciiLetter(word[at - 1]))
                || (at + 1 < word.Length && char.IsAsciiLetter(word[at + 1]));
            int length = page.GetBytes(word.AsSpan(at, 1), code);
            bits += Bits(letter, length == 2 ? (code[0] << 8) | code[1] : 0, page.CodePage) + (isBesideLatin ? 6 : 0);
        }

        return bits;
    }

    private static double Bits(char letter, int code, int page) => (page, code) switch
    {
        // Shift-JIS gives a middle dot for bytes that it lacks.
        (932, _) when letter == '・' => 22,
        _ when (page == 949 ? CommonHangul : CommonHan).Contains(letter) => 7,
        (932, >= 0x829F and <= 0x8396) or (932, 0x815B) => 7,
        (932, _) when letter is >= '\uFF66' and <= '\uFF9F' => 8.5,
        _ when letter is (>= '\u3000' and <= '\u3011') or (>= '\uFF01' and <= '\uFF5E') => 11,
        (936 or 949, _) when (code & 0xFF) < 0xA1 => 22,
        (936, >= 0xB0A1 and <= 0xD7F9) or (949, >= 0xB0A1 and <= 0xC8FE) => 12.5,
        (932, >= 0x889F and <= 0x9872) or (950, >= 0xA440 and <= 0xC67E) => 13,
        _ when letter is >= '\u4E00' and <= '\u9FFF' => 19,
        _ => 24,
    };
}
