using Typeset.Core.Arithmetic;
using Typeset.Core.Execution.State;
using Typeset.Core.Execution.Steps;
using Typeset.Core.Execution.Trapping;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;

namespace Typeset.Core.Execution.Commands;

/// <summary>Runs text a line at a time, and decides how much of it a failure ends.</summary>
internal static class ScriptRunner
{
    /// <summary>
    /// Runs a script, a sourced file or the text of <c>eval</c>. A failure ends it, or in bash only its line.
    /// </summary>
    /// <param name="site">Null for text that belongs to the line which runs it.</param>
    public static int Run(Shell shell, string text, FrameKind kind, string name, Origin? site = null)
    {
        ShellProcess process = shell.Process;
        Frame caller = process.Call.Frame;
        Shell callerShell = process.Current;
        (Origin callerSite, int line) = (process.Call.Site, process.Call.Line);
        bool isEval = kind == FrameKind.Eval;
        bool keepsLines = isEval && !shell.Options[Option.EvalLineno];
        string file = isEval ? caller.File : name;
        process.Push(keepsLines
            ? new Frame(kind, caller.Name, file, caller, caller.FirstLine)
            : new Frame(kind, name, file, caller));
        process.Call.Frame.Arguments = kind == FrameKind.Script ? [.. process.Call.Positional] : null;
        (process.Current, process.Call.Site) = (shell, site ?? process.Here);
        try
        {
            RunLines(
                shell,
                new Parser(text, shell.Grammar, keepsLines ? line : 1),
                parsesAllFirst: isEval && shell.Rules.ParsesEvalWhole);
            if (!isEval)
            {
                process.EndReturn();
            }

            return process.State.Status;
        }
        finally
        {
            process.Call.Frame = caller;
            process.Current = callerShell;
            (process.Call.Site, process.Call.Line) = (callerSite, line);
        }
    }

    /// <summary>Runs the script that a new shell was started for.</summary>
    public static int RunAsMain(Shell shell, string text, string name, IReadOnlyList<string> arguments, Origin? site)
    {
        ShellProcess process = shell.Process;
        (process.Call.ArgumentZero, process.Call.Positional) = (name, new IndexedArray(arguments));
        string? level = shell.Catalog.Has("SHLVL") ? process.WholePlatform.Environment.Get("SHLVL") : null;
        if (level is not null && Number.TryParsePlain(level, out long outer))
        {
            using Attribution own = shell.Store.WritingAs(Origin.BuiltIn);
            shell.Assign("SHLVL", new IntegerOperand(outer + 1));
        }

        try
        {
            return Run(shell, text, FrameKind.Script, name, site);
        }
        finally
        {
            // However the script ends, its shell exits.
            process.Command.HasExited = true;
        }
    }

    /// <param name="arguments">Null leaves the positional parameters as they are.</param>
    public static int Source(Shell shell, string text, string name, IReadOnlyList<string>? arguments, Origin? site)
    {
        ShellProcess process = shell.Process;
        IndexedArray positional = process.Call.Positional;
        string? argumentZero = process.Call.ArgumentZero;
        process.Call.Positional = arguments is null ? positional : new IndexedArray(arguments);
        process.Call.ArgumentZero = shell.Options[Option.FunctionArgzero] ? name : argumentZero;
        Trap? hidden = process.IsCalledByHost ? null : TrapScopes.EnterFile(shell);
        try
        {
            return Run(shell, text, FrameKind.Source, name, site);
        }
        finally
        {
            process.Call.Positional = arguments is null ? process.Call.Positional : positional;
            process.Call.ArgumentZero = argumentZero;
            TrapScopes.LeaveFile(process, hidden);
        }
    }

    /// <summary>Runs a trap's code as if it stood at the line that is running.</summary>
    public static void RunInPlace(Shell shell, string text) =>
        RunLines(shell, new Parser(text, shell.Grammar, shell.Process.Call.Line), shell.Rules.ParsesEvalWhole);

    // In a subshell, bash has no next line to go on with.
    private static bool PassesOutward(Shell shell, TypesetException error) =>
        shell.Rules.GoesOnAfterFailure
        && (error.EndsOutermostLine || shell.Process.SubshellDepth > 0)
        && shell.Process.Call.Frame.Outward().Skip(1).Any(frame => frame.Kind != FrameKind.Host);

    private static void RunStatement(Shell shell, Statement statement)
    {
        Step step = shell.Compile(statement);
        if (shell.Process.State.Traps is null)
        {
            step.Run();
        }
        else
        {
            TrapRunner.RunStatement(shell, statement, step);
        }
    }

    private static void RunLines(Shell shell, Parser parser, bool parsesAllFirst)
    {
        ShellProcess process = shell.Process;
        for (bool isFirst = true; process.Command.Flow is Flow.Normal or Flow.NoExec; isFirst = false)
        {
            bool isParsed = false;
            try
            {
                Block? block = parsesAllFirst && isFirst ? parser.ParseAll() : parser.ParseLine();
                isParsed = true;
                if (isFirst && block is null or { Statements.Count: 0 })
                {
                    process.State.Status = 0;
                }

                if (block is null)
                {
                    return;
                }

                // Each statement runs once, so its compiled form is not kept.
                for (int i = 0; i < block.Statements.Count && process.Command.Flow == Flow.Normal; i++)
                {
                    RunStatement(shell, block.Statements[i]);
                }
            }
            catch (TypesetException error) when (!error.EndsEverything && shell.Locate(error))
            {
                shell.Report(error);
                if (isParsed && PassesOutward(shell, error))
                {
                    throw;
                }

                process.State.Status = shell.Rules.StatusAfter(error);
                bool goesOn = isParsed && shell.Rules.GoesOnAfterFailure;
                bool exits = error.EndsScript
                    || shell.Rules.ExitsAfterFailure
                    || (goesOn && shell.Options[Option.ErrExit]);
                process.Command.Flow = exits || process.Command.Flow == Flow.NoExec ? Flow.Exit : Flow.Normal;
                TrapRunner.RunDue(process);
                if (!goesOn)
                {
                    return;
                }
            }
        }
    }
}
