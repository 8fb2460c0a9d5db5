using Typeset.Core.Execution.Hosts;
using Typeset.Core.Platform;
using Typeset.Core.Text;

namespace Typeset.Core.Execution.Redirecting;

/// <summary>The open file descriptors. A redirection makes a changed copy, so that undoing it is putting the old table back.</summary>
internal sealed class Descriptors
{
    private readonly Channel?[] channels;

    public Descriptors(Output output, Output error) => channels = [null, output, error];

    private Descriptors(Channel?[] channels) => this.channels = channels;

    /// <summary>Null while the input is the host process's own, which programs inherit and builtins find empty.</summary>
    public Input? Input => channels[0] as Input;

    public Output Output => OutputAt(1);

    public Output Error => channels[2] as Output ?? SilentHost.Instance.ErrorText;

    public Channel? this[int descriptor] => descriptor >= 0 && descriptor < channels.Length ? channels[descriptor] : null;

    public static TypesetException Bad(int descriptor) =>
        new(ErrorKind.FileError, $"{NumberText.Integer(descriptor)}: bad file descriptor");

    public Output OutputAt(int descriptor) => this[descriptor] as Output ?? throw Bad(descriptor);

    public Descriptors With(int descriptor, Channel? channel)
    {
        Channel?[] copy = new Channel?[Math.Max(channels.Length, descriptor + 1)];
        channels.CopyTo(copy, 0);
        copy[descriptor] = channel;
        return new Descriptors(copy);
    }
}
