using Typeset.Core.Arithmetic;
using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Execution.Steps;
using Typeset.Core.Options;
using Typeset.Core.Platform;
using Typeset.Core.Platform.Channels;
using Typeset.Core.Syntax;

namespace Typeset.Core.Execution.Subshells;

/// <summary>The commands of a <c>$(...)</c>.</summary>
internal sealed class CommandSubstitution(Shell shell, Block body)
{
    private Step Step => field ??= body.Statements is [Redirected reading] && OnlyReads(reading)
        ? new RedirectedStep(shell, reading, new ActionStep(shell, CopyInput), isLast: false)
        : shell.Compile(body);

    public string Run()
    {
        ShellProcess process = shell.Process;
        BufferOutput output = new();
        int status = process.Command.SubstitutionStatus = RunInto(new Sink(output));
        if (shell.Rules.SubstitutionSetsStatus)
        {
            process.State.Status = status;
        }

        output.TrimNewlines();
        return shell.Rules.SubstitutionKeepsNuls ? output.Text : output.Text.Replace("\0", "").TrimEnd('\n');
    }

    // $(<file) is the file's content.
    private static bool OnlyReads(Redirected command) => command is
    {
        Body: SimpleCommand { Words: [], Assignments: [] },
        Redirections: [{ Operator: "<", Descriptor: null }],
    };

    private void CopyInput() => shell.Write(Files.InputAt(shell.Process, 0).ReadToEnd());

    // The output ends when the last program or job that has it lets go, which may be after the subshell.
    private int RunInto(Sink sink)
    {
        try
        {
            int status = SubshellRunner.Run(shell, RunBody, sink, "cmdsubst");
            sink.Seal();
            if (!sink.HasEnded)
            {
                shell.Process.Waiter.Until(() => sink.HasEnded, []);
            }

            return status;
        }
        finally
        {
            sink.Seal();
            sink.Abandon()?.Release();
        }
    }

    private void RunBody()
    {
        if (shell.Rules.SubstitutionDropsErrExit)
        {
            shell.Options[Option.ErrExit] = false;
        }

        Step.Run();
    }
}
