using System.ComponentModel;
using System.Runtime.InteropServices;
using System.Text;
using Fspda.Cli.Output;

namespace Fspda.Cli.Systems;

/// <summary>The process's three streams, any of which may be closed or full.</summary>
internal static class StandardStreams
{
    private const int GetDescriptorFlags = 1;

    public static Stream OpenInput() => WasClosed(0)
        ? throw new PanelException("unreadable-file", "standard input is closed. Pipe the data in, or name a file.")
        : Console.OpenStandardInput();

    public static TextWriter Output() => WasClosed(1)
        ? new ClosedWriter()
        : Writer(Console.OpenStandardOutput, () => Console.IsOutputRedirected);

    public static TextWriter Errors() => WasClosed(2)
        ? TextWriter.Null
        : new ForgivingWriter(Writer(Console.OpenStandardError, () => Console.IsErrorRedirected));

    /// <summary>UTF-8 whatever the locale, so that names survive a pipe. A Windows console takes UTF-16.</summary>
    private static StreamWriter Writer(Func<Stream> open, Func<bool> isRedirected)
    {
        Encoding encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        if (OperatingSystem.IsWindows() && !isRedirected())
        {
            // Unlike any other, this choice leaves the console's code page as the shell had it.
            Console.OutputEncoding = encoding = new UnicodeEncoding(bigEndian: false, byteOrderMark: false);
        }

        return new(open(), encoding, 1 << 14) { AutoFlush = true, NewLine = "\n" };
    }

    /// <summary>
    /// .NET gives a free number to a pipe of its own, on which a read would wait for ever. It marks those to be closed
    /// on exec, which no inherited descriptor is.
    /// </summary>
    private static bool WasClosed(int descriptor) =>
        !OperatingSystem.IsWindows() && Control(descriptor, GetDescriptorFlags) != 0;

    [DllImport("libc", EntryPoint = "fcntl")]
    private static extern int Control(int descriptor, int command);

    private sealed class ClosedWriter : TextWriter
    {
        public override Encoding Encoding => Encoding.UTF8;

        public override void Write(char value) => throw new IOException("it is closed.");
    }

    /// <summary>Drops a message that cannot be written, since there is nowhere left to say so.</summary>
    private sealed class ForgivingWriter(TextWriter inner) : TextWriter
    {
        public override Encoding Encoding => inner.Encoding;

        public override void Write(char value) => Write(value.ToString());

        public override void WriteLine(string? value) => Write(value + "\n");

        public override void Write(string? value)
        {
            try
            {
                lock (inner)
                {
                    inner.Write(value);
                }
            }
            catch (Exception failure) when (Landing.IsFailedWrite(failure) || failure is Win32Exception)
            {
            }
        }
    }
}
