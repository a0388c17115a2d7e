using System.Text;

namespace Fspda.IO.Tests;

/// <summary>A column for <see cref="DtaWriter"/>: strings, or numbers as the doubles that are stored.</summary>
internal sealed record DtaColumn(
    string Name, DtaType Type, object[] Cells, string Format = "%9.0g", string[] Labels = null);

/// <summary>Writes Stata files of every format and byte order, following the published description.</summary>
internal sealed class DtaWriter(int release, bool bigEndian)
{
    private const int TextSize = 24;
    private readonly List<byte> bytes = [];

    private bool IsTagged => release >= 117;

    private int NameSize => release < 118 ? 33 : 129;

    public byte[] Write(DtaColumn[] columns, long? claimedRows = null)
    {
        Tag("<stata_dta>");
        Header(columns.Length, claimedRows ?? columns[0].Cells.Length);
        void Each(string tag, Action<DtaColumn> write) => Section(tag, () => Array.ForEach(columns, write));
        Each("variable_types", column => Integer(TypeCode(column.Type), IsTagged ? 2 : 1));
        Each("varnames", column => Text(column.Name, NameSize));
        Section("sortlist", () => Text("", (columns.Length + 1) * (release == 119 ? 4 : 2)));
        Each("formats", column => Text(column.Format, release switch { 113 => 12, < 118 => 49, _ => 57 }));
        Each("value_label_names", column => Text(column.Labels is null ? "" : column.Name, NameSize));
        Each("variable_labels", _ => Text("Made up", release < 118 ? 81 : 321));
        Section("characteristics", Characteristic);
        Section("data", () => EachCell(columns, Value));
        Section("strls", () => EachCell(columns, LongText));
        Each("value_labels", Labels);
        Tag("</stata_dta>");
        return [.. bytes];
    }

    private static void EachCell(DtaColumn[] columns, Action<DtaType, object, int, int> write)
    {
        for (int row = 0; row < columns[0].Cells.Length; row++)
        {
            for (int v = 0; v < columns.Length; v++)
            {
                write(columns[v].Type, columns[v].Cells[row], v + 1, row + 1);
            }
        }
    }

    private void Header(int columns, long rows)
    {
        Tag($"<header><release>{release}</release><byteorder>{(bigEndian ? "MSF" : "LSF")}</byteorder>");
        bytes.AddRange(IsTagged ? [] : [(byte)release, (byte)(bigEndian ? 1 : 2), 1, 0]);
        Section("K", () => Integer(columns, release == 119 ? 4 : 2));
        Section("N", () => Integer(rows, release < 118 ? 4 : 8));
        Section("label", () => Text("", release switch { < 117 => 81, 117 => 1, _ => 2 }));
        Section("timestamp", () => Text("", IsTagged ? 1 : 18));
        Tag("</header><map>" + new string('\0', 14 * 8) + "</map>");
    }

    private void Characteristic()
    {
        Integer(1, IsTagged ? 0 : 1);
        Section("ch", () =>
        {
            Integer((2 * NameSize) + 1, 4);
            Text("_dta", (2 * NameSize) + 1);
        });
        Text("", IsTagged ? 0 : 5);
    }

    private int TypeCode(DtaType type) => type switch
    {
        DtaType.Text => TextSize,
        DtaType.LongText => 32768,
        _ => IsTagged ? 65530 - (int)type : 251 + (int)type,
    };

    private void Value(DtaType type, object cell, int variable, int observation)
    {
        int split = release switch { 117 => 4, 118 => 2, _ => 3 };
        switch (type)
        {
            case DtaType.Text:
                Text((string)cell, TextSize);
                break;
            case DtaType.LongText:
                Integer(variable, split);
                Integer(observation, 8 - split);
                break;
            case DtaType.Float:
                Integer(BitConverter.SingleToInt32Bits((float)(double)cell), 4);
                break;
            case DtaType.Double:
                Integer(BitConverter.DoubleToInt64Bits((double)cell), 8);
                break;
            default:
                Integer((long)(double)cell, 1 << (int)type);
                break;
        }
    }

    private void LongText(DtaType type, object cell, int variable, int observation)
    {
        if (type == DtaType.LongText)
        {
            int length = Encoding.UTF8.GetByteCount((string)cell) + 1;
            Tag("GSO");
            Integer(variable, 4);
            Integer(observation, release == 117 ? 4 : 8);
            Integer(130, 1);
            Integer(length, 4);
            Text((string)cell, length);
        }
    }

    /// <summary>The labels are for the values 0, 1, 2 and so on.</summary>
    private void Labels(DtaColumn column)
    {
        if (column.Labels is not { Length: int count })
        {
            return;
        }

        Tag("<lbl>");
        Integer(8 + (count * (8 + TextSize)), 4);
        Text(column.Name, NameSize + 3);
        int[] values = [.. Enumerable.Range(0, count)];
        int[] table = [count, count * TextSize, .. values.Select(value => value * TextSize), .. values];
        Array.ForEach(table, number => Integer(number, 4));
        Array.ForEach(column.Labels, label => Text(label, TextSize));
        Tag("</lbl>");
    }

    private void Section(string tag, Action write)
    {
        Tag($"<{tag}>");
        write();
        Tag($"</{tag}>");
    }

    private void Tag(string tag) => bytes.AddRange(IsTagged ? Encoding.ASCII.GetBytes(tag) : []);

    private void Text(string text, int size) =>
        bytes.AddRange(Encoding.UTF8.GetBytes(text).Concat(new byte[size]).Take(size));

    private void Integer(long value, int size) =>
        bytes.AddRange(Enumerable.Range(0, size).Select(i => (byte)(value >> (8 * (bigEndian ? size - 1 - i : i)))));
}
