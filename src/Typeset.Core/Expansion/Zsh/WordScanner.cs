using Typeset.Core.Text;
using Typeset.Core.Text.Patterns;

namespace Typeset.Core.Expansion.Zsh;

/// <summary>Finds the end of one word for <see cref="ShellWords"/>.</summary>
internal sealed class WordScanner(string text, int start, bool atCommand)
{
    private readonly int start = start;
    private int parentheses;
    private int braces;
    private bool hasEquals;
    private int strayBrace = -1;

    public int End { get; private set; } = start;

    public bool IsAssignment { get; private set; }

    /// <summary>Whether the word is like <c>a=(</c>.</summary>
    public bool OpensArray { get; private set; }

    /// <summary>
    /// Whether an angle bracket starts a process substitution or a number range, rather than a redirection.
    /// </summary>
    public static bool StartsWordPart(string text, int offset) =>
        offset + 1 < text.Length
            && ((text[offset] is '<' or '>' && text[offset + 1] == '(')
                || (text[offset] == '<' && NumberRange.EndOf(text, offset) > 0));

    public string Read()
    {
        if (atCommand && text[End] == '{')
        {
            End++;
            return "{";
        }

        while (End < text.Length && !OpensArray && !IsAtBoundary())
        {
            Advance();
        }

        // A closing brace may follow the last word of a group without a blank.
        End -= strayBrace == End - 1 && strayBrace > start && !IsAssignment ? 1 : 0;
        var word = text.Substring(start, End - start);
        return word.IndexOf('\'') < 0 ? word.Replace("\\\n", "") : word;
    }

    private bool IsAtBoundary() => text[End] switch
    {
        ' ' or '\t' or '\n' or '|' or ')' => parentheses == 0,
        ';' or '&' => true,
        '<' or '>' => !StartsWordPart(text, End),
        '(' => End + 1 < text.Length && text[End + 1] == ')' && !(IsAssignment && IsJustAfterName()),
        _ => false,
    };

    private void Advance()
    {
        var c = text[End];
        var opensList = End + 1 < text.Length && text[End + 1] == '(';
        var next = c switch
        {
            '<' or '>' when opensList => QuoteScanner.SkipNested(text, End + 2, '(', ')', inDoubleQuotes: false),
            '=' when opensList && End == start =>
                QuoteScanner.SkipNested(text, End + 2, '(', ')', inDoubleQuotes: false),
            '<' => NumberRange.EndOf(text, End),
            _ => QuoteScanner.Skip(text, End),
        };
        if (c == '=' && atCommand && !hasEquals && IsName(End))
        {
            (IsAssignment, OpensArray) = (true, opensList);
            next += opensList ? 1 : 0;
        }

        hasEquals |= c == '=' && IsAssignment;
        strayBrace = c == '}' && braces == 0 && parentheses == 0 ? End : strayBrace;
        parentheses += c switch { '(' => 1, ')' => -1, _ => 0 };
        braces += c switch { '{' => 1, '}' when braces > 0 => -1, _ => 0 };
        End = next == QuoteScanner.Unfinished ? text.Length : next;
    }

    private bool IsJustAfterName() => text[End - 1] == '=';

    private bool IsName(int equals)
    {
        var end = equals > start && text[equals - 1] == '+' ? equals - 1 : equals;
        var offset = start;
        while (offset < end && Names.IsPart(text[offset]))
        {
            offset++;
        }

        return equals > start && (offset == end || (text[offset] == '[' && text[end - 1] == ']'));
    }
}
