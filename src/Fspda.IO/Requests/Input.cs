using System.Security.Cryptography;

namespace Fspda.IO;

/// <summary>Where a request's bytes come from.</summary>
public sealed class Input
{
    private readonly Func<Stream>? open;

    private Input(string name, Func<Stream>? open)
    {
        ArgumentNullException.ThrowIfNull(name);
        Name = name;
        this.open = open;
    }

    /// <summary>What messages and the report call it.</summary>
    public string Name { get; }

    /// <summary>A file.</summary>
    public static Input FromPath(string path) => new(path, null);

    /// <summary>Bytes from anywhere. The stream is opened when the request runs, and closed after it is read.</summary>
    public static Input FromStream(string name, Func<Stream> open)
    {
        ArgumentNullException.ThrowIfNull(open);
        return new(name, open);
    }

    /// <summary>What a reader makes of the bytes, and their checksum if that is wanted.</summary>
    internal (T Content, string? Sha256) Read<T>(Func<Stream, T> reader, bool wantsChecksum)
    {
        using Stream bytes = open?.Invoke() ?? InputFile.Open(new Reading(Name, new ReadOptions()));
        if (!wantsChecksum)
        {
            return (reader(bytes), null);
        }

        if (bytes.CanSeek && bytes.Position == 0)
        {
            T content = reader(bytes);
            bytes.Position = 0;
            return (content, Convert.ToHexStringLower(SHA256.HashData(bytes)));
        }

        // A pipe can be read only once.
        using var hash = SHA256.Create();
        using var hashing = new CryptoStream(bytes, hash, CryptoStreamMode.Read);
        T piped = reader(hashing);
        hashing.CopyTo(Stream.Null);
        return (piped, Convert.ToHexStringLower(hash.Hash ?? []));
    }
}
