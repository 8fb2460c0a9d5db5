namespace Typeset.Core.Tests.Comparison;

/// <summary>
/// The states in which bash 5.2 corrupts its own variables or contradicts itself, as conditions that both shells test
/// before the command that would go wrong. What a script cannot ask of the shell is noted in variables as it happens.
/// </summary>
internal sealed class BashHazards(Command command, string[] names, bool isNested)
{
    private readonly string text = command.ToString().Replace("'", "", StringComparison.Ordinal);
    private readonly string[] words = command.ToString().Split(' ');

    private bool Declares => words[0] is "declare" or "typeset" or "local";

    private bool Marks => words[0] is "export" or "readonly";

    private bool HasList => command.ToString().Contains("=(", StringComparison.Ordinal);

    private bool HasElement => text.Contains('[');

    private bool MayMakeList => HasList || HasElement || Has("-a", "-A");

    private bool GoesGlobal => Has("-g") || (Marks && MayMakeList);

    private bool Outlasts => isNested && (Marks || Has("-x", "-r"));

    private bool Refers => Declares && Has("-n");

    private bool RefersToItself =>
        Refers && names.Any(name => text.Contains($"{name}={name}", StringComparison.Ordinal));

    public Command Guarded() => WithNotes(AroundReferences(AroundArrays(command)));

    private static string Note(string assignment) => $"{{ {assignment}; false; }}";

    private Command AroundArrays(Command guarded) => guarded

        // An exported local or bound scalar that becomes an array is exported as "name=name=value"; a readonly local
        // loses its value.
        .Avoiding(
            $"{{ [[ -n $hides ]] && {Any("${NAME@a} == *[xr]* && ${NAME@a} != *[aA]*")}; }}", isNested && MayMakeList)
        .Avoiding("[[ -n $bound ]]", isNested && MayMakeList)
        .Avoiding("true", isNested && MayMakeList && Has("-r") && command.Operands.Length > 1)

        // A value meant for a global array goes to the local that hides it.
        .Avoiding("[[ -n $listed && -n $hides$bound ]]", isNested && GoesGlobal && text.Contains('='))
        .Avoiding("true", isNested && GoesGlobal && MayMakeList && command.Operands.Length > 1)
        .Avoiding("[[ -n $hides$bound ]]", isNested && GoesGlobal && MayMakeList && text.Contains('=') && !HasList)

        // In a function, export, readonly and -g take an associative array for an indexed one, and lose their way in a
        // reference.
        .Avoiding(Any("-R NAME || ${NAME@a} == *A*"), isNested && GoesGlobal && HasList)

        // An element given with +a wipes a scalar's value, and a bad subscript in arithmetic takes -i off.
        .Avoiding("true", HasElement && !HasList && Has("+a", "+A"))
        .Avoiding(Any("${NAME@a} == *i*"), words[0] == "((" && text.Contains("[-1]", StringComparison.Ordinal))

        // Arithmetic that readonly refuses still makes a local array count as assigned, which hides the outer value
        // from programs.
        .Avoiding(Any("${NAME@a} == *r*x*"), isNested && words[0] == "((")

        // A bound variable that outlasts its command mixes with the variable behind it, and may still count as a local
        // afterwards.
        .Avoiding("[[ -n $bound && -n $listed ]]", Outlasts)
        .Avoiding("[[ -n $outlasted ]]", isNested && Declares)
        .Avoiding("[[ -n $outlasted ]]", words[0] == "unset" || Has("-g", "-I") || MayMakeList);

    private Command AroundReferences(Command guarded) => guarded

        // Each builtin breaks a circle at a different variable. Reading is still compared, and so is assigning through
        // a single nameref.
        .Avoiding($"{{ {IsCircular()} && [[ {(words.Length > 1 ? "yes" : "$references == ++*")} ]]; }}")

        // A circle through an element is not noticed at all, and from a function -g lets a global refer to itself.
        .Avoiding("[[ -n $refersToElement ]]", Refers)
        .Avoiding(RefersToItself ? "true" : Any("-R NAME"), Refers && HasElement)
        .Avoiding("true", isNested && Has("-g") && RefersToItself)

        // A nameref to nothing or to itself, or a bound one, can become an array too, and takes flags only in part.
        // Behind another, it fails in silence.
        .Avoiding(
            "[[ -n $refersToNothing ]]", MayMakeList || Has("-i") || (command.Flags.Length > 0 && text.Contains('=')))
        .Avoiding("[[ -n $refersToNothing && $references == ++* ]]", text.Contains('=') || words[0] == "((")

        // unset takes away a readonly nameref to nothing, which Typeset does not allow.
        .Avoiding(
            $"{{ [[ -n $refersToNothing ]] && {Any("$(declare -p NAME 2>/dev/null) == *-*n*r*NAME")}; }}",
            words[0] == "unset")

        // Declaring through a nameref to an element empties the array, or makes a local with brackets in its name.
        // Arithmetic on an element of it fails with status 0, and unset there ignores readonly.
        .Avoiding("[[ -n $refersToElement ]]", Declares || Marks || (words[0] == "((" && HasElement))
        .Avoiding($"{{ [[ -n $refersToElement ]] && {Any("${NAME@a} == *r*")}; }}", words[0] == "unset");

    private Command WithNotes(Command guarded) => guarded
        .Avoiding(Note("listed=1"), MayMakeList)
        .Avoiding(Note("local hides=1"), isNested && Declares && !GoesGlobal)
        .Avoiding(Note("[[ -n $bound ]] && outlasted=1"), Outlasts)
        .Avoiding(Note("references+=+"), Refers)
        .Avoiding(Note("refersToElement=1"), Refers && HasElement)
        .Avoiding(
            Note(RefersToItself || !text.Contains('=') ? "refersToNothing=1" : "refersToNothing+=$bound"), Refers);

    private bool Has(params string[] flags) => words.Intersect(flags).Any();

    private string Any(string test) =>
        $"[[ {string.Join(" || ", names.Select(name => test.Replace("NAME", name, StringComparison.Ordinal)))} ]] 2>/dev/null";

    private string IsCircular() =>
        $"{{ : {string.Join(" ", names.Select(name => "$" + name))}; }} 2>errors; [[ -s errors ]]";
}
