namespace Fspda.Tests.Studies;

public class LongRunTests
{
    [Theory]
    [InlineData("plan", 20, 17_520, "from")]
    [InlineData("compare", 20, 17_520, "from")]
    [InlineData("fit", 100, 17_520, "from")]
    [InlineData("fit", 2000, 500, "controls")]
    [InlineData("power", 3000, 100, "treated")]
    public void A_long_run_says_so_before_it_begins_and_names_a_bound(
        string command, int units, int periods, string bound)
    {
        Warning notice = Assert.Single(Notices(command, units, periods));

        Assert.Equal(("long-run", bound), (notice.Code, notice.Remedies[0].Option));
    }

    [Theory]
    [InlineData("plan")]
    [InlineData("compare")]
    [InlineData("fit")]
    [InlineData("power")]
    public void An_ordinary_run_says_nothing(string command) => Assert.Empty(Notices(command, 40, 100));

    /// <summary>Stops the work at its first notice or its first progress.</summary>
    private static List<Warning> Notices(string command, int units, int periods)
    {
        Panel panel = MadeUp.Panel(MadeUp.Series(37, periods, units));
        var treated = new Intervention("y", $"{periods - 10}");
        List<Warning> told = [];
        using var stop = new CancellationTokenSource();
        var run = new RunOptions
        {
            Notify = notice =>
            {
                told.Add(notice);
                stop.Cancel();
            },
            Progress = new Stopper(stop),
            Cancellation = stop.Token,
        };

        Assert.ThrowsAny<OperationCanceledException>(() => command switch
        {
            "plan" => Pda.Plan(panel, new() { Horizons = [4], GroupSizes = [2] }, null, run),
            "power" => Pda.Power(panel, new() { Horizons = [4] }, null, run),
            "compare" => Pda.Compare(panel, treated, null, run),
            _ => (AnalysisResult)Pda.Fit(panel, treated, new() { Method = Method.Auto }, run),
        });
        return told;
    }

    private sealed class Stopper(CancellationTokenSource stop) : IProgress<double>
    {
        public void Report(double value) => stop.Cancel();
    }
}
