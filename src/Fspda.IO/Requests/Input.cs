using System.Collections.Concurrent;
using System.Security.Cryptography;
using Microsoft.Win32.SafeHandles;

namespace Fspda.IO;

/// <summary>Where a request's bytes come from.</summary>
public sealed class Input
{
    private readonly Func<Stream>? open;

    /// <summary>What each way of reading gave, if that is kept.</summary>
    private ConcurrentDictionary<string, object>? kept;

    private Input(string name, Func<Stream>? open)
    {
        ArgumentNullException.ThrowIfNull(name);
        Name = name;
        this.open = open;
    }

    /// <summary>What messages and the report call it.</summary>
    public string Name { get; }

    internal bool IsFile => open is null;

    /// <summary>A file, or a folder of Parquet parts.</summary>
    public static Input FromPath(string path) => new(path, null);

    /// <summary>Bytes from anywhere. The stream is opened when the request runs, and closed after it is read.</summary>
    public static Input FromStream(string name, Func<Stream> open)
    {
        ArgumentNullException.ThrowIfNull(open);
        return new(name, open);
    }

    /// <summary>
    /// The same input, but one that keeps its panel, so that requests which read it the same way share one reading.
    /// </summary>
    public Input ReadOnce() => new(Name, open) { kept = new() };

    /// <summary>What a reader makes of the bytes, or what it made of them before in the same way.</summary>
    internal (T Content, string? Sha256) Read<T>(Func<Stream, T> reader, bool wantsChecksum, Func<string> way) =>
        kept is null
            ? Read(reader, wantsChecksum)
            : ((T, string?))kept.GetOrAdd($"{typeof(T)}\0{way()}", _ => Read(reader, wantsChecksum: true));

    /// <summary>What a reader makes of the bytes, and their checksum if that is wanted.</summary>
    internal (T Content, string? Sha256) Read<T>(Func<Stream, T> reader, bool wantsChecksum)
    {
        using Stream bytes = open?.Invoke() ?? InputFile.Open(new Reading(Name, new ReadOptions()));
        if (!wantsChecksum)
        {
            return (reader(bytes), null);
        }

        if (bytes is PartsFolder folder)
        {
            return (reader(folder), folder.Sha256());
        }

        if (bytes is FileStream { CanSeek: true, Position: 0 } file)
        {
            return ReadWhileHashing(file, reader);
        }

        if (bytes.CanSeek && bytes.Position == 0)
        {
            T content = reader(bytes);
            bytes.Position = 0;
            using HashAlgorithm whole = PortableSha256.OrSystems();
            return (content, Convert.ToHexStringLower(whole.ComputeHash(bytes)));
        }

        // A pipe can be read only once.
        using HashAlgorithm hash = PortableSha256.OrSystems();
        using var hashing = new CryptoStream(bytes, hash, CryptoStreamMode.Read);
        T piped = reader(hashing);
        hashing.CopyTo(Stream.Null);
        return (piped, Convert.ToHexStringLower(hash.Hash ?? []));
    }

    /// <summary>On a thread of its own, the checksum and the loading of its library add little to the wait.</summary>
    private static (T, string?) ReadWhileHashing<T>(FileStream file, Func<Stream, T> reader)
    {
        SafeFileHandle handle = file.SafeFileHandle;
        Task<string> sum = Task.Factory.StartNew(
            () => Sha256(handle), default, TaskCreationOptions.LongRunning, TaskScheduler.Default);

        // If the reader fails, closing the file ends the other thread.
        T content = reader(file);
        return (content, sum.GetAwaiter().GetResult());
    }

    private static string Sha256(SafeFileHandle file)
    {
        // A small file is done sooner than the system's library is loaded.
        using HashAlgorithm hash =
            RandomAccess.GetLength(file) < 1 << 18 ? new PortableSha256() : PortableSha256.OrSystems();
        byte[] buffer = new byte[1 << 16];
        long done = 0;
        while (RandomAccess.Read(file, buffer, done) is > 0 and int count)
        {
            hash.TransformBlock(buffer, 0, count, null, 0);
            done += count;
        }

        return Convert.ToHexStringLower(hash.ComputeHash([]));
    }
}
