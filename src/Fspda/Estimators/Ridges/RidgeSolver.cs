using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Fspda.Numerics;
using static Fspda.Tuning.BlendTuning;

namespace Fspda.Estimators.Ridges;

/// <summary>
/// Solves (F′F + I/λ)·g = F′r by Cholesky's method, for four values of λ at a time, one in each lane of a vector.
/// Lanes never mix, so the answer is the same on every processor. F is scaled to a mean square of 1 in a row, so the
/// condition number is at most the number of rows times the largest λ, and forming F′F costs no digits that matter.
/// </summary>
internal static class RidgeSolver
{
    private const int Lanes = 4;

    /// <param name="features">The columns of F.</param>
    /// <param name="target">r.</param>
    /// <param name="point">A row a of features at which the prediction's variance is wanted.</param>
    public static RidgeSolution[] Solve(double[][] features, double[] target, double[] point)
    {
        // Two more rows below the triangle are solved along with it: L⁻¹F′r and L⁻¹a.
        int size = features.Length;
        double[] products = new double[(size + 2) * size];
        for (int i = 0; i < size; i++)
        {
            Vectors.Dots(features[i], features.AsSpan(0, i + 1), products.AsSpan(i * size));
            products[(size * size) + i] = Vectors.Dot(features[i], target);
            products[((size + 1) * size) + i] = point[i];
        }

        double total = Vectors.Dot(target, target);
        var factor = new Vector256<double>[products.Length];
        var solutions = new RidgeSolution[Priors.Length];
        for (int first = 0; first < Priors.Length; first += Lanes)
        {
            Factorise(products, size, Vector256<double>.One / Vector256.Create(Priors, first), factor);
            Span<Vector256<double>> solved = factor.AsSpan(size * size, size);
            Span<Vector256<double>> reach = factor.AsSpan((size + 1) * size, size);
            Vector256<double> explained = Dot(solved, solved);
            Vector256<double> leverage = Dot(reach, reach);
            Vector256<double> logDeterminant = SolveTransposed(factor, size, solved);
            for (int lane = 0; lane < Lanes; lane++)
            {
                double[] coefficients = new double[size];
                for (int i = 0; i < size; i++)
                {
                    coefficients[i] = solved[i][lane];
                }

                solutions[first + lane] = new RidgeSolution(
                    coefficients,
                    total - explained[lane],
                    logDeterminant[lane] + (size * Math.Log(Priors[first + lane])),
                    leverage[lane]);
            }
        }

        return solutions;
    }

    /// <summary>Leaves L by rows, with the reciprocal of each diagonal entry in its place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Factorise(double[] products, int size, Vector256<double> ridge, Span<Vector256<double>> factor)
    {
        for (int j = 0; j < size; j++)
        {
            ReadOnlySpan<Vector256<double>> pivot = factor.Slice(j * size, j);
            Vector256<double> square = Vector256.Create(products[(j * size) + j]) + ridge - Dot(pivot, pivot);
            Vector256<double> inverse = Vector256<double>.One / Vector256.Sqrt(square);
            factor[(j * size) + j] = inverse;
            for (int at = (j + 1) * size; at < products.Length; at += size)
            {
                factor[at + j] = (Vector256.Create(products[at + j]) - Dot(pivot, factor.Slice(at, j))) * inverse;
            }
        }
    }

    /// <summary>x ← L′⁻¹x. Returns the logarithm of the determinant of LL′.</summary>
    private static Vector256<double> SolveTransposed(Vector256<double>[] factor, int size, Span<Vector256<double>> x)
    {
        // At most 41 factors between 1e-3 and 100 cannot overflow.
        Vector256<double> product = Vector256<double>.One;
        for (int i = size - 1; i >= 0; i--)
        {
            ReadOnlySpan<Vector256<double>> row = factor.AsSpan(i * size, i + 1);
            product *= row[i];
            x[i] *= row[i];
            for (int j = 0; j < i; j++)
            {
                x[j] -= row[j] * x[i];
            }
        }

        return -2 * Vector256.Create(
            Math.Log(product[0]), Math.Log(product[1]), Math.Log(product[2]), Math.Log(product[3]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Dot(ReadOnlySpan<Vector256<double>> x, ReadOnlySpan<Vector256<double>> y)
    {
        Vector256<double> even = default;
        Vector256<double> odd = default;
        int i = 0;
        for (; i + 1 < x.Length; i += 2)
        {
            even += x[i] * y[i];
            odd += x[i + 1] * y[i + 1];
        }

        return i < x.Length ? even + odd + (x[i] * y[i]) : even + odd;
    }
}

/// <summary>The ridge at one prior variance λ.</summary>
/// <param name="Coefficients">g.</param>
/// <param name="Misfit">‖r − Fg‖² + ‖g‖²/λ.</param>
/// <param name="LogDeterminant">Of I + λ·F′F.</param>
/// <param name="Leverage">a′(F′F + I/λ)⁻¹a: the prediction's variance at the point, over the errors'.</param>
internal sealed record RidgeSolution(double[] Coefficients, double Misfit, double LogDeterminant, double Leverage);
