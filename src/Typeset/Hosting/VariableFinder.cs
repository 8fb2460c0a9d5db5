using Typeset.Core.Sessions;
using Typeset.Core.Sessions.Places;

namespace Typeset.Hosting;

/// <summary>
/// Tells the three kinds of name that cmdlets take apart: plain, with a shell subscript, and with wildcards.
/// </summary>
internal static class VariableFinder
{
    /// <summary><c>a[1]</c> could be either; it is a subscript when there is a parameter <c>a</c>.</summary>
    public static bool IsPattern(ParameterPlace place, string name)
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
        return WildcardPattern.ContainsWildcardCharacters(stem) || place.HolderOf(stem) is null;
    }

    /// <summary>A pattern may match nothing, but a plain name must exist.</summary>
    public static List<Variable> Find(ParameterPlace place, string name) =>
        IsPattern(place, name) ? place.List(Matcher(name)) : [place.Find(name) ?? throw place.Missing(name)];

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
