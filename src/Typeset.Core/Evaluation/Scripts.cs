using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Evaluation;

/// <summary>Runs text, functions and subshells: the places where the call stack grows and where failures stop.</summary>
internal static class Scripts
{
    public static string ReadFile(Runtime runtime, string absolutePath) => TextFile.Decode(runtime.Platform.Files.ReadAll(absolutePath));

    /// <summary>Runs a script, a sourced file or the text of <c>eval</c>. A failure ends it, or in bash only its line.</summary>
    public static int Run(Shell shell, string text, FrameKind kind, string name)
    {
        Runtime runtime = shell.Runtime;
        Frame caller = runtime.Frame;
        Shell callerShell = runtime.Current;
        int line = runtime.Line;
        bool isEval = kind == FrameKind.Eval;
        bool keepsLines = isEval && !shell.Options[Option.EvalLineno];
        string file = isEval ? caller.File : name;
        Push(runtime, keepsLines ? new Frame(kind, caller.Name, file, caller, caller.FirstLine) : new Frame(kind, name, file, caller));
        runtime.Current = shell;
        try
        {
            RunLines(shell, new Parser(text, shell.Grammar, keepsLines ? line : 1), parsesAllFirst: isEval && shell.IsZsh);
            if (!isEval)
            {
                EndReturn(runtime);
            }

            return runtime.Status;
        }
        finally
        {
            runtime.Frame = caller;
            runtime.Current = callerShell;
            runtime.Line = line;
        }
    }

    /// <param name="arguments">Null leaves the positional parameters as they are.</param>
    public static int Source(Shell shell, string text, string name, IReadOnlyList<string>? arguments)
    {
        Runtime runtime = shell.Runtime;
        IndexedArray positional = runtime.Positional;
        string argumentZero = runtime.ArgumentZero;
        runtime.Positional = arguments is null ? positional : new IndexedArray(arguments);
        runtime.ArgumentZero = shell.Options[Option.FunctionArgzero] ? name : argumentZero;
        try
        {
            return Run(shell, text, FrameKind.Source, name);
        }
        finally
        {
            runtime.Positional = arguments is null ? runtime.Positional : positional;
            runtime.ArgumentZero = argumentZero;
        }
    }

    public static int Call(ShellFunction function, IndexedArray arguments)
    {
        function = function.Body is null ? function.Load!(function) : function;
        Shell shell = function.Shell;
        FunctionBody body = function.Body!;
        Runtime runtime = shell.Runtime;
        CallerState caller = new(runtime, shell);
        Push(runtime, new Frame(FrameKind.Function, function.Name, body.File, runtime.Frame, body.FirstLine));
        Scope scope = runtime.Store.OpenScope();
        runtime.Store.Current = scope;
        Traps? traps = runtime.Traps;
        try
        {
            Enter(function, arguments);
            runtime.Traps = function.IsTraced ? traps : null;
            runtime.Traps?.BeforeCommand(shell);
            body.Step.Run();
            EndReturn(runtime);
            runtime.Traps?.AfterCall(shell);
            return runtime.Status;
        }
        finally
        {
            runtime.Traps ??= traps;
            runtime.Store.CloseScope(scope);
            caller.Restore(restoresOptions: function.StickyOptions is not null);
        }
    }

    /// <summary>Runs an action so that nothing it changes outlasts it, and returns its status.</summary>
    /// <param name="context">zsh's word for this kind of subshell in <c>zsh_eval_context</c>, if it has one.</param>
    public static int InSubshell(Shell shell, Action action, Output? output = null, string context = "")
    {
        Limits.EnsureStack();
        Runtime runtime = shell.Runtime;
        SubshellState saved = new(shell);
        runtime.Descriptors = output is null ? runtime.Descriptors : runtime.Descriptors.With(1, output);
        runtime.Subshells.Add(new(context, runtime.Frame));
        try
        {
            action();
            return runtime.Status;
        }
        catch (TypesetException error) when (!EndsEverything(error) && shell.Locate(error))
        {
            shell.Report(error);
            return shell.Dialect.StatusAfter(error);
        }
        finally
        {
            runtime.Subshells.RemoveAt(runtime.Subshells.Count - 1);
            saved.Restore();
        }
    }

    /// <summary>A limit or a refusal to leave data behind goes past every boundary, or a script could try again without end.</summary>
    public static bool EndsEverything(TypesetException error) => error.Kind is ErrorKind.LimitExceeded or ErrorKind.NotData;

    /// <summary>Whether a command that catches this failure may let the script go on.</summary>
    public static bool CanSurvive(TypesetException error) => !EndsEverything(error) && !error.EndsScript;

    private static void Push(Runtime runtime, Frame frame)
    {
        Limits.EnsureStack();
        if (runtime.Frame.Depth > Limits.CallDepth.Maximum)
        {
            string limit = Limits.CallDepth.Exceeded().Message;
            throw new TypesetException(ErrorKind.LimitExceeded, $"maximum nested function level reached; {limit}");
        }

        runtime.Frame = frame;
    }

    private static void EndReturn(Runtime runtime)
    {
        if (runtime.Flow == Flow.Return)
        {
            runtime.Flow = Flow.Normal;
        }
    }

    private static void Enter(ShellFunction function, IndexedArray arguments)
    {
        Runtime runtime = function.Shell.Runtime;
        ShellOptions options = function.Shell.Options;
        runtime.Positional = arguments;
        if (runtime.Current != function.Shell)
        {
            runtime.Current = function.Shell;
        }

        if (!function.Shell.IsZsh)
        {
            runtime.LoopDepth = 0;
            return;
        }

        options.State = function.StickyOptions ?? options.State;
        runtime.ArgumentZero = options[Option.FunctionArgzero] ? function.Name : runtime.ArgumentZero;
        runtime.OptionCursor = options[Option.PosixBuiltins] ? runtime.OptionCursor : (1, 0);
        bool leavesTrace = options[Option.Xtrace] && function.Name != ShellFunction.Anonymous && CallerTracesAlone(runtime);
        options[Option.Xtrace] = function.IsTraced || function.IsTracedAlone || (options[Option.Xtrace] && !leavesTrace);
    }

    private static bool CallerTracesAlone(Runtime runtime) =>
        runtime.Frame.Caller!.Outward().FirstOrDefault(frame => frame is { Kind: FrameKind.Function, Name: not ShellFunction.Anonymous })
            is { } caller && runtime.Functions.Find(caller.Name)?.IsTracedAlone == true;

    // In a subshell, bash has no next line to go on with.
    private static bool PassesOutward(Shell shell, TypesetException error) =>
        shell.Dialect.GoesOnAfterFailure
        && (error.EndsOutermostLine || shell.Runtime.Subshells.Count > 0)
        && shell.Runtime.Frame.Outward().Skip(1).Any(frame => frame.Kind != FrameKind.Host);

    private static void RunLines(Shell shell, Parser parser, bool parsesAllFirst)
    {
        Runtime runtime = shell.Runtime;
        for (bool isFirst = true; runtime.Flow == Flow.Normal; isFirst = false)
        {
            bool isParsed = false;
            try
            {
                Block? block = parsesAllFirst && isFirst ? parser.ParseAll() : parser.ParseLine();
                isParsed = true;
                if (isFirst && block is null or { Statements.Count: 0 })
                {
                    runtime.Status = 0;
                }

                if (block is null)
                {
                    return;
                }

                // Each statement runs once, so its compiled form is not kept.
                for (int i = 0; i < block.Statements.Count && runtime.Flow == Flow.Normal; i++)
                {
                    shell.Compile(block.Statements[i]).Run();
                }
            }
            catch (TypesetException error) when (!EndsEverything(error) && shell.Locate(error))
            {
                shell.Report(error);
                if (isParsed && PassesOutward(shell, error))
                {
                    throw;
                }

                runtime.Status = shell.Dialect.StatusAfter(error);
                bool goesOn = isParsed && shell.Dialect.GoesOnAfterFailure;
                bool exits = error.EndsScript || shell.Dialect.ExitsAfterFailure || (goesOn && shell.Options[Option.ErrExit]);
                runtime.Flow = exits ? Flow.Exit : Flow.Normal;
                if (!goesOn)
                {
                    return;
                }
            }
        }
    }
}
