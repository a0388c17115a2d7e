using Fspda.Calibrating;
using Fspda.Designs;
using Fspda.Estimators.Pooled;
using Fspda.Numerics;
using static Fspda.Tuning.RolloutTuning;

namespace Fspda.Studies.Rollouts;

/// <summary>
/// <see cref="Method.Auto"/> for a rollout. Each cohort is predicted from before its start by a
/// <see cref="CohortRidge"/>, and each lead from the periods before it. A control's error is that when it is held out.
/// </summary>
internal sealed class PooledRidge : CellEffects
{
    /// <summary>A normal error's standard deviation over its mean size, which is the steadier to estimate.</summary>
    private static readonly double PerMeanSize = Math.Sqrt(Math.PI / 2);

    private readonly double[][] values;
    private readonly Histories histories;

    /// <summary>By cohort and row.</summary>
    private readonly Forecast?[] forecasts;

    /// <summary>For each cohort, the correlation of a unit's errors in two periods from the start on.</summary>
    private readonly double[] persistence;

    public PooledRidge(RolloutDesign design, RunOptions run)
        : base(design)
    {
        values = Adjusted(design);
        histories = new Histories(design, values);
        for (int unit = 0; unit < design.Treated; unit++)
        {
            Refusals[unit] ??= histories.Ends[unit] > 0 ? null : "it is not seen before its start.";
        }

        forecasts = new Forecast?[design.Cohorts.Length * design.Rows];
        int[] cohorts = [.. Enumerable.Range(0, design.Cohorts.Length).Where(cohort => Origin(cohort) > 0)];
        Job[] jobs = [.. cohorts.SelectMany(Stretches), .. LeadJobs(cohorts)];
        Workers.For(jobs.Length, run, job => Run(jobs[job]));
        persistence = [.. design.Cohorts.Select((_, cohort) => Persistence(cohort))];
        Widening = Math.Sqrt(SharedShock.Of(this));
        if (IsFloored)
        {
            Array.ForEach(design.Cohorts, Floor);
        }
    }

    /// <summary>The factor for a shock that the treated units shared before their starts; at least 1.</summary>
    public double Widening { get; } = 1;

    public override Influence Of(Target target)
    {
        double[] expected = new double[Design.Units];
        foreach (Range run in target.Runs)
        {
            expected[target.Cells[run.Start].Unit] = Expected(target, run);
        }

        if (!IsOfLeads(target))
        {
            Vectors.Rescale(expected, Math.Sqrt(double.Lerp(UsualErrorShare, 1, 1 / EffectiveClusters(target))));
        }

        Influence influence = Blended(target, expected, target.Cells.Min(cell => At(cell).Ridge.Controls.Length));
        return IsOfLeads(target) ? influence : influence.Times(Widening);
    }

    public override Influence? OfLeads(Target target) => Of(target);

    /// <summary>The held-out errors that it is scaled by already hold the controls' part.</summary>
    public override StudentError? OwnError(Target target)
    {
        double freedom = 1 / ((1 / UsualErrorFreedom) + (1.0 / At(target.Cells[^1]).Ridge.Controls.Length));
        return Unless(new StudentError(Expected(target, ..), freedom));
    }

    public override double[] ControlWeights(Target target)
    {
        double[] weights = new double[Design.Units];
        foreach (IGrouping<CohortRidge, int> part in target.Cells.Index().GroupBy(c => At(c.Item).Ridge, c => c.Index))
        {
            Vectors.AddScaled(
                weights, 1, part.Key.Lenders([.. part.Select(i => (target.Cells[i].Unit, target.Weights[i]))]));
        }

        return weights;
    }

    public override (int[] Controls, double Sum) Borrowed(Target target) =>
        (At(target.Cells[0]).Ridge.Controls, target.Mean(cell => At(cell).Ridge.Borrowed(cell.Unit, At(cell).Index)));

    protected override void Lend(Target target, double[] errors)
    {
        foreach ((int key, List<(int Unit, double Weight)>? part) in target.Split(forecasts.Length, Key).Index())
        {
            if (part is not null && forecasts[key] is Forecast forecast)
            {
                double[] lenders = forecast.Ridge.Lenders(part);
                Vectors.Multiply(lenders, forecast.Ridge.HeldOut[forecast.Index]);
                Vectors.AddScaled(errors, -1, lenders);
            }
        }
    }

    /// <summary>The outcome less what the covariates' changes explain in the untreated cells.</summary>
    private static double[][] Adjusted(RolloutDesign design)
    {
        if (design.Covariates.Length == 0)
        {
            return design.Values;
        }

        var fit = new TwoWayFit(design, kind => kind == Exposure.Before);
        return [.. design.Values.Select((row, t) => row.Select((y, unit) => y - fit.Explained(unit, t)).ToArray())];
    }

    /// <summary>
    /// Raises negative predictions to zero. That alone would bias a mean of many rare counts, so the cohort's other
    /// predictions for the period give way in proportion, and their sum stays unless it is negative too.
    /// </summary>
    private void Floor(int[] cohort)
    {
        for (int row = 0; row < Design.Rows; row++)
        {
            (double[] seen, double[] gaps) = (Design.Values[row], Gaps[row]);
            (double kept, double lacking) = (0, 0);
            foreach (int unit in cohort)
            {
                double predicted = seen[unit] - gaps[unit];
                (kept, lacking) = (kept + (predicted > 0 ? predicted : 0), lacking - (predicted < 0 ? predicted : 0));
            }

            double share = kept > lacking ? 1 - (lacking / kept) : 0;
            foreach (int unit in lacking > 0 ? cohort : [])
            {
                gaps[unit] = seen[unit] - (share * Math.Max(0, seen[unit] - gaps[unit]));
            }
        }
    }

    private Forecast At(Cell cell) => forecasts[Key(cell)]!;

    private int Origin(int cohort) => Design.Origins[Design.Cohorts[cohort][0]];

    /// <summary>
    /// The standard deviation of one unit's part in a mean, from its own noise and the controls' errors.
    /// </summary>
    private double Expected(Target target, Range run)
    {
        (int first, int count) = run.GetOffsetAndLength(target.Cells.Length);
        int unit = target.Cells[first].Unit;
        (double sum, double squares) = (0, 0);
        for (int i = first; i < first + count; i++)
        {
            Forecast forecast = At(target.Cells[i]);
            double own = target.Weights[i] * forecast.Ridge.Scales[unit] * forecast.Stretch;
            (sum, squares) = (sum + own, squares + (own * own));
        }

        return Math.Sqrt(double.Lerp(squares, sum * sum, IsOfLeads(target) ? 0 : persistence[Design.CohortOf[unit]]));
    }

    private double Persistence(int cohort)
    {
        int start = Design.Starts[Design.Cohorts[cohort][0]];
        Forecast[] path =
            [.. forecasts.Skip((cohort * Design.Rows) + start).Take(Design.Rows - start).OfType<Forecast>()];
        double[] each = Array.ConvertAll(path, forecast => forecast.Stretch);
        (double apart, double together) = (Vectors.Dot(each, each), Math.Pow(Vectors.Sum(each), 2));
        if (!(together > apart))
        {
            return 1;
        }

        double sum = PerMeanSize * path[^1].Ridge.Controls.Average(unit =>
        {
            double own = 0;
            foreach (Forecast forecast in path)
            {
                own += forecast.Ridge.HeldOut[forecast.Index][unit] / forecast.Ridge.Scales[unit];
            }

            return Math.Abs(own);
        });
        return Math.Clamp(((sum * sum) - apart) / (together - apart), 0, 1);
    }

    /// <summary>The units that are seen untreated before an origin and up to an end, and are not of a cohort.</summary>
    private int[] Controls(int origin, int end, int cohort)
    {
        int first = Design.ComparesNotYet ? 0 : Design.Treated;
        return
        [
            .. Enumerable.Range(first, Design.Units - first).Where(unit =>
                histories.Firsts[unit] < origin && histories.Ends[unit] >= end
                && (unit >= Design.Treated || Design.CohortOf[unit] != cohort)),
        ];
    }

    /// <summary>A cohort's later periods, cut where controls start or leave.</summary>
    private IEnumerable<Job> Stretches(int cohort)
    {
        (int origin, int start) = (Origin(cohort), Design.Starts[Design.Cohorts[cohort][0]]);
        int[] leavings = [.. Controls(origin, start + 1, cohort).Select(unit => histories.Ends[unit]).Order()];
        int[] ends = [.. leavings.SkipLast(1).Distinct()];
        int count = Math.Min(ends.Length, MostStretches);
        int[] cuts = [start, .. Enumerable.Range(1, count).Select(i => ends[(i * ends.Length / count) - 1])];
        return cuts.Zip(cuts.Skip(1), (first, end) => new Job([cohort], origin, first, end, LongestPast));
    }

    /// <summary>The cohorts share a fit for each period, unless they are controls for each other.</summary>
    private IEnumerable<Job> LeadJobs(int[] cohorts) =>
        from row in Enumerable.Range(1, Design.Rows - 1)
        let waiting = Array.FindAll(cohorts, cohort => row < Origin(cohort))
        from served in Design.ComparesNotYet
            ? waiting.Where(cohort => Origin(cohort) - row <= MostOwnLeads).Chunk(1)
            : waiting.Chunk(Math.Max(1, waiting.Length))
        select new Job(served, row, row, row + 1, LongestLeadPast);

    private void Run(Job job)
    {
        int[] controls = Controls(job.Origin, job.End, job.Cohorts[0]);
        if (controls.Length < 2)
        {
            return;
        }

        var ridge = new CohortRidge(
            histories.Before(job.Origin, job.LongestPast),
            Array.ConvertAll(Design.Covariates, column => Latest(column.Values, job.Origin)),
            controls,
            isLead: job.Origin < Origin(job.Cohorts[0]));
        double[][] predictions = ridge.Fit(
            histories.Whole[job.First..job.End],
            Design.Clock[job.First..job.End],
            Design.Options.Cluster is null ? null : Design.Clusters);
        for (int row = job.First; row < job.End; row++)
        {
            (int index, double[] actual) = (row - job.First, values[row]);
            if (Array.TrueForAll(controls, unit => double.IsNaN(actual[unit])))
            {
                continue;
            }

            double size = controls.Average(unit => Math.Abs(ridge.HeldOut[index][unit]) / ridge.Scales[unit]);
            foreach (int cohort in job.Cohorts)
            {
                forecasts[(cohort * Design.Rows) + row] = new Forecast(ridge, index, PerMeanSize * size);
                foreach (int unit in Design.Cohorts[cohort].Where(unit => histories.Firsts[unit] < job.Origin))
                {
                    Gaps[row][unit] = actual[unit] - predictions[index][unit];
                    Reaches[row][unit] = ridge.Reaches[index];
                }
            }
        }
    }

    /// <summary>
    /// Each unit's last value before an origin. One that has none is no control and has no prediction.
    /// </summary>
    private static double[] Latest(double[][] column, int origin)
    {
        double[] latest = new double[column[0].Length];
        for (int unit = 0; unit < latest.Length; unit++)
        {
            int row = Array.FindLastIndex(column, origin - 1, values => !double.IsNaN(values[unit]));
            latest[unit] = row < 0 ? 0 : column[row][unit];
        }

        return latest;
    }

    /// <summary>The rows from the first up to the end, for some cohorts, from the rows before an origin.</summary>
    private sealed record Job(int[] Cohorts, int Origin, int First, int End, int LongestPast);

    /// <summary>One of a ridge's periods, and its controls' usual error there for each unit of noise.</summary>
    private sealed record Forecast(CohortRidge Ridge, int Index, double Stretch);
}
