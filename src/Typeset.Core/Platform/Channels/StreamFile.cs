namespace Typeset.Core.Platform.Channels;

/// <summary>A stream of .NET's as a file. It is always taken to be ready.</summary>
/// <param name="appends">Each write goes to the end, as that is at the time.</param>
internal sealed class StreamFile(Stream stream, FileAccess access, bool appends = false, bool isTerminal = false)
    : OpenFile(access)
{
    public override bool IsTerminal => isTerminal;

    public override int TryRead(byte[] bytes, int count) => FileErrors.Translate(() => stream.Read(bytes, 0, count));

    public override int TryWrite(byte[] bytes, int start, int count) => FileErrors.Translate(() =>
    {
        lock (stream)
        {
            if (appends && stream.CanSeek)
            {
                stream.Seek(0, SeekOrigin.End);
            }

            stream.Write(bytes, start, count);
            stream.Flush();
            return count;
        }
    });

    public override int? TryPeek(byte[] bytes)
    {
        if (!stream.CanSeek)
        {
            return null;
        }

        int count = TryRead(bytes, bytes.Length);
        Skip(-count);
        return count;
    }

    public override void Skip(int count) => stream.Seek(count, SeekOrigin.Current);

    protected override void Close()
    {
        base.Close();
        try
        {
            stream.Dispose();
        }
        catch (IOException)
        {
            // Every write was flushed, so this only repeats a failure that has been told.
        }
    }
}
