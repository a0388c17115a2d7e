using System.Runtime.InteropServices;

namespace Fspda.Cli.Systems;

/// <summary>What .NET does not tell of a console on Windows.</summary>
internal static class WindowsConsole
{
    private const int StandardOutput = -11;
    private const uint VirtualTerminalProcessing = 4;

    /// <summary>Whether the window was opened for this program alone, as by a double click.</summary>
    public static bool IsOwn =>
        OperatingSystem.IsWindows() && !Console.IsOutputRedirected && GetConsoleProcessList(out _, 1) == 1;

    /// <summary>Asks the console to obey colour codes, which the older one otherwise prints.</summary>
    public static bool TryColor()
    {
        nint screen = GetStdHandle(StandardOutput);
        return GetConsoleMode(screen, out uint mode) && SetConsoleMode(screen, mode | VirtualTerminalProcessing);
    }

    [DllImport("kernel32.dll")]
    private static extern uint GetConsoleProcessList(out uint first, uint room);

    [DllImport("kernel32.dll")]
    private static extern nint GetStdHandle(int stream);

    [DllImport("kernel32.dll")]
    private static extern bool GetConsoleMode(nint console, out uint mode);

    [DllImport("kernel32.dll")]
    private static extern bool SetConsoleMode(nint console, uint mode);
}
