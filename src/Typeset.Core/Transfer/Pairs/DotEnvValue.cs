using System.Text;
using System.Text.RegularExpressions;
using Typeset.Core.Text;

namespace Typeset.Core.Transfer.Pairs;

/// <summary>What the values of a .env file refer to.</summary>
/// <param name="TextOf">A parameter's value, or null if it is unset.</param>
/// <param name="IsOfText">Whether an earlier line has set the name.</param>
internal sealed record DotEnvContext(Func<string, string?> TextOf, Func<string, bool> IsOfText)
{
    /// <summary>
    /// Expands <c>~</c> or <c>~user</c>. If it is given, the two readings of the shell are kept: this one, and that
    /// a backslash before a letter is only a backslash.
    /// </summary>
    public Func<string, string>? ShellsHomeOf { get; init; }
}

/// <summary>
/// Reads the escapes and substitutions in one value as Docker Compose does, and notes where npm's dotenv or
/// python-dotenv would give something else.
/// </summary>
internal sealed class DotEnvValue
{
    public const string UnsetName = $"a $ in the value names no parameter that you set; {KeepAsText}";

    private const string KeepAsText = "single quotes keep it as text";
    private const string BareName = $"a $ in the value is expanded; ${{NAME}} confirms that, and {KeepAsText}";
    private const string OtherEscape = "the backslash is read as in Docker Compose, though not in every other tool";
    private const string ControlLetters = "abtnvfr";

    private static readonly Regex SecretName =
        new("PASS|PWD|SECRET|TOKEN", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private readonly Pair pair;
    private readonly DotEnvContext context;
    private readonly string text;
    private readonly int lastBrace;
    private readonly StringBuilder result = new();
    private int offset;
    private int afterReference;

    /// <summary>It is in a default or an alternative that does not apply.</summary>
    private bool isSkipping;

    /// <exception cref="TypesetException">With a message that repeats no part of the value.</exception>
    public DotEnvValue(Pair pair, DotEnvContext context)
    {
        (this.pair, this.context, text) = (pair, context, pair.Value!);
        lastBrace = text.LastIndexOf('}');
        ReadWord(depth: 0);
        Text = result.ToString();
    }

    public string Text { get; }

    public List<string> Doubts { get; } = [];

    public static bool MayBeSecret(string name) => SecretName.IsMatch(name);

    /// <summary>Reads to the end of the value or, within a substitution, to its closing brace.</summary>
    private void ReadWord(int depth)
    {
        Limits.Nesting.Check(depth);
        Limits.EnsureStack();
        for (int start = offset, braces = 0; offset < text.Length;)
        {
            char c = text[offset++];
            braces += c == '{' ? 1 : c == '}' ? -1 : 0;
            switch (c, pair.Quote)
            {
                case ('}', _) when depth > 0 && braces < 0:
                    return;
                case ('\\', '"' or '\'') when offset < text.Length:
                    ReadEscape(text[offset]);
                    break;
                case ('$', '"' or null):
                    ReadDollar(depth);
                    break;
                case ('$', '\''):
                    KeepDollar();
                    break;
                case ('~', null) when offset == start + 1 || text[offset - 2] == ':':
                    ReadTilde();
                    break;
                default:
                    Append(c);
                    break;
            }
        }

        if (depth > 0)
        {
            throw Unclosed();
        }
    }

    private static TypesetException Unclosed() =>
        new(ErrorKind.InvalidSubstitution, $"a ${{ is never closed; {KeepAsText}");

    private void ReadEscape(char next)
    {
        int control = pair.Quote == '"' ? ControlLetters.IndexOf(next) : -1;
        if (control >= 0 && context.ShellsHomeOf is not null)
        {
            Doubt("a backslash before a letter is kept, as in the shell; -Format DotEnv reads it as an escape");
            Append('\\');
        }
        else if (control >= 0)
        {
            Doubt(next is 'n' or 'r' ? null : OtherEscape);
            Append((char)('\a' + control));
            offset++;
        }
        else if (next == pair.Quote || (pair.Quote == '"' && next is '\\' or '$'))
        {
            Doubt(OtherEscape);
            Append(text[offset++]);
        }
        else
        {
            Doubt(next is '\\' or '\'' ? OtherEscape : null);
            Append('\\');
        }
    }

    private void ReadDollar(int depth)
    {
        int dollar = offset - 1;
        if (Take('$'))
        {
            Doubt($"$$ is read as one $, as in Docker Compose; {KeepAsText}");
            Append('$');
        }
        else if (Take('{'))
        {
            ReadBraces(depth);
        }
        else if (ReadName() is not "" and string name)
        {
            // Only Compose expands it, and in the middle of a word or in a password it may well be text.
            bool isInWord = dollar > afterReference && char.IsLetterOrDigit(text[dollar - 1]);
            bool mayBeText = isInWord || name == "_" || MayBeSecret(pair.Name!);
            string? value = context.TextOf(name);
            Doubt(value is null ? UnsetName : mayBeText ? BareName : null);
            Append(value);
            afterReference = offset;
        }
        else
        {
            Append('$');
        }
    }

    private void ReadBraces(int depth)
    {
        int brace = offset - 1;
        string name = brace < lastBrace ? ReadName() : throw Unclosed();
        bool emptyIsUnset = Take(':');
        char operation = offset < text.Length ? text[offset++] : '\0';
        if (name == "" || !(operation is '-' or '+' or '?' || (operation == '}' && !emptyIsUnset)))
        {
            Doubt("a ${...} that is no substitution of a .env file is kept as text");
            Append('$');
            offset = brace;
            return;
        }

        string? value = context.TextOf(name);
        bool isSet = value is not null && !(emptyIsUnset && value == "");
        if (operation == '?' && !isSet && !isSkipping)
        {
            throw new TypesetException(ErrorKind.ParameterNotFound, "the value needs a parameter that is not set");
        }

        Append(operation == '+' ? null : value);
        if (operation == '}')
        {
            Doubt(isSet ? null : UnsetName);
            return;
        }

        bool wasSkipping = isSkipping;
        isSkipping |= operation == '+' ? !isSet : isSet;
        ReadWord(depth + 1);
        isSkipping = wasSkipping;
    }

    private void KeepDollar()
    {
        int start = offset;
        if (Take('{') && context.IsOfText(ReadName()))
        {
            Doubt("a ${...} in single quotes is kept as text, though python-dotenv expands it");
        }

        offset = start;
        Append('$');
    }

    private void ReadTilde()
    {
        int start = offset - 1;
        while (offset < text.Length && (Names.IsPart(text[offset]) || text[offset] is '-' or '+' or '.'))
        {
            offset++;
        }

        string prefix = text.Substring(start, offset - start);
        bool isWhole = offset == text.Length || text[offset] is '/' or ':' or '}';
        string home = isWhole ? context.ShellsHomeOf?.Invoke(prefix) ?? prefix : prefix;
        Doubt(home == prefix ? null : "the ~ is expanded, as in the shell; -Format DotEnv keeps it");
        Append(home);
    }

    private string ReadName()
    {
        int start = offset;
        while (offset < text.Length && text[offset] < 0x80
            && (offset == start ? Names.IsStart(text[offset]) : Names.IsPart(text[offset])))
        {
            offset++;
        }

        return text.Substring(start, offset - start);
    }

    private bool Take(char expected)
    {
        bool isNext = offset < text.Length && text[offset] == expected;
        offset += isNext ? 1 : 0;
        return isNext;
    }

    private void Append(char c) => result.Append(c, isSkipping ? 0 : 1);

    private void Append(string? piece)
    {
        if (!isSkipping && piece is not null)
        {
            Limits.ValueLength.Check((long)result.Length + piece.Length);
            result.Append(piece);
        }
    }

    private void Doubt(string? doubt)
    {
        if (!isSkipping && doubt is not null && !Doubts.Contains(doubt))
        {
            Doubts.Add(doubt);
        }
    }
}
