using Fspda.Numerics;

namespace Fspda.Estimators.Ridges;

/// <summary>A task's target and candidates as one <see cref="ErrorFilter"/> sees them.</summary>
internal sealed class FilteredPanel
{
    public FilteredPanel(PanelMatrix controls, FitTask task, ErrorShape shape, int[] unseen)
    {
        Filter = new ErrorFilter(shape, task);
        Columns = task.Candidates;
        Target = new double[task.Rows.Count - 1];
        Forecast = new double[unseen.Length];
        Filter.Run(task.Target.Span, Target, Forecast);
        Surprises = new double[Columns.Length][];
        Departures = new double[Columns.Length][];
        for (int k = 0; k < Columns.Length; k++)
        {
            ReadOnlySpan<double> series = controls[Columns[k]];
            Surprises[k] = new double[Target.Length];
            double[] departures = Departures[k] = new double[unseen.Length];
            Filter.Run(series, Surprises[k], departures);
            for (int i = 0; i < unseen.Length; i++)
            {
                departures[i] = series[unseen[i]] - departures[i];
            }
        }
    }

    public ErrorFilter Filter { get; }

    public int[] Columns { get; }

    /// <summary>The target's surprises in the training rows.</summary>
    public double[] Target { get; }

    /// <summary>The target in the unseen rows, from its own past alone.</summary>
    public double[] Forecast { get; }

    /// <summary>Each candidate's surprises in the training rows.</summary>
    public double[][] Surprises { get; }

    /// <summary>Each candidate in the unseen rows, less the forecast from its own past.</summary>
    public double[][] Departures { get; }

    /// <summary>The number of predicted rows, which are the last of the unseen.</summary>
    public int Predicted => Filter.PeriodVariances.Length;
}
