using Typeset.Core.Text;

namespace Typeset.Core.Platform;

internal sealed class StreamInput(Stream stream) : Input
{
    private readonly byte[] chunk = new byte[ChunkDecoder.ChunkSize];
    private readonly ChunkDecoder decoder = new();

    public override void Dispose()
    {
        stream.Dispose();
        base.Dispose();
    }

    protected override string NextBlock()
    {
        while (true)
        {
            var count = FileErrors.Translate(() => stream.Read(chunk, 0, chunk.Length));
            var text = decoder.Decode(chunk, count);
            if (count == 0 || text.Length > 0)
            {
                return text;
            }
        }
    }
}

/// <summary>Writes at once, as a shell does, so that the next command sees the text.</summary>
internal sealed class StreamOutput(Stream stream, bool appends) : Output
{
    public override void Write(string text) => FileErrors.Translate(() =>
    {
        if (appends && stream.CanSeek)
        {
            stream.Seek(0, SeekOrigin.End);
        }

        var bytes = Utf8Text.Encode(text);
        stream.Write(bytes, 0, bytes.Length);
        return bytes.Length;
    });

    public override void Dispose()
    {
        stream.Dispose();
        base.Dispose();
    }
}
