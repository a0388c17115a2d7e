namespace Fspda.Cli.Output;

/// <summary>Reports come from many threads, far more often than a screen can show.</summary>
internal sealed class LatestProgress : IProgress<double>
{
    private double share;

    public double Share => Volatile.Read(ref share);

    public void Report(double value) => Volatile.Write(ref share, value);
}
