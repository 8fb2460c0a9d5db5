using Typeset.Core.Parameters;
using Typeset.Core.Sessions;

namespace Typeset.Hosting;

/// <summary>
/// Tells the three kinds of name that cmdlets take apart: plain, with a shell subscript, and with wildcards.
/// </summary>
internal static class VariableFinder
{
    /// <summary><c>a[1]</c> could be either; it is a subscript when there is a parameter <c>a</c>.</summary>
    public static bool IsPattern(Session session, string name)
    {
        if (!WildcardPattern.ContainsWildcardCharacters(name))
        {
            return false;
        }

        var bracket = name.IndexOf('[');
        if (bracket <= 0 || name[name.Length - 1] != ']')
        {
            return true;
        }

        var stem = name.Substring(0, bracket);
        return WildcardPattern.ContainsWildcardCharacters(stem) || session.Find(stem) is null;
    }

    /// <summary>A pattern may match nothing, but a plain name must exist.</summary>
    public static List<Variable> Find(Session session, string name, Scope? within = null) => IsPattern(session, name)
        ? session.List(Matcher(name), within)
        : [session.Find(name, within) ?? throw ErrorRecords.NoSuchParameter(name)];

    public static Func<string, bool> Matcher(string pattern, WildcardOptions options = WildcardOptions.None)
    {
        var wildcard = new WildcardPattern(pattern, options | WildcardOptions.CultureInvariant);
        try
        {
            // A pattern is parsed on its first use.
            _ = wildcard.IsMatch("");
        }
        catch (WildcardPatternException)
        {
            throw new TypesetException(ErrorKind.InvalidPattern, $"bad pattern: {pattern}") { Target = pattern };
        }

        return wildcard.IsMatch;
    }
}
