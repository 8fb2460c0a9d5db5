using Typeset.Core.Dialects.Zsh;
using Typeset.Core.Options;

namespace Typeset.Core.Transfer;

/// <summary>The parameters that tell of one shell's process rather than of its user, and so do not travel.</summary>
internal static class OwnedNames
{
    private const string Everywhere = "! # $ ? * @ - _ LINENO OLDPWD OPTARG OPTIND PPID PWD RANDOM SHLVL";

    private static readonly HashSet<string> Universal = Set(Everywhere);

    private static readonly HashSet<string> Zsh = Set(Everywhere, ZshModules.Associations, ZshModules.Arrays,
        ZshModules.ReadOnlyAssociations, ZshModules.ReadOnlyArrays,
        "ARGC argv COLUMNS EGID EPOCHREALTIME EPOCHSECONDS epochtime ERRNO errnos EUID GID HISTCMD langinfo LINES",
        "MODULE_PATH module_path pipestatus SECONDS signals status sysparams TRY_BLOCK_ERROR TRY_BLOCK_INTERRUPT",
        "TTYIDLE UID USERNAME zle_bracketed_paste ZSH_ARGZERO ZSH_EVAL_CONTEXT zsh_eval_context",
        "ZSH_EXECUTION_STRING ZSH_NAME ZSH_PATCHLEVEL ZSH_SCRIPT ZSH_SUBSHELL ZSH_VERSION");

    private static readonly HashSet<string> Bash = Set(Everywhere,
        "BASH BASH_ALIASES BASH_ARGC BASH_ARGV BASH_ARGV0 BASH_CMDS BASH_COMMAND BASH_EXECUTION_STRING BASH_LINENO",
        "BASH_LOADABLES_PATH BASH_REMATCH BASH_SOURCE BASH_SUBSHELL BASH_VERSINFO BASH_VERSION BASHOPTS BASHPID",
        "COMP_WORDBREAKS DIRSTACK EPOCHREALTIME EPOCHSECONDS EUID FUNCNAME GROUPS HISTCMD OPTERR PIPESTATUS",
        "SECONDS SHELLOPTS SRANDOM UID");

    private static readonly HashSet<string> Yash = Set(Everywhere, "DIRSTACK YASH_LOADPATH YASH_VERSION");

    private static readonly HashSet<string> MachineFacts =
        Set("COLUMNS CPUTYPE HOST HOSTNAME HOSTTYPE LINES MACHTYPE OSTYPE TTY VENDOR");

    // What bash and yash set for themselves. Loading it would only undo the session's own settings.
    private static readonly HashSet<string> Defaults =
        ["IFS= \t\n", "MAILCHECK=60", "MAILCHECK=600", "PS1=$ ", "PS1=# ", "PS2=> ", "PS4=+ ", "TERM=dumb"];

    public static bool Has(DialectName dialect, string name) =>
        (name != "" && name.All(char.IsDigit))
            || (dialect switch { DialectName.Zsh => Zsh, DialectName.Bash => Bash, _ => Yash }).Contains(name);

    /// <summary>Whether every shell has it, and may list it among its exports.</summary>
    public static bool IsUniversal(string name) => Universal.Contains(name);

    /// <summary>
    /// Whether a line of <c>typeset -p</c> only repeats what the shell set itself. Unlike an owned name, a user may set
    /// it too.
    /// </summary>
    public static bool IsStartingValue(DialectName dialect, string name, string? value, bool isExported) =>
        MachineFacts.Contains(name)
            ? name != "HOST" || (dialect == DialectName.Zsh && !isExported)
            : dialect != DialectName.Zsh
                && !isExported
                && value is { Length: < 8 }
                && Defaults.Contains($"{name}={value}");

    private static HashSet<string> Set(params string[] lists) => [.. lists.SelectMany(list => list.Split(' '))];
}
