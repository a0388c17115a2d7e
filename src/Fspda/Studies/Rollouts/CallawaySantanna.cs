using Fspda.Designs;
using Fspda.Numerics;

namespace Fspda.Studies.Rollouts;

/// <summary>
/// Callaway and Sant'Anna (2021): for each cohort and period, the change since the period before the cohort's start,
/// less that of the comparison units. A comparison uses the units that are seen in both of its periods.
/// </summary>
internal sealed class CallawaySantanna : CellEffects
{
    /// <summary>By cohort and row; null where there is nothing to compare.</summary>
    private readonly (double Mean, int Count, DoublyRobust? Model)?[] comparisons;

    public CallawaySantanna(RolloutDesign design, RunOptions run)
        : base(design)
    {
        RequirePast();
        comparisons = new (double, int, DoublyRobust?)?[design.Cohorts.Length * design.Rows];
        Workers.For(design.Cohorts.Length, run, Compare);
    }

    protected override void Lend(Target target, double[] errors)
    {
        List<(int Unit, double Weight)>?[] parts = target.Split(comparisons.Length, Key);
        for (int key = 0; key < parts.Length; key++)
        {
            if (parts[key] is not { } part || comparisons[key] is not var (mean, count, model))
            {
                continue;
            }

            Pair pair = PairOf(part[0].Unit, key % Design.Rows);
            if (model is not null)
            {
                model.Lend(Sample(pair, Design.Cohorts[key / Design.Rows]), part, errors);
                continue;
            }

            double share = part.Sum(one => one.Weight) / count;
            for (int unit = pair.First; unit < errors.Length; unit++)
            {
                double change = pair.OfControl(unit);
                errors[unit] -= double.IsNaN(change) ? 0 : share * (change - mean);
            }
        }
    }

    private void Compare(int cohort)
    {
        int[] units = Design.Cohorts[cohort];
        foreach (int unit in units)
        {
            Refusals[unit] ??= Refusal(unit);
        }

        if (Array.FindAll(units, unit => Refusals[unit] is null) is not [int first, ..] kept)
        {
            return;
        }

        int origin = Design.Origins[first];
        DoublyRobust? last = null;
        for (int row = 0; row < Design.Rows; row++)
        {
            Pair pair = PairOf(first, row);
            (double mean, int count) = pair.Mean();
            if (count == 0 || Design.Exposures[row][first] == Exposure.Anticipating)
            {
                continue;
            }

            DoublyRobust? model = null;
            if (Design.Covariates.Length > 0 && row != origin - 1
                && (model = last = DoublyRobust.Fit(Sample(pair, units), last)) is null)
            {
                continue;
            }

            comparisons[(cohort * Design.Rows) + row] = (mean, count, model);
            foreach (int unit in kept)
            {
                Gaps[row][unit] = pair.Later[unit] - pair.Base[unit] - (model?.Predict(unit) ?? mean);
                Reaches[row][unit] = Design.Clock[row] - Design.Clock[origin - 1];
            }
        }

        if (Design.Covariates.Length > 0 && comparisons.Skip((cohort * Design.Rows) + origin).Take(Design.Rows - origin)
            .All(found => found is null))
        {
            Array.ForEach(kept, unit => Refusals[unit] = "no comparison units resemble its cohort in the columns of "
                + $"{Mention.Of("adjust")}, or those columns are collinear or too many.");
        }
    }

    private string? Refusal(int unit)
    {
        int before = Design.Origins[unit] - 1;
        return Design.Returns(unit)
            ? $"its treatment stops and starts again, which {Mention.Of("method", "imputation")} and "
                + $"{Mention.Of("method", "auto")} allow."
            : !Design.IsSeen(unit, before)
            ? $"it is not seen in {Design.Periods[before]}, the base of its cohort's changes."
            : Array.Find(Design.Covariates, column => double.IsNaN(column.Values[before][unit])).Name is string name
            ? $"it has no {Phrase.Quote(name)} in {Design.Periods[before]}, the base of its cohort's changes."
            : null;
    }

    private Pair PairOf(int unit, int row)
    {
        int origin = Design.Origins[unit];
        return new Pair(Design.Values[origin - 1], Design.Values[row], Design.Origins)
        {
            Origin = origin,
            Latest = Math.Max(row, origin - 1),
            First = Design.ComparesNotYet ? 0 : Design.Treated,
        };
    }

    private DoublyRobust.Sample Sample(Pair pair, int[] cohort)
    {
        double[][] columns = Array.ConvertAll(Design.Covariates, column => column.Values[pair.Origin - 1]);
        double[] changes = Vectors.Less(pair.Later, pair.Base);
        bool IsWhole(int unit) => !double.IsNaN(changes[unit]) && !columns.Any(column => double.IsNaN(column[unit]));
        return new(
            [.. cohort.Where(unit => Refusals[unit] is null && IsWhole(unit))],
            [.. Enumerable.Range(pair.First, Design.Units - pair.First).Where(u => pair.Admits(u) && IsWhole(u))],
            changes,
            columns);
    }

    /// <summary>The two periods of a comparison. Its controls are of other cohorts, and untreated in both.</summary>
    private readonly record struct Pair(double[] Base, double[] Later, int[] Origins)
    {
        public int Origin { get; init; }

        public int Latest { get; init; }

        public int First { get; init; }

        public bool Admits(int unit) => Origins[unit] > Latest && Origins[unit] != Origin;

        public double OfControl(int unit) => Admits(unit) ? Later[unit] - Base[unit] : double.NaN;

        public (double Mean, int Count) Mean()
        {
            (double sum, int count) = (0, 0);
            for (int unit = First; unit < Base.Length; unit++)
            {
                if (OfControl(unit) is double change and not double.NaN)
                {
                    (sum, count) = (sum + change, count + 1);
                }
            }

            return (sum / count, count);
        }
    }
}
