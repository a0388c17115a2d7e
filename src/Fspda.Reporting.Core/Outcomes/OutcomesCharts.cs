namespace Fspda.Reporting;

/// <summary>One figure with every outcome, and then each outcome's own.</summary>
internal static class OutcomesCharts
{
    private const int MostPlots = 12;

    public static Chart?[] Of(OutcomesResult study, RenderOptions options)
    {
        // One label cannot name several outcomes, so it goes only above the figure that has them all.
        RenderOptions unlabelled = options with { AxisLabel = null };
        Chart[][] own = [.. study.Outcomes.Select(one => FitCharts.Of(one.Fit, unlabelled).OfType<Chart>().ToArray())];
        return
        [
            Together(study, own, options),
            .. own.SelectMany((charts, i) => charts.Select(chart => chart with
            {
                Name = FigureNames.OfOutcome(i, chart.Name),
                Title = $"{OutcomesSummary.Name(study.Outcomes[i])}: {chart.Title}",
            })),
        ];
    }

    private static LineChart Together(OutcomesResult study, Chart[][] own, RenderOptions options)
    {
        Plot[] plots =
        [
            .. own.Take(MostPlots).Select(charts => OnOriginalScale(charts).Plots[0]).Select((plot, i) => plot with
            {
                Heading = Heading(study.Outcomes[i]),
                Upright = plot.Upright is Guide start ? start with { Text = null } : null,
            }),
        ];
        FitResult first = study.Outcomes[0].Fit;
        int count = study.Outcomes.Count;
        string cut = count > MostPlots ? $"The first {MostPlots} of {Phrase.Count(count)} are shown. " : "";
        string marks = first.After is null ? "The dotted line is the start." : "Dotted lines mark the start and end.";
        string joint = study.JointPValue is double p ? $" Joint test of no effect on any: {Digits.P(p)}." : "";
        return new LineChart(plots)
        {
            Name = FigureNames.Outcomes,
            Title = $"Observed and counterfactual for {OutcomesSummary.Treated(study)}",
            Quantity = options.AxisLabel ?? "Each outcome on its own scale",
            Along = new Timeline(first).Along,
            Columns = 2,
            Note = $"{cut}{marks} The p-values are adjusted for the number of outcomes; the bands are not.{joint}",
        };
    }

    private static LineChart OnOriginalScale(Chart[] charts) =>
        (LineChart)(Array.Find(charts, chart => chart.Name == FigureNames.Levels) ?? charts[0]);

    private static string Heading(OutcomeFit outcome) =>
        OutcomesSummary.Name(outcome) + (outcome.AdjustedPValue is double p ? $" ({Digits.P(p)})" : "");
}
