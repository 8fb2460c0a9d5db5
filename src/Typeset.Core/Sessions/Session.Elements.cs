using Typeset.Core.Declarations.Zsh;
using Typeset.Core.Parameters;

namespace Typeset.Core.Sessions;

/// <summary>One element of a parameter.</summary>
/// <param name="Key">An array's index, counted from 1, or an associative array's key; null for a lone value.</param>
internal readonly record struct Element(object? Key, object Value, Origin Origin);

// A parameter an element at a time.
internal sealed partial class Session
{
    /// <summary>A tied scalar has those of its array, and any other scalar or number is its own only element.</summary>
    public List<Element> ElementsOf(string name, Scope? within = null)
    {
        using Visit visit = new(process);
        Parameter holder = HolderOf(name, within);
        return Variable.ValueOf(process, holder) switch
        {
            null => [],
            MapHandle entries =>
            [
                .. entries.OrderBy(entry => entry.Key, new ZshKeyOrder())
                    .Select(entry => new Element(entry.Key, entry.Value, holder.Origin)),
            ],
            ListHandle items => [.. items.Select((item, i) => new Element(i + 1, item, holder.OriginAt(i)))],
            var value => [new(null, value, holder.Origin)],
        };
    }

    /// <summary>Unlike <c>unset</c>, it leaves no empty element, which in <c>path</c> is the current folder.</summary>
    public void RemoveElement(string name, Element element, Scope? within = null)
    {
        using Visit visit = new(process);
        Parameter holder = HolderOf(name, within);
        switch (holder.Kind, element.Key)
        {
            case (ParameterKind.Association, string key):
                Store.RemoveEntry(holder, key);
                break;
            case (ParameterKind.Array, int index) when index <= holder.Items.Count
                && holder.Items[index - 1].Equals(element.Value):
                Store.Splice(holder, index - 1, 1, []);
                break;
            default:
                throw Failure(ErrorKind.InvalidSubscript, name, "it is no list, or has changed since it was read");
        }
    }

    private Parameter HolderOf(string name, Scope? within)
    {
        Parameter parameter = name is [.., ']']
            ? throw Failure(ErrorKind.InvalidSubscript, name, "only a whole parameter has its elements listed")
            : Require(name, within);
        if (parameter.Has(Attributes.Reference)
            && NameReferences.Follow(process, parameter) is { Subscript: null, Parameter: { } target })
        {
            parameter = target;
        }

        return parameter.Tie?.Array ?? parameter;
    }
}
