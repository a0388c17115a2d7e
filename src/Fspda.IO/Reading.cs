using System.Runtime.ExceptionServices;

namespace Fspda.IO;

/// <summary>One reading of one file: the checked options, and what each stage decides and notices.</summary>
internal sealed class Reading
{
    public Reading(string name, ReadOptions options)
    {
        if (options.Threads < 0)
        {
            throw new OptionException(
                "invalid-option", $"{Mention.Of("threads")} cannot be negative, but is {options.Threads}.");
        }

        if (options.Layout is < Layout.Wide or > Layout.UnitsInRows)
        {
            throw new OptionException("invalid-option", $"{Mention.Of("layout")} must be wide, long or units-in-rows.");
        }

        if (options.Variables is null || options.Amounts is null
            || options.Variables.Concat(options.Amounts).Any(variable => variable is null))
        {
            throw new OptionException("invalid-option", $"every column in {Mention.Of("variables")} must have a name.");
        }

        ShapingRules.Check(options);
        Name = name;
        Options = options;
        WantedSheet = options.Sheet;
        GapMarks = new GapMarks(options.GapMarks);
        Separator = options.Separator is null ? null : SeparatorChoice.Parse(options.Separator);
        DecimalMark = options.DecimalMark is null ? null : DecimalMarkChoice.Parse(options.DecimalMark);
        DateFormat = options.DateFormat is null ? null : DateFormat.Parse(options.DateFormat);
        Encoding = options.Encoding is null ? null : TextEncoding.Parse(options.Encoding);
    }

    public string Name { get; }

    public ReadOptions Options { get; private set; }

    public Limits Limits => Options.Limits;

    public DateFormat? DateFormat { get; }

    public List<Warning> Warnings { get; private set; } = [];

    /// <summary>The panel of each outcome, once they are read.</summary>
    public Panel[] Panels { get; private set; } = [];

    /// <summary>text, xlsx, xls, stata-118 and its like, parquet, arrow or r.</summary>
    public string Format { get; set; } = "text";

    public bool IsGzipped { get; set; }

    public System.Text.Encoding? Encoding { get; set; }

    /// <summary>A space stands for runs of spaces and tabs.</summary>
    public char? Separator { get; set; }

    /// <summary>Null where no number is written with one.</summary>
    public char? DecimalMark { get; set; }

    public string? Sheet { get; set; }

    /// <summary>The sheet option, less what named a file in a zip archive.</summary>
    public string? WantedSheet { get; set; }

    /// <summary>The size of a zip archive, which bounds all that is unpacked from within it.</summary>
    public long ArchiveBytes { get; set; } = long.MaxValue;

    public GapMarks GapMarks { get; }

    public Layout Layout { get; set; }

    /// <summary>Zero where no row of the file is the header.</summary>
    public int HeaderLine { get; set; }

    public string? UnitColumn { get; set; }

    public string? TimeColumn { get; set; }

    /// <summary>Null where no date needs one.</summary>
    public DateOrder? DateOrder { get; set; }

    /// <summary>The value labels that were met in the columns of names.</summary>
    public Dictionary<(string Column, double Code), string> ValueLabels { get; } = [];

    /// <summary>Whether a column sorts the units into groups or clusters.</summary>
    public bool IsLabel(string column) => Options.Labels.Any(name => Names.Key(name) == Names.Key(column));

    /// <summary>The clock of each column whose times are stored in UTC.</summary>
    public List<Clock> Clocks { get; } = [];

    /// <summary>Whether the periods were moved from the file's clock to UTC.</summary>
    public bool IsInUtc { get; set; }

    /// <summary>For each column that counts periods as Stata does, the spelling of a count.</summary>
    public Dictionary<string, Func<double, string?>> PeriodCounts { get; } = [];

    /// <summary>Null unless there are several periods, evenly spaced.</summary>
    public double? Step { get; set; }

    public string FirstPeriodAsWritten { get; set; } = "";

    /// <summary>The runs of periods that the spacing calls for and the file lacks.</summary>
    public List<PeriodRun> AbsentPeriods { get; set; } = [];

    /// <summary>The titles above the header and the notes around the data that were passed over.</summary>
    public int SkippedRows { get; set; }

    /// <summary>What this format's users call a row.</summary>
    public string RowWord => Format == "text" ? "line" : "row";

    /// <summary>What a message calls the table.</summary>
    private string Title => Mention.Harmless(Name) + (Sheet is null ? "" : $", sheet {Phrase.Quote(Sheet)}");

    /// <summary>Makes each outcome's panel, with a reading that names it and has warnings of its own.</summary>
    /// <returns>The first panel.</returns>
    public Panel ForEachOutcome(Func<int, Reading, Panel> read)
    {
        Panels = Options.Outcomes.Length == 0 ? [read(0, this)] : [.. Options.Outcomes.Select((outcome, i) =>
        {
            Reading own = Apart([.. Warnings]);
            own.Options = Options with { Outcome = outcome };
            return read(i, own);
        })];
        return Panels[0];
    }

    /// <summary>A copy that puts its warnings in another list.</summary>
    public Reading Apart(List<Warning> warnings)
    {
        var copy = (Reading)MemberwiseClone();
        copy.Warnings = warnings;
        return copy;
    }

    /// <summary>A reading of the rows that one more filter keeps, with no warnings yet.</summary>
    public Reading Keeping(RowFilter filter)
    {
        Reading own = Apart([]);
        own.Options = Options with { Where = [.. Options.Where, filter] };
        return own;
    }

    public void Warn(string code, string message, Place? place = null) =>
        Warnings.Add(new Warning(code, message, InFile(place)));

    /// <summary>An error whose message names its own place, if it has one within the file.</summary>
    public PanelException Error(string code, string message, Place? place = null, Exception? cause = null) =>
        new(code, $"{Title}: {message}", InFile(place), cause);

    public PanelException Error(string code, int line, string message) =>
        new(code, $"{Title}, {RowWord} {line}: {message}", InFile(new() { Line = line }));

    public PanelException Error(string code, int line, string column, string message) => new(
        code,
        $"{Title}, {RowWord} {line}, column {Phrase.Quote(column)}: {message}",
        InFile(new() { Line = line, Column = column }));

    /// <summary>An index of names in this file, whose errors say so.</summary>
    public NameIndex Index(IReadOnlyList<string> names, string noun) =>
        new(names, noun) { Error = (code, message, place) => Error(code, message, place) };

    public void CheckCells(long cells)
    {
        if (cells > Limits.Cells)
        {
            throw Error(
                "too-large",
                $"the table has more than {Phrase.Count(Limits.Cells, "cell")}, which is the limit. "
                + "Keep only the units and periods that you need.");
        }
    }

    public void CheckUnits(long units)
    {
        if (units > Limits.Units)
        {
            throw Error(
                "too-large",
                $"the table has more than {Phrase.Count(Limits.Units, "unit")}, which is the limit. "
                + "Keep only the units that you need.");
        }
    }

    /// <summary>Calls the work with each number below a count, on the threads that the options allow.</summary>
    public void Spread(int count, Action<int> work)
    {
        int threads = Math.Min(count, Environment.ProcessorCount);
        threads = Options.Threads > 0 ? Math.Min(threads, Options.Threads) : threads;
        int taken = -1;
        try
        {
            if (threads <= 1)
            {
                Work();
            }
            else
            {
                Parallel.For(0, threads, _ => Work());
            }
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }

        void Work()
        {
            for (int job = Interlocked.Increment(ref taken); job < count; job = Interlocked.Increment(ref taken))
            {
                Options.Cancellation.ThrowIfCancellationRequested();
                work(job);
            }
        }
    }

    private Place InFile(Place? place) => (place ?? new()) with { File = Name };
}
