namespace Fspda.IO;

/// <summary>Finds the columns of a long file's outcomes.</summary>
internal static class OutcomeColumns
{
    public static int[] Find(Columns columns, int[] further, Reading reading)
    {
        ReadOptions options = reading.Options;
        if (options.Outcomes.Length == 0)
        {
            return options.Outcome is null ? [] : [columns.Find(options.Outcome, "outcome")];
        }

        int[] found = Array.ConvertAll(options.Outcomes, name => columns.Find(name, "outcome"));
        foreach (int column in found)
        {
            // An outcome's rows may be summed, but a further column's are always averaged.
            string? problem = found.AsSpan().Count(column) > 1 ? "more than once. Name each outcome once"
                : further.Contains(column) && options.Aggregate is not (null or Aggregate.Mean)
                    ? $"and it has another role too, in which {Mention.Of("aggregate")} combines its rows otherwise. "
                        + "Fit it in a run of its own"
                : null;
            if (problem is not null)
            {
                throw new OptionException(
                    "conflicting-options",
                    $"{Mention.Of("outcome")} names {Phrase.Quote(columns.Names[column])} {problem}.",
                    new() { File = reading.Name, Column = columns.Names[column] });
            }
        }

        return found;
    }
}
