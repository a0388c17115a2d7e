using Fspda.Estimators.Differences;
using Fspda.Numerics;

namespace Fspda.Tests.EveryMethod;

public class ShortestMixTests
{
    /// <summary>The evenest weights with a given mean are a straight line in the values, cut off at zero.</summary>
    [Theory]
    [InlineData(0.0)]
    [InlineData(0.8)]
    [InlineData(2.0)]
    public void Where_many_mixes_reach_zero_the_evenest_is_found(double offset)
    {
        double[] values = [.. MadeUp.Noise(new RandomStream(1), 5000).Select(value => value + offset).Order()];

        double[] weights = ShortestMix.Of(
            [.. values.Select(value => new[] { value, -value })], 1e-12, MadeUpTask.OneThread);

        double slope = (weights[100] - weights[0]) / (values[100] - values[0]);
        Near.Equal(1, weights.Sum());
        Near.Equal(0, Vectors.Dot(weights, values), 1e-7);
        Near.Equal(values.Select(value => Math.Max(0, weights[0] + (slope * (value - values[0])))), weights);
    }
}
