using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Platform;

/// <summary>Starts programs, and has the pipes and the waiting that go with them. Any thread may call it.</summary>
internal interface IProgramRunner
{
    /// <summary>Whether programs get descriptors above 2, and can open them as <c>/dev/fd/N</c>.</summary>
    bool PassesAllDescriptors { get; }

    /// <summary>Descriptor 0, 1 or 2 of this process, which is never closed.</summary>
    OpenFile Standard(int descriptor);

    Pipe CreatePipe();

    /// <summary>Waits until a file is ready or the time is up, and tells which of them are.</summary>
    bool[] Poll(Watch[] watches, int milliseconds);

    /// <summary>A failure to start is a <see cref="ErrorKind.FileError"/>.</summary>
    Child Start(ProgramRequest request);

    /// <summary>
    /// Signal 0 only asks whether the process exists. A failure is a <see cref="ErrorKind.FileError"/>.
    /// </summary>
    void Signal(int processId, int signal);

    /// <summary>Gives the terminal the settings that programs expect, until any one result is disposed.</summary>
    IDisposable? LendTerminal();

    /// <summary>Turns a terminal's echo or its line editing off, until the result is disposed.</summary>
    IDisposable? ChangeTerminal(OpenFile terminal, bool hidesInput, bool takesKeys);
}

/// <param name="Arguments">Without the program's own name.</param>
/// <param name="Descriptors">By number; null where one is closed.</param>
internal sealed record ProgramRequest(
    string Path,
    IReadOnlyList<string> Arguments,
    IReadOnlyList<KeyValuePair<string, string>> Environment,
    string Folder,
    IReadOnlyList<OpenFile?> Descriptors)
{
    /// <summary>The word by which it was called.</summary>
    public string? Name { get; init; }

    /// <summary>The name is not the program's own, but one that the script chose.</summary>
    public bool IsRenamed { get; init; }

    /// <summary>Where it is given no file, it must not inherit these from this process either.</summary>
    public IReadOnlyList<int> Closed { get; init; } = [];

    /// <summary>Null for this process's.</summary>
    public int? Umask { get; init; }

    /// <summary>It is out of the reach of the terminal's Ctrl+C.</summary>
    public bool IsInBackground { get; init; }
}

/// <summary>A program that has been started. Whoever starts one must call <see cref="Await"/>.</summary>
internal abstract class Child(int id)
{
    public int Id { get; } = id;

    public Latch Ended { get; } = new();

    /// <summary>Null if something else in this process took it first.</summary>
    public int? Status { get; protected set; }

    /// <summary>Whether Ctrl+C may have ended it.</summary>
    public bool WasInterrupted { get; protected set; }

    /// <summary>Whether it may be doing something about a Ctrl+C, instead of just ending.</summary>
    public virtual bool MayHandleInterrupt => true;

    /// <summary>Even if the wait is stopped, the program is reaped when it ends.</summary>
    public virtual void Await(Waiter waiter) => waiter.Until(Ended);

    /// <summary>Asks it and its descendants to end, where the system has a way to ask.</summary>
    public abstract void Terminate();
}
