namespace Typeset.ShellCommands;

/// <summary>Splits <c>name=value</c> at the first equals sign outside a subscript.</summary>
internal static class Assignments
{
    /// <summary>Null when the word is no assignment.</summary>
    public static string? ValueIn(string word) => SignIn(word) is >= 0 and var sign ? word.Substring(sign + 1) : null;

    public static string NameIn(string assignment) => assignment.Substring(0, SignIn(assignment));

    private static int SignIn(string word)
    {
        var depth = 0;
        for (var index = 0; index < word.Length; index++)
        {
            if (word[index] == '=' && depth == 0)
            {
                return index;
            }

            depth += word[index] switch { '[' => 1, ']' => -1, _ => 0 };
        }

        return -1;
    }
}
