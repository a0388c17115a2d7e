namespace Fspda.Reporting;

/// <summary>A power study's JSON and CSV.</summary>
internal static class PowerData
{
    public static string Csv(PowerResult study)
    {
        IEnumerable<(string, HorizonPower)> rows = study.Candidates.SelectMany(
            candidate => candidate.Horizons.Select(horizon => (Names.Group(candidate.Units), horizon)));
        return new CsvTable<(string Unit, HorizonPower Power)>(rows)
            .Text("unit", row => row.Unit)
            .Number("horizon", row => row.Power.Horizon)
            .Number("minimum_detectable_effect", row => row.Power.MinimumDetectableEffect)
            .Number("relative", row => row.Power.Relative)
            .ToString();
    }

    public static void Json(JsonOutput json, PowerResult study)
    {
        json.Keyword<Method>("method", study.Options.Method);
        json.Options(study.Options);
        json.Data(study.Data);
        json.Number("power", study.Power);
        json.Objects("candidates", study.Candidates, candidate =>
        {
            json.Text("unit", Names.Group(candidate.Units));
            json.Texts("units", candidate.Units);
            json.Detectable(candidate.Horizons[0]);
            json.Objects("horizons", candidate.Horizons, json.Horizon);
        });
        json.Skipped("skipped", study.Skipped);
    }

    public static void Horizon(this JsonOutput json, HorizonPower horizon)
    {
        json.Integer("horizon", horizon.Horizon);
        json.Detectable(horizon);
        json.Objects("curve", horizon.Curve, point =>
        {
            json.Number("effect", point.Effect);
            json.Number("power", point.Power);
        });
    }

    public static void Detectable(this JsonOutput json, HorizonPower horizon)
    {
        json.Number("minimum_detectable_effect", horizon.MinimumDetectableEffect);
        json.Number("relative", horizon.Relative);
    }
}
