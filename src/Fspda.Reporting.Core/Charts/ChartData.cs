using System.Buffers;
using System.Text;
using System.Text.Json;

namespace Fspda.Reporting;

/// <summary>A chart's words, pens and tidy table as JSON, from which another plotting library can draw it.</summary>
internal sealed class ChartData(Utf8JsonWriter json)
{
    public static string Of(Chart chart)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(bytes))
        {
            json.WriteStartObject();
            json.WriteString("title", chart.Title);
            json.WriteString("quantity", chart.Quantity);
            json.WriteString("note", chart.Note);
            chart.Describe(new ChartData(json));
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(bytes.WrittenSpan);
    }

    /// <summary>A row for each entry. Its series says how much it stands out.</summary>
    public void Rows(RowChart chart)
    {
        static string Series(Entry entry) => entry.IsMarked ? "marked" : entry.IsFaded ? "faded" : "plain";

        IReadOnlyList<Entry> rows = chart.Entries;
        json.WriteString("mark", Phrase.Keyword(chart.Mark));
        json.WriteBoolean("percent", chart.Kind == NumberKind.Percent);
        Pens(rows.Select(entry => (Series(entry), new Pen(entry.Ink, 2), false)));
        json.WriteStartObject("table");
        Texts("label", rows.Select(entry => entry.Name));
        Texts("series", rows.Select(Series));
        Numbers("value", rows.Select(entry => entry.Value));
        Numbers("lower", rows.Select(entry => entry.Lower));
        Numbers("upper", rows.Select(entry => entry.Upper));
        json.WriteEndObject();
    }

    /// <summary>A row for each point of a line and each place of a band. A band's rows have no line or value.</summary>
    public void Lines(LineChart chart)
    {
        IReadOnlyList<Plot> plots = chart.Plots;
        var time = plots[0].X as TimeAxis;
        json.WriteString("mark", "line");
        json.WriteBoolean("percent", plots[0].Kind == NumberKind.Percent);
        json.WriteString("along", chart.Along);
        json.WriteBoolean("along_percent", plots[0].X is NumberAxis { Kind: NumberKind.Percent });
        json.WriteNumber("columns", Math.Min(chart.Columns, plots.Count));

        // As in the legend, the trace that is painted last comes first.
        Pens(plots.SelectMany(plot => plot.Traces.Reverse()).Select(trace => (Name(trace), trace.Pen, trace.HasDots)));
        json.WriteStartArray("panels");
        foreach (Plot plot in plots)
        {
            json.WriteStartObject();
            json.WriteString("name", plot.Heading);
            Numbers("baselines", plot.Baseline is null ? [] : [plot.Baseline]);
            Places("guides", new[] { plot.Upright?.Value, plot.Upright?.Through }.OfType<double>(), time);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        Table(Points(plots), time);
    }

    /// <summary>Both R and matplotlib take an empty name for none, and then cannot find the line's pen.</summary>
    private static string Name(Trace trace) => trace.Name ?? "Value";

    private static List<Row> Points(IReadOnlyList<Plot> plots)
    {
        List<Row> rows = [];
        int line = 0;
        foreach (Plot plot in plots)
        {
            rows.AddRange((plot.Band?.Ranges ?? []).Select(range =>
                new Row(plot.Heading, plot.Band!.Name, range.X) { Lower = range.Lower, Upper = range.Upper }));
            foreach (Trace trace in plot.Traces)
            {
                bool isBroken = true;
                foreach (Point point in trace.Points)
                {
                    if (double.IsFinite(point.Y))
                    {
                        line += isBroken ? 1 : 0;
                        rows.Add(new(plot.Heading, Name(trace), point.X, trace.Unit, line, point.Y));
                    }

                    isBroken = !double.IsFinite(point.Y);
                }
            }
        }

        return rows;
    }

    private void Table(List<Row> rows, TimeAxis? time)
    {
        json.WriteStartObject("table");
        if (rows.Exists(row => row.Panel is not null))
        {
            Texts("panel", rows.Select(row => row.Panel));
        }

        Texts("series", rows.Select(row => row.Series));
        if (rows.Exists(row => row.Unit is not null))
        {
            Texts("unit", rows.Select(row => row.Unit));
        }

        Numbers("line", rows.Select(row => row.Line));
        Places("x", rows.Select(row => row.X), time);
        Numbers("value", rows.Select(row => row.Value));
        Numbers("lower", rows.Select(row => row.Lower));
        Numbers("upper", rows.Select(row => row.Upper));
        json.WriteEndObject();
    }

    private void Pens(IEnumerable<(string Series, Pen Pen, bool HasDots)> pens)
    {
        json.WriteString("band_colour", Palette.Light(Ink.Wash));
        json.WriteString("rule_colour", Palette.Light(Ink.Muted));
        json.WriteStartArray("pens");
        foreach ((string series, Pen pen, bool hasDots) in pens.DistinctBy(one => one.Series))
        {
            json.WriteStartObject();
            json.WriteString("series", series);
            json.WriteString("colour", Palette.Light(pen.Ink));
            json.WriteNumber("width", pen.Width);
            Numbers("dashes", pen.Dashes.Select(dash => (double?)dash));
            json.WriteBoolean("dots", hasDots);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private void Places(string name, IEnumerable<double> places, TimeAxis? time)
    {
        if (time is null)
        {
            Numbers(name, places.Select(place => (double?)place));
        }
        else
        {
            Texts(name, places.Select(time.Moment));
        }
    }

    private void Texts(string name, IEnumerable<string?> texts)
    {
        json.WriteStartArray(name);
        foreach (string? text in texts)
        {
            json.WriteStringValue(text);
        }

        json.WriteEndArray();
    }

    private void Numbers(string name, IEnumerable<double?> numbers)
    {
        json.WriteStartArray(name);
        foreach (double? number in numbers)
        {
            if (number is double value && double.IsFinite(value))
            {
                json.WriteNumberValue(value);
            }
            else
            {
                json.WriteNullValue();
            }
        }

        json.WriteEndArray();
    }

    private readonly record struct Row(
        string? Panel, string Series, double X, string? Unit = null, double? Line = null, double? Value = null)
    {
        public double? Lower { get; init; }

        public double? Upper { get; init; }
    }
}
