using Typeset.Core.Expansion.Globbing;
using Typeset.Core.Options;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion;

/// <summary>What happens to a field after substitution: brace, tilde and file-name expansion.</summary>
internal static class FieldExpansion
{
    public static void Expand(Expander expander, string marked, string text, List<string> fields, bool matchesFiles)
    {
        if (expander.Options[Option.IgnoreBraces] || marked.IndexOf('{') < 0)
        {
            ExpandOne(expander, marked, text, fields, matchesFiles);
            return;
        }

        foreach (string word in new Braces(expander).Expand(marked))
        {
            if (word != "" || expander.Rules.KeepsEmptyBraceWords)
            {
                ExpandOne(expander, word, word == marked ? text : null, fields, matchesFiles);
            }
        }
    }

    private static void ExpandOne(Expander expander, string marked, string? text, List<string> fields, bool matchesFiles)
    {
        string expanded = Tildes.ExpandWord(expander, marked);
        text = text is not null && ReferenceEquals(expanded, marked) ? text : Pattern.Unescape(expanded);
        ShellOptions options = expander.Options;
        bool isPattern = matchesFiles && options[Option.Glob] && text != "[" && Pattern.HasWildcards(expanded, options.Patterns);
        if (!isPattern || Match(expander, expanded, out bool vanishes) is not { } names)
        {
            fields.Add(text);
        }
        else if (names.Count > 0 || vanishes || options[Option.NullGlob])
        {
            fields.AddRange(names);
        }
        else if (options[Option.NoMatch])
        {
            throw new TypesetException(ErrorKind.FileError, $"no matches found: {text}");
        }
        else
        {
            fields.Add(text);
        }
    }

    private static List<string>? Match(Expander expander, string pattern, out bool vanishes)
    {
        ShellOptions options = expander.Options;
        IExpansionHost host = expander.Host;
        PatternOptions syntax = options.Patterns | (options[Option.CaseGlob] ? 0 : PatternOptions.IgnoreCase);
        GlobSettings settings = new(syntax, options[Option.GlobDots], options[Option.BareGlobQual], options[Option.GlobStar]);
        try
        {
            return FileNames.Expand(pattern, settings, host.Platform.Files, host.Folder, host.Stop, out vanishes);
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.InvalidPattern && !options[Option.BadPattern])
        {
            vanishes = false;
            return null;
        }
    }
}
