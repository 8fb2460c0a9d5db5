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
        string anyIndirect = string.Join(" || ", names.Select(name => $"-R {name} || ${{{name}@a}} == *A*"));
        return command
            .Avoiding(Note("listed=1"), mayMakeList)
            .Avoiding(Note("refersToElement=1"), words.Contains("-n") && text.Contains('['))
            .Avoiding(Note("local hides=1"), isNested && declares && !goesGlobal)

            // A variable bound for one command that becomes an array is exported as "name=name=value".
            .Avoiding("[[ -n $bound ]]", isNested && mayMakeList)

            // A value meant for a global array goes to the local that hides it.
            .Avoiding("[[ -n $listed && -n $hides$bound ]]", isNested && goesGlobal && text.Contains('='))

            // Declaring through a reference to an element makes a local whose name has the brackets in it.
            .Avoiding("[[ -n $refersToElement ]]", isNested && declares)

            // In a function, export and readonly take an associative array for an indexed one, and lose their way in a reference.
            .Avoiding($"[[ {anyIndirect} ]] 2>/dev/null", isNested && marks && hasList);
    }

    private static string Note(string assignment) => $"{{ {assignment}; false; }}";
}
