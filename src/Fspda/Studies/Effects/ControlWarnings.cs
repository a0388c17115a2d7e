using Fspda.Designs;
using Fspda.Numerics;
using Fspda.Uncertainty;
using static Fspda.Tuning.WarningTuning;

namespace Fspda.Studies.Effects;

/// <summary>The warnings about what a model's controls do after the start, each judged beside its peers.</summary>
internal sealed class ControlWarnings
{
    /// <summary>Under logarithms a zero counts as this share of the least value before the start.</summary>
    private const double Floor = 0.01;

    private readonly Design design;
    private readonly Estimate estimate;
    private readonly Split split;
    private readonly double[][] peers;
    private readonly Surprises inAmounts;
    private readonly Surprises inShares;

    private ControlWarnings(Design design, Estimate estimate)
    {
        (this.design, this.estimate, split) = (design, estimate, design.Split);

        // The treated series is a peer too: a jump that it shares is one that the control ought to predict.
        peers = [design.Target, .. Enumerable.Range(0, design.Candidates.Units).OrderBy(Away).Take(Peers).Select(Copy)];
        inAmounts = new Surprises(peers, split.Pre, split.End);
        inShares = new Surprises([.. peers.Select(Logged).OfType<double[]>()], split.Pre, split.End);
    }

    public static IEnumerable<Warning> Of(Design design, Estimate estimate)
    {
        var controls = new ControlWarnings(design, estimate);
        Warning?[] found = [controls.Break(), estimate.Calibration is null ? controls.Extrapolation() : null];
        return found.OfType<Warning>();
    }

    private static (double Low, double High) Range(ReadOnlySpan<double> series)
    {
        (double low, double high) = (series[0], series[0]);
        foreach (double value in series)
        {
            (low, high) = (Math.Min(low, value), Math.Max(high, value));
        }

        return (low, high);
    }

    private Warning? Break()
    {
        Jump[] broken = [.. Jumps().Where(Matters).OrderByDescending(jump => (jump.Shift, jump.Size))];
        if (broken is not [Jump worst, ..])
        {
            return null;
        }

        string[] names = Array.ConvertAll(broken, jump => design.Candidates.Name(jump.Column));
        string[] units = [.. broken.Select(jump => design.Candidates.Name(Leader(jump.Column))).Distinct()];
        ReadOnlySpan<double> series = design.Controls[worst.Column];
        string period = $"{design.Periods[worst.Row]}";
        string others = names.Length == 1
            ? ""
            : $" {Phrase.QuotedList(names.Skip(1))} {(names.Length == 2 ? "breaks" : "break")} too.";
        return new Warning(
            "control-break",
            $"The control {Phrase.Quote(names[0])} breaks in {design.Step} {period}: its series, as analysed, goes "
            + $"from {Phrase.Number(series[worst.Row - 1])} to {Phrase.Number(series[worst.Row])}, which neither its "
            + $"past nor the other series explain.{others} That distorts the effect or its interval. Correct the data "
            + $"if this is an error, or else use {Mention.Remedy("exclude", units)}.",
            new Place { Unit = units[0], Period = period });
    }

    /// <summary>
    /// Among the controls that can shift the counterfactual most; and where others may have widened the interval, among
    /// those that stray furthest.
    /// </summary>
    private IEnumerable<Jump> Jumps()
    {
        Dictionary<int, double> weights = estimate.Model.Columns.Zip(estimate.Model.Coefficients).ToDictionary();
        bool othersCount =
            estimate.Calibration is not null || Enumerable.Range(split.Start, split.Post).Any(RefitsPart);
        IEnumerable<int> others = Enumerable.Range(0, othersCount ? design.Candidates.Units : 0)
            .OrderByDescending(column => Excursion(design.Controls[column]))
            .Take(MostExamined);
        return estimate.Model.Columns
            .Where(column => design.Controls.Owner(column) >= 0)
            .OrderByDescending(column => Math.Abs(weights[column]) * Width(column))
            .Take(MostExamined)
            .Union(others)
            .Select(column => JumpOf(column, weights.GetValueOrDefault(column)))
            .OfType<Jump>();
    }

    /// <summary>Whether a jump moves the counterfactual, or the refits or placebos that set the interval.</summary>
    private bool Matters(Jump jump) => jump.Shift > BreakShift * estimate.PreRmspe || (estimate.Calibration is null
        ? RefitsPart(Math.Max(jump.Row, split.Start))
        : jump.Size > Math.Max(GrossBreak, design.Candidates.Units));

    /// <summary>Whether the refits, which may use controls that the model does not, suddenly disagree.</summary>
    private bool RefitsPart(int row) => estimate.Errors is HeldOutErrors errors
        && errors.Disagreement(row, row + 1) > RefitsBreak * RefitsBreak
            * (errors.Disagreement(Before(row), Before(row) + 1) + Vectors.MeanSquare(errors.Residuals));

    private int Before(int row) => row == split.Start ? split.Pre - 1 : row - 1;

    /// <summary>A covariate can only be excluded with its unit.</summary>
    private int Leader(int column) => design.Controls.Owner(column) is int unit and >= 0 ? unit : column;

    /// <summary>A spike undoes itself in the next row and a step stays, so the jumps are summed as they come.</summary>
    private Jump? JumpOf(int column, double coefficient)
    {
        double[] series = Copy(column);
        (double[] amounts, double[] sizes) = inAmounts.Of(series);
        double[] shares = Logged(series) is double[] logs ? inShares.Of(logs).Sizes : sizes;
        double[] astray = new double[split.End];
        (int? first, double largest) = (null, 0);
        for (int t = split.Pre; t < split.End; t++)
        {
            double own = Math.Max(sizes[t], shares[t]);
            astray[t] = astray[t - 1] + (own > BreakSize ? amounts[t] : 0);
            first ??= own > BreakSize ? t : null;
            largest = Math.Max(largest, own);
        }

        return first is int row
            ? new Jump(column, row, largest, Math.Abs(coefficient) * Vectors.RootMeanSquare(split.After(astray)))
            : null;
    }

    private Warning? Extrapolation()
    {
        double limit = 1 + (BeyondPeers * Surprises.Median(Array.ConvertAll(peers, peer => Excursion(peer))));
        int[] columns = estimate.Model.Columns;
        int[] far = [.. Enumerable.Range(0, columns.Length).Where(i => Excursion(design.Controls[columns[i]]) > limit)];
        double[] movements = far.Length == 0 ? [] : ModelSummary.Movements(design, estimate.Model);
        string[] outside = [.. far.OrderBy(i => -movements[i]).Select(i => design.Candidates.Name(columns[i]))];
        return far.Sum(i => movements[i]) <= OutsideShare * movements.Sum() ? null : new Warning(
            "extrapolation",
            $"After the start, {Phrase.QuotedList(outside)} went outside the pre-period range by more than its whole "
            + "width, and much further than other controls did, so the counterfactual rests on values that the model "
            + $"has never seen. Check those series for errors or events of their own, and try "
            + $"{Mention.Remedy("exclude")}, a transform or an earlier {Mention.Remedy("to")}.",
            new Place { Unit = outside[0] });
    }

    /// <summary>How far a series leaves its pre-period range, in widths of that range.</summary>
    private double Excursion(ReadOnlySpan<double> series)
    {
        (double low, double high) = Range(split.Before(series));
        (double laterLow, double laterHigh) = Range(split.After(series));
        double beyond = Math.Max(laterHigh - high, low - laterLow);
        return beyond > 0 ? beyond / (high - low) : 0;
    }

    private double Width(int column)
    {
        (double low, double high) = Range(design.Controls[column][(split.Pre - 1)..split.End]);
        return high - low;
    }

    /// <summary>The distance from the treated series in the last rows before the start.</summary>
    private double Away(int column)
    {
        var rows = new Range(split.Pre - DesignBuilder.FewestPrePeriods, split.Pre);
        ReadOnlySpan<double> own = design.Controls[column][rows];
        ReadOnlySpan<double> treated = design.Target.AsSpan(rows);
        double sum = 0;
        for (int t = 0; t < own.Length; t++)
        {
            sum += Math.Abs(own[t] - treated[t]);
        }

        return sum;
    }

    private double[] Copy(int column) => design.Controls[column][..split.End].ToArray();

    /// <summary>Null unless positive before the start. A fall to a tenth is small as an amount, but not here.</summary>
    private double[]? Logged(double[] series)
    {
        double least = Range(split.Before(series)).Low;
        return least > 0 ? Array.ConvertAll(series, value => Math.Log(Math.Max(value, Floor * least))) : null;
    }

    /// <summary>A control's first jump, the largest one's size, and how far they move the counterfactual.</summary>
    private sealed record Jump(int Column, int Row, double Size, double Shift);
}
