using System.Globalization;
using Typeset.Core.Platform;
using Typeset.Core.Platform.Channels;
using Typeset.Core.Text;

namespace Typeset.Core.Execution.Redirecting;

/// <summary>A process's open descriptors, by number. It is a holder of each channel in it.</summary>
internal sealed class Descriptors
{
    /// <summary>The first that the shell chooses itself, as for <c>{name}&gt;file</c>.</summary>
    public const int LowestNamed = 10;

    private Channel?[] channels = new Channel?[3];

    public Channel? this[int descriptor] =>
        descriptor >= 0 && descriptor < channels.Length ? channels[descriptor] : null;

    /// <summary>Those that a script has closed. This process may have inherited one of such a number.</summary>
    public IReadOnlyList<int> Closed { get; private set; } = [];

    public IEnumerable<Channel> All => channels.OfType<Channel>();

    public static TypesetException Bad(int descriptor) =>
        FileErrors.Because($"{NumberText.Integer(descriptor)}: {FileErrors.BadDescriptor}");

    /// <summary>The descriptor that a path such as <c>/dev/stdin</c> or <c>/dev/fd/3</c> names.</summary>
    public static int? NamedBy(string path)
    {
        const string ByNumber = "/dev/fd/";
        const string OnLinux = "/proc/self/fd/";
        return path switch
        {
            "/dev/stdin" => 0,
            "/dev/stdout" => 1,
            "/dev/stderr" => 2,
            _ when path.StartsWith(OnLinux, StringComparison.Ordinal) => NumberIn(path.Substring(OnLinux.Length)),
            _ => path.StartsWith(ByNumber, StringComparison.Ordinal) ? NumberIn(path.Substring(ByNumber.Length)) : null,
        };
    }

    public static int? NumberIn(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;

    public Channel Require(int descriptor) => this[descriptor] ?? throw Bad(descriptor);

    /// <summary>Makes a descriptor refer to a channel, or with null closes it.</summary>
    public void Set(int descriptor, Channel? channel)
    {
        if (descriptor >= channels.Length)
        {
            Limits.Descriptor.Check(descriptor);
            Array.Resize(ref channels, descriptor + 1);
        }

        (Channel? old, channels[descriptor]) = (channels[descriptor], channel?.Hold());
        old?.Release();
    }

    public void MarkClosed(int descriptor, bool isClosed)
    {
        if (Closed.Contains(descriptor) != isClosed)
        {
            Closed = isClosed ? [.. Closed, descriptor] : [.. Closed.Where(other => other != descriptor)];
        }
    }

    /// <summary>Gives a channel the lowest free number from <paramref name="lowest"/> on.</summary>
    public int Add(Channel channel, int lowest)
    {
        int descriptor = lowest;
        while (this[descriptor] is not null)
        {
            descriptor++;
        }

        Set(descriptor, channel);
        return descriptor;
    }

    public Descriptors Copy() =>
        new() { channels = Array.ConvertAll(channels, channel => channel?.Hold()), Closed = Closed };

    /// <summary>Replaces the channels that only the waiter's own thread may use.</summary>
    public void PrepareForOtherThread(Waiter waiter)
    {
        for (int descriptor = 0; descriptor < channels.Length; descriptor++)
        {
            Set(descriptor, channels[descriptor]?.ForOtherThread(waiter));
        }
    }

    public OpenFile?[] ForProgram(Waiter waiter) => Array.ConvertAll(channels, channel => channel?.ForProgram(waiter));

    public void CloseAll()
    {
        for (int descriptor = 0; descriptor < channels.Length; descriptor++)
        {
            Set(descriptor, null);
        }
    }
}
