namespace Fspda.Tests.Panels;

public class WrappedPanelTests
{
    private static readonly Period[] Two = [Period.FromNumber(1), Period.FromNumber(2)];

    [Fact]
    public void A_wrapped_panel_keeps_its_array_and_columns()
    {
        double[] values = [1, 2, 3, double.NaN];
        Panel panel = Wrap(values, new PanelColumn("price", [5, 6, 7, 8]));
        Assert.Same(values, panel.Values);
        Assert.Equal([3, double.NaN], panel["south"].ToArray());
        Assert.Equal([5, 6, 7, 8], panel.FindVariable("Price").Values);
    }

    [Fact]
    public void What_is_wrapped_is_checked()
    {
        double[] sound = [1, 2, 3, 4];
        Assert.Equal("wrong-shape", Refusal(() => Wrap([1, 2, 3])).Code);
        Assert.Equal("wrong-shape", Refusal(() => Wrap(sound, new PanelColumn("x", [1]))).Code);
        Assert.Equal("wrong-shape", Refusal(() => Wrap(sound, new PanelColumn("x", sound) { Starts = ["1"] })).Code);
        Assert.Equal("duplicate-column", Refusal(() => Wrap(sound, new("x", sound), new("x", sound))).Code);
        Assert.Equal(
            new Place { Unit = "south", Period = "1" },
            Refusal(() => Wrap([1, double.NaN, double.NegativeInfinity, 4])).Place);
    }

    [Fact]
    public void A_remedy_for_one_of_several_names_keeps_the_others()
    {
        PanelException error = Refusal(() => Wrap([1, 2, 3, 4]).FindUnits(["north", "sooth"], "exclude"));
        Assert.Equal(("unknown-unit", "exclude", "sooth"), (error.Code, error.Place.Option, error.Place.Unit));
        Assert.Equal(["north", "south"], Assert.Single(error.Remedies).Values);
    }

    [Theory]
    [InlineData(2013.5)]
    [InlineData(10_000)]
    [InlineData(double.NaN)]
    public void An_ordinal_off_the_calendar_is_refused(double year) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => Period.FromOrdinal(Frequency.Year, year));

    private static Panel Wrap(double[] values, params PanelColumn[] columns) =>
        Panel.Wrap(["north", "south"], Two, values, new() { Columns = columns });

    private static PanelException Refusal(Func<object> make) => Assert.Throws<PanelException>(make);
}
