using Fspda.Tuning;

namespace Fspda.Designs;

/// <summary>From a panel and each unit's treatment to a <see cref="RolloutDesign"/>.</summary>
internal static class RolloutBuilder
{
    /// <param name="extract">The panel, with all the treated units marked.</param>
    /// <param name="assignments">One for each treated unit.</param>
    /// <param name="options">Resolved ones.</param>
    public static RolloutDesign Build(Extract extract, Assignment[] assignments, FitOptions options)
    {
        (Panel panel, Window window) = (extract.Panel, extract.Window);
        int[] treated = Array.ConvertAll(assignments, one => one.Units[0]);
        int[] never =
        [
            .. Source.Candidates(panel, new Assignment(treated, Start: null), options with { Covariates = [] })
                .Select(source => source.Unit)
                .Where(unit => window.Series(unit).ContainsAnyExcept(double.NaN)),
        ];
        int[] units = [.. treated, .. never];
        int used = Transforms.PeriodsUsed(options.Transform);
        if (window.Length < used + 2)
        {
            throw new PanelException(
                "too-few-periods",
                $"a rollout needs at least {used + 2} periods, but has {window.Length}. Check {Mention.Of("from")} "
                + $"and {Mention.Of("to")}.");
        }

        Period[] periods = [.. panel.Periods.Skip(window.First + used).Take(window.Length - used)];
        int[] whole = WholeRows(extract.Whole, periods);
        Exposure[][] exposures = Array.ConvertAll(whole, _ => new Exposure[units.Length]);
        int[] starts = [.. units.Select((_, i) => i < treated.Length ? Mark(i) : periods.Length)];
        int[] origins = [.. starts.Select((start, i) => i < treated.Length ? Anticipate(i, start) : start)];
        string?[] refusals = new string?[treated.Length];
        string?[]? groups = options.Groups.Count == 0 ? null : UnitLabels.Groups(panel, options.Groups, treated);
        double[][] levels = Grid(window, panel.Values, units, 0);
        return new RolloutDesign
        {
            Options = options with { Comparison = options.Comparison ?? Usual(options, never.Length, units.Length) },
            Outcome = panel.Outcome,
            Numerator = extract.Numerator,
            Names = Array.ConvertAll(units, unit => panel.Units[unit]),
            Periods = periods,
            Clock = Clock(extract.Whole, whole),
            Values = options.Transform == Transform.None || !RolloutRules.Pools(options)
                ? levels[used..]
                : Transformed(window, units, treated.Length, options.Transform),
            Levels = levels,
            Denominators = panel.Ratio is null ? null : Grid(window, panel.Ratio.Denominators, treated, used),
            Exposures = exposures,
            Treated = treated.Length,
            Starts = starts,
            Origins = origins,
            Weights = [.. treated.Select((_, i) => Weight(i))],
            Clusters = Clusters(panel, units, options.Cluster),
            Groups = Array.ConvertAll(treated, unit => groups?[unit]),
            Covariates =
            [
                .. options.Adjust.Select(name => panel.FindVariable(name, options.Adjust, "adjust"))
                    .DistinctBy(column => column.Name)
                    .Select(column => (column.Name, Grid(window, column.Values, units, used))),
            ],
            Spend = options.SpendColumn is string spend
                ? Grid(window, panel.FindVariable(spend, option: "spend-column").Values, treated, used)
                : null,
            HasNamedEnd = assignments.Any(one => one.HasNamedEnd),
            Refusals = refusals,
            Warnings = [.. extract.Warnings, .. assignments.SelectMany(one => one.Warnings).DistinctBy(w => w.Code)],
        };

        int Mark(int i)
        {
            int start = periods.Length;
            for (int row = 0; row < whole.Length; row++)
            {
                bool isOn = assignments[i].IsOn(whole[row]);
                start = isOn ? Math.Min(start, row) : start;
                exposures[row][i] = isOn ? Exposure.Treated
                    : whole[row] >= assignments[i].Start ? Exposure.After
                    : Exposure.Before;
            }

            return start;
        }

        int Anticipate(int i, int start)
        {
            int origin = 0;
            while (origin < start && exposures[origin][i] == Exposure.Before)
            {
                origin++;
            }

            for (int left = options.Anticipation; left > 0 && origin > 0; left--)
            {
                exposures[--origin][i] = Exposure.Anticipating;
            }

            return origin;
        }

        double Weight(int i)
        {
            try
            {
                var alone = new Assignment([treated[i]], Start: null) { AlsoTreated = treated };
                return origins[i] == 0 && options.Weights is not null
                    ? Refuse(i, $"it has no period before its start in which {Mention.Of("weights")} could be read.")
                    : UnitWeights.Of(window, origins[i] + used, alone, options.Weights)?[0] ?? 1;
            }
            catch (PanelException refusal) when (refusal.Code == "bad-weights")
            {
                return Refuse(i, refusal.Wording);
            }
        }

        double Refuse(int i, string reason)
        {
            refusals[i] = reason;
            return 0;
        }
    }

    private static Comparison Usual(FitOptions options, int never, int units) => options.Method switch
    {
        Method.Imputation => Comparison.NotYet,
        Method.CallawaySantanna when never == 0 => Comparison.NotYet,
        Method.Auto when never < RolloutTuning.LeastNeverTreatedShare * units => Comparison.NotYet,
        _ => Comparison.Never,
    };

    private static int[] WholeRows(Panel whole, Period[] periods)
    {
        double[] ordinals = [.. whole.Periods.Select(period => period.Ordinal)];
        return Array.ConvertAll(periods, period => Array.BinarySearch(ordinals, period.Ordinal));
    }

    /// <summary>
    /// A weekend between working days is no gap, and periods that are unevenly spaced are a step each.
    /// </summary>
    private static int[] Clock(Panel whole, int[] rows)
    {
        List<AxisGaps.Run> absent = new AxisGaps(whole.Periods, whole.Spellings).Absent;
        return Array.ConvertAll(rows, row => (int)Math.Min(
            int.MaxValue, row + absent.Where(run => run.Last.Ordinal < whole.Periods[row].Ordinal).Sum(r => r.Count)));
    }

    private static double[][] Grid(Window window, double[] values, int[] units, int skipped)
    {
        double[][] grid = RolloutDesign.Blank(window.Length - skipped, units.Length);
        for (int i = 0; i < units.Length; i++)
        {
            Scatter(values.AsSpan(window.Offset(units[i]) + skipped, grid.Length), grid, i);
        }

        return grid;
    }

    private static double[][] Transformed(Window window, int[] units, int treated, Transform transform)
    {
        double[] series = new double[window.Length - Transforms.PeriodsUsed(transform)];
        double[][] grid = RolloutDesign.Blank(series.Length, units.Length);
        for (int i = 0; i < units.Length; i++)
        {
            var source = Source.Outcome(window.Panel, units[i]);
            Transforms.Apply(transform, source.Series(window), series, source, i < treated, window);
            Scatter(series, grid, i);
        }

        return grid;
    }

    private static void Scatter(ReadOnlySpan<double> series, double[][] grid, int unit)
    {
        for (int row = 0; row < grid.Length; row++)
        {
            grid[row][unit] = series[row];
        }
    }

    private static int[] Clusters(Panel panel, int[] units, string? column)
    {
        if (column is null)
        {
            return [.. Enumerable.Range(0, units.Length)];
        }

        string?[] labels = UnitLabels.FromColumn(panel, column, "cluster", units);
        Dictionary<string, int> codes = [];
        Array.ForEach(units, unit => codes.TryAdd(labels[unit]!, codes.Count));
        return codes.Count > 1 ? Array.ConvertAll(units, unit => codes[labels[unit]!]) : throw new PanelException(
            "bad-labels",
            $"the column {Phrase.Quote(column)} puts every unit in one cluster, which leaves nothing to judge the "
            + $"error by. Give {Mention.Of("cluster")} a column with several values.",
            new Place { Column = column, Option = "cluster" });
    }
}
