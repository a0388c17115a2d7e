using Fspda.Numerics;

namespace Fspda.Estimators.Ridges;

/// <summary>A task's target and candidates as one <see cref="ErrorFilter"/> sees them.</summary>
internal sealed class FilteredPanel
{
    public FilteredPanel(PanelMatrix controls, FitTask task, ErrorShape shape)
    {
        Filter = new ErrorFilter(shape, task);
        Columns = task.Candidates;
        Target = new double[task.Rows.Count - 1];
        double[] forecasts = new double[controls.Rows];
        Filter.Run(task.Target.Span, Target, forecasts);
        Forecast = task.Predicted.Of(forecasts).ToArray();
        Surprises = new double[Columns.Length][];
        Departures = new double[Columns.Length][];
        for (int k = 0; k < Columns.Length; k++)
        {
            (Surprises[k], Departures[k]) = (new double[Target.Length], new double[task.Predicted.Count]);
        }

        int done = 0;
        for (; done + 4 <= Columns.Length; done += 4)
        {
            Filter.Run(controls, Columns.AsSpan(done), task.Predicted, Surprises.AsSpan(done), Departures.AsSpan(done));
        }

        for (int k = done; k < Columns.Length; k++)
        {
            ReadOnlySpan<double> series = controls[Columns[k]];
            Filter.Run(series, Surprises[k], forecasts);
            Departures[k] = Vectors.Less(task.Predicted.Of(series), task.Predicted.Of(forecasts));
        }
    }

    public ErrorFilter Filter { get; }

    public int[] Columns { get; }

    /// <summary>The target's surprises in the training rows.</summary>
    public double[] Target { get; }

    /// <summary>The target in the predicted rows, from its own past alone.</summary>
    public double[] Forecast { get; }

    /// <summary>Each candidate's surprises in the training rows.</summary>
    public double[][] Surprises { get; }

    /// <summary>Each candidate in the predicted rows, less the forecast from its own past.</summary>
    public double[][] Departures { get; }
}
