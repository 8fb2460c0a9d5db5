using Typeset.Core.Options;
using Typeset.Core.Text;

namespace Typeset.Core.Evaluation.Expansion.Zsh;

/// <summary>The flags that change each word: its case, its escapes, its quoting and how it shows.</summary>
internal static class TextFlags
{
    public static Expanded Apply(Expanded value, FlagSet flags)
    {
        Shell shell = flags.Shell;
        Func<string, string>?[] changes =
        [
            flags.Last("LUC") switch { 'L' => Characters.ToLower, 'U' => Characters.ToUpper, 'C' => Characters.Capitalize, _ => null },
            flags.Has('g') ? text => Escapes.DecodeWithFlags(text, flags.Argument('g')!) : null,
            flags.Has('%') ? text => ExpandPrompt(shell, text) : null,
            Quoting(flags),
            flags.Has('D') ? text => Abbreviate(shell, text) : null,
            flags.Has('V') ? ZshQuoting.Visible : null,
        ];
        foreach (Func<string, string> change in changes.OfType<Func<string, string>>())
        {
            value = value.Map(shell.Runtime, text => Checked(change(text)));
        }

        value.IsPattern &= flags.Last("qb") == '\0';
        return value;
    }

    public static string CharacterOf(Shell shell, string expression, bool reportsErrors)
    {
        try
        {
            long code = shell.Calculator.Evaluate(expression).Integer;
            return code is < 0 or > 0x10FFFF || (code > 0x7F && !shell.Options[Option.Multibyte])
                ? Utf8Text.Decode([unchecked((byte)code)])
                : Characters.FromCodePoint((int)code);
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.InvalidExpression && !reportsErrors)
        {
            return "";
        }
    }

    /// <summary>The few prompt escapes that scripts use to learn where they are. The rest belong to an interactive shell.</summary>
    public static string ExpandPrompt(Shell shell, string text)
    {
        (Runtime runtime, string[] stretches) = (shell.Runtime, text.Split(["%%"], StringSplitOptions.None));
        return string.Join("%", stretches.Select(stretch => string.Concat(stretch.Split('%').Select((piece, i) => i == 0 || piece == "" ? piece : Escape(piece[0]) + piece.Substring(1)))));

        string Escape(char letter) => letter switch
        {
            'N' => runtime.Frame.Name,
            'x' => runtime.Frame.File,
            'i' => NumberText.Integer(runtime.Line - runtime.Frame.FirstLine),
            'I' => NumberText.Integer(runtime.Line),
            _ => throw new TypesetException(ErrorKind.NotSupported, $"prompt expansion is not supported: %{letter}"),
        };
    }

    private static string Checked(string text)
    {
        Limits.ValueLength.Check(text.Length);
        return text;
    }

    private static Func<string, string>? Quoting(FlagSet flags)
    {
        bool rcQuotes = flags.Shell.Options[Option.RcQuotes];
        return flags.Has('b') ? ZshQuoting.ForPattern : (flags.Count('q') - flags.Count('Q')) switch
        {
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
        return error is not null && reportsErrors ? throw new TypesetException(ErrorKind.InvalidSyntax, error) : unquoted;
    }

    private static string Abbreviate(Shell shell, string path) =>
        shell.TextOf("HOME") is { Length: > 1 } home && (path + "/").StartsWith(home + "/", StringComparison.Ordinal)
            ? "~" + (path == home ? "" : ZshQuoting.Backslash(path.Substring(home.Length)))
            : path == "" ? "" : ZshQuoting.Backslash(path);
}
