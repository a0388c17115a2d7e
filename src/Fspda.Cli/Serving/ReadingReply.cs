using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using Fspda.IO;
using Fspda.Reporting;

namespace Fspda.Cli.Serving;

/// <summary>
/// How a file was read: its first rows, the options that were proposed, and then either the panel or what stands in
/// its way. The rows come even with an error, since they are what one needs to correct it.
/// </summary>
internal static class ReadingReply
{
    /// <summary>More columns than this are not worth showing as a table.</summary>
    private const int MostColumns = 50;

    public static JsonObject To(Submission submission, PageLimits limits, RunOptions run)
    {
        Request request = submission.Study.ToRequest(submission.Input);
        ReadOptions given = request.Reading with { Cancellation = run.Cancellation };
        var reply = new JsonObject();
        try
        {
            FilePreview preview = Preview(submission, given);
            reply["preview"] = Describe(preview);
            if (submission.Proposes && NeedsOptions(preview))
            {
                request = request with { Reading = preview.Proposed };
                reply["proposed"] = Describe(Study.Of(request));
            }

            reply["panel"] = Describe((Inspection)request.Run(run).Result, limits);
        }
        catch (Exception fault) when (fault is PanelException or OptionException)
        {
            reply["error"] = Notices.Of((IDiagnostic)fault);
        }

        return reply;
    }

    private static FilePreview Preview(Submission submission, ReadOptions options)
    {
        using Stream bytes = submission.Open();
        return PanelReader.Preview(bytes, submission.Input.Name, options);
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

    private static JsonObject Describe(Study proposed) =>
        Nodes.Object(proposed.Options, option => option.Key, option => Nodes.Texts(option.Value));

    private static JsonObject Describe(Inspection inspection, PageLimits limits)
    {
        Panel panel = inspection.Panel;
        if ((long)panel.Units.Count * panel.Periods.Count > limits.Values)
        {
            throw limits.TooManyValues(panel);
        }

        return new JsonObject
        {
            ["body"] = ReportParts.Body(inspection, new RenderOptions { Spelling = Fields.Spell }),
            ["warnings"] = Nodes.Array(inspection.Warnings, Notices.Of),
            ["outcome"] = panel.Outcome,
            ["units"] = Nodes.Texts(panel.Units),
            ["periods"] = Nodes.Texts(panel.Periods.Select(period => period.ToString())),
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
