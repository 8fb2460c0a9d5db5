using Typeset.Core.Arithmetic;
using Typeset.Core.Builtins.Aliases;
using Typeset.Core.Builtins.Folders;
using Typeset.Core.Builtins.Functions;
using Typeset.Core.Builtins.Lookup;
using Typeset.Core.Builtins.Modules;
using Typeset.Core.Builtins.Processes;
using Typeset.Core.Builtins.Reading;
using Typeset.Core.Builtins.Writing;
using Typeset.Core.Declarations;
using Typeset.Core.Execution;
using Typeset.Core.Execution.Commands;
using Typeset.Core.Options;

namespace Typeset.Core.Builtins;

[Flags]
internal enum Shells
{
    Zsh = 1 << DialectName.Zsh,
    Bash = 1 << DialectName.Bash,
    Yash = (1 << DialectName.Yash) | (1 << DialectName.YashRs),
    All = Zsh | Bash | Yash,
}

/// <summary>
/// A builtin is a function from a <see cref="Call"/> to a status, and a row of this table. It asks
/// <see cref="Rules"/> wherever the shells differ. Each dialect has an instance, with the rows that are its own.
/// </summary>
internal sealed class BuiltinTable(DialectName dialect, BuiltinRules rules) : IBuiltins
{
    private static readonly Row[] Rows =
    [
        new(": true", Shells.All, _ => 0),
        new("false", Shells.All, _ => 1),
        new("typeset local export readonly unset", Shells.All, Declare),
        new("declare", Shells.Zsh | Shells.Bash, Declare),
        new("integer float private", Shells.Zsh, Declare),
        new("let", Shells.Zsh | Shells.Bash, LetBuiltin.Run),
        new("set", Shells.All, SetBuiltin.Run),
        new("shift", Shells.All, ShiftBuiltin.Run),
        new("test [", Shells.All, TestBuiltin.Run),

        new("break continue", Shells.All, FlowBuiltins.LeaveLoop),
        new("return exit", Shells.All, FlowBuiltins.Leave),
        new("eval", Shells.All, RunBuiltins.Eval),
        new(".", Shells.All, RunBuiltins.Source),
        new("source", Shells.Zsh | Shells.Bash, RunBuiltins.Source),
        new("builtin", Shells.Zsh | Shells.Bash, RunBuiltins.Builtin),
        new("noglob", Shells.Zsh, RunBuiltins.Noglob),
        new("exec", Shells.All, ExecBuiltin.Run),
        new("trap", Shells.Bash, TrapBuiltin.RunBash),
        new("trap", Shells.Zsh, TrapBuiltin.RunZsh),
        new("trap", Shells.Yash, TrapBuiltin.RunYash),
        new("caller", Shells.Bash, CallerBuiltin.Run),
        new("compgen", Shells.Bash, CompgenBuiltin.Run),

        new("wait", Shells.All, JobBuiltins.Wait),
        new("disown", Shells.All, JobBuiltins.Disown),
        new("jobs", Shells.Zsh | Shells.Bash, JobBuiltins.List),
        new("jobs", Shells.Yash, InteractiveBuiltins.Refuse),
        new("times", Shells.Zsh | Shells.Bash, TimesBuiltin.Run),
        new("kill", Shells.All, KillBuiltin.Run),
        new("umask", Shells.All, UmaskBuiltin.Run),

        new("setopt unsetopt", Shells.Zsh, OptionBuiltins.Setopt),
        new("emulate", Shells.Zsh, OptionBuiltins.Emulate),
        new("shopt", Shells.Bash, OptionBuiltins.Shopt),
        new("enable disable", Shells.Zsh, EnableBuiltin.RunZsh),
        new("enable", Shells.Bash, EnableBuiltin.RunBash),

        new("echo", Shells.All, EchoBuiltin.Run),
        new("print", Shells.Zsh, PrintBuiltin.Run),
        new("printf", Shells.All, PrintfBuiltin.Run),
        new("read", Shells.Zsh, ReadBuiltin.RunZsh),
        new("read", Shells.Bash, ReadBuiltin.RunBash),
        new("read", Shells.Yash, ReadBuiltin.RunYash),
        new("mapfile readarray", Shells.Bash, MapfileBuiltin.Run),
        new("getopts", Shells.All, GetoptsBuiltin.Run),

        new("cd", Shells.All, FolderBuiltins.Change),
        new("chdir", Shells.Zsh, FolderBuiltins.Change),
        new("pwd", Shells.All, FolderBuiltins.Show),
        new("pushd", Shells.All, FolderStackBuiltins.Push),
        new("popd", Shells.All, FolderStackBuiltins.Pop),
        new("dirs", Shells.All, FolderStackBuiltins.List),

        new("alias", Shells.Zsh, ZshAliases.Define),
        new("alias", Shells.Bash, PosixAliases.DefineAsBash),
        new("alias", Shells.Yash, PosixAliases.DefineAsYash),
        new("unalias", Shells.Zsh, ZshAliases.Remove),
        new("unalias", Shells.Bash | Shells.Yash, PosixAliases.Remove),
        new("command", Shells.All, CommandBuiltin.Run),
        new("whence which where type", Shells.Zsh, WhenceBuiltin.Run),
        new("type", Shells.Bash, TypeBuiltin.RunBash),
        new("type", Shells.Yash, TypeBuiltin.RunYash),
        new("hash", Shells.Bash, HashBuiltin.RunBash),
        new("hash", Shells.Yash, HashBuiltin.RunYash),
        new("hash rehash", Shells.Zsh, ZshHashBuiltin.Hash),
        new("unhash", Shells.Zsh, ZshHashBuiltin.Unhash),
        new("zmodload", Shells.Zsh, ZmodloadBuiltin.Run),
        new("functions autoload", Shells.Zsh, ZshFunctions.Run),
        new("unfunction", Shells.Zsh, FunctionCommands.Unfunction),

        new("ulimit fc history", Shells.All, InteractiveBuiltins.SkipOrDeny),
        new("complete compopt bind", Shells.Bash, InteractiveBuiltins.SkipOrDeny),
        new("bindkey zle vared compctl zcompile", Shells.Zsh, InteractiveBuiltins.SkipOrDeny),
        new("complete compopt bind prompt", Shells.Zsh, InteractiveBuiltins.SkipOrDeny, IsStandIn: true),
        new("promptinit add-zle-hook-widget", Shells.Zsh, InteractiveBuiltins.Skip, IsStandIn: true),
        new("compinit bashcompinit compdef compaudit", Shells.Zsh, InteractiveBuiltins.Skip, IsStandIn: true),
        new("limit unlimit ttyctl", Shells.Zsh, InteractiveBuiltins.Skip),
        new("fg bg suspend", Shells.All, InteractiveBuiltins.Refuse),
    ];

    private readonly Dictionary<string, Row> byName = Rows
        .Where(row => ((int)row.Shells & (1 << (int)dialect)) != 0)
        .SelectMany(row => row.Names.Split(' ').Select(name => row with { Names = name }))
        .ToDictionary(row => row.Names);

    public BuiltinRules Rules { get; } = rules;

    public Builtin? Find(Shell shell, string name) => IsDisabled(shell, name) ? null : FindEvenIfDisabled(shell, name);

    public bool Has(Shell shell, string name) => Find(shell, name) is not null;

    /// <summary>Whether the shell itself would call it a builtin.</summary>
    public bool Lists(Shell shell, string name) =>
        Has(shell, name) && !(byName.TryGetValue(name, out Row? row) && row.IsStandIn);

    public IEnumerable<string> NamesIn(Shell shell) =>
        byName.Values.Where(row => !row.IsStandIn)
            .Select(row => row.Names)
            .Union(Rules.HasModules ? ModuleCalls.BuiltinNames(shell) : [])
            .Where(name => !IsDisabled(shell, name))
            .OrderBy(name => name, StringComparer.Ordinal);

    public int? Run(Shell shell, List<string> words)
    {
        string name = words[0];
        if (Find(shell, name) is not { } builtin)
        {
            return null;
        }

        words.RemoveAt(0);
        try
        {
            return builtin(new Call(this, shell, name, words));
        }
        catch (TypesetException error) when (IsOnlyStatus(error) && shell.Locate(error))
        {
            shell.Report(error);
            return 1;
        }
    }

    public int RunEvenIfDisabled(Shell shell, string name, IReadOnlyList<string> arguments) =>
        byName[name].Run(new Call(this, shell, name, arguments));

    public int DeclareFunctions(Shell shell, string command, Flags flags, IReadOnlyList<Argument> operands) =>
        FunctionCommands.Declare(new Call(this, shell, command, []), flags, operands);

    public string FormatTime(Shell shell, string format) => TimeText.ForPrompt(format, shell);

    public int UnsetFunctions(Shell shell, Flags flags, IReadOnlyList<string> names) =>
        FunctionCommands.Remove(new Call(this, shell, "unset", names), usesPatterns: flags.On.Has('m'));

    public Number? CallMath(Shell shell, string function, IReadOnlyList<Number> arguments) =>
        ModuleCalls.CallMath(shell, function, arguments);

    public Func<string, Number>? FindTextMath(Shell shell, string function) =>
        ModuleCalls.FindTextMath(shell, function);

    private static bool IsDisabled(Shell shell, string name) =>
        shell.DisabledBuiltins.Count > 0 && shell.DisabledBuiltins.Contains(name);

    private static int Declare(Call call) =>
        call.Shell.Declarations.Run(call.Name, [.. call.Arguments.Select(word => new Argument(word))]);

    private Builtin? FindEvenIfDisabled(Shell shell, string name) =>
        byName.TryGetValue(name, out Row? row) ? row.Run
            : Rules.HasModules ? ModuleCalls.FindBuiltin(shell, name)
            : null;

    private bool IsOnlyStatus(TypesetException error) =>
        (!Rules.FailuresAreFatal || error.Kind == ErrorKind.FileError) && !error.IsReported && error.CanSurvive;

    /// <param name="Names">Separated by spaces.</param>
    /// <param name="IsStandIn">The shell has a function of that name only once it is loaded, and no builtin.</param>
    private sealed record Row(string Names, Shells Shells, Builtin Run, bool IsStandIn = false);
}
