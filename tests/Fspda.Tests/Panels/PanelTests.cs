using System.Text;

namespace Fspda.Tests.Panels;

public class PanelTests
{
    private static readonly Period[] Two = [Period.FromNumber(1), Period.FromNumber(2)];

    [Fact]
    public void A_panel_copies_its_numbers_and_may_have_gaps()
    {
        double[] series = [1, double.NaN];
        var panel = new Panel(["a", "b"], Two, [series, [3, 4]]);
        series[0] = 9;
        Assert.Equal([1, double.NaN], panel["a"].ToArray());
        Assert.Equal([3, 4], panel["b"].ToArray());
    }

    [Fact]
    public void A_broken_rule_is_named()
    {
        static string Error(string[] units, Period[] periods, params double[][] series) =>
            Assert.Throws<PanelException>(() => new Panel(units, periods, series)).Message;
        Period year = Period.FromDate(new DateTime(2013, 1, 1), Frequency.Year);
        Assert.Contains("at least one unit", Error([], Two));
        Assert.Contains("at least one period", Error(["a"], [], [[]]));
        Assert.Contains("has no name", Error([" "], Two, [1, 2]));
        Assert.Contains("two units are named \"a\"", Error(["a", "a"], Two, [1, 2], [3, 4]));
        Assert.Contains("one frequency", Error(["a"], [Two[0], year], [1, 2]));
        Assert.Contains("1 follows 2", Error(["a"], [Two[1], Two[0]], [1, 2]));
        Assert.Contains("there are 1 for 2 units", Error(["a", "b"], Two, [1, 2]));
        Assert.Contains("\"a\" has 3 values for 2 periods", Error(["a"], Two, [1, 2, 3]));
        Assert.Contains("\"a\" is infinite in 2", Error(["a"], Two, [1, double.PositiveInfinity]));
    }

    [Theory]
    [InlineData(" CÔTE verte ", 0)]
    [InlineData("Co\u0302te\u00A0Verte", 0)]
    [InlineData("us", 1)]
    [InlineData("US ", 2)]
    [InlineData("007", 3)]
    public void Matching_ignores_case_spaces_and_normal_form_unless_that_makes_two_names_one(string name, int index) =>
        Assert.Equal(index, Named("Côte Verte", "us", "US", "007", "7").FindUnit(name));

    [Theory]
    [InlineData("Calfornia", "no unit is named \"Calfornia\". Did you mean \"California\"?")]
    [InlineData("Korea", "no unit is named \"Korea\". Did you mean \"Korea, East\" or \"Korea, West\"?")]
    [InlineData("Us", "\"Us\" matches 2 units: \"us\" and \"US\". Spell it as the one you mean.")]
    [InlineData("Zanzibar", "no unit is named \"Zanzibar\". The units are \"California\", \"Korea, East\"")]
    public void An_unknown_name_gets_the_nearest(string name, string message)
    {
        Panel panel = Named("California", "Korea, East", "Korea, West", "us", "US");
        Assert.StartsWith(message, Assert.Throws<PanelException>(() => panel.FindUnit(name)).Message);
    }

    // The decompositions are Unicode's own.
    [Theory]
    [InlineData("Vi\u1EC7t", "Vie\u0323\u0302t")]
    [InlineData("Vi\u00EA\u0323t", "Vie\u0323\u0302t")]
    [InlineData("\u0419\u03AC", "\u0418\u0306\u03B1\u0301")]
    [InlineData("\u304C", "\u304B\u3099")]
    [InlineData("\uC11C\uC6B8", "\u1109\u1165\u110B\u116E\u11AF")]
    public void Accents_separate_as_in_normal_form_d(string text, string expected) =>
        Assert.Equal(Encoding.UTF8.GetBytes(expected), Encoding.UTF8.GetBytes(Accents.Separate(text)));

    private static Panel Named(params string[] units) => new(units, Two, [.. units.Select(_ => new double[2])]);
}
