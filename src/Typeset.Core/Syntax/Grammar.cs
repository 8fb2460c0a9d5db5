using Typeset.Core.Options;

namespace Typeset.Core.Syntax;

/// <summary>
/// Syntax turns text into a tree and knows nothing of running it. This is the syntax that one shell has at this
/// moment: its dialect's rules, under the options as they are when each line is read.
/// </summary>
internal sealed class Grammar(ShellOptions options, SyntaxRules rules, Wording wording)
{
    public ShellOptions Options { get; } = options;

    public SyntaxRules Rules { get; } = rules;

    public Wording Wording { get; } = wording;

    /// <summary>A parenthesis in a word starts a pattern's group, with no sign in front.</summary>
    public bool HasBareGroups => Rules.HasBarePatterns && !Options[Option.ShGlob];

    /// <summary>A <c>}</c> ends a group even where no command could start.</summary>
    public bool ClosesBraceAnywhere =>
        Rules.HasTightBraces && !Options[Option.IgnoreBraces] && !Options[Option.IgnoreCloseBraces];

    /// <summary>The words that <c>disable -r</c> turned off.</summary>
    public IReadOnlyCollection<string> DisabledWords { get; set; } = [];

    public AliasTable Aliases { get; set; } = rules.Aliases;

    public bool ExpandsAliases =>
        Options[Option.Aliases] || (Rules.PosixModeExpandsAliases && Options[Option.PosixBuiltins]);

    /// <summary>The aliases that a line would be read with now; null if none would.</summary>
    public AliasTable? ActiveAliases => ExpandsAliases ? Aliases : null;

    /// <summary>Whether the commands in a <c>$(...)</c> are to be read again when the aliases have changed.</summary>
    public bool RereadsSubstitutions { get; private init; } = rules.RereadsSubstitutions;

    public bool AliasesHideKeywords => Rules.AliasesHideKeywords && !Options[Option.PosixAliases];

    /// <summary>The same grammar with no word disabled and no alias.</summary>
    public Grammar Whole() => new(Options, Rules, Wording) { Aliases = AliasTable.Empty, RereadsSubstitutions = false };

    public Grammar WithoutAliases() =>
        new(Options, Rules, Wording) { Aliases = AliasTable.Empty, DisabledWords = DisabledWords };

    public bool IsDeclaration(string word) => NamesDeclaration(word) && !IsDisabled(word);

    /// <summary>Whether it is the name of a declaration command, even a disabled one.</summary>
    public bool NamesDeclaration(string? word)
    {
        foreach (string name in Rules.Declarations)
        {
            if (name == word)
            {
                return true;
            }
        }

        return false;
    }

    public bool IsReserved(string word) =>
        IsDeclaration(word) ? Rules.ReservesDeclarations : !IsDisabled(word) && IsKeyword(word);

    private bool IsKeyword(string word) => word switch
    {
        "if" or "then" or "elif" or "else" or "fi" or "while" or "until" or "for" or "do" or "done" or "case" or "esac"
            or "function" or "{" or "}" or "!" or "[[" => true,
        "select" or "coproc" or "time" => Rules.HasKshForms,
        "repeat" or "foreach" or "end" or "nocorrect" => Rules.HasShortForms,
        _ => false,
    };

    private bool IsDisabled(string word) => DisabledWords.Count > 0 && DisabledWords.Contains(word);
}
