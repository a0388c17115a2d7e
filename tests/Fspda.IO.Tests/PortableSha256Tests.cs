using System.Security.Cryptography;

namespace Fspda.IO.Tests;

public class PortableSha256Tests
{
    [Fact]
    public void It_agrees_with_the_systems_at_every_length_around_a_block()
    {
        using var portable = new PortableSha256();
        var random = new Random(1);
        foreach (int length in Enumerable.Range(0, 200).Append(100_000))
        {
            byte[] bytes = new byte[length];
            random.NextBytes(bytes);

            Assert.Equal(SHA256.HashData(bytes), portable.ComputeHash(new MemoryStream(bytes)));
        }
    }
}
