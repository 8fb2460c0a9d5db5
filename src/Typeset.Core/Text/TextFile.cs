using System.Text;

namespace Typeset.Core.Text;

/// <summary>
/// Reads a text file as editors save it: UTF-8 or UTF-16, with or without a byte order mark, with any line end.
/// </summary>
internal static class TextFile
{
    private const int SampleSize = 512;

    public static string Decode(byte[] bytes)
    {
        var text = DecodeExactly(bytes);
        RejectLoneSurrogates(text);
        if (text.Length > 0 && text[0] == '\uFEFF')
        {
            text = text.Substring(1);
        }

        // In the output of env -0 a line end is always part of a value.
        if (text is [.., '\0'])
        {
            return text;
        }

        var lineEnd = text.IndexOf('\n') >= 0 ? "\r\n" : "\r";
        return (EndsLinesWith(text, lineEnd) ? text.Replace(lineEnd, "\n") : text).TrimEnd('\r');
    }

    /// <summary>With its mark, its line ends, and any bytes that are not UTF-8.</summary>
    public static string DecodeExactly(byte[] bytes) =>
        Utf16ByteOrder(bytes) is { } bigEndian ? DecodeUtf16(bytes, bigEndian) : Utf8Text.Decode(bytes);

    /// <summary>The reverse, in the encoding of the bytes that the text came from.</summary>
    public static byte[] EncodeLike(byte[] original, string text) => Utf16ByteOrder(original) is { } bigEndian
        ? new UnicodeEncoding(bigEndian, byteOrderMark: false).GetBytes(text)
        : Utf8Text.Encode(text);

    /// <summary>The offset of the first character that no text file can hold, or -1.</summary>
    public static int FirstInvalid(string text)
    {
        for (var offset = Characters.FirstSurrogate(text);
            offset < text.Length;
            offset += Characters.SizeAt(text, offset))
        {
            if (char.IsSurrogate(text[offset]) && Characters.SizeAt(text, offset) == 1)
            {
                return offset;
            }
        }

        return -1;
    }

    /// <summary>True for big-endian, false for little-endian, and null when the bytes are not UTF-16.</summary>
    private static bool? Utf16ByteOrder(byte[] bytes)
    {
        if (bytes.Length < 2)
        {
            return null;
        }

        if ((bytes[0], bytes[1]) is (0xFF, 0xFE) or (0xFE, 0xFF))
        {
            return bytes[0] == 0xFE;
        }

        // Shell text is largely ASCII, which in UTF-16 has a zero in every other byte.
        var pairs = Math.Min(bytes.Length, SampleSize) / 2;
        int Zeros(int side) => Enumerable.Range(0, pairs).Count(pair => bytes[(2 * pair) + side] == 0);
        return bytes[0] == 0 && bytes[1] != 0 && Zeros(0) * 4 > pairs ? true
            : bytes[1] == 0 && bytes[0] != 0 && Zeros(1) * 4 > pairs ? false
            : null;
    }

    private static string DecodeUtf16(byte[] bytes, bool bigEndian)
    {
        var units = new char[(bytes.Length + 1) / 2];
        for (var index = 0; index < units.Length; index++)
        {
            var first = 2 * index;
            units[index] = first + 1 == bytes.Length ? Utf8Text.FromByte(0xFF)
                : bigEndian ? (char)((bytes[first] << 8) | bytes[first + 1])
                : (char)((bytes[first + 1] << 8) | bytes[first]);
        }

        return new string(units);
    }

    private static void RejectLoneSurrogates(string text)
    {
        if (FirstInvalid(text) is >= 0 and var offset)
        {
            throw new TypesetException(ErrorKind.InvalidEncoding,
                "the text is not valid UTF-8 or UTF-16; if the file uses a legacy code page, save it as UTF-8")
            {
                Line = 1 + text.Take(offset).Count(c => c == '\n'),
            };
        }
    }

    // If it stands only inside quotes it is part of a value: yash writes a CR that way.
    private static bool EndsLinesWith(string text, string lineEnd)
    {
        if (text.IndexOf(lineEnd, StringComparison.Ordinal) < 0)
        {
            return false;
        }

        var inComment = false;
        for (var offset = 0; offset is not QuoteScanner.Unfinished;)
        {
            if (offset == text.Length || string.CompareOrdinal(text, offset, lineEnd, 0, lineEnd.Length) == 0)
            {
                return offset < text.Length;
            }

            var c = text[offset];
            inComment = c != '\n' && (inComment || (c == '#' && (offset == 0 || char.IsWhiteSpace(text[offset - 1]))));
            var continuesLine = c == '\\' && offset + 1 < text.Length && text[offset + 1] == '\r';
            offset = inComment || continuesLine ? offset + 1 : QuoteScanner.Skip(text, offset);
        }

        return true;
    }
}
