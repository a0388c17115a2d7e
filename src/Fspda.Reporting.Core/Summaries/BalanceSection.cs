namespace Fspda.Reporting;

/// <summary>The treated series beside its counterfactual and its main controls, before the start.</summary>
internal static class BalanceSection
{
    public static Section Of(FitResult fit)
    {
        Balance balance = fit.Balance;
        var rounding = new RoundingError(fit);
        SeriesProfile[] rows = [balance.Treated, balance.Counterfactual, .. balance.Controls];

        // Controls may be of any size, so the treated series sets the digits.
        double spread = rounding.Clear(balance.Treated.StandardDeviation);
        Digits digits = Digits.For(spread == 0 ? balance.Treated.Mean : spread);
        string treated = fit.Treated.Count == 1 ? fit.Treated[0] : "Treated mean";
        return new Section("Likeness before the start")
        {
            Lead = fit.Options.Transform == Transform.None
                ? null
                : $"The figures are for {Names.Scale(fit.Data.Outcome, fit.Options.Transform)}.",
            Table = new Table<SeriesProfile>(rows)
            {
                Style = row => row == balance.Treated ? RowStyle.Marked : RowStyle.Plain,
            }
                .Text("Series", row => row.Unit ?? (row == balance.Treated ? treated : "Counterfactual"))
                .Number("Mean", row => digits.Write(row.Mean))
                .Number("Std. dev.", row => digits.Write(row.StandardDeviation))
                .Number($"Trend per {fit.Data.Step}", row => digits.Write(rounding.Clear(row.Trend)))
                .Number("Correlation", row => row == balance.Treated ? null : Digits.Fixed(row.Correlation, 2)),
            IsExtra = true,
        };
    }
}
