using Typeset.Core.Sessions.Places;

namespace Typeset.Taking;

/// <summary>
/// What is left of a <see cref="TypesetElement"/> after Select-Object, Clixml or CSV. Its Name is that of its whole
/// list, so it must never be bound by that alone.
/// </summary>
internal sealed class PipedElement(PSObject item)
{
    private string? Name => Read(nameof(TypesetElement.Name));

    private string? Key => Read(nameof(TypesetElement.Key));

    private string? Value => Read(nameof(TypesetElement.Value));

    /// <summary>By its type's name, or by a key. That of a dictionary's entry is only its name again.</summary>
    public bool IsMarked =>
        item.TypeNames.Any(type => type.EndsWith(typeof(TypesetElement).FullName, StringComparison.Ordinal))
        || (item.BaseObject is PSCustomObject && Name is not null && Key is [_, ..] && Key != Name);

    /// <summary>The element in the store; null if the object stands for no element.</summary>
    public Element? FindIn(ParameterPlace place)
    {
        var isMarked = IsMarked;
        if (Name is not { } name || !(isMarked || MayBeEntryOf(place, name)))
        {
            return isMarked ? throw Unclear("") : null;
        }

        var (key, value) = (Key, Value);
        List<Element> matches =
        [
            .. place.ElementsOf(name).List(each => key is null or "" || each == key)
                .Where(element => value is null ? key is not null : Values.ToText(element.Value) == value)
                .Cast<Element>(),
        ];
        return matches is [var only] ? only : throw Unclear(name);
    }

    private static TypesetException Unclear(string name) => new(
        ErrorKind.InvalidSubscript,
        $"this is an element{(name == "" ? "" : " of " + name)}, but it matches none or several; "
        + "keep its Name and Key, and read it again if the list has changed");

    // With only a name and a value, it is the whole parameter if it has the whole value.
    private bool MayBeEntryOf(ParameterPlace place, string name) =>
        item.BaseObject is PSCustomObject && Value is { } value && item.Properties[nameof(TypesetVariable.Type)] is null
        && place.Find(name) is { } whole && whole.Text != value
        && (whole.TiedTo is not null || whole.Kind >= Core.Parameters.ParameterKind.Array)
        && $"{Values.ToPowerShell(whole.Value)}" != value;

    private string? Read(string property) =>
        item.Properties[property]?.Value is { } value && !Values.IsList(value) && !Values.IsMap(value)
            ? Values.ToText(value)
            : null;
}
