using System.Collections;
using System.Management.Automation.Provider;

namespace Typeset.Provider;

/// <summary>
/// Collects all that is written and commits it once, so that a write either happens whole or changes nothing.
/// </summary>
internal sealed class ContentWriter(Action<object?, bool> commit) : IContentWriter
{
    private List<object?>? items;
    private bool isList;
    private bool appends;

    public IList Write(IList content)
    {
        // The engine wraps a single value in an object array, so only other kinds of list are known to be lists.
        isList |= content is not object[] || content is string[];
        items ??= new(content.Count);
        foreach (var item in content)
        {
            items.Add(item);
        }

        return content;
    }

    public void Seek(long offset, SeekOrigin origin) => appends = origin == SeekOrigin.End;

    public void Close()
    {
        if (items is { } written)
        {
            items = null;
            commit(written.Count == 1 && !isList ? written[0] : written, appends);
        }
    }

    public void Dispose() => Close();
}
