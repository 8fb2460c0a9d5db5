using Typeset.Core.Execution.Jobs;
using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Platform;
using Typeset.Core.Platform.Channels;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Execution.Subshells;

/// <summary><c>&lt;(...)</c>, <c>&gt;(...)</c> and <c>=(...)</c>, each of which lasts until its command ends.</summary>
internal static class ProcessSubstitution
{
    // Out of the way of the numbers that scripts choose.
    private const int LowestDescriptor = 63;

    /// <returns>The name of the file that stands for it.</returns>
    public static string Start(Shell shell, ProcessPart part) =>
        part.Sign == '=' ? ThroughFile(shell, part.Body) : ThroughPipe(shell, part.Body, isRead: part.Sign == '<');

    private static string ThroughPipe(Shell shell, Block body, bool isRead)
    {
        ShellProcess process = shell.Process;
        Pipe pipe = process.Platform.Programs.CreatePipe();
        try
        {
            Job job = isRead
                ? JobRunner.Fork(
                    shell,
                    CommandSubstitution.ContentIfOnlyRead(body),
                    JobKind.Attached,
                    output: pipe.WriteEnd,
                    context: "outsubst")
                : JobRunner.Fork(shell, body, JobKind.Attached, input: pipe.ReadEnd, context: "insubst");
            process.State.LastJob = shell.Rules.SubstitutionSetsLastJob ? job : process.State.LastJob;

            Descriptors table = process.Descriptors;
            int descriptor = table.Add(isRead ? pipe.ReadEnd : pipe.WriteEnd, LowestDescriptor);
            process.Thread.Attachments.Add(new()
            {
                Close = () => table.Set(descriptor, null),
                Reader = isRead ? null : job,
                WriteEnd = pipe.WriteEnd,
                IsAwaited = shell.Rules.AwaitsSubstitutedReaders,
            });
            return $"/dev/fd/{NumberText.Integer(descriptor)}";
        }
        finally
        {
            pipe.Release();
        }
    }

    private static string ThroughFile(Shell shell, Block body)
    {
        ShellProcess process = shell.Process;
        IFileSystem files = process.Platform.Files;
        OpenFile file = files.CreateTemporary(process.Waiter, out string path);
        try
        {
            process.Thread.Attachments.Add(new() { Close = () => files.Delete(path) });
            SubshellRunner.Run(shell, shell.Compile(body).Run, file, "equalsubst");
            return path;
        }
        finally
        {
            file.Release();
        }
    }
}
