using System.Globalization;
using System.Text;

namespace Typeset.Core.Text;

/// <summary>Treats text as a sequence of code points, as a shell does under C.UTF-8.</summary>
internal static class Characters
{
    // From this length on, the runtime's vectorised byte count beats a loop.
    private const int LongText = 32;

    public static IComparer<string> Order => CodePointOrder.Instance;

    public static bool IsDigit(int c) => c is >= '0' and <= '9';

    public static bool IsAscii(string text)
    {
        if (text.Length >= LongText)
        {
            return Encoding.UTF8.GetByteCount(text) == text.Length;
        }

        var bits = 0;
        foreach (var c in text)
        {
            bits |= c;
        }

        return bits < 0x80;
    }

    /// <summary>The offset of the first surrogate, or the length when there is none.</summary>
    public static int FirstSurrogate(string text)
    {
        if (text.Length >= LongText && IsAscii(text))
        {
            return text.Length;
        }

        var offset = 0;
        while (offset < text.Length && !char.IsSurrogate(text[offset]))
        {
            offset++;
        }

        return offset;
    }

    public static int Count(string text)
    {
        var count = FirstSurrogate(text);
        for (var offset = count; offset < text.Length; offset += SizeAt(text, offset))
        {
            count++;
        }

        return count;
    }

    /// <summary>The UTF-16 offset of a character, clamped to the text.</summary>
    public static int Offset(string text, int characterIndex) => Advance(text, 0, characterIndex);

    /// <summary>Up to <paramref name="count"/> characters from <paramref name="start"/>, clamped to the text.</summary>
    public static string Slice(string text, int start, int count)
    {
        var from = Advance(text, 0, start);
        return text.Substring(from, Advance(text, from, count) - from);
    }

    public static int SizeAt(string text, int offset) =>
        char.IsHighSurrogate(text[offset]) && offset + 1 < text.Length && char.IsLowSurrogate(text[offset + 1]) ? 2 : 1;

    public static int SizeBefore(string text, int offset) => offset >= 2 ? SizeAt(text, offset - 2) : 1;

    public static int CodePointAt(string text, int offset) =>
        SizeAt(text, offset) == 2 ? char.ConvertToUtf32(text[offset], text[offset + 1]) : text[offset];

    /// <summary>
    /// The text of a code point. One beyond Unicode becomes held bytes in UTF-8's original form, as glibc writes it.
    /// </summary>
    public static string FromCodePoint(int codePoint) => codePoint switch
    {
        < 0 => throw new TypesetException(ErrorKind.InvalidArgument, "character not in range"),
        <= 0xFFFF => ((char)codePoint).ToString(),
        <= 0x10FFFF => char.ConvertFromUtf32(codePoint),
        _ => ToHeldBytes(codePoint),
    };

    /// <summary>The UTF-8 form of a code point of three bytes or more that Unicode does not allow.</summary>
    public static string ToHeldBytes(int codePoint)
    {
        var bytes = new char[codePoint switch { < 0x10000 => 3, < 0x200000 => 4, < 0x4000000 => 5, _ => 6 }];
        for (var index = bytes.Length - 1; index > 0; index--, codePoint >>= 6)
        {
            bytes[index] = Utf8Text.FromByte(0x80 | (codePoint & 0x3F));
        }

        bytes[0] = Utf8Text.FromByte((0xFF00 >> bytes.Length) | codePoint);
        return new string(bytes);
    }

    // The invariant culture leaves alone a few letters that the C library converts.
    public static string ToUpper(string text) =>
        IsAscii(text)
            ? text.ToUpperInvariant()
            : text.ToUpperInvariant().Replace('\u0131', 'I').Replace('\u017F', 'S').Replace('\u00B5', '\u039C');

    public static string ToLower(string text) =>
        IsAscii(text) ? text.ToLowerInvariant() : text.ToLowerInvariant().Replace('\u0130', 'i');

    public static int ToUpper(int codePoint) => codePoint switch
    {
        >= 'a' and <= 'z' => codePoint - ('a' - 'A'),
        < 0x80 => codePoint,
        _ => CodePointAt(ToUpper(FromCodePoint(codePoint)), 0),
    };

    public static int ToLower(int codePoint) => codePoint switch
    {
        >= 'A' and <= 'Z' => codePoint + ('a' - 'A'),
        < 0x80 => codePoint,
        _ => CodePointAt(ToLower(FromCodePoint(codePoint)), 0),
    };

    /// <summary>zsh's (C): each run of letters and digits starts in upper case and goes on in lower case.</summary>
    public static string Capitalize(string text)
    {
        var result = new StringBuilder(text.Length);
        var startsWord = true;
        for (var offset = 0; offset < text.Length; offset += SizeAt(text, offset))
        {
            var codePoint = CodePointAt(text, offset);
            var isInWord = IsAlphanumeric(codePoint);
            result.Append(FromCodePoint(!isInWord ? codePoint : startsWord ? ToUpper(codePoint) : ToLower(codePoint)));
            startsWord = !isInWord;
        }

        return result.ToString();
    }

    public static int DisplayWidth(string text)
    {
        var width = 0;
        for (var offset = 0; offset < text.Length; offset += SizeAt(text, offset))
        {
            width += CharacterWidth.Of(CodePointAt(text, offset));
        }

        return width;
    }

    public static UnicodeCategory CategoryOf(int codePoint) => codePoint <= 0xFFFF
        ? CharUnicodeInfo.GetUnicodeCategory((char)codePoint)
        : CharUnicodeInfo.GetUnicodeCategory(char.ConvertFromUtf32(codePoint), 0);

    public static bool IsAlphanumeric(int codePoint) => codePoint < 0x80
        ? codePoint is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or (>= '0' and <= '9')
        : CategoryOf(codePoint) is <= UnicodeCategory.OtherLetter or UnicodeCategory.SpacingCombiningMark
            or UnicodeCategory.DecimalDigitNumber or UnicodeCategory.LetterNumber;

    public static bool IsPrintable(int codePoint) => codePoint < 0xA0
        ? codePoint is >= ' ' and < 0x7F
        : CategoryOf(codePoint) is not (UnicodeCategory.Surrogate or UnicodeCategory.OtherNotAssigned
            or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator);

    public static bool IsPrintable(string text)
    {
        for (var offset = 0; offset < text.Length; offset++)
        {
            if (text[offset] is < ' ' or >= '\x7F')
            {
                if (!IsPrintable(CodePointAt(text, offset)))
                {
                    return false;
                }

                offset += SizeAt(text, offset) - 1;
            }
        }

        return true;
    }

    private static int Advance(string text, int offset, int count)
    {
        var remaining = text.Length - offset;
        if (count >= remaining)
        {
            return text.Length;
        }

        if (count > LongText && count > text.Length / LongText && IsAscii(text))
        {
            return offset + count;
        }

        for (; count > 0 && offset < text.Length; count--)
        {
            offset += SizeAt(text, offset);
        }

        return offset;
    }
}
