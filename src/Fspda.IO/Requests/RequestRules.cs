namespace Fspda.IO;

/// <summary>Refuses the parts of a request that do not go together, before its file is opened.</summary>
internal static class RequestRules
{
    /// <summary>What these options add to a result has no place in a value's one row.</summary>
    private static readonly string[] NotForEach = ["spend", "spend-column", "planned-end", "groups", "conformal"];

    public static void Check(Request request)
    {
        if ((OfRatio(request) ?? OfEach(request)) is string conflict)
        {
            throw new OptionException("conflicting-options", conflict);
        }
    }

    private static string? OfRatio(Request request)
    {
        IEnumerable<string?> outcomes = request.Question.Outcomes.Append(request.Reading.Outcome);
        return request.Options.Denominator switch
        {
            null => null,
            _ when request.Reading.Aggregate == Aggregate.Count =>
                $"{Mention.Of("denominator")} divides one sum by another, so it does not go with "
                + $"{Mention.Of("aggregate", "count")}. Give {Mention.Remedy("aggregate", "sum")}.",
            string column when outcomes.OfType<string>().Select(Names.Key).Contains(Names.Key(column)) =>
                $"{Mention.Of("denominator")} and {Mention.Of("outcome")} both name {Phrase.Quote(column)}, whose "
                + "ratio to itself is always 1. Give each a column of its own.",
            _ => null,
        };
    }

    private static string? OfEach(Request request)
    {
        string each = Mention.Of("each");
        string oneValue = $"look at one value with {Mention.Of("where")}.";
        var draft = new Draft(Commands.Fit) { Fit = request.Options };
        Setting? unkept = OptionTable.All
            .FirstOrDefault(row => NotForEach.Contains(row.Name) && row.ValuesIn(draft) is not null);
        return request switch
        {
            { Each: null } => null,
            { Question.Command: not (Commands.Fit or Commands.Staggered) } =>
                $"{each} applies only to fit and staggered. Leave it out, and {oneValue}",
            { Question.Outcomes.Length: > 0 } =>
                $"{each} takes one {Mention.Of("outcome")}. Run it for each outcome in turn.",
            _ when unkept is not null =>
                $"{each} keeps one effect and one test for each value, so it does not go with "
                + $"{Mention.Of(unkept.Name)}. Leave that out, or {oneValue}",
            _ => null,
        };
    }
}
