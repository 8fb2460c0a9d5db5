using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion.Zsh;

/// <summary>The history-style modifiers: <c>:h</c>, <c>:t</c>, <c>:s/a/b/</c> and the rest.</summary>
internal static class Modifiers
{
    public static Func<string, string> Prepare(Expander expander, Modifier modifier)
    {
        Func<string, string> change = modifier.Letter is 's' or '&'
            ? Substitution(expander, modifier)
            : Simple(expander, modifier);
        change = modifier.WordSeparator is { } separator
            ? ForEachWord(change, separator == "" ? " " : separator)
            : change;
        return modifier.Repeats is { } repeats
            ? Repeated(expander, change, FlagSet.Evaluate(expander, repeats))
            : change;
    }

    private static Func<string, string> Simple(Expander expander, Modifier modifier) => modifier.Letter switch
    {
        'h' => text => PathModifiers.Head(text, modifier.Count),
        't' => text => PathModifiers.Tail(text, modifier.Count),
        'r' => PathModifiers.Root,
        'e' => PathModifiers.Extension,
        'l' => Characters.ToLower,
        'u' => Characters.ToUpper,
        'q' => text => text == "" ? "" : ZshQuoting.Backslash(text),
        'Q' => text => ZshQuoting.Unquote(text, out _),
        'c' => text => expander.Commands.FindProgram(text) ?? text,
        'a' => text => text == "" ? "" : Paths.Normalize(expander.Resolve(text)),
        'A' => text => text == "" ? "" : expander.Host.Platform.Files.RealPath(Paths.Normalize(expander.Resolve(text))),
        _ => text => text == "" ? "" : expander.Host.Platform.Files.RealPath(expander.Resolve(text)),
    };

    private static Func<string, string> ForEachWord(Func<string, string> change, string separator) =>
        text =>
            Texts.Join(
                separator, [.. ValueFlags.Split(text, separator).Select(word => word == "" ? "" : change(word))]);

    private static Func<string, string> Repeated(Expander expander, Func<string, string> change, long most) => text =>
    {
        for (long left = most; left != 0 && change(text) is { } changed && changed != text; left--)
        {
            expander.Checkpoint();
            text = changed;
        }

        return text;
    };

    private static Func<string, string> Substitution(Expander expander, Modifier modifier)
    {
        Modifier whole = Completed(modifier, expander.State.LastSubstitution);
        expander.State.LastSubstitution = whole;
        string marked = new CompiledWord(expander, whole.From).Marked();
        bool isPattern = expander.Options[Option.HistSubstPattern];
        bool atStart = isPattern && marked is ['#', ..];
        marked = atStart ? marked.Substring(1) : marked;
        bool atEnd = isPattern && marked is ['%', ..];
        marked = atEnd ? marked.Substring(1) : marked;
        Pattern pattern = expander.CompilePattern(isPattern ? marked : Marks.Quote(Pattern.Unescape(marked)));
        Replace how = new(modifier.IsGlobal, atStart, atEnd, Word.Empty, Word.Empty);
        List<CompiledWord> pieces = [.. whole.To.Select(piece => new CompiledWord(expander, piece))];
        return text => PatternEdits.Replace(expander, text, pattern, how, new MatchChoice(Nth: 1), Replacement);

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
