using Fspda.Numerics;

namespace Fspda.Estimators.Ensembles;

/// <summary>One linear model from the members of every round, with how often each control was chosen.</summary>
internal static class MemberAverage
{
    public static LinearModel Of(LinearModel[][] rounds, PanelMatrix controls, FitTask task, bool intercept)
    {
        // With the size of rounding added to every RSS, exact fits weigh alike.
        double rounding = new GrowingRegression(task.Target.Span, task.Rows, intercept).ExactRss + double.Epsilon;
        double[][] rss = Array.ConvertAll(
            rounds, round => Array.ConvertAll(round, member => Rss(member, controls, task) + rounding));
        double[][] weights = MemberWeights.Of(rss, MemberDraws.HeldOut(task.Rows));

        double constant = 0;
        var terms = new Dictionary<int, (double Coefficient, int Chosen)>();
        foreach ((LinearModel member, double weight) in rounds.Zip(weights).SelectMany(r => r.First.Zip(r.Second)))
        {
            constant += weight * member.Intercept;
            for (int i = 0; i < member.Columns.Length; i++)
            {
                (double sum, int chosen) = terms.GetValueOrDefault(member.Columns[i]);
                terms[member.Columns[i]] = (sum + (weight * member.Coefficients[i]), chosen + 1);
            }
        }

        int[] columns = [.. terms.Keys.Where(column => terms[column].Coefficient != 0).Order()];
        double offers = rounds.Length * MemberDraws.OffersPerRound;
        return new LinearModel(constant, columns, Array.ConvertAll(columns, column => terms[column].Coefficient))
        {
            Shares = Array.ConvertAll(columns, column => terms[column].Chosen / offers),
        };
    }

    private static double Rss(LinearModel member, PanelMatrix controls, FitTask task)
    {
        double[] gaps = task.Rows.Gather(member.Predict(controls));
        Vectors.AddScaled(gaps, -1, task.Rows.Gather(task.Target.Span));
        return Vectors.Dot(gaps, gaps);
    }
}
