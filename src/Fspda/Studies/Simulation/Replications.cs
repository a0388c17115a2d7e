using MathNet.Numerics.Statistics;
using static Fspda.Amounts;

namespace Fspda.Studies.Simulation;

/// <summary>
/// The numbers that each replication of a cell gave, and summaries of them. NaN marks one that had none.
/// </summary>
internal sealed class Replications(double[][] rows)
{
    public double[] Values(Func<double[], double> select) =>
        [.. rows.Select(select).Where(value => !double.IsNaN(value))];

    public Measure Mean(string name, string label, Func<double[], double> select)
    {
        double[] values = Values(select);
        return new Measure
        {
            Name = name,
            Label = label,
            Value = Finite(values.Mean()),
            MonteCarloError = Finite(values.StandardDeviation() / Math.Sqrt(values.Length)),
        };
    }

    /// <summary>
    /// The share of replications in which something happened. A test that was not made did not reject.
    /// </summary>
    public Measure Rate(string name, string label, Func<double[], bool> happened) =>
        Mean(name, label, row => happened(row) ? 1 : 0);

    public Measure Median(string name, string label, Func<double[], double> select) =>
        Plain(name, label, Quantile(select, 0.5));

    public double Quantile(Func<double[], double> select, double share) =>
        Values(select).QuantileCustom(share, QuantileDefinition.R7);

    public static Measure Plain(string name, string label, double value) =>
        new() { Name = name, Label = label, Value = Finite(value) };

    /// <summary>
    /// A Gaussian kernel estimate with Silverman's bandwidth, over five deviations either side of the truth.
    /// </summary>
    public Density? Density(string statistic, string scenario, double truth, Func<double[], double> select)
    {
        const int Steps = 100;
        double[] values = Values(select);
        double deviation = values.StandardDeviation();
        if (!(deviation > 0))
        {
            return null;
        }

        double bandwidth = 0.9 * deviation * Math.Pow(values.Length, -0.2);
        double[] points =
            [.. Enumerable.Range(0, Steps + 1).Select(i => truth + (deviation * ((10.0 * i / Steps) - 5)))];
        double[] heights = new double[points.Length];
        double spacing = points[1] - points[0];
        foreach (double value in values)
        {
            // Beyond six bandwidths the kernel is below 1e-7 of its peak.
            int first = (int)Math.Clamp(Math.Ceiling((value - (6 * bandwidth) - points[0]) / spacing), 0, Steps + 1);
            for (int i = first; i <= Steps && points[i] <= value + (6 * bandwidth); i++)
            {
                double z = (points[i] - value) / bandwidth;
                heights[i] += Math.Exp(-z * z / 2) / (Math.Sqrt(2 * Math.PI) * bandwidth * values.Length);
            }
        }

        return new Density
        {
            Statistic = statistic,
            Scenario = scenario,
            Truth = truth,
            Points = points,
            Values = heights,
        };
    }
}
