using Typeset.Core.Execution.State;
using Typeset.Core.Execution.Trapping;
using Typeset.Core.Options;
using Typeset.Core.Parameters;

namespace Typeset.Core.Execution.Functions;

/// <summary>Calls a function: what the call gives it, and what its return takes back.</summary>
internal static class FunctionRunner
{
    private static readonly OptionSet AlwaysRestored =
        OptionSet.Of(Option.LocalLoops, Option.LocalOptions, Option.Xtrace);

    public static int Call(ShellProcess process, ShellFunction function, IndexedArray arguments)
    {
        Shell shell = process.ShellOf(function.Dialect);
        function = function.Body is null ? function.Load!(shell, function) : function;
        FunctionBody body = function.Body!;
        Caller caller = new(process, shell);
        bool changesEmulation = function.StickyOptions is not null && !SharesEmulation(process, function);
        process.Push(new Frame(FrameKind.Function, function.Name, body.File, process.Call.Frame, body.FirstLine));
        Scope scope = process.Store.Current = process.Store.OpenScope();
        scope.Owner = function.Name;
        Traps? traps = process.State.Traps;
        try
        {
            Enter(shell, function, arguments, changesEmulation);
            (process.Call.Site, process.Call.SavedTraps) = (body.Site, null);
            if (traps is not null)
            {
                TrapScopes.EnterFunction(shell, function);
                TrapRunner.BeforeCommand(shell, process.Command.Current ?? body.Syntax);
            }

            body.StepFor(shell).Run();
            EndBody(shell);
        }
        catch (Exception) when (StopTraps.AwaitsInterrupt(process))
        {
            // The trap must run while the function's locals, and the trap itself, are still there.
            StopTraps.RunInterrupt(shell);
            throw;
        }
        finally
        {
            if (process.State.Traps is not null)
            {
                TrapScopes.LeaveFunction(shell, function, traps);
            }

            process.Store.CloseScope(scope);
            caller.Resume(restoresOptions: changesEmulation);
        }

        if (process.State.Traps is not null)
        {
            TrapRunner.RunDue(process);
        }

        return process.State.Status;
    }

    private static void EndBody(Shell shell)
    {
        ShellProcess process = shell.Process;
        bool hasReturned = process.Command.Flow == Flow.Return;
        process.EndReturn();
        if (process.State.Traps is not null && process.Command.Flow == Flow.Normal)
        {
            TrapRunner.Raise(shell, TrapEvent.Return);
            process.EndReturn();
            process.Command.HasReturned = hasReturned;
        }
    }

    private static void Enter(Shell shell, ShellFunction function, IndexedArray arguments, bool changesEmulation)
    {
        ShellProcess process = shell.Process;
        process.Call.Positional = arguments;
        process.Call.Frame.Arguments = shell.Options[Option.ExtDebug] ? [.. arguments] : null;
        process.Current = shell;
        process.Call.LoopDepth = shell.Rules.BreakLeavesFunctions ? process.Call.LoopDepth : 0;
        if (!shell.Rules.CallsScopeOptions)
        {
            return;
        }

        ShellOptions options = shell.Options;
        process.Call.InheritedConditions = process.Call.ConditionDepth;
        options.State = changesEmulation ? function.StickyOptions!.Value : options.State;
        if (options[Option.FunctionArgzero])
        {
            process.Call.ArgumentZero = function.Name;
        }

        if (!options[Option.PosixBuiltins])
        {
            process.State.OptionCursor = (1, 0);
        }

        bool inheritsTrace = options[Option.Xtrace]
            && (function.Name == ShellFunction.Anonymous || !CallerTracesAlone(process));
        options[Option.Xtrace] = function.IsTraced || function.IsTracedAlone || inheritsTrace;
    }

    // Functions of one "emulate -c" call one another as any functions do.
    private static bool SharesEmulation(ShellProcess process, ShellFunction function) =>
        process.Call.Frame is { Kind: FrameKind.Function } caller
        && (process.Functions.Find(caller.Name)?.StickyOptions, function.StickyOptions) is ({ } theirs, { } own)
        && theirs.Active == own.Active
        && theirs.Flipped.SequenceEqual(own.Flipped);

    private static bool CallerTracesAlone(ShellProcess process)
    {
        Frame? caller = process.Call.Frame.Caller!.Outward()
            .FirstOrDefault(frame => frame is { Kind: FrameKind.Function, Name: not ShellFunction.Anonymous });
        return caller is not null && process.Functions.Find(caller.Name)?.IsTracedAlone == true;
    }

    private readonly struct Caller(ShellProcess process, Shell callee)
    {
        private readonly CallState call = process.Call;
        private readonly Shell shell = process.Current;
        private readonly Scope scope = process.Store.Current;
        private readonly (long, int) optionCursor = process.State.OptionCursor;
        private readonly OptionState options = callee.Options.State;

        public void Resume(bool restoresOptions)
        {
            process.Call = call;
            process.Current = shell;
            process.Store.Current = scope;
            if (!callee.Rules.CallsScopeOptions)
            {
                return;
            }

            ShellOptions now = callee.Options;
            if (!now[Option.PosixBuiltins])
            {
                process.State.OptionCursor = optionCursor;
            }

            now.State = restoresOptions || now[Option.LocalOptions]
                ? options
                : now.State with { Active = (now.Active & ~AlwaysRestored) | (options.Active & AlwaysRestored) };
            if (process.Command.Flow is Flow.Break or Flow.Continue && now[Option.LocalLoops])
            {
                string word = process.Command.Flow == Flow.Break ? "break" : "continue";
                process.Command.Flow = Flow.Normal;
                callee.Report(
                    new TypesetException(ErrorKind.InvalidArgument, $"`{word}' active at end of function scope"));
            }
        }
    }
}
