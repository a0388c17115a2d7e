namespace Fspda.Kernels;

/// <summary>One search's view of its candidates.</summary>
internal readonly unsafe struct Scores(double* norms, double* products, double* floors, double* latest, int count)
{
    public double* Norms { get; } = norms;

    public double* Products { get; } = products;

    public double* Floors { get; } = floors;

    public double* Latest { get; } = latest;

    public int Count { get; } = count;

    public Scores Slice(int first, int end) =>
        new(Norms + first, Products + first, Floors + first, Latest + first, end - first);
}
