using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace Fspda.IO;

/// <summary>A sheet of an Excel workbook as a table.</summary>
internal static class Workbook
{
    public static bool StartsCompound(ReadOnlySpan<byte> start) => start is [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static Table Open(Stream stream, Reading reading)
    {
        var lost = new LostValues(reading);
        return new TypedTable(Damage.Guard(reading, Rows(stream, lost, reading)), names: null, reading)
        {
            AfterBody = lost.Report,
        };
    }

    public static Field FieldOf(object? value) => value switch
    {
        null => Field.None,
        double number => Field.Of(number),
        int number => Field.Of(number),
        DateTime date => Field.Of(date),
        _ => Field.Of(Convert.ToString(value, CultureInfo.InvariantCulture)),
    };

    private static IEnumerable<Field[]> Rows(Stream stream, LostValues lost, Reading reading)
    {
        bool isXml = reading.Format == "xlsx";

        // ExcelDataReader asks the runtime for Windows-1252, which is there only once this is done.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var configuration = new ExcelReaderConfiguration { LeaveOpen = true };
        configuration.FallbackEncoding = reading.Encoding ?? configuration.FallbackEncoding;
        using IExcelDataReader book = ExcelReaderFactory.CreateReader(stream, configuration);
        SheetChoice.MoveTo(book, reading);
        reading.CheckCells((long)book.RowCount * book.FieldCount);
        var fields = new Field[book.FieldCount];
        var merged = new MergedCells(book.MergeCells, fields.Length);
        lost.Uncomputed = isXml ? WorkbookXml.Uncomputed(stream, book.Name) : [];
        bool hasNumbers = false;
        for (int row = 0; book.Read(); row++)
        {
            for (int column = 0; column < fields.Length; column++)
            {
                fields[column] = lost.Uncomputed.Contains((row, column)) ? Field.None : FieldOf(book.GetValue(column));
                hasNumbers |= !double.IsNaN(fields[column].Number);
                if (book.GetCellError(column) is not null)
                {
                    lost.Errors.Add((row, column));
                }
            }

            merged.Fill(row, fields);
            lost.Rows += Array.Exists(fields, field => field.IsFilled) ? 1 : 0;
            yield return fields;
        }

        lost.CheckSheet(hasNumbers);
    }
}
