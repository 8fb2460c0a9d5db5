using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Expansion;
using Typeset.Core.Parameters;
using Typeset.Core.Platform.Channels;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Execution.Steps;

/// <summary><c>select</c>: shows its words on descriptor 2, and runs its body for each line of input.</summary>
internal sealed class SelectStep(Shell shell, ForLoop loop) : LoopStep(shell, loop.Body, loop.Line)
{
    private readonly CompiledWord[]? words = loop.Words is null
        ? null
        : CompiledWord.CompileAll(shell.Expander, loop.Words);

    protected override int Loop()
    {
        List<string> choices = words is null ? [.. Call.Positional] : CompiledWord.Fields(words);
        int status = 0;
        bool showsMenu = true;
        while (choices.Count > 0)
        {
            if (Ask(showsMenu ? choices : []) is not { } reply)
            {
                return EndOfInput(status);
            }

            Shell.Assign("REPLY", reply);
            showsMenu = reply == "";
            if (showsMenu)
            {
                continue;
            }

            Shell.Assign(loop.Names[0], choices.ElementAtOrDefault(Descriptors.NumberIn(reply.Trim()) - 1 ?? -1) ?? "");
            if (!RunBody(out status))
            {
                break;
            }
        }

        return status;
    }

    private string? Ask(List<string> menu)
    {
        Process.Checkpoint();
        Shell.WriteError(Texts.Join("", [.. menu.Select((choice, i) => $"{NumberText.Integer(i + 1)}) {choice}\n")]));
        Shell.WriteError(Shell.TextOf("PS3") ?? Shell.Rules.SelectPrompt);
        Input input = Files.InputAt(Process, 0);
        string line = "";
        while (line is not [.., '\n'] && input.Read('\n', int.MaxValue) is { Length: > 0 } more)
        {
            line = Texts.Concat(line, more);
        }

        return line is [.., '\n'] ? line.TrimEnd('\n') : null;
    }

    private int EndOfInput(int status)
    {
        if (!Shell.Rules.SelectFailsAtEnd)
        {
            Shell.WriteError("\n");
            return status;
        }

        Shell.Write("\n");
        return 1;
    }
}
