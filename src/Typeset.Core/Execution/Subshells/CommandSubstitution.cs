using Typeset.Core.Execution.Steps;
using Typeset.Core.Options;
using Typeset.Core.Platform;
using Typeset.Core.Syntax;

namespace Typeset.Core.Execution.Subshells;

/// <summary>The commands of a <c>$(...)</c>.</summary>
internal sealed class CommandSubstitution(Shell shell, Block body)
{
    private Step Step => field ??= body.Statements is [Redirected reading] && OnlyReads(reading)
        ? new RedirectedStep(shell, reading, new ActionStep(shell, CopyInput))
        : shell.Compile(body);

    public string Run()
    {
        ShellProcess process = shell.Process;
        BufferOutput output = new();
        int status = process.Command.SubstitutionStatus = SubshellRunner.Run(shell, RunBody, output, "cmdsubst");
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

    private void CopyInput() => shell.Write(shell.Process.Descriptors.Input!.ReadToEnd());

    private void RunBody()
    {
        if (shell.Rules.SubstitutionDropsErrExit)
        {
            shell.Options[Option.ErrExit] = false;
        }

        Step.Run();
    }
}
