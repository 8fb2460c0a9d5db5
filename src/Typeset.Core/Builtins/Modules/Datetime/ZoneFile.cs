using System.Text;

namespace Typeset.Core.Builtins.Modules.Datetime;

/// <summary>
/// A zone in the TZif format of RFC 8536, version 2 or later: a list of changes, and a rule for later times.
/// </summary>
internal sealed class ZoneFile : Zone
{
    private const int HeaderSize = 44;
    private const int TypeSize = 6;
    private const int TimeSize = 8;
    private const int OldTimeSize = 4;

    private readonly byte[] bytes;
    private readonly Block block;

    private ZoneFile(byte[] bytes, Block block) => (this.bytes, this.block) = (bytes, block);

    /// <summary>Null if the bytes are not such a file.</summary>
    public static ZoneFile? Parse(byte[] bytes)
    {
        if (BlockAt(bytes, 0, OldTimeSize) is not { } old || BlockAt(bytes, old.End, TimeSize) is not { } block)
        {
            return null;
        }

        bool typesExist = Enumerable.Range(block.TypeIndexes, block.Changes).All(at => bytes[at] < block.TypeCount);
        return block.TypeCount > 0 && typesExist ? new(bytes, block) : null;
    }

    public override ZoneOffset At(long seconds)
    {
        int passed = Enumerable.Range(0, block.Changes)
            .Count(change => Number(bytes, block.Times + (change * TimeSize), TimeSize) <= seconds);
        if (passed == block.Changes && TextAt(block.End + 1, end: '\n') is not "" and string rule)
        {
            return ZoneRule.Parse(rule).At(seconds);
        }

        int type = block.Types + (TypeSize * (passed == 0 ? 0 : bytes[block.TypeIndexes + passed - 1]));
        return new((int)Number(bytes, type, sizeof(int)), TextAt(block.Names + bytes[type + TypeSize - 1], end: '\0'));
    }

    private static Block? BlockAt(byte[] bytes, int start, int timeSize)
    {
        if (start + HeaderSize > bytes.Length || Encoding.ASCII.GetString(bytes, start, 4) != "TZif")
        {
            return null;
        }

        long[] counts =
        [
            .. Enumerable.Range(0, 6).Select(i => Number(bytes, start + 20 + (i * sizeof(int)), sizeof(int))),
        ];
        (long flags, long leaps, long changes, long types, long letters) =
            (counts[0] + counts[1], counts[2], counts[3], counts[4], counts[5]);
        long end = start + HeaderSize + (changes * (timeSize + 1)) + (types * TypeSize) + letters
            + (leaps * (timeSize + sizeof(int))) + flags;
        return end <= bytes.Length ? new(start + HeaderSize, (int)changes, (int)types, (int)end) : null;
    }

    private static long Number(byte[] bytes, int start, int size) =>
        Enumerable.Range(start, size).Aggregate(0L, (number, at) => (number << 8) | bytes[at]);

    private string TextAt(int start, char end) =>
        string.Concat(bytes.Skip(start).Select(code => (char)code).TakeWhile(letter => letter != end));

    /// <summary>Where the parts of a block of data start.</summary>
    private sealed record Block(int Times, int Changes, int TypeCount, int End)
    {
        public int TypeIndexes => Times + (Changes * TimeSize);

        public int Types => TypeIndexes + Changes;

        public int Names => Types + (TypeCount * TypeSize);
    }
}
