using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Fspda.Reporting.Tests;

public class SchemaTests
{
    [Theory]
    [InlineData("hostile")]
    [InlineData("short")]
    [InlineData("tiny")]
    [InlineData("flat")]
    public void Every_document_is_valid(string shape)
    {
        Assert.All(MadeUp.Shapes[shape].All(), result => OutputSchema.AssertValid(Render.Json(result)));
    }

    [Theory]
    [InlineData("\"r_squared\"", "\"r2\"")]
    [InlineData("\"p_value\": 0.014", "\"p_value\": 1.4")]
    [InlineData("\"start\": \"2012-01\"", "\"start\": 2012")]
    public void A_changed_document_is_not(string from, string to)
    {
        Assert.False(OutputSchema.Accepts(Render.Json(new MadeUp().Fit()).Replace(from, to)));
    }

    [Fact]
    public void The_schema_names_every_member_but_a_simulations_measures()
    {
        string documents = string.Concat(MadeUp.Shapes["tiny"].All().Select(Render.Json));
        IEnumerable<string> members = Regex.Matches(documents, @"""\w+"":").Select(match => match.Value).Distinct();

        Assert.Equal(
            "median_selected rejection D1 D2 D3 D4 D5 D6 D7",
            string.Join(' ', members.Where(member => !OutputSchema.Text.Contains(member)).Select(m => m[1..^2])));
    }

    [Fact]
    public void The_schema_lists_every_keyword()
    {
        static IEnumerable<string> Keywords<T>()
            where T : struct, Enum => Enum.GetValues<T>().Select(Phrase.Keyword);

        string[] keywords =
        [
            .. Keywords<Criterion>(), .. Keywords<Transform>(), .. Keywords<MissingValues>(),
            .. Keywords<Variance>(), .. Keywords<StopReason>(), .. Keywords<SimulationDesign>(),
        ];

        Assert.All(keywords, keyword => Assert.Contains($"\"{keyword}\"", OutputSchema.Text));
    }

    [Fact]
    public void Every_method_fits_the_pattern_that_stands_for_a_list_of_them()
    {
        string pattern = (string)JsonNode.Parse(OutputSchema.Text)["$defs"]["method"]["pattern"];

        Assert.All(Enum.GetValues<Method>(), method => Assert.Matches(pattern, Phrase.Keyword(method)));
    }
}
