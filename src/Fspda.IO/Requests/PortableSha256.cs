using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace Fspda.IO;

/// <summary>
/// SHA-256 by FIPS 180-4, for small files and for a Linux without OpenSSL, where asking .NET aborts the process.
/// </summary>
internal sealed class PortableSha256 : HashAlgorithm
{
    private const int BlockBytes = 64;

    private static readonly int[] Primes =
        [.. Enumerable.Range(2, 310).Where(n => Enumerable.Range(2, n - 2).All(divisor => n % divisor != 0))];

    private static readonly uint[] Constants = [.. Primes.Select(prime => Fraction(Math.Cbrt(prime)))];

    private readonly byte[] block = new byte[BlockBytes];
    private uint[] state = Start();
    private long length;

    /// <summary>The system's own is several times faster, so it is used wherever there is one.</summary>
    public static HashAlgorithm OrSystems() =>
        !OperatingSystem.IsLinux() || NativeLibrary.TryLoad("libssl.so.3", out _)
        || NativeLibrary.TryLoad("libssl.so.1.1", out _)
            ? SHA256.Create()
            : new PortableSha256();

    public override void Initialize() => (state, length) = (Start(), 0);

    protected override void HashCore(byte[] array, int ibStart, int cbSize)
    {
        foreach (byte next in array.AsSpan(ibStart, cbSize))
        {
            block[length++ % BlockBytes] = next;
            if (length % BlockBytes == 0)
            {
                Compress();
            }
        }
    }

    protected override byte[] HashFinal()
    {
        // A one bit, zeros, and the length in bits as the last eight bytes of a block.
        byte[] padding = new byte[BlockBytes + 8 - ((length + 8) % BlockBytes)];
        padding[0] = 0x80;
        BinaryPrimitives.WriteInt64BigEndian(padding.AsSpan(^8), 8 * length);
        HashCore(padding, 0, padding.Length);

        byte[] digest = new byte[4 * state.Length];
        for (int i = 0; i < state.Length; i++)
        {
            BinaryPrimitives.WriteUInt32BigEndian(digest.AsSpan(4 * i), state[i]);
        }

        return digest;
    }

    private static uint[] Start() => [.. Primes[..8].Select(prime => Fraction(Math.Sqrt(prime)))];

    /// <summary>The first 32 bits after the point.</summary>
    private static uint Fraction(double root) => (uint)Math.ScaleB(root % 1, 32);

    private static uint Turn(uint word, int bits) => uint.RotateRight(word, bits);

    private void Compress()
    {
        Span<uint> w = stackalloc uint[64];
        for (int t = 0; t < w.Length; t++)
        {
            w[t] = t < 16
                ? BinaryPrimitives.ReadUInt32BigEndian(block.AsSpan(4 * t))
                : w[t - 16] + (Turn(w[t - 15], 7) ^ Turn(w[t - 15], 18) ^ (w[t - 15] >> 3))
                    + w[t - 7] + (Turn(w[t - 2], 17) ^ Turn(w[t - 2], 19) ^ (w[t - 2] >> 10));
        }

        (uint a, uint b, uint c, uint d) = (state[0], state[1], state[2], state[3]);
        (uint e, uint f, uint g, uint h) = (state[4], state[5], state[6], state[7]);
        for (int t = 0; t < w.Length; t++)
        {
            uint first = h + (Turn(e, 6) ^ Turn(e, 11) ^ Turn(e, 25)) + ((e & f) ^ (~e & g)) + Constants[t] + w[t];
            uint second = (Turn(a, 2) ^ Turn(a, 13) ^ Turn(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
            (a, b, c, d, e, f, g, h) = (first + second, a, b, c, d + first, e, f, g);
        }

        ReadOnlySpan<uint> sums = [a, b, c, d, e, f, g, h];
        for (int i = 0; i < state.Length; i++)
        {
            state[i] += sums[i];
        }
    }
}
