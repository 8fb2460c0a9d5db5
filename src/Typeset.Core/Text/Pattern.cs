using System.Text;
using Typeset.Core.Text.Patterns;

namespace Typeset.Core.Text;

/// <summary>
/// A shell pattern, in whose source a backslash makes the next character literal. Offsets are UTF-16.
/// A pattern learns as it matches, so it belongs to one thread.
/// </summary>
internal abstract class Pattern
{
    /// <summary>Whether (#m) is in force.</summary>
    public virtual bool CapturesWhole => false;

    /// <summary>The number of groups that (#b) makes capture.</summary>
    public virtual int GroupCount => 0;

    /// <param name="checkpoint">Called now and then during a costly match, which it may end by throwing.</param>
    public static Pattern Compile(string source, PatternOptions options, Action? checkpoint = null) =>
        StarPattern.TryCreate(source, options) ?? (Pattern)new GeneralPattern(source, options, checkpoint);

    /// <summary>Makes text literal under any options, inside brackets too.</summary>
    public static string Escape(string literal) => Backslashes.Before("\\*?[]()|<>^~#!@+-", literal);

    public static string Unescape(string source)
    {
        if (source.IndexOf('\\') < 0)
        {
            return source;
        }

        var literal = new StringBuilder(source.Length);
        for (var offset = 0; offset < source.Length; offset++)
        {
            literal.Append(source[source[offset] == '\\' && offset + 1 < source.Length ? ++offset : offset]);
        }

        return literal.ToString();
    }

    /// <summary>Whether a word calls for file name generation.</summary>
    public static bool HasWildcards(string source, PatternOptions options)
    {
        var hasGroups = (options & PatternOptions.Groups) != 0;
        for (var offset = 0; offset < source.Length; offset += source[offset] == '\\' ? 2 : 1)
        {
            var isWild = source[offset] switch
            {
                '*' or '?' => true,
                '[' => (options & PatternOptions.Lenient) == 0 ? source.Length > 1 : source.IndexOf(']', offset) > 0,
                '(' => hasGroups
                    || ((options & PatternOptions.Ksh) != 0 && offset > 0 && source[offset - 1] is '@' or '+' or '!'),
                '|' => hasGroups,
                '<' => hasGroups && NumberRange.EndOf(source, offset) > 0,
                '#' or '^' => (options & PatternOptions.Extended) != 0,
                _ => false,
            };
            if (isWild)
            {
                return true;
            }
        }

        return false;
    }

    public abstract bool IsMatch(string text);

    /// <summary>The end of a match that starts at <paramref name="start"/>, or -1.</summary>
    public abstract int MatchFrom(string text, int start, bool longest);

    /// <summary>The start of a match that ends at <paramref name="end"/>, or -1.</summary>
    public abstract int MatchUpTo(string text, int end, bool longest);

    /// <summary>Where each group lies within a known match; (-1, -1) for a group that took no part.</summary>
    public virtual (int Start, int End)[] Groups(string text, int start, int end) => [];
}
