using System.Globalization;
using System.Text.RegularExpressions;
using Typeset.Core.Text;

namespace Typeset.Core.Transfer.Pairs;

/// <summary>
/// Cuts a .env file into pairs. <see cref="DotEnvValue"/> then reads what is in each value. A bad line is a pair
/// with a fault, and the lines after it are still given, so that a text can be tried as a .env file.
/// </summary>
internal sealed class DotEnvParser
{
    private const string Export = "export";
    private const string UseQuotes = "put the value in quotes";

    private static readonly char[] LineEnds = ['\n', '\r'];
    private static readonly Regex StartOfPair = new(@"^[ \t]*(?:export[ \t]+)?[\w.-]+[ \t]*=[ \t]*$");

    // The settings of .NET, as in Logging:LogLevel:Default=Debug.
    private static readonly Regex NestedName = new(@"\G(?::[\w.-]+)+(?==)");

    private readonly string text;

    /// <summary>The end of the line that is being read.</summary>
    private int end;

    private DotEnvParser(string text) => this.text = text;

    public static IEnumerable<Pair> Parse(string text) => new DotEnvParser(text).Pairs();

    public static bool IsName(string text) =>
        text is not ['[', ..] && text.Split(':').All(part => part != "" && part.All(IsNamePart));

    private static bool IsNamePart(char c) => Names.IsPart(c) || c is '.' or '-' or '[' or ']';

    // Files that were joined with cat have a byte order mark at the start of a line.
    private static bool IsBlank(char c) => c == '\uFEFF' || char.IsWhiteSpace(c);

    private static bool IsUnseen(char c) =>
        !IsBlank(c) && char.GetUnicodeCategory(c) is UnicodeCategory.Control or UnicodeCategory.Format;

    private static Pair Misfit(int line, string written, string? previous)
    {
        int sign = written.IndexOf('=');
        string head = (sign < 0 ? written.Split(' ', '\t')[0] : written.Substring(0, sign)).TrimEnd();
        string orElse = previous is null ? "" : $"; if it goes on with the value of {previous}, {UseQuotes}";
        Fault fault = head.Any(IsUnseen)
            ? new(ErrorKind.InvalidSyntax, "the line has a colour code or another character that does not show")
            : new(ErrorKind.NotData, sign switch
            {
                < 0 when written == "" => $"the line looks like the end of a value in Base64{orElse}",
                < 0 => $"the line has no = sign; write NAME=value, or start a comment with #{orElse}",
                0 => $"there is no name before the = sign{orElse}",
                _ => $"not a valid name; a name has only letters, digits, _, - and dots{orElse}",
            });

        // A stray line may be the rest of a secret, so only what is spelled as a name is shown.
        bool isMeantAsName = head.Length < written.Length && Regex.IsMatch(head, @"^[A-Z][A-Z0-9_ :@$!-]{0,63}$");
        return new(line, isMeantAsName ? head : null) { Written = written, Fault = fault };
    }

    private IEnumerable<Pair> Pairs()
    {
        (string? previous, bool followsStray) = (null, false);
        for (int start = 0, line = 1; start < text.Length;)
        {
            end = EndOfLine(start);
            int first = SkipBlanks(start);
            if (first < end && text[first] != '#')
            {
                string written = Between(first, end);
                Pair pair = Pair.EndsBase64(written.TrimEnd(), followsStray)
                    ? Misfit(line, "", previous)
                    : ReadPair(line, first) ?? Misfit(line, written, previous);
                followsStray = pair.Value is null;
                previous = followsStray ? previous : pair.Quote is null ? pair.Name : null;
                yield return pair;
            }

            int next = end + (At(end) == '\r' && At(end + 1) == '\n' ? 2 : 1);
            line += 1 + Enumerable.Range(start, end - start).Count(offset => text[offset] == '\n');
            start = next;
        }
    }

    private Pair? ReadPair(int line, int first)
    {
        int afterWord = SkipName(first);
        bool isExported = Between(first, afterWord) == Export && IsNamePart(At(SkipBlanks(afterWord)));
        int start = isExported ? SkipBlanks(afterWord) : first;
        int afterName = SkipName(start);
        string name = Between(start, afterName) + (At(afterName) == ':' ? NestedName.Match(text, afterName).Value : "");
        int sign = SkipBlanks(start + name.Length);
        Pair? pair = new(line, name) { IsExported = isExported, Span = (start + name.Length, start + name.Length) };
        pair = At(sign) switch
        {
            _ when !IsName(name) => null,
            ':' when sign + 1 < end && !IsBlank(text[sign + 1]) => ReadValue(pair, sign + 1) with
            {
                Doubt = "the name ends at the colon, as in Docker Compose, though not in other tools",
            },
            '=' or ':' => ReadValue(pair, sign + 1),
            _ => IsOnlyComment(sign) && Names.IsIdentifier(name) ? pair : null,
        };
        return pair is null ? null : pair with { Written = Between(start, end) };
    }

    private Pair ReadValue(Pair pair, int afterSign)
    {
        int start = SkipBlanks(afterSign);
        return At(start) switch
        {
            '\'' or '"' => ReadQuoted(pair, start),
            '`' when text.IndexOf('`', start + 1) is > 0 and int close && EndsValue(close) => Close(pair, start, close),
            '`' when LastQuoteOfLine(start) is > 0 and int last => CloseAtLastQuote(pair, start, last),
            _ => ReadUnquoted(pair, afterSign),
        };
    }

    private Pair ReadUnquoted(Pair pair, int start)
    {
        int comment = start;
        while (comment < end && !(text[comment] == '#' && IsBlank(text[comment - 1])))
        {
            comment++;
        }

        string value = Between(start, comment).Trim();
        int first = value == "" ? start : text.IndexOf(value, start, StringComparison.Ordinal);
        bool isOnlyComment = value == "" && comment < end;
        return pair with
        {
            Value = value,
            Span = (first, first + value.Length),
            Doubt = isOnlyComment ? "the value is empty, though some tools take the comment for it; write \"\""
                : value.IndexOf('#') >= 0 ? $"the # is part of the value, though npm's dotenv stops at it; {UseQuotes}"
                : null,
        };
    }

    private Pair ReadQuoted(Pair pair, int open)
    {
        int close = open + 1;
        while (close < text.Length && text[close] != text[open])
        {
            close += text[close] == '\\' ? 2 : 1;
        }

        bool isClosed = close < text.Length && EndsValue(close);

        // A folder such as 'C:\temp\' is whole on its line, as is JSON that was put in quotes without escapes.
        bool mayEndOnItsLine = !isClosed || (close > end && text[open] == '\'');
        if (mayEndOnItsLine && LastQuoteOfLine(open) is > 0 and int last)
        {
            return CloseAtLastQuote(pair, open, last);
        }

        if (isClosed)
        {
            return Close(pair, open, close);
        }

        bool isOpen = close >= text.Length || (close > end && OpensAnotherValue(close));
        string cause = close > end ? "its quote is closed on a later line, where more text follows"
            : "text follows the closing quote; put the whole value in quotes, or start a comment with #";
        end = isOpen ? end : EndOfLine(close);
        return pair with { Value = "", Fault = isOpen ? Fault.OpenQuote : new(ErrorKind.InvalidSyntax, cause) };
    }

    private Pair Close(Pair pair, int open, int close)
    {
        end = EndOfLine(close);
        string value = Between(open + 1, close);
        string? doubt = value.IndexOf('\r') >= 0 ? "the value has a carriage return, which some tools drop" : null;
        return pair with { Value = value, Quote = text[open], Span = (open, close + 1), Doubt = doubt };
    }

    private Pair CloseAtLastQuote(Pair pair, int open, int last) => Close(pair, open, last) with
    {
        Doubt = "the value ends at the line's last quote, as in npm's dotenv, though not in Docker Compose",
    };

    /// <summary>The first quote of the same kind on this line that only a comment follows, or -1.</summary>
    private int LastQuoteOfLine(int open)
    {
        for (int offset = open + 1; offset < end; offset++)
        {
            if (text[offset] == text[open] && EndsValue(offset) && At(offset + 1) != '#')
            {
                return offset;
            }
        }

        return -1;
    }

    private bool OpensAnotherValue(int quote) =>
        StartOfPair.IsMatch(Between(text.LastIndexOfAny(LineEnds, quote) + 1, quote));

    private bool EndsValue(int quote) => IsOnlyComment(SkipBlanks(quote + 1));

    private bool IsOnlyComment(int offset) => At(offset) is '#' or '\n' or '\r';

    private int SkipBlanks(int offset)
    {
        while (At(offset) is not ('\n' or '\r') && IsBlank(text[offset]))
        {
            offset++;
        }

        return offset;
    }

    private int SkipName(int offset)
    {
        while (IsNamePart(At(offset)))
        {
            offset++;
        }

        return offset;
    }

    private int EndOfLine(int offset) => text.IndexOfAny(LineEnds, offset) is >= 0 and int found ? found : text.Length;

    /// <summary>The text ends as if with a newline.</summary>
    private char At(int offset) => offset < text.Length ? text[offset] : '\n';

    private string Between(int start, int stop) => text.Substring(start, stop - start);
}
