using Typeset.Core.Expansion.Prompts;
using Typeset.Core.Options;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion.Zsh;

/// <summary>The flags that change each word: its case, its escapes, its quoting and how it shows.</summary>
internal static class TextFlags
{
    private const int HighestAscii = 0x7F;
    private const int HighestCodePoint = 0x10FFFF;

    public static Expanded Apply(Expanded value, FlagSet flags)
    {
        Expander expander = flags.Expander;
        Func<string, string>?[] changes =
        [
            CaseChange(flags) is { } changeCase ? expander.Lengths.ByUnits(changeCase) : null,
            flags.Has('g') ? text => Escapes.DecodeWithFlags(text, flags.Argument('g')!) : null,
            Prompting(flags),
            Quoting(flags),
            flags.Has('D') ? text => Abbreviate(expander, text) : null,
            flags.Has('V') ? ZshQuoting.Visible : null,
        ];
        foreach (Func<string, string> change in changes.OfType<Func<string, string>>())
        {
            value = value.Map(expander, text => Checked(change(text)));
        }

        value.IsPattern &= !flags.HasAny("qb");
        return value;
    }

    public static string CharacterOf(Expander expander, string expression, bool reportsErrors)
    {
        try
        {
            long code = expander.Calculator.Evaluate(expression).Integer;
            return code is < 0 or > HighestCodePoint || (code > HighestAscii && expander.Lengths.CountsBytes)
                ? Utf8Text.Decode([unchecked((byte)code)])
                : Characters.FromCodePoint((int)code);
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.InvalidExpression && !reportsErrors)
        {
            return "";
        }
    }

    private static Func<string, string>? CaseChange(FlagSet flags) =>
        flags.Last("LUC") switch
        {
            'L' => Characters.ToLower,
            'U' => Characters.ToUpper,
            'C' => Characters.Capitalize,
            _ => null,
        };

    private static Func<string, string>? Prompting(FlagSet flags) => flags.Count('%') switch
    {
        0 => null,
        1 => text => ZshPrompt.ExpandEscapes(flags.Expander, text),
        _ => text => ZshPrompt.ExpandWhole(flags.Expander, text),
    };

    private static string Checked(string text)
    {
        Limits.ValueLength.Check(text.Length);
        return text;
    }

    private static Func<string, string>? Quoting(FlagSet flags)
    {
        bool rcQuotes = flags.Expander.Options[Option.RcQuotes];
        return (flags.Count('q') - flags.Count('Q')) switch
        {
            _ when flags.Has('b') => ZshQuoting.ForPattern,
            0 => null,
            < 0 => text => Unquote(text, flags.Has('X')),
            _ when flags.Letters.Contains("q-") => ZshQuoting.Minimal,
            _ when flags.Letters.Contains("q+") => text => ZshQuoting.Listing(text, rcQuotes),
            1 => ZshQuoting.Backslash,
            2 => text => ZshQuoting.Single(text, rcQuotes),
            3 => ZshQuoting.Double,
            _ => ZshQuoting.Dollar,
        };
    }

    private static string Unquote(string text, bool reportsErrors)
    {
        string unquoted = ZshQuoting.Unquote(text, out string? error);
        return error is not null && reportsErrors
            ? throw new TypesetException(ErrorKind.InvalidSyntax, error)
            : unquoted;
    }

    private static string Abbreviate(Expander expander, string path)
    {
        (string tilde, string remainder) = Tildes.Shorten(expander, path);
        return remainder == "" ? tilde : tilde + ZshQuoting.Backslash(remainder);
    }
}
