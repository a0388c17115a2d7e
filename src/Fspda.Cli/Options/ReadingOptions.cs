using System.CommandLine;
using Fspda.Cli.Clients;
using Fspda.Cli.Parsing;
using Fspda.IO;

namespace Fspda.Cli.Options;

/// <summary>The input file, and how to read it.</summary>
internal sealed class ReadingOptions : OptionGroup
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "The panel: delimited text, xlsx, xls, Stata, R or Parquet. - is standard input.",
    };

    private readonly Option unit;
    private readonly Option time;
    private readonly Option outcome;
    private readonly Option where;
    private readonly Option aggregate;
    private readonly Option per;
    private readonly Option layout;
    private readonly Option sheet;
    private readonly Option separator;
    private readonly Option decimalMark;
    private readonly Option encoding;
    private readonly Option dateFormat;

    /// <summary>The command's name, if it takes one outcome only.</summary>
    private readonly string? refusedBy;

    public ReadingOptions(Command command, bool takesOutcomes = false)
        : base("Reading")
    {
        command.Arguments.Add(file);
        unit = One("--unit", "COL", "In a long file, the column that names the unit.");
        time = Several("--time", "COL", "The column that names the period, or two such as year month.");
        refusedBy = takesOutcomes ? null : command.Name;
        outcome = Several(
            "--outcome",
            "COL",
            "In a long file, the column with the outcome" + (takesOutcomes ? ", or several to test jointly." : "."));

        // Where only one will do, several are still parsed, so that the refusal can say why.
        outcome.HelpName = takesOutcomes ? outcome.HelpName : "COL";
        where = Several("--where", "COL=VALUE", "Keep only the rows that match.");
        aggregate = Choice("--aggregate", typeof(Aggregate), "Combine the rows of one unit and period.");
        per = Choice("--per", typeof(Span), "The period to combine rows by.");
        layout = Choice("--layout", typeof(Layout), "The table's shape, if it is not detected.");
        sheet = One("--sheet", "NAME", "The workbook's sheet.");
        separator = One("--separator", "CHAR", "What separates cells, if it is not detected.");
        decimalMark = One("--decimal", "CHAR", "The decimal mark, . or , if it is not detected.");
        encoding = One("--encoding", "NAME", "The text's encoding, such as windows-1250.");
        dateFormat = One("--date-format", "FORMAT", "How dates are written, such as dd/MM/yyyy.");
    }

    private enum Span
    {
        Day,
        Week,
        Month,
        Quarter,
        Year,
    }

    public Input Input(Invocation call) => call.Text(file) is not "-" and string path
        ? IO.Input.FromPath(path)
        : call.Terminal.Client is Client client ? IO.Input.FromStream(Client.FrameName, () => client.Data)
        : IO.Input.FromStream("standard input", call.Terminal.OpenInput);

    /// <summary>The file as it was given.</summary>
    public string Path(Invocation call) => call.Text(file);

    /// <summary>A path for the file itself, even behind a shell's redirection where the system shows that.</summary>
    public string Location(Invocation call) => call.Text(file) is not "-" and string path ? path : "/dev/stdin";

    public string[] Outcomes(Invocation call) => call.Texts(outcome) is { Length: > 1 } several && refusedBy is not null
        ? throw new OptionException(
            "conflicting-options",
            $"`fspda {refusedBy}` takes one {Mention.Of("outcome")}, but found {Phrase.QuotedList(several)}. Run it "
            + "for each in turn, or put a name with spaces in quotes. Only `fspda fit` takes several.")
        : call.Texts(outcome);

    public ReadOptions Read(Invocation call) => new()
    {
        Unit = call.Text(unit),
        Time = call.Texts(time).FirstOrDefault(),
        TimeParts = [.. call.Texts(time).Skip(1)],
        Outcome = Outcomes(call).FirstOrDefault(),
        Where = Array.ConvertAll(call.Texts(where), Filter),
        Aggregate = call.Choice<Aggregate>(aggregate),
        Per = call.Choice<Span>(per) is Span span ? Enum.Parse<Frequency>(span.ToString()) : null,
        Layout = call.Choice<Layout>(layout),
        Sheet = call.Text(sheet),
        Separator = call.Text(separator),
        DecimalMark = call.Text(decimalMark),
        Encoding = call.Text(encoding),
        DateFormat = call.Text(dateFormat),
    };

    private static RowFilter Filter(string pair) => pair.Split('=', 2) is [{ Length: > 0 } column, string value]
        ? new RowFilter(column, value)
        : throw UsageErrors.Wrong($"--where takes COL=VALUE, such as sex=F, but found {Phrase.Quote(pair)}.");
}
