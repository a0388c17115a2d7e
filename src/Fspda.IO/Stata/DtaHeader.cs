using System.Globalization;

namespace Fspda.IO;

/// <summary>
/// Everything before a Stata file's data. It follows Stata's "Description of .dta file format" (help dta): formats
/// 108 to 115 are bare fields, and 117 to 119 put tags around much the same fields.
/// </summary>
internal sealed class DtaHeader
{
    private readonly DtaStream file;
    private readonly Reading reading;

    /// <summary>Reads from the start of the file up to its first observation.</summary>
    public DtaHeader(DtaStream file, Reading reading)
    {
        this.file = file;
        this.reading = reading;
        int count = file.Accept("<stata_dta><header><release>") ? ReadTaggedStart() : ReadBareStart();
        int typeSize = IsTagged ? 2 : 1;
        byte[] types = Section("variable_types", () => file.Bytes((long)count * typeSize));
        string[] names = Section("varnames", () => file.Texts(count, NameSize));
        Section("sortlist", () => file.Bytes((count + 1L) * (Release == 119 ? 4 : 2)));
        int formatSize = Release switch { <= 113 => 12, < 118 => 49, _ => 57 };
        string[] formats = Section("formats", () => file.Texts(count, formatSize));
        string[] labelSets = Section("value_label_names", () => file.Texts(count, NameSize));
        Section("variable_labels", () => file.Bytes(count * (Release < 118 ? 81L : 321L)));
        SkipCharacteristics();

        Variables = new DtaVariable[count];
        for (int i = 0; i < count; i++)
        {
            (DtaType type, int size) = TypeOf(Modern((int)file.Integer(types.AsSpan(i * typeSize, typeSize))));
            Variables[i] = new DtaVariable(names[i], type, size, DtaDates.KindOf(formats[i]), labelSets[i])
            {
                HasOneMissingCode = Release < 113,
            };
            RowBytes += size;
        }

        if (count == 0 || Observations == 0)
        {
            throw reading.Error("no-data", "the Stata file holds no data. Save it again with the panel in memory.");
        }

        if (Observations < 0 || Observations > file.Left / RowBytes)
        {
            throw file.Damaged(
                $"its header claims {Phrase.Count(Observations, "observation")}, "
                + $"but there is room for {Phrase.Count(file.Left / RowBytes)}");
        }
    }

    public int Release { get; private set; }

    public bool IsTagged => Release >= 117;

    /// <summary>The bytes of a variable's or a value label's name.</summary>
    public int NameSize => Release switch { 108 => 9, < 118 => 33, _ => 129 };

    public long Observations { get; private set; }

    public long RowBytes { get; }

    public DtaVariable[] Variables { get; }

    /// <summary>Whether these are the first bytes of a Stata file of any release from 102 on.</summary>
    public static bool Starts(ReadOnlySpan<byte> start) =>
        start.StartsWith("<stata_dta>"u8) || start is [>= 102 and <= 115, 1 or 2, 1, ..];

    private int ReadBareStart()
    {
        const int LabelAndTimestamp = 81 + 18;
        byte[] start = file.Bytes(4);
        SetRelease(start[0], 108, 115);
        file.IsBigEndian = start[1] == 1;
        int count = (int)file.Integer(2);
        Observations = file.Integer(4);
        file.Skip(LabelAndTimestamp);
        return count;
    }

    private int ReadTaggedStart()
    {
        const int Map = 14 * 8;
        bool isNumber = int.TryParse(file.Bytes(3), CultureInfo.InvariantCulture, out int release);
        SetRelease(isNumber ? release : throw file.Damaged("its format is not a number"), 117, 119);
        file.Expect("</release><byteorder>");
        file.IsBigEndian = file.Accept("MSF");
        file.Expect(file.IsBigEndian ? "</byteorder>" : "LSF</byteorder>");
        long count = Section("K", () => file.Integer(Release == 119 ? 4 : 2));
        Observations = Section("N", () => file.Integer(Release == 117 ? 4 : 8));
        Section("label", () => file.Bytes(file.Integer(Release == 117 ? 1 : 2)));
        Section("timestamp", () => file.Bytes(file.Integer(1)));
        file.Expect("</header>");

        // The map only repeats where the sections are, and some writers leave it unfilled.
        Section("map", () => file.Bytes(Map));
        return (int)Math.Min(count, int.MaxValue);
    }

    private void SetRelease(int release, int least, int most)
    {
        if (release < least || release > most)
        {
            throw reading.Error(
                "unknown-format",
                $"the file is in Stata's format {release}, and formats 108 to 119 can be read. "
                + "Save it again in Stata with saveold, or export it as CSV.");
        }

        Release = release;
        reading.Format = $"stata-{release}";
    }

    private T Section<T>(string tag, Func<T> read)
    {
        file.Expect(IsTagged ? $"<{tag}>" : "");
        T content = read();
        file.Expect(IsTagged ? $"</{tag}>" : "");
        return content;
    }

    private void SkipCharacteristics()
    {
        if (IsTagged)
        {
            file.Expect("<characteristics>");
            while (file.Accept("<ch>"))
            {
                file.Skip(file.Integer(4));
                file.Expect("</ch>");
            }

            file.Expect("</characteristics><data>");
            return;
        }

        // Each has a type and a length, and type zero ends them.
        for (long type = 1; type != 0;)
        {
            type = file.Integer(1);
            file.Skip(file.Integer(Release == 108 ? 2 : 4));
        }
    }

    /// <summary>Formats up to 110 name a number's type by a letter, and add 127 to a text's length.</summary>
    private int Modern(int code) =>
        Release > 110 ? code
        : "bilfd".IndexOf((char)code) is int number and >= 0 ? 251 + number
        : code - 127;

    private (DtaType Type, int Size) TypeOf(int code) => (IsTagged, code) switch
    {
        (false, >= 1 and <= 244) or (true, >= 1 and <= 2045) => (DtaType.Text, code),
        (true, 32768) => (DtaType.LongText, 8),
        (false, 251) or (true, 65530) => (DtaType.Byte, 1),
        (false, 252) or (true, 65529) => (DtaType.Int, 2),
        (false, 253) or (true, 65528) => (DtaType.Long, 4),
        (false, 254) or (true, 65527) => (DtaType.Float, 4),
        (false, 255) or (true, 65526) => (DtaType.Double, 8),
        _ => throw file.Damaged($"a variable has the unknown type {code}"),
    };
}
