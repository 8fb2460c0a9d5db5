using Typeset.Core.Arithmetic;
using Typeset.Core.Evaluation.Builtins;
using Typeset.Core.Options;
using Typeset.Core.Parameters;

namespace Typeset.Core.Evaluation;

/// <summary>All that a subshell may change. Nothing is copied: the store keeps a journal, and the rest is replaced on change.</summary>
internal readonly struct SubshellState(Shell shell)
{
    private readonly CallerState caller = new(shell.Runtime, shell);
    private readonly ParameterStore.Transaction transaction = shell.Store.Begin();
    private readonly FunctionTable.Snapshot functions = shell.Runtime.Functions.Save();
    private readonly IReadOnlyList<MathFunction> mathFunctions = shell.Runtime.MathFunctions;
    private readonly Expression? lastExpression = shell.Calculator.Last;
    private readonly Descriptors descriptors = shell.Runtime.Descriptors;
    private readonly OptionState options = shell.Options.State;
    private readonly (long, int) optionCursor = shell.Runtime.OptionCursor;
    private readonly string? ownFolder = shell.Runtime.OwnFolder;
    private readonly IReadOnlyList<string> folderStack = shell.Runtime.FolderStack;
    private readonly IReadOnlyCollection<string> disabledBuiltins = shell.DisabledBuiltins;
    private readonly IReadOnlyCollection<string> disabledWords = shell.Grammar.DisabledWords;
    private readonly int status = shell.Runtime.Status;
    private readonly string lastArgument = shell.Runtime.LastArgument;
    private readonly Traps? traps = shell.Runtime.Traps;

    public void Restore()
    {
        Runtime runtime = shell.Runtime;
        caller.Restore(restoresOptions: true);
        shell.Store.Rollback(transaction);
        shell.Calculator.Last = lastExpression;
        runtime.Functions.Restore(functions);
        runtime.MathFunctions = mathFunctions;
        runtime.Descriptors = descriptors;
        shell.Options.State = options;
        runtime.OptionCursor = optionCursor;
        runtime.OwnFolder = ownFolder;
        runtime.FolderStack = folderStack;
        shell.DisabledBuiltins = disabledBuiltins;
        shell.Grammar.DisabledWords = disabledWords;
        runtime.Status = status;
        runtime.LastArgument = lastArgument;
        runtime.Traps = traps;
        runtime.Flow = Flow.Normal;
    }
}
