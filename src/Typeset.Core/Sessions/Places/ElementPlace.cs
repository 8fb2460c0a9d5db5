using System.Globalization;
using Typeset.Core.Declarations;
using Typeset.Core.Declarations.Zsh;
using Typeset.Core.Parameters;
using Typeset.Core.Sessions.Editing;
using Typeset.Core.Text;

namespace Typeset.Core.Sessions.Places;

/// <summary>One element of a parameter.</summary>
/// <param name="Key">An array's index, counted from 1, or an associative array's key; null for a lone value.</param>
internal sealed record Element(ElementPlace Place, object? Key, object Value, Origin Origin) : IItem
{
    public string Name => Key is int index ? NumberText.Integer(index) : (string?)Key ?? "";

    public bool HidesValue { get; init; }

    /// <summary>How long its array was.</summary>
    public int Count { get; init; }
}

/// <summary>
/// The elements of one parameter. A name is a key just as it stands, or an index from 1, or from -1 at the end.
/// </summary>
internal sealed class ElementPlace(ParameterPlace owner, string listName) : IPlace
{
    public ParameterPlace Owner => owner;

    public string ListName => listName;

    /// <summary>Whether there is an array or an associative array of that name.</summary>
    public bool IsList => listName is not [.., ']'] && HolderOf("") is { IsList: true };

    private ParameterStore Store => owner.Process.Store;

    private Parameter Holder => listName is [.., ']']
        ? throw Failure(ErrorKind.InvalidSubscript, "only a whole parameter has elements")
        : HolderOf("") ?? throw owner.Missing(listName);

    private Parameter Collection => Holder is { IsList: true } list
        ? list
        : throw Failure(ErrorKind.TypeMismatch, "it is no array or associative array, so it has no keys");

    public IReadOnlyList<IItem> List(Func<string, bool>? nameFilter = null)
    {
        Parameter holder = Holder;
        using Visit visit = new(owner.Process);
        IEnumerable<Element> elements = holder switch
        {
            { IsSet: false } => [],
            { Kind: ParameterKind.Association } =>
                holder.Entries.Keys.OrderBy(key => key, new ZshKeyOrder()).ToList().Select(key => At(holder, key)!),
            { Kind: ParameterKind.Array } => Enumerable.Range(0, holder.Items.Count).Select(i => At(holder, i)),
            _ => Variable.ValueOf(owner.Process, holder) is { } value
                ? [new(this, null, value, holder.Origin) { HidesValue = holder.HidesValue }]
                : [],
        };
        return [.. elements.Where(element => nameFilter?.Invoke(element.Name) != false)];
    }

    public Element? Find(string name)
    {
        Parameter list = Collection;
        using Visit visit = new(owner.Process);
        return list.Kind == ParameterKind.Association ? At(list, name)
            : PositionOf(list, name) is { } position && position < list.Items.Count ? At(list, position)
            : null;
    }

    public Element Require(string name) => Find(name) ?? throw NoElement(name);

    public object? ValueOf(string name) => Find(name)?.Value;

    public Parameter? HolderOf(string name) => owner.HolderOf(listName) is { } named ? named.Tie?.Array ?? named : null;

    public void Assign(string name, Operand value) => Declare(new Declaration(name) { Value = value });

    public void Declare(Declaration declaration, Caller? caller = null)
    {
        Parameter list = Collection;
        if (declaration is not { Value.AsText: not null, Kind: null, KindOff: null, On: 0, Off: 0 })
        {
            throw Failure(ErrorKind.TypeMismatch, "an element takes one text or number, and no attribute");
        }

        string? old = declaration.Adds ? FormattableString.Invariant($"{ValueOf(declaration.Name)}") : null;
        using Visit visit = new(owner.Process, caller);
        string text = new ValueEditor(owner.Process).ElementFor(list, declaration, old);
        if (list.Kind == ParameterKind.Association)
        {
            Store.SetEntry(list, declaration.Name, text);
            return;
        }

        // The gap would be filled with empty entries, which in a search path mean the current folder.
        int last = list.Tie is null ? int.MaxValue : list.Items.Count;
        int position = PositionOf(list, declaration.Name) is { } given && given <= last
            ? given
            : throw NoElement(declaration.Name);
        Limits.ArrayLength.Check(position + 1L);
        Store.Splice(list, position, 1, [text]);
    }

    public void Clear(string name) => Assign(
        name,
        Collection.Tie is { ListsFolders: true }
            ? throw Failure(ErrorKind.NotSupported, "an empty entry means the current folder; remove the entry")
            : new TextOperand(""));

    public void Rename(string name, string newName, bool overwrite)
    {
        Parameter list = Collection;
        if (list.Kind == ParameterKind.Array)
        {
            throw Failure(ErrorKind.NotSupported, "an index cannot be renamed; remove the element, and add it again");
        }

        if (Find(newName) is not null && (!overwrite || newName == name))
        {
            throw Failure(ErrorKind.ParameterExists, $"the key {newName} is already there");
        }

        string text = list.EntryAt(name) ?? throw NoElement(name);
        using Visit visit = new(owner.Process);
        Store.SetEntry(list, newName, text);
        Store.RemoveEntry(list, name);
    }

    /// <summary>Unlike <c>unset</c>, it leaves no empty element, which in <c>path</c> is the current folder.</summary>
    public void Remove(string name)
    {
        Parameter list = Collection;
        int? index = list.Kind == ParameterKind.Array ? (int)Require(name).Key! : null;
        using Visit visit = new(owner.Process);
        if (index is null)
        {
            Store.RemoveEntry(list, name);
        }
        else
        {
            Store.Splice(list, index.Value - 1, 1, []);
        }
    }

    /// <summary>Removes an element that was read earlier, unless another has taken its index.</summary>
    public void Remove(Element read) => Remove(
        read.Key is string || (read.Key is int && read.Value.Equals(ValueOf(read.Name)))
            ? read.Name
            : throw Failure(ErrorKind.InvalidSubscript, "it is no list, or has changed since it was read"));

    IItem? IPlace.Find(string name) => Find(name);

    private static int? PositionOf(Parameter array, string name) =>
        int.TryParse(name, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int index)
        && (index < 0 ? array.Items.Count + index : index - 1) is >= 0 and int position
            ? position
            : null;

    private Element At(Parameter array, int position) =>
        new(this, position + 1, Handle.ValueIn(array, array.Items[position]), array.OriginAt(position))
        {
            HidesValue = array.HidesValue,
            Count = array.Items.Count,
        };

    private Element? At(Parameter association, string key) => association.EntryAt(key) is { } text
        ? new(this, key, Handle.ValueIn(association, text), association.Origin) { HidesValue = association.HidesValue }
        : null;

    private TypesetException NoElement(string name) => Failure(
        ErrorKind.InvalidSubscript,
        Collection is { Kind: ParameterKind.Array, Items.Count: var count }
            ? $"no element {name}; a key is an index from 1, and the array has {NumberText.Integer(count)}"
            : $"no such key: {name}");

    private TypesetException Failure(ErrorKind kind, string cause) => TypesetException.About(listName, kind, cause);
}
