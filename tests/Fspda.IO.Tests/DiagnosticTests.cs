namespace Fspda.IO.Tests;

public class DiagnosticTests
{
    [Theory]
    [InlineData("year,a,b / 2001,1,2 / 2002,x,3 / 2003,4,5", "bad-number", 3, "a", null)]
    [InlineData("year,a,b / 2001,1,2 / 2002,3 / 2003,4,5", "uneven-row", 3, null, null)]
    [InlineData("year,a,b / 2001,1,2 / 2002,3,4 / soon,4,5 / 2004,1,1", "bad-period", 4, "year", null)]
    [InlineData("year,a,b / 2001,1,2 / 2002,\"3,4 / 2003,4,5", "open-quote", 3, null, null)]
    [InlineData("year,a,a / 2001,1,2 / 2002,3,4", "duplicate-column", null, "a", "a")]
    [InlineData("%PDF-1.4", "unknown-format", null, null, null)]
    public void An_error_has_its_code_and_place(string text, string code, int? line, string? column, string? unit)
    {
        PanelException error = Refusal(text);
        Assert.Equal(code, error.Code);
        Assert.Equal(new Place { File = "f", Line = line, Column = column, Unit = unit }, error.Place);
    }

    [Fact]
    public void A_repeated_row_names_its_unit_and_period() => Assert.Equal(
        new Place { File = "f", Line = 4, Unit = "a", Period = "2001" },
        Refusal("unit,time,y / a,2001,1 / a,2002,2 / a,2001,3", Files.Long).Place);

    [Theory]
    [InlineData("year;a / 2001;1.234 / 2002;877", "ambiguous-decimal")]
    [InlineData("date,a / 01/02/2013,1 / 01/03/2013,2 / 01/04/2013,3", "ambiguous-dates")]
    [InlineData("k,2001,2002,2003 / 1,5,6,1 / 2,8,9,7 / 3,1,1,2", "ambiguous-layout")]
    public void Either_remedy_settles_an_ambiguity(string text, string code)
    {
        PanelException error = Refusal(text);
        Assert.Equal(code, error.Code);
        Assert.Equal(2, error.Remedies.DistinctBy(remedy => Files.Read(text, With(new(), remedy)).Show()).Count());
    }

    [Fact]
    public void A_long_file_reads_with_its_three_remedies()
    {
        const string Text = "the state,year,y / a,2001,1 / a,2002,2 / b,2001,3 / b,2002,4";
        PanelException error = Refusal(Text);
        Assert.Equal("columns-needed", error.Code);
        Assert.Contains("Try Unit = \"the state\", Time = \"year\", Outcome = \"y\".", error.Message);
        ReadOptions cured = error.Remedies.Aggregate(new ReadOptions(), With);
        Assert.Equal("2001 2002 | a: 1 2 | b: 3 4", Files.Read(Text, cured).Show());
    }

    [Fact]
    public void A_misspelt_column_is_cured_by_its_remedy()
    {
        const string Text = "unit,time,sales / a,1,1 / a,2,2";
        ReadOptions options = Files.Long with { Outcome = "salse" };
        PanelException error = Refusal(Text, options);
        Assert.Equal(("unknown-column", "outcome"), (error.Code, error.Place.Option));
        Assert.Equal("sales", Files.Read(Text, With(options, Assert.Single(error.Remedies))).Outcome);
    }

    [Fact]
    public void A_warning_has_its_place_and_remedy()
    {
        Warning warning = Assert.Single(Files.Read("year,a,Total / 2001,1,2 / 2002,3,4").Warnings);
        Assert.Equal(new Place { File = "f", Column = "Total", Unit = "Total" }, warning.Place);
        Assert.Equal(["exclude", "Total"], warning.Remedies.SelectMany(remedy => remedy.Values.Prepend(remedy.Option)));
    }

    private static PanelException Refusal(string text, ReadOptions options = null) =>
        Assert.Throws<PanelException>(() => Files.Read(text, options));

    private static ReadOptions With(ReadOptions options, Remedy remedy) => (remedy.Option, remedy.Values[0]) switch
    {
        ("unit", string value) => options with { Unit = value },
        ("time", string value) => options with { Time = value },
        ("outcome", string value) => options with { Outcome = value },
        ("decimal", string value) => options with { DecimalMark = value },
        ("date-format", string value) => options with { DateFormat = value },
        ("layout", string value) => options with { Layout = Enum.Parse<Layout>(value.Replace("-", ""), true) },
        _ => throw new ArgumentException(remedy.Option),
    };
}
