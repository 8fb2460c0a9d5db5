using Typeset.Core.Text;

namespace Typeset.Core.Syntax;

/// <summary>Where the shells' syntax differs. Each dialect sets these in its own file.</summary>
internal sealed record SyntaxRules
{
    /// <summary>The commands whose operands are parsed as assignments.</summary>
    public string[] Declarations { get; init; } = [];

    /// <summary>Those commands are reserved words, which <c>disable -r</c> makes builtins again.</summary>
    public bool ReservesDeclarations { get; init; }

    /// <summary><c>+=</c>, element assignment, <c>[key]=value</c>, <c>(( ))</c> and <c>&amp;&gt;</c>.</summary>
    public bool HasKshForms { get; init; }

    /// <summary>
    /// Braces for any body, bodies without <c>do</c>, empty lists, <c>repeat</c>, <c>foreach</c> and <c>always</c>.
    /// </summary>
    public bool HasShortForms { get; init; }

    public bool RefusesEmptyBodies { get; init; }

    /// <summary>A function may have no name or several, and any command for its body.</summary>
    public bool HasLooseFunctions { get; init; }

    /// <summary>A brace needs no blank or separator beside it to open or close a group.</summary>
    public bool HasTightBraces { get; init; }

    /// <summary><c>(a|b)</c> and <c>&lt;1-9&gt;</c> in a word.</summary>
    public bool HasBarePatterns { get; init; }

    public bool AssignsToPositionals { get; init; }

    /// <summary>
    /// Flags, modifiers, nesting, subscripts without braces and the further operators that go with them.
    /// </summary>
    public bool HasExpansionFlags { get; init; }

    /// <summary><c>${!name}</c>, case changes and transformations.</summary>
    public bool HasTransformations { get; init; }

    /// <summary>In <c>${x///}</c> the third slash is the pattern, and not its end.</summary>
    public bool PatternMayStartWithSlash { get; init; }

    /// <summary>A subscript is one word, in which quotes count and a comma makes no range.</summary>
    public bool HasWordSubscripts { get; init; }

    /// <summary>The escapes of <c>$'...'</c>; null if there is no such quoting.</summary>
    public EscapeStyle? DollarQuotes { get; init; }

    /// <summary><c>$"..."</c>, and <c>$'...'</c> in the operand of a quoted expansion.</summary>
    public bool HasLocaleQuotes { get; init; }

    public bool DropsLastBackslash { get; init; }

    /// <summary>How many digits in front of a redirection can be its descriptor.</summary>
    public int DescriptorDigits { get; init; } = 9;

    /// <summary><c>&gt;!</c> beside <c>&gt;|</c>, and redirections in front of a compound command.</summary>
    public bool HasCshRedirections { get; init; }

    /// <summary><c>&amp;|</c> and <c>&amp;!</c>.</summary>
    public bool HasDisowningJobs { get; init; }

    /// <summary><c>[[ ]]</c> takes any word with a dash for a test, which a module may define.</summary>
    public bool HasModuleTests { get; init; }

    /// <summary>Those that the shell starts with.</summary>
    public AliasTable Aliases { get; init; } = AliasTable.Empty;

    /// <summary>An alias may have the name of a reserved word, and is then expanded in its place.</summary>
    public bool AliasesHideKeywords { get; init; }

    public bool PosixModeExpandsAliases { get; init; }

    /// <summary>A command substitution has the aliases of the time when it runs, not when it was read.</summary>
    public bool RereadsSubstitutions { get; init; }

    /// <summary><c>time -p</c>.</summary>
    public bool HasTimeOption { get; init; }

    /// <summary>
    /// <c>name()</c> is an error if the name is an alias, and does not define a function for the alias's text.
    /// </summary>
    public bool RefusesAliasAsFunctionName { get; init; }

    /// <summary><c>=(...)</c>.</summary>
    public bool HasFileSubstitution { get; init; }
}
