namespace Fspda.IO;

/// <summary>Between a study's named options and the library's records, both ways.</summary>
internal static class Drafts
{
    private static readonly string Treated = Mention.Shown("treated", "UNIT");
    private static readonly string Start = Mention.Shown("start", "PERIOD");
    private static readonly string Treatment = Mention.Shown("treatment", "COL");

    public static Request RequestOf(Study study, Input? data)
    {
        Draft draft = Of(study);
        Question question = QuestionOf(study.Kind, draft);
        data ??= study.Data is string path ? Input.FromPath(path) : throw Wrong(
            $"this study names no data, as it was not saved from a file. Give {Mention.Shown("data", "FILE")}.");
        return new Request(data, question) { Reading = draft.Reading, Options = draft.Fit, Each = draft.Each };
    }

    public static SimulationOptions SimulationOf(Study study, Input? data) =>
        data is not null ? throw Wrong($"a simulation makes up its own panels, so it takes no {Mention.Of("data")}.")
        : study.Options.ContainsKey("intercept") && study.Options.ContainsKey("no-intercept")
            ? throw Wrong($"give either {Mention.Of("intercept")} or {Mention.Of("no-intercept")}, not both.")
        : Of(study).Simulation;

    public static Study StudyOf(Request request)
    {
        Commands command = request.Question.Command;
        Draft draft = Of(request), usual = new(command);
        var study = new Study(Phrase.Keyword(command), request.Input.IsFile ? request.Input.Name : null);
        foreach (Setting row in OptionTable.Of(command))
        {
            if (row.ValuesIn(draft) is string[] values && row.ValuesIn(usual)?.SequenceEqual(values) != true)
            {
                study = study.With(row.Name, values);
            }
        }

        return study;
    }

    private static Draft Of(Study study)
    {
        var draft = new Draft(study.Kind);
        foreach (Given given in study.Given)
        {
            given.Setting.Set!(draft, given);
        }

        return draft;
    }

    private static Draft Of(Request request)
    {
        Question question = request.Question;
        var draft = new Draft(question.Command) { Reading = request.Reading, Fit = request.Options };
        (draft.Outcomes, draft.Each) = (question.Outcomes, request.Each);
        draft.Experiment = question.Experiment ?? draft.Experiment;
        draft.Search = question.Search ?? draft.Search;
        string? file =
            draft.Search.Neighbours.Count > 0 ? "neighbours" : draft.Fit.Holidays.Count > 0 ? "holidays" : null;
        if (file is not null)
        {
            throw Wrong($"a study holds no data, so set {Mention.Of(file)} on the study itself, as a path.");
        }

        if (question.Interventions is [Intervention first, .. Intervention[] others])
        {
            if (Array.Exists(others, other => other.End != first.End || (other.Column ?? first.Column) is not null))
            {
                throw Wrong($"a study has one {Mention.Of("end")}, and either named units or one treatment column.");
            }

            (draft.Treatment, draft.End) = (first.Column, first.End);
            if (question.Command == Commands.Staggered || question.HasOwnStarts)
            {
                draft.Starts = [.. question.Interventions.SelectMany(one => one.Treated.Select(u => (u, one.Start)))];
            }
            else
            {
                (draft.Treated, draft.Start) = (first.Treated, first.Column is null ? first.Start : null);
            }
        }

        return draft;
    }

    private static Question QuestionOf(Commands command, Draft draft) => command switch
    {
        Commands.Inspect => Question.Inspect(),
        Commands.Fit when draft.Outcomes.Count > 1 => Question.FitOutcomes(OneStart(draft), [.. draft.Outcomes]),
        Commands.Fit => Question.Fit(OneStart(draft)),
        Commands.Placebo when draft.Starts.Count > 0 => Question.PlaceboStaggered(OwnStarts(draft)),
        Commands.Compare when draft.Starts.Count > 0 => Question.CompareStaggered(OwnStarts(draft)),
        Commands.Placebo => Question.Placebo(OneStart(draft)),
        Commands.Compare => Question.Compare(OneStart(draft)),
        Commands.Staggered => Question.Staggered(OwnStarts(draft)),
        Commands.Power when draft.Experiment.Horizons.Count > 0 => Question.Power(draft.Experiment),
        Commands.Plan when draft.Search.Horizons.Count > 0 => Question.Plan(draft.Search),
        Commands.Power or Commands.Plan => throw Wrong(
            $"give {Mention.Shown("horizon", "N")}, the number of periods that the experiment would last."),
        _ => throw Wrong("a simulation reads no file, so it is no request. Run the study itself."),
    };

    private static Intervention OneStart(Draft draft) => ((draft.Treatment, draft.Treated.Count > 0, draft.Start) switch
    {
        (string column, false, null) => Intervention.FromColumn(column),
        (null, true, string start) => new Intervention(draft.Treated, start),
        (string, _, _) => throw Wrong(
            $"give either {Mention.Of("treatment")}, or {Mention.Of("treated")} with {Mention.Of("start")}, not both."),
        (null, true, null) => throw Wrong($"{Mention.Of("treated")} needs {Start}, the first treated period."),
        _ => throw Wrong($"say who was treated and when: {Treated} and {Start}, or {Treatment} for a long file."),
    }).Until(draft.End);

    private static Intervention[] OwnStarts(Draft draft) => (draft.Starts.Count > 0, draft.Treatment) switch
    {
        (true, null) when draft.Treated.Count > 0 || draft.Start is not null => throw Wrong(
            $"give either {Mention.Of("starts")}, or {Mention.Of("treated")} with {Mention.Of("start")}, not both."),
        (true, null) => [.. draft.Starts.Select(one => new Intervention(one.Unit, one.Start).Until(draft.End))],
        (false, string) => [OneStart(draft)],
        (true, string) => throw Wrong($"give either {Mention.Of("treatment")} or {Mention.Of("starts")}, not both."),
        _ => throw Wrong(
            $"give {Treatment}, the column that marks the treatment, or {Mention.Shown("starts", "UNIT=PERIOD")} for "
            + "each unit."),
    };

    private static OptionException Wrong(string message) => new("usage", message);
}
