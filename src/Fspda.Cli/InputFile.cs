using System.Security.Cryptography;
using Fspda.Cli.Output;
using Fspda.IO;

namespace Fspda.Cli;

/// <summary>The file that a command reads, which may be standard input.</summary>
internal sealed class InputFile(string path, Terminal terminal)
{
    public bool IsStandardInput => path == "-";

    public string Name => IsStandardInput ? "standard input" : path;

    /// <summary>A path for the file itself, even behind a shell's redirection where the system shows that.</summary>
    public string Location => IsStandardInput ? "/dev/stdin" : path;

    /// <summary>
    /// The panel, and if it is wanted the file's checksum. A named pipe has none, as it is read only once.
    /// </summary>
    public (Panel Panel, string? Sha256) Read(ReadOptions options, bool wantsChecksum)
    {
        if (!IsStandardInput)
        {
            Panel panel = PanelReader.Read(path, options);
            return (panel, wantsChecksum ? FileChecksum() : null);
        }

        using Stream input = terminal.OpenInput();
        return wantsChecksum ? ReadHashing(input, options) : (PanelReader.Read(input, Name, options), null);
    }

    private string? FileChecksum()
    {
        if (new FileInfo(RealPath.Of(path)) is not { Exists: true, Length: > 0 } file)
        {
            return null;
        }

        using FileStream bytes = file.OpenRead();
        return Convert.ToHexStringLower(SHA256.HashData(bytes));
    }

    private (Panel Panel, string? Sha256) ReadHashing(Stream input, ReadOptions options)
    {
        using var hash = SHA256.Create();
        using var hashing = new CryptoStream(input, hash, CryptoStreamMode.Read);
        Panel panel = PanelReader.Read(hashing, Name, options);
        hashing.CopyTo(Stream.Null);
        return (panel, Convert.ToHexStringLower(hash.Hash ?? []));
    }
}
