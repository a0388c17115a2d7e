namespace Fspda.IO;

/// <summary>A panel, the decisions that its reading took, and what each unit covers.</summary>
public sealed class Inspection : AnalysisResult
{
    internal Inspection(Panel panel, Reading reading, FilePreview preview)
    {
        Panel = panel;
        Preview = preview;
        File = reading.Name;
        Format = reading.Format;
        IsGzipped = reading.IsGzipped;
        Sheet = reading.Sheet;
        Encoding = reading.Encoding?.WebName;
        Separator = reading.Separator is char separator ? SeparatorChoice.Word(separator) : null;
        DecimalMark = reading.DecimalMark is char mark ? DecimalMarkChoice.Word(mark) : null;
        DateFormat = reading.DateOrder is DateOrder order ? IO.DateFormat.Keyword(order) : null;
        Layout = reading.Layout;
        HeaderRow = reading.HeaderLine > 0 ? reading.HeaderLine : null;
        SkippedRows = reading.SkippedRows;
        UnitColumn = reading.UnitColumn;
        TimeColumn = reading.TimeColumn;
        Step = reading.Step;
        FirstPeriodAsWritten = reading.FirstPeriodAsWritten;
        AbsentPeriods = reading.AbsentPeriods.AsReadOnly();
        Units = [.. panel.Units.Select(unit => UnitCoverage.Of(panel, unit))];
    }

    /// <summary>The panel that was read.</summary>
    public Panel Panel { get; }

    /// <summary>The file's columns and first rows.</summary>
    public FilePreview Preview { get; }

    /// <summary>The file's path, or the stream's name.</summary>
    public string File { get; }

    /// <summary>text, xlsx, xls, stata-118 and its like, parquet, arrow or r. Only text has lines.</summary>
    public string Format { get; }

    /// <summary>Whether the file was unpacked first.</summary>
    public bool IsGzipped { get; }

    /// <summary>The sheet that was read, in a workbook.</summary>
    public string? Sheet { get; }

    /// <summary>As <see cref="ReadOptions.Encoding"/> takes it; null where the format has no choice.</summary>
    public string? Encoding { get; }

    /// <summary>As <see cref="ReadOptions.Separator"/> takes it; null unless the file is text.</summary>
    public string? Separator { get; }

    /// <summary><c>point</c> or <c>comma</c>; null where no number is written with one.</summary>
    public string? DecimalMark { get; }

    /// <summary><c>dmy</c>, <c>mdy</c> or <c>ymd</c>; null where no date needs one.</summary>
    public string? DateFormat { get; }

    /// <summary>How the table holds the panel.</summary>
    public Layout Layout { get; }

    /// <summary>The line or row that names the columns, from 1; null where none does.</summary>
    public int? HeaderRow { get; }

    /// <summary>The titles above the header and the notes around the data that were passed over.</summary>
    public int SkippedRows { get; }

    /// <summary>The column that names the units; null in a wide file.</summary>
    public string? UnitColumn { get; }

    /// <summary>The column that holds the periods, if one does. Its name may be empty.</summary>
    public string? TimeColumn { get; }

    /// <summary>
    /// The distance between periods, counted in their frequency (in seconds for times). Null for a single period,
    /// and for uneven ones.
    /// </summary>
    public double? Step { get; }

    /// <summary>The first period as the file spells it.</summary>
    public string FirstPeriodAsWritten { get; }

    /// <summary>The periods that the spacing calls for and the file lacks.</summary>
    public IReadOnlyList<PeriodRun> AbsentPeriods { get; }

    /// <summary>What each unit covers, in the panel's order.</summary>
    public IReadOnlyList<UnitCoverage> Units { get; }

    /// <summary>The missing values of all units together.</summary>
    public long Gaps => Units.Sum(unit => (long)unit.Gaps);
}
