namespace Fspda.Cli;

internal static class ExitCodes
{
    public const int Done = 0;
    public const int CannotAnalyse = 1;
    public const int WrongUsage = 2;
    public const int Bug = 70;
    public const int HungUp = 129;
    public const int Interrupted = 130;
    public const int Terminated = 143;
}
