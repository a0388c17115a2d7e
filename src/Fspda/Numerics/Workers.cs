using System.Runtime.ExceptionServices;

namespace Fspda.Numerics;

/// <summary>Runs numbered, independent jobs on the threads that a <see cref="RunOptions"/> allows.</summary>
internal static class Workers
{
    /// <summary>Runs every job, reports progress after each, and throws a job's own exception.</summary>
    public static void For(int count, RunOptions run, Action<int> job)
    {
        int taken = -1;
        int done = 0;
        int threads = Math.Min(run.Threads, count);
        if (threads <= 1)
        {
            Work();
            return;
        }

        try
        {
            Parallel.For(0, threads, _ => Work());
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }

        void Work()
        {
            try
            {
                for (int i = Interlocked.Increment(ref taken); i < count; i = Interlocked.Increment(ref taken))
                {
                    run.Cancellation.ThrowIfCancellationRequested();
                    job(i);
                    run.Progress?.Report((double)Interlocked.Increment(ref done) / count);
                }
            }
            catch
            {
                // The other threads stop at their next job.
                Volatile.Write(ref taken, count);
                throw;
            }
        }
    }

    public static T[] Map<T>(int count, RunOptions run, Func<int, T> job)
    {
        var results = new T[count];
        For(count, run, i => results[i] = job(i));
        return results;
    }

    /// <summary>For work inside a job: one thread, and no progress of its own.</summary>
    public static RunOptions Serial(this RunOptions run) => run with { Threads = 1, Progress = null };

    /// <summary>For a step too small to report.</summary>
    public static RunOptions Silent(this RunOptions run) => run with { Progress = null };

    /// <summary>For a step that takes the progress from one share of the work to another.</summary>
    public static RunOptions Part(this RunOptions run, double from, double to) =>
        run.Progress is null ? run : run with { Progress = new PartProgress(run.Progress, from, to) };

    private sealed class PartProgress(IProgress<double> whole, double from, double to) : IProgress<double>
    {
        public void Report(double value) => whole.Report(from + (value * (to - from)));
    }
}
