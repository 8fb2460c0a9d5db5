using System.Runtime.InteropServices;
using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Platform.Unix;

/// <summary>
/// A descriptor of this process. It stays in blocking mode, since programs share that, and is used only when ready.
/// </summary>
internal sealed class UnixFile : OpenFile
{
    private const int BrokenPipe = 32;
    private const int ShimCloseOnExec = 0x10;

    private readonly FileKind kind;

    // Null for a descriptor that is not Typeset's to close.
    private readonly Quota? openFiles;

    // Other processes may be reading a FIFO or an inherited pipe, and would get the same bytes.
    private bool isOwnPipe;

    // Once the end of a FIFO has been read, macOS no longer reports it, though a read would find it again.
    private bool hidesItsEnd;

    private UnixFile(int descriptor, FileAccess access, FileKind kind, Quota? openFiles)
        : base(access) => (Descriptor, this.kind, this.openFiles) = (descriptor, kind, openFiles);

    public int Descriptor { get; }

    public override bool IsTerminal => kind == FileKind.CharacterDevice && Posix.IsTerminal(Descriptor) == 1;

    /// <summary>On Linux a program may enlarge a pipe.</summary>
    public override int Capacity
    {
        get
        {
            const int GetPipeSize = 1032;
            return HostPlatform.IsMac ? BlockSize : Math.Max(BlockSize, Posix.Control(Descriptor, GetPipeSize, null));
        }
    }

    // The most that a writable pipe is sure to take without blocking.
    private static int SafeWrite { get; } = HostPlatform.IsMac ? 512 : 4096;

    private bool IsOnDisk => kind is FileKind.Regular or FileKind.BlockDevice or FileKind.Directory;

    private int Watched => IsOnDisk || hidesItsEnd ? -1 : Descriptor;

    public static UnixFile Own(int descriptor, FileAccess access, FileKind kind, Quota openFiles)
    {
        try
        {
            openFiles.Take();
        }
        catch (TypesetException)
        {
            _ = Posix.Close(descriptor);
            throw;
        }

        return new(descriptor, access, kind, openFiles);
    }

    public static UnixFile Standard(int descriptor) => new(
        descriptor,
        descriptor == 0 ? FileAccess.Read : FileAccess.Write,
        Posix.Stat(descriptor, out Posix.FileStatus status) == 0 ? status.Kind : FileKind.Fifo,
        openFiles: null);

    public static Pipe CreatePipe(Quota openFiles)
    {
        int[] ends = NewPipe();
        UnixFile? reader = null;
        try
        {
            reader = Own(ends[0], FileAccess.Read, FileKind.Fifo, openFiles);
            reader.isOwnPipe = true;
            return new(reader, Own(ends[1], FileAccess.Write, FileKind.Fifo, openFiles));
        }
        catch (TypesetException)
        {
            _ = reader is null ? Posix.Close(ends[1]) : 0;
            reader?.Release();
            throw;
        }
    }

    // What lives in memory is always ready.
    public static bool[] Poll(Watch[] watches, int milliseconds) => Readiness.Of(
        Array.ConvertAll(watches, watch => ((watch.File as UnixFile)?.Watched ?? -1, watch.Writes)), milliseconds);

    public override bool TryLock(bool isShared) => FileLocks.TryLock(Descriptor, isShared);

    public override void Unlock() => FileLocks.Unlock(Descriptor);

    public override int TryRead(byte[] bytes, int count)
    {
        int result = IsReady(writes: false) ? Outcome(Posix.Read(Descriptor, bytes, count)) : NotReady;
        hidesItsEnd = result == 0 && kind == FileKind.Fifo && HostPlatform.IsMac;
        return result;
    }

    public override int TryWrite(byte[] bytes, int start, int count) => IsReady(writes: true)
        ? Outcome(Posix.Write(Descriptor, ref bytes[start], IsOnDisk ? count : Math.Min(count, SafeWrite)))
        : NotReady;

    public override int? TryPeek(byte[] bytes)
    {
        if (kind != FileKind.Regular || openFiles is null)
        {
            return isOwnPipe && !HostPlatform.IsMac ? PeekAtPipe(bytes) : null;
        }

        // Some files in /proc cannot seek.
        if (Posix.Seek(Descriptor, 0, SeekOrigin.Current) < 0)
        {
            return null;
        }

        int count = TryRead(bytes, bytes.Length);
        _ = Posix.Seek(Descriptor, -Math.Max(count, 0), SeekOrigin.Current);
        return count;
    }

    public override void Skip(int count) =>
        _ = isOwnPipe ? TryRead(new byte[count], count) : Posix.Seek(Descriptor, count, SeekOrigin.Current);

    protected override void Close()
    {
        base.Close();
        if (openFiles is not null)
        {
            _ = Posix.Close(Descriptor);
            openFiles.Return();
        }
    }

    private static int[] NewPipe()
    {
        int[] ends = new int[2];
        return Posix.Pipe(ends, ShimCloseOnExec) == 0 ? ends : throw Posix.LastError();
    }

    // .NET ignores the signal that would end a shell here.
    private static int Outcome(nint result) => result >= 0 ? (int)result : Marshal.GetLastWin32Error() switch
    {
        BrokenPipe => throw new KilledException(Signals.BrokenPipe),
        int number when number == Posix.Interrupted || number == Posix.WouldBlock => NotReady,
        int number => throw FileErrors.FromNumber(number),
    };

    private bool IsReady(bool writes) => Watched < 0 || Readiness.Has(Descriptor, writes);

    private int? PeekAtPipe(byte[] bytes)
    {
        const uint WithoutWaiting = 2;
        if (!IsReady(writes: false))
        {
            return NotReady;
        }

        int[] copy = NewPipe();
        nint count = Posix.Tee(Descriptor, copy[1], bytes.Length, WithoutWaiting);
        count = count > 0 ? Posix.Read(copy[0], bytes, count) : count;
        Array.ForEach(copy, end => _ = Posix.Close(end));
        return count >= 0 ? (int)count : null;
    }
}
