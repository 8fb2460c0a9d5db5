using System.Globalization;
using Typeset.Core.Execution.State;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins;

/// <summary><c>break</c>, <c>continue</c>, <c>return</c> and <c>exit</c>.</summary>
internal static class FlowBuiltins
{
    public static int LeaveLoop(Call call)
    {
        if (NonNumberIn(call) is { } word)
        {
            const int Fatal = 128;
            call.Process.Command.Flow = Flow.Exit;
            return call.Fail(
                ErrorKind.InvalidArgument, $"{word}: numeric argument required", call.Process.State.Status | Fatal);
        }

        long count = NumberIn(call) ?? 1;
        if (count < 1)
        {
            return RefuseCount(call, count);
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
            return call.Fail(
                ErrorKind.InvalidArgument, "can only `return' from a function or sourced script", status: 2);
        }

        long status = NonNumberIn(call) is { } word
            ? call.Fail(ErrorKind.InvalidArgument, $"{word}: numeric argument required", call.Rules.UsageStatus)
            : NumberIn(call) ?? LastStatus(call);
        call.Process.Command.HasExited = !isReturn;
        call.Process.Command.Flow = isReturn ? Flow.Return : Flow.Exit;
        return unchecked((int)(isReturn && call.Rules.ReturnsWideStatus ? status : status & 0xFF));
    }

    // Where the script goes on, it does so after all of its loops.
    private static int RefuseCount(Call call, long count)
    {
        string message = $"argument is not positive: {NumberText.Integer(count)}";
        if (call.Rules.FailuresAreFatal || call.Process.Call.LoopDepth == 0)
        {
            throw call.Error(ErrorKind.InvalidArgument, message);
        }

        (call.Process.Command.Flow, call.Process.Command.LoopsToLeave) = (Flow.Break, call.Process.Call.LoopDepth);
        return call.Fail(ErrorKind.InvalidArgument, message);
    }

    private static bool CanReturnFrom(Frame frame) =>
        frame.Outward().Any(each => each.Kind is FrameKind.Function or FrameKind.Source);

    private static int LastStatus(Call call) =>
        call is { Name: "exit", Shell.Rules.Traps.ExitKeepsStatus: true, Process.Call.Trap: { } trap }
            ? trap.Status
            : call.Process.State.Status;

    private static string? NonNumberIn(Call call) =>
        !call.Rules.EvaluatesFlowOperands
            && call.Arguments is [.., not "--" and var word]
            && !long.TryParse(word, out _) ? word : null;

    private static long? NumberIn(Call call) =>
        call.Arguments.LastOrDefault(word => word != "--") switch
        {
            null => null,
            var word when call.Rules.EvaluatesFlowOperands => call.Shell.Calculator.Evaluate(word).Integer,
            var word => long.Parse(word, CultureInfo.InvariantCulture),
        };
}
