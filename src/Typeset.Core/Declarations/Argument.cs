using Typeset.Core.Parameters;

namespace Typeset.Core.Declarations;

/// <summary>
/// A word given to a declaration command; or, with a value, an assignment that the parser took apart, whose name is the
/// text.
/// </summary>
internal sealed record Argument(string Text, Operand? Value = null);

/// <summary>An operand taken apart: <c>name[subscript]+=value</c>.</summary>
internal readonly record struct Target(string Name, string? Subscript, bool Append, Operand? Value)
{
    /// <summary>The operand without its value, as error messages show it.</summary>
    public string Label => (Subscript is null ? Name : $"{Name}[{Subscript}]") + (Append ? "+" : "");

    public static Target Of(Argument argument)
    {
        (string left, Operand? value) = (argument.Text, argument.Value);
        if (value is null && EqualsSignIn(left) is > 0 and int equals)
        {
            (left, value) = (left.Substring(0, equals), new TextOperand(left.Substring(equals + 1)));
        }

        bool append = value is not null && left.Length > 1 && left[left.Length - 1] == '+';
        return Named(append ? left.Substring(0, left.Length - 1) : left) with { Append = append, Value = value };
    }

    public static Target Named(string text) => text.Length > 2
        && text[text.Length - 1] == ']'
        && text.IndexOf('[') is > 0 and int open
        ? new(text.Substring(0, open), text.Substring(open + 1, text.Length - open - 2), false, null)
        : new(text, null, false, null);

    private static int EqualsSignIn(string text)
    {
        int depth = 0;
        for (int i = 0; i < text.Length; i += text[i] == '\\' && depth > 0 ? 2 : 1)
        {
            depth += text[i] == '[' ? 1 : text[i] == ']' ? -1 : 0;
            if (text[i] == '=' && depth <= 0)
            {
                return i;
            }
        }

        return text.IndexOf('=');
    }
}
