using System.Security.Cryptography;
using System.Text;

namespace Fspda.IO;

/// <summary>
/// A folder of Parquet parts, as Spark, Arrow and DuckDB write them. It travels where a file's stream does, and can
/// be opened again as one that seeks can, but has no bytes of its own.
/// </summary>
internal sealed class PartsFolder : ForwardStream
{
    private const int DeepestFolder = 20;

    private readonly Reading reading;

    public PartsFolder(Reading reading)
    {
        this.reading = reading;
        Parts = [.. Find("", depth: 0).Order(StringComparer.Ordinal)];
        if (Parts.Length == 0)
        {
            throw NotAFile();
        }
    }

    /// <summary>Each part's path within the folder, with slashes, in the order of their names.</summary>
    public string[] Parts { get; }

    public override bool CanSeek => true;

    public override long Position { get; set; }

    /// <summary>The columns that a part's folders give it, as region=North does.</summary>
    public static IEnumerable<(string Name, Field Cell)> Partitions(string part) =>
        from folder in part.Split('/').SkipLast(1)
        let pair = Array.ConvertAll(folder.Split('=', 2), Uri.UnescapeDataString)
        where pair is [[_, ..], _]
        select (pair[0], pair[1] is "__HIVE_DEFAULT_PARTITION__" or "NULL" ? Field.None : Field.Of(pair[1]));

    public override int Read(Span<byte> buffer) => throw NotAFile();

    public FileStream Open(string part) =>
        new(Path.Join(reading.Name, part), FileMode.Open, FileAccess.Read, FileShare.ReadWrite);

    /// <summary>Of the parts end to end. Each follows the names of its folders, since those hold data too.</summary>
    public string Sha256()
    {
        using HashAlgorithm hash = PortableSha256.OrSystems();
        using var hashing = new CryptoStream(Null, hash, CryptoStreamMode.Write);
        foreach (string part in Parts)
        {
            hashing.Write(Encoding.UTF8.GetBytes(part[..(part.LastIndexOf('/') + 1)]));
            using FileStream file = Open(part);
            file.CopyTo(hashing);
        }

        hashing.FlushFinalBlock();
        return Convert.ToHexStringLower(hash.Hash ?? []);
    }

    private PanelException NotAFile() => reading.Error(
        "unreadable-file", "this is a folder, and not one of Parquet parts. Name the file in it that holds the panel.");

    private IEnumerable<string> Find(string folder, int depth)
    {
        foreach (FileSystemInfo item in new DirectoryInfo(Path.Join(reading.Name, folder)).EnumerateFileSystemInfos())
        {
            if (item.Name is "_delta_log" or ".hoodie"
                || item.Name.EndsWith(".metadata.json", StringComparison.Ordinal))
            {
                throw reading.Error(
                    "unknown-format",
                    "this is a Delta, Iceberg or Hudi table, whose parts may hold rows that were deleted. "
                    + "Export the table as Parquet.");
            }

            // Writers keep their markers and unfinished parts under such names.
            bool isHidden = item.Name is ['.' or '_', ..] && !item.Name.Contains('=');
            IEnumerable<string> parts = item switch
            {
                _ when isHidden => [],
                FileInfo file => IsPart(file) ? [folder + item.Name] : [],
                _ => depth < DeepestFolder ? Find($"{folder}{item.Name}/", depth + 1) : throw NotAFile(),
            };
            foreach (string part in parts)
            {
                yield return part;
            }
        }
    }

    /// <summary>Hive and Athena give their parts no ending.</summary>
    private static bool IsPart(FileInfo file)
    {
        if (file.Extension.ToLowerInvariant() is ".parquet" or ".parq" or ".pq")
        {
            return true;
        }

        if (file.Extension.Length > 0 || file.Length == 0)
        {
            return false;
        }

        using FileStream bytes = file.OpenRead();
        return ParquetFile.Starts(new PeekedStream(bytes).Start);
    }
}
