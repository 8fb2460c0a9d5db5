using Typeset.Core.Execution.State;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins;

/// <summary><c>break</c>, <c>continue</c>, <c>return</c> and <c>exit</c>.</summary>
internal static class FlowBuiltins
{
    public static int LeaveLoop(Call call)
    {
        long count = NumberIn(call) ?? 1;
        if (count < 1)
        {
            throw call.Error(ErrorKind.InvalidArgument, $"argument is not positive: {NumberText.Integer(count)}");
        }

        if (call.Process.Call.LoopDepth == 0)
        {
            const string Cause = "not in while, until, select, or repeat loop";
            return call.Rules.FailuresAreFatal
                ? throw call.Error(ErrorKind.InvalidArgument, Cause)
                : call.Fail(ErrorKind.InvalidArgument, Cause, status: 0);
        }

        call.Process.Command.Flow = call.Name == "break" ? Flow.Break : Flow.Continue;
        call.Process.Command.LoopsToLeave = (int)Math.Min(count, call.Process.Call.LoopDepth);
        return 0;
    }

    public static int Leave(Call call)
    {
        bool isReturn = call.Name == "return";
        if (isReturn && call.Rules.ReturnNeedsCaller && !CanReturnFrom(call.Process.Call.Frame))
        {
            return call.Fail(ErrorKind.InvalidArgument, "can only `return' from a function or sourced script", status: 2);
        }

        long status = NumberIn(call) ?? call.Process.State.Status;
        call.Process.Command.Flow = isReturn ? Flow.Return : Flow.Exit;
        return unchecked((int)(isReturn && call.Rules.ReturnsWideStatus ? status : status & 0xFF));
    }

    private static bool CanReturnFrom(Frame frame) => frame.Outward().Any(each => each.Kind is FrameKind.Function or FrameKind.Source);

    private static long? NumberIn(Call call) =>
        call.Arguments.LastOrDefault(word => word != "--") is { } word ? call.Shell.Calculator.Evaluate(word).Integer : null;
}
