namespace Fspda.IO;

/// <summary>The short forms (ALTREP) in which R saves some vectors. A sequence takes no memory.</summary>
internal static class RAlternatives
{
    public static RValue Expand(RValue kind, RValue state, RStream file)
    {
        RValue inner = state.Element(0);
        return kind.Element(0).Text(0) switch
        {
            "compact_intseq" or "compact_realseq" => Sequence(state.Number(0), state.Number(1), state.Number(2), file),
            "deferred_string" when inner.Numbers is not null => new() { Length = inner.Length, Texts = inner.Text },
            string name when name.StartsWith("arrow::", StringComparison.Ordinal) => state,
            ['w', 'r', 'a', 'p', '_', ..] => inner,
            _ => RValue.Nothing,
        };
    }

    private static RValue Sequence(double length, double first, double step, RStream file) =>
        length >= 0 && double.IsFinite(first) && Math.Abs(step) == 1
            ? new() { Length = (int)Math.Min(length, int.MaxValue), Numbers = i => first + (i * step) }
            : throw file.Damaged("a sequence has no length, start or step");
}
