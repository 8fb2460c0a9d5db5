using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Parameters;
using Typeset.Core.Platform.Channels;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Modules.SystemCalls;

/// <summary><c>sysread</c> and <c>syswrite</c>. A failed transfer shows only in the status.</summary>
internal static class TransferBuiltins
{
    private const int UsualSize = 8192;
    private const int Failed = 2;
    private const int CopyFailed = 3;
    private const int TimedOut = 4;
    private const int AtEnd = 5;

    public static int Read(Call call) => Switches.Apply(call, "c:i:o:s:t:", (_, switches) =>
        Misuse(call, switches, fewest: 0) ?? Read(call, switches));

    public static int Write(Call call) => Switches.Apply(call, "c:o:", (_, switches) =>
        Misuse(call, switches, fewest: 1) ?? Write(call, switches));

    private static int? Misuse(Call call, Switches switches, int fewest) => switches switch
    {
        { Operands.Count: > 1 } => Switches.Usage(call, "too many arguments"),
        _ when switches.Operands.Count < fewest => Switches.Usage(call, "not enough arguments"),
        _ when switches.FirstNonCount("ios") is { } letter =>
            Switches.Usage(call, $"integer expected: {switches.ValueOf(letter)}"),
        _ => null,
    };

    private static int Read(Call call, Switches switches)
    {
        Deadline deadline = switches.ValueOf('t') is { } seconds
            ? Deadline.After(Math.Max(0, call.Shell.Calculator.Evaluate(seconds).Float))
            : default;
        byte[] bytes = new byte[Math.Min(switches.CountOf('s', UsualSize), Limits.ValueLength.Maximum)];
        int count = OpenFile.NotReady;
        try
        {
            Input input = Files.InputAt(call.Process, switches.CountOf('i', 0));
            while (count == OpenFile.NotReady && input.IsReady(deadline))
            {
                count = input.File.TryRead(bytes, bytes.Length);
            }
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.FileError)
        {
            return Failed;
        }

        if (count == OpenFile.NotReady)
        {
            return TimedOut;
        }

        SetCount(call, switches, count);
        string text = Utf8Text.Decode(bytes, 0, count);
        if (switches['o'] && count > 0)
        {
            return TryWrite(call, switches, text) ? 0 : CopyFailed;
        }

        call.Shell.Assign(switches.Operands is [string name] ? name : "REPLY", text);
        return count > 0 ? 0 : AtEnd;
    }

    private static int Write(Call call, Switches switches)
    {
        bool isWritten = TryWrite(call, switches, switches.Operands[0]);
        SetCount(call, switches, isWritten ? Utf8Text.Encode(switches.Operands[0]).Length : 0);
        return isWritten ? 0 : Failed;
    }

    private static bool TryWrite(Call call, Switches switches, string text)
    {
        try
        {
            call.Process.Descriptors.Require(switches.CountOf('o', 1)).Write(text, call.Process.Waiter);
            return true;
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.FileError)
        {
            return false;
        }
    }

    private static void SetCount(Call call, Switches switches, int count)
    {
        if (switches.ValueOf('c') is { } name)
        {
            call.Shell.Assign(name, new IntegerOperand(count));
        }
    }
}
