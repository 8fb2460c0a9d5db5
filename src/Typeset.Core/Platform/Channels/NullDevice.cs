namespace Typeset.Core.Platform.Channels;

/// <summary><c>/dev/null</c>, which is opened only for a program.</summary>
internal sealed class NullDevice : Channel
{
    private readonly StreamFile nothing = new(Stream.Null, FileAccess.ReadWrite);
    private OpenFile? real;

    public override bool CanWrite => true;

    public override OpenFile Source => nothing;

    public override void Write(string text, Waiter waiter)
    {
    }

    public override OpenFile ForProgram(Waiter waiter)
    {
        lock (nothing)
        {
            return real ??= waiter.Platform.Files.Open(Paths.NullDevice, OpenMode.ReadWrite, waiter);
        }
    }

    protected override void Close() => real?.Release();
}
