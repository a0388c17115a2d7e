using System.Text;

namespace Fspda;

/// <summary>
/// Unicode's canonical decomposition (NFD) for Latin, modern Greek, Cyrillic, kana and Hangul.
/// </summary>
/// <remarks>
/// <see cref="string.Normalize()"/> needs ICU, which slows every start and which small containers lack: under
/// invariant globalization, .NET 10 returns the text unchanged. ICU's managed port is a prerelease, and packages that
/// strip accents would make different names equal.
/// </remarks>
internal static class Accents
{
    // Each row is a combining mark, then pairs of a letter that has the mark and the letter without it.
    private static readonly string[] Rows =
    [
        "\u0300" + "ÀAÈEÌIÒOÙUàaèeìiòoùuǛÜǜüǸNǹnЀЕЍИѐеѝиḔĒḕēṐŌṑōẀWẁwẦÂầâẰĂằăỀÊềêỒÔồôỜƠờơỪƯừưỲYỳy",
        "\u0301" + "ÁAÉEÍIÓOÚUÝYáaéeíióoúuýyĆCćcĹLĺlŃNńnŔRŕrŚSśsŹZźzǗÜǘüǴGǵgǺÅǻåǼÆǽæǾØǿøΆΑΈΕΉΗΊΙΌΟΎΥΏΩΐϊάαέεήη",
        "\u0301" + "ίιΰϋόούυώωϓϒЃГЌКѓгќкḈÇḉçḖĒḗēḮÏḯïḰKḱkḾMḿmṌÕṍõṒŌṓōṔPṕpṸŨṹũẂWẃwẤÂấâẮĂắăẾÊếêỐÔốôỚƠớơỨƯứư",
        "\u0302" + "ÂAÊEÎIÔOÛUâaêeîiôoûuĈCĉcĜGĝgĤHĥhĴJĵjŜSŝsŴWŵwŶYŷyẐZẑzẬẠậạỆẸệẹỘỌộọ",
        "\u0303" + "ÃAÑNÕOãañnõoĨIĩiŨUũuṼVṽvẪÂẫâẴĂẵăẼEẽeỄÊễêỖÔỗôỠƠỡơỮƯữưỸYỹy",
        "\u0304" + "ĀAāaĒEēeĪIīiŌOōoŪUūuǕÜǖüǞÄǟäǠȦǡȧǢÆǣæǬǪǭǫȪÖȫöȬÕȭõȰȮȱȯȲYȳyӢИӣиӮУӯуḠGḡgḸḶḹḷṜṚṝṛ",
        "\u0306" + "ĂAăaĔEĕeĞGğgĬIĭiŎOŏoŬUŭuЎУЙИйиўуӁЖӂжӐАӑаӖЕӗеḜȨḝȩẶẠặạ",
        "\u0307" + "ĊCċcĖEėeĠGġgİIŻZżzȦAȧaȮOȯoḂBḃbḊDḋdḞFḟfḢHḣhṀMṁmṄNṅnṖPṗpṘRṙrṠSṡsṤŚṥśṦŠṧšṨṢṩṣṪTṫtẆWẇwẊXẋxẎYẏy",
        "\u0307" + "ẛſ",
        "\u0308" + "ÄAËEÏIÖOÜUäaëeïiöoüuÿyŸYΪΙΫΥϊιϋυϔϒЁЕЇІёеїіӒАӓаӚӘӛәӜЖӝжӞЗӟзӤИӥиӦОӧоӪӨӫөӬЭӭэӰУӱуӴЧӵчӸЫӹыḦHḧh",
        "\u0308" + "ṎÕṏõṺŪṻūẄWẅwẌXẍxẗt",
        "\u0309" + "ẢAảaẨÂẩâẲĂẳăẺEẻeỂÊểêỈIỉiỎOỏoỔÔổôỞƠởơỦUủuỬƯửưỶYỷy",
        "\u030A" + "ÅAåaŮUůuẘwẙy",
        "\u030B" + "ŐOőoŰUűuӲУӳу",
        "\u030C" + "ČCčcĎDďdĚEěeĽLľlŇNňnŘRřrŠSšsŤTťtŽZžzǍAǎaǏIǐiǑOǒoǓUǔuǙÜǚüǦGǧgǨKǩkǮƷǯʒǰjȞHȟh",
        "\u030F" + "ȀAȁaȄEȅeȈIȉiȌOȍoȐRȑrȔUȕuѶѴѷѵ",
        "\u0311" + "ȂAȃaȆEȇeȊIȋiȎOȏoȒRȓrȖUȗu",
        "\u031B" + "ƠOơoƯUưu",
        "\u0323" + "ḄBḅbḌDḍdḤHḥhḲKḳkḶLḷlṂMṃmṆNṇnṚRṛrṢSṣsṬTṭtṾVṿvẈWẉwẒZẓzẠAạaẸEẹeỊIịiỌOọoỢƠợơỤUụuỰƯựưỴYỵy",
        "\u0324" + "ṲUṳu",
        "\u0325" + "ḀAḁa",
        "\u0326" + "ȘSșsȚTțt",
        "\u0327" + "ÇCçcĢGģgĶKķkĻLļlŅNņnŖRŗrŞSşsŢTţtȨEȩeḐDḑdḨHḩh",
        "\u0328" + "ĄAąaĘEęeĮIįiŲUųuǪOǫo",
        "\u032D" + "ḒDḓdḘEḙeḼLḽlṊNṋnṰTṱtṶUṷu",
        "\u032E" + "ḪHḫh",
        "\u0330" + "ḚEḛeḬIḭiṴUṵu",
        "\u0331" + "ḆBḇbḎDḏdḴKḵkḺLḻlṈNṉnṞRṟrṮTṯtẔZẕzẖh",
        "\u3099" + "がかぎきぐくげけごこざさじしずすぜせぞそだたぢちづつでてどとばはびひぶふべへぼほ",
        "\u3099" + "ゔうゞゝガカギキグクゲケゴコザサジシズスゼセゾソダタヂチヅツデテドトバハビヒブフ",
        "\u3099" + "ベヘボホヴウヷワヸヰヹヱヺヲヾヽ",
        "\u309A" + "ぱはぴひぷふぺへぽほパハピヒプフペヘポホ",
    ];

    private static readonly Dictionary<char, string> Parts = ListParts();

    /// <summary>The text with every accent as a character of its own.</summary>
    public static string Separate(string text)
    {
        var result = new StringBuilder(text.Length + 4);
        foreach (char letter in text)
        {
            Append(result, letter);
        }

        return result.ToString();
    }

    private static void Append(StringBuilder result, char letter)
    {
        if (Parts.TryGetValue(letter, out string? parts))
        {
            Append(result, parts[0]);
            Append(result, parts[1]);
        }
        else if (letter is >= '\uAC00' and <= '\uD7A3')
        {
            // A Hangul syllable counts through 21 vowels and 28 endings, the first of which is none.
            int syllable = letter - 0xAC00;
            result.Append((char)(0x1100 + (syllable / (21 * 28))));
            result.Append((char)(0x1161 + (syllable / 28 % 21)));
            result.Append((char)(0x11A7 + (syllable % 28)), syllable % 28 == 0 ? 0 : 1);
        }
        else
        {
            int place = result.Length;
            while (place > 0 && Rank(letter) > 0 && Rank(result[place - 1]) > Rank(letter))
            {
                place--;
            }

            result.Insert(place, letter);
        }
    }

    /// <summary>The canonical combining class, which orders the marks on one letter.</summary>
    private static int Rank(char mark) => mark switch
    {
        '\u0327' or '\u0328' => 202,
        '\u031B' => 216,
        (>= '\u0323' and <= '\u0326') or (>= '\u032D' and <= '\u0331') => 220,
        >= '\u0300' and <= '\u0314' => 230,
        _ => 0,
    };

    private static Dictionary<char, string> ListParts()
    {
        var parts = new Dictionary<char, string>();
        foreach (string row in Rows)
        {
            for (int i = 1; i < row.Length; i += 2)
            {
                parts[row[i]] = new string([row[i + 1], row[0]]);
            }
        }

        return parts;
    }
}
