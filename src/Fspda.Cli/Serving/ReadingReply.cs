using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using Fspda.IO;
using Fspda.Reporting;

namespace Fspda.Cli.Serving;

/// <summary>
/// How a file was read: its first rows, the options that it was read with, and then either the panel or what stands in
/// its way. The rows come even with an error, since they are what one needs to correct it.
/// </summary>
internal static class ReadingReply
{
    /// <summary>More columns than this are not worth showing as a table.</summary>
    private const int MostColumns = 50;

    private static readonly string[] OfColumns = ["unit", "time", "outcome", "where"];

    public static JsonObject To(Submission submission, PageLimits limits, RunOptions run)
    {
        var reply = new JsonObject();
        Study study = submission.Study;
        FilePreview? preview = null;
        try
        {
            if (submission.Proposes)
            {
                study = Applicable(study, submission, run);
                preview = Preview(study, submission, run);
                study = NeedsOptions(preview) ? Proposed(study, preview, submission.Input) : study;
            }

            var inspection = (Inspection)study.ToRequest(submission.Input).Run(run).Result;
            preview = inspection.Preview;
            reply["panel"] = Describe(inspection, study, limits);
        }
        catch (Exception fault) when (fault is PanelException or OptionException)
        {
            reply["error"] = Notices.Of((IDiagnostic)fault);

            // A column that was wrongly chosen spoils the preview, but the table is still the same.
            preview ??= Attempt.OrNull(() => Preview(study, submission, run))
                ?? Attempt.OrNull(() => Preview(OfTable(study), submission, run));
            ReadOptions given = study.ToRequest(submission.Input).Reading;
            reply["kinds"] = preview is null ? null : RowKinds.Of(preview, given, submission, run);
        }

        reply["options"] = Nodes.Object(study.Options, option => option.Key, option => Nodes.Texts(option.Value));
        reply["preview"] = preview is null ? null : Describe(preview);
        return reply;
    }

    private static FilePreview Preview(Study study, Submission submission, RunOptions run)
    {
        using Stream bytes = submission.Open();
        ReadOptions options = study.ToRequest(submission.Input).Reading with { Cancellation = run.Cancellation };
        return PanelReader.Preview(bytes, submission.Input.Name, options);
    }

    /// <summary>The options that find the table, without those that name its columns.</summary>
    private static Study OfTable(Study study) => OfColumns.Aggregate(study, (rest, option) => rest.Without(option));

    /// <summary>The options less the columns that this table lacks, or that its layout has no use for.</summary>
    private static Study Applicable(Study study, Submission submission, RunOptions run)
    {
        string[] given = [.. OfColumns.Where(study.Options.ContainsKey)];
        if (given.Length == 0)
        {
            return study;
        }

        FilePreview table = Preview(OfTable(study), submission, run);
        HashSet<string> columns = [.. table.Columns.Select(column => Names.Key(column.Name))];
        string? layout = study.Options.GetValueOrDefault("layout")?[0];
        bool Applies(string option, string value) => (option, layout) switch
        {
            ("unit" or "outcome", "wide") or ("time", "units-in-rows") => false,
            ("outcome", _) when table.Layout == Layout.UnitsInRows => true,
            ("where", _) => columns.Contains(Names.Key(value.Split('=')[0])),
            _ => columns.Contains(Names.Key(value)),
        };
        foreach (string option in given)
        {
            string[] kept = [.. study.Options[option].Where(value => Applies(option, value))];
            study = kept.Length > 0 ? study.With(option, kept) : study.Without(option);
        }

        return study;
    }

    /// <summary>The options with what they leave open. Only the user may choose to leave rows out.</summary>
    private static Study Proposed(Study study, FilePreview preview, Input input)
    {
        Request request = study.ToRequest(input);
        Study proposed = Study.Of(request with { Reading = preview.Proposed with { Where = request.Reading.Where } });
        return proposed.Options.Aggregate(study, (all, option) => all.With(option.Key, option.Value));
    }

    /// <summary>A wide file's column of periods is found without being named, which keeps the command short.</summary>
    private static bool NeedsOptions(FilePreview preview) =>
        preview.Layout == Layout.Long
        || preview.Proposed is { Aggregate: not null } or { Where.Count: > 0 } or { TimeParts.Count: > 0 };

    private static JsonObject Describe(FilePreview preview) => new()
    {
        ["layout"] = preview.Layout is Layout layout ? Phrase.Keyword(layout) : null,
        ["columns"] = Nodes.Texts(preview.Columns.Select(column => column.Name)),
        ["contents"] = Nodes.Texts(preview.Columns.Select(column => Phrase.Keyword(column.Content))),
        ["rows"] = Nodes.Array(preview.Rows, row => Nodes.Texts(row.Take(MostColumns))),
    };

    private static JsonObject Describe(Inspection inspection, Study study, PageLimits limits)
    {
        Panel panel = inspection.Panel;
        if ((long)panel.Units.Count * panel.Periods.Count > limits.Values)
        {
            throw limits.TooManyValues(panel);
        }

        return new JsonObject
        {
            ["body"] = ReportParts.Body(inspection, new RenderOptions { Spelling = Fields.Spell, Study = study }),
            ["warnings"] = Nodes.Array(inspection.Warnings, Notices.Of),
            ["outcome"] = panel.Outcome,
            ["units"] = Nodes.Texts(panel.Units),
            ["periods"] = Nodes.Texts(panel.Periods.Select(period => period.ToString())),
            ["hasDates"] = panel.Periods[0].Frequency is not (Frequency.Number or Frequency.Year),
            ["gaps"] = Nodes.Array(inspection.Units, unit => unit.Gaps),
            ["values"] = Packed(panel),
        };
    }

    /// <summary>Each unit's series in turn, as 32-bit numbers in base 64. They are only drawn.</summary>
    private static string Packed(Panel panel)
    {
        float[] values = new float[panel.Units.Count * panel.Periods.Count];
        int next = 0;
        foreach (string unit in panel.Units)
        {
            foreach (double value in panel[unit])
            {
                values[next++] = (float)value;
            }
        }

        return Convert.ToBase64String(MemoryMarshal.AsBytes(values.AsSpan()));
    }
}
