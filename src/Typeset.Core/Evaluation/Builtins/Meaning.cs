namespace Typeset.Core.Evaluation.Builtins;

internal enum MeaningKind
{
    Reserved,
    Function,
    Builtin,
    Program,
}

/// <summary>One thing that a command's name can stand for.</summary>
/// <param name="Text">The name, or a program's path.</param>
internal sealed record Meaning(MeaningKind Kind, string Text)
{
    /// <summary>The reserved words of every dialect, in order.</summary>
    public const string ReservedWords = "! [[ case coproc declare do done elif else end esac export fi float for foreach function if"
        + " integer local nocorrect readonly repeat select then time typeset until while { }";

    /// <summary>Every meaning of a name, starting with the one that would run.</summary>
    public static IEnumerable<Meaning> AllOf(Shell shell, string name)
    {
        if (shell.Grammar.IsReserved(name) || (!shell.IsZsh && name is "in" or "]]"))
        {
            yield return new(MeaningKind.Reserved, name);
        }

        if (shell.Runtime.Functions.Find(name) is { IsDisabled: false })
        {
            yield return new(MeaningKind.Function, name);
        }

        if (BuiltinTable.Find(shell, name) is not null)
        {
            yield return new(MeaningKind.Builtin, name);
        }

        foreach (string path in Programs.FindAll(shell, name))
        {
            yield return new(MeaningKind.Program, path);
        }
    }
}
