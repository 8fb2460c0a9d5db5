using Typeset.Core.Declarations;
using Typeset.Core.Options;

namespace Typeset.Core.Evaluation.Builtins;

[Flags]
internal enum Shells
{
    Zsh = 1 << DialectName.Zsh,
    Bash = 1 << DialectName.Bash,
    Yash = (1 << DialectName.Yash) | (1 << DialectName.YashRs),
    All = Zsh | Bash | Yash,
}

/// <param name="Names">Separated by spaces.</param>
internal sealed record BuiltinRow(string Names, Shells Shells, Builtin Run)
{
    public bool IsIn(DialectName dialect) => ((int)Shells & (1 << (int)dialect)) != 0;
}

/// <summary>Every builtin, with the shells that have it.</summary>
internal static class BuiltinTable
{
    private static readonly BuiltinRow[] Rows =
    [
        new(": true", Shells.All, _ => 0),
        new("false", Shells.All, _ => 1),
        new("typeset local export readonly unset", Shells.All, Declare),
        new("declare", Shells.Zsh | Shells.Bash, Declare),
        new("integer float", Shells.Zsh, Declare),
        new("break continue", Shells.All, FlowBuiltins.LeaveLoop),
        new("return exit", Shells.All, FlowBuiltins.Leave),
        new("eval", Shells.All, RunBuiltins.Eval),
        new(".", Shells.All, RunBuiltins.Source),
        new("source", Shells.Zsh | Shells.Bash, RunBuiltins.Source),
        new("builtin", Shells.Zsh | Shells.Bash, RunBuiltins.Builtin),
        new("noglob", Shells.Zsh, RunBuiltins.Noglob),
        new("exec", Shells.All, RunBuiltins.Exec),
        new("let", Shells.Zsh | Shells.Bash, LetBuiltin.Run),
        new("set", Shells.All, SetBuiltin.Run),
        new("shift", Shells.All, ShiftBuiltin.Run),
        new("setopt unsetopt", Shells.Zsh, OptionBuiltins.Setopt),
        new("emulate", Shells.Zsh, OptionBuiltins.Emulate),
        new("shopt", Shells.Bash, OptionBuiltins.Shopt),
        new("trap", Shells.All, OutOfScope.Trap),
        new("hash", Shells.All, OutOfScope.Hash),
        new("alias unalias ulimit umask", Shells.All, OutOfScope.Skip),
        new("bindkey zle vared zstyle zmodload compinit bashcompinit promptinit colors add-zsh-hook", Shells.Zsh, OutOfScope.Skip),
        new("compdef compctl compaudit rehash unhash limit unlimit ttyctl zcompile", Shells.Zsh, OutOfScope.Skip),
        new("complete compopt bind", Shells.Zsh | Shells.Bash, OutOfScope.Skip),
        new("jobs fg bg wait disown suspend fc history", Shells.All, OutOfScope.Refuse),
        .. UtilityBuiltins.Rows,
    ];

    private static readonly ILookup<string, BuiltinRow> ByName = Rows
        .SelectMany(row => row.Names.Split(' '), (row, name) => (row, name))
        .ToLookup(pair => pair.name, pair => pair.row);

    public static Builtin? Find(Shell shell, string name, bool evenIfDisabled = false)
    {
        foreach (BuiltinRow row in ByName[name])
        {
            if (row.IsIn(shell.Options.Dialect))
            {
                bool isDisabled = shell.DisabledBuiltins.Count > 0 && shell.DisabledBuiltins.Contains(name);
                return isDisabled && !evenIfDisabled ? null : row.Run;
            }
        }

        return null;
    }

    public static IEnumerable<string> NamesIn(Shell shell) =>
        ByName.Select(rows => rows.Key).Where(name => Find(shell, name) is not null).OrderBy(name => name, StringComparer.Ordinal);

    private static int Declare(Call call) => call.Shell.Declarations.Run(call.Name, [.. call.Arguments.Select(word => new Argument(word))]);
}
