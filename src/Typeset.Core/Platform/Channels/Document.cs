using Typeset.Core.Text;

namespace Typeset.Core.Platform.Channels;

/// <summary>Text to be read, as of a here-document. It stays in memory unless a program is to read it.</summary>
/// <param name="mustSeek">A program gets a file even where a pipe could hold the text.</param>
internal sealed class Document(string text, bool mustSeek = false) : Channel
{
    // Every system's pipes hold this much with no reader.
    private const int PipeRoom = 4096;

    private readonly StreamFile memory = new(new MemoryStream(Utf8Text.Encode(text)), FileAccess.Read);
    private OpenFile? real;

    public override OpenFile Source => real ?? memory;

    public override OpenFile ForProgram(Waiter waiter)
    {
        lock (memory)
        {
            real ??= Store(memory.ReadAll(waiter, new Limit("document size", int.MaxValue)), waiter);
            return real.ForProgram(waiter);
        }
    }

    protected override void Close() => real?.Release();

    private OpenFile Store(byte[] rest, Waiter waiter)
    {
        Pipe ends = rest.Length <= PipeRoom && !mustSeek ? waiter.Platform.Programs.CreatePipe() : NamelessFile(waiter);
        try
        {
            ends.WriteEnd.Write(rest, rest.Length, waiter);
            return (OpenFile)ends.ReadEnd.Hold();
        }
        finally
        {
            ends.Release();
        }
    }

    private static Pipe NamelessFile(Waiter waiter)
    {
        IFileSystem files = waiter.Platform.Files;
        OpenFile writer = files.CreateTemporary(waiter, out string path);
        try
        {
            return new(files.Open(path, OpenMode.Read, waiter), writer);
        }
        catch
        {
            writer.Release();
            throw;
        }
        finally
        {
            files.Delete(path);
        }
    }
}
