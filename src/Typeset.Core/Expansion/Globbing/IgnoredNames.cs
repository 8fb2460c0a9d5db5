using Typeset.Core.Text;

namespace Typeset.Core.Expansion.Globbing;

/// <summary>bash's <c>GLOBIGNORE</c>: patterns between colons. Only a star at the end of one matches a slash.</summary>
internal sealed class IgnoredNames(string list, PatternOptions syntax)
{
    private readonly List<(Pattern[] Components, bool IsOpen)> patterns =
    [
        .. from source in PathPattern.SplitOutsideGroups(list, ':')
           let components = PathPattern.SplitOutsideGroups(source, '/').Select(each => Pattern.Compile(each, syntax))
           select (components.ToArray(), source is "*" or [.., not '\\', '*']),
    ];

    public bool Contains(string path)
    {
        string[] names = path.Split('/');
        return names[names.Length - 1] is "." or ".." || patterns.Exists(pattern =>
            (pattern.IsOpen ? names.Length >= pattern.Components.Length : names.Length == pattern.Components.Length)
            && pattern.Components.Zip(names, (component, name) => component.IsMatch(name)).All(matches => matches));
    }
}
