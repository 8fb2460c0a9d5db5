using Typeset.Core.Platform;

namespace Typeset.Core.Parameters;

// A subshell's exports never reach the environment, except while it has the host run a command.
internal sealed partial class ParameterStore
{
    /// <summary>
    /// Makes an environment the mirror of the store as it is now, open transactions included. What is written to it
    /// meanwhile goes to those transactions. Afterwards it is as it was.
    /// </summary>
    public T ShownIn<T>(IEnvironment real, Func<T> action)
    {
        List<KeyValuePair<string, string>> exports = Exports();
        List<KeyValuePair<string, string>> before = [.. real.All()];
        Dictionary<Slot, (string?, bool)> mirrors =
            slots.Values.ToDictionary(slot => slot, slot => (slot.Mirrored, slot.IsBorrowed));
        (IEnvironment own, int ownGeneration) = (environment, shownGeneration);
        try
        {
            Become(real, exports);
            (environment, shownGeneration) = (real, journal.Generation);
            foreach (Slot slot in slots.Values)
            {
                (slot.Mirrored, slot.IsBorrowed) = (ExportedText(slot), false);
            }

            return action();
        }
        finally
        {
            BeginVisit();
            RefreshAll();
            Become(real, before);
            (environment, shownGeneration) = (own, ownGeneration);
            foreach (Slot slot in slots.Values)
            {
                (slot.Mirrored, slot.IsBorrowed) = mirrors.TryGetValue(slot, out (string?, bool) mirror)
                    ? mirror
                    : default;
                if (slot.Top is { } top)
                {
                    MarkDirty(top);
                }
            }

            BeginVisit();
        }
    }

    private static void Become(IEnvironment environment, List<KeyValuePair<string, string>> wanted)
    {
        HashSet<string> names = [.. wanted.Select(variable => variable.Key)];
        environment.All()
            .Where(variable => !names.Contains(variable.Key))
            .ToList()
            .ForEach(variable => environment.Set(variable.Key, null));
        wanted.FindAll(variable => environment.Get(variable.Key) != variable.Value)
            .ForEach(variable => environment.Set(variable.Key, variable.Value));
    }
}
