using Typeset.Core.Execution.State;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins;

/// <summary>bash's <c>caller</c>: where the running function or sourced file, or one further out, was called.</summary>
internal static class CallerBuiltin
{
    public static int Run(Call call)
    {
        List<Frame> calls = [.. call.Process.Call.Frame.Calls()];
        if (call.Operands() is not [string word, ..])
        {
            call.WriteLines(
                calls.Take(1).Select(frame => $"{LineOf(frame)} {calls.ElementAtOrDefault(1)?.File ?? "NULL"}"));
            return calls.Count > 0 ? 0 : 1;
        }

        if (!Switches.TryNumber(word, out int depth) || depth < 0)
        {
            return Switches.Usage(call, $"{word}: invalid number");
        }

        if (depth >= calls.Count - 1)
        {
            return 1;
        }

        call.Write($"{LineOf(calls[depth])} {NameOf(calls[depth + 1])} {calls[depth + 1].File}\n");
        return 0;
    }

    /// <summary>The frames that bash counts as calls, innermost first.</summary>
    public static IEnumerable<Frame> Calls(this Frame innermost) =>
        innermost.Outward().Where(frame => frame.Kind is FrameKind.Function or FrameKind.Source or FrameKind.Script);

    public static string NameOf(Frame frame) =>
        frame.Kind switch { FrameKind.Function => frame.Name, FrameKind.Source => "source", _ => "main" };

    public static string LineOf(Frame frame) =>
        NumberText.Integer(frame.Caller?.Kind == FrameKind.Host ? 0 : frame.CallLine);
}
