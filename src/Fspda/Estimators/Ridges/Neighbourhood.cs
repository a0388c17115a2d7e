using Fspda.Numerics;
using static Fspda.Tuning.BlendTuning;

namespace Fspda.Estimators.Ridges;

/// <summary>
/// The controls whose surprises are nearest the target's, with the weights of the mean that a ridge shrinks towards.
/// Periods in which they scatter widely count for less, and so does a control that strays from the rest later on.
/// </summary>
internal sealed class Neighbourhood
{
    private readonly FilteredPanel panel;
    private readonly bool rescaled;
    private readonly double[] distances;

    /// <param name="panel">The filtered series.</param>
    /// <param name="rescaled">Whether each control is first scaled to surprises of the target's size.</param>
    public Neighbourhood(FilteredPanel panel, bool rescaled)
    {
        this.panel = panel;
        this.rescaled = rescaled;
        Target = [.. panel.Target];
        Members = Nearest();
        Surprises = panel.Spare;
        for (int k = 0; k < Members.Length; k++)
        {
            panel.Surprises[Members[k]].CopyTo(Surprises[k], 0);
        }

        Scales = new double[Members.Length];
        Array.Fill(Scales, 1);
        distances = new double[Members.Length];
        Weights = new double[Members.Length];
        Weigh();
        CalmNoisyPeriods();
        Weigh();
        DiscountStrays();
    }

    /// <summary>Positions among the panel's candidates.</summary>
    public int[] Members { get; }

    public double[] Target { get; }

    /// <summary>The members' surprises, scaled and with the periods weighted as in <see cref="Target"/>.</summary>
    public double[][] Surprises { get; }

    /// <summary>What each member has been multiplied by.</summary>
    public double[] Scales { get; }

    /// <summary>Positive, and summing to 1.</summary>
    public double[] Weights { get; }

    /// <summary>What weighting the periods adds to the log determinant of the errors' covariance.</summary>
    public double LogDeterminant { get; private set; }

    /// <summary>The weighted mean of the members' surprises.</summary>
    public double[] Centre() => Vectors.Combine(Surprises, Weights);

    private int[] Nearest()
    {
        int[] all = [.. Enumerable.Range(0, panel.Columns.Length)];
        if (all.Length <= MostNeighbours)
        {
            return all;
        }

        double size = Vectors.Dot(Target, Target);
        double[] away = Array.ConvertAll(panel.Surprises, own => Vectors.Distance(Target, Scale(own, size), own));
        return [.. all.OrderBy(k => away[k]).Take(MostNeighbours).Order()];
    }

    /// <summary>A control that never moves cannot be scaled, and stays as it is.</summary>
    private double Scale(double[] surprises, double size) =>
        rescaled && Vectors.Dot(surprises, surprises) is > 0 and double own ? Math.Sqrt(size / own) : 1;

    private void Weigh()
    {
        double size = Vectors.Dot(Target, Target);
        for (int k = 0; k < Members.Length; k++)
        {
            double scale = Scale(Surprises[k], size);
            Vectors.Rescale(Surprises[k], scale);
            Scales[k] *= scale;
            distances[k] = Vectors.Distance(Target, 1, Surprises[k]) + GrowingRegression.RoundingError(size, 0)
                + double.Epsilon;
        }

        double least = distances.Min();
        for (int k = 0; k < Members.Length; k++)
        {
            Weights[k] = least / distances[k] * (least / distances[k]);
        }

        Vectors.Normalise(Weights);
    }

    /// <summary>Weights that are spread more evenly than the mean's, for what is usual among the members.</summary>
    private double[] Votes() => Vectors.Normalise(Array.ConvertAll(Weights, Math.Sqrt));

    /// <summary>Takes a period's error variance to go as the square root of the members' scatter in it.</summary>
    private void CalmNoisyPeriods()
    {
        double[] centre = Centre();
        double[] votes = Votes();
        double voters = (1 / Vectors.Dot(votes, votes)) - 1;
        double[] scatter = new double[centre.Length];
        Array.Fill(scatter, UsualScatterWeight);
        double[] gap = new double[centre.Length];
        double rounding = GrowingRegression.RoundingError(Vectors.Dot(centre, centre), 0);
        for (int k = 0; k < Members.Length; k++)
        {
            Surprises[k].CopyTo(gap, 0);
            Vectors.AddScaled(gap, -1, centre);
            Vectors.Multiply(gap, gap);
            if (Vectors.Mean(gap) is double usual && usual > rounding)
            {
                Vectors.AddScaled(scatter, voters * votes[k] / usual, gap);
            }
        }

        double mean = Vectors.Mean(scatter);
        for (int t = 0; t < scatter.Length; t++)
        {
            scatter[t] = Math.Sqrt(Math.Sqrt(mean / scatter[t]));
            LogDeterminant -= 2 * Math.Log(scatter[t]);
        }

        Vectors.Multiply(Target, scatter);
        Array.ForEach(Surprises, own => Vectors.Multiply(own, scatter));
    }

    /// <summary>A control's own shock in the predicted rows would pass straight into the counterfactual.</summary>
    private void DiscountStrays()
    {
        double[] centre = Centre();
        double[] later = new double[panel.Forecast.Length];
        for (int k = 0; k < Members.Length; k++)
        {
            Vectors.AddScaled(later, Weights[k] * Scales[k], Later(k));
        }

        double least = distances.Min();
        double floor = GrowingRegression.RoundingError(Vectors.Dot(later, later), 0);
        if (floor == 0)
        {
            return;
        }

        double[] logRatios = new double[Members.Length];
        for (int k = 0; k < Members.Length; k++)
        {
            logRatios[k] = Math.Log(Vectors.Distance(later, Scales[k], Later(k)) + floor)
                - Math.Log(Vectors.Distance(centre, 1, Surprises[k]) + least);
        }

        double usual = Vectors.Dot(Votes(), logRatios);
        for (int k = 0; k < Members.Length; k++)
        {
            double excess = 1 + (Math.Exp(logRatios[k] - usual) / Straying);
            Weights[k] /= excess * Math.Sqrt(excess);
        }

        Vectors.Normalise(Weights);
    }

    private double[] Later(int member) => panel.Departures[Members[member]];
}
