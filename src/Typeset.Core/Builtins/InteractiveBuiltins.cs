using Typeset.Core.Text;

namespace Typeset.Core.Builtins;

/// <summary>
/// The builtins of an interactive shell. Those that only set one up are skipped, so that a real profile loads; the rest are refused.
/// </summary>
internal static class InteractiveBuiltins
{
    public static int Skip(Call call)
    {
        string place = $"{call.Process.Call.Frame.File}:{NumberText.Integer(call.Process.Call.Line)}";
        call.Process.TellHost(host => host.Note($"{place}: skipped {call.Name}, which only sets up an interactive shell"));
        return 0;
    }

    public static int Refuse(Call call) =>
        throw TypesetException.Unsupported(call.Name is "fc" or "history" ? $"{call.Name}: history" : $"{call.Name}: job control");
}
