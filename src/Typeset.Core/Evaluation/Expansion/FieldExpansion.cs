using Typeset.Core.Evaluation.Words;
using Typeset.Core.Options;
using Typeset.Core.Text;

namespace Typeset.Core.Evaluation.Expansion;

/// <summary>What happens to a field after substitution: brace, tilde and file-name expansion.</summary>
internal static class FieldExpansion
{
    public static void Expand(Shell shell, string marked, string text, List<string> fields, bool matchesFiles)
    {
        if (shell.Options[Option.IgnoreBraces] || marked.IndexOf('{') < 0)
        {
            ExpandOne(shell, marked, text, fields, matchesFiles);
            return;
        }

        foreach (string word in new Braces(shell).Expand(marked))
        {
            if (word != "" || shell.IsZsh)
            {
                ExpandOne(shell, word, word == marked ? text : null, fields, matchesFiles);
            }
        }
    }

    private static void ExpandOne(Shell shell, string marked, string? text, List<string> fields, bool matchesFiles)
    {
        string expanded = Tildes.ExpandWord(shell, marked);
        text = text is not null && ReferenceEquals(expanded, marked) ? text : Pattern.Unescape(expanded);
        ShellOptions options = shell.Options;
        bool isPattern = matchesFiles && options[Option.Glob] && text != "[" && Pattern.HasWildcards(expanded, options.Patterns);
        if (!isPattern || Match(shell, expanded, out bool vanishes) is not { } names)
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

    private static List<string>? Match(Shell shell, string pattern, out bool vanishes)
    {
        ShellOptions options = shell.Options;
        Runtime runtime = shell.Runtime;
        PatternOptions syntax = options.Patterns | (options[Option.CaseGlob] ? 0 : PatternOptions.IgnoreCase);
        GlobSettings settings = new(syntax, options[Option.GlobDots], options[Option.BareGlobQual], options[Option.GlobStar]);
        try
        {
            return FileNames.Expand(pattern, settings, runtime.Platform.Files, runtime.Folder, runtime.Stop, out vanishes);
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.InvalidPattern && !options[Option.BadPattern])
        {
            vanishes = false;
            return null;
        }
    }
}
