using System.Text.Json.Nodes;
using Fspda.IO;

namespace Fspda.Cli.Serving;

/// <summary>The columns that tell a unit's rows of one period apart, so that the page can ask which count.</summary>
internal static class RowKinds
{
    /// <summary>Listing a column's kinds takes a reading, so only this many are listed in full.</summary>
    private const int MostReadings = 4;

    /// <summary>A column that no filter is proposed for is worth a question only if its kinds are few.</summary>
    private const int FewKinds = 12;

    private const int MostKinds = 1000;

    /// <summary>Each such column with its kinds; null if keeping one kind would not help.</summary>
    public static JsonArray? Of(FilePreview preview, ReadOptions given, Submission submission, RunOptions run)
    {
        RowFilter[] proposed = [.. preview.Proposed.Where.Skip(given.Where.Count)];
        if (proposed.Length == 0)
        {
            return null;
        }

        // Refunds may be too rare for the first rows, and yet would be added up with the rest.
        string?[] used =
        [
            given.Unit, .. given.UnitParts, given.Time, .. given.TimeParts,
            .. given.Where.Select(filter => filter.Column),
        ];
        IEnumerable<string> others = preview.Columns
            .Where(column => column.Content == ColumnContent.Text && column.Name.Length > 0)
            .Select(column => column.Name).Except(used.OfType<string>());
        var columns =
            from entry in proposed.Select(filter => filter.Column).Union(others).Index()
            let isProposed = entry.Index < proposed.Length
            where isProposed || entry.Index < MostReadings
            let all = entry.Index < MostReadings ? UnitsBy(entry.Item) : null
            let kinds = proposed.Where(filter => filter.Column == entry.Item).Select(filter => filter.Value)
                .Union(InFirstRows(preview, entry.Item)).Union(all ?? []).Take(MostKinds).ToArray()
            where isProposed || (kinds.Length is > 1 and <= FewKinds && !DescribesUnits(entry.Item))
            select (Name: entry.Item, Kinds: kinds, IsNeeded: isProposed);
        return Nodes.Array(columns, column => new JsonObject
        {
            ["column"] = column.Name,
            ["values"] = Nodes.Texts(column.Kinds),
            ["isNeeded"] = column.IsNeeded,
        });

        // Such as a shop's region, which parts none of a unit's rows from its others.
        bool DescribesUnits(string column) => given.Unit is string unit
            && UnitsBy([unit, .. given.UnitParts]) is { } units
            && UnitsBy([unit, .. given.UnitParts, column])?.Count == units.Count;

        // A column's kinds are the units of the panel that counts its rows.
        IReadOnlyList<string>? UnitsBy(params string[] parts) => Attempt.OrNull(() =>
        {
            ReadOptions counting =
                given with { Unit = parts[0], UnitParts = parts[1..], Outcome = null, Aggregate = Aggregate.Count };
            using Stream bytes = submission.Open();
            return PanelReader.Read(bytes, submission.Input.Name, counting with { Cancellation = run.Cancellation });
        })?.Units;
    }

    private static IEnumerable<string> InFirstRows(FilePreview preview, string column)
    {
        int at = preview.Columns.Index().First(entry => entry.Item.Name == column).Index;
        return preview.Rows.Select(row => row[at]).Where(cell => cell.Length > 0);
    }
}
