using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;

namespace Fspda.Cli.Serving;

/// <summary>Files for the page to save, each with its name and its content in base 64.</summary>
internal static class Downloads
{
    public static JsonObject Text(string name, string text) => Bytes(name, Encoding.UTF8.GetBytes(text));

    public static JsonObject Zip(string name, IEnumerable<(string Name, byte[] Content)> files)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach ((string entryName, byte[] content) in files)
            {
                using Stream entry = archive.CreateEntry(entryName).Open();
                entry.Write(content);
            }
        }

        return Bytes(name, bytes.ToArray());
    }

    private static JsonObject Bytes(string name, byte[] content) =>
        new() { ["name"] = name, ["content"] = Convert.ToBase64String(content) };
}
