using System.Globalization;
using System.IO.Compression;
using System.IO.Hashing;

namespace Fspda.IO;

/// <summary>A zip archive, which is a workbook or holds the table as one of its files.</summary>
internal static class ZipSource
{
    private static readonly string[] TableEndings =
    [
        ".csv", ".tsv", ".txt", ".tab", ".dat", ".xlsx", ".xlsm", ".xls", ".dta", ".rds", ".rda", ".rdata", ".parquet",
        ".feather", ".arrow", ".arrows", ".ipc", ".gz", ".bz2", ".xz", ".zst",
    ];

    private static readonly string[] NoteNames = ["readme", "license", "licence", "metadata_", "citation", "codebook"];

    public static bool Starts(ReadOnlySpan<byte> start) => start is [(byte)'P', (byte)'K', 3, 4, ..];

    /// <summary>The table's file. A workbook is one itself. Either way the checksums have been verified.</summary>
    public static PeekedStream Unpack(PeekedStream source, Reading reading, bool mustBeWorkbook)
    {
        Stream stream = source.ToSeekable(reading);
        reading.Format = "zip";
        reading.ArchiveBytes = Math.Min(reading.ArchiveBytes, stream.Length);
        return Damage.Guard(reading, () =>
        {
            // It holds nothing but the stream, which is its owner's to close.
            var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
            bool Has(string name) =>
                archive.Entries.Any(entry => entry.Name.EndsWith(name, StringComparison.OrdinalIgnoreCase));
            if (Has("workbook.xml"))
            {
                reading.Format = "xlsx";
                Verify(archive.Entries, reading);
                stream.Position = 0;
                return new PeekedStream(stream);
            }

            string? other = Has("workbook.bin") ? "a binary workbook (xlsb)"
                : archive.GetEntry("content.xml") is not null ? "an OpenDocument file"
                : mustBeWorkbook ? "a zip archive within another"
                : null;
            ZipArchiveEntry table = other is null ? Choose(archive, reading) : throw Formats.Unreadable(other, reading);
            Verify([table], reading);
            reading.Sheet = table.FullName;
            return new PeekedStream(table.Open());
        });
    }

    private static void Verify(IReadOnlyList<ZipArchiveEntry> entries, Reading reading)
    {
        // An entry is never unpacked beyond the length that it declares.
        GzipSource.CheckUnpacked(entries.Sum(entry => entry.Length), reading.ArchiveBytes, reading);
        foreach (ZipArchiveEntry entry in entries)
        {
            reading.Options.Cancellation.ThrowIfCancellationRequested();
            using Stream bytes = entry.IsEncrypted
                ? throw Formats.Unreadable("a zip archive with a password", reading)
                : entry.Open();
            var checksum = new Crc32();
            checksum.Append(bytes);
            if (checksum.GetCurrentHashAsUInt32() != entry.Crc32)
            {
                throw reading.Error(
                    "damaged-file",
                    $"the {reading.Format} file is damaged: its part {Phrase.Quote(entry.FullName)} does not match "
                    + "its checksum. Copy or download it again.");
            }
        }
    }

    private static ZipArchiveEntry Choose(ZipArchive archive, Reading reading)
    {
        ZipArchiveEntry[] files = [.. archive.Entries.Where(entry => entry.Name is not ("" or ['.', ..]))];
        ZipArchiveEntry[] tables = Array.FindAll(files, IsNamedLikeTable) is [_, ..] likely ? likely : files;
        if (reading.WantedSheet is not string given || tables.Length == 0)
        {
            IEnumerable<string> remedies = tables.Select(table => Mention.Remedy("sheet", table.FullName));
            return tables is [ZipArchiveEntry only] ? only : throw reading.Error(
                tables.Length == 0 ? "no-data" : "sheet-needed",
                tables.Length == 0
                    ? "the zip archive holds no file. Pack the table again."
                    : $"the zip archive holds {Phrase.Count(tables.Length, "table")}. "
                        + $"Name the one to read: {Phrase.List(remedies, conjunction: "or")}."
                        + (Array.TrueForAll(tables, table => Ending(table) == ".parquet")
                            ? " If they are the parts of one table, unpack them and give their folder instead."
                            : ""));
        }

        // What follows a file's name and a slash is a sheet within that file.
        if (Array.Find(files, file => given.StartsWith(file.FullName + "/", StringComparison.Ordinal)) is { } book)
        {
            reading.WantedSheet = given[(book.FullName.Length + 1)..];
            return book;
        }

        bool isNumber = int.TryParse(given, NumberStyles.None, CultureInfo.InvariantCulture, out int number);
        ZipArchiveEntry[] named = Array.FindAll(
            files, file => given == file.FullName || given == file.Name || given == Stem(file));
        if (named.Length != 1 && tables is [ZipArchiveEntry single] && HasSheets(single))
        {
            return single;
        }

        reading.WantedSheet = null;
        return named.Length == 1 ? named[0]
            : isNumber && number >= 1 && number <= tables.Length ? tables[number - 1]
            : files[reading.Index(Array.ConvertAll(files, file => file.FullName), "sheet").Find(given, "sheet")];
    }

    private static string Stem(ZipArchiveEntry file) => Path.GetFileNameWithoutExtension(file.Name);

    private static string Ending(ZipArchiveEntry file) => Path.GetExtension(file.Name).ToLowerInvariant();

    private static bool HasSheets(ZipArchiveEntry file) => Ending(file) is ['.', 'x', 'l', ..] or ['.', 'r', 'd', ..];

    private static bool IsNamedLikeTable(ZipArchiveEntry file) =>
        TableEndings.Contains(Ending(file))
        && !Array.Exists(NoteNames, note => file.Name.StartsWith(note, StringComparison.OrdinalIgnoreCase));
}
