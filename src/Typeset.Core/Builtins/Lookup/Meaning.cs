using Typeset.Core.Execution;
using Typeset.Core.Execution.Commands;
using Typeset.Core.Syntax;

namespace Typeset.Core.Builtins.Lookup;

internal enum MeaningKind
{
    Alias,
    Reserved,
    Function,
    Builtin,
    Program,
    HostCommand,
}

/// <summary>One thing that a command's name can stand for.</summary>
/// <param name="Text">The name, a program's path or an alias's text.</param>
internal sealed record Meaning(MeaningKind Kind, string Text)
{
    /// <summary>The reserved words of every dialect, in order.</summary>
    public const string ReservedWords =
        "! [[ case coproc declare do done elif else end esac export fi float for foreach function if integer"
        + " local nocorrect readonly repeat select then time typeset until while { }";

    public Alias? Alias { get; init; }

    /// <summary>Every meaning of a name, starting with the one that would run.</summary>
    public static IEnumerable<Meaning> AllOf(Call call, string name)
    {
        Shell shell = call.Shell;
        if (shell.Grammar.Aliases.ForCommand(name) is { } alias
            && (shell.Grammar.ExpandsAliases || call.Rules.DescribesIdleAliases))
        {
            yield return new(MeaningKind.Alias, alias.Text) { Alias = alias };
        }

        if (shell.Grammar.IsReserved(name) || call.Rules.PlacedKeywords.Contains(name))
        {
            yield return new(MeaningKind.Reserved, name);
        }

        if (shell.Process.Functions.Find(name) is { IsDisabled: false })
        {
            yield return new(MeaningKind.Function, name);
        }

        if (call.Table.Lists(shell, name))
        {
            yield return new(MeaningKind.Builtin, name);
        }

        bool hasProgram = false;
        foreach (string path in ProgramFinder.FindAll(shell, name))
        {
            hasProgram = true;
            yield return new(MeaningKind.Program, path);
        }

        if (!hasProgram && CommandRunner.IsProgram(shell, name) && HostCommandRunner.Has(shell.Process, name))
        {
            yield return new(MeaningKind.HostCommand, name);
        }
    }
}
