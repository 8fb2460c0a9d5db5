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

    public Visit(ShellProcess process, Scope? caller = null, IScriptHost? host = null, DialectName dialect = DialectName.Zsh)
    {
        this.process = process;
        displaced = host is not null || process.Visits > 0 ? new Displaced(process) : null;
        process.Visits++;
        process.Store.BeginVisit();
        process.Store.Current = caller ?? process.Store.Global;
        if (displaced is not null)
        {
            Attach(process, host ?? SilentHost.Instance, process.ShellOf(dialect));
        }
    }

    public void Dispose()
    {
        process.Visits--;
        process.Store.Flush();
        process.Store.Current = process.Store.Global;
        if (displaced is not null)
        {
            process.HostCall.KeptChannels.ForEach(channel => channel.Dispose());
            displaced.Resume();
        }
    }

    private static void Attach(ShellProcess process, IScriptHost host, Shell shell)
    {
        process.HostCall = new HostCall(host, process.Platform);
        process.Current = shell;
        process.State.Descriptors = new Descriptors(host.Output, host.ErrorText);
        process.Call = process.Call with { Frame = Frame.OfHost, LoopDepth = 0, ConditionDepth = 0 };
        process.Command = default;
    }

    private sealed class Displaced(ShellProcess process)
    {
        private readonly int generation = process.Store.SuspendTransactions();
        private readonly HostCall hostCall = process.HostCall;
        private readonly Shell shell = process.Current;
        private readonly Scope scope = process.Store.Current;
        private readonly CallState call = process.Call;
        private readonly CommandState command = process.Command;
        private readonly Descriptors descriptors = process.Descriptors;
        private readonly int status = process.State.Status;

        public void Resume()
        {
            (process.HostCall, process.Current, process.State.Descriptors) = (hostCall, shell, descriptors);
            if (process.Visits == 0)
            {
                (process.Call.Frame, process.State.OwnFolder) = (Frame.OfHost, null);
                return;
            }

            (process.Store.Current, process.Call, process.Command, process.State.Status) = (scope, call, command, status);
            process.Store.ResumeTransactions(generation);
        }
    }
}
