using Typeset.Core.Text;

namespace Typeset.Core.Platform.Channels;

/// <summary>Decodes bytes that arrive in chunks, keeping back a character that a chunk cuts in two.</summary>
internal sealed class ChunkDecoder
{
    private byte[] unfinished = [];

    /// <summary>A count of zero marks the end, and releases what was kept back.</summary>
    public string Decode(byte[] chunk, int count)
    {
        var bytes = unfinished.Length == 0 ? chunk : [.. unfinished, .. chunk];
        var length = unfinished.Length + count;
        var complete = count == 0 ? length : Utf8Text.CompleteLength(bytes, length);
        unfinished = new byte[length - complete];
        Array.Copy(bytes, complete, unfinished, 0, unfinished.Length);
        return Utf8Text.Decode(bytes, 0, complete);
    }
}
