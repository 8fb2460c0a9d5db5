namespace Typeset.Core.Parameters;

/// <summary>A parameter's state, to compare with another or to put back.</summary>
/// <param name="state">Both halves of a tied pair have the array's elements for their content.</param>
internal sealed class Snapshot(Parameter parameter, ParameterState state)
{
    public Parameter Parameter { get; } = parameter;

    public ParameterState State { get; } = state;

    public bool Exists => State.Presence != Presence.Unset;

    private (ParameterKind, Attributes, int, int, Presence, string?, string?) Shape => (
        State.Kind, State.Attributes, State.Base, State.Width, State.Presence,
        State.Tie?.PartnerOf(Parameter).Name, State.Tie?.Separator);

    private object? Value => State.Kind is ParameterKind.Integer or ParameterKind.Float ? State.Bits : State.Content;

    /// <summary>
    /// Null for a parameter that does not exist. It shares the content, which a transaction begun later leaves as it
    /// is.
    /// </summary>
    public static Snapshot? Of(Parameter? parameter) =>
        parameter is { Exists: true } ? new(parameter, parameter.State with { Content = ContentOf(parameter) }) : null;

    /// <summary>One with its own copy of the content.</summary>
    public static Snapshot Lasting(Parameter parameter) =>
        new(parameter, parameter.State with { Content = CopyOf(ContentOf(parameter), generation: 0) });

    public static object? CopyOf(object? content, int generation) => content switch
    {
        IndexedArray items => items.Share(generation),
        Association entries => new Association(entries) { Generation = generation },
        GrowingText text => text.ToString(),
        _ => content,
    };

    public bool Matches(Snapshot? other) => other is not null && Shape == other.Shape && HasValueOf(other);

    public bool HasValueOf(Snapshot other) =>
        (State.Kind, State.Presence) == (other.State.Kind, other.State.Presence) && (Value, other.Value) switch
        {
            (IndexedArray left, IndexedArray right) => left.HasElementsOf(right),
            (Association left, Association right) =>
                left.Count == right.Count && left.All(entry => right.At(entry.Key) == entry.Value),
            (long left, long right) => left == right,
            var (left, right) => left?.ToString() == right?.ToString(),
        };

    /// <summary>An ordinary parameter with this value, which belongs to no store. A reference is its name.</summary>
    public Parameter Detached() => new(Parameter.Slot, Parameter.Scope)
    {
        State = State with
        {
            Content = State is { Kind: ParameterKind.Scalar, Tie: { } tie, Content: IndexedArray items }
                ? items.Join(tie.Separator)
                : State.Content,
            Attributes = (State.Attributes & Attributes.Reference) != 0 ? Attributes.None : State.Attributes,
            Special = null,
            Tie = null,
        },
    };

    /// <summary>Gives this value back to the parameter, if nothing else about it has changed.</summary>
    public void RestoreValue(ParameterStore store, Parameter? parameter)
    {
        if (Of(parameter) is not { } now || now.Shape != Shape || Matches(now))
        {
            return;
        }

        using Attribution asBefore = store.WritingAs(State.Origin);
        switch (Value)
        {
            case IndexedArray items:
                store.SetItems(parameter!.Tie?.Array ?? parameter, items.Clone());
                break;
            case Association entries:
                store.SetEntries(parameter!, new Association(entries));
                break;
            case long bits:
                store.SetInteger(parameter!, bits);
                break;
            default:
                store.SetText(parameter!, Value?.ToString() ?? "");
                break;
        }
    }

    private static object? ContentOf(Parameter parameter) => (parameter.Tie?.Array ?? parameter).State.Content;
}
