namespace Fspda.Estimators.Forward;

/// <summary>
/// Takes a search's model, on any thread, and gives the task to fit next under the same number, or null. That task has
/// the same target and rows, so it shares the work that was done for them.
/// </summary>
internal delegate FitTask? Sequel(int number, LinearModel model);
