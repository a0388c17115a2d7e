namespace Fspda.IO;

/// <summary>Steps over a compiled function, which has a layout of its own and no stated length.</summary>
internal sealed class RBytecode(RStream file, RParser parser)
{
    public void Skip(int depth)
    {
        // The count of shared calls.
        file.Skip(4);
        SkipBody(depth);
    }

    private void SkipBody(int depth)
    {
        parser.Read(depth);
        for (int constants = file.Count(8); constants > 0; constants--)
        {
            var type = (RType)file.Integer();
            if (type == RType.Bytecode)
            {
                SkipBody(depth + 1);
            }
            else
            {
                SkipCall(type, depth + 1);
            }
        }
    }

    private void SkipCall(RType type, int depth)
    {
        parser.CheckDepth(depth);
        for (; type != RType.SharedCodeReference; type = (RType)file.Integer())
        {
            if (type == RType.SharedCode)
            {
                file.Skip(4);
                type = (RType)file.Integer();
            }

            // This is the attributes, the tag of a pair without any, or a constant that is no pair.
            parser.Read(depth);
            if (type is RType.CallWithAttributes or RType.PairlistWithAttributes)
            {
                parser.Read(depth);
            }
            else if (type is not (RType.Call or RType.Pairlist))
            {
                return;
            }

            SkipCall((RType)file.Integer(), depth + 1);
        }

        file.Skip(4);
    }
}
