namespace Typeset.Core.Execution.State;

internal enum FrameKind
{
    /// <summary>A command typed in the host, whose errors need no location.</summary>
    Host,
    Script,
    Source,
    Eval,
    Function,
}

/// <summary>One entry of the call stack.</summary>
/// <param name="Name">The function or the file.</param>
/// <param name="File">Where the code was read from.</param>
/// <param name="FirstLine">The line of a function's definition, from which zsh counts its lines.</param>
internal sealed record Frame(FrameKind Kind, string Name, string File, Frame? Caller, int FirstLine = 0)
{
    public static readonly Frame OfHost = new(FrameKind.Host, "zsh", "zsh", null);

    /// <summary>What it was called with, where that is kept for <c>BASH_ARGV</c>.</summary>
    public IReadOnlyList<string>? Arguments { get; set; }

    public int Depth { get; } = Caller is null ? 0 : Caller.Depth + 1;

    /// <summary>The caller's line, set as the frame is pushed.</summary>
    public int CallLine { get; set; }

    /// <summary>This frame and its callers, innermost first.</summary>
    public IEnumerable<Frame> Outward()
    {
        for (Frame? frame = this; frame is not null; frame = frame.Caller)
        {
            yield return frame;
        }
    }
}
