using System.Text;

namespace Typeset.Core.Builtins.Modules.Zutil;

internal enum OptionArgument
{
    None,

    /// <summary><c>name:</c>, stored as an element of its own.</summary>
    Separate,

    /// <summary><c>name:-</c>, stored in the option's element.</summary>
    Joined,

    /// <summary><c>name::</c>, stored in the same way.</summary>
    Optional,
}

/// <summary>One option as described to <c>zparseopts</c>.</summary>
/// <param name="Word">The option as a command line has it, with its first dash.</param>
/// <param name="Repeats">Every use is kept, and not only the last.</param>
/// <param name="Target">What follows the equals sign: an array, or under -M another option.</param>
internal sealed record OptionSpec(string Word, bool Repeats, OptionArgument Argument, string? Target)
{
    /// <summary>Null if the text describes no option.</summary>
    public static OptionSpec? Parse(string text)
    {
        StringBuilder word = new("-");
        int at = 0;
        for (; at < text.Length && (at == 0 || text[at] is not ('+' or ':' or '=')); at++)
        {
            word.Append(text[at] == '\\' && at + 1 < text.Length ? text[++at] : text[at]);
        }

        bool repeats = Take("+");
        OptionArgument argument = Take("::") ? OptionArgument.Optional
            : Take(":-") ? OptionArgument.Joined
            : Take(":") ? OptionArgument.Separate
            : OptionArgument.None;

        // An optional argument is joined in any case, so zsh lets a dash say so too.
        _ = argument == OptionArgument.Optional && Take("-");
        string? target = Take("=") ? text.Substring(at) : null;
        return text == "" || (target is null && at < text.Length)
            ? null
            : new(word.ToString(), repeats, argument, target);

        bool Take(string mark)
        {
            bool isNext = string.CompareOrdinal(text, at, mark, 0, mark.Length) == 0;
            at += isNext ? mark.Length : 0;
            return isNext;
        }
    }

    public bool Matches(string word) =>
        Argument == OptionArgument.None ? word == Word : word.StartsWith(Word, StringComparison.Ordinal);
}
