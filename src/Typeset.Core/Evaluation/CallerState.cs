using Typeset.Core.Options;
using Typeset.Core.Parameters;

namespace Typeset.Core.Evaluation;

/// <summary>What a function call changes and its return puts back.</summary>
internal readonly struct CallerState(Runtime runtime, Shell callee)
{
    private const Option AlwaysRestored = Option.LocalOptions | Option.Xtrace;

    private readonly Frame frame = runtime.Frame;
    private readonly Shell shell = runtime.Current;
    private readonly Scope scope = runtime.Store.Current;
    private readonly IndexedArray positional = runtime.Positional;
    private readonly string argumentZero = runtime.ArgumentZero;
    private readonly (long, int) optionCursor = runtime.OptionCursor;
    private readonly int line = runtime.Line;
    private readonly int loopDepth = runtime.LoopDepth;
    private readonly int conditionDepth = runtime.ConditionDepth;
    private readonly OptionState options = callee.Options.State;

    public void RestorePlace()
    {
        runtime.Frame = frame;
        runtime.Store.Current = scope;
        runtime.Positional = positional;
        runtime.ArgumentZero = argumentZero;
        runtime.Line = line;
        runtime.LoopDepth = loopDepth;
        runtime.ConditionDepth = conditionDepth;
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

        ShellOptions now = callee.Options;
        if (!now[Option.PosixBuiltins])
        {
            runtime.OptionCursor = optionCursor;
        }

        now.State = restoresOptions || now[Option.LocalOptions]
            ? options
            : now.State with { Active = (now.Active & ~AlwaysRestored) | (options.Active & AlwaysRestored) };
    }
}
