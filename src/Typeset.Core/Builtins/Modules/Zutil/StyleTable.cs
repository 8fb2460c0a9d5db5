using Typeset.Core.Execution;
using Typeset.Core.Execution.Commands;
using Typeset.Core.Execution.State;
using Typeset.Core.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Modules.Zutil;

/// <summary>A process's styles: each name has definitions, of which the most specific that matches counts.</summary>
internal readonly struct StyleTable(Shell shell)
{
    private const string Wildcards = "(|*[<?#^";

    public IEnumerable<(string Name, Style Style)> All =>
        Styles.All.SelectMany(entry => entry.Value.Select(style => (entry.Name, style)));

    private NameTable<IReadOnlyList<Style>> Styles
    {
        get => shell.Process.State.Modules.Styles;
        set => shell.Process.State.Modules = shell.Process.State.Modules with { Styles = value };
    }

    public void Define(string name, string pattern, IReadOnlyList<string> values, bool isCode)
    {
        PatternOptions syntax = PatternOptions.Groups
            | (shell.Options[Option.ExtendedGlob] ? PatternOptions.Extended : PatternOptions.None)
            | (shell.Options[Option.KshGlob] ? PatternOptions.Ksh : PatternOptions.None);
        Style defined = new(pattern, syntax, values, isCode);

        // A bad pattern must fail now, and not at each lookup.
        Compile(defined);
        List<Style> styles = [.. Styles.Find(name) ?? []];
        int old = styles.FindIndex(style => style.Pattern == pattern);
        if (old >= 0)
        {
            styles[old] = defined;
        }
        else
        {
            (int, int) rank = Specificity(pattern);
            styles.Insert(styles.FindLastIndex(style => Specificity(style.Pattern).CompareTo(rank) >= 0) + 1, defined);
        }

        Styles = Styles.With(name, styles);
    }

    public void Remove(Func<string, Style, bool> isChosen) => Styles = new(All
        .Where(entry => !isChosen(entry.Name, entry.Style))
        .GroupBy(entry => entry.Name, entry => entry.Style)
        .Select(group => new KeyValuePair<string, IReadOnlyList<Style>>(group.Key, [.. group])));

    /// <summary>The style's values in a context; null if it is not set there.</summary>
    public IReadOnlyList<string>? Lookup(string context, string name)
    {
        foreach (Style style in Styles.Find(name) ?? [])
        {
            if (Compile(style).IsMatch(context))
            {
                return style.IsCode ? Evaluate(style) : style.Values;
            }
        }

        return null;
    }

    // More components win; then plain ones count for more than patterns, and those for more than a lone star.
    private static (int Components, int Weight) Specificity(string pattern)
    {
        string[] components = pattern.Split(':');
        return (components.Length, components.Sum(part => part == "*" ? 0 : part.Any(Wildcards.Contains) ? 1 : 2));
    }

    // A compiled pattern belongs to one thread, so a style, which jobs share, keeps only the text.
    private Pattern Compile(Style style) =>
        Pattern.Compile(Marks.FromValue(style.Pattern), style.Syntax, shell.Process.Checkpoint);

    private IReadOnlyList<string>? Evaluate(Style style)
    {
        UnsetReply();
        ScriptRunner.Run(shell, Texts.Join(" ", style.Values), FrameKind.Eval, "(eval)");
        IReadOnlyList<string>? values = shell.Store.Find("reply") switch
        {
            null => null,
            { Kind: ParameterKind.Array } array => [.. array.Items],
            _ => [shell.TextOf("reply") ?? ""],
        };
        UnsetReply();
        return values;
    }

    private void UnsetReply() => shell.Declarations.Run("unset", [new("reply")]);
}
