using System.Runtime.ExceptionServices;

namespace Fspda.IO;

/// <summary>Numbered jobs on plain threads, which start sooner than the thread pool does.</summary>
internal static class Workers
{
    /// <summary>Runs every job, on the calling thread and others. A job's exception is thrown as it is.</summary>
    public static void Run(int jobs, int threads, Action<int> work, CancellationToken cancellation)
    {
        int next = -1;
        ExceptionDispatchInfo? failure = null;
        void Work()
        {
            try
            {
                for (int job; failure is null && (job = Interlocked.Increment(ref next)) < jobs;)
                {
                    cancellation.ThrowIfCancellationRequested();
                    work(job);
                }
            }
            catch (Exception exception)
            {
                failure ??= ExceptionDispatchInfo.Capture(exception);
            }
        }

        var others = new Thread[Math.Max(0, threads - 1)];
        for (int i = 0; i < others.Length; i++)
        {
            others[i] = new Thread(Work) { IsBackground = true };
            others[i].Start();
        }

        Work();
        foreach (Thread other in others)
        {
            other.Join();
        }

        failure?.Throw();
    }
}
