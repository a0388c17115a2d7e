using Fspda.Numerics;
using static Fspda.Tuning.BlendTuning;

namespace Fspda.Estimators.Ridges;

/// <summary>
/// A task's target and candidates as one <see cref="ErrorFilter"/> after another sees them. Each overwrites the last,
/// since on a long panel fresh arrays for each would cost more than the arithmetic.
/// </summary>
internal sealed class FilteredPanel
{
    private readonly PanelMatrix controls;
    private readonly FitTask task;
    private readonly double[] forecasts;

    public FilteredPanel(PanelMatrix controls, FitTask task)
    {
        (this.controls, this.task) = (controls, task);
        forecasts = new double[controls.Rows];
        Target = new double[task.Rows.Count - 1];
        Forecast = new double[task.Predicted.Count];
        Surprises = Array.ConvertAll(Columns, _ => new double[Target.Length]);
        Departures = Array.ConvertAll(Columns, _ => new double[Forecast.Length]);
        Spare = [.. Columns.Take(MostNeighbours).Select(_ => new double[Target.Length])];
    }

    public ErrorFilter Filter { get; private set; } = null!;

    public int[] Columns => task.Candidates;

    /// <summary>The target's surprises in the training rows.</summary>
    public double[] Target { get; }

    /// <summary>The target in the predicted rows, from its own past alone.</summary>
    public double[] Forecast { get; }

    /// <summary>Each candidate's surprises in the training rows.</summary>
    public double[][] Surprises { get; }

    /// <summary>Each candidate in the predicted rows, less the forecast from its own past.</summary>
    public double[][] Departures { get; }

    /// <summary>Room for the surprises of one <see cref="Neighbourhood"/> at a time.</summary>
    public double[][] Spare { get; }

    public void Apply(ErrorShape shape)
    {
        Filter = new ErrorFilter(shape, task);
        Filter.Run(task.Target.Span, Target, forecasts);
        task.Predicted.Of(forecasts).CopyTo(Forecast);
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
}
