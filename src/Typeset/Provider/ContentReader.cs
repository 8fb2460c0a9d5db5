using System.Collections;
using System.Management.Automation.Provider;

namespace Typeset.Provider;

internal sealed class ContentReader(object[] items) : IContentReader
{
    private int position;

    public IList Read(long readCount)
    {
        var left = items.Length - position;
        var block = new object[readCount <= 0 ? left : Math.Min(readCount, left)];
        Array.Copy(items, position, block, 0, block.Length);
        position += block.Length;
        return block;
    }

    public void Seek(long offset, SeekOrigin origin) =>
        throw new NotSupportedException("A parameter is read from its start.");

    public void Close()
    {
    }

    public void Dispose()
    {
    }
}
