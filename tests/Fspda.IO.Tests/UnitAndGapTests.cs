namespace Fspda.IO.Tests;

/// <summary>Units that take several columns to name, and further spellings of a gap.</summary>
public class UnitAndGapTests
{
    private const string Counties =
        "state,county,time,y\nN,Ash,1,1\nN,Elm,1,2\nS,Ash,1,3\nN,Ash,2,4\nN,Elm,2,5\nS,Ash,2,6";
    private const string Provinces =
        "Province,Country,Lat,Population,2020,2021\n,A,1.5,10,1,2\nN,B,2.5,20,3,4\nS,B,3.5,30,5,6\n,C,4.5,40,7,8";

    private static readonly ReadOptions Joined = Files.Long with { Unit = "state", UnitParts = ["county"] };

    [Theory]
    [InlineData(null)]
    [InlineData(Aggregate.Sum)]
    public void Columns_join_into_a_unit(Aggregate? how) => Assert.Equal(
        "1 2 | N / Ash: 1 4 | N / Elm: 2 5 | S / Ash: 3 6",
        Files.Read(Counties, Joined with { Aggregate = how }).Show());

    [Fact]
    public void Two_units_never_join_into_one_name() => Assert.Contains(
        "two different units", Files.Error("state,county,time,y\nA,,1,1\n,A,2,2", Joined));

    [Fact]
    public void A_measurement_is_never_the_unit()
    {
        Assert.Contains("--unit Country Province to keep them apart", Files.Error(Provinces));
        Assert.Equal(
            ["A", "B / N", "B / S", "C"],
            Files.Read(Provinces, new() { Unit = "Country", UnitParts = ["Province"] }).Units);
    }

    [Fact]
    public void Kinds_of_row_may_be_kept_apart_or_combined()
    {
        ReadOptions states = Joined with { UnitParts = [] };
        Assert.Contains("--unit state county", Files.Error(Counties, states));
        FilePreview preview = PanelReader.Preview(new MemoryStream(Files.Bytes(Counties)), "f", states);
        Assert.Single(preview.Proposed.Where);
        Assert.Equal(
            ["1 2 | N: 3 9 | S: 3 6", "1 2 | N: 1.5 4.5 | S: 3 6"],
            preview.Alternatives.Select(options => Files.Read(Counties, options).Show()));
    }

    [Fact]
    public void Repeated_rows_are_offered_both_a_sum_and_a_mean()
    {
        string error = Files.Error("unit,time,y / a,1,1 / a,1,3 / a,2,2 / a,2,5", Files.Long);
        Assert.Contains("--aggregate sum. A sum suits", error);
        Assert.Contains("survey's answers do, give --aggregate mean", error);
    }

    [Fact]
    public void A_mark_is_a_gap_among_numbers_and_a_name_elsewhere()
    {
        const string Text = "unit,time,y / X,1,x / X,2,- / X,3,-99.0 / X,4,7";
        Assert.Contains("give --na X -.", Files.Error(Text, Files.Long with { GapMarks = ["X"] }));
        Assert.Equal(
            "1 2 3 4 | X: NaN NaN NaN 7", Files.Read(Text, Files.Long with { GapMarks = ["X", "-", "-99"] }).Show());
    }

    [Fact]
    public void A_stored_number_may_be_a_mark()
    {
        byte[] file = File.ReadAllBytes(TestFiles.Sample("frames/range.feather"));
        Assert.EndsWith("a: 1 NaN 3 | b: 4 5 6", Files.Read(file, new() { GapMarks = ["2"] }).Show());
    }
}
