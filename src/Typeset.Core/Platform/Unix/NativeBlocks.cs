using System.Runtime.InteropServices;
using Typeset.Core.Text;

namespace Typeset.Core.Platform.Unix;

/// <summary>Unmanaged memory for one system call, freed together.</summary>
internal sealed class NativeBlocks : IDisposable
{
    private readonly List<nint> blocks = [];

    public static string StringAt(nint address)
    {
        List<byte> bytes = [];
        for (byte next; (next = Marshal.ReadByte(address, bytes.Count)) != 0;)
        {
            bytes.Add(next);
        }

        return Utf8Text.Decode([.. bytes]);
    }

    public nint Allocate(int size)
    {
        nint block = Marshal.AllocHGlobal(size);
        blocks.Add(block);
        return block;
    }

    public nint String(string text)
    {
        var bytes = Posix.CString(text);
        var block = Allocate(bytes.Length);
        Marshal.Copy(bytes, 0, block, bytes.Length);
        return block;
    }

    /// <summary>A list that ends with a null pointer.</summary>
    public nint[] Strings(string[] texts)
    {
        nint[] addresses = new nint[texts.Length + 1];
        for (int i = 0; i < texts.Length; i++)
        {
            addresses[i] = String(texts[i]);
        }

        return addresses;
    }

    public void Dispose() => blocks.ForEach(block => Marshal.FreeHGlobal(block));
}
