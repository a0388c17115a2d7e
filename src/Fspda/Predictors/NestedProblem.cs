using Fspda.Numerics;
using static Fspda.Tuning.PredictorTuning;

namespace Fspda.Predictors;

/// <summary>Predictors' weights v, the controls' weights w that follow, and what those leave unmatched.</summary>
/// <param name="V">The greatest is 1.</param>
/// <param name="Mix">w.</param>
/// <param name="Misfit">r = Dw.</param>
/// <param name="Loss">‖Yw‖².</param>
internal sealed record Match(double[] V, Mix Mix, double[] Misfit, double Loss);

/// <summary>
/// With D each control's predictors less the target's, and Y the same for outcomes: w minimises Σ vᵢ(Dw)ᵢ² on the
/// simplex, and v is to minimise ‖Yw‖². With r = Dw and u = v∘r, a w is optimal just when u′Dⱼ ≥ u′r for every
/// control j. So w lies on the face of the controls' hull that u is normal to, and r has the signs of u.
/// </summary>
/// <remarks>It keeps scratch space, so it serves one thread.</remarks>
internal sealed class NestedProblem
{
    /// <summary>
    /// The factor on rows that stand for a constraint. They then hold to about 1e-8, its inverse square, and rounding
    /// spoils the other rows by as little.
    /// </summary>
    private const double Stiffness = 1e4;

    /// <summary>A control this near to the face is on it. It is far below the pull of the least weight.</summary>
    private const double Tie = 1e-12;

    private readonly double[][] predictors;
    private readonly double[][] outcomes;
    private readonly ShortColumns inner;

    /// <param name="predictors">D by control, in standard deviations.</param>
    /// <param name="outcomes">Y by control, on a scale where a usual one has length 1.</param>
    public NestedProblem(double[][] predictors, double[][] outcomes)
    {
        this.predictors = predictors;
        this.outcomes = outcomes;
        inner = new ShortColumns(Size + 1, predictors.Length);
    }

    /// <summary>The number of predictors.</summary>
    public int Size => predictors[0].Length;

    /// <summary>The w that fits the outcomes best, whatever the predictors. No v has a lower loss.</summary>
    public Match Floor()
    {
        var columns = new ShortColumns(outcomes[0].Length + 1, outcomes.Length);
        for (int j = 0; j < outcomes.Length; j++)
        {
            outcomes[j].CopyTo(columns[j]);
        }

        return Describe([], columns.Shortest(outcomes.Length));
    }

    /// <summary>The w for these weights. Where several match equally well, the outcomes decide.</summary>
    public Match Solve(double[] weights)
    {
        double most = weights.Max();
        double[] v = Array.ConvertAll(weights, weight => Math.Max(LeastShare, weight / most));
        double[] roots = Array.ConvertAll(v, Math.Sqrt);
        for (int j = 0; j < predictors.Length; j++)
        {
            Span<double> column = inner[j];
            for (int i = 0; i < roots.Length; i++)
            {
                column[i] = roots[i] * predictors[j][i];
            }
        }

        Match match = Describe(v, inner.Shortest(predictors.Length));
        int[] face = Face(match);
        return face.Length > match.Mix.Controls.Length ? Describe(v, Best(face, match.Misfit, [])) : match;
    }

    /// <summary>
    /// The weights that give the best w on a match's face with the same signs. That is a convex problem, and its
    /// answer has the same u if vᵢ = uᵢ/rᵢ.
    /// </summary>
    public double[] Slide(Match match)
    {
        double[] normal = Normal(match);
        double[] misfit = Best(Face(match), new double[Size], normal).Of(predictors);
        double[] v = new double[Size];
        for (int i = 0; i < v.Length; i++)
        {
            v[i] = normal[i] * misfit[i] > 0 ? normal[i] / misfit[i] : double.PositiveInfinity;
        }

        double most = Math.Min(v.Min() / LeastShare, double.MaxValue);
        return Array.ConvertAll(v, weight => Math.Min(weight, most));
    }

    /// <summary>
    /// The most even weights for which a match's w is optimal, or null if there are none: the shortest v ≥ 1 with
    /// Σ vᵢrᵢ(Dᵢⱼ − rᵢ) ≥ 0 for all j, by Lawson and Hanson's least-distance programming.
    /// </summary>
    public double[]? Evenest(Match match)
    {
        double[] r = match.Misfit;
        var constraints = new ShortColumns(Size + 1, predictors.Length + Size);
        for (int i = 0; i < Size; i++)
        {
            for (int j = 0; j < predictors.Length; j++)
            {
                // The constraints of w's own controls are equalities, which rounding must not make infeasible.
                constraints[j][i] = (r[i] * (predictors[j][i] - r[i])) + (Tie * Math.Abs(r[i]));
            }

            constraints[predictors.Length + i][i] = 1;
            constraints[predictors.Length + i][^1] = 1;
        }

        (int[] columns, double[] weights) = constraints.Reach(1);
        double[] sum = new double[Size + 1];
        for (int c = 0; c < columns.Length; c++)
        {
            Vectors.AddScaled(sum, weights[c], constraints[columns[c]]);
        }

        return sum[..^1].All(weight => weight > 0) ? sum[..^1] : null;
    }

    private static double[] Normal(Match match)
    {
        double[] normal = [.. match.V];
        Vectors.Multiply(normal, match.Misfit);
        return normal;
    }

    private int[] Face(Match match)
    {
        double[] normal = Normal(match);
        double level = Vectors.Dot(normal, match.Misfit) + Tie;
        List<int> face = [];
        for (int j = 0; j < predictors.Length; j++)
        {
            if (Vectors.Dot(normal, predictors[j]) <= level || match.Mix.Controls.AsSpan().Contains(j))
            {
                face.Add(j);
            }
        }

        return [.. face];
    }

    /// <summary>The best w on some controls whose Dw is a point, or lies past it by given signs.</summary>
    private Mix Best(int[] controls, double[] point, double[] signs)
    {
        var columns = new ShortColumns(Size + outcomes[0].Length + 1, controls.Length + signs.Length);
        for (int c = 0; c < controls.Length; c++)
        {
            Vectors.AddScaled(columns[c][..Size], Stiffness, Vectors.Less(predictors[controls[c]], point));
            outcomes[controls[c]].CopyTo(columns[c][Size..]);
        }

        for (int i = 0; i < signs.Length; i++)
        {
            columns[controls.Length + i][i] = signs[i] < 0 ? Stiffness : -Stiffness;
        }

        return columns.Shortest(controls.Length).Among(controls);
    }

    private Match Describe(double[] v, Mix mix)
    {
        double[] gaps = mix.Of(outcomes);
        return new Match(v, mix, mix.Of(predictors), Vectors.Dot(gaps, gaps));
    }
}
