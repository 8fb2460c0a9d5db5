using Typeset.Core.Execution.Commands;
using Typeset.Core.Platform;

namespace Typeset.Core.Builtins.Processes;

/// <summary><c>times</c>: the processor's time for this process, and then for its programs.</summary>
internal static class TimesBuiltin
{
    public static int Run(Call call)
    {
        call.WriteLines(new[] { TimeTaken.Own(), TimeTaken.OfChildren() }.Select(taken =>
            $"{Show(taken.User)} {Show(taken.System)}"));
        return 0;

        string Show(double seconds) => TimeReports.WithMinutes(seconds, call.Rules.TimesDigits);
    }
}
