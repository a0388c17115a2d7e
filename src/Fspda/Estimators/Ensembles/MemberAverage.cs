using System.Runtime.InteropServices;
using Fspda.Numerics;

namespace Fspda.Estimators.Ensembles;

/// <summary>One linear model from the members of every round, with the weight of those that chose each control.</summary>
internal static class MemberAverage
{
    public static LinearModel Of(LinearModel[][] rounds, PanelMatrix controls, FitTask task, bool intercept)
    {
        // With the size of rounding added to every RSS, exact fits weigh alike.
        double rounding = new GrowingRegression(task.Target.Span, task.Rows, intercept).ExactRss + double.Epsilon;
        double[] target = task.Rows.Gather(task.Target.Span);
        double[] prediction = new double[task.Rows.End];
        double[][] rss = Array.ConvertAll(rounds, round => Array.ConvertAll(round, Rss));
        double[][] weights = MemberWeights.Of(rss, MemberRows.HeldOut(task.Rows));

        double constant = 0;
        var terms = new Dictionary<int, (double Coefficient, double Share)>(Math.Min(task.Candidates.Length, 100));
        for (int round = 0; round < rounds.Length; round++)
        {
            for (int m = 0; m < rounds[round].Length; m++)
            {
                (LinearModel member, double weight) = (rounds[round][m], weights[round][m]);
                constant += weight * member.Intercept;
                for (int i = 0; i < member.Columns.Length; i++)
                {
                    ref (double Coefficient, double Share) term =
                        ref CollectionsMarshal.GetValueRefOrAddDefault(terms, member.Columns[i], out _);
                    term = (term.Coefficient + (weight * member.Coefficients[i]), term.Share + weight);
                }
            }
        }

        int[] columns = [.. terms.Where(term => term.Value.Coefficient != 0).Select(term => term.Key)];
        Array.Sort(columns);
        return new LinearModel(constant, columns, Array.ConvertAll(columns, column => terms[column].Coefficient))
        {
            Shares = Array.ConvertAll(columns, column => Math.Min(1, terms[column].Share)),
        };

        double Rss(LinearModel member)
        {
            member.Predict(controls, prediction);
            task.Rows.Gather(prediction, prediction);
            Span<double> gaps = prediction.AsSpan(0, target.Length);
            Vectors.AddScaled(gaps, -1, target);
            return Vectors.Dot(gaps, gaps) + rounding;
        }
    }
}
