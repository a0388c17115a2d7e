using Fspda.Estimators;
using Fspda.Numerics;

namespace Fspda.Tests.EveryMethod;

/// <summary>A made-up target and controls, driven by common factors, with the rows and candidates to fit on.</summary>
internal sealed class MadeUpTask
{
    public static readonly RunOptions OneThread = new() { Threads = 1 };

    public MadeUpTask(int seed, int rows, int columns, double noise = 0.5)
    {
        var random = new RandomStream(seed);
        double[][] factors = [.. Enumerable.Range(0, 3).Select(_ => Draw(random, rows))];
        Target = Series();
        Columns = [.. Enumerable.Range(0, columns).Select(_ => Series())];
        Rows = new TrainingRows(rows);
        Candidates = [.. Enumerable.Range(0, columns)];

        double[] Series()
        {
            double[] series = Draw(random, rows);
            Vectors.Rescale(series, noise, random.Uniform(-2, 2));
            foreach (double[] factor in factors)
            {
                Vectors.AddScaled(series, random.Uniform(-0.5, 1.5), factor);
            }

            return series;
        }
    }

    public double[] Target { get; }

    public double[][] Columns { get; }

    public TrainingRows Rows { get; set; }

    public int[] Candidates { get; set; }

    public RowRange Predicted { get; set; }

    public PanelMatrix Matrix => PanelMatrix.Packed([.. Columns.SelectMany(x => x)], Target.Length, Columns.Length);

    public FitTask Task => new(Target, Rows, Candidates) { Predicted = Predicted };

    /// <summary>
    /// A shape that varies with the seed, with a hole in the rows, a copy, a constant and a combination.
    /// </summary>
    public static MadeUpTask Untidy(int seed, int mostRows, int mostColumns)
    {
        var random = new RandomStream(seed, 1);
        int rows = 9 + random.Below(mostRows - 8);
        int columns = 6 + random.Below(mostColumns - 5);
        var made = new MadeUpTask(seed, rows, columns, noise: Math.Pow(10, random.Uniform(-2, 0)));
        int hole = random.Below(rows - 4);
        made.Rows = new TrainingRows(rows - 1, hole, hole + random.Below(3));
        made.Candidates = [.. made.Candidates.Where(column => column != seed % columns)];
        if (seed % 2 == 0)
        {
            made.Columns[3] = [.. made.Columns[0]];
            made.Columns[4] = [.. made.Columns[1].Zip(made.Columns[2], (a, b) => (a + b) / 2)];
            Array.Fill(made.Columns[5], 0.1);
        }

        return made;
    }

    public LinearModel Fit(FitOptions options) =>
        Methods.Create(MethodRules.Resolve(options)).Fit(Matrix, Task, OneThread);

    public double[] Training(int column) => Rows.Gather(Columns[column]);

    /// <summary>The standard deviation over the training rows, with divisor T.</summary>
    public double Spread(int column) => Vectors.RootMeanSquare(Vectors.Centred(Training(column)));

    public double[] Residual(LinearModel model) => Rows.Gather([.. Target.Zip(model.Predict(Matrix), (y, f) => y - f)]);

    public double Rss(LinearModel model) => Residual(model).Sum(e => e * e);

    public static double Coefficient(LinearModel model, int column) =>
        model.Columns.Zip(model.Coefficients).Where(term => term.First == column).Sum(term => term.Second);

    private static double[] Draw(RandomStream random, int count) =>
        [.. Enumerable.Range(0, count).Select(_ => random.Normal())];
}
