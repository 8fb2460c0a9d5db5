using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Execution.State;
using Typeset.Core.Expansion;
using Typeset.Core.Expansion.Prompts;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;

namespace Typeset.Core.Execution.Commands;

/// <summary>Shows commands and assignments on descriptor 2 under XTRACE, after <c>PS4</c>.</summary>
internal static class Tracer
{
    public static void Command(Shell shell, IEnumerable<string> words) =>
        Line(shell, string.Join(" ", words.Select(word => Quote(shell, word))));

    public static string Show(Shell shell, string name, Operand? value) => value switch
    {
        null => Quote(shell, name),
        { AsText: { } text } => $"{name}={Quote(shell, text)}",
        _ => $"{name}=( {string.Concat(value.AsItems.Select(item => Quote(shell, item) + " "))})",
    };

    /// <summary>Shows assignments that have been made, as <see cref="Show"/> spelled them.</summary>
    public static void Assignments(Shell shell, IEnumerable<string> assignments)
    {
        if (shell.Rules.TracesAsWritten)
        {
            assignments.ToList().ForEach(assignment => Line(shell, assignment));
        }
        else
        {
            Line(shell, string.Concat(assignments.Select(assignment => assignment + " ")));
        }
    }

    public static void Line(Shell shell, string text)
    {
        string line = $"{Prompt(shell)}{text}\n";
        if (shell.Rules.TracesAsWritten && Descriptors.NumberIn(shell.TextOf("BASH_XTRACEFD") ?? "") is { } descriptor
            && shell.Process.Descriptors[descriptor] is not null)
        {
            shell.Write(line, descriptor);
        }
        else
        {
            shell.WriteError(line);
        }
    }

    public static string Quote(Shell shell, string word) => word == "" ? "''" : shell.Rules.QuoteInTrace(word);

    private static string Prompt(Shell shell)
    {
        string prompt = shell.TextOf("PS4") ?? "";
        if (shell.Rules.ExpandsTracePrompt)
        {
            return ZshPrompt.ExpandEscapes(shell.Expander, prompt);
        }

        prompt = prompt.Contains('$') ? Substitute(shell, prompt) : prompt;
        return shell.Rules.TracesAsWritten && prompt != ""
            ? new string(prompt[0], DepthOf(shell.Process)) + prompt
            : prompt;
    }

    // PS4 may have come from the environment, so it is data, and runs no command.
    private static string Substitute(Shell shell, string prompt)
    {
        using DataOnly dataOnly = new(shell.Expander);
        try
        {
            return new CompiledWord(
                shell.Expander, new Parser(prompt, shell.Grammar).ParseDocument(), isQuoted: true).Text();
        }
        catch (TypesetException error) when (error.Kind != ErrorKind.LimitExceeded)
        {
            return prompt;
        }
    }

    private static int DepthOf(ShellProcess process) =>
        process.Call.Frame.Outward()
            .Count(frame => frame is { Kind: FrameKind.Eval or FrameKind.Source, Caller.Kind: not FrameKind.Host })
        + (process.State.Subshell?.Outward().Count(subshell => subshell.Context != "") ?? 0);
}
