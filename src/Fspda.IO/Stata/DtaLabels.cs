namespace Fspda.IO;

/// <summary>What follows a Stata file's data: its long strings and its value labels.</summary>
internal sealed class DtaLabels
{
    private readonly DtaStream file;
    private readonly DtaHeader header;
    private readonly Dictionary<(long Variable, long Observation), string> longTexts = [];
    private readonly Dictionary<string, Dictionary<double, string>> sets = [];

    /// <summary>Reads from the end of the data to the end of the file.</summary>
    public DtaLabels(DtaStream file, DtaHeader header)
    {
        this.file = file;
        this.header = header;
        if (!header.IsTagged)
        {
            while (file.Left > 0)
            {
                ReadSet();
            }

            return;
        }

        file.Expect("</data><strls>");
        while (file.Accept("GSO"))
        {
            (long, long) key = (file.Integer(4), file.Integer(header.Release == 117 ? 4 : 8));
            bool isBinary = file.Integer(1) == 129;
            byte[] content = file.Bytes(file.Integer(4));
            longTexts[key] = isBinary ? "(binary)" : file.Text(content);
        }

        file.Expect("</strls><value_labels>");
        while (file.Accept("<lbl>"))
        {
            ReadSet();
            file.Expect("</lbl>");
        }

        file.Expect("</value_labels></stata_dta>");
    }

    /// <summary>The label of each of a variable's codes, or null if it has none.</summary>
    public Dictionary<double, string>? Of(DtaVariable variable) =>
        variable.LabelSet.Length > 0 ? sets.GetValueOrDefault(variable.LabelSet) : null;

    /// <summary>The long string that a cell refers to by the variable and observation where it first stood.</summary>
    public string LongText(ReadOnlySpan<byte> cell)
    {
        int split = header.Release switch
        {
            117 => 4,
            118 => 2,
            _ => 3,
        };

        // R's haven splits the eight bytes of format 119 as in format 118.
        return Find(cell, split)
            ?? (header.Release == 119 ? Find(cell, 2) : null)
            ?? throw file.Damaged("a long string is missing");
    }

    private string? Find(ReadOnlySpan<byte> cell, int split)
    {
        (long, long) key = (file.Integer(cell[..split]), file.Integer(cell[split..]));
        return key == (0, 0) ? "" : longTexts.GetValueOrDefault(key);
    }

    private void ReadSet()
    {
        const int Padding = 3;
        long length = file.Integer(4);
        string name = file.Text(file.Bytes(header.NameSize));
        file.Skip(Padding);
        long count = file.Integer(4);
        long textLength = file.Integer(4);
        if (length != 8 + (8 * count) + textLength)
        {
            throw file.Damaged($"the lengths in the value labels {Phrase.Quote(name)} do not add up");
        }

        byte[] offsets = file.Bytes(4 * count);
        byte[] values = file.Bytes(4 * count);
        byte[] text = file.Bytes(textLength);
        Dictionary<double, string> set = sets[name] = [];
        for (int at = 0; at < offsets.Length; at += 4)
        {
            // Only a label's start is kept, so that labels which overlap cannot multiply the file's size.
            const int Longest = 500;
            long offset = file.Integer(offsets.AsSpan(at, 4));
            ReadOnlySpan<byte> label = offset < text.Length
                ? text.AsSpan((int)offset)
                : throw file.Damaged($"a value label of {Phrase.Quote(name)} lies outside its text");
            set[(int)file.Integer(values.AsSpan(at, 4))] = file.Text(label[..Math.Min(label.Length, Longest)]).Trim();
        }
    }
}
