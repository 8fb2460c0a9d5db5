using System.Text;

namespace Typeset.Core.Text;

/// <summary>
/// Converts shell text to and from bytes. A byte that is not valid UTF-8 is held as a lone surrogate, U+DC80 to U+DCFF.
/// </summary>
internal static class Utf8Text
{
    private const int HeldByteBase = 0xDC00;

    public static bool IsHeldByte(int codePoint) => codePoint is >= 0xDC80 and <= 0xDCFF;

    public static char FromByte(int value) =>
        (char)((value & 0x80) == 0 ? value & 0x7F : HeldByteBase + (value & 0xFF));

    public static string Decode(byte[] bytes) => Decode(bytes, 0, bytes.Length);

    public static string Decode(byte[] bytes, int start, int count)
    {
        var text = Encoding.UTF8.GetString(bytes, start, count);
        return text.IndexOf('\uFFFD') < 0 ? text : DecodeHoldingBytes(bytes, start, start + count);
    }

    public static byte[] Encode(string text)
    {
        if (!HasHeldBytes(text))
        {
            return Encoding.UTF8.GetBytes(text);
        }

        var bytes = new List<byte>(text.Length);
        for (var offset = 0; offset < text.Length; offset += Characters.SizeAt(text, offset))
        {
            var codePoint = Characters.CodePointAt(text, offset);
            if (codePoint < 0x80 || IsHeldByte(codePoint))
            {
                bytes.Add((byte)codePoint);
            }
            else
            {
                bytes.AddRange(Encoding.UTF8.GetBytes(Characters.FromCodePoint(codePoint)));
            }
        }

        return [.. bytes];
    }

    /// <summary>Rejoins held bytes that have come to form valid UTF-8.</summary>
    public static string Normalize(string text) => HasHeldBytes(text) ? Decode(Encode(text)) : text;

    /// <summary>Holds every non-ASCII byte by itself, so that each counts as one character.</summary>
    public static string ToBytes(string text) =>
        Characters.IsAscii(text) ? text : new string(Array.ConvertAll(Encode(text), value => FromByte(value)));

    public static bool HasHeldBytes(string text)
    {
        for (var offset = Characters.FirstSurrogate(text); offset < text.Length; offset++)
        {
            if (IsHeldByte(text[offset]) && (offset == 0 || !char.IsHighSurrogate(text[offset - 1])))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// How many of the first <paramref name="count"/> bytes come before a last sequence that more bytes could finish.
    /// </summary>
    public static int CompleteLength(byte[] bytes, int count)
    {
        for (var start = count - 1; start >= 0 && start >= count - 3; start--)
        {
            if (!IsContinuation(bytes[start]))
            {
                return start + AnnouncedLength(bytes[start]) > count ? start : count;
            }
        }

        return count;
    }

    private static string DecodeHoldingBytes(byte[] bytes, int start, int end)
    {
        var text = new StringBuilder(end - start);
        while (start < end)
        {
            var length = ValidLength(bytes, start, end);
            if (length > 1)
            {
                text.Append(Encoding.UTF8.GetString(bytes, start, length));
            }
            else
            {
                text.Append(FromByte(bytes[start]));
            }

            start += length;
        }

        return text.ToString();
    }

    private static int ValidLength(byte[] bytes, int start, int end)
    {
        var length = AnnouncedLength(bytes[start]);
        if (length == 1 || start + length > end)
        {
            return 1;
        }

        for (var index = 1; index < length; index++)
        {
            if (!IsContinuation(bytes[start + index]))
            {
                return 1;
            }
        }

        var isOverlongOrOutOfRange =
            (bytes[start], bytes[start + 1]) is (0xE0, < 0xA0) or (0xED, > 0x9F) or (0xF0, < 0x90) or (0xF4, > 0x8F);
        return isOverlongOrOutOfRange ? 1 : length;
    }

    public static int AnnouncedLength(byte lead) =>
        lead switch { < 0xC2 or > 0xF4 => 1, < 0xE0 => 2, < 0xF0 => 3, _ => 4 };

    public static bool IsContinuation(byte value) => (value & 0xC0) == 0x80;
}
