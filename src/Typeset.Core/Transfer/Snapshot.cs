using Typeset.Core.Parameters;

namespace Typeset.Core.Transfer;

/// <summary>A parameter's state, to compare with another.</summary>
internal sealed class Snapshot
{
    private readonly (ParameterKind, Attributes, int, int, Presence, string?, string?) shape;
    private readonly object? content;

    private Snapshot(Parameter parameter, bool copies)
    {
        Tie? tie = parameter.Tie;
        shape = (parameter.Kind, parameter.Attributes, parameter.Base, parameter.Width, parameter.State.Presence,
            tie?.PartnerOf(parameter).Name, tie?.Separator);
        content = parameter.IsNumeric ? parameter.State.Bits : (tie?.Array ?? parameter).State.Content;
        content = !copies ? content : content switch
        {
            IndexedArray items => items.Clone(),
            Association entries => new Association(entries),
            GrowingText text => text.ToString(),
            _ => content,
        };
    }

    /// <summary>
    /// Null for a parameter that does not exist. It shares the content, which a transaction begun later leaves as it
    /// is.
    /// </summary>
    public static Snapshot? Of(Parameter? parameter) =>
        parameter is { Exists: true } ? new(parameter, copies: false) : null;

    /// <summary>One with its own copy of the content.</summary>
    public static Snapshot Lasting(Parameter parameter) => new(parameter, copies: true);

    public bool Matches(Snapshot? other) => other is not null && shape == other.shape && (content, other.content) switch
    {
        (IndexedArray left, IndexedArray right) =>
            left.SequenceEqual(right) && Enumerable.Range(0, left.Count).All(i => left.IndexAt(i) == right.IndexAt(i)),
        (Association left, Association right) =>
            left.Count == right.Count && left.All(entry => right.At(entry.Key) == entry.Value),
        (long left, long right) => left == right,
        var (left, right) => left?.ToString() == right?.ToString(),
    };

    /// <summary>Gives this value back to the parameter, if nothing else about it has changed.</summary>
    public void RestoreValue(ParameterStore store, Parameter? parameter)
    {
        if (Of(parameter) is not { } now || now.shape != shape || Matches(now))
        {
            return;
        }

        switch (content)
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
                store.SetText(parameter!, content?.ToString() ?? "");
                break;
        }
    }
}
