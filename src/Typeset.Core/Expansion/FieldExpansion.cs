using Typeset.Core.Expansion.Globbing;
using Typeset.Core.Options;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion;

/// <summary>The expansions that a field may have after substitution, besides that of tildes.</summary>
[Flags]
internal enum LateSteps
{
    None = 0,
    Braces = 1,
    Files = 2,
}

/// <summary>What happens to a field after substitution: brace, tilde and file-name expansion.</summary>
/// <param name="isWritten">Whether the script itself has the first character of this end of the field.</param>
internal readonly struct FieldExpansion(
    Expander expander, List<string> fields, LateSteps steps, Predicate<string> isWritten)
{
    public void Expand(string marked, string text)
    {
        if ((steps & LateSteps.Braces) == 0 || expander.Options[Option.IgnoreBraces] || marked.IndexOf('{') < 0)
        {
            ExpandOne(marked, text);
            return;
        }

        foreach (string word in new Braces(expander).Expand(marked))
        {
            if (word != "" || expander.Rules.KeepsEmptyBraceWords)
            {
                ExpandOne(word, word == marked ? text : null);
            }
        }
    }

    private void ExpandOne(string marked, string? text)
    {
        string expanded = Tildes.ExpandWord(expander, marked);
        text = text is not null && ReferenceEquals(expanded, marked) ? text : Pattern.Unescape(expanded);
        ShellOptions options = expander.Options;
        bool matchesFiles = (steps & LateSteps.Files) != 0 && options[Option.Glob];
        if (!matchesFiles
            || text == "["
            || !Pattern.HasWildcards(expanded, options.Patterns)
            || !TryMatch(expanded, text))
        {
            fields.Add(text);
        }
    }

    /// <summary>False if the pattern is to stay as it is.</summary>
    private bool TryMatch(string pattern, string text)
    {
        ShellOptions options = expander.Options;
        try
        {
            Glob glob = new(expander, pattern, isWritten);
            if (glob.Words() is { } words)
            {
                fields.AddRange(words);
                expander.State.Globs = GlobOutcome.Matched;
                return true;
            }

            if (glob.AllowsNoMatch)
            {
                return true;
            }
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.InvalidPattern && !options[Option.BadPattern])
        {
            return false;
        }
        catch (TypesetException error) when (!error.EndsEverything)
        {
            error.IsOfGlob = true;
            throw;
        }

        if (options[Option.CshNullGlob])
        {
            expander.State.Globs = expander.State.Globs == GlobOutcome.Matched
                ? GlobOutcome.Matched
                : GlobOutcome.Missed;
            return true;
        }

        return options[Option.NoMatch]
            ? throw new TypesetException(ErrorKind.FileError, $"no matches found: {text}") { IsOfGlob = true }
            : false;
    }
}
