using System.Globalization;

namespace Typeset.Core.Text.Patterns;

/// <summary>A bracket expression, such as <c>[^a-z[:digit:]]</c>.</summary>
internal sealed class CharacterSet(bool isNegated, bool ignoresCase)
{
    private readonly List<int> rangeBounds = [];
    private readonly List<string> classes = [];

    public static CharacterSet Range(int first, int last)
    {
        var set = new CharacterSet(isNegated: false, ignoresCase: false);
        set.rangeBounds.AddRange([first, last]);
        return set;
    }

    /// <summary>
    /// Reads the expression that opens at <paramref name="offset"/> and moves past it; null if nothing closes it.
    /// </summary>
    public static CharacterSet? TryParse(string source, ref int offset, PatternOptions options)
    {
        var isLenient = (options & PatternOptions.Lenient) != 0;
        var isNegated = offset + 1 < source.Length && source[offset + 1] is '!' or '^';
        var set = new CharacterSet(isNegated, (options & PatternOptions.IgnoreCase) != 0);
        var first = offset + (isNegated ? 2 : 1);
        for (var next = first; next < source.Length;)
        {
            // A bracket that comes first is a member, except that zsh reads "[]" as an empty set when no other could
            // close it.
            if (source[next] == ']' && (next > first || (!isLenient && source.IndexOf(']', next + 1) < 0)))
            {
                offset = next + 1;
                return set;
            }

            set.ReadMember(source, ref next, isLenient);
        }

        return null;
    }

    /// <summary>Reads one character of a pattern, with its backslash if it has one.</summary>
    public static int ReadCharacter(string source, ref int offset)
    {
        offset += source[offset] == '\\' && offset + 1 < source.Length ? 1 : 0;
        var codePoint = Characters.CodePointAt(source, offset);
        offset += Characters.SizeAt(source, offset);
        return codePoint;
    }

    public bool Contains(int codePoint) => isNegated != (IsInRange(codePoint)
        || (ignoresCase && (IsInRange(Characters.ToLower(codePoint)) || IsInRange(Characters.ToUpper(codePoint))))
        || classes.Exists(name => IsInClass(name, codePoint)));

    private static bool IsInClass(string name, int c) => name switch
    {
        "alnum" => Characters.IsAlphanumeric(c),
        "alpha" => Characters.IsAlphanumeric(c) && !Characters.IsDigit(c),
        "ascii" => c < 0x80,
        "blank" => c == '\t' || (IsSpace(c) && Characters.IsPrintable(c)),
        "cntrl" => c is < ' ' or (>= 0x7F and < 0xA0) or 0x2028 or 0x2029,
        "digit" => Characters.IsDigit(c),
        "graph" => Characters.IsPrintable(c) && !IsSpace(c),
        "lower" => Characters.CategoryOf(c) == UnicodeCategory.LowercaseLetter,
        "print" => Characters.IsPrintable(c),
        "punct" => IsInClass("graph", c) && !Characters.IsAlphanumeric(c),
        "space" => IsSpace(c),
        "upper" => Characters.CategoryOf(c) == UnicodeCategory.UppercaseLetter,
        "xdigit" => c < 0x80 && NumberText.DigitValue((char)c) < 16,
        "word" or "IDENT" => c == '_' || Characters.IsAlphanumeric(c),
        "IFS" => c is ' ' or '\t' or '\n' or '\0',
        "IFSSPACE" => c is ' ' or '\t' or '\n',
        "WORD" => Characters.IsAlphanumeric(c) || (c < 0x80 && "*?_-.[]~=/&;!#$%^(){}<>".IndexOf((char)c) >= 0),
        "INCOMPLETE" => Utf8Text.IsHeldByte(c) && (c & 0xFF) is >= 0xC2 and <= 0xFD,
        "INVALID" => Utf8Text.IsHeldByte(c) && !IsInClass("INCOMPLETE", c),
        _ => false,
    };

    // The C library does not count spaces that forbid a line break.
    private static bool IsSpace(int c) =>
        c <= 0xFFFF && char.IsWhiteSpace((char)c) && c is not (0x85 or 0xA0 or 0x2007 or 0x202F);

    private void ReadMember(string source, ref int offset, bool isLenient)
    {
        var close = source[offset] == '[' && offset + 2 < source.Length && source[offset + 1] == ':'
            ? source.IndexOf(':', offset + 2)
            : -1;
        if (close > 0 && close + 1 < source.Length && source[close + 1] == ']')
        {
            classes.Add(source.Substring(offset + 2, close - offset - 2));
            offset = close + 2;
            return;
        }

        var first = ReadElement(source, ref offset, isLenient);
        var last = first;
        if (offset + 1 < source.Length && source[offset] == '-' && source[offset + 1] != ']')
        {
            offset++;
            last = ReadElement(source, ref offset, isLenient);
        }

        rangeBounds.AddRange([first, last]);
    }

    // bash and yash also write a character as [.c.] or [=c=].
    private static int ReadElement(string source, ref int offset, bool isLenient)
    {
        if (isLenient && offset + 4 < source.Length && source[offset] == '[' && source[offset + 1] is '.' or '='
            && source[offset + 3] == source[offset + 1] && source[offset + 4] == ']')
        {
            offset += 5;
            return source[offset - 3];
        }

        return ReadCharacter(source, ref offset);
    }

    private bool IsInRange(int codePoint)
    {
        for (var index = 0; index < rangeBounds.Count; index += 2)
        {
            if (codePoint >= rangeBounds[index] && codePoint <= rangeBounds[index + 1])
            {
                return true;
            }
        }

        return false;
    }
}
