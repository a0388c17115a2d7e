using System.Text;

namespace Fspda.Reporting;

/// <summary>Several outcomes as JSON and CSV. Each holds what its own fit would write.</summary>
internal static class OutcomesData
{
    public static void Json(JsonOutput json, OutcomesResult study)
    {
        json.Object("joint", () =>
        {
            json.Text("test", "simes");
            json.Number("p_value", study.JointPValue);
            json.Integer("outcomes", study.Outcomes.Count(outcome => outcome.PValue is not null));
        });
        json.Objects("outcomes", study.Outcomes, outcome =>
        {
            json.Text("outcome", outcome.Outcome);
            json.Number("p_value", outcome.PValue);
            json.Number("adjusted_p_value", outcome.AdjustedPValue);
            json.Fit(outcome.Fit);
            json.Objects("warnings", outcome.Fit.Warnings, json.Diagnostic);
        });
    }

    /// <summary>The fits' tables, one below another. A column that only some have is empty for the others.</summary>
    public static string Csv(OutcomesResult study)
    {
        // A fit's table holds only periods and numbers, so no cell of it has a comma or a quote.
        string[][][] tables =
        [
            .. study.Outcomes.Select(outcome =>
                Array.ConvertAll(ResultCsv.Fit(outcome.Fit).TrimEnd('\n').Split('\n'), line => line.Split(','))),
        ];
        string[] headings = [.. tables.SelectMany(table => table[0]).Distinct()];
        StringBuilder csv = new StringBuilder("outcome,").AppendJoin(',', headings).Append('\n');
        foreach ((OutcomeFit outcome, string[][] table) in study.Outcomes.Zip(tables))
        {
            string name = CsvTable<OutcomeFit>.Escape(outcome.Outcome);
            int[] places = Array.ConvertAll(headings, heading => Array.IndexOf(table[0], heading));
            foreach (string[] row in table.Skip(1))
            {
                csv.AppendJoin(',', places.Select(place => place < 0 ? "" : row[place]).Prepend(name)).Append('\n');
            }
        }

        return csv.ToString();
    }
}
