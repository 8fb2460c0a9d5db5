using System.Text;

namespace Typeset.Core.Platform;

/// <summary>Text that is read a block at a time, and to which a reader can return what it did not use.</summary>
internal abstract class Input : Channel
{
    private string block = "";
    private int offset;

    /// <summary>The next UTF-16 unit, or -1 at the end.</summary>
    public int Read() => Fill() ? block[offset++] : -1;

    /// <summary>As much as is at hand; empty only at the end.</summary>
    public string ReadSome()
    {
        var text = Fill() ? block.Substring(offset) : "";
        offset = block.Length;
        return text;
    }

    public string ReadToEnd()
    {
        var text = new StringBuilder();
        for (var part = ReadSome(); part.Length > 0; part = ReadSome())
        {
            Limits.ValueLength.Check((long)text.Length + part.Length);
            text.Append(part);
        }

        return text.ToString();
    }

    /// <summary>Makes <paramref name="text"/> the next to be read.</summary>
    public void Unread(string text) => (block, offset) = (text + block.Substring(offset), 0);

    /// <summary>More text from the source; empty at its end.</summary>
    protected abstract string NextBlock();

    private bool Fill()
    {
        if (offset == block.Length)
        {
            (block, offset) = (NextBlock(), 0);
        }

        return offset < block.Length;
    }
}

internal sealed class TextInput(string text) : Input
{
    private const int BlockSize = 16 * 1024;
    private int start;

    protected override string NextBlock()
    {
        var length = Math.Min(BlockSize, text.Length - start);
        if (length > 0)
        {
            length += Text.Characters.SizeAt(text, start + length - 1) - 1;
        }

        start += length;
        return text.Substring(start - length, length);
    }
}
