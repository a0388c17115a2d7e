using Fspda.Kernels;
using Fspda.Numerics;

namespace Fspda.Estimators.Forward;

/// <summary>
/// Advances several searches together, so that one read of the panel serves a step of each. When a search ends,
/// its sequel or the next task takes its seat.
/// </summary>
internal sealed class Lockstep : IDisposable
{
    /// <summary>
    /// Enough that arithmetic, not memory, sets the pace, and few enough that directions stay in cache.
    /// </summary>
    public const int MostSeats = 18;

    /// <summary>With fewer, a search's own work between sweeps is over before another thread has woken.</summary>
    private const int ColumnsWorthThreads = 4000;

    private readonly FitOptions options;
    private readonly PanelMatrix matrix;
    private readonly PanelSweep sweep;
    private readonly Seat[] seats;
    private readonly List<ColumnMoments> moments = [];

    public Lockstep(FitOptions options, PanelMatrix matrix, int rows, int tasks, Kernel kernel, bool keepsPaths)
    {
        this.options = options;
        this.matrix = matrix;
        seats = new Seat[Math.Min(tasks, MostSeats)];
        sweep = new PanelSweep(matrix, rows, seats.Length, kernel);
        for (int i = 0; i < seats.Length; i++)
        {
            seats[i] = new Seat(new CandidateScores(matrix, kernel), new SearchRecord(options, rows, keepsPaths));
        }
    }

    /// <summary>Fits the tasks whose numbers <paramref name="take"/> hands out, until it passes the last.</summary>
    public void Run(IReadOnlyList<FitTask> tasks, Func<int> take, Sequel sequel, RunOptions run)
    {
        RunOptions betweenSweeps = matrix.Columns < ColumnsWorthThreads ? run.Serial() : run;
        Action<int> step = i => seats[i].Step(sequel);
        while (true)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            int known = moments.Count;
            bool busy = false;
            foreach (Seat seat in seats)
            {
                Fill(seat, tasks, take, sequel);
                busy |= seat.Search is not null;
            }

            if (!busy)
            {
                return;
            }

            Sweep(known, run, betweenSweeps);
            Workers.For(seats.Length, betweenSweeps, step);
        }
    }

    public void Dispose()
    {
        sweep.Dispose();
        moments.ForEach(shared => shared.Dispose());
        Array.ForEach(seats, seat => seat.Scores.Dispose());
    }

    private void Fill(Seat seat, IReadOnlyList<FitTask> tasks, Func<int> take, Sequel sequel)
    {
        while (seat.Search is null && (seat.Next is not null || (seat.Task = take()) < tasks.Count))
        {
            var search = new ForwardSearch(seat.Next ?? tasks[seat.Task], options.Intercept, seat.Scores, seat.Record);
            if (search.Begin(MomentsOf))
            {
                seat.Search = search;
            }
            else
            {
                seat.Next = sequel(seat.Task, search.Conclude());
            }
        }
    }

    /// <summary>One read for every search's direction, and for the moments from <paramref name="known"/> on.</summary>
    private void Sweep(int known, RunOptions run, RunOptions betweenSweeps)
    {
        for (int i = known; i < moments.Count; i++)
        {
            moments[i].Request(sweep);
        }

        foreach (Seat seat in seats)
        {
            seat.Search?.Request(sweep);
        }

        sweep.Run(run, (first, end) => Array.ForEach(seats, seat => seat.Search?.Receive(first, end)));
        Workers.For(moments.Count - known, betweenSweeps, i => moments[known + i].Complete(options.Intercept));
    }

    private ColumnMoments MomentsOf(TrainingRows rows)
    {
        ColumnMoments? found = moments.Find(shared => shared.Rows == rows);
        if (found is null)
        {
            found = new ColumnMoments(matrix, rows);
            moments.Add(found);
        }

        return found;
    }

    private sealed class Seat(CandidateScores scores, SearchRecord record)
    {
        public CandidateScores Scores => scores;

        public SearchRecord Record => record;

        public ForwardSearch? Search { get; set; }

        public int Task { get; set; }

        /// <summary>The sequel of the search that ended last.</summary>
        public FitTask? Next { get; set; }

        public void Step(Sequel sequel)
        {
            if (Search?.Step() == false)
            {
                Next = sequel(Task, Search.Conclude());
                Search = null;
            }
        }
    }
}
