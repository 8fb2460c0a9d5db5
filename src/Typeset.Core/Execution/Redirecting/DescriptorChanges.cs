using Typeset.Core.Platform.Channels;
using Typeset.Core.Syntax;

namespace Typeset.Core.Execution.Redirecting;

/// <summary>What one command's redirections have done to the descriptors, so that it can be undone.</summary>
/// <param name="joins">
/// Under MULTIOS, a second redirection of a descriptor adds to the first, or to the command's pipe.
/// </param>
internal sealed class DescriptorChanges(ShellProcess process, Statement command, bool joins)
{
    private readonly Descriptors table = process.Descriptors;
    private readonly List<Change> changes = [];

    public void Add(int descriptor, Channel channel, bool writes)
    {
        if (!joins || !IsRedirected(descriptor, writes) || table[descriptor] is not { } earlier)
        {
            Set(descriptor, channel, writes);
            return;
        }

        OpenFile joined = writes
            ? Multios.Tee(process, earlier, channel)
            : Multios.Concatenate(process, earlier, channel);
        Set(descriptor, joined, writes);
        joined.Release();
    }

    public void Close(int descriptor)
    {
        Set(descriptor, null, writes: false);
        changes[changes.Count - 1] = changes[changes.Count - 1] with { Marks = !table.Closed.Contains(descriptor) };
        table.MarkClosed(descriptor, true);
    }

    public void KeepIf(bool areKept)
    {
        if (areKept)
        {
            changes.ForEach(change => change.Before?.Release());
            changes.Clear();
        }
    }

    public void Undo()
    {
        for (int i = changes.Count - 1; i >= 0; i--)
        {
            table.Set(changes[i].Descriptor, changes[i].Before);
            changes[i].Before?.Release();
            if (changes[i].Marks)
            {
                table.MarkClosed(changes[i].Descriptor, false);
            }
        }
    }

    private bool IsRedirected(int descriptor, bool writes)
    {
        for (int i = changes.Count - 1; i >= 0; i--)
        {
            if (changes[i].Descriptor == descriptor)
            {
                return changes[i].Writes == writes;
            }
        }

        return writes ? descriptor == 1 && command.WritesPipe : descriptor == 0 && command.ReadsPipe;
    }

    private void Set(int descriptor, Channel? channel, bool writes)
    {
        Limits.Descriptor.Check(descriptor);
        changes.Add(new(descriptor, table[descriptor]?.Hold(), writes));
        table.Set(descriptor, channel);
    }

    private readonly record struct Change(int Descriptor, Channel? Before, bool Writes, bool Marks = false);
}
