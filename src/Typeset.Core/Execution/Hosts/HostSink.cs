using Typeset.Core.Platform;
using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Execution.Hosts;

/// <summary>
/// Descriptor 1 or 2 as a script gets it: the host's output or, where that would only be shown, the terminal.
/// </summary>
internal sealed class HostSink(HostCall call, int descriptor) : Sink(new ToHost(call, descriptor))
{
    private bool? isTerminal;

    public override bool IsTerminal =>
        isTerminal ??= call.Links is { Console: { } console, KeepsText: false }
            && Own.IsTerminal
            && console.OnlyShows(descriptor);

    private OpenFile Own => call.Platform.Programs.Standard(descriptor);

    public override void Write(string text, Waiter waiter)
    {
        if (IsTerminal)
        {
            Own.Write(text, waiter);
        }
        else
        {
            base.Write(text, waiter);
        }
    }

    public override OpenFile ForProgram(Waiter waiter) => IsTerminal ? Own : base.ForProgram(waiter);

    public override bool Includes(Channel? channel) => base.Includes(channel) || (isTerminal == true && channel == Own);

    /// <summary>
    /// What a daemon or a job writes after the call goes to the console, as it would after a shell. Someone must read
    /// it in any case, or the writer would be killed.
    /// </summary>
    /// <param name="isWanted">False after the host has cut the script short.</param>
    public void HandOver(bool isWanted)
    {
        if (Abandon() is not { } pipe)
        {
            return;
        }

        OpenFile[] targets = isWanted && call.Links.Console is not null ? [Own] : [];
        Threads.Start(() =>
        {
            using Waiter waiter = new(call.Platform, CancellationToken.None);
            try
            {
                pipe.CopyTo(targets, waiter);
            }
            catch (Exception error) when (error is TypesetException or KilledException)
            {
                // The console is gone, and so the writer may learn of it.
            }

            pipe.Release();
        });
    }

    private sealed class ToHost(HostCall call, int descriptor) : Output
    {
        public override void Write(string text)
        {
            using HostCall.Turn turn = call.GiveTurn();
            (descriptor == 1 ? call.Host.Output : call.Host.ErrorText).Write(text);
        }
    }
}
