using Typeset.Core.Evaluation.Steps;
using Typeset.Core.Options;
using Typeset.Core.Platform;
using Typeset.Core.Syntax;

namespace Typeset.Core.Evaluation.Expansion;

internal sealed class CommandPiece(Shell shell, Block body, bool isQuoted) : Piece
{
    private Step Step => field ??= shell.Compile(body);

    public override string Text()
    {
        Runtime runtime = shell.Runtime;
        if (runtime.DataDepth > 0)
        {
            throw new TypesetException(ErrorKind.NotData, "a command substitution in a value is never run");
        }

        BufferOutput output = new();
        runtime.SubstitutionStatus = Scripts.InSubshell(shell, Run, output, "cmdsubst");
        if (shell.Options.Dialect is DialectName.Zsh or DialectName.Bash)
        {
            runtime.Status = runtime.SubstitutionStatus;
        }

        // Only zsh keeps NULs.
        output.TrimNewlines();
        return shell.IsZsh ? output.Text : output.Text.Replace("\0", "").TrimEnd('\n');
    }

    public override Expanded Evaluate()
    {
        Expanded value = Expanded.Of(Text());
        return isQuoted ? value : FieldSplitter.Split(shell, value.Become(value.Text == "" ? [] : [value.Text]));
    }

    public override void Emit(WordBuilder builder) =>
        builder.Append(builder.IsSingle ? Expanded.Of(Text()) : Evaluate(), isQuoted, shell.Options[Option.GlobSubst]);

    private static bool OnlyReads(Redirected command) =>
        command is { Body: SimpleCommand { Words: [], Assignments: [] }, Redirections: [{ Operator: "<", Descriptor: null }] };

    private void Run()
    {
        // In bash a substitution does not inherit "set -e".
        if (shell.Options.Dialect == DialectName.Bash)
        {
            shell.Options[Option.ErrExit] = false;
        }

        if (body.Statements.Count == 0)
        {
            shell.Runtime.Status = 0;
        }

        // $(<file) is the file's content.
        if (body.Statements is [Redirected reading] && OnlyReads(reading))
        {
            ActionStep copy = new(shell, () => shell.Write(shell.Runtime.Descriptors.Input!.ReadToEnd()));
            new RedirectedStep(shell, reading, copy).Run();
        }
        else
        {
            Step.Run();
        }
    }
}
