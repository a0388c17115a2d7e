namespace Fspda.Reporting;

/// <summary>The parts of the calendar model: their section, their figure and their JSON.</summary>
internal static class CalendarSection
{
    /// <summary>A blend that gives the calendar less than this has its parts only in the details.</summary>
    private const double NotableWeight = 0.25;

    /// <summary>
    /// Over more rows than this, a weekly or daily pattern is a smear, so only its last rows are drawn.
    /// </summary>
    private const int MostPatternRows = 170;

    public static Section[] Of(FitResult fit)
    {
        IReadOnlyList<ModelPart> parts = fit.Model.Parts;
        if (parts.Count == 0)
        {
            return [];
        }

        string[] found = [.. parts.Skip(1).Where(part => part.IsFound).Select(part => Words(part).InSentence)];
        string lead = found.Length == 0
            ? "The calendar model found no clear pattern, and mostly follows the level."
            : $"Beside the level, the calendar model found {Phrase.List(found, found.Length)}.";
        Digits digits = Digits.For(parts, part => part.Size);
        var section = new Section("Parts of the calendar model")
        {
            Lead = lead,
            Table = new Table<ModelPart>(parts)
                .Text("Part", part => Words(part).Title)
                .Text("Found", part => part.IsFound ? "yes" : "not clearly")
                .Number("Typical size", part => digits.Write(part.Size)),
            Figures = [FigureNames.Parts],
            IsExtra = true,
            Gist = Weight(fit) >= NotableWeight ? lead : null,
        };
        return [section];
    }

    public static Chart? Chart(FitResult fit, RenderOptions options)
    {
        if (fit.Model.Parts.Count == 0)
        {
            return null;
        }

        Plot Plot(ModelPart part)
        {
            bool repeats = part.Name is "hour" or "weekday" && fit.Series.Count > MostPatternRows;
            int skipped = repeats ? fit.Series.Count - (part.Name == "hour" ? MostPatternRows : LastWeeks(fit)) : 0;
            var time = new Timeline(fit, [.. fit.Series.Skip(skipped).Select(point => point.Period)]);
            Plot plot = time.Plot(time.Trace(null, part.Values.Skip(skipped), new Pen(Ink.Blue, 1.5)));
            return plot with
            {
                Heading = Words(part).Title + (repeats ? ", at the end" : ""),
                Upright = skipped > fit.Data.PrePeriods ? null : new Guide(plot.Upright!.Value),
                Baseline = part.Name == "level" ? null : 0,
            };
        }

        Plot[] plots = [.. fit.Model.Parts.Where(part => part.IsFound).Select(Plot)];
        return new LineChart(plots)
        {
            Name = FigureNames.Parts,
            Title = $"What the calendar model found for {Names.Treated(fit)}",
            Quantity = $"What each part adds to {ResultCharts.Outcome(fit.Data, fit.Options, options)}",
            Along = new Timeline(fit).Along,
            Columns = 2,
            Note = "Each part has its own scale. The dotted line is the start.",
        };
    }

    public static void Parts(this JsonOutput json, Model model) => json.Objects("parts", model.Parts, part =>
    {
        json.Text("name", part.Name);
        json.Flag("found", part.IsFound);
        json.Number("size", part.Size);
        json.Numbers("values", part.Values);
    });

    /// <summary>The rows in the last eight weeks.</summary>
    private static int LastWeeks(FitResult fit) =>
        fit.Series.Count(point => fit.Series[^1].Period.ToDate() - point.Period.ToDate() < TimeSpan.FromDays(56));

    private static double Weight(FitResult fit) =>
        fit.Model.Members.FirstOrDefault(member => member.Name == "calendar")?.Weight ?? 1;

    private static (string Title, string InSentence) Words(ModelPart part) => part.Name switch
    {
        "level" => ("Level", "the level"),
        "trend" => ("Trend", "a trend"),
        "hour" => ("Hour of the day", "a pattern over the day"),
        "weekday" => ("Weekday", "a pattern over the week"),
        "time-of-year" => ("Time of year", "a yearly season"),
        "holidays" => ("Holidays", "an effect of holidays"),
        "covariates" => ("Covariates", "a link with the covariates"),
        _ => ("Controls", "a link with the controls"),
    };
}
