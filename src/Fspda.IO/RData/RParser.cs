using System.Runtime.CompilerServices;

namespace Fspda.IO;

/// <summary>Reads R's serialised objects. Code is only stepped over: nothing is evaluated or looked up.</summary>
internal sealed class RParser(RStream file, Reading reading)
{
    private const int HasAttributes = 1 << 9;
    private const int HasTag = 1 << 10;

    /// <summary>The symbols, environments and pointers so far, which later objects name by number.</summary>
    private readonly List<RValue> references = [];

    public RValue Read(int depth) => Read(file.Integer(), depth);

    public void CheckDepth(int depth)
    {
        reading.Options.Cancellation.ThrowIfCancellationRequested();
        if (depth > reading.Limits.Nesting || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw reading.Error(
                "too-large",
                $"objects are nested too deeply: the limit is {Phrase.Count(reading.Limits.Nesting, "level")}. "
                + "Save the table by itself.");
        }
    }

    private static bool IsPair(int flags) =>
        (RType)(flags & 0xFF) is RType.Pairlist or RType.Call or RType.Closure or RType.Promise or RType.Dots;

    private static T[] Repeat<T>(int count, Func<T> read)
    {
        // The list grows as elements arrive, or nested lists could each claim the rest of the file.
        List<T> items = [];
        while (items.Count < count)
        {
            items.Add(read());
        }

        return [.. items];
    }

    private RValue Read(int flags, int depth)
    {
        CheckDepth(++depth);
        var type = (RType)(flags & 0xFF);
        switch (type)
        {
            case RType.BaseEnvironment or RType.EmptyEnvironment or (>= RType.BaseNamespace and <= RType.Null):
                return RValue.Nothing;
            case RType.Reference:
                int number = flags >>> 8 == 0 ? file.Integer() : flags >>> 8;
                return references.ElementAtOrDefault(number - 1) ?? throw file.Damaged("a reference leads nowhere");
            case RType.Symbol:
                string? name = file.Text(file.Integer());
                references.Add(new RValue { Length = 1, Texts = _ => name });
                return references[^1];
            case RType.Persistent or RType.Package or RType.Namespace:
                file.Skip(4);
                Strings();
                return SkipReferenced(0, depth);
            case RType.Environment:
                file.Skip(4);
                return SkipReferenced(4, depth);
            case RType.Alternative:
                return RAlternatives.Expand(Read(depth), Read(depth), file) with { Attributes = Read(depth) };
            case var _ when IsPair(flags):
                return Pairs(flags, depth);
            default:
                RValue value = Content(type, flags, depth);
                return (flags & HasAttributes) == 0 ? value : value with { Attributes = Read(depth) };
        }
    }

    private RValue Content(RType type, int flags, int depth)
    {
        switch (type)
        {
            case RType.Logical or RType.Integer:
                int[] whole = file.Integers();
                double Whole(int i) => whole[i] == int.MinValue ? double.NaN : whole[i];
                return new RValue { Length = whole.Length, Numbers = Whole, IsLogical = type == RType.Logical };
            case RType.Real:
                double[] reals = file.Doubles();
                return new RValue { Length = reals.Length, Numbers = i => reals[i] };
            case RType.Strings:
                return Strings();
            case RType.List or RType.Expression:
                RValue[] items = Repeat(file.Count(4), () => Read(depth));
                return new RValue { Length = items.Length, Items = items };
            case RType.Complex or RType.Raw or RType.Special or RType.Builtin:
                int size = type == RType.Complex ? 16 : 1;
                file.Skip((long)file.Count(size) * size);
                return RValue.Nothing;
            case RType.Characters:
                file.Text(flags);
                return RValue.Nothing;
            case RType.Bytecode:
                new RBytecode(file, this).Skip(depth);
                return RValue.Nothing;
            case RType.ExternalPointer or RType.WeakReference:
                return SkipReferenced(type == RType.ExternalPointer ? 2 : 0, depth);
            default:
                return type == RType.S4 ? RValue.Nothing : throw file.Damaged($"no object has type {(int)type}");
        }
    }

    private RValue Strings()
    {
        string?[] texts = Repeat(file.Count(8), () => file.Text(file.Integer()));
        return new RValue { Length = texts.Length, Texts = i => texts[i] };
    }

    private RValue SkipReferenced(int parts, int depth)
    {
        references.Add(RValue.Nothing);
        Repeat(parts, () => Read(depth));
        return RValue.Nothing;
    }

    /// <summary>A chain of pairs is read in a loop, so that its length does not count as depth.</summary>
    private RValue Pairs(int flags, int depth)
    {
        bool isData = (RType)(flags & 0xFF) == RType.Pairlist;
        List<string?> tags = [];
        List<RValue> items = [];
        for (; IsPair(flags); flags = file.Integer())
        {
            Repeat((flags & HasAttributes) == 0 ? 0 : 1, () => Read(depth));
            tags.Add((flags & HasTag) == 0 ? null : Read(depth).Text(0));
            items.Add(Read(depth));
        }

        Read(flags, depth);
        return isData ? new RValue { Length = items.Count, Items = items, Tags = tags } : RValue.Nothing;
    }
}
