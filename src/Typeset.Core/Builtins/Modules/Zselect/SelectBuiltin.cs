using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Builtins.Modules.Zselect;

/// <summary><c>zselect -t</c>, with which scripts sleep for some hundredths of a second.</summary>
internal static class SelectBuiltin
{
    private const int NoneReady = 1;

    public static int Run(Call call) => Switches.Apply(call, "a:A:ert:w", (_, switches) =>
    {
        if (switches.Operands.Count > 0 || !switches['t'])
        {
            throw TypesetException.Unsupported("zselect for anything but a time");
        }

        if (switches.FirstNonCount("t") is not null)
        {
            return call.Fail(ErrorKind.InvalidArgument, "number expected after -t");
        }

        call.Process.Waiter.Until(new Latch(), Deadline.After(switches.CountOf('t', 0) / 100.0));
        return NoneReady;
    });
}
