namespace Fspda.IO;

/// <summary>
/// All that a front end asks for: an input, how to read it, a question and its options. The columns that the question
/// and the options name are read without being listed.
/// </summary>
/// <param name="Input">The file.</param>
/// <param name="Question">What is asked of it.</param>
public sealed record Request(Input Input, Question Question)
{
    /// <summary>What the file does not settle. Threads and cancellation are those of the run.</summary>
    public ReadOptions Reading { get; init; } = new();

    /// <summary>How to prepare the panel, fit and test.</summary>
    public FitOptions Options { get; init; } = new();

    /// <summary>
    /// For a fit or a staggered study of a long file: a column, such as the product, for each of whose values the
    /// question is answered. The result is then an <see cref="EachResult"/>.
    /// </summary>
    public string? Each { get; init; }

    /// <summary>Whether to add what a report shows: the checksum and, for a fit, placebos if they are quick.</summary>
    public bool ForReport { get; init; }

    /// <summary>Reads the input once and answers the question. A wrong option shows before it is opened.</summary>
    /// <exception cref="PanelException">The file or the design cannot be analysed.</exception>
    /// <exception cref="OptionException">The options are at fault.</exception>
    public Response Run(RunOptions? run = null) => Run(run ?? new RunOptions(), ForReport);

    internal Response Run(RunOptions run, bool wantsChecksum)
    {
        // A comparison passes over the methods that cannot take a rollout's options, or holidays.
        bool compares = Question.Command == Commands.Compare;
        (compares ? Options with { Comparison = null, Adjust = [], Cluster = null, Holidays = [] } : Options)
            .Validate();
        RequestRules.Check(this);
        if (Reading.UnitParts.Count == 0
            && Options.Cluster?.Equals(Reading.Unit, StringComparison.OrdinalIgnoreCase) == true)
        {
            // Each unit is its own cluster already.
            return (this with { Options = Options with { Cluster = null } }).Run(run, wantsChecksum);
        }

        ReadOptions reading = Reading with
        {
            Variables = [.. Reading.Variables, .. NamedColumns()],
            OwnCovariates = Options.OwnCovariates,
            Labels = [.. Reading.Labels, .. LabelColumns()],
            Amounts = [.. Reading.Amounts, .. new[] { Options.Denominator, Options.SpendColumn }.OfType<string>()],

            // A ratio of means is that of the sums, and only sums add up across units and periods.
            Aggregate = Options.Denominator is null || Reading.Aggregate is null ? Reading.Aggregate : Aggregate.Sum,
            Each = Each,
            Threads = run.Threads,
            Cancellation = run.Cancellation,
        };
        _ = new Reading(Input.Name, reading);
        if (Question.Outcomes is [string first, ..])
        {
            var several = new Reading(Input.Name, reading with { Outcome = first, Outcomes = Question.Outcomes });
            (Panel[] panels, string? sum) = Read(file => PanelReader.ReadOutcomes(file, several));
            return new Response(Pda.FitOutcomes(panels, Question.Interventions[0], Options, run), sum);
        }

        if (Each is not null)
        {
            var dealing = new Reading(Input.Name, reading);
            (ValuePanels panels, string? sum) =
                Read(file => PanelReader.Open(file, dealing, table => RowDealer.Read(table, dealing)));
            string[] treated = [.. Question.Interventions.SelectMany(intervention => intervention.Treated)];
            AnalysisResult Analyse(string value, RunOptions own) =>
                (this with { Options = panels.Narrow(Options, treated, panels[value]) }).Answer(panels[value], own);
            return new Response(Pda.Each(Each, panels.Values, Analyse, run), sum);
        }

        if (Question.Command == Commands.Inspect)
        {
            (Inspection inspection, string? sum) = Read(file => PanelReader.Inspect(file, Input.Name, reading));
            return new Response(inspection, sum);
        }

        (Panel panel, string? checksum) = Read(file => PanelReader.Read(file, Input.Name, reading));

        // A placebo study holds the fit, so a report's checks do not repeat it.
        PlaceboResult? checks = ForReport && Question.Command == Commands.Fit
            ? Pda.PlaceboIfQuick(panel, Question.Interventions[0], Options, run)
            : null;
        return new Response(checks?.Fit ?? Answer(panel, run), checksum) { Placebos = checks };

        (T, string?) Read<T>(Func<Stream, T> reader) => Input.Read(reader, wantsChecksum, Way);

        string Way()
        {
            var inspection = Study.Of(new Request(Input, Question.Inspect()) { Reading = Reading });
            return string.Join('\0', [inspection.ToJson(), .. reading.Variables, "", .. Question.Outcomes])
                + string.Join('\0', ["\0", .. reading.Labels, "", .. reading.Amounts, "", Each ?? ""]);
        }
    }

    private IEnumerable<string> NamedColumns()
    {
        string?[] columns =
        [
            .. Question.Interventions.Select(intervention => intervention.Column),
            Options.Weights,
            Options.SpendColumn,
            .. Options.Adjust,
            .. Options.Covariates,
            .. Options.OwnCovariates,
            .. Options.Predictors.Select(PredictorSpelling.Column).Where(column => column != ""),
        ];
        return columns.OfType<string>();
    }

    private IEnumerable<string> LabelColumns() =>
        new[] { Options.Cluster, Options.Groups is [string one] && !one.Contains('=') ? one : null }.OfType<string>();

    private AnalysisResult Answer(Panel panel, RunOptions run) => Question.Command switch
    {
        Commands.Fit => Pda.Fit(panel, Question.Interventions[0], Options, run),
        Commands.Placebo or Commands.Compare => RolloutChoice.Answer(panel, Question, Options, run),
        Commands.Staggered => Pda.Staggered(panel, Question.Interventions, Options, run),
        Commands.Power => Pda.Power(panel, Question.Experiment!, Options, run),
        _ => Pda.Plan(panel, Question.Search!, Options, run),
    };
}
