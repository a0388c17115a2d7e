using Fspda.Designs;

namespace Fspda.Studies.Rollouts;

/// <summary>
/// Borusyak, Jaravel and Spiess (2024): each treated cell less its prediction from the untreated ones. A lead is the
/// same for one cohort as if it had started then: its residual less the mean of its earlier ones, against the same for
/// the other units. So no lead is part of the fit that it is measured from.
/// </summary>
internal sealed class Imputation : CellEffects
{
    private readonly TwoWayFit fit;

    /// <summary>For each comparison unit and untreated row, its residual less the mean of its earlier ones.</summary>
    private readonly double[][] surprises;

    /// <summary>For each cohort and row, the mean of those over the other units.</summary>
    private readonly (double Mean, int Count)[] others;

    public Imputation(RolloutDesign design)
        : base(design)
    {
        fit = new TwoWayFit(design, kind => kind == Exposure.Before || (kind == Exposure.After && !design.HasNamedEnd));
        surprises = RolloutDesign.Blank(design.Rows, design.Units);
        others = new (double, int)[design.Cohorts.Length * design.Rows];
        for (int unit = 0; unit < design.Units; unit++)
        {
            Surprise(unit);
        }

        for (int row = 0; row < design.Rows; row++)
        {
            Leads(row);
        }

        for (int unit = 0; unit < design.Treated; unit++)
        {
            Impute(unit);
        }

        if (fit.Absorbed is [string first, ..] absorbed)
        {
            Warnings.Add(new Warning(
                "absorbed-covariates",
                $"Left out {Phrase.QuotedList(absorbed)} of {Mention.Of("adjust")}: the unit and period effects, or "
                + "the other columns, already explain all of it. To let trends depend on what is fixed for a unit, use "
                + $"{Mention.Remedy("method", "auto")} or {Mention.Remedy("method", "callaway-santanna")}.",
                new Place { Column = first, Option = "adjust" }));
        }
    }

    private int First => Design.ComparesNotYet ? 0 : Design.Treated;

    /// <summary>
    /// Their conservative variance, equation 8: a treated cell's residual is its effect less the mean for its cohort
    /// and period, taken with the squares of the weights.
    /// </summary>
    public override Influence? Of(Target target)
    {
        if (IsOfLeads(target))
        {
            return base.Of(target);
        }

        (double[] sums, double[] squares) = (new double[others.Length], new double[others.Length]);
        foreach ((int i, Cell cell) in target.Cells.Index())
        {
            double square = target.Weights[i] * target.Weights[i];
            sums[Key(cell)] += square * Gap(cell);
            squares[Key(cell)] += square;
        }

        double[] own = new double[Design.Units];
        foreach ((int i, Cell cell) in target.Cells.Index())
        {
            own[cell.Unit] += target.Weights[i] * (Gap(cell) - (sums[Key(cell)] / squares[Key(cell)]));
        }

        return Summed(target, own, correction: 1) with { IsNormal = true };
    }

    protected override void Lend(Target target, double[] errors)
    {
        if (!IsOfLeads(target))
        {
            fit.Lend(target, errors);
            return;
        }

        double[] shares = new double[others.Length];
        foreach ((int i, Cell cell) in target.Cells.Index())
        {
            shares[Key(cell)] += target.Weights[i] / others[Key(cell)].Count;
        }

        for (int key = 0; key < shares.Length; key++)
        {
            (int cohort, int row) = Math.DivRem(key, Design.Rows);
            for (int unit = First; shares[key] != 0 && unit < errors.Length; unit++)
            {
                double surprise = surprises[row][unit];
                bool isOther = !double.IsNaN(surprise) && (unit >= Design.Treated || Design.CohortOf[unit] != cohort);
                errors[unit] -= isOther ? shares[key] * (surprise - others[key].Mean) : 0;
            }
        }
    }

    private void Surprise(int unit)
    {
        (double sum, double times, int count) = (0, 0, 0);
        foreach (int row in fit.Fitted(unit))
        {
            if (row >= Design.Origins[unit])
            {
                break;
            }

            double residual = fit.Residual(unit, row);
            surprises[row][unit] = residual - (sum / count);
            if (unit < Design.Treated)
            {
                Reaches[row][unit] = Design.Clock[row] - (times / count);
            }

            (sum, times, count) = (sum + residual, times + Design.Clock[row], count + 1);
        }
    }

    private void Leads(int row)
    {
        (double all, int everyone) = Sum(row, Enumerable.Range(First, Design.Units - First));
        foreach ((int cohort, int[] units) in Design.Cohorts.Index())
        {
            (double own, int count) = Design.ComparesNotYet ? Sum(row, units) : default;
            double mean = everyone > count ? (all - own) / (everyone - count) : double.NaN;
            others[(cohort * Design.Rows) + row] = (mean, everyone - count);
            Array.ForEach(units, unit => Gaps[row][unit] = surprises[row][unit] - mean);
        }
    }

    private (double Sum, int Count) Sum(int row, IEnumerable<int> units)
    {
        (double sum, int count) = (0, 0);
        foreach (int unit in units)
        {
            if (surprises[row][unit] is double surprise and not double.NaN)
            {
                (sum, count) = (sum + surprise, count + 1);
            }
        }

        return (sum, count);
    }

    private void Impute(int unit)
    {
        int[] rows = fit.Fitted(unit);
        if (rows.Length == 0)
        {
            Refusals[unit] ??= Design.Covariates.Length == 0
                ? "it is never seen untreated."
                : $"it is never seen untreated with a value in every column of {Mention.Of("adjust")}.";
            return;
        }

        double centre = rows.Average(row => (double)Design.Clock[row]);
        for (int row = Design.Starts[unit]; row < Design.Rows; row++)
        {
            if ((Design.HasNamedEnd || Design.Exposures[row][unit] == Exposure.Treated) && fit.Identifies(unit, row))
            {
                Gaps[row][unit] = fit.Residual(unit, row);
                Reaches[row][unit] = Design.Clock[row] - centre;
            }
        }
    }
}
