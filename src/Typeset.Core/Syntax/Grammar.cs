using Typeset.Core.Options;

namespace Typeset.Core.Syntax;

/// <summary>Where the dialects' syntax differs. Options count as they are when each line is read.</summary>
internal sealed class Grammar(ShellOptions options)
{
    public ShellOptions Options { get; } = options;

    /// <summary>Flags, modifiers, short loops, anonymous functions and the rest that only zsh has.</summary>
    public bool HasZshForms { get; } = options.Dialect == DialectName.Zsh;

    /// <summary><c>${!name}</c>, case changes and transformations.</summary>
    public bool HasBashForms { get; } = options.Dialect == DialectName.Bash;

    /// <summary><c>+=</c>, element assignment, <c>[key]=value</c>, <c>(( ))</c> and <c>&amp;&gt;</c>, all of which yash lacks.</summary>
    public bool HasKshForms => HasZshForms || HasBashForms;

    /// <summary>A parenthesis in a word starts a pattern's group, with no sign in front.</summary>
    public bool HasBareGroups => HasZshForms && !Options[Option.ShGlob];

    /// <summary>A <c>}</c> ends a group even where no command could start.</summary>
    public bool ClosesBraceAnywhere => HasZshForms && !Options[Option.IgnoreBraces | Option.IgnoreCloseBraces];

    /// <summary>The words that <c>disable -r</c> turned off. It is replaced, never changed, so a subshell can restore it.</summary>
    public IReadOnlyCollection<string> DisabledWords { get; set; } = [];

    public bool IsDeclaration(string word) => !IsDisabled(word) && Options.Dialect != DialectName.Yash && word switch
    {
        "typeset" or "local" or "export" or "readonly" => true,
        "declare" => HasKshForms,
        "integer" or "float" => HasZshForms,
        _ => false,
    };

    public bool IsReserved(string word) => IsDeclaration(word) ? HasZshForms : !IsDisabled(word) && IsKeyword(word);

    private bool IsKeyword(string word) => word switch
    {
        "if" or "then" or "elif" or "else" or "fi" or "while" or "until" or "for" or "do" or "done" or "case" or "esac"
            or "function" or "{" or "}" or "!" or "[[" => true,
        "select" or "coproc" or "time" => HasKshForms,
        "repeat" or "foreach" or "end" or "nocorrect" => HasZshForms,
        _ => false,
    };

    private bool IsDisabled(string word) => DisabledWords.Count > 0 && DisabledWords.Contains(word);
}
