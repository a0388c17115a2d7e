namespace Fspda.Reporting;

/// <summary>What there is to say about a Monte Carlo study, in the layout of the paper's Table 1.</summary>
internal static class SimulationSummary
{
    public static Summary Of(SimulationResult study, RenderOptions _)
    {
        SimulationOptions options = study.Options;
        (string title, string reading) = Explain(options.Design);
        string[] methods = [.. study.Cells.Select(cell => cell.Method).Distinct()];
        string[] shared = [.. Setting.All(study).Select(setting => setting.Shared(study)).OfType<string>()];
        return new Summary
        {
            Title = title,
            Subject = $"Monte Carlo design {Phrase.Keyword(options.Design)}",
            Design = $"{Phrase.Count(options.Replications, "made-up panel")} for each setting, from seed "
                + $"{Digits.Fixed(options.Seed, 0)?.Replace(",", "")}.",
            Answer = [reading],
            Sections =
            [
                new Section("Results")
                {
                    Lead = shared.Length > 0 ? $"Every setting has {Phrase.List(shared)}." : null,
                    Table = Results(study),
                    Remarks = [$"Monte Carlo standard errors are in parentheses. {Setting.Glossary}"],
                    Figures = [.. Setting.Outcomes(study).Select(pair => FigureNames.Measure(pair.Measure.Name))],
                },
                .. Densities(study, methods),
            ],
        };
    }

    /// <summary>A cell's method as a heading.</summary>
    public static string MethodName(string keyword) => keyword == "oracle"
        ? "Least squares on the true controls"
        : Enum.GetValues<Method>().Where(m => Phrase.Keyword(m) == keyword).Select(Names.Of).FirstOrDefault(keyword);

    /// <summary>Three decimals as in the paper, but no more than it has for a median of counts.</summary>
    public static int Decimals(SimulationResult study, int index)
    {
        bool AreMultiples(double step) => study.Cells
            .Select(cell => cell.Measures[index])
            .All(measure => measure.MonteCarloError is null && (measure.Value ?? 0) % step == 0);

        return AreMultiples(1) ? 0 : AreMultiples(0.5) ? 1 : 3;
    }

    private static (string Title, string Reading) Explain(SimulationDesign design) => design switch
    {
        SimulationDesign.Table1 => (
            "How often does the paper's test reject?",
            "This is the study in Shi and Huang's Table 1. Under D1 to D3 the average effect is zero, so a test at the "
                + "5% level should reject 0.05 of the time. Under D4 to D7 there is an effect, so more is better."),
        SimulationDesign.Sparse => (
            "Are the right controls chosen when only a few matter?",
            "The treated unit depends on a few of the controls. Least squares on just those is the mark to aim for."),
        SimulationDesign.Dense => (
            "How good is the prediction when every control matters a little?",
            "This is Shi and Huang's Example 3, in which no small set of controls is the true one."),
        SimulationDesign.Calibration => (
            "Do the tests keep their promise?",
            "Where there is no effect, a test at the 5% level should raise a false alarm at most 0.05 of the time. An "
                + "interval's width is measured against the estimate's actual error, so 1 is ideal."),
        SimulationDesign.Staggered => (
            "Does the staggered average's interval cover the true effect?",
            "A 95% interval should cover it at least 0.95 of the time, also when the treated units share a shock."),
        _ => (
            "Is an effect that is called detectable really found?",
            "An effect of the size that the power analysis gives is added to fresh periods. It should be found as "
                + "often as promised, and seldom when nothing is added."),
    };

    private static Table<(SimulationCell Cell, bool IsError)> Results(SimulationResult study)
    {
        List<(SimulationCell Cell, bool IsError)> lines = [];
        foreach (SimulationCell cell in study.Cells.GroupBy(cell => cell.Method).SelectMany(group => group))
        {
            lines.Add((cell, false));
            if (cell.Measures.Any(measure => measure.MonteCarloError is not null))
            {
                lines.Add((cell, true));
            }
        }

        var table = new Table<(SimulationCell Cell, bool IsError)>(lines)
        {
            Group = line => MethodName(line.Cell.Method),
            Style = line => line.IsError ? RowStyle.Minor : RowStyle.Plain,
            IsWhole = true,
            IsMain = true,
        };
        foreach (Setting setting in Setting.Shown(study))
        {
            table.Text(setting.Heading, line => line.IsError ? null : setting.Value(line.Cell));
        }

        foreach ((int m, Measure measure) in Setting.Outcomes(study))
        {
            int decimals = Decimals(study, m);
            table.Number(measure.Label, line => line.IsError
                ? InParentheses(Digits.Fixed(line.Cell.Measures[m].MonteCarloError, decimals))
                : Digits.Fixed(line.Cell.Measures[m].Value, decimals));
        }

        return table;
    }

    /// <summary>Without its leading zero, so that the paper's table fits 80 columns.</summary>
    private static string? InParentheses(string? number) => number is null ? null : $"({number.TrimStart('0')})";

    private static Section[] Densities(SimulationResult study, string[] methods)
    {
        Section Of(string statistic, string title) => new(title)
        {
            Figures = [.. methods.Select(method => FigureNames.Density(statistic, method))],
        };

        return study.Cells.Any(cell => cell.Densities.Count > 0)
            ? [Of("t", "The test statistic where there is no effect"), Of("effect", "The estimated effect")]
            : [];
    }
}
