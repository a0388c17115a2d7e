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

    /// <summary>Whether to add what a report shows: the checksum and, for a fit, placebos if they are quick.</summary>
    public bool ForReport { get; init; }

    /// <summary>Reads the input once and answers the question. A wrong option shows before it is opened.</summary>
    /// <exception cref="PanelException">The file or the design cannot be analysed.</exception>
    /// <exception cref="OptionException">The options are at fault.</exception>
    public Response Run(RunOptions? run = null)
    {
        run ??= new RunOptions();
        Options.Validate();
        string[] weights = Options.Weights is string column ? [column] : [];
        ReadOptions reading = Reading with
        {
            Variables =
            [
                .. Reading.Variables, .. Question.Columns, .. weights, .. Options.Covariates, .. Options.OwnCovariates,
            ],
            Threads = run.Threads,
            Cancellation = run.Cancellation,
        };
        _ = new Reading(Input.Name, reading);
        if (Question.JointAnswer is not null)
        {
            var several = new Reading(
                Input.Name, reading with { Outcome = Question.Outcomes[0], Outcomes = Question.Outcomes });
            (Panel[] panels, string? sum) = Input.Read(bytes => PanelReader.ReadOutcomes(bytes, several), ForReport);
            return new Response(Question.JointAnswer(panels, Options, run), sum, null);
        }

        if (Question.Answer is null)
        {
            (Inspection inspection, string? sum) =
                Input.Read(bytes => PanelReader.Inspect(bytes, Input.Name, reading), ForReport);
            return new Response(inspection, sum, null);
        }

        (Panel panel, string? checksum) = Input.Read(bytes => PanelReader.Read(bytes, Input.Name, reading), ForReport);
        AnalysisResult result = Question.Answer(panel, Options, run);
        PlaceboResult? checks =
            ForReport ? Question.Checks?.Invoke(panel, Options, run with { Progress = null }) : null;
        return new Response(result, checksum, checks);
    }
}
