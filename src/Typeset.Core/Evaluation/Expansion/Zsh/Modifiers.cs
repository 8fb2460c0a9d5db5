using Typeset.Core.Evaluation.Words;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Evaluation.Expansion.Zsh;

/// <summary>The history-style modifiers: <c>:h</c>, <c>:t</c>, <c>:s/a/b/</c> and the rest.</summary>
internal static class Modifiers
{
    public static Func<string, string> Prepare(Shell shell, Modifier modifier)
    {
        Func<string, string> change = modifier.Letter is 's' or '&' ? Substitution(shell, modifier) : Simple(shell, modifier);
        change = modifier.WordSeparator is { } separator ? ForEachWord(change, separator == "" ? " " : separator) : change;
        return modifier.Repeats is { } repeats ? Repeated(shell, change, FlagSet.Evaluate(shell, repeats)) : change;
    }

    private static Func<string, string> Simple(Shell shell, Modifier modifier) => modifier.Letter switch
    {
        'h' => text => PathModifiers.Head(text, modifier.Count),
        't' => text => PathModifiers.Tail(text, modifier.Count),
        'r' => PathModifiers.Root,
        'e' => PathModifiers.Extension,
        'l' => Characters.ToLower,
        'u' => Characters.ToUpper,
        'q' => text => text == "" ? "" : ZshQuoting.Backslash(text),
        'Q' => text => ZshQuoting.Unquote(text, out _),
        'c' => text => Programs.FindAll(shell, text).FirstOrDefault() ?? text,
        'a' => text => text == "" ? "" : Paths.Normalize(shell.Runtime.Resolve(text)),
        'A' => text => text == "" ? "" : shell.Runtime.Platform.Files.RealPath(Paths.Normalize(shell.Runtime.Resolve(text))),
        _ => text => text == "" ? "" : shell.Runtime.Platform.Files.RealPath(shell.Runtime.Resolve(text)),
    };

    private static Func<string, string> ForEachWord(Func<string, string> change, string separator) =>
        text => Texts.Join(separator, [.. ValueFlags.Split(text, separator).Select(word => word == "" ? "" : change(word))]);

    private static Func<string, string> Repeated(Shell shell, Func<string, string> change, long most) => text =>
    {
        for (long left = most; left != 0 && change(text) is { } changed && changed != text; left--)
        {
            shell.Runtime.Checkpoint();
            text = changed;
        }

        return text;
    };

    private static Func<string, string> Substitution(Shell shell, Modifier modifier)
    {
        Modifier whole = Completed(modifier, shell.Runtime.LastSubstitution);
        shell.Runtime.LastSubstitution = whole;
        string marked = new CompiledWord(shell, whole.From).Marked();
        bool isPattern = shell.Options[Option.HistSubstPattern];
        bool atStart = isPattern && marked is ['#', ..];
        marked = atStart ? marked.Substring(1) : marked;
        bool atEnd = isPattern && marked is ['%', ..];
        marked = atEnd ? marked.Substring(1) : marked;
        Pattern pattern = shell.CompilePattern(isPattern ? marked : Marks.Quote(Pattern.Unescape(marked)));
        Replace how = new(modifier.IsGlobal, atStart, atEnd, Word.Empty, Word.Empty);
        List<CompiledWord> pieces = [.. whole.To.Select(piece => new CompiledWord(shell, piece))];
        return text => PatternEdits.Replace(shell, text, pattern, how, new MatchChoice(Nth: 1), Replacement);

        string Replacement(string match) => Texts.Join(match, pieces.ConvertAll(piece => piece.Text()));
    }

    // An empty left side, and ":&", mean the last substitution again.
    private static Modifier Completed(Modifier modifier, Modifier? last) => modifier switch
    {
        { Letter: 's', From.Source: not "" } => modifier,
        _ when last is null => throw new TypesetException(ErrorKind.InvalidSubstitution, "no previous substitution"),
        { Letter: '&' } => last,
        _ => modifier with { From = last.From },
    };
}
