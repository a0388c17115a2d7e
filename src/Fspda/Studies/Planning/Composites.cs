using Fspda.Designs;
using Fspda.Estimators;
using Fspda.Uncertainty;

namespace Fspda.Studies.Planning;

/// <summary>
/// Finds the units that are totals or copies of others. A search would seek them out, since they predict their parts
/// exactly, and they would then carry the whole effect into the counterfactual.
/// </summary>
internal static class Composites
{
    /// <summary>Beyond this, one fit for each unit would cost more than the plan.</summary>
    private const int MostUnitsToFit = 2000;

    /// <summary>The share of a total's variation that the rounding of its parts may leave.</summary>
    private const double Unexplained = 1e-4;

    /// <summary>How near to 0 or 1 a total's coefficients must be.</summary>
    private const double Nearness = 0.01;

    /// <summary>Takes a history on the original scale.</summary>
    public static string[] In(Design history, RunOptions run)
    {
        CandidatePool pool = history.Candidates;
        int[] units = [.. Enumerable.Range(0, pool.Units)];
        FitTask[] tasks = pool.Units is < 2 or > MostUnitsToFit
            ? []
            : Array.ConvertAll(units, unit => Problem.Of(history, unit).Task);
        LinearModel[] models = tasks.Length == 0
            ? []
            : Methods.Create(OptionRules.Resolve(new FitOptions())).FitMany(history.Controls, tasks, run);
        IEnumerable<int> sums = Enumerable.Range(0, models.Length).Where(unit => IsSum(models[unit], unit));
        return [.. pool.TotalsAmong(units, []).Union(sums.Select(pool.Name))];
    }

    /// <summary>Of two copies, only the later counts as one.</summary>
    private static bool IsSum(LinearModel model, int unit)
    {
        int[] parts = [.. model.Columns.Where((_, k) => Math.Abs(model.Coefficients[k]) > Nearness)];
        return model.Path!.Rss[model.Columns.Length] < Unexplained * model.Path.Rss[0]
            && Array.TrueForAll(model.Coefficients, own => Math.Min(Math.Abs(own), Math.Abs(own - 1)) <= Nearness)
            && (parts.Length > 1 || (parts is [int original] && original < unit));
    }
}
