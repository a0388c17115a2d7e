namespace Fspda.IO.Tests;

public class LongLayoutTests
{
    [Fact]
    public void Rows_come_in_any_order_and_an_absent_row_is_a_gap()
    {
        Panel panel = Files.Read("Y,note,Time,UNIT / 4,x,2002,NA / 1,,2001,007 / 3,y,2001,NA / Source: us", Files.Long);
        Assert.Equal(("2001 2002 | NA: 3 4 | 007: 1 NaN", "Y"), (panel.Show(), panel.Outcome));
    }

    [Fact]
    public void Spellings_that_look_alike_are_one_unit_but_case_keeps_two_apart()
    {
        const string Text = "unit,time,y / Côte d,1,1 / Co\u0302te\u00A0d ,2,2 / us,1,3 / US,1,4";
        Panel panel = Files.Read(Text, Files.Long);
        Assert.Equal(("1 2 | Côte d: 1 2 | us: 3 NaN | US: 4 NaN", "similar-names"), (panel.Show(), panel.Codes()));
    }

    [Theory]
    [InlineData("West.")]
    [InlineData("Ｗｅｓｔ")]
    public void A_stray_spelling_is_a_unit_of_its_own_with_a_warning(string stray) =>
        Assert.Equal("similar-names", Files.Read($"unit,time,y / West,1,1 / {stray},2,2", Files.Long).Codes());

    [Theory]
    [InlineData("0", "1")]
    [InlineData("0.0", "1.0")]
    [InlineData("False", "TRUE")]
    [InlineData("no", "Yes")]
    public void A_flag_is_read_as_zero_and_one(string off, string on)
    {
        string text = $"unit,time,y,policy / a,1,5,{off} / a,2,6,{on} / b,1,7,NA / b,2,8,{off}";
        Panel panel = Files.Read(text, Files.Long with { Variables = ["Policy", "y"] });
        Assert.Equal([0, 1, double.NaN, 0], panel.FindVariable("policy").Values);
        Assert.Equal([5, 6, 7, 8], panel.FindVariable("y").Values);
    }

    [Theory]
    [InlineData("a,2019Q3,1,0 / b,2019Q3,2,0 / a,2019-q3,3,0", "\"a\" has two rows for 2019Q3 (lines 2 and 4)")]
    [InlineData("a,1,1,0 / ,2,2,0 / a,3,3,0", "line 3, column \"unit\": expected a unit's name")]
    [InlineData("a,1,1,0 / a,,2,0 / a,3,3,0", "line 3, column \"time\": expected a period but found an empty cell")]
    [InlineData("a,1,1,0 / a,2,yes,0", "line 3, column \"y\": expected a number but found \"yes\"")]
    [InlineData("a,1,1,0 / a,2,2,maybe", "line 3, column \"d\": expected a number, true or false")]
    [InlineData("a,1,1,0 / Korea, East,1,2,0", "line 3: expected 4 cells but found 5")]
    public void A_faulty_row_is_named(string rows, string message) =>
        Assert.Contains(message, Files.Error("unit,time,y,d / " + rows, Files.Long with { Variables = ["d"] }));

    [Fact]
    public void A_misspelt_column_gets_the_nearest() => Assert.Equal(
        "f: no column is named \"slaes\". Did you mean --outcome sales?",
        Files.Error("unit,time,sales / a,1,1 / a,2,2", Files.Long with { Outcome = "slaes" }));

    [Fact]
    public void Names_joined_by_commas_are_told_to_be_separate_words() => Assert.EndsWith(
        "Give several names as separate words: \"a\" \"b c\".",
        Assert.Throws<PanelException>(
            () => Files.Read("unit,time,y / a,1,1 / b c,1,2", Files.Long).FindUnit("a,b c")).Message);

    [Fact]
    public void Further_columns_need_a_long_file() => Assert.Matches(
        "only from a long file.* Reshape it",
        Files.Error("year,A,B / 2001,1,2 / 2002,3,4", new() { Variables = ["B"] }));
}
