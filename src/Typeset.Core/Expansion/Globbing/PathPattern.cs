using Typeset.Core.Text;
using Typeset.Core.Text.Patterns;

namespace Typeset.Core.Expansion.Globbing;

/// <summary>
/// One component of a <see cref="PathPattern"/>: a literal name, or a pattern with the part of it that spells out a
/// leading dot.
/// </summary>
internal sealed record PathStep(string Separator)
{
    public string? Literal { get; init; }

    public Pattern? Names { get; init; }

    public Pattern? HiddenNames { get; init; }

    /// <summary>Whether this stands for any number of folders.</summary>
    public bool Repeats { get; init; }

    public bool FollowsLinks { get; init; } = true;

    public bool Matches(string name, bool showsHidden) =>
        (showsHidden || name[0] != '.' ? Names : HiddenNames)?.IsMatch(name) == true;
}

/// <summary>A pattern for paths, taken apart at its slashes.</summary>
internal sealed class PathPattern
{
    private readonly GlobSettings settings;
    private readonly List<Pattern> exclusions = [];

    // Flags such as (#i) hold for the later components too.
    private string flags = "";

    public PathPattern(string source, GlobSettings settings)
    {
        this.settings = settings;
        settings.Compile(source);
        var sides = IsExtended && !source.EndsWith("~", StringComparison.Ordinal)
            ? SplitOutsideGroups(source, '~')
            : [source];
        var components = SplitOutsideGroups(sides[0], '/');
        for (var index = 0; index < components.Count; index++)
        {
            AddSteps(components[index], index < components.Count - 1 ? "/" : "");
        }

        exclusions.AddRange(sides.Skip(1).Select(Compile));
    }

    public List<PathStep> Steps { get; } = [];

    private bool IsExtended => (settings.Pattern & PatternOptions.Extended) != 0;

    // Where patterns are lenient, as in bash, a last ** matches files too.
    private bool IsLenient => (settings.Pattern & PatternOptions.Lenient) != 0;

    public bool Excludes(string path) => exclusions.Exists(exclusion => exclusion.IsMatch(path));

    /// <summary>Splits at a character wherever it is not escaped, bracketed or in parentheses.</summary>
    public static List<string> SplitOutsideGroups(string source, char separator)
    {
        List<string> parts = [];
        var (start, depth) = (0, 0);
        for (var offset = 0; offset < source.Length;)
        {
            var c = source[offset];
            if (c == '['
                && separator != '/'
                && CharacterSet.TryParse(source, ref offset, PatternOptions.Lenient) is not null)
            {
                continue;
            }

            var isEscapedSlash = separator == '/'
                && c == '\\'
                && offset + 1 < source.Length
                && source[offset + 1] == '/';
            if (depth == 0 && (c == separator || isEscapedSlash))
            {
                parts.Add(source.Substring(start, offset - start));
                start = offset + (isEscapedSlash ? 2 : 1);
            }

            depth += c == '(' ? 1 : c == ')' && depth > 0 ? -1 : 0;
            offset += c == '\\' ? 2 : 1;
        }

        return [.. parts, source.Substring(start)];
    }

    private void AddSteps(string component, string separator)
    {
        while (IsExtended
            && component.StartsWith("(#", StringComparison.Ordinal)
            && component.IndexOf(')') is > 0 and var close)
        {
            flags += component.Substring(0, close + 1);
            component = component.Substring(close + 1);
        }

        if (settings.Recursive && component is "**" or "***" && (separator.Length > 0 || IsLenient))
        {
            Steps.Add(Matching("*", "/") with { Repeats = true, FollowsLinks = component == "***" });
            Steps.AddRange(separator.Length > 0 ? [] : [Matching("*", "")]);
        }
        else if (settings.ShortRecursion && component.StartsWith("**", StringComparison.Ordinal))
        {
            AddSteps(component.StartsWith("***", StringComparison.Ordinal) ? "***" : "**", "/");
            AddSteps("*" + component.TrimStart('*'), separator);
        }
        else if (IsExtended && component.StartsWith("(", StringComparison.Ordinal)
            && component.IndexOf("/)#", StringComparison.Ordinal) is > 0 and var end)
        {
            var (folders, rest) =
                (Matching(component.Substring(1, end - 1), "/") with
                {
                    FollowsLinks = false,
                }, component.Substring(end + 3));
            Steps.AddRange(rest.StartsWith("#", StringComparison.Ordinal) ? [folders] : []);
            Steps.Add(folders with { Repeats = true });
            AddSteps(rest.TrimStart('#'), separator);
        }
        else
        {
            // A drive, as in C:/x, is in no folder's list.
            var isExact = flags.Length == 0 && (!settings.FoldsPlainNames || Pattern.Unescape(component) is [_, ':']);
            var isLiteral = component is "" or "." or ".."
                || (isExact && !Pattern.HasWildcards(component, settings.Pattern));
            Steps.Add(isLiteral
                ? new PathStep(separator) { Literal = Pattern.Unescape(component) }
                : Matching(component, separator));
        }
    }

    private PathStep Matching(string component, string separator) =>
        new(separator)
        {
            Names = Compile(component),
            HiddenNames = WithLeadingDot(component) is { } hidden ? Compile(hidden) : null,
        };

    /// <summary>
    /// The pattern without those branches of its first group that do not start with a dot; null if nothing is left.
    /// </summary>
    private string? WithLeadingDot(string component)
    {
        var open = (settings.Pattern & PatternOptions.Ksh) != 0
            && component.Length > 1 && component[1] == '(' && component[0] is '@' or '+' or '?' or '*' ? 1 : 0;
        if (component.Length == 0 || component[open] != '(')
        {
            return component.StartsWith(".", StringComparison.Ordinal)
                || component.StartsWith("\\.", StringComparison.Ordinal)
                ? component
                : null;
        }

        Limits.EnsureStack();
        var inside = SplitOutsideGroups(component.Substring(open + 1), ')')[0];
        var rest = component.Substring(Math.Min(component.Length, open + inside.Length + 2));
        var branches = SplitOutsideGroups(inside, '|')
            .Where(branch => WithLeadingDot(branch.Length == 0 ? rest.TrimStart('(') : branch) is not null).ToList();
        return branches.Count == 0 ? null : component.Substring(0, open + 1) + string.Join("|", branches) + ")" + rest;
    }

    private Pattern Compile(string component) => settings.Compile(flags + component);
}
