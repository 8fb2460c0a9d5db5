using Typeset.Core.Execution.Hosts;
using Typeset.Core.Platform;
using Typeset.Core.Platform.Channels;
using Typeset.Core.Platform.Unix;
using Typeset.Core.Text;

namespace Typeset.Core.Execution.Redirecting;

/// <summary>Opens files by the names that a script gives them, those of its own descriptors included.</summary>
internal static class Files
{
    /// <summary>The caller must release the result.</summary>
    public static Channel Open(ShellProcess process, string name, OpenMode mode)
    {
        if (Descriptors.NamedBy(name) is { } descriptor)
        {
            // "<> <(:)" opens both ends of a pipe, on which scripts sleep with "read -t".
            return mode == OpenMode.ReadWrite && process.Descriptors[descriptor] is UnixFile { CanWrite: false }
                ? process.Platform.Files.Open(SystemPath(process, name), mode, process.Waiter)
                : process.Descriptors[descriptor]?.Hold() ?? throw FileErrors.Because(FileErrors.Missing);
        }

        // Opening a FIFO waits, and the parent may need this job's id before it opens the other end.
        if (process.State.MayBecomeProgram
            && process.Platform.Files.Stat(process.Resolve(name)) is { Kind: FileKind.Fifo })
        {
            process.Thread.Job!.Identify(null);
        }

        return name switch
        {
            "" => throw FileErrors.Because(FileErrors.Missing),
            Paths.NullDevice => new NullDevice(),
            _ => process.Platform.Files.Open(process.Resolve(name), mode, process.Waiter, process.State.Umask),
        };
    }

    /// <summary>The text of a script or of declarations, in whichever encoding it shows.</summary>
    public static string ReadText(ShellProcess process, string name)
    {
        Channel channel = Open(process, name, OpenMode.Read);
        return ReadText(channel, process.Waiter, SourceOf(process, channel));
    }

    /// <summary>The same of a channel, which it releases.</summary>
    public static string ReadText(Channel channel, Waiter waiter, OpenFile? source = null) =>
        TextFile.Decode(ReadBytes(channel, waiter, source));

    public static byte[] ReadBytes(Channel channel, Waiter waiter, OpenFile? source = null)
    {
        try
        {
            OpenFile file = source ?? channel.Source ?? throw FileErrors.Because(FileErrors.Denied);
            return file.ReadAll(waiter, Limits.FileSize);
        }
        finally
        {
            channel.Release();
        }
    }

    public static Input InputAt(ShellProcess process, int descriptor) =>
        new(SourceOf(process, process.Descriptors[descriptor]) ?? throw Descriptors.Bad(descriptor), process.Waiter);

    /// <summary>The system's name for a path, which for one of the script's descriptors is another number.</summary>
    public static string SystemPath(ShellProcess process, string name)
    {
        if (Descriptors.NamedBy(name) is not { } descriptor)
        {
            return process.Resolve(name);
        }

        // A path under the null device is sure to be missing.
        return process.Descriptors[descriptor]?.ForProgram(process.Waiter) switch
        {
            null => Paths.NullDevice + name,
            UnixFile file => $"/dev/fd/{NumberText.Integer(file.Descriptor)}",
            _ => Paths.NullDevice,
        };
    }

    private static OpenFile? SourceOf(ShellProcess process, Channel? channel)
    {
        HostCall call = process.HostCall;
        OpenFile? source = channel is not null && channel == call.OwnInput ? call.OpenOwnInput() : channel?.Source;
        if (source is { IsTerminal: true })
        {
            call.LendTerminal();
        }

        return source;
    }
}
