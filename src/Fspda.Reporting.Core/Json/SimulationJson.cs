namespace Fspda.Reporting;

/// <summary>A Monte Carlo study's members.</summary>
internal static class SimulationJson
{
    public static void Simulation(this JsonOutput json, SimulationResult study)
    {
        SimulationOptions options = study.Options;
        json.Keyword<SimulationDesign>("design", options.Design);
        json.Object("options", () =>
        {
            json.Keyword<SimulationDesign>("design", options.Design);
            json.Integer("replications", options.Replications);
            json.Texts("methods", options.Methods?.Select(Phrase.Keyword));
            json.Integers("pre_periods", options.PrePeriods);
            json.Integer("post_periods", options.PostPeriods);
            json.Integers("controls", options.Controls);
            json.Flag("intercept", options.Intercept);
            json.Number("autocorrelation", options.Autocorrelation);
            json.Flag("given_loadings", options.Loadings is not null);
            json.Flag("printed_loadings", options.PrintedLoadings);
            json.Integer("seed", options.Seed);
        });
        json.Objects("cells", study.Cells, json.Cell);
    }

    private static void Cell(this JsonOutput json, SimulationCell cell)
    {
        json.Text("method", cell.Method);
        json.Text("factors", cell.Factors);
        json.Integer("periods", cell.PrePeriods);
        json.Integer("post_periods", cell.PostPeriods);
        json.Integer("controls", cell.Controls);
        json.Number("autocorrelation", cell.Autocorrelation);
        json.Measures(cell.Measures, 0, measure => measure.Value);
        json.Object("monte_carlo_error", () => json.Measures(cell.Measures, 0, measure => measure.MonteCarloError));
        json.Objects("densities", cell.Densities, density =>
        {
            json.Text("statistic", density.Statistic);
            json.Text("scenario", density.Scenario);
            json.Number("truth", density.Truth);
            json.Numbers("points", density.Points);
            json.Numbers("values", density.Values);
        });
    }

    /// <summary>Nests the measures by their dotted names, from the part at the given depth.</summary>
    private static void Measures(
        this JsonOutput json, IEnumerable<Measure> measures, int depth, Func<Measure, double?> value)
    {
        foreach (IGrouping<string, Measure> group in measures.GroupBy(measure => measure.Name.Split('.')[depth]))
        {
            Measure first = group.First();
            if (first.Name.Split('.').Length == depth + 1)
            {
                json.Number(group.Key, value(first));
            }
            else
            {
                json.Object(group.Key, () => json.Measures(group, depth + 1, value));
            }
        }
    }
}
