using System.Text;

namespace Typeset.Core.Text;

/// <summary>Reads a text file as editors save it: UTF-8 or UTF-16, with or without a byte order mark, with either line end.</summary>
internal static class TextFile
{
    private const int SampleSize = 512;

    public static string Decode(byte[] bytes)
    {
        var text = Utf16ByteOrder(bytes) is { } bigEndian ? DecodeUtf16(bytes, bigEndian) : Utf8Text.Decode(bytes);
        RejectLoneSurrogates(text);
        if (text.Length > 0 && text[0] == '\uFEFF')
        {
            text = text.Substring(1);
        }

        return HasOnlyWindowsLineEnds(text) ? text.Replace("\r\n", "\n") : DropReturnsOutsideQuotes(text);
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
        for (var offset = Characters.FirstSurrogate(text); offset < text.Length; offset += Characters.SizeAt(text, offset))
        {
            if (char.IsSurrogate(text[offset]) && Characters.SizeAt(text, offset) == 1)
            {
                throw new TypesetException(ErrorKind.InvalidEncoding, "the text is not valid UTF-8 or UTF-16; if the file uses a legacy code page, save it as UTF-8")
                {
                    Line = 1 + text.Take(offset).Count(c => c == '\n'),
                };
            }
        }
    }

    private static bool HasOnlyWindowsLineEnds(string text)
    {
        for (var end = text.IndexOf('\n'); end >= 0; end = text.IndexOf('\n', end + 1))
        {
            if (end == 0 || text[end - 1] != '\r')
            {
                return false;
            }
        }

        return true;
    }

    // Where line ends are mixed, a CR inside quotes is part of a value: yash writes it that way.
    private static string DropReturnsOutsideQuotes(string text)
    {
        if (text.IndexOf('\r') < 0)
        {
            return text;
        }

        var result = new StringBuilder(text.Length);
        var inComment = false;
        for (var offset = 0; offset < text.Length;)
        {
            var c = text[offset];
            inComment = c != '\n' && (inComment || (c == '#' && (offset == 0 || char.IsWhiteSpace(text[offset - 1]))));
            var next = offset + 1 < text.Length ? text[offset + 1] : '\0';
            var end = inComment || (c, next) is ('\\', '\r') ? offset + 1 : QuoteScanner.Skip(text, offset);
            if (end == QuoteScanner.Unfinished)
            {
                return result.Append(text.Substring(offset).Replace("\r\n", "\n")).ToString();
            }

            if ((c, next) is not ('\r', '\n'))
            {
                result.Append(text, offset, end - offset);
            }

            offset = end;
        }

        return result.ToString();
    }
}
