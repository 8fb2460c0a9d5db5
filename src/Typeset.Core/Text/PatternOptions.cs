namespace Typeset.Core.Text;

[Flags]
internal enum PatternOptions
{
    None = 0,

    /// <summary>zsh's <c>(a|b)</c> and <c>&lt;1-9&gt;</c>.</summary>
    Groups = 1,

    /// <summary>zsh's <c>^</c>, <c>~</c>, <c>#</c> and flags such as <c>(#i)</c>.</summary>
    Extended = 2,

    /// <summary><c>@()</c>, <c>*()</c>, <c>+()</c>, <c>?()</c> and <c>!()</c>.</summary>
    Ksh = 4,

    IgnoreCase = 8,

    /// <summary>As in bash and yash, a bracket or parenthesis that nothing closes stands for itself.</summary>
    Lenient = 16,
}
