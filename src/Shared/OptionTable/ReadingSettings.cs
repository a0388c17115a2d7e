using static Fspda.IO.Commands;
using static Fspda.IO.Setting;

namespace Fspda.IO;

/// <summary>How to read the input file.</summary>
internal static class ReadingSettings
{
    public static Setting[] Rows => Under(
        "Reading",
        new Setting(
            "unit", Holds.Name, "COL...", Readers, "Units",
            "In a long file, the column that names the unit, or several such as state county.")
            .OfReading(o => o.UnitParts.Prepend(o.Unit), (o, v) => o with { Unit = v.Text, UnitParts = v.Texts[1..] }),
        new Setting(
            "time", Holds.Name, "COL...", Readers, "Periods",
            "The column that names the period, or two such as year month.")
            .OfReading(o => o.TimeParts.Prepend(o.Time), (o, v) => o with { Time = v.Text, TimeParts = v.Texts[1..] }),
        new Setting(
            "outcome", Holds.Name, "COL...", Fit, "Outcome",
            "In a long file, the column with the outcome, or several to test jointly.")
            .Bind(
                d => d.Outcomes.Count > 0 ? d.Outcomes : d.Reading.Outcome,
                (d, v) => (d.Outcomes, d.Reading) = (v.Texts, d.Reading with { Outcome = v.Text })),
        new Setting(
            "outcome", Holds.Name, "COL", Readers & ~Fit, "Outcome", "In a long file, the column with the outcome.")
            .OfReading(o => o.Outcome, (o, v) => o with { Outcome = v.Text }),
        new Setting("where", Holds.Pair, "COL=VALUE...", Readers, "Keep rows", "Keep only the rows that match.")
            .OfReading(
                o => o.Where.Select(filter => $"{filter.Column}={filter.Value}"),
                (o, v) => o with { Where = [.. v.Pairs("sex=F").Select(one => new RowFilter(one.Item1, one.Item2))] }),
        Choice("aggregate", typeof(Aggregate), Readers, "Combine rows", "Combine the rows of one unit and period.")
            .OfReading(o => o.Aggregate, (o, v) => o with { Aggregate = v.Choice<Aggregate>() }),
        new Setting("per", Holds.Choice, "NAME", Readers, "Per", "The period to combine rows by.")
            .OneOf("day", "week", "month", "quarter", "year")
            .OfReading(o => o.Per, (o, v) => o with { Per = v.Choice<Frequency>() }),
        Choice("layout", typeof(Layout), Readers, "Layout", "The table's shape, if it is not detected.")
            .OfReading(o => o.Layout, (o, v) => o with { Layout = v.Choice<Layout>() }),
        new Setting("sheet", Holds.Name, "NAME", Readers, "Sheet", "The workbook's sheet, or the zip's file.")
            .OfReading(o => o.Sheet, (o, v) => o with { Sheet = v.Text }),
        new Setting(
            "separator", Holds.Text, "CHAR", Readers, "Separator", "What separates cells, if it is not detected.")
            .OfReading(o => o.Separator, (o, v) => o with { Separator = v.Text }),
        new Setting(
            "decimal", Holds.Text, "CHAR", Readers, "Decimal mark", "The decimal mark, . or , if it is not detected.")
            .OfReading(o => o.DecimalMark, (o, v) => o with { DecimalMark = v.Text }),
        new Setting("na", Holds.Text, "TEXT...", Readers, "Gap marks", "Further spellings of a gap, such as X or -99.")
            .OfReading(o => o.GapMarks, (o, v) => o with { GapMarks = v.Texts }),
        new Setting("encoding", Holds.Text, "NAME", Readers, "Encoding", "The text's encoding, such as windows-1250.")
            .OfReading(o => o.Encoding, (o, v) => o with { Encoding = v.Text }),
        new Setting(
            "date-format", Holds.Text, "FORMAT", Readers, "Date format", "How dates are written, such as dd/MM/yyyy.")
            .OfReading(o => o.DateFormat, (o, v) => o with { DateFormat = v.Text }));
}
