using Typeset.Core.Evaluation;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;

namespace Typeset.Core.Sessions;

/// <summary>
/// One call from the host. It may come while a script is waiting for the host to take its output, as in
/// <c>Invoke-TypesetScript ... | ForEach-Object { ... }</c>, so it sets that script's state aside, open subshells too.
/// </summary>
internal readonly struct Visit : IDisposable
{
    private readonly Runtime runtime;
    private readonly Interrupted? interrupted;

    public Visit(Runtime runtime, Scope? caller = null, IScriptHost? host = null, DialectName dialect = DialectName.Zsh)
    {
        this.runtime = runtime;
        interrupted = runtime.Visits > 0 ? new Interrupted(runtime) : null;
        runtime.Visits++;
        runtime.Store.BeginVisit();
        runtime.Store.Current = caller ?? runtime.Store.Global;
        if (host is not null || interrupted is not null)
        {
            Attach(runtime, host ?? SilentHost.Instance, runtime.ShellOf(dialect));
        }
    }

    public void Dispose()
    {
        runtime.Visits--;
        runtime.Store.Flush();
        runtime.Store.Current = runtime.Store.Global;
        if (interrupted is not null)
        {
            interrupted.Resume();
        }
        else if (runtime.Host != SilentHost.Instance)
        {
            runtime.KeptChannels.ForEach(channel => channel.Dispose());
            runtime.KeptChannels.Clear();
            runtime.OwnFolder = null;
            Attach(runtime, SilentHost.Instance, runtime.ShellOf(DialectName.Zsh));
        }
    }

    private static void Attach(Runtime runtime, IScriptHost host, Shell shell)
    {
        runtime.Host = host;
        runtime.Stop = host.Stop;
        runtime.Current = shell;
        runtime.Descriptors = new Descriptors(host.Output, host.ErrorText);
        runtime.Frame = Frame.OfHost;
        runtime.Flow = Flow.Normal;
        runtime.LoopDepth = 0;
        runtime.ConditionDepth = 0;
        runtime.MemoryBaseline = 0;
    }

    private sealed class Interrupted(Runtime runtime)
    {
        private readonly CallerState caller = new(runtime, runtime.Current);
        private readonly int generation = runtime.Store.SuspendTransactions();
        private readonly IScriptHost host = runtime.Host;
        private readonly Descriptors descriptors = runtime.Descriptors;
        private readonly IPlatform platform = runtime.Platform;
        private readonly Flow flow = runtime.Flow;
        private readonly int status = runtime.Status;
        private readonly long memoryBaseline = runtime.MemoryBaseline;

        public void Resume()
        {
            caller.RestorePlace();
            runtime.Host = host;
            runtime.Stop = host.Stop;
            runtime.Descriptors = descriptors;
            runtime.Platform = platform;
            runtime.Flow = flow;
            runtime.Status = status;
            runtime.MemoryBaseline = memoryBaseline;
            runtime.Store.ResumeTransactions(generation);
        }
    }
}
