using System.Text;
using System.Xml.Linq;
using SkiaSharp;

namespace Fspda.Reporting.Tests;

public class FigureTests
{
    [Theory]
    [MemberData(nameof(MadeUp.ShapeNames), MemberType = typeof(MadeUp))]
    public void Nothing_is_clipped_and_no_text_overlaps(string shape)
    {
        foreach (Chart chart in MadeUp.Shapes[shape].All().SelectMany(result => ResultCharts.Of(result, new())))
        {
            AssertClean(chart.Name, chart.Lay(Chart.PageWidth, standsAlone: true));
            AssertClean(chart.Name + " on a phone", chart.Lay(Chart.PhoneWidth, standsAlone: false));
        }
    }

    [Fact]
    public void Names_stay_text_in_svg()
    {
        XElement[] drawings =
            [.. MadeUp.Shapes["hostile"].All().SelectMany(result => Render.Figures(result)).Select(Svg)];
        string[] elements = ["title", "rect", "text", "polyline", "polygon", "circle"];
        string[] texts = [.. drawings.SelectMany(Texts)];

        Assert.All(drawings.Descendants(), part => Assert.Contains(part.Name.LocalName, elements));
        Assert.All(MadeUp.HostileNames[..5], name => Assert.Contains(name, texts));
    }

    [Fact]
    public void Each_result_has_its_figures_under_distinct_safe_names()
    {
        AnalysisResult[] results = new MadeUp { Transform = Transform.Log }.All();

        Assert.Equal(
            [
                "counterfactual levels effect cumulative selection coefficients",
                "placebo-gaps placebo-ratios placebo-dates leave-one-out",
                "methods backtest fit-by-size",
                "event-time units",
                "power-curve candidates",
                "density-t-forward density-t-lasso density-effect-forward density-effect-lasso",
            ],
            results.Select(result => string.Join(' ', Render.Figures(result).Select(figure => figure.Name))));
    }

    [Fact]
    public void The_main_figure_takes_the_title_and_the_axis_label()
    {
        Figure main = Render.Figures(new MadeUp().Fit(), new() { Title = "My title", AxisLabel = "kWh a day" })[0];

        Assert.Equal(["My title", "kWh a day"], Texts(Svg(main)).Take(2));
        Assert.Contains("Start: 2012-01", Texts(Svg(main)));
    }

    [Theory]
    [InlineData(Frequency.Year, "1970-01-01", "2000-01-01", "1970 1975 1980 1985 1990 1995 2000")]
    [InlineData(Frequency.Quarter, "2019-01-01", "2020-01-01", "2019Q1 2019Q2 2019Q3 2019Q4 2020Q1")]
    [InlineData(Frequency.Month, "2010-02-01", "2015-12-01", "2010 2011 2012 2013 2014 2015 2016")]
    [InlineData(Frequency.Week, "2020-12-21", "2021-01-11", "2020-W52 2020-W53 2021-W01 2021-W02")]
    [InlineData(Frequency.Day, "2021-01-01", "2021-04-15", "2021-01 2021-02 2021-03 2021-04")]
    [InlineData(Frequency.Time, "2021-01-01T21:00", "2021-01-02T01:00", "21:00 22:00 23:00 2021-01-02 01:00")]
    public void Ticks_fall_on_round_dates(Frequency frequency, string first, string last, string expected)
    {
        Period At(string date) => Period.FromDate(DateTime.Parse(date, null), frequency);

        IReadOnlyList<Tick> ticks = TimeAxis.Over(At(first), At(last)).Ticks(600, _ => 95);

        Assert.Equal(expected, string.Join(' ', ticks.Select(tick => tick.Text)));
    }

    [Fact]
    public void A_figure_read_from_its_svg_draws_the_same() => Assert.All(
        MadeUp.Shapes["hostile"].All()
            .SelectMany(result => Render.Figures(result))
            .Select(figure => figure.Draw(FigureFormat.Svg)),
        svg => Assert.Equal(svg, Figure.FromSvg(Encoding.UTF8.GetString(svg)).Draw(FigureFormat.Svg)));

    [Fact]
    public void Thinning_a_long_series_keeps_its_peak()
    {
        List<Point> points = [.. Enumerable.Range(0, 5000).Select(t => new Point(t / 10.0, t == 1234 ? 99 : t % 3))];

        List<Point> kept = Thinning.Apply(points);

        Assert.Contains(points[1234], kept);
        Assert.InRange(kept.Count, 500, 1000);
    }

    [Fact]
    public void Png_and_pdf_are_drawn_where_there_is_a_font()
    {
        Figure figure = Render.Figures(new MadeUp().Fit())[0];

        using SKBitmap image = SKBitmap.Decode(Paint(figure, FigureFormat.Png));

        Assert.Equal(2160, image.Width);
        Assert.Contains(SKColor.Parse(Palette.Light(Ink.Blue)), image.Pixels);
        Assert.StartsWith("%PDF", Encoding.ASCII.GetString(figure.Draw(FigureFormat.Pdf)));
        Assert.Empty(figure.Warnings);
    }

    [Theory]
    [InlineData("\U00050000", "missing-glyphs")] // No script has been given this code, so no font has it.
    [InlineData("القاهرة", "unshaped-text")]
    public void Letters_that_cannot_be_painted_give_a_warning(string title, string code)
    {
        Figure figure = Render.Figures(new MadeUp().Fit(), new() { Title = title })[0];

        Paint(figure, FigureFormat.Pdf);

        Assert.Contains(code, figure.Warnings.Select(warning => warning.Code));
    }

    private static byte[] Paint(Figure figure, FigureFormat format)
    {
        try
        {
            return figure.Draw(format);
        }
        catch (PanelException lack)
        {
            Assert.Skip(lack.Message);
            throw;
        }
    }

    private static XElement Svg(Figure figure) =>
        XElement.Parse(Encoding.UTF8.GetString(figure.Draw(FigureFormat.Svg)));

    private static IEnumerable<string> Texts(XElement svg) =>
        svg.Descendants().Where(part => part.Name.LocalName == "text").Select(text => text.Value);

    private static void AssertClean(string name, Scene scene)
    {
        Label[] labels = [.. scene.Shapes.OfType<Label>().Where(label => label.Text.Length > 0)];
        IEnumerable<Point> points = scene.Shapes.SelectMany(shape => shape switch
        {
            Stroke stroke => stroke.Points,
            Area area => area.Points,
            Dot dot => [dot.Centre],
            Label { Bounds: Box box } => [new(box.Left, box.Top), new(box.Right, box.Bottom)],
            _ => [],
        });
        foreach (Point point in points)
        {
            bool isInside = point.X >= 0 && point.X <= scene.Width && point.Y >= 0 && point.Y <= scene.Height;
            Assert.True(isInside, isInside ? null : $"{name}: {point} is outside");
        }

        Box[] boxes = [.. labels.Select(label => label.Bounds)];
        for (int i = 0; i < boxes.Length; i++)
        {
            Box a = boxes[i];
            int other = Array.FindIndex(
                boxes, i + 1, b => a.Left < b.Right && b.Left < a.Right && a.Top < b.Bottom && b.Top < a.Bottom);
            Assert.True(other < 0, other < 0 ? null : $"{name}: {labels[i].Text} overlaps {labels[other].Text}");
        }
    }
}
