using Fspda.Numerics;

namespace Fspda.Estimators.Autoregressive;

/// <summary>
/// Fits the controls that a least-squares method chose again, by exact maximum likelihood with AR(1) errors. The
/// prediction h rows after the last training row adds ρ^h times that row's residual. Nothing is carried into a hole:
/// held-out errors stand for those of a whole post-period, most of which is far from any known gap.
/// </summary>
internal sealed class Ar1Errors(Estimator chooser, bool intercept) : Estimator
{
    /// <summary>From here a gap keeps half its size for 34 periods, which few pre-periods can tell from ever.</summary>
    private const double Boundary = 0.98;

    public override int FewestRows(int candidates) => chooser.FewestRows(candidates);

    public override void Check(int prePeriods, int candidates) => chooser.Check(prePeriods, candidates);

    public override LinearModel Fit(PanelMatrix controls, FitTask task, RunOptions run) =>
        Refit(controls, task, chooser.Fit(controls, task, run), run);

    public override int ProblemsToShare(PanelMatrix controls) => chooser.ProblemsToShare(controls);

    public override LinearModel[] FitMany(PanelMatrix controls, IReadOnlyList<FitTask> tasks, RunOptions run)
    {
        LinearModel[] chosen = chooser.FitMany(controls, tasks, run);
        return Workers.Map(tasks.Count, run.Silent(), i => Refit(controls, tasks[i], chosen[i], run));
    }

    /// <summary>The work that the likelihood adds to a fit with this many controls.</summary>
    public static double Work(double rows, double size) => 55 * (rows + 50) * (size + 2) * (size + 2) / 2;

    private LinearModel Refit(PanelMatrix controls, FitTask task, LinearModel chosen, RunOptions run)
    {
        TrainingRows rows = task.Rows;
        var ordinary = new GrowingRegression(task.Target.Span, rows, intercept);
        List<double[]> basis = intercept ? [ordinary.LastDirection.ToArray()] : [];
        List<int> kept = [];
        for (int i = 0; i < chosen.Columns.Length; i++)
        {
            if (ordinary.TryAdd(controls[chosen.Columns[i]]))
            {
                basis.Add(ordinary.LastDirection.ToArray());
                kept.Add(i);
            }
        }

        // An exact fit has no errors whose correlation could be estimated.
        if (ordinary.IsExact)
        {
            return chosen;
        }

        var likelihood = new Ar1Likelihood(ordinary.Residual.ToArray(), [.. basis], rows);
        double rho = likelihood.Maximise(run.Cancellation);
        double[] residuals = likelihood.Residuals(rho);

        // The fitted values lie in the controls' span, so least squares on them gives the coefficients.
        double[] fitted = new double[rows.End];
        rows.Scatter(Vectors.Less(rows.Gather(task.Target.Span), residuals), fitted);
        var general = new GrowingRegression(fitted, rows, intercept);
        kept.ForEach(i => general.TryAdd(controls[chosen.Columns[i]]));
        (double constant, double[] solution) = general.Solve(kept.Count);
        double[] coefficients = new double[chosen.Columns.Length];
        for (int k = 0; k < kept.Count; k++)
        {
            coefficients[kept[k]] = solution[k];
        }

        return chosen with
        {
            Intercept = constant,
            Coefficients = coefficients,
            ErrorAutocorrelation = rho,
            Carried = Fade(residuals[^1], rho, rows, controls.Rows),
            Warnings = Math.Abs(rho) < Boundary ? chosen.Warnings : [.. chosen.Warnings, AtBoundary(rho)],
        };
    }

    private static double[] Fade(double residual, double rho, TrainingRows rows, int length)
    {
        int last = (rows.HoleEnd == rows.End ? rows.HoleStart : rows.End) - 1;
        double[] carried = new double[length];
        for (int t = rows.End; t < length; t++)
        {
            carried[t] = Math.Pow(rho, t - last) * residual;
        }

        return carried;
    }

    private static Warning AtBoundary(double rho) => new(
        "autocorrelation-boundary",
        $"The errors' autocorrelation is {Phrase.Number(Math.Round(rho, 4))}, at the boundary of what an AR(1) allows. "
        + (rho > 0
            ? "The gap to the controls wanders or trends, so the counterfactual rests on the last gap before the "
                + $"start, which hardly fades. Try {Mention.Remedy("method", "auto")}, which is made for such series."
            : "The gap changes sign every period, as with a cycle of two periods or nearly as many controls as "
                + $"periods. Use fewer controls, or {Mention.Remedy("errors", "ols")}."));
}
