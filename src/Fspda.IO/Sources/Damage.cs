namespace Fspda.IO;

/// <summary>Libraries throw all manner of exceptions at a damaged file. This turns them into one error.</summary>
internal static class Damage
{
    public static T Guard<T>(Reading reading, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception exception) when (exception is not (PanelException or OperationCanceledException))
        {
            throw reading.Error(
                "damaged-file",
                $"the {reading.Format} file is damaged, or uses something that cannot be read: "
                + $"{Phrase.Quote(exception.Message)}. Save it again, or save the table as CSV.",
                cause: exception);
        }
    }

    /// <summary>The error for a column that is needed and cannot be read.</summary>
    public static PanelException InColumn(string name, string cause, Reading reading, Exception? fault = null) =>
        reading.Error(
            "unreadable-column",
            $"the column {Phrase.Quote(name)} cannot be read: {cause}. "
            + "Write it again as plain numbers, text or dates, or save the table as CSV.",
            new() { Column = name },
            fault);

    public static IEnumerable<Field[]> Guard(Reading reading, IEnumerable<Field[]> rows)
    {
        using IEnumerator<Field[]> source = rows.GetEnumerator();
        Func<bool> next = source.MoveNext;
        while (Guard(reading, next))
        {
            yield return source.Current;
        }
    }
}
