using System.Text;

namespace Fspda.IO.Tests;

/// <summary>Tables whose only words are a few names, where a guess has least to go on.</summary>
public class EncodingGuessTests
{
    [Theory]
    [InlineData(936, "甲省,乙省,丙省|北京,上海|苹果,香蕉,葡萄|合肥,济南,沈阳|华为,腾讯,阿里巴巴|美国,法国,德国")]
    [InlineData(932, "東京,大阪|ポイント,ソフト,表示|札幌,仙台,横浜|りんご,みかん|鹿児島,沖縄")]
    [InlineData(950, "臺北,高雄|新竹縣,苗栗縣,彰化縣|四會,許功蓋|蘋果,香蕉,葡萄|宜蘭,花蓮")]
    [InlineData(949, "서울,부산|강릉,춘천,속초|사과,배,포도|삼성,현대,롯데|미국,일본,독일")]
    [InlineData(1251, "Москва,Тверь|МОСКВА,КАЗАНЬ|Київ,Львів|Уфа,Омск|София,Пловдив|яблоки,груши")]
    [InlineData(1250, "Łódź,Kraków|Śląskie,Małopolskie|Plzeň,Středočeský,Jihočeský|Iaşi,Braşov|Poznań,Gdańsk")]
    [InlineData(1250, "Győr,Hódmezővásárhely|Třebíč,Brno|Trenčín,Šaľa|Čakovec,Karlovačka,Međimurska")]
    [InlineData(1252, "Tromsø,Genève,Córdoba|São Paulo,Goiás|Zürich,Köln|m³,£m|Île-de-France,Côte d’Azur|España,Cádiz")]
    [InlineData(1252, "Þórshöfn,Ísafjörður|Võru,Põlva|Åre,Växjö|Forlì,Cantù|À,É|°C,€")]
    [InlineData(1252, "Nº,1ª|ÉTÉ,ESPAÑA|Ærø,Læsø|Größe,µg")]
    public void A_few_names_are_enough(int page, string tables)
    {
        Assert.All(tables.Split('|'), names =>
        {
            Panel panel = Files.Read(Table(page, names.Split(','), ','));
            Assert.Equal(names, string.Join(',', panel.Units));
            Assert.Equal("assumed-encoding", panel.Codes());
        });
    }

    [Theory]
    [InlineData(932, "ポイント,東京")]
    [InlineData(950, "四會,臺北")]
    public void A_second_byte_is_never_a_separator(int page, string names) =>
        Assert.Equal(names.Split(','), Files.Read(Table(page, names.Split(','), '|')).Units);

    [Fact]
    public void The_guess_holds_past_the_first_chunk()
    {
        string rows = string.Concat(Enumerable.Range(1, 40_000).Select(time => $"北京,{time},1\n上海,{time},2\n"));
        Assert.Equal(["北京", "上海"], Files.Read(Bytes(936, $"unit,time,y\n{rows}"), Files.Long).Units);
    }

    private static byte[] Table(int page, string[] names, char separator)
    {
        string Row(int year) => string.Join(separator, names.Select((_, unit) => unit + (year % 7)).Prepend(year));
        return Bytes(page, $"year{separator}{string.Join(separator, names)}\n{Row(2001)}\n{Row(2002)}\n{Row(2003)}\n");
    }

    private static byte[] Bytes(int page, string text) =>
        CodePagesEncodingProvider.Instance.GetEncoding(page).GetBytes(text);
}
