using Typeset.Core.Dialects;
using Typeset.Core.Execution;
using Typeset.Core.Execution.Hosts;
using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Execution.State;
using Typeset.Core.Options;
using Typeset.Core.Parameters;

namespace Typeset.Core.Sessions;

/// <summary>
/// One call from the host. It may come while a script is waiting for the host to take its output, as in
/// <c>Invoke-TypesetScript ... | ForEach-Object { ... }</c>, so it sets that script's state aside, open subshells too.
/// </summary>
internal readonly struct Visit : IDisposable
{
    private readonly ShellProcess process;
    private readonly Displaced? displaced;

    public Visit(
        ShellProcess process,
        Caller? caller = null,
        IScriptHost? host = null,
        DialectName dialect = DialectName.Zsh,
        HostLinks? links = null)
    {
        this.process = process;
        displaced = host is not null || process.Visits > 0 ? new Displaced(process) : null;
        process.Visits++;
        process.Store.BeginVisit();
        process.Store.Current = caller?.Scope ?? process.Store.Global;
        process.Call.Site = caller?.Site ?? Origin.Session;
        if (displaced is null)
        {
            process.Thread.ResetMemory();
            return;
        }

        HostCall call = new(process, process.WholePlatform, host ?? SilentHost.Instance, links ?? HostLinks.None);
        (process.Thread, process.IsLent) = (call.Thread, false);
        process.Current = process.ShellOf(dialect);
        process.State.Descriptors = call.OpenDescriptors();
        process.Call = process.Call with
        {
            Frame = Frame.OfHost,
            LoopDepth = 0,
            ConditionDepth = 0,
            InheritedConditions = 0,
            Trap = null,
        };
        process.Command = default;
    }

    public void Dispose()
    {
        if (displaced is not null)
        {
            process.HostCall.Dispose();
        }

        process.Visits--;
        process.Store.Flush();
        process.Store.Current = process.Store.Global;
        displaced?.Resume();
    }

    private sealed class Displaced(ShellProcess process)
    {
        private readonly bool isLent = process.IsLent;
        private readonly int generation = process.IsLent ? 0 : process.Store.SuspendTransactions();
        private readonly ShellThread thread = process.Thread;
        private readonly Shell shell = process.Current;
        private readonly Scope scope = process.Store.Current;
        private readonly CallState call = process.Call;
        private readonly CommandState command = process.Command;
        private readonly Descriptors descriptors = process.Descriptors;
        private readonly int status = process.State.Status;

        public void Resume()
        {
            (process.Thread, process.Current, process.State.Descriptors) = (thread, shell, descriptors);
            if (process.Visits == 0)
            {
                // From here on, the folder and the umask are the host's again.
                (process.Call.Frame, process.State.OwnFolder, process.State.Umask) = (Frame.OfHost, null, null);
                return;
            }

            (process.Store.Current, process.Call, process.Command, process.State.Status) =
                (scope, call, command, status);
            process.IsLent = isLent;
            process.Store.ResumeTransactions(generation);
        }
    }
}
