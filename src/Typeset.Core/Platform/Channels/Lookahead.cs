using Typeset.Core.Text;

namespace Typeset.Core.Platform.Channels;

/// <summary>
/// Lets builtins read a line without taking the next one from a program. It peeks at a block where the file allows,
/// and takes only what was used before anyone else reads. Other files are read a byte at a time, as in the shells.
/// </summary>
internal sealed class Lookahead(OpenFile file)
{
    private const int BlockSize = 4096;
    private const int RefillsInOneTurn = 64;

    private readonly byte[] block = new byte[BlockSize];
    private int used;
    private int count;
    private bool isPeeked;

    /// <summary>Brings the file to where the builtins have read.</summary>
    public void Settle()
    {
        lock (block)
        {
            if (isPeeked && used > 0)
            {
                file.Skip(used);
            }

            (used, count) = (0, 0);
        }
    }

    /// <summary>
    /// Moves bytes to the extent until it is whole or the file ends. False if the file must be waited for, and now and
    /// then in any case, so that input which is always ready can be stopped.
    /// </summary>
    public bool TryFill(Extent extent)
    {
        lock (block)
        {
            for (int refills = 0; !extent.IsWhole; refills++)
            {
                if (refills > RefillsInOneTurn && used == count)
                {
                    return false;
                }

                if (used == count && Refill() is <= 0 and int result)
                {
                    return extent.HasEnded = result == 0;
                }

                used += extent.Take(block, used, count);
            }

            return true;
        }
    }

    private int Refill()
    {
        Settle();
        int? peeked = file.TryPeek(block);
        int result = peeked ?? file.TryRead(block, 1);
        (isPeeked, count) = (peeked is not null, Math.Max(result, 0));
        return result;
    }
}

/// <summary>The bytes up to and with a delimiter, or of a number of characters if those come first.</summary>
internal sealed class Extent(int delimiter, int characters)
{
    private byte[] bytes = [];
    private int length;
    private int left = characters;
    private int unfinished;

    public bool HasEnded { get; set; }

    public bool IsWhole { get; private set; }

    public string Text => Utf8Text.Decode(bytes, 0, length);

    /// <returns>How many it took.</returns>
    public int Take(byte[] block, int start, int end)
    {
        int next = start;
        while (next < end && !IsWhole)
        {
            byte value = block[next++];
            bool continues = unfinished > 0 && Utf8Text.IsContinuation(value);
            unfinished = continues ? unfinished - 1 : Utf8Text.AnnouncedLength(value) - 1;
            left -= continues ? 0 : 1;
            IsWhole = (value == delimiter || left <= 0) && unfinished == 0;
        }

        int taken = next - start;
        Limits.ValueLength.Check((long)length + taken);
        if (length + taken > bytes.Length)
        {
            Array.Resize(ref bytes, Math.Max(length + taken, 2 * length));
        }

        Buffer.BlockCopy(block, start, bytes, length, taken);
        length += taken;
        return taken;
    }
}
