using Typeset.Core.Options;
using Typeset.Core.Parameters;

namespace Typeset.Core.Evaluation;

/// <summary>What a function call changes and its return puts back.</summary>
internal readonly struct CallerState(Runtime runtime, Shell callee)
{
    private readonly Frame frame = runtime.Frame;
    private readonly Shell shell = runtime.Current;
    private readonly Scope scope = runtime.Store.Current;
    private readonly IndexedArray positional = runtime.Positional;
    private readonly string argumentZero = runtime.ArgumentZero;
    private readonly (long, int) optionCursor = runtime.OptionCursor;
    private readonly (int Line, int Loops, int Conditions) counts = (runtime.Line, runtime.LoopDepth, runtime.ConditionDepth);
    private readonly OptionState options = callee.Options.State;

    public void RestorePlace()
    {
        (runtime.Frame, runtime.Store.Current, runtime.Positional, runtime.ArgumentZero) = (frame, scope, positional, argumentZero);
        (runtime.Line, runtime.LoopDepth, runtime.ConditionDepth) = counts;
        if (runtime.Current != shell)
        {
            runtime.Current = shell;
        }
    }

    public void Restore(bool restoresOptions)
    {
        RestorePlace();
        if (!callee.IsZsh)
        {
            return;
        }

        const Option AlwaysRestored = Option.LocalOptions | Option.Xtrace;
        ShellOptions now = callee.Options;
        runtime.OptionCursor = now[Option.PosixBuiltins] ? runtime.OptionCursor : optionCursor;
        now.State = restoresOptions || now[Option.LocalOptions] ? options : now.State with { Active = (now.Active & ~AlwaysRestored) | (options.Active & AlwaysRestored) };
    }
}

/// <summary>Everything that a subshell may change. None of it is copied: the store keeps a journal, and the rest is replaced on change.</summary>
internal readonly struct SubshellState(Shell shell)
{
    private readonly CallerState caller = new(shell.Runtime, shell);
    private readonly ParameterStore.Transaction transaction = shell.Store.Begin();
    private readonly FunctionTable.Snapshot functions = shell.Runtime.Functions.Save();
    private readonly IReadOnlyList<Builtins.MathFunction> mathFunctions = shell.Runtime.MathFunctions;
    private readonly Arithmetic.Expression? lastExpression = shell.Calculator.Last;
    private readonly Descriptors descriptors = shell.Runtime.Descriptors;
    private readonly OptionState options = shell.Options.State;
    private readonly (long, int) optionCursor = shell.Runtime.OptionCursor;
    private readonly (string? Own, IReadOnlyList<string> Stack) folders = (shell.Runtime.OwnFolder, shell.Runtime.FolderStack);
    private readonly (IReadOnlyCollection<string> Builtins, IReadOnlyCollection<string> Words) disabled = (shell.DisabledBuiltins, shell.Grammar.DisabledWords);
    private readonly (int Status, string LastArgument, Traps? Traps) last = (shell.Runtime.Status, shell.Runtime.LastArgument, shell.Runtime.Traps);

    public void Restore()
    {
        Runtime runtime = shell.Runtime;
        caller.Restore(restoresOptions: true);
        shell.Store.Rollback(transaction);
        shell.Calculator.Last = lastExpression;
        runtime.Functions.Restore(functions);
        runtime.MathFunctions = mathFunctions;
        (runtime.Descriptors, runtime.OptionCursor, runtime.Flow, shell.Options.State) = (descriptors, optionCursor, Flow.Normal, options);
        (runtime.OwnFolder, runtime.FolderStack) = folders;
        (shell.DisabledBuiltins, shell.Grammar.DisabledWords) = disabled;
        (runtime.Status, runtime.LastArgument, runtime.Traps) = last;
    }
}
