namespace Typeset.Core.Parameters;

/// <summary>What became of a name in one scope. A side is null where it had no parameter there.</summary>
internal sealed record Change(Slot Slot, Scope Scope, Snapshot? Before, Snapshot? After)
{
    /// <summary>A later state of the same place, without this change.</summary>
    public Snapshot? TakenFrom(Snapshot? now)
    {
        if (now is null || After is null)
        {
            return now is null && After is null ? Before : now;
        }

        ParameterState after = After.State;
        bool hasItsValue = now.HasValueOf(After) && (now.State.Origin, now.State.Tie) == (after.Origin, after.Tie);
        if (hasItsValue)
        {
            return Before is null ? null : new(Before.Parameter, WithoutAttributes(Before.State, now.State));
        }

        ParameterState before = Before?.State ?? now.State with { Content = null };
        if ((before.Kind, before.Tie) != (now.State.Kind, now.State.Tie) || (Before is null && before.Tie is not null))
        {
            return now;
        }

        // Someone else's value stays in the environment if it is there.
        ParameterState state = Before is null ? now.State : WithoutAttributes(now.State, now.State);
        state.Attributes |= now.State.Attributes & Attributes.Export;
        if (WithoutElements(before, now.State) is { } content)
        {
            state.Content = content;
            state.Traits &= ~Traits.ExportIsFrozen;
        }

        return new(now.Parameter, state);
    }

    private static List<(string, Origin)> ElementsOf(ParameterState state) => state.Content is not IndexedArray items
        ? []
        : [.. items.Select((item, i) => (item, state.Tie is null ? default : items.OriginAt(i) ?? state.Origin))];

    private ParameterState WithoutAttributes(ParameterState state, ParameterState now)
    {
        (ParameterState before, ParameterState after) = (Before!.State, After!.State);
        long attributes = Reversal.OfBits((int)before.Attributes, (int)after.Attributes, (int)now.Attributes);
        return state with
        {
            Attributes = (Attributes)attributes,
            Base = Reversal.OfValue(before.Base, after.Base, now.Base),
            Width = Reversal.OfValue(before.Width, after.Width, now.Width),
        };
    }

    /// <returns>Null unless the value has parts that can be told apart.</returns>
    private object? WithoutElements(ParameterState before, ParameterState now)
    {
        if ((After!.State.Content, now.Content) is (Association after, Association entries))
        {
            Association merged = [];
            Reversal.OfEntries(before.Content as Association ?? [], after, entries, entry => entry.Key)
                .ForEach(entry => merged[entry.Key] = entry.Value);
            return merged;
        }

        return After.State.Content is IndexedArray { IsSparse: false }
            && now.Content is IndexedArray { IsSparse: false }
            ? new IndexedArray(Reversal.OfElements(ElementsOf(before), ElementsOf(After.State), ElementsOf(now)))
            : null;
    }
}
