namespace Fspda.Reporting;

/// <summary>The balance table of a synthetic control that matches predictors.</summary>
internal static class PredictorTable
{
    /// <summary>A predictor with less weight than this hardly moves the controls' weights.</summary>
    private const double Slight = 0.001;

    public static void Predictors(this JsonOutput json, FitResult fit) =>
        json.Objects("predictors", fit.Predictors, predictor =>
        {
            json.Text("name", predictor.Name);
            json.Number("weight", predictor.Weight);
            json.Number("treated", predictor.Treated);
            json.Number("synthetic", predictor.Synthetic);
            json.Number("controls", predictor.Controls);
        });

    public static Section[] Of(FitResult fit) => fit.Predictors.Count == 0 ? [] :
    [
        new("Balance of the predictors")
        {
            Table = new Table<PredictorBalance>(fit.Predictors) { IsWhole = true }
                .Text("Predictor", row => row.Name)
                .Number("Weight", row => row.Weight < Slight ? $"< {Share(Slight)}" : Share(row.Weight))
                .Number(fit.Treated.Count == 1 ? fit.Treated[0] : "Treated mean", row => Write(row, row.Treated))
                .Number("Synthetic", row => Write(row, row.Synthetic))
                .Number("All controls", row => Write(row, row.Controls)),
            Remarks = fit.Predictors.Any(row => row.Weight < Slight)
                ? ["The weights are those that fit the outcome best. A predictor with little weight may match badly."]
                : [],
        },
    ];

    private static string? Share(double weight) => Digits.Fixed(weight, 3);

    private static string? Write(PredictorBalance row, double value) =>
        Digits.For(Math.Max(Math.Abs(row.Treated), Math.Abs(row.Controls))).Write(value);
}
