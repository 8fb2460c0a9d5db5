using Typeset.Core.Execution.Steps;
using Typeset.Core.Options;
using Typeset.Core.Platform;
using Typeset.Core.Platform.Channels;
using Typeset.Core.Syntax;

namespace Typeset.Core.Execution.Subshells;

/// <summary>The commands of a <c>$(...)</c>.</summary>
internal sealed class CommandSubstitution(Shell shell, Block body)
{
    private Step Step => field ??= shell.Compile(ContentIfOnlyRead(body));

    /// <summary>In a substitution, <c>&lt;file</c> alone gives the file's content.</summary>
    public static Statement ContentIfOnlyRead(Block body) => body.Statements is
    [
        Redirected
    {
        Body: SimpleCommand { Words: [], Assignments: [] },
        Redirections: [{ Operator: "<", Descriptor: null }],
    } reading,
    ]
        ? reading with { Body = new InputCopy() }
        : body;

    public string Run()
    {
        ShellProcess process = shell.Process;
        BufferOutput output = new();
        int status = process.Command.SubstitutionStatus = RunInto(new Sink(output));
        if (shell.Rules.SubstitutionSetsStatus)
        {
            process.State.Status = status;
        }

        output.TrimNewlines(withReturns: process.Platform.Environment.HasWindowsRules);
        string text = LineEnds.Read(output.Text, process.Platform);
        return shell.Rules.SubstitutionKeepsNuls ? text : text.Replace("\0", "").TrimEnd('\n');
    }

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
        if (shell.Rules.SubstitutionDropsErrExit && !shell.Options[Option.InheritErrExit])
        {
            shell.Options[Option.ErrExit] = false;
        }

        Step.Run();
    }
}
