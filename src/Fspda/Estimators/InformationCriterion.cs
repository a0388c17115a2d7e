namespace Fspda.Estimators;

/// <summary>A criterion for a sample of <paramref name="rows"/> periods and N <paramref name="candidates"/>.</summary>
/// <param name="kind">Which criterion.</param>
/// <param name="penalty">The modified BIC's constant H.</param>
/// <param name="rows">T, the number of training rows.</param>
/// <param name="candidates">N.</param>
/// <param name="intercept">Whether the models have a constant.</param>
internal readonly struct InformationCriterion(Criterion kind, double penalty, int rows, int candidates, bool intercept)
{
    private readonly double logRows = Math.Log(rows);
    private readonly double logLogCandidates = Math.Log(Math.Log(Math.Max(candidates, 3)));

    /// <summary>
    /// Whether a forward search ends at the first step that does not lower it, or looks at every size.
    /// </summary>
    public bool StopsAtFirstRise => kind is Criterion.Mbic or Criterion.Ebic;

    /// <summary>The largest size at which it may be evaluated. Each leaves a residual degree of freedom.</summary>
    public int LargestSize => Math.Max(0, kind switch
    {
        Criterion.Mbic => MostRegressors(rows, intercept),
        Criterion.Ebic => Math.Min(rows / 2, MostRegressors(rows, intercept)),
        _ => rows - 4,
    });

    /// <summary>What the modified BIC charges for each control.</summary>
    public double MbicStep => penalty * logLogCandidates * logRows / rows;

    public static int MostRegressors(int rows, bool intercept) => rows - (intercept ? 2 : 1);

    public double Value(double rss, int size)
    {
        double fit = Math.Log(rss / rows);
        return kind switch
        {
            // The authors' package starts from the sample variance, whose divisor is T − 1.
            Criterion.Mbic when size == 0 && intercept => Math.Log(rss / (rows - 1)),
            Criterion.Mbic => fit + (penalty * size * logLogCandidates * logRows / rows),
            Criterion.Ebic => fit + (((size * logRows) + (2 * LogSubsets(size))) / rows),
            Criterion.Aic => (rows * fit) + (2 * (size + 2)),
            Criterion.Aicc => (rows * fit) + (2 * (size + 2)) + (2.0 * (size + 2) * (size + 3) / (rows - size - 3)),
            _ => (rows * fit) + ((size + 2) * logRows),
        };
    }

    /// <summary>The size that the criterion's rule picks, given the RSS at each size from 0.</summary>
    public int Choose(IReadOnlyList<double> rssBySize) =>
        ChooseByValues([.. rssBySize.Take(LargestSize + 1).Select(Value)]);

    /// <summary>The same, given the criterion itself at each size.</summary>
    public int ChooseByValues(List<double> values)
    {
        int best = 0;
        for (int size = 1; size < values.Count && size <= LargestSize; size++)
        {
            if (values[size] < values[best])
            {
                best = size;
            }
            else if (StopsAtFirstRise)
            {
                break;
            }
        }

        return best;
    }

    /// <summary>log C(N, size).</summary>
    private double LogSubsets(int size)
    {
        double sum = 0;
        for (int i = 1; i <= size; i++)
        {
            sum += Math.Log((double)(candidates - size + i) / i);
        }

        return sum;
    }
}
