namespace Typeset.Core.Tests.Comparison;

/// <summary>The states in which bash 5.2 corrupts its own variables, as conditions that both shells test before the command that would go wrong.</summary>
internal static class BashHazards
{
    public static Command Guard(Command command, string[] names, bool isNested)
    {
        string text = command.ToString();
        string[] words = text.Split(' ');
        bool hasList = text.Contains("=(", StringComparison.Ordinal);
        bool mayMakeList = hasList || text.Contains('[') || words.Intersect(["-a", "-A"]).Any();
        bool declares = words[0] is "declare" or "typeset" or "local";
        bool marks = words[0] is "export" or "readonly";
        bool goesGlobal = words.Contains("-g") || (marks && mayMakeList);
        bool outlasts = marks || words.Intersect(["-x", "-r"]).Any();
        bool refersToItself = names.Any(name => text.Replace("'", "", StringComparison.Ordinal).Contains($"{name}={name}", StringComparison.Ordinal));
        return command
            // Each builtin breaks a circle of local references at a different variable. Reading and plain assignment are still compared.
            .Avoiding($"{{ {{ : {string.Join(" ", names.Select(name => $"${name}"))}; }} 2>errors; [[ -s errors ]]; }}", isNested && words.Length > 1)

            // A circle through an element is not noticed at all.
            .Avoiding("[[ -n $refersToElement ]]", words.Contains("-n") && declares)
            .Avoiding(refersToItself ? "true" : Any("-R NAME"), words.Contains("-n") && declares && text.Contains('['))

            // Notes for the conditions below.
            .Avoiding(Note("listed=1"), mayMakeList)
            .Avoiding(Note("refersToElement=1"), words.Contains("-n") && text.Contains('['))
            .Avoiding(Note("refersToNothing=1"), words.Contains("-n") && declares && (refersToItself || !text.Contains('=')))
            .Avoiding(Note("local hides=1"), isNested && declares && !goesGlobal)

            // An exported local or bound scalar that becomes an array is exported as "name=name=value"; a readonly local one loses its value.
            .Avoiding($"{{ [[ -n $hides$bound ]] && {Any("${NAME@a} == *[xr]* && ${NAME@a} != *[aA]*")}; }}", isNested && mayMakeList)

            // A reference to nothing or to itself, or one bound for a command, can become an array and a reference at once.
            .Avoiding("[[ -n $refersToNothing ]]", mayMakeList || words[0] == "((")
            .Avoiding(Note("[[ -n $bound ]] && refersToNothing=1"), isNested && words.Contains("-n"))

            // A bound variable that outlasts its command still counts as a local afterwards, and mixes with an array behind it.
            .Avoiding("[[ -n $bound && -n $listed ]]", isNested && outlasts)
            .Avoiding(Note("[[ -n $bound ]] && outlasted=1"), isNested && outlasts && declares)
            .Avoiding("[[ -n $outlasted ]]", words[0] == "unset")

            // From a function, -g lets a global refer to itself.
            .Avoiding("true", isNested && words.Contains("-g") && words.Contains("-n") && refersToItself)

            // A value meant for a global array goes to the local that hides it.
            .Avoiding("[[ -n $listed && -n $hides$bound ]]", isNested && goesGlobal && text.Contains('='))

            // Declaring through a reference to an element empties the array, or makes a local with brackets in its name; unset ignores readonly there.
            .Avoiding("[[ -n $refersToElement ]]", (declares || marks) && !words.Contains("-n"))
            .Avoiding($"{{ [[ -n $refersToElement ]] && {Any("${NAME@a} == *r*")}; }}", words[0] == "unset")

            // In a function, export, readonly and -g take an associative array for an indexed one, and lose their way in a reference.
            .Avoiding(Any("-R NAME || ${NAME@a} == *A*"), isNested && goesGlobal && hasList);

        string Any(string test) => $"[[ {string.Join(" || ", names.Select(name => test.Replace("NAME", name, StringComparison.Ordinal)))} ]] 2>/dev/null";
    }

    private static string Note(string assignment) => $"{{ {assignment}; false; }}";
}
