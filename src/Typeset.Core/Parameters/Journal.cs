using System.Runtime.CompilerServices;

namespace Typeset.Core.Parameters;

/// <summary>
/// Remembers the first state of whatever a transaction changes. A subshell is a transaction that is always
/// rolled back, so it costs what it changes and not the size of the store.
/// </summary>
internal sealed class Journal
{
    private readonly List<(Parameter Parameter, ParameterState State)> parameters = [];
    private readonly List<(Slot Slot, Parameter? Top, int Generation)> slots = [];
    private int lastGeneration;

    /// <summary>Tells the open transaction from every other; 0 when none is open.</summary>
    public int Generation { get; set; }

    public bool IsOpen => Generation != 0;

    /// <summary>Whether it holds nothing, not even of a transaction that is set aside.</summary>
    public bool IsEmpty => parameters.Count + slots.Count == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref ParameterState Edit(Parameter parameter)
    {
        if (parameter.State.Generation != Generation)
        {
            Save(parameter);
        }

        return ref parameter.State;
    }

    public void SetTop(Slot slot, Parameter? top)
    {
        if (slot.Generation != Generation && IsOpen)
        {
            slots.Add((slot, slot.Top, slot.Generation));
        }

        slot.Generation = Generation;
        slot.Top = top;
    }

    public Mark Begin()
    {
        Mark mark = new(Generation, parameters.Count, slots.Count);
        lastGeneration = lastGeneration == int.MaxValue ? 1 : lastGeneration + 1;
        Generation = lastGeneration;
        return mark;
    }

    public void Commit(Mark mark)
    {
        Generation = mark.Generation;
        if (!IsOpen)
        {
            Forget(mark);
        }
    }

    public void Rollback(Mark mark)
    {
        for (int i = parameters.Count - 1; i >= mark.Parameters; i--)
        {
            parameters[i].Parameter.State = parameters[i].State;
        }

        for (int i = slots.Count - 1; i >= mark.Slots; i--)
        {
            Slot slot = slots[i].Slot;
            (slot.Top, slot.Generation) = (slots[i].Top, slots[i].Generation);
        }

        Generation = mark.Generation;
        Forget(mark);
    }

    /// <summary>
    /// Exchanges every saved state with the present one: backwards to set the open transactions aside, forwards to take
    /// them up again.
    /// </summary>
    public void Exchange(bool backwards)
    {
        foreach (int i in backwards
            ? Enumerable.Range(0, parameters.Count).Reverse()
            : Enumerable.Range(0, parameters.Count))
        {
            (Parameter parameter, ParameterState saved) = parameters[i];
            (parameters[i], parameter.State) = ((parameter, parameter.State), saved);
        }

        foreach (int i in backwards ? Enumerable.Range(0, slots.Count).Reverse() : Enumerable.Range(0, slots.Count))
        {
            (Slot slot, Parameter? top, int generation) = slots[i];
            (slots[i], slot.Top, slot.Generation) = ((slot, slot.Top, slot.Generation), top, generation);
        }
    }

    /// <summary>The slots in which anything has changed since the mark, some more than once.</summary>
    public IEnumerable<Slot> ChangedSince(Mark mark) =>
        parameters.Skip(mark.Parameters)
            .Select(entry => entry.Parameter.Slot)
            .Concat(slots.Skip(mark.Slots).Select(entry => entry.Slot));

    private void Forget(Mark mark)
    {
        parameters.RemoveRange(mark.Parameters, parameters.Count - mark.Parameters);
        slots.RemoveRange(mark.Slots, slots.Count - mark.Slots);
    }

    private void Save(Parameter parameter)
    {
        if (IsOpen)
        {
            parameters.Add((parameter, parameter.State));
        }

        parameter.State.Generation = Generation;
    }

    public readonly record struct Mark(int Generation, int Parameters, int Slots);
}
