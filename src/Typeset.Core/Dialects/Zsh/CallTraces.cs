using Typeset.Core.Execution;
using Typeset.Core.Execution.State;
using Typeset.Core.Text;

namespace Typeset.Core.Dialects.Zsh;

/// <summary>The call stack as <c>funcstack</c> and its kin show it, innermost first.</summary>
internal static class CallTraces
{
    public static IEnumerable<string> Names(ShellProcess process) => Calls(process).Select(frame => frame.Name);

    /// <summary><c>functrace</c>: what made each call, and the line within it.</summary>
    public static IEnumerable<string> Callers(ShellProcess process) =>
        Calls(process).Select(frame => Place(frame.Caller!.Name, frame.CallLine - frame.Caller.FirstLine));

    /// <summary><c>funcfiletrace</c>: the file and line of each call.</summary>
    public static IEnumerable<string> CallSites(ShellProcess process) =>
        Calls(process).Select(frame => Place(frame.Caller!.File, LineInFile(frame.Caller, frame.CallLine)));

    /// <summary><c>funcsourcetrace</c>: where the code of each call starts.</summary>
    public static IEnumerable<string> Definitions(ShellProcess process) => Calls(process)
        .Select(frame => Place(frame.File, frame.Kind == FrameKind.Eval ? LineInFile(frame, 1) : frame.FirstLine));

    private static IEnumerable<Frame> Calls(ShellProcess process) =>
        process.Call.Frame.Outward().Where(frame => frame.Kind > FrameKind.Script);

    // The text of an eval counts as if it stood in the file, from the line of the eval on.
    private static int LineInFile(Frame frame, int line) =>
        frame is { Kind: FrameKind.Eval, Name: "(eval)" } ? LineInFile(frame.Caller!, frame.CallLine) + line - 1 : line;

    private static string Place(string name, int line) => $"{name}:{NumberText.Integer(line)}";
}
