namespace Typeset.Core.Platform;

/// <summary>
/// Runs programs through the system's own calls. Unlike .NET's Process, these pass any bytes as arguments,
/// keep the order of <c>2&gt;&amp;1</c>, and let the input that a program leaves unread go back to the script.
/// </summary>
internal sealed class UnixProgramRunner : IProgramRunner
{
    private const int PollMilliseconds = 50;

    public int Run(ProgramRequest request, CancellationToken stop)
    {
        stop.ThrowIfCancellationRequested();
        using var input = request.Input is null ? null : new InputPipe(request.Input);
        using var output = new OutputPipe(request.Output);
        using var error = ReferenceEquals(request.Output, request.Error) ? null : new OutputPipe(request.Error);
        using var child = ChildProcess.Start(request, input?.ReadEnd, output.WriteEnd, (error ?? output).WriteEnd);
        output.CloseWriteEnd();
        error?.CloseWriteEnd();
        Pump([.. new Pipe?[] { output, error, input }.OfType<Pipe>()], child, stop);
        input?.ReturnUnread();
        return child.Status;
    }

    private static void Pump(Pipe[] pipes, ChildProcess child, CancellationToken stop)
    {
        for (var idleRounds = 0; ;)
        {
            stop.ThrowIfCancellationRequested();
            var hasEnded = child.HasEnded();
            var isSilent = !pipes.Any(pipe => pipe is OutputPipe { IsOpen: true });
            if (hasEnded && isSilent)
            {
                return;
            }

            // A program ends a moment after its output closes, so the wait starts short.
            var timeout = isSilent ? Math.Min(idleRounds++ / 4, PollMilliseconds) : PollMilliseconds;
            var requests = Array.ConvertAll(pipes, pipe => pipe.Interest);
            if (Posix.Poll(requests, (nuint)requests.Length, timeout) == 0 && hasEnded)
            {
                // Only something left running in the background still holds the pipe.
                return;
            }

            for (var index = 0; index < pipes.Length; index++)
            {
                if (requests[index].Happened != 0)
                {
                    pipes[index].Transfer();
                }
            }
        }
    }
}
